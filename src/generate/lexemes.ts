/** A rough C++ lexer: enough to tell code from comments, literals and directives. */

export interface Lexeme {
    kind: "comment" | "directive" | "code";
    text: string;
    start: number;
    end: number;
}

const COMMENT = String.raw`//[^\\\n]*(?:\\\r?\n?[^\\\n]*)*|/\*[^]*?\*/`;
const RAW_STRING = String.raw`(?:u8|[uUL])?R"([^(\s"]{0,16})\([^]*?\)\1"`;
const STRING = String.raw`"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*"`;
const CHARACTER = String.raw`'(?:\\.|[^'\\\n])+'`;
const WORD = String.raw`\d(?:[\w.]|'\w)*|[\w$\u0080-\uffff]+`;
const LEXEME = new RegExp([COMMENT, RAW_STRING, STRING, CHARACTER, WORD, "\\S"].join("|"), "g");

/** Punctuation comes a character at a time. A directive is a run of lexemes, not one. */
export function* lexemes(text: string): Generator<Lexeme> {
    let inDirective = false;
    let atLineStart = true;
    let previousEnd = 0;
    for (;;) {
        LEXEME.lastIndex = previousEnd;
        const match = LEXEME.exec(text);
        if (!match) return;
        const [found, start] = [match[0], match.index];
        if (start > previousEnd && endsLine(text, previousEnd, start)) {
            atLineStart = true;
            inDirective = false;
        }
        const end = (previousEnd = start + found.length);
        if (found[0] === "/" && found.length > 1) {
            yield { kind: "comment", text: found, start, end };
            continue;
        }
        inDirective ||= atLineStart && found === "#";
        atLineStart = false;
        yield { kind: inDirective ? "directive" : "code", text: found, start, end };
    }
}

/** Whether the white space between two lexemes has a line end that no `\` continues. */
function endsLine(text: string, from: number, to: number): boolean {
    let isContinued = text[from - 1] === "\\";
    for (let at = from; at < to; at++) {
        if (text[at] !== "\n") continue;
        if (!isContinued) return true;
        isContinued = false;
    }
    return false;
}

/** Tokens of code, without comments and directives. */
export function countTokens(text: string): number {
    let count = 0;
    for (const { kind } of lexemes(text)) if (kind === "code") count++;
    return count;
}

export function countLines(text: string): number {
    let count = 0;
    for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
    return count;
}
