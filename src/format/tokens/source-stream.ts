import type { Node, Span } from "../../syntax/ast.js";
import { isDeclaration } from "../../syntax/walk.js";
import type { Doc } from "../printer/doc.js";
import { breakParent, hardline, indent, lineSuffix, lineSuffixBoundary } from "../printer/doc.js";
import type { TokenStream } from "./stream.js";

/** A token or a comment. */
export interface Lexeme extends Span {
    /** Its first line, which stands for it while lines are broken. */
    shown: string;
    isComment: boolean;
    startsStatement: boolean;
    /** How many line ends precede it in the source. */
    newlines: number;
}

/** The printer and the parser disagree about the text. */
export class TokenMismatch extends Error {
    constructor(
        expected: string,
        readonly offset: number,
    ) {
        super(`the printer expected ${expected} here`);
    }
}

/** After a comment these start a line of their own, rather than continue one. */
const UNINDENTED = /^([{})\],=]|(else|catch|do|while)\b)/;
const CLOSERS = ")]}>,;";
const PENDING_BREAK = lineSuffix("");
const IGNORE_NEXT = /^\/[/*]\s*prettier-ignore\s*(\*\/)?$/;
const NONE: readonly Lexeme[] = [];

/**
 * Follows the printer through source text. A comment never leaves the gap between the two tokens
 * where it was written, and one that ends its line still does.
 */
export class SourceStream implements TokenStream {
    readonly lexemes: Lexeme[] = [];
    /** The nodes that a `prettier-ignore` comment precedes. */
    readonly ignored: Span[] = [];
    /** The declarations that are nested in nothing. */
    readonly definitions: Span[] = [];

    hasLeading: boolean;

    private definition: Node | undefined;
    /** Where the last token ends, and where the next starts. */
    private printed = 0;
    private next = 0;
    private newlines = 0;
    private comments: readonly Lexeme[] = NONE;
    private mustBreak = false;
    private afterLineComment = false;
    private startsStatement = false;
    private ignoring: Node | undefined;

    constructor(
        private readonly text: string,
        private readonly span: Span,
    ) {
        this.comments = this.scanGap(span.start);
        this.hasLeading = this.comments !== NONE;
    }

    token(text: string): Doc {
        const leading = this.hasLeading ? this.leading() : "";
        const { next: start, startsStatement, newlines, text: source } = this;
        if (!source.startsWith(text, start)) throw new TokenMismatch(`'${text}'`, start);
        const end = start + text.length;
        const shown = text.length > 4 ? firstLine(text) : text;
        this.lexemes.push({ start, end, shown, isComment: false, startsStatement, newlines });
        this.startsStatement = false;
        this.printed = end;

        // Most gaps are empty or one space.
        const next = source.charCodeAt(end) === 32 ? end + 1 : end;
        const code = source.charCodeAt(next);
        let trailing: Doc = "";
        if (code > 32 && code !== 47) {
            this.next = next;
            this.newlines = 0;
        } else {
            this.comments = this.scanGap(next);
            if (this.comments !== NONE) trailing = this.trailing();
        }
        return leading === "" && trailing === "" ? shown : [leading, shown, trailing];
    }

    has(text: string): boolean {
        if (this.next >= this.span.end || !this.text.startsWith(text, this.next)) return false;
        const end = this.next + text.length;
        return text === ";" || !/\w\w/.test(this.text.slice(end - 1, end + 1));
    }

    enter(node: Node): Doc {
        if (!this.definition && this.startsStatement) {
            this.definition = node;
            if (isDeclaration(node)) this.definitions.push({ start: this.next, end: this.next });
        }
        if (!this.hasLeading) return "";
        if (IGNORE_NEXT.test(this.comments.at(-1)?.shown ?? "") && !this.ignoring) {
            this.ignoring = node;
            this.ignored.push({ start: this.next, end: this.next });
        }
        return this.leading();
    }

    leave(node: Node): void {
        if (node === this.definition) {
            if (isDeclaration(node)) this.definitions.at(-1)!.end = this.printed;
            this.definition = undefined;
        }
        if (node !== this.ignoring) return;
        this.ignored.at(-1)!.end = this.printed;
        this.ignoring = undefined;
    }

    startStatement(): void {
        this.startsStatement = true;
    }

    dangling(): Doc {
        if (this.comments.length === 0) return "";
        const parts: Doc[] = [];
        for (const comment of this.comments) {
            if (comment.newlines > 1 && !this.afterOpeningBracket()) parts.push(hardline);
            parts.push(comment.newlines > 0 ? hardline : " ", this.takeComment(comment));
        }
        this.comments = NONE;
        this.mustBreak = true;
        return [parts, PENDING_BREAK];
    }

    newlineAhead(): boolean {
        return (this.comments[0]?.newlines ?? this.newlines) > 0 || this.mustBreak;
    }

    blankLineAhead(): boolean {
        return (this.comments[0]?.newlines ?? this.newlines) > 1;
    }

    breakAhead(): boolean {
        return this.mustBreak;
    }

    lineCommentAhead(): boolean {
        return this.afterLineComment;
    }

    afterInlineComment(): boolean {
        return this.newlines === 0 && this.lexemes[this.lexemes.length - 1]?.isComment === true;
    }

    /** The comments after the last token, which must have been printed. */
    finish(): Doc {
        if (this.next < this.span.end) throw new TokenMismatch("nothing more", this.next);
        this.startStatement();
        return this.dangling();
    }

    /** The comments that stay on the line of the token just printed. */
    private trailing(): Doc {
        const { comments } = this;
        this.hasLeading = true;
        const firstBelow = comments.findIndex((comment) => comment.newlines > 0);
        const lastBelow = comments.findLastIndex((comment) => comment.newlines > 0);
        const leadNextToken = lastBelow <= 0 && this.newlines === 0 && this.next < this.span.end;
        if (leadNextToken && !CLOSERS.includes(this.text.charAt(this.next))) return "";
        const onOneLine = leadNextToken && firstBelow === -1;

        const count = firstBelow === -1 ? comments.length : firstBelow;
        const parts: Doc[] = comments.slice(0, count).map((comment) => {
            const shown = [" ", this.takeComment(comment)];
            return isLineComment(comment) ? lineSuffix(shown) : shown;
        });
        this.comments = comments.slice(count);
        this.mustBreak = !onOneLine;
        this.afterLineComment = comments.some(isLineComment);
        this.hasLeading = !onOneLine;
        return onOneLine ? parts : [parts, PENDING_BREAK];
    }

    /**
     * The boundary ends the line only if the layout has not already: it acts when a line suffix,
     * which `trailing` leaves for the purpose, is still pending.
     */
    leading(): Doc {
        const { comments } = this;
        if (!this.hasLeading) return "";
        const parts: Doc[] = [];
        if (this.mustBreak) {
            const continues =
                comments.length === 0 &&
                !UNINDENTED.test(this.text.slice(this.next, this.next + 6));
            parts.push(breakParent, continues ? indent(lineSuffixBoundary) : lineSuffixBoundary);
        }
        comments.forEach((comment, index) => {
            const newlines = comments[index + 1]?.newlines ?? this.newlines;
            const after = newlines > 1 ? [hardline, hardline] : newlines > 0 ? hardline : " ";
            parts.push(this.takeComment(comment), after);
        });
        this.comments = NONE;
        this.hasLeading = this.mustBreak = this.afterLineComment = false;
        return parts;
    }

    private takeComment(comment: Lexeme): string {
        comment.startsStatement = this.startsStatement;
        this.lexemes.push(comment);
        return comment.shown;
    }

    private afterOpeningBracket(): boolean {
        const last = this.lexemes.at(-1);
        return last === undefined || "([{".includes(last.shown);
    }

    /** Moves to the next token, and returns the comments on the way. */
    private scanGap(from: number): readonly Lexeme[] {
        const { text } = this;
        let comments: Lexeme[] | undefined;
        let newlines = 0;
        let at = from;
        while (at < this.span.end) {
            const code = text.charCodeAt(at);
            if (code === 32 || (code >= 9 && code <= 13)) {
                if (code === 10) newlines++;
                at++;
                continue;
            }
            const end = code === 47 ? commentEnd(text, at) : at;
            if (end === at) break;
            const shown = firstLine(text.slice(at, end));
            comments ??= [];
            comments.push({
                start: at,
                end,
                shown,
                isComment: true,
                startsStatement: false,
                newlines,
            });
            newlines = 0;
            at = end;
        }
        this.next = at;
        this.newlines = newlines;
        return comments ?? NONE;
    }
}

export function isMultiLine({ start, end, shown }: Lexeme): boolean {
    return shown.length < end - start;
}

export function isLineComment(lexeme: Lexeme): boolean {
    return lexeme.isComment && lexeme.shown[1] === "/";
}

/** Where the comment at `start` ends, less trailing blanks; `start` if there is no comment. */
function commentEnd(text: string, start: number): number {
    const isBlock = text[start + 1] === "*";
    if (!isBlock && text[start + 1] !== "/") return start;
    const close = text.indexOf(isBlock ? "*/" : "\n", start + 2);
    let end = close === -1 ? text.length : isBlock ? close + 2 : close;
    while (" \t\r".includes(text[end - 1]!)) end--;
    return end;
}

function firstLine(text: string): string {
    const end = text.indexOf("\n");
    return end === -1 ? text : text.slice(0, end).trimEnd();
}
