/** Puts the source's lexemes and the new whitespace together. */
import { isMultiLine } from "../tokens/source-stream.js";
import type { Gaps } from "./gaps.js";
import { indentationOf } from "./gaps.js";

/** A new line ends as the source line that it comes from did, so mixed line ends survive. */
export function weave(gaps: Gaps, ending: string): string {
    const { lexemes, text, kept } = gaps;
    const hasCarriageReturns = text.slice(gaps.span.start, gaps.span.end).includes("\r\n");
    let lineEnd = -1;
    const withLineEnds = (gap: string, offset: number): string => {
        if (!hasCarriageReturns || !gap.includes("\n")) return gap;
        if (offset > lineEnd) lineEnd = text.indexOf("\n", offset);
        if (lineEnd === -1) lineEnd = text.lastIndexOf("\n");
        return text[lineEnd - 1] === "\r" ? gap.replaceAll("\n", "\r\n") : gap;
    };

    let result = "";
    let offset = gaps.span.start;
    lexemes.forEach((lexeme, index) => {
        const { start, end, shown, isComment, newlines } = lexeme;
        const gap = kept.has(index)
            ? gaps.source(index)
            : withLineEnds(gaps.before[index]!, offset);

        if (
            isComment &&
            isMultiLine(lexeme) &&
            ((newlines > 0 && gaps.startsLine(index)) || index === 0)
        ) {
            const was = indentationOf(gaps.source(index));
            result += gap + reindented(text.slice(start, end), was, indentationOf(gap));
        } else {
            result += gap + (shown.length < end - start ? text.slice(start, end) : shown);
        }
        offset = end;
    });
    const last = lexemes.length;
    return result + (kept.has(last) ? gaps.source(last) : withLineEnds(ending, offset));
}

/** A block comment that starts its line moves as a whole, if all its lines were indented. */
function reindented(comment: string, was: string, now: string): string {
    const [first, ...rest] = comment.split("\n");
    const isBlank = (line: string): boolean => line.trim() === "";
    if (was === now || !rest.every((line) => isBlank(line) || line.startsWith(was))) return comment;
    const moved = rest.map((line) => (isBlank(line) ? line : now + line.slice(was.length)));
    return [first, ...moved].join("\n");
}
