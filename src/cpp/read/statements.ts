import type * as cpp from "../ast.js";
import { weave } from "./conditionals.js";
import { keywordDeclaration, simpleDeclaration, variable } from "./declarations.js";
import { expression, fullExpression, initializer } from "./expressions.js";
import type { Range } from "./extents.js";
import { Unreadable } from "./failure.js";
import type { Syntax } from "./grammar.js";
import { endOfMacroLine, opaqueDeclaration, rejectHiddenSyntax } from "./macro-uses.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkDeclarationStatement, checkExpressionStatement } from "./repairs.js";
import { baseType, parameter, parameterList, specifiersOf } from "./types.js";

/** The variable that a condition or a range-for declares; its value is the node's last child. */
function loneVariable(r: Reader, node: Syntax): { declared: cpp.Variable; value: Syntax } {
    const specifiers = specifiersOf(r, node);
    if (specifiers.words.length > 0 || specifiers.rest.length !== 2) unsupported();
    const declared = variable(r, baseType(r, specifiers), specifiers.rest[0]!);
    return { declared, value: specifiers.rest[1]! };
}

function condition(r: Reader, node: Syntax): cpp.Condition {
    if (node.type !== "declaration") return fullExpression(r, node);
    checkDeclarationStatement(r, node);
    const { declared, value } = loneVariable(r, node);
    return { ...declared, ...r.span(node), initializer: initializer(r, value) };
}

function conditionClause(r: Reader, node: Syntax): Pick<cpp.If, "init" | "condition"> {
    const [first, second] = node.children as [Syntax, Syntax?];
    const init = second && statement(r, first.children[0]!);
    return { init, condition: condition(r, second ?? first) };
}

function subStatement(r: Reader, node: Syntax): cpp.Statement {
    return r.scoped(() => statement(r, node));
}

/** `else if` chains can be thousands long, so they are read in a loop. */
function ifChain(r: Reader, outermost: Syntax): cpp.If {
    const link = (node: Syntax): cpp.If => ({
        kind: "If",
        ...r.span(node),
        isConstexpr: r.takeIf(node.first + 1, "constexpr"),
        ...conditionClause(r, node.children[0]!),
        consequence: subStatement(r, node.children[1]!),
    });
    const result = link(outermost);
    let current = result;
    for (
        let node = outermost.children[2]?.children[0];
        node;
        node = node.children[2]?.children[0]
    ) {
        if (node.type !== "if_statement") {
            current.alternative = subStatement(r, node);
            break;
        }
        current = current.alternative = link(node);
    }
    return result;
}

function forLoop(r: Reader, node: Syntax): cpp.For {
    const close = r.skip(node.first + 1);
    const semicolons: number[] = [];
    for (let at = node.first + 2; at < close; at = r.skip(at) + 1) {
        if (r.text(at) === ";") semicolons.push(at);
    }
    const [first, second] = semicolons as [number, number];
    const between = (after: number, before: number): Syntax | undefined =>
        node.children.find((child) => child.first > after && child.first < before);
    const [start, test, step] = [between(0, first), between(first, second), between(second, close)];
    let init: cpp.Statement | undefined;
    if (start?.type === "declaration") init = statement(r, start);
    else if (start) {
        const span = r.span({ first: start.first, last: first });
        init = { kind: "ExpressionStatement", ...span, expression: fullExpression(r, start) };
    }
    return {
        kind: "For",
        ...r.span(node),
        init,
        condition: test && fullExpression(r, test),
        step: step && fullExpression(r, step),
        body: subStatement(r, node.children.at(-1)!),
    };
}

function rangeFor(r: Reader, node: Syntax): cpp.RangeFor {
    const parts = node.children.slice(0, -1);
    const start = parts[0]!.type === "init_statement" ? parts.shift()! : undefined;
    const init = start && statement(r, start.children[0]!);
    const range = expression(r, parts.at(-1)!);
    const { declared } = loneVariable(r, { ...node, children: parts });
    declared.start = r.start(parts[0]!);
    const body = subStatement(r, node.children.at(-1)!);
    return { kind: "RangeFor", ...r.span(node), init, variable: declared, range, body };
}

function handler(r: Reader, node: Syntax): cpp.Handler {
    return r.scoped(() => {
        const { parameters, isVariadic } = parameterList(r, node.children[0]!);
        if (parameters.length !== (isVariadic ? 0 : 1)) unsupported("syntax-error");
        const body = block(r, node.children[1]!);
        return { kind: "Handler", ...r.span(node), parameter: parameters[0], body };
    });
}

function compound(r: Reader, node: Syntax): cpp.Statement {
    const [first, second] = node.children as [Syntax, Syntax];
    const span = r.span(node);
    switch (node.type) {
        case "if_statement":
            return ifChain(r, node);
        case "for_statement":
            return forLoop(r, node);
        case "for_range_loop":
            return rangeFor(r, node);
        case "switch_statement":
            return {
                kind: "Switch",
                ...span,
                ...conditionClause(r, first),
                body: block(r, second),
            };
        case "while_statement": {
            if (first.children.length > 1) unsupported("syntax-error");
            const test = condition(r, first.children[0]!);
            return { kind: "While", ...span, condition: test, body: subStatement(r, second) };
        }
        case "do_statement": {
            const body = subStatement(r, first);
            const test = fullExpression(r, second.children[0]!);
            return { kind: "DoWhile", ...span, body, condition: test };
        }
        case "try_statement": {
            const body = block(r, first);
            const handlers = node.children.slice(1).map((child) => handler(r, child));
            return { kind: "Try", ...span, body, handlers };
        }
        case "function_definition":
            return unsupported("macro-syntax");
        default:
            return unsupported();
    }
}

function convert(r: Reader, node: Syntax): cpp.Statement {
    const value = node.children[0];
    const [start, end] = [r.start(node), r.end(node)];
    switch (node.type) {
        case "compound_statement":
            return block(r, node);
        case "declaration":
            checkDeclarationStatement(r, node);
            return simpleDeclaration(r, node, { level: "block" });
        case "expression_statement": {
            if (!value) {
                const attributes = r.takeAttributes(node);
                return { kind: "Empty", ...r.decoratedSpan(node), attributes };
            }
            checkExpressionStatement(r, node.first);
            const inner = expression(r, value);
            return {
                kind: "ExpressionStatement",
                start,
                end,
                parent: undefined,
                expression: inner,
            };
        }
        case "return_statement":
            return { kind: "Return", start, end, value: value && expression(r, value) };
        case "break_statement":
        case "continue_statement": {
            const keyword = r.take(node.first);
            if (keyword === "break" || keyword === "continue") {
                return { kind: "Jump", start, end, keyword };
            }
            return keywordDeclaration(r, node, { level: "block" }) ?? unsupported();
        }
        case "goto_statement":
            return { kind: "Goto", start, end, label: r.take(node.first + 1) };
        default:
            return r.scoped(() => compound(r, node));
    }
}

/** Tree-sitter is not shown `typename`, so a node starts after it. */
function withTypename(r: Reader, { first, last }: Range): Range {
    return { first: r.text(first - 1) === "typename" ? first - 1 : first, last };
}

function statement(r: Reader, node: Syntax): cpp.Statement {
    try {
        return r.repairing(node, "statement", (parsed) => convert(r, parsed));
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        return opaqueDeclaration(r, withTypename(r, node), failure.what);
    }
}

/** Labels come out as the siblings of what follows them; `starts` gets each one's first token. */
function flatten(r: Reader, nodes: Syntax[], into: cpp.Statement[], starts: number[]): void {
    const pending = nodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
        starts.push(withTypename(r, node).first);
        if (node.type !== "case_statement" && node.type !== "labeled_statement") {
            into.push(statement(r, node));
            continue;
        }
        const label = r.text(node.first) === "default" ? undefined : node.children[0]!;
        const span = r.span({ first: node.first, last: (label?.last ?? node.first) + 1 });
        if (node.type === "labeled_statement") {
            into.push({ kind: "Label", ...span, label: r.take(node.first) });
        } else into.push({ kind: "Case", ...span, value: label && fullExpression(r, label) });
        for (const child of node.children.slice(label ? 1 : 0).reverse()) pending.push(child);
    }
}

function blockOf(r: Reader, range: Range, items: cpp.Statement[], starts: number[]): cpp.Block {
    const statements = weave(items, r.directivesAt([...starts, range.last]));
    return {
        kind: "Block",
        start: r.start(range),
        end: r.end(range),
        parent: undefined,
        statements,
    };
}

export function block(r: Reader, node: Syntax): cpp.Block {
    const items: cpp.Statement[] = [];
    const starts: number[] = [];
    r.scoped(() => flatten(r, node.children, items, starts));
    return blockOf(r, node, items, starts);
}

/** Parses each statement by itself, so that those which fail leave the others readable. */
function blockByStatements(r: Reader, range: Range): cpp.Block {
    const items: cpp.Statement[] = [];
    const starts: number[] = [];
    for (let first = range.first + 1; first < range.last;) {
        const endOfMacro = endOfMacroLine(r, first);
        const last = Math.max(first, endOfMacro ?? r.endOfStatement(first, range.last));
        const piece = { first, last };
        const count = items.length;
        try {
            if (endOfMacro !== undefined) unsupported("macro-syntax");
            rejectHiddenSyntax(r, piece);
            r.read(piece, "statement", (node) => flatten(r, [node], items, starts));
            r.checkClaimed(piece);
        } catch (failure) {
            if (!(failure instanceof Unreadable)) throw failure;
            items.length = starts.length = count;
            items.push(opaqueDeclaration(r, piece, failure.what));
            starts.push(first);
        }
        first = last + 1;
    }
    return blockOf(r, range, items, starts);
}

/** A function's body, from its `{` to its `}`. */
export function readBlock(r: Reader, range: Range): cpp.Block {
    try {
        rejectHiddenSyntax(r, range);
        const result = r.read(range, "statement", (node) => block(r, node));
        r.checkClaimed(range);
        return result;
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        r.setClaimed(range, false);
        const result = r.scoped(() => blockByStatements(r, range));
        const trailing = r.takeAttributes({ first: range.last, last: range.last });
        if (trailing.length > 0) result.statements = [r.opaque(range, "macro-syntax")];
        return result;
    }
}

/** The `catch` clauses of a function whose whole body is a `try`. */
export function readHandlers(r: Reader, { first, last }: Range): cpp.Handler[] {
    const handlers: cpp.Handler[] = [];
    for (let at = first; at < last;) {
        const open = r.skip(at + 1) + 1;
        const range = { first: at, last: r.skip(open) };
        const inside = { first: at + 2, last: open - 2 };
        r.scoped(() => {
            const caught = r.takeIf(inside.first, "...")
                ? undefined
                : r.read(inside, "parameter", (node) => parameter(r, node));
            const body = readBlock(r, { first: open, last: range.last });
            handlers.push({ kind: "Handler", ...r.span(range), parameter: caught, body });
        });
        at = range.last + 1;
    }
    return handlers;
}
