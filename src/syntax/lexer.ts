/** Turns Cpp2 text into tokens and comments. */
import type { Diagnostic } from "../text/diagnostics.js";
import type { Comment } from "./ast.js";
import { BANNED_WORDS, ESCAPE_PREFIX, escapeProblem, multiWordType } from "./banned-words.js";
import { MAX_ERRORS } from "./limits.js";
import {
    type LexicalProblem,
    type ScannedLiteral,
    matchEnd,
    scanCharacter,
    scanNumber,
    scanRawString,
    scanString,
} from "./literals.js";
import { KEYWORDS, TYPE_WORDS, type Token, type TokenKind } from "./tokens.js";

export type { Token, TokenKind } from "./tokens.js";

export interface LexResult {
    /** The last is always of kind `end`, with no text. */
    tokens: Token[];
    comments: Comment[];
    diagnostics: Diagnostic[];
}

/** Lexes `text` from `start` to `end`, all of it as Cpp2. Offsets count from the start of `text`. */
export function tokenize(text: string, start = 0, end = text.length): LexResult {
    return new Lexer(text.slice(0, end)).run(start);
}

const SPACE = /[ \t\n\v\f\r]+/y;
const ASCII_WORD = /\w+/y;
const OVERLOADABLE = "<=>|<<=?|\\+\\+|--|->|\\|\\|=?|&&=?|[-+*/%^~=!<&|]=?";
const SYMBOL = new RegExp(`${OVERLOADABLE}|\\.\\.[.<=]?|::|[.:>?@$]`, "y");
const PLAIN_SYMBOL = new RegExp(`(?![/$])(?:${SYMBOL.source})`, "y");
/** A whole word that is neither a literal's prefix nor the start of a non-ASCII name. */
const PLAIN_WORD = /\w+(?![\w"'\x80-\uffff])/y;
const NON_ASCII = /\W/;
const OPERATOR_NAME = new RegExp(
    `\\s*(?!/[/*])(?:${OVERLOADABLE}|>>|>=(?!=)|>|\\(\\s*\\)|\\[\\s*\\])`,
    "y",
);
const LINE_COMMENT = /[^\n]*/y;
const TYPE_WORD_RUN = new RegExp(`(?:\\s+(?:${[...TYPE_WORDS].join("|")})\\b)+`, "y");
const ENCODING_PREFIX = /^(?:u8?|[UL])?R?$/;

const [OTHER, BLANK, PUNCTUATION, LETTER] = [0, 1, 2, 3];
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const ROLES = Uint8Array.from(ASCII, (char) => {
    if (" \t\n\v\f\r".includes(char)) return BLANK;
    if ("(){}[];,".includes(char)) return PUNCTUATION;
    return /[a-z_]/i.test(char) ? LETTER : OTHER;
});

/** Words that need more than a look-up in the keyword table. */
const SPECIAL_WORDS = new Set([...KEYWORDS, ...BANNED_WORDS.keys(), "not"]);

/** Banned words that an operand follows, so that the parser cannot take them for names. */
const PREFIX_WORDS = new Set(["delete", "co_await", "co_yield"]);

let unicodeWord: RegExp | undefined;

function wordEnd(text: string, start: number): number {
    const end = matchEnd(ASCII_WORD, text, start);
    if (!(text.charCodeAt(end === -1 ? start : end) > 127)) return end;
    // Compiling the Unicode tables takes milliseconds that most runs can save.
    unicodeWord ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy");
    return matchEnd(unicodeWord, text, start);
}

class Lexer {
    private readonly tokens: Token[] = [];
    private readonly comments: Comment[] = [];
    private readonly diagnostics: Diagnostic[] = [];
    private readonly nonAsciiNames = new Set<string>();
    private readonly known = new Map<string, Token>();
    private errors = 0;

    constructor(private readonly text: string) {}

    /** Spaces, punctuation and known words are handled in line: calls are slow in a cold run. */
    run(from: number): LexResult {
        const { text, tokens, known } = this;
        const { length } = text;
        let start = from === 0 && text.startsWith("\ufeff") ? 1 : from;
        while (start < length) {
            const code = text.charCodeAt(start);
            const role = code < 128 ? ROLES[code] : OTHER;
            if (role === BLANK) {
                SPACE.lastIndex = start + 1;
                const isLone = code === 32 && text.charCodeAt(start + 1) > 32;
                start = !isLone && SPACE.test(text) ? SPACE.lastIndex : start + 1;
                continue;
            }
            if (role === PUNCTUATION) {
                tokens.push({ kind: "symbol", text: ASCII[code]!, start, end: ++start });
                continue;
            }
            const pattern = role === LETTER ? PLAIN_WORD : PLAIN_SYMBOL;
            pattern.lastIndex = start;
            if (pattern.test(text)) {
                const end = pattern.lastIndex;
                const seen = known.get(text.slice(start, end));
                if (seen !== undefined) {
                    tokens.push({ kind: seen.kind, text: seen.text, start, end });
                    start = end;
                    continue;
                }
            }
            start = role === LETTER ? this.word(start) : this.other(text[start]!, start);
            if (this.errors > MAX_ERRORS) break;
        }
        const end = tokens.length > 0 ? tokens[tokens.length - 1]!.end : text.length;
        tokens.push({ kind: "end", text: "", start: end, end });
        return { tokens, comments: this.comments, diagnostics: this.diagnostics };
    }

    private other(char: string, start: number): number {
        const { text } = this;
        switch (char) {
            case '"':
                return this.literal(start, scanString(text, start));
            case "'":
                return this.literal(start, scanCharacter(text, start));
            case "/":
                if (text[start + 1] === "/" || text[start + 1] === "*") return this.comment(start);
                break;
            case "$":
                if (!text.startsWith('$R"', start)) break;
                return this.literal(start, scanRawString(text, start + 2));
        }
        const end = matchEnd(SYMBOL, text, start);
        if (end !== -1) return this.addKnown("symbol", start, end);
        if (char >= "0" && char <= "9") return this.literal(start, scanNumber(text, start));
        return this.word(start);
    }

    private word(start: number): number {
        const { text } = this;
        const end = wordEnd(text, start);
        if (end === -1) return this.strayCharacter(start);
        const word = text.slice(start, end);
        const next = text.charCodeAt(end);
        if ((next === 34 || next === 39) && ENCODING_PREFIX.test(word)) {
            if (next === 39) return this.literal(start, scanCharacter(text, end));
            return this.literal(
                start,
                (word.endsWith("R") ? scanRawString : scanString)(text, end),
            );
        }
        if (SPECIAL_WORDS.has(word)) return this.specialWord(word, start, end);
        if (word.startsWith(ESCAPE_PREFIX) || NON_ASCII.test(word)) this.checkName(word, start);
        return this.addKnown("identifier", start, end);
    }

    private specialWord(word: string, start: number, end: number): number {
        const { text } = this;
        if (TYPE_WORDS.has(word)) {
            const runEnd = matchEnd(TYPE_WORD_RUN, text, end);
            if (runEnd === -1) return this.add("keyword", start, end);
            this.report(multiWordType(text.slice(start, runEnd).split(/\s+/)), start, runEnd);
            return this.add("keyword", start, runEnd);
        }
        if (word === "operator") {
            const nameEnd = matchEnd(OPERATOR_NAME, text, end);
            if (nameEnd === -1) return this.add("keyword", start, end);
            const name = text.slice(start, nameEnd).replace(/\s+/g, "");
            this.tokens.push({ kind: "identifier", text: name, start, end: nameEnd });
            return nameEnd;
        }
        if (word === "not") {
            const isOperator = /^(?:[ \t\v\f]|\r(?!\n))/.test(text.slice(end, end + 2));
            return this.add(isOperator ? "symbol" : "identifier", start, end);
        }
        const problem = BANNED_WORDS.get(word);
        if (!problem) return this.addKnown("keyword", start, end);
        this.report(problem, start, end);
        return this.add(PREFIX_WORDS.has(word) ? "invalid" : "keyword", start, end);
    }

    private checkName(word: string, start: number): void {
        const end = start + word.length;
        const problem = escapeProblem(word);
        if (problem) this.report(problem, start, end);
        if (!NON_ASCII.test(word) || this.nonAsciiNames.has(word)) return;
        this.nonAsciiNames.add(word);
        const message = `cppfront rejects the non-ASCII name '${word}'`;
        const hint = "rename it if the file must also build with cppfront";
        this.report({ severity: "portability", id: "non-ascii-name", message, hint }, start, end);
    }

    private literal(start: number, { kind, end, problem }: ScannedLiteral): number {
        const { text } = this;
        if (problem) this.report(problem, start, end);
        const next = text[end] ?? "";
        if (kind === "invalid" || next < "A" || next === "]") return this.add(kind, start, end);
        const suffixEnd = wordEnd(text, end);
        const suffix = suffixEnd === -1 ? "" : text.slice(end, suffixEnd);
        const startsLiteral = /["']/.test(text[suffixEnd] ?? "") && ENCODING_PREFIX.test(suffix);
        const isSuffix = suffix !== "" && !KEYWORDS.has(suffix) && !startsLiteral;
        return this.add(kind, start, isSuffix ? suffixEnd : end);
    }

    private comment(start: number): number {
        const { text } = this;
        let end: number;
        if (text[start + 1] === "/") {
            end = matchEnd(LINE_COMMENT, text, start);
            if (text[end - 1] === "\r") end--;
        } else {
            end = text.indexOf("*/", start + 2) + 2;
            if (end === 1) {
                const message = "this comment is never closed with '*/'";
                this.report({ id: "unterminated-comment", message }, start, start + 2);
                return this.add("invalid", start, text.length);
            }
        }
        let newlines = 0;
        let before = start - 1;
        for (; newlines < 2 && before >= 0 && text.charCodeAt(before) <= 32; before--) {
            if (text.charCodeAt(before) === 10) newlines++;
        }
        const ownLine = newlines > 0 || before < 0 || (before === 0 && text[0] === "\ufeff");
        const blankLineBefore = newlines > 1;
        this.comments.push({ text: text.slice(start, end), start, end, ownLine, blankLineBefore });
        return end;
    }

    private strayCharacter(start: number): number {
        const { text } = this;
        if (text[start] === "#") {
            const end = matchEnd(LINE_COMMENT, text, start);
            const message = "a preprocessor directive cannot stand inside a Cpp2 definition";
            const hint = "move it between two definitions, or use 'if constexpr'";
            this.report({ id: "directive-in-cpp2", message, hint }, start, end);
            return end;
        }
        const code = text.codePointAt(start)!;
        const end = start + (code > 0xffff ? 2 : 1);
        const shown =
            code > 32 && code < 127
                ? `'${text[start]}'`
                : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
        const message = `the character ${shown} can stand only in a literal or a comment`;
        this.report({ id: "stray-character", message }, start, end);
        return this.add("invalid", start, end);
    }

    private add(kind: TokenKind, start: number, end: number): number {
        this.tokens.push({ kind, text: this.text.slice(start, end), start, end });
        return end;
    }

    /** Adds a token that is the same wherever its text stands. */
    private addKnown(kind: TokenKind, start: number, end: number): number {
        const token = { kind, text: this.text.slice(start, end), start, end };
        this.known.set(token.text, token);
        this.tokens.push(token);
        return end;
    }

    private report(problem: LexicalProblem, start: number, end: number): void {
        if (!problem.severity) this.errors++;
        this.diagnostics.push({ severity: "error", ...problem, start, end });
    }
}
