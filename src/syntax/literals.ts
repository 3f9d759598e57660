/** Where number, character and string literals end, and what is wrong with them. */
import type { TokenKind } from "./tokens.js";

export interface LexicalProblem {
    id: string;
    message: string;
    hint?: string;
    severity?: "portability";
}

export interface ScannedLiteral {
    kind: TokenKind;
    /** Before any user-defined suffix. */
    end: number;
    problem?: LexicalProblem;
}

// A point needs a digit on both sides, so that `1..<5` and `2.squared()` work.
const FLOAT = /\d[\d']*(?:\.\d[\d']*|(?=[eEfF]))(?:[eE][-+]?[\d']*)?[fFlL]?/y;
const INTEGER = /0[xX][\da-fA-F][\da-fA-F']*|0[bB][01][01']*|\d[\d']*[uU]?[lL]{0,2}/y;
const HEX_FLOAT_TAIL = /(?:\.[\da-fA-F]*)?[pP][-+]?\d+[fFlL]?/y;
const STRING = /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/y;
const CHARACTER = /'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'/y;
const ESCAPE = /\\(?:x[\da-f]+|[xu]\{[\da-f]+\}|u[\da-f]{4}|U[\da-f]{8}|[^xuU])/.source.replaceAll(
    "a-f",
    "a-fA-F",
);
const NUMERIC_ESCAPE = /\\[xuU]/;
const ONE_ESCAPE = new RegExp(ESCAPE, "y");
const ONE_CHARACTER = new RegExp(`^(?:${ESCAPE}|[\\0-\\x7f\\ud800-\\udfff])$`);

/** The end of what a sticky pattern matches at `start`, or -1. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : -1;
}

export function scanNumber(text: string, start: number): ScannedLiteral {
    const floatEnd = matchEnd(FLOAT, text, start);
    if (floatEnd !== -1) return { kind: "float", end: floatEnd };
    const end = matchEnd(INTEGER, text, start);
    const base = text[start] === "0" ? text[start + 1]?.toLowerCase() : undefined;
    if (base !== "x" && base !== "b") return { kind: "integer", end };
    if (end === start + 1) {
        const message = `'0${base}' must be followed by ${base === "x" ? "hexadecimal" : "binary"} digits`;
        return { kind: "integer", end, problem: { id: "invalid-number", message } };
    }
    const tailEnd = text[end] === "." ? matchEnd(HEX_FLOAT_TAIL, text, end) : -1;
    if (tailEnd === -1) return { kind: "integer", end };
    const message = "Cpp2 has no hexadecimal floating-point literals";
    const problem = { id: "invalid-number", message, hint: "write the value in decimal" };
    return { kind: "float", end: tailEnd, problem };
}

function unterminated(what: string, text: string, quote: number): ScannedLiteral {
    const newline = text.indexOf("\n", quote);
    const message = `this ${what} literal does not end on its line`;
    const problem = { id: `unterminated-${what}`, message };
    return { kind: "invalid", end: newline === -1 ? text.length : newline, problem };
}

function escapeSequenceProblem(body: string): LexicalProblem | undefined {
    for (let at = body.indexOf("\\"); at !== -1;) {
        const end = matchEnd(ONE_ESCAPE, body, at);
        if (end === -1) {
            return {
                id: "invalid-escape",
                message: `'${body.slice(at, at + 2)}' lacks its hexadecimal digits`,
                hint: "write '\\x41', '\\u00e9' (four digits), '\\U0001f600' (eight) or '\\u{e9}'",
            };
        }
        at = body.indexOf("\\", end);
    }
    return undefined;
}

export function scanString(text: string, quote: number): ScannedLiteral {
    const end = matchEnd(STRING, text, quote);
    if (end === -1) return unterminated("string", text, quote);
    const body = text.slice(quote + 1, end - 1);
    const problem = NUMERIC_ESCAPE.test(body) ? escapeSequenceProblem(body) : undefined;
    return { kind: "string", end, problem };
}

export function scanCharacter(text: string, quote: number): ScannedLiteral {
    const end = matchEnd(CHARACTER, text, quote);
    if (end === -1) return unterminated("character", text, quote);
    const body = text.slice(quote + 1, end - 1);
    const problem = escapeSequenceProblem(body) ?? characterProblem(body);
    return { kind: "character", end, problem };
}

function characterProblem(body: string): LexicalProblem | undefined {
    if (ONE_CHARACTER.test(body)) return undefined;
    const id = "invalid-character";
    if (/^\\[0-7]{2,3}$/.test(body)) {
        const hint = `write '\\x${Number.parseInt(body.slice(1), 8).toString(16)}'`;
        return { id, message: "a character literal cannot hold an octal escape", hint };
    }
    const code = body.codePointAt(0);
    if (code !== undefined && String.fromCodePoint(code) === body) {
        return {
            severity: "portability",
            id: "non-ascii-character",
            message: "cppfront rejects a character literal of more than one byte",
            hint: `write '\\U${code.toString(16).padStart(8, "0")}'`,
        };
    }
    const hint = "use double quotes for a string";
    return { id, message: "a character literal holds exactly one character", hint };
}

const RAW_OPENER = /"[^(\n]*\(/y;

export function scanRawString(text: string, quote: number): ScannedLiteral {
    const bodyStart = matchEnd(RAW_OPENER, text, quote);
    if (bodyStart === -1) return unterminated("string", text, quote);
    const closer = `)${text.slice(quote + 1, bodyStart - 1)}"`;
    const close = text.indexOf(closer, bodyStart);
    if (close !== -1) return { kind: "string", end: close + closer.length };
    const message = `this raw string is never closed with '${closer}'`;
    return { kind: "invalid", end: text.length, problem: { id: "unterminated-string", message } };
}
