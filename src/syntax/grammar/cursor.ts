import type { Diagnostic } from "../../text/diagnostics.js";
import type { Span } from "../ast.js";
import { MAX_ERRORS, MAX_NESTING } from "../limits.js";
import type { Token } from "../tokens.js";
import { explainHabit } from "./habits.js";

/** Unwinds to the nearest point of recovery. The diagnostic is already recorded. */
export const ABANDON = Symbol("abandon this statement");

/** A place in a list of tokens, and the little context that the grammar depends on. */
export class Cursor {
    index = 0;
    token: Token;
    /** The end of the last token consumed. */
    end: number;
    depth = 0;
    /** Where the innermost statement or declaration began, to recognise C++ habits. */
    statementIndex = 0;
    /** Inside a function expression or postcondition, where `$` may stand. */
    canCapture = false;
    inExpression = false;
    /** How many tokens the interpolations read so far held. */
    interpolatedTokens = 0;
    /** The tokens are a whole Cpp2 section of a file, rather than a piece. */
    endsSection = false;
    errors = 0;
    /** How many `<` are being tried as template brackets, one inside the other. */
    openTemplates = 0;
    /** Each `<` that proved to be a comparison, so that none is tried twice. */
    readonly comparisons = new Set<number>();
    hasScannedAngles = false;

    constructor(
        readonly text: string,
        readonly tokens: Token[],
        readonly diagnostics: Diagnostic[],
    ) {
        this.token = tokens[0]!;
        this.end = this.token.start;
    }

    get hasGivenUp(): boolean {
        return this.errors > MAX_ERRORS;
    }

    peek(distance: number): Token {
        return this.tokens[this.index + distance] ?? this.tokens[this.tokens.length - 1]!;
    }

    next(): Token {
        const { token } = this;
        if (token.kind === "end") return token;
        this.end = token.end;
        this.token = this.tokens[++this.index]!;
        return token;
    }

    seek(index: number): void {
        this.index = Math.min(index, this.tokens.length - 1);
        this.token = this.tokens[this.index]!;
        this.end = this.index > 0 ? this.tokens[this.index - 1]!.end : this.token.start;
    }

    at(text: string): boolean {
        return this.token.text === text;
    }

    accept(text: string): boolean {
        if (this.token.text !== text) return false;
        this.end = this.token.end;
        this.token = this.tokens[++this.index]!;
        return true;
    }

    /** `where` completes "expected ')' ...". */
    expect(text: string, where: string, hint?: string): void {
        if (!this.accept(text)) this.expected(`'${text}' ${where}`, hint);
    }

    /** A `;` missing at the end of a line is reported, and parsing goes on. */
    expectSemicolon(): void {
        if (this.accept(";")) return;
        const endsLine = this.at("}") || this.token.kind === "end" || this.startsLine(this.index);
        if (!endsLine || this.token.kind === "invalid" || explainHabit(this)) this.expected("';'");
        const span = { start: this.end, end: this.end };
        this.error("missing-semicolon", "expected ';' at the end of this line", span);
    }

    startsLine(index: number): boolean {
        const previousEnd = this.tokens[index - 1]?.end ?? 0;
        return this.text.slice(previousEnd, this.tokens[index]!.start).includes("\n");
    }

    /** Every recursion of the grammar passes here. The caller lowers `depth` again. */
    descend(): void {
        if (++this.depth <= MAX_NESTING) return;
        this.fail(
            "nesting-too-deep",
            `this code nests more than ${MAX_NESTING} levels deep`,
            this.token,
            "move the inner part into a function or variable of its own",
        );
    }

    /** Records an error that leaves the parser on track. */
    error(id: string, message: string, { start, end }: Span, hint?: string): void {
        this.errors++;
        this.diagnostics.push({ severity: "error", id, message, start, end, hint });
    }

    fail(id: string, message: string, span: Span = this.token, hint?: string): never {
        this.error(id, message, span, hint);
        throw ABANDON;
    }

    expected(what: string, hint?: string): never {
        const { token } = this;
        if (token.kind === "invalid") throw ABANDON;
        const habit = explainHabit(this);
        if (habit) this.fail(habit.id, habit.message, habit.token, habit.hint);
        const shown = token.text.length > 24 ? `${token.text.slice(0, 20)}...` : token.text;
        const found = token.kind === "end" ? "the Cpp2 code ends" : `found '${shown}'`;
        this.fail("unexpected-token", `expected ${what}, but ${found}`, token, hint);
    }
}
