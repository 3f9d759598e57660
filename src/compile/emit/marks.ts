/**
 * Lowering builds plain strings. A mark inside one says where in the source the text after it
 * comes from; the writer turns marks into line breaks, indentation and `#line` directives.
 */
import type { Span } from "../../syntax/ast.js";

export const MARK = "\0";
/** A sign, so that the mark still reads as a number. */
export const OWN_LINE = "+";

export function mark(node: Span): string {
    return `${MARK}${node.start}${MARK}`;
}

/** For what must start a line of output even if it does not start one in the source. */
export function markLine(node: Span): string {
    return `${MARK}${OWN_LINE}${node.start}${MARK}`;
}

export function closingBrace(node: Span): string {
    return `${MARK}${node.end - 1}${MARK}}`;
}

/** For a second copy of some text, which then stays on one line. */
export function withoutMarks(text: string): string {
    if (!text.includes(MARK)) return text;
    return text
        .split(MARK)
        .filter((_, index) => index % 2 === 0)
        .join(" ");
}

/** Makes the text of a literal safe to mix with marks. */
export function escapeMarks(literal: string): string {
    return literal.replaceAll(MARK, "\\000");
}
