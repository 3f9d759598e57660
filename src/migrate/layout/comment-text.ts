/** Reads comments out of C++ text in the shape that the printer takes. */
import { lexemes } from "../../generate/lexemes.js";
import type { Comment } from "../../syntax/ast.js";

const ACCESS_LABEL = /(?:public|protected|private)\s*:$/;

/** The comments from `start` to `end`, which must both lie outside any comment or literal. */
export function commentsIn(text: string, start = 0, end = text.length): Comment[] {
    const slice = text.slice(start, end);
    if (!slice.includes("/")) return [];
    const comments: Comment[] = [];
    for (const found of lexemes(slice)) {
        if (found.kind !== "comment") continue;
        // `//  / \` continues onto the next line, which in a drawing is a comment of its own.
        const lines = found.text.startsWith("//") ? found.text.split("\n") : [found.text];
        let at = start + found.start;
        for (const line of lines) {
            const indent = line.length - line.trimStart().length;
            comments.push(commentAt(text, at + indent, line.trim()));
            at += line.length + 1;
        }
    }
    return comments;
}

function commentAt(text: string, start: number, written: string): Comment {
    let lineStart = start;
    while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
    const ownLine = lineStart === 0 || text[lineStart - 1] === "\n";
    return {
        start,
        end: start + written.length,
        text: written.replaceAll("\r\n", "\n"),
        ownLine,
        blankLineBefore: hasBlankLineBefore(text, start),
    };
}

/** Groups each comment that follows code with the `//` lines that continue it in its column. */
export function columnRuns(comments: Comment[], text: string): Comment[][] {
    const columnOf = ({ start }: Comment): number => start - text.lastIndexOf("\n", start);
    const runs: Comment[][] = [];
    for (const comment of comments) {
        const run = runs.at(-1);
        const continues =
            run &&
            !run[0]!.ownLine &&
            comment.ownLine &&
            /^\r?\n[ \t]*\/\/$/.test(text.slice(run.at(-1)!.end, comment.start + 2)) &&
            columnOf(comment) === columnOf(run[0]!);
        if (continues) run.push(comment);
        else runs.push([comment]);
    }
    return runs;
}

/** A continuation that takes in code, or nothing, would take in something else after the move. */
export function isMovable({ text }: Comment): boolean {
    return text.startsWith("//") || text.startsWith("/*");
}

/** `public:` vanishes in Cpp2, so a blank line above it counts as well. */
export function hasBlankLineBefore(text: string, offset: number): boolean {
    let at = offset;
    let lineEnds = 0;
    for (; at > 0 && " \t\r\n".includes(text[at - 1]!); at--) if (text[at - 1] === "\n") lineEnds++;
    // A piece of text begins at the start of a line.
    if (lineEnds >= (at === 0 ? 1 : 2)) return true;
    if (text[at - 1] !== ":") return false;
    const label = ACCESS_LABEL.exec(text.slice(Math.max(0, at - 16), at));
    return label !== null && hasBlankLineBefore(text, at - label[0].length);
}

export function endsLine(text: string, offset: number): boolean {
    while (text[offset] === " " || text[offset] === "\t") offset++;
    return offset >= text.length || "\r\n".includes(text[offset]!) || text.startsWith("//", offset);
}

/** What must survive of a comment: the printer may indent it afresh or change its delimiters. */
export function essence(comment: string): string {
    return comment.replace(/[\s/*<]+/g, "");
}

/** How often each comment occurs, by its essence. */
export function tally(comments: { text: string }[]): Map<string, number> {
    const counts = new Map<string, number>();
    for (const key of comments.map(({ text }) => essence(text))) {
        counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts;
}

/** `// namespace x` or `// end of anonymous namespace`. */
export function isCloser(comment: string): boolean {
    return /^\W*(?:(?:end|of|anonymous|unnamed)\s+)*namespace\b\s*[\w:]*\W*$/i.test(comment);
}
