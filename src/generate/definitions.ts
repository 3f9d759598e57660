/** Reads the last part of lowered Cpp2, which holds its function bodies and global definitions. */
import { lexemes, type Lexeme } from "./lexemes.js";

export interface Piece {
    /**
     * `scope` opens or closes a namespace. A `shared` definition must be visible wherever it is
     * used; a `single` one may exist only once in a program.
     */
    kind: "scope" | "shared" | "single";
    /** With the comments and directives before it. The pieces tile the text. */
    text: string;
    /** Where `inline` goes in `text` if it stands in a header; unset when it needs none. */
    inlineAt?: number;
}

const REPEATABLE = /^(?:template|inline|constexpr|consteval|CPP2_CONSTEXPR|static)$/;
const SCOPE_WORDS = ["using", "static_assert"];

export function readDefinitions(text: string): Piece[] {
    const tokens = [...lexemes(text)].filter((found) => found.kind === "code");
    const pieces: Piece[] = [];
    /** For each open namespace, whether it is unnamed. */
    const open: boolean[] = [];
    let copied = 0;
    for (let at = 0; at < tokens.length;) {
        const first = tokens[at]!.text;
        let kind: Piece["kind"] = "scope";
        let inlineAt: number | undefined;
        let end = at + 1;
        if (first === "}") {
            open.pop();
        } else if (first === "namespace" || SCOPE_WORDS.includes(first)) {
            while (end < tokens.length && !"{;".includes(tokens[end - 1]!.text)) end++;
            if (tokens[end - 1]!.text === "{") open.push(end === at + 2);
        } else if (first !== ";") {
            const { head, last } = extentOf(tokens, at);
            end = last + 1;
            const mayRepeat = open.includes(true) || head.some((word) => REPEATABLE.test(word));
            const start = afterAttributes(tokens, at);
            // Every function starts with `auto`; another is a generic parameter or a deduced type.
            kind = mayRepeat || head.includes("auto", start - at + 1) ? "shared" : "single";
            if (!mayRepeat && tokens[start + 1]?.text !== "main")
                inlineAt = tokens[start]!.start - copied;
        }
        const stop = end < tokens.length ? tokens[end - 1]!.end : text.length;
        pieces.push({
            kind,
            text: text.slice(copied, stop),
            inlineAt,
        });
        copied = stop;
        at = end;
    }
    return pieces;
}

/** The tokens before the first brace, and the index of the definition's last token. */
function extentOf(tokens: Lexeme[], start: number): { head: string[]; last: number } {
    const head: string[] = [];
    let depth = 0;
    let inHead = true;
    for (let at = start; at < tokens.length; at++) {
        const { text } = tokens[at]!;
        inHead &&= !(text === "{" && depth === 0);
        if (inHead) head.push(text);
        if (text === "(" || text === "{" || text === "[") depth++;
        else if (text === ")" || text === "}" || text === "]") depth--;
        if (depth > 0) continue;
        // Braces also close each entry of a constructor's list, and a variable's initialiser.
        const goesOn = [",", "{", ";", "."].includes(tokens[at + 1]?.text ?? "");
        if (text === ";" || (text === "}" && !goesOn)) return { head, last: at };
    }
    return { head, last: tokens.length - 1 };
}

function afterAttributes(tokens: Lexeme[], start: number): number {
    let at = start;
    while (tokens[at]?.text === "[") {
        while (at < tokens.length && tokens[at]!.text !== "]") at++;
        at += 2;
    }
    return Math.min(at, tokens.length - 1);
}
