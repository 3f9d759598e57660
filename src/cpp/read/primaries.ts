/** The operands of expressions: literals, names, lists, `new`, `sizeof` and their kin. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { argumentList, expression, initializer, readExpression } from "./expressions.js";
import type { Range } from "./extents.js";
import { Unreadable } from "./failure.js";
import type { Syntax } from "./grammar.js";
import { lambda } from "./lambdas.js";
import { name, NAME_TYPES, simpleName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkParentheses, isTypeKind, isValueKind } from "./repairs.js";
import { readType, typeSpecifier } from "./types.js";

function strings(r: Reader, range: Range): cpp.StringLiteral {
    const pieces: cpp.StringLiteral["pieces"] = [];
    for (let at = range.first; at <= range.last; at++) {
        const { start, end } = r.at(at);
        if (r.isIdentifier(at)) pieces.push(simpleName(r, at));
        else pieces.push({ kind: "StringPiece", start, end, text: r.take(at) });
    }

    return { kind: "StringLiteral", ...r.span(range), pieces };
}

/** Reads what may be either by the index, and otherwise by what parses. */
export function typeOrExpression(r: Reader, range: Range): cpp.Type | cpp.Expression {
    const kind = r.kindAt(range.first);
    const isBareName = r.endOfName(range.first) === range.last;
    const endsLikeValue = /^[)\]]$/.test(r.text(range.last)) && r.isIdentifier(range.first);
    if (isValueKind(kind) || (!isTypeKind(kind) && !isBareName && endsLikeValue)) {
        return readExpression(r, range);
    }
    try {
        return readType(r, range);
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        return readExpression(r, range);
    }
}

function typeQuery(r: Reader, node: Syntax): cpp.TypeQuery {
    const word = r.take(node.first) as cpp.TypeQuery["keyword"];
    const keyword = r.takeIf(node.first + 1, "...") ? "sizeof..." : word;
    const inside = { first: r.at(node.last).partner + 1, last: node.last - 1 };
    if (inside.first <= node.first) unsupported("syntax-error");
    const read = keyword === "noexcept" ? readExpression : typeOrExpression;
    return {
        kind: "TypeQuery",
        ...r.span(node),
        keyword,
        operand: r.nested(() => read(r, inside)),
    };
}

function literalKind(r: Reader, index: number): cpp.Literal["literalKind"] {
    const { kind, text } = r.at(index);
    if (kind === "character") return kind;
    if (kind === "keyword") return text === "nullptr" ? text : "boolean";
    const isFloat = /^0[xX]/.test(text) ? /^[\w'.]*?[.pP]/ : /^[\d']*(?:\.|[eE][-+\d])/;
    return isFloat.test(text.replace(/_.*/, "")) ? "float" : "integer";
}

/** Whatever tree-sitter was shown as a number. */
function value(r: Reader, node: Syntax): cpp.Expression {
    const { kind, text, start } = r.at(node.first);
    if (kind === "string" || kind === "identifier") return strings(r, node);
    if (text === "requires") return r.opaque(node, "requires-expression");
    if (text === "{") return readExpression(r, node);
    if (/^(?:sizeof|alignof|typeid|noexcept)$/.test(text)) return typeQuery(r, node);
    r.take(node.first);
    const end = r.end(node);
    if (text === "this") return { kind: "This", start, end };
    if (text === "throw") return { kind: "Throw", start, end };
    const literal = literalKind(r, node.first);
    return { kind: "Literal", start, end, parent: undefined, literalKind: literal, text };
}

function initList(r: Reader, node: Syntax): cpp.InitList {
    const list: cpp.InitList = { kind: "InitList", ...r.span(node), elements: [] };
    const designators: string[] = [];
    for (const child of node.children) {
        const isPair = child.type === "initializer_pair";
        if (isPair) {
            if (r.text(child.first) !== "." || child.children.length !== 2) unsupported();
            r.take(child.first);
            designators.push(r.take(child.first + 1));
        }
        list.elements.push(expression(r, isPair ? child.children[1]! : child));
    }
    if (designators.length === 0) return list;
    return designators.length === list.elements.length
        ? changed(list, { designators })
        : unsupported();
}

function newExpression(r: Reader, node: Syntax): cpp.New {
    const isGlobal = r.text(node.first) === "::";
    r.take(node.first + (isGlobal ? 1 : 0));
    const rest = [...node.children];
    const placement =
        rest[0]!.type === "argument_list" ? argumentList(r, rest.shift()!) : undefined;
    let type = typeSpecifier(r, rest.shift()!);
    const sizes: cpp.Expression[] = [];
    const bounds = rest[0]?.type === "new_declarator" ? rest.shift() : undefined;
    for (let bound = bounds; bound; bound = bound.children[1]) {
        sizes.unshift(expression(r, bound.children[0]!));
    }
    for (const size of sizes) {
        type = { kind: "ArrayType", start: type.start, end: r.end(bounds!), element: type, size };
    }
    const init = rest[0] && initializer(r, rest[0]);
    return { kind: "New", ...r.span(node), isGlobal, placement, type, initializer: init };
}

function fold(r: Reader, node: Syntax): cpp.Fold {
    let dots = node.first + 1;
    while (r.text(dots) !== "...") dots = r.skip(dots) + 1;
    const left = node.children.find((child) => child.last < dots);
    const right = node.children.find((child) => child.first > dots);
    const first = left ? left.last + 1 : dots;
    const operators = r.takeAll({ first, last: right ? right.first - 1 : dots });
    const step = left ? -1 : 1;
    const operator =
        operators.includes(">>") && r.text(dots + step) === ">" ? ">>" : r.text(dots + step);
    return {
        kind: "Fold",
        ...r.span(node),
        operator: operator as cpp.Fold["operator"],
        left: left && expression(r, left),
        right: right && expression(r, right),
    };
}

export function primary(r: Reader, node: Syntax): cpp.Expression {
    if (NAME_TYPES.has(node.type)) return name(r, node);
    const [first, second] = node.children as [Syntax, Syntax];
    switch (node.type) {
        case "number_literal":
        case "this":
            return value(r, node);
        case "parenthesized_expression":
            checkParentheses(r, node);
            return { kind: "Parenthesized", ...r.span(node), expression: expression(r, first) };
        case "initializer_list":
            return initList(r, node);
        case "call_expression":
        case "compound_literal_expression": {
            const type = typeSpecifier(r, first);
            const span = { start: type.start, end: r.end(node) };
            return { kind: "Construct", ...span, type, initializer: initializer(r, second) };
        }
        case "new_expression":
            return newExpression(r, node);
        case "lambda_expression":
            return lambda(r, node);
        case "fold_expression":
            return fold(r, node);
        case "compound_statement":
            // Tree-sitter allows a block as an argument, for macros, and may take `{}` for one.
            return r.text(node.first - 1) === "(" && r.text(node.last - 1) === ";"
                ? unsupported()
                : readExpression(r, node);
        default:
            return unsupported();
    }
}
