/** What an expression starts with, which decides how the token before it is read. */
import type * as ast from "../../syntax/ast.js";
import { KEYWORDS } from "../../syntax/tokens.js";
import { isLink, targetOf } from "../printer/postfix.js";

export function firstOperand(node: ast.Expression): ast.Expression | undefined {
    if (isLink(node)) return targetOf(node);
    if (node.kind === "Binary") return node.operands[0];
    if (node.kind === "Is" || node.kind === "As") return node.operand;
    return node.kind === "Range" ? node.first : undefined;
}

/** The innermost node that the first token belongs to. */
export function firstNode(node: ast.Expression): ast.Expression {
    let first = node;
    for (let inner = firstOperand(first); inner; inner = firstOperand(first)) first = inner;
    return first;
}

/** `*` and `&` are binary only before `(`, an identifier or a literal. */
export function startsLikeOperand(node: ast.Expression): boolean {
    const first = firstNode(node);
    if (first.kind === "Name") return !first.global && !KEYWORDS.has(first.parts[0]!.text);
    return ["List", "Literal", "StringLiteral", "Inspect", "Ellipsis"].includes(first.kind);
}

/** A copy of the expression in which `replacement` stands for its first node. */
export function withFirstNode(node: ast.Expression, replacement: ast.Expression): ast.Expression {
    const spine: ast.Expression[] = [];
    for (let outer = node; firstOperand(outer); outer = firstOperand(outer)!) spine.push(outer);
    return spine.reduceRight((inner, outer): ast.Expression => {
        if (outer.kind === "Binary") return { ...outer, operands: outer.operands.with(0, inner) };
        if (outer.kind === "Range") return { ...outer, first: inner };
        if (outer.kind === "Call") return { ...outer, callee: inner };
        if ("object" in outer) return { ...outer, object: inner };
        return "operand" in outer ? { ...outer, operand: inner } : outer;
    }, replacement);
}

/** To cppfront `true` and `nullptr` are names too. */
export function isWord(node: ast.Node): boolean {
    return node.kind === "Name" || (node.kind === "Literal" && /^[a-z]+$/.test(node.text));
}
