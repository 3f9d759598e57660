import type { Span } from "../syntax/ast.js";
import { LineMap } from "../text/line-map.js";

/** Lines count from 1, and both ends are included. */
export type LineRange = readonly [first: number, last: number];

/** The same lines, in order, with ranges that touch joined. */
export function mergeRanges(ranges: readonly LineRange[]): LineRange[] {
    const merged: [number, number][] = [];
    for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
        const previous = merged.at(-1);
        if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
        else merged.push([first, last]);
    }
    return merged;
}

/** The ranges in order, less the lines that the text does not have. */
export function rangesIn(text: string, ranges: readonly LineRange[]): LineRange[] {
    const count = new LineMap(text).lineCount - (text.endsWith("\n") ? 1 : 0);
    return mergeRanges(ranges)
        .filter(([first]) => first <= count)
        .map(([first, last]) => [first, Math.min(last, count)]);
}

export function spansOf(text: string, ranges: readonly LineRange[]): Span[] {
    const map = new LineMap(text);
    return ranges.map(([first, last]) => ({
        start: map.lineStart(first),
        end: map.lineStart(last + 1),
    }));
}
