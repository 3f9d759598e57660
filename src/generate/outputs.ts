/** The C++ files that one Cpp2 file stands for, from either compiler's lowering. */
import { dirname, relative } from "node:path";
import { toPosix } from "../system/paths.js";
import { fileKind } from "../text/file-kinds.js";
import { readDefinitions, type Piece } from "./definitions.js";
import { countLines, lexemes } from "./lexemes.js";
import { generatedBanner, outputsOf } from "./markers.js";

export interface GeneratedFile {
    path: string;
    text: string;
}

/**
 * Lowers Cpp2 as a source file, with `#line` directives. Lines are those of the Cpp2 file, and so
 * are offsets once `shift` is added.
 */
export type Lower = (text: string, shift: number) => string | Promise<string>;

export interface OutputOptions {
    /** How `#line` directives name the Cpp2 file. */
    displayName: string;
}

/** Both compilers put every body and global definition after the last line of C++. */
const END_OF_DECLARATIONS = "#pragma cpp2 definitions";
const LINE_DIRECTIVE = /^#line (\d+) ".*"\r?$/gm;

export async function generateOutputs(
    path: string,
    text: string,
    lower: Lower,
    { displayName }: OutputOptions,
): Promise<GeneratedFile[]> {
    const { main, implementation } = outputsOf(path, text);
    const banner = generatedBanner(path);
    const directive = (line: number | string): string =>
        `#line ${line} ${JSON.stringify(displayName)}`;
    const lowerPart = async (part: string, shift = 0): Promise<string> =>
        (await lower(part, shift)).replace(LINE_DIRECTIVE, (_, line: string) => directive(line));
    if (fileKind(path) !== "cpp2-header")
        return [{ path: main, text: banner + (await lowerPart(text)) }];

    // The two halves are lowered apart, so that nothing private is declared in the header.
    const front = text.slice(0, implementation?.start);
    const [declarations, definitions] = await lowerHalves(front, (part) => lowerPart(part));
    const { shared, single } = divide(definitions, implementation === undefined, directive);
    const header = { path: main, text: `${banner}#pragma once\n${declarations}${shared}` };
    if (!implementation) return [header];

    const rest = text.slice(implementation.end);
    const spelling = toPosix(relative(dirname(implementation.path), main));
    const include = includesItself(rest, spelling) ? "" : `#include "${spelling}"`;
    const lead = "\n".repeat(countLines(front)) + include;
    const shift = implementation.end - lead.length;
    const [own, bodies] = await lowerHalves(lead + rest, (part) => lowerPart(part, shift));
    const source =
        banner +
        own.replace(/\n{3,}(?=#include|$)/, keepLineNumbers(directive, own)) +
        single +
        bodies;
    return [header, { path: implementation.path, text: source }];
}

function keepLineNumbers(
    directive: (line: number) => string,
    text: string,
): (blank: string, at: number) => string {
    return (blank, at) => `\n${directive(lineAfter(text.slice(0, at + blank.length), 1))}\n`;
}

async function lowerHalves(
    text: string,
    lower: (text: string) => Promise<string>,
): Promise<[string, string]> {
    const lowered = await lower(
        `${text}${text.endsWith("\n") ? "" : "\n"}${END_OF_DECLARATIONS}\n`,
    );
    const at = lowered.lastIndexOf(END_OF_DECLARATIONS);
    return [lowered.slice(0, at), lowered.slice(at + END_OF_DECLARATIONS.length)];
}

/** A source file that needs something before its header names the header itself. */
function includesItself(text: string, header: string): boolean {
    const name = header.slice(header.lastIndexOf("/") + 1);
    const words = [...lexemes(text)].filter((found) => found.kind === "directive");
    return words.some((word, at) => {
        if (word.text !== "include" || words[at - 1]?.text !== "#") return false;
        const named = /^\s*["<]([^">\n]*)/.exec(text.slice(word.end, word.end + 512))?.[1] ?? "";
        return named === name || (named.endsWith(`/${name}`) && !SYSTEM_FOLDERS.test(named));
    });
}

const SYSTEM_FOLDERS = /^(?:sys|linux|net|netinet|arpa)\//;

/** The source line that follows `text`, which began at line `first`. */
function lineAfter(text: string, first: number): number {
    const last = [...text.matchAll(LINE_DIRECTIVE)].at(-1);
    return last
        ? Number(last[1]) + countLines(text.slice(last.index)) - 1
        : first + countLines(text);
}

/** Without a source file to go to, what may exist only once becomes `inline`. */
function divide(
    definitions: string,
    isHeaderOnly: boolean,
    directive: (line: number) => string,
): { shared: string; single: string } {
    const pieces = readDefinitions(definitions);
    const result = { shared: "", single: "" };
    if (isHeaderOnly) return { ...result, shared: `${pieces.map(forHeader).join("")}\n` };
    let line = 1;
    let previous: string | undefined;
    for (const piece of pieces) {
        const { kind, text } = piece;
        for (const side of kind === "scope" ? (["shared", "single"] as const) : [kind]) {
            const isContinued = previous === side || previous === "scope";
            result[side] +=
                (isContinued ? "" : `\n${directive(line)}\n`) +
                (side === "shared" ? forHeader(piece) : text);
        }
        previous = kind;
        line = lineAfter(text, line);
    }
    return { shared: `${result.shared}\n`, single: `${result.single}\n` };
}

function forHeader({ text, inlineAt }: Piece): string {
    return inlineAt === undefined
        ? text
        : `${text.slice(0, inlineAt)}inline ${text.slice(inlineAt)}`;
}
