/** What clang-format does not keep by itself. Both need output with the source's own tokens. */
import { COMMENT_OR_LITERAL } from "../regions.js";

const BLANK = /[ \t-\r]/;

/** Walks two texts that differ only in whitespace and continuation marks, forwards. */
class Counterpart {
    private from = 0;
    private to = 0;

    constructor(
        private readonly source: string,
        private readonly target: string,
    ) {}

    /** Where, in the target, the last visible character before the source offset ends. */
    after(offset: number): number {
        const isSkipped = (char: string): boolean => BLANK.test(char) || char === "\\";
        for (; this.from < offset; this.from++) {
            if (isSkipped(this.source[this.from]!)) continue;
            while (this.to < this.target.length && isSkipped(this.target[this.to]!)) this.to++;
            this.to++;
        }
        return this.to;
    }
}

/** clang-format gives every line the line end that most have. */
export function restoreLineEnds(source: string, formatted: string): string {
    if (!source.includes("\r\n") || !/(?<!\r)\n/.test(source)) return formatted;
    const counterpart = new Counterpart(formatted, source);
    const restore = (_lineEnd: string, offset: number): string => {
        const next = source.indexOf("\n", counterpart.after(offset));
        return source[(next === -1 ? source.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
    };
    // The line ends in a raw string are content, which clang-format has left alone.
    return formatted.replace(
        new RegExp(`${COMMENT_OR_LITERAL.source}|\\r?\\n`, "g"),
        (match, _delimiter, offset: number) =>
            match.trim() === "" ? restore(match, offset) : match,
    );
}

/** A clang-tidy suppression covers one line, so that line is joined again if it was broken. */
export function rejoinSuppressedLines(source: string, formatted: string): string {
    if (!source.includes("NOLINT")) return formatted;
    const counterpart = new Counterpart(source, formatted);
    let result = "";
    let copied = 0;
    let done = 0;
    for (const { 0: text, index } of source.matchAll(COMMENT_OR_LITERAL)) {
        const match = text[0] === "/" && /\bNOLINT(NEXTLINE)?\b/.exec(text);
        if (!match) continue;
        const start = match[1]
            ? source.indexOf("\n", index) + 1
            : source.lastIndexOf("\n", index) + 1;
        const end = source.indexOf("\n", start) + 1 || source.length;
        const visible = source.slice(start, end).search(/\S/);
        if (start < done || visible === -1 || (match[1] && start === 0)) continue;
        done = end;
        const [from, to] = [counterpart.after(start + visible + 1) - 1, counterpart.after(end)];
        const joined = formatted
            .slice(from, to)
            .replace(/(?<=[([])\s*\n\s*|\s*\n\s*(?=[)\],;.])/g, "")
            .replace(/\s*\\?\r?\n\s*/g, " ");
        result += formatted.slice(copied, from) + joined;
        copied = to;
    }
    return result + formatted.slice(copied);
}
