/**
 * Formatting changes nothing but the whitespace between lexemes. The layout is therefore reduced
 * to that whitespace, adjusted there, and woven back between the source's own lexemes.
 */
import type { Span } from "../../syntax/ast.js";
import type { Lexeme } from "../tokens/source-stream.js";
import { isLineComment, TokenMismatch } from "../tokens/source-stream.js";

/** Pairs of characters that would lex as one token. */
const FUSES = /^(&&|\+\+|--|::|\.\.|->|<<|[<>=*&]=|\/[/*]|\w\w)$/;

export class Gaps {
    /** `before[i]` precedes lexeme `i`, with `\n` for a line end. */
    readonly before: string[] = [];
    /** The gaps that are to stay as they are in the source. */
    readonly kept = new Set<number>();

    constructor(
        readonly text: string,
        readonly span: Span,
        readonly lexemes: readonly Lexeme[],
        printed: string,
    ) {
        let at = 0;
        for (let index = 0; index < lexemes.length; index++) {
            const { shown } = lexemes[index]!;
            const start = printed.indexOf(shown, at);
            if (start === -1)
                throw new TokenMismatch("to have written this", lexemes[index]!.start);
            this.before.push(this.spaced(index, printed.slice(at, start)));
            at = start + shown.length;
        }
    }

    /** The whitespace before a lexeme in the source; past the last one, what ends the span. */
    source(index: number): string {
        const start = this.lexemes[index - 1]?.end ?? this.span.start;
        return this.text.slice(start, this.lexemes[index]?.start ?? this.span.end);
    }

    startsLine(index: number): boolean {
        return index === 0 || this.before[index]!.includes("\n");
    }

    /** Undoes the line breaks between two lexemes. */
    joinLines(first: number, last: number): void {
        for (let index = first + 1; index <= last; index++) {
            if (!this.startsLine(index) || isLineComment(this.lexemes[index - 1]!)) continue;
            const opens = /^[([]$/.test(this.lexemes[index - 1]!.shown);
            const closes = /^([)\],;]|\.\.?)$/.test(this.lexemes[index]!.shown);
            const isAngle = /^<|>$/.test(
                this.lexemes[index - 1]!.shown + this.lexemes[index]!.shown,
            );
            const isTight = opens || closes || (isAngle && this.source(index) === "");
            this.before[index] = this.spaced(index, isTight ? "" : " ");
        }
    }

    private spaced(index: number, gap: string): string {
        const previous = this.lexemes[index - 1];
        const current = this.lexemes[index]!;
        if (!previous) return gap;
        if (!previous.isComment && !current.isComment) {
            const wasApart = gap === "" && previous.end < current.start;
            return wasApart && this.wouldFuse(index) ? " " : gap;
        }
        if (gap.includes("\n")) return gap;
        if (current.isComment) {
            const next = this.lexemes[index + 1];
            const isInline = gap === "" || (next?.newlines === 0 && /^[)\]]$/.test(next.shown));
            return isInline && current.shown[1] === "*" && /^[([]$/.test(previous.shown) ? "" : " ";
        }
        // `f(/*count=*/3)`
        return previous.shown.endsWith("=*/") || /^[)\],;]$/.test(current.shown) ? "" : " ";
    }

    private wouldFuse(index: number): boolean {
        const [previous, current] = [this.lexemes[index - 1]!, this.lexemes[index]!];
        return FUSES.test(this.text[previous.end - 1]! + this.text[current.start]!);
    }
}

export function indentationOf(gap: string): string {
    return gap.slice(gap.lastIndexOf("\n") + 1);
}
