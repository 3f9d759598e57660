import { diffArrays } from "diff";

/** Lines `[oldStart, oldEnd)` of the old text became `[newStart, newEnd)` of the new. */
export interface Edit {
    oldStart: number;
    oldEnd: number;
    newStart: number;
    newEnd: number;
}

type Match = [old: number, new: number];

/** Myers' search is quadratic in the number of edits; past this many, a stretch is one edit. */
const MAX_EDITS = 600;

/** Lines with their line ends. */
export function linesOf(text: string): string[] {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * The edits between two lists of lines, in about linear time even when most lines differ. Lines that
 * occur once on each side, such as comments and signatures, cut the work into short stretches.
 */
export function diffLines(before: readonly string[], after: readonly string[]): Edit[] {
    const end: Match = [before.length, after.length];
    const matches = editsBetween([...uniqueMatches(before, after), end], true).flatMap(
        (stretch) => [
            ...matchStretch(before, after, stretch),
            [stretch.oldEnd, stretch.newEnd] as Match,
        ],
    );
    return editsBetween(matches, false);
}

function editsBetween(matches: readonly Match[], keepEmpty: boolean): Edit[] {
    const edits: Edit[] = [];
    let [oldStart, newStart] = [0, 0];
    for (const [oldEnd, newEnd] of matches) {
        if (keepEmpty || oldEnd > oldStart || newEnd > newStart) {
            edits.push({ oldStart, oldEnd, newStart, newEnd });
        }
        [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
    }
    return edits;
}

function matchStretch(before: readonly string[], after: readonly string[], stretch: Edit): Match[] {
    let { oldStart, oldEnd, newStart, newEnd } = stretch;
    const head: Match[] = [];
    const tail: Match[] = [];
    const isOpen = (): boolean => oldStart < oldEnd && newStart < newEnd;
    while (isOpen() && before[oldStart] === after[newStart]) head.push([oldStart++, newStart++]);
    while (isOpen() && before[oldEnd - 1] === after[newEnd - 1]) tail.push([--oldEnd, --newEnd]);
    if (!isOpen()) return head.concat(tail.reverse());

    // A line that the other side lacks cannot match, and in a rewrite most lines are such.
    const oldLines = before.slice(oldStart, oldEnd);
    const newLines = after.slice(newStart, newEnd);
    const oldShared = sharedIndices(oldLines, newLines);
    const newShared = sharedIndices(newLines, oldLines);
    const parts = diffArrays(
        oldShared.map((index) => oldLines[index]!),
        newShared.map((index) => newLines[index]!),
        { maxEditLength: MAX_EDITS },
    );
    let [o, n] = [0, 0];
    for (const { added, removed, count } of parts ?? []) {
        for (let k = 0; k < count && !added && !removed; k++) {
            head.push([oldStart + oldShared[o + k]!, newStart + newShared[n + k]!]);
        }
        if (!added) o += count;
        if (!removed) n += count;
    }
    return head.concat(tail.reverse());
}

function sharedIndices(lines: readonly string[], others: readonly string[]): number[] {
    const known = new Set(others);
    return [...lines.keys()].filter((index) => known.has(lines[index]!));
}

/** The longest run of once-only lines that is in the same order on both sides (patience sorting). */
function uniqueMatches(before: readonly string[], after: readonly string[]): Match[] {
    const inAfter = uniqueIndices(after);
    interface Card {
        match: Match;
        previous?: Card;
    }
    const piles: Card[] = [];
    for (const [line, oldIndex] of uniqueIndices(before)) {
        const newIndex = inAfter.get(line);
        if (newIndex === undefined) continue;
        let [low, high] = [0, piles.length];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if (piles[middle]!.match[1] < newIndex) low = middle + 1;
            else high = middle;
        }
        piles[low] = { match: [oldIndex, newIndex], previous: piles[low - 1] };
    }
    const matches: Match[] = [];
    for (let card = piles.at(-1); card; card = card.previous) matches.push(card.match);
    return matches.reverse();
}

function uniqueIndices(lines: readonly string[]): Map<string, number> {
    const indices = new Map<string, number>();
    lines.forEach((line, index) => indices.set(line, indices.has(line) ? -1 : index));
    for (const [line, index] of indices) if (index === -1) indices.delete(line);
    return indices;
}
