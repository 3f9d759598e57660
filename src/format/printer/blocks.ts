/** Braces and the statements or members between them. */
import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { hardline, indent, line } from "./doc.js";
import type { Printer } from "./printer.js";

/**
 * Not grouped, so that the caller can break the body together with its head. Where `mayShareLine`
 * allows it, contents that start on the line of the opening brace stay there if they fit.
 */
export function braces(
    p: Printer,
    owner: ast.Node,
    items: readonly ast.Node[],
    mayShareLine: boolean,
    oneLine = owner.trivia?.oneLine ?? false,
): Doc {
    const { tokens } = p;
    const open = p.token("{");
    const expands = items.length > 0 && (!mayShareLine || !oneLine);
    const written = tokens.newlineAhead(expands);
    const separator = items.length > 0 && (written || !mayShareLine) ? hardline : line;
    const contents =
        items.length > 0 ? [separator, p.indented(1, () => sequence(p, items, separator))] : "";
    tokens.startStatement();
    tokens.newlineAhead(expands);
    const mustBreak = tokens.breakAhead();
    const dangling = tokens.dangling(owner);
    const last = items.length > 0 || mustBreak ? separator : " ";
    return [open, indent([contents, dangling]), last, p.token("}")];
}

export function blockBraces(p: Printer, block: ast.Block): Doc {
    return braces(p, block, block.statements, block.statements.length <= 1);
}

/** One blank line is kept wherever the source has any. */
export function sequence(p: Printer, items: readonly ast.Node[], separator: Doc): Doc {
    const parts: Doc[] = [];
    for (const item of items) {
        p.tokens.startStatement();
        if (parts.length > 0) {
            p.tokens.newlineAhead(separator === hardline);
            if (p.tokens.blankLineAhead()) parts.push(hardline, hardline);
            else parts.push(separator);
        }
        parts.push(p.statement(item));
    }
    return parts;
}
