import type * as ast from "../../syntax/ast.js";
import type { Doc } from "../printer/doc.js";
import type { TokenStream } from "./stream.js";

/**
 * Writes a built tree as rough text: its tokens, its comments, and the line breaks that carry
 * meaning for the layout. The tree is then printed along that text like a parsed one, so built and
 * parsed code cannot come out differently.
 */
export class DraftStream implements TokenStream {
    readonly hasLeading = false;
    private readonly parts: string[] = [];
    private newlines = 0;
    private lastToken = "";
    private atStatement = false;
    /** Trailing comments wait for the `,` or `;` that may follow their node. */
    private waiting: ast.Comment[] = [];
    private readonly closed = new Set<ast.Node>();

    constructor(private readonly roots: ReadonlySet<ast.Node>) {}

    token(text: string): Doc {
        if (text !== "," && text !== ";") this.flush();
        this.write(text);
        this.lastToken = text;
        this.atStatement = false;
        return "";
    }

    has(_text: string, usual: boolean): boolean {
        return usual;
    }

    leading(): Doc {
        return "";
    }

    enter(node: ast.Node): Doc {
        if (!node.trivia) return "";
        this.flush();
        const isRoot = this.roots.has(node);
        for (const comment of node.trivia.leading ?? []) {
            const isBlock = comment.text.startsWith("/*");
            // A line outside braces is Cpp2 only if the declaration's name starts it.
            const ownLine = isRoot || (comment.ownLine ?? (this.atStatement || !isBlock));
            const endsLine = ownLine || this.atStatement;
            if (!ownLine && this.lastToken === "{" && !this.afterComment()) this.newlines = 0;
            this.comment(comment, ownLine);
            if (endsLine) this.breakLine(1);
        }
        if (node.trivia.blankLineBefore) this.breakLine(2);
        return "";
    }

    leave(node: ast.Node): void {
        if (!node.trivia) return;
        const { inner = [], trailing = [] } = node.trivia;
        // cppfront refuses a block comment on the line where a definition ends.
        const isRoot = this.roots.has(node);
        for (const comment of this.closed.has(node) ? trailing : [...inner, ...trailing]) {
            const moves = isRoot && comment.text.startsWith("/*");
            this.waiting.push(moves ? { ...comment, ownLine: true } : comment);
        }
    }

    startStatement(): void {
        this.flush();
        this.atStatement = true;
    }

    dangling(owner?: ast.Node): Doc {
        this.flush();
        if (!owner?.trivia || this.closed.has(owner)) return "";
        this.closed.add(owner);
        for (const comment of owner.trivia.inner ?? []) {
            const ownLine = comment.ownLine ?? (this.atStatement || comment.text.startsWith("//"));
            if (!ownLine && !this.afterComment()) this.newlines = 0;
            this.comment(comment, ownLine);
        }
        return "";
    }

    newlineAhead(usual: boolean): boolean {
        this.flush();
        if (usual) this.breakLine(1);
        return usual;
    }

    blankLineAhead(): boolean {
        return false;
    }

    breakAhead(): boolean {
        return false;
    }

    lineCommentAhead(): boolean {
        return false;
    }

    afterInlineComment(): boolean {
        return false;
    }

    finish(): string {
        this.flush();
        return this.parts.join("");
    }

    private flush(): void {
        for (const comment of this.waiting) this.comment(comment, comment.ownLine ?? false);
        this.waiting = [];
    }

    private comment({ text, blankLineBefore }: ast.Comment, ownLine: boolean): void {
        if (ownLine) this.breakLine(blankLineBefore ? 2 : 1);
        this.write(unindented(text));
        if (ownLine || text.startsWith("//")) this.breakLine(1);
    }

    private afterComment(): boolean {
        return this.parts.at(-1) !== this.lastToken;
    }

    private breakLine(count: number): void {
        this.newlines = Math.max(this.newlines, count);
    }

    private write(text: string): void {
        if (this.parts.length > 0) this.parts.push("\n".repeat(this.newlines) || " ");
        this.parts.push(text);
        this.newlines = 0;
    }
}

/** The comment as if it had started in column 1. Where it did start is a guess from its lines. */
function unindented(comment: string): string {
    const [first, ...rest] = comment.split(/\r?\n/);
    const written = rest.filter((line) => line.trim() !== "");
    if (written.length === 0) return comment;
    const least = written.reduce((min, line) => Math.min(min, line.search(/\S/)), Infinity);
    const starred = written.every((line) => line.trimStart().startsWith("*"));
    const hang = starred ? " " : written.at(-1)!.trim() === "*/" ? "" : "   ";
    return [first, ...rest.map((line) => (line.trim() ? hang + line.slice(least) : ""))].join("\n");
}
