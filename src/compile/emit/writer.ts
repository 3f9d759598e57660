import type { Comment } from "../../syntax/ast.js";
import type { LineMap } from "../../text/line-map.js";
import { MARK, OWN_LINE } from "./marks.js";

export interface WriterSource {
    text: string;
    lines: LineMap;
    /** Maps an offset in generated code to one in `text`. */
    origin: (offset: number) => number;
    /** Unset for output without `#line` directives. */
    fileName?: string;
}

/** Up to this many line breaks read better than a directive. */
const LARGEST_GAP = 3;
const INDENTATION = /[ \t]*/y;

/** Lays out C++ so that each statement stands on the line number it has in the source. */
export class Writer {
    private readonly chunks: string[] = [];
    private readonly quotedName: string | undefined;
    /** The source line that the C++ compiler takes the current line for; 0 if none. */
    private line = 0;
    private isLineEmpty = true;

    constructor(private readonly source: WriterSource) {
        const { fileName } = source;
        this.quotedName =
            fileName && `"${fileName.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n")}"`;
    }

    toString(): string {
        this.endLine();
        return this.chunks.join("");
    }

    /** Whole lines that have no place in the source. */
    lines(...lines: string[]): void {
        this.endLine();
        for (const line of lines) this.chunks.push(line, "\n");
        this.line = 0;
    }

    /** Whole lines of the source, the first of which is number `line`. */
    verbatim(text: string, line: number): void {
        this.goToLine(line);
        this.append(text);
    }

    /** Marked text, interleaved with the comments, which are in source order. */
    lowered(text: string, comments: readonly Comment[] = []): void {
        const pieces = text.split(MARK);
        let next = 0;
        this.append(pieces[0]!);
        for (let index = 1; index < pieces.length; index += 2) {
            const ownLine = pieces[index]![0] === OWN_LINE;
            let offset = Number(pieces[index]);
            if (offset >= this.source.text.length) offset = this.source.origin(offset);
            while (next < comments.length && comments[next]!.start < offset) {
                this.comment(comments[next++]!);
            }
            this.goTo(offset, ownLine);
            this.append(pieces[index + 1]!);
        }
        for (const comment of comments.slice(next)) this.comment(comment);
    }

    private comment({ start, text }: Comment): void {
        this.goTo(start, false);
        // In C++ a final backslash would pull the next line into the comment.
        this.append(text.startsWith("//") ? `${text.replace(/[\\\s]+$/, "")}\n` : text);
    }

    private goTo(offset: number, ownLine: boolean): void {
        const { lines, text } = this.source;
        const line = lines.lineAt(offset);
        if (line === this.line && !this.isLineEmpty && !ownLine) {
            this.chunks.push(" ");
            return;
        }
        this.goToLine(line);
        const start = (INDENTATION.lastIndex = lines.lineStart(line));
        INDENTATION.test(text);
        this.chunks.push(text.slice(start, INDENTATION.lastIndex));
    }

    private goToLine(line: number): void {
        this.endLine();
        const gap = line - this.line;
        if (gap === 0) return;
        if (this.line > 0 && gap > 0 && gap < LARGEST_GAP) this.chunks.push("\n".repeat(gap));
        else if (this.quotedName) this.chunks.push(`#line ${line} ${this.quotedName}\n`);
        else if (gap > 0 && this.line > 0) this.chunks.push("\n");
        this.line = line;
    }

    private endLine(): void {
        if (this.isLineEmpty) return;
        this.chunks.push("\n");
        if (this.line > 0) this.line++;
        this.isLineEmpty = true;
    }

    private append(text: string): void {
        if (text === "") return;
        this.chunks.push(text);
        this.isLineEmpty = false;
        for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
            if (this.line > 0) this.line++;
            this.isLineEmpty = at === text.length - 1;
        }
    }
}
