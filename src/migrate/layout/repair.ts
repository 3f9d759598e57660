/**
 * cppfront tells C++ from Cpp2 by a rough look at each line, and some ordinary C++ misleads it.
 * Each repair here respells such text without changing its meaning.
 */
import { lexemes, type Lexeme } from "../../generate/lexemes.js";
import { splitLines } from "../../syntax/splitter.js";
import { LineMap } from "../../text/line-map.js";
import type { LineRange } from "../types.js";

export interface Repaired {
    text: string;
    notes: string[];
    /** The first line that cppfront would still misread. */
    misreadLine?: number;
}

interface Repair {
    note: string;
    /** Keeps the number of lines. */
    apply(text: string): string;
}

/** Every further line that starts with `name :` costs another pass. */
const MAX_PASSES = 200;

const ALWAYS: Repair[] = [
    {
        note: "Lines that end in a backslash now end in LF, because cppfront misreads CRLF there.",
        apply: (text) => text.replaceAll("\\\r\n", "\\\n"),
    },
    {
        note: "A comment line that began with `import` got a `*`, because cppfront would move it.",
        apply: (text) =>
            /^\s*import\b/m.test(text)
                ? respell(text, "comment", (it) => it.replace(/(\n[ \t]*)(?=import\b)/g, "$1* "))
                : text,
    },
];

const IF_MISREAD: Repair[] = [
    {
        note: 'A raw string got a delimiter, because cppfront misses R"( at the end of a line.',
        apply: (text) => respell(text, "code", delimitRawString),
    },
    {
        note: "A comment that began with /*/ got a space, because cppfront takes that for its end.",
        apply: (text) => respell(text, "comment", (it) => it.replace(/^\/\*\//, "/* /")),
    },
    {
        note: "A `{` that each #if branch opened now follows #endif, so that cppfront counts it once.",
        apply: moveBracesAfterEndif,
    },
];

/** `blocks` are the lines that are meant to be Cpp2. In a mixed file others are Cpp2 already. */
export function repair(text: string, blocks: LineRange[], wasMixed: boolean): Repaired {
    const notes: string[] = [];
    const attempt = ({ note, apply }: Repair): void => {
        const repaired = apply(text);
        if (repaired !== text && !notes.includes(note)) notes.push(note);
        text = repaired;
    };
    ALWAYS.forEach(attempt);
    const untried = [...IF_MISREAD];
    for (let pass = 0; ; pass++) {
        const misread = firstMisreadLine(text, blocks, wasMixed);
        if (!misread) return { text, notes };
        const isLabel = misread.isTakenForCpp2 && lexemeAt(text, misread.offset)?.kind === "code";
        if (isLabel && pass < MAX_PASSES) {
            attempt({
                note: "A line that began with `name :` got a `/**/`, because cppfront would take it for Cpp2.",
                apply: () => `${text.slice(0, misread.offset)}/**/ ${text.slice(misread.offset)}`,
            });
        } else if (untried.length > 0) {
            attempt(untried.shift()!);
        } else {
            return { text, notes, misreadLine: misread.line };
        }
    }
}

function firstMisreadLine(
    text: string,
    blocks: LineRange[],
    wasMixed: boolean,
): { line: number; offset: number; isTakenForCpp2: boolean } | undefined {
    const { lineKinds, lineStarts, diagnostics } = splitLines(text);
    const isMeant = new Uint8Array(lineKinds.length);
    for (const { first, last } of blocks) isMeant.fill(1, first - 1, last);
    const isComment = commentLines(text, lineStarts);
    for (const [index, kind] of lineKinds.entries()) {
        const isTakenForCpp2 = kind === "cpp2";
        if (isTakenForCpp2 === Boolean(isMeant[index]) || (isTakenForCpp2 && wasMixed)) continue;
        const indent = text.slice(lineStarts[index], lineStarts[index + 1]).search(/\S/);
        if (indent === -1 || isComment(index)) continue;
        return { line: index + 1, offset: lineStarts[index]! + indent, isTakenForCpp2 };
    }
    const error = diagnostics.find((diagnostic) => diagnostic.severity === "error");
    if (!error) return undefined;
    return { line: new LineMap(text).lineAt(error.start), offset: 0, isTakenForCpp2: false };
}

/** Lines with nothing but comments belong to either syntax. */
function commentLines(text: string, lineStarts: number[]): (index: number) => boolean {
    const hasCode = new Uint8Array(lineStarts.length);
    let line = 0;
    for (const { kind, start, end } of lexemes(text)) {
        if (kind === "comment") continue;
        while (lineStarts[line + 1]! <= start) line++;
        hasCode[line] = 1;
        while (lineStarts[line + 1]! < end) hasCode[++line] = 1;
    }
    return (index) => !hasCode[index];
}

function lexemeAt(text: string, offset: number): Lexeme | undefined {
    for (const found of lexemes(text)) {
        if (found.start >= offset) return found.start === offset ? found : undefined;
    }
    return undefined;
}

function respell(text: string, kind: Lexeme["kind"], change: (text: string) => string): string {
    let result = "";
    let copied = 0;
    for (const found of lexemes(text)) {
        const changed = found.kind === kind ? change(found.text) : found.text;
        if (changed === found.text) continue;
        result += text.slice(copied, found.start) + changed;
        copied = found.end;
    }
    return result + text.slice(copied);
}

function delimitRawString(literal: string): string {
    if (!/^\w*R"\(\r?\n/.test(literal)) return literal;
    let delimiter = "x";
    while (literal.includes(`)${delimiter}"`)) delimiter += "x";
    return `${literal.replace('R"(', `R"${delimiter}(`).slice(0, -1)}${delimiter}"`;
}

/** cppfront allows for one `{` in each of two branches, but not of three. */
function moveBracesAfterEndif(text: string): string {
    const branch = String.raw`.*\r?\n(?:(?![ \t]*#).*\r?\n)*?(?![ \t]*#)[^/\r\n]*\{[ \t]*\r?\n`;
    const directive = (name: string): string => String.raw`[ \t]*#[ \t]*${name}`;
    const group = new RegExp(
        `^(${directive("if")}${branch}(?:${directive("elif")}${branch})+${directive("else")}${branch})` +
            String.raw`(${directive("endif")}.*\r?\n)(?![ \t]*#)`,
        "gm",
    );
    return text.replace(group, (_, branches: string, endif: string) => {
        const ending = /[ \t]*\{[ \t]*(?=\r?\n(?:[ \t]*#|$))/g;
        return `${branches.replace(ending, "")}${endif}{`;
    });
}
