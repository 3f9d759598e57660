/** clang-format's first result is sometimes not its last. */
const MAX_PASSES = 4;

/** Repeats a pass until it changes nothing. Of results that alternate, the least is the answer. */
export async function settled(
    text: string,
    pass: (text: string) => Promise<string>,
): Promise<string> {
    const seen = [text];
    while (seen.length <= MAX_PASSES) {
        const next = await pass(seen.at(-1)!);
        if (seen.includes(next)) return seen.slice(seen.indexOf(next)).sort()[0]!;
        seen.push(next);
    }
    return seen.at(-1)!;
}
