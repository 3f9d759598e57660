/** What follows `=` or `==`, with the space or line break before it. */
import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { group, hardline, indent, indentIfBreak, line } from "./doc.js";
import { endsWithFunctionBody } from "./lists.js";
import type { Printer } from "./printer.js";
import { hasPieces, startingItsLine } from "./strings.js";

/** The value moves to the next line only if the text up to its own first break does not fit. */
export function assigned(p: Printer, value: ast.Node): Doc {
    if (p.tokens.breakAhead()) return indent([hardline, startingItsLine(p, value)]);
    if (hasPieces(value)) return group(indent([line, startingItsLine(p, value)]));
    const id = Symbol("initializer");
    return [group(indent(line), { id }), indentIfBreak(p.print(value), { groupId: id })];
}

/** The body of a function or of an `inspect` arm. An expression prefers to move down whole. */
export function bodyAfterEquals(p: Printer, body: ast.Statement, needsSemicolon: boolean): Doc {
    if (body.kind !== "ExpressionStatement") {
        if (body.kind === "Block") return [" ", p.print(body)];
        return group(indent([line, p.indented(1, () => p.print(body))]));
    }
    const hugs = opensItsOwnLines(body.expression) && !p.tokens.breakAhead();
    const doc = p.around(body, () => [p.print(body.expression), p.optional(";", needsSemicolon)]);
    return hugs ? [" ", doc] : group(indent([line, doc]));
}

function opensItsOwnLines(value: ast.Expression): boolean {
    if (value.kind === "Call") return endsWithFunctionBody(value.arguments);
    if (value.kind === "FunctionExpression") return value.body.kind === "Block";
    return value.kind === "Inspect";
}
