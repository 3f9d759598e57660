import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { readBlock } from "./blocks.js";
import { keywordDeclaration, simpleDeclaration, variable } from "./declarations.js";
import { expression, fullExpression, initializer } from "./expressions.js";
import type { Syntax } from "./grammar.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkDeclarationStatement, checkExpressionStatement } from "./repairs.js";
import { baseType, parameterList, specifiersOf } from "./types.js";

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
    return changed(declared, { ...r.span(node), initializer: initializer(r, value) });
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
    const { declared } = loneVariable(r, changed(node, { children: parts }));
    declared.start = r.start(parts[0]!);
    const body = subStatement(r, node.children.at(-1)!);
    return { kind: "RangeFor", ...r.span(node), init, variable: declared, range, body };
}

function handler(r: Reader, node: Syntax): cpp.Handler {
    return r.scoped(() => {
        const { parameters, isVariadic } = parameterList(r, node.children[0]!);
        if (parameters.length !== (isVariadic ? 0 : 1)) unsupported("syntax-error");
        const body = readBlock(r, node.children[1]!);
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
                body: readBlock(r, second),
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
            const body = readBlock(r, first);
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
            return readBlock(r, node);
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

export function statement(r: Reader, node: Syntax): cpp.Statement {
    return r.repairing(node, "statement", (parsed) => convert(r, parsed));
}
