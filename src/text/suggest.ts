/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
    const typed = normalize(word);
    let best: string | undefined;
    let bestDistance = Math.max(1, Math.floor(typed.length / 3)) + 1;
    for (const candidate of candidates) {
        const known = normalize(candidate);
        const isAbbreviation = typed.length >= 3 && known.startsWith(typed);
        if (!isAbbreviation && Math.abs(known.length - typed.length) >= bestDistance) continue;
        const distance = isAbbreviation && known !== typed ? 1 : editDistance(typed, known);
        if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
    }
    return best;
}

/** ` (did you mean 'x'?)` to append to a message, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
    const suggestion = suggest(word, candidates);
    return suggestion === undefined ? "" : ` (did you mean '${suggestion}'?)`;
}

/** `line-width`, `line_width` and `lineWidth` are the same word. */
function normalize(word: string): string {
    return word.toLowerCase().replace(/[-_]/g, "");
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
    let older: number[] = [];
    let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const substitution = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
            const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            const swap = isSwap ? older[j - 2]! + 1 : Infinity;
            row.push(Math.min(previous[j]! + 1, row[j - 1]! + 1, substitution, swap));
        }
        [older, previous] = [previous, row];
    }
    return previous[b.length]!;
}
