/** Splits C++ into tokens, comments and directives. It accepts any text. */
import type * as cpp from "../ast.js";
import { ALTERNATIVE_TOKENS, KEYWORDS } from "./words.js";

export type TokenKind = "identifier" | "keyword" | "number" | "character" | "string" | "symbol";

export interface Token extends cpp.Span {
    kind: TokenKind;
    /** `>>` is two tokens, and `and` is `&&`. */
    text: string;
    /** The index of the matching bracket, or -1. */
    partner: number;
    /** Set once the tree accounts for the token. */
    isClaimed: boolean;
    /** What was taken out of the stream just before this token. */
    directives: DirectiveLine[] | undefined;
    decorations: Decoration[] | undefined;
    /** A correction to what tree-sitter is shown here, after it misread the plain token. */
    hint: Hint | undefined;
}

/** Words to show before the token, in its place and after it. */
export interface Hint {
    before?: string;
    instead?: string;
    after?: string;
}

export interface Decoration extends cpp.Span {
    isClaimed: boolean;
}

export interface DirectiveLine extends cpp.Span {
    keyword: string;
    /** On one line and without comments. */
    argument: string;
    /** The `#if` to `#endif` that this line opens, continues or closes. */
    group?: cpp.Span;
    /** The branch after this line, when it is not parsed. */
    skipped?: cpp.Opaque;
    isClaimed?: boolean;
}

export interface Lexed {
    tokens: Token[];
    comments: cpp.Comment[];
    directives: DirectiveLine[];
}

const LINE_COMMENT = /\/\/[^\r\n]*(?:(?<=\\)\r?\n[^\r\n]*)*/y;
const WORD = /[\w$\u0080-\uffff]+/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const SYMBOL = /\.\.\.|<=>|<<=|>>=|->\*|::|->|\+\+|--|<<|&&|\|\||##|\^\^|\.\*|[-+*/%&|^<>=!]=|[^]/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;

function endOfMatch(pattern: RegExp, text: string, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
}

function endOfComment(text: string, start: number): number {
    if (text[start + 1] === "/") return endOfMatch(LINE_COMMENT, text, start);
    const close = text[start + 1] === "*" ? text.indexOf("*/", start + 2) : -1;
    return close < 0 ? start : close + 2;
}

/** The end of the literal whose quote is at `start`, or `start` when it is never closed. */
function endOfQuoted(text: string, start: number, isRaw: boolean): number {
    if (isRaw) {
        RAW_OPENING.lastIndex = start;
        const closing = `)${RAW_OPENING.exec(text)?.[1]}"`;
        const close = text.indexOf(closing, start);
        return close < 0 ? start : endOfMatch(WORD, text, close + closing.length);
    }
    for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
        if (text[at] === text[start]) return endOfMatch(WORD, text, at + 1);
        if (text[at] === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
    }
    return start;
}

function isDigit(code: number): boolean {
    return code >= 48 && code <= 57;
}

function startsWord(code: number): boolean {
    const lower = code | 32;
    return (lower >= 97 && lower <= 122) || code === 95 || code === 36 || code > 127;
}

export function makeToken(kind: TokenKind, text: string, start: number, end: number): Token {
    // Every field is present from the start, so that all tokens share one shape.
    // prettier-ignore
    return {
        kind, text, start, end, partner: -1, isClaimed: false,
        directives: undefined, decorations: undefined, hint: undefined,
    };
}

function readToken(text: string, start: number): Token {
    const code = text.charCodeAt(start);
    if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(start + 1)))) {
        const end = endOfMatch(NUMBER, text, start);
        return makeToken("number", text.slice(start, end), start, end);
    }
    const afterWord = startsWord(code) ? endOfMatch(WORD, text, start) : start;
    const word = text.slice(start, afterWord);
    const quote = text[afterWord];
    if ((quote === '"' || quote === "'") && LITERAL_PREFIX.test(word)) {
        const end = endOfQuoted(text, afterWord, word.endsWith("R"));
        const kind = quote === '"' ? "string" : "character";
        if (end > afterWord) return makeToken(kind, text.slice(start, end), start, end);
    }
    if (word) {
        const symbol = ALTERNATIVE_TOKENS.get(word);
        const kind = symbol ? "symbol" : KEYWORDS.has(word) ? "keyword" : "identifier";
        return makeToken(kind, symbol ?? word, start, afterWord);
    }
    const end = endOfMatch(SYMBOL, text, start);
    return makeToken("symbol", text.slice(start, end), start, end);
}

function directiveOf(line: Token[]): DirectiveLine {
    let argument = "";
    for (let index = 2; index < line.length; index++) {
        const token = line[index]!;
        argument += index > 2 && token.start > line[index - 1]!.end ? ` ${token.text}` : token.text;
    }
    return { keyword: line[1]?.text ?? "", argument, start: line[0]!.start, end: line.at(-1)!.end };
}

export function lex(text: string): Lexed {
    const lexed: Lexed = { tokens: [], comments: [], directives: [] };
    let directive: Token[] | undefined;
    let startsLine = true;
    for (let at = text[0] === "\ufeff" ? 1 : 0; at < text.length;) {
        const code = text.charCodeAt(at);
        if (code === 10) {
            if (directive) lexed.directives.push(directiveOf(directive));
            directive = undefined;
            startsLine = true;
        }
        if (code <= 32) {
            at++;
            continue;
        }
        const end = code === 47 ? endOfComment(text, at) : at;
        if (end > at) {
            lexed.comments.push({ start: at, end, text: text.slice(at, end) });
            at = end;
        } else if (code === 92 && /^\r?\n/.test(text.slice(at + 1, at + 3))) {
            // Outside a directive the backslash stays a token, and its declaration stays unread.
            if (!directive) lexed.tokens.push(makeToken("symbol", "\\", at, at + 1));
            at = text.indexOf("\n", at) + 1;
        } else {
            const token = readToken(text, at);
            if (startsLine && token.text === "#") directive = [];
            (directive ?? lexed.tokens).push(token);
            startsLine = false;
            at = token.end;
        }
    }
    if (directive) lexed.directives.push(directiveOf(directive));
    return lexed;
}

const CLOSERS = new Map([
    [")", "("],
    ["]", "["],
    ["}", "{"],
]);

export function isOpener(text: string): boolean {
    return text === "(" || text === "{" || text === "[";
}

export function isCloser(text: string): boolean {
    return CLOSERS.has(text);
}

/** Sets each bracket's `partner`, and returns how deep they nest. Braces outrank the others. */
export function pairBrackets(tokens: Token[]): { depth: number; isBalanced: boolean } {
    const open: number[] = [];
    let depth = 0;
    let isBalanced = true;
    tokens.forEach((token, index) => {
        if (token.kind !== "symbol") return;
        token.partner = -1;
        if (isOpener(token.text)) depth = Math.max(depth, open.push(index));
        const opener = CLOSERS.get(token.text);
        if (!opener) return;
        while (opener === "{" && open.length > 0 && tokens[open.at(-1)!]!.text !== "{") {
            isBalanced = false;
            open.pop();
        }
        if (tokens[open.at(-1) ?? -1]?.text === opener) {
            token.partner = open.pop()!;
            tokens[token.partner]!.partner = index;
        } else isBalanced = false;
    });
    return { depth, isBalanced: isBalanced && open.length === 0 };
}

export function identifiersIn(tokens: Token[]): string[] {
    const words = tokens.filter((token) => token.kind === "identifier");
    return [...new Set(words.map((token) => token.text))];
}
