/** A table of words, written as text with any white space between them. */
export function wordSet(words: string): Set<string> {
    return new Set(words.trim().split(/\s+/));
}
