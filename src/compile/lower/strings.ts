import type * as ast from "../../syntax/ast.js";
import { escapeMarks } from "../emit/marks.js";
import { isInterpolated } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { expression, items } from "./expressions.js";

/** `"a(x)$b"` becomes `"a" + cpp2::to_string(x) + "b"`. */
export function stringLiteral(node: ast.StringLiteral, cx: Context): string {
    return node.pieces.map((piece) => stringPiece(piece, cx)).join(" ");
}

function stringPiece(piece: ast.StringPiece, cx: Context): string {
    const dollar = piece.text.startsWith("$") ? 1 : 0;
    if (piece.interpolations.length === 0) return escapeMarks(piece.text.slice(dollar));

    const { text } = piece;
    const quote = text.indexOf('"');
    const isRaw = text[quote - 1] === "R";
    const bodyStart = (isRaw ? text.indexOf("(") : quote) + 1;
    const open = text.slice(dollar, bodyStart);
    const close = isRaw ? `)${text.slice(quote + 1, bodyStart - 1)}"` : '"';
    const terms: string[] = [];
    let from = bodyStart;
    for (const interpolation of piece.interpolations) {
        const chunk = text.slice(from, interpolation.start - piece.start);
        if (chunk !== "" || (terms.length === 0 && !isRaw)) {
            terms.push(escapeMarks(open + chunk + close));
        }
        terms.push(toString(interpolation, cx));
        from = interpolation.end - piece.start;
    }
    const rest = text.slice(from);
    if (!isRaw || rest !== close) terms.push(escapeMarks(open + rest));
    return terms.join(" + ");
}

function toString({ expression: value, format, start }: ast.Interpolation, cx: Context): string {
    const isArgumentList = value.kind === "List" && value.start === start;
    const operands = isArgumentList ? items(value.items, cx) : expression(value, cx);
    cx.isInArguments = false;
    return `cpp2::to_string(${operands}${format === undefined ? "" : `, "{:${format}}"`})`;
}

/** An operand of something that binds tighter than the `+` that interpolation turns into. */
export function tightOperand(node: ast.Expression, cx: Context): string {
    if (
        node.kind !== "StringLiteral" ||
        !isInterpolated(node) ||
        /^\$R"\w*\(\([^()]*\)\$\)\w*"$/.test(node.pieces[0]!.text)
    ) {
        return expression(node, cx);
    }
    cx.report.portability(
        node,
        "interpolation-precedence",
        "cppfront applies the operator to only one end of this interpolated string",
        "Put the string in parentheses.",
    );
    return `(${expression(node, cx)})`;
}
