/** Leaves parts of the source as they are. */
import type { Span } from "../../syntax/ast.js";
import type { Gaps } from "./gaps.js";

/** Keeps every gap inside one of the regions, which are in order. */
export function keepRegions(gaps: Gaps, regions: readonly Span[]): void {
    let next = 0;
    for (let index = 0; index <= gaps.lexemes.length && next < regions.length; index++) {
        const start = gaps.lexemes[index - 1]?.end ?? gaps.span.start;
        const end = gaps.lexemes[index]?.start ?? gaps.span.end;
        while (regions[next] && regions[next]!.end <= start) next++;
        if (regions[next] && regions[next]!.start < start && end <= regions[next]!.end) {
            gaps.kept.add(index);
        }
    }
}

/**
 * Keeps all but the statements that touch one of the ranges, which hold whole lines. A statement
 * with a body counts as its head alone.
 */
export function keepUnselected(gaps: Gaps, ranges: readonly Span[]): void {
    const { lexemes, text } = gaps;
    const touches = (start: number, end: number): boolean =>
        ranges.some((range) => range.start < end && start < range.end);
    let previousSelected = false;
    for (let first = 0, next = 1; first < lexemes.length; first = next++) {
        while (next < lexemes.length && !lexemes[next]!.startsStatement) next++;
        const selected = touches(lexemes[first]!.start, lexemes[next - 1]!.end);
        if (!selected) for (let index = first + 1; index < next; index++) gaps.kept.add(index);

        const source = gaps.source(first);
        const gapStart = lexemes[first]!.start - source.length;
        const startsLine = source.includes("\n") || first === 0;
        const blankLines = gapStart + (first === 0 ? 0 : source.indexOf("\n") + 1);
        const lineStart = text.lastIndexOf("\n", lexemes[first]!.start) + 1;
        const blanksSelected = blankLines < lineStart && touches(blankLines, lineStart);
        const formatted = gaps.before[first]!;
        if (!startsLine || !gaps.startsLine(first)) {
            if (!selected || !previousSelected) gaps.kept.add(first);
        } else if (selected || previousSelected || blanksSelected) {
            // The end of one line, the blank lines and the next indentation are settled apart.
            const [was, now] = [gapParts(source, first === 0), gapParts(formatted, first === 0)];
            gaps.before[first] =
                (previousSelected ? now : was).lineEnd +
                (blanksSelected ? now : was).blankLines +
                (selected ? now : was).indentation;
        } else {
            gaps.kept.add(first);
        }
        previousSelected = selected;
    }
    if (!touches(lexemes.at(-1)?.end ?? 0, gaps.span.end + 1)) gaps.kept.add(lexemes.length);
}

interface GapParts {
    lineEnd: string;
    blankLines: string;
    indentation: string;
}

function gapParts(whitespace: string, startsAtLineStart: boolean): GapParts {
    const gap = whitespace.replaceAll("\r\n", "\n");
    const [first, last] = [
        startsAtLineStart ? 0 : gap.indexOf("\n") + 1,
        gap.lastIndexOf("\n") + 1,
    ];
    return {
        lineEnd: gap.slice(0, first),
        blankLines: gap.slice(first, last),
        indentation: gap.slice(last),
    };
}
