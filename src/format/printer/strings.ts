/** String literals that stand side by side. Pieces that were written one a line stay so. */
import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { group, hardline, line } from "./doc.js";
import type { Printer } from "./printer.js";

export function stringPieces(p: Printer, node: ast.StringLiteral, hang: (doc: Doc) => Doc): Doc {
    const first = p.print(node.pieces[0]!);
    if (node.pieces.length === 1) return first;
    const rest = node.pieces
        .slice(1)
        .map((piece) => [p.tokens.newlineAhead(false) ? hardline : line, p.print(piece)]);
    return group([first, hang(rest)]);
}

export function hasPieces(node: ast.Node): node is ast.StringLiteral {
    return node.kind === "StringLiteral" && node.pieces.length > 1;
}

/** Any value, in a place where it gets a line of its own if it breaks, so that pieces line up. */
export function startingItsLine(p: Printer, value: ast.Node): Doc {
    if (!hasPieces(value)) return p.print(value);
    return p.around(value, () => stringPieces(p, value, (doc) => doc));
}
