/** clang-format, compiled to WebAssembly. It is loaded on first use. */
import { readFileSync } from "node:fs";
import type { Instance, Result } from "@wasm-fmt/clang-format/clang-format.js";
import { InputError } from "../../text/diagnostics.js";
import { hasRawBytes } from "../../text/encoding.js";
import type { LineRange } from "../ranges.js";

/** The text of a `.clang-format`, with inheritance resolved. `path` names it in errors. */
export interface ClangStyle {
    text: string;
    path?: string;
}

let instance: Promise<Instance> | undefined;
let complaints: string[] = [];

async function load(): Promise<Instance> {
    const { createModule } = await import("@wasm-fmt/clang-format/clang-format.js");
    const { createRequire } = await import("node:module");
    const binary = createRequire(import.meta.url).resolve("@wasm-fmt/clang-format/wasm");
    return createModule({ wasm: readFileSync(binary), printErr: (line) => complaints.push(line) });
}

/** `lines` must be in order and apart. */
export async function clangFormat(
    code: string,
    fileName: string,
    style: ClangStyle,
    lines?: readonly LineRange[],
): Promise<string> {
    const loading = (instance ??= load());
    const { ClangFormat, ResultStatus } = await loading;
    // Another file crashed this instance while we waited.
    if (instance !== loading) return clangFormat(code, fileName, style, lines);
    const { disguise, reveal } = rawByteDisguise(code);
    let text = disguise(code);
    const apply = ({ status, content }: Result): void => {
        if (status === ResultStatus.Error) throw styleError(style.path ?? fileName, content);
        if (status === ResultStatus.Success) text = content;
    };
    // To clang-format these are unknown kinds of file.
    const name = fileName.replace(/\.(cpp|h)2$/i, ".$1");
    complaints = [];
    try {
        const formatter = new ClangFormat();
        formatter.with_style(style.text);
        try {
            if (!lines) apply(formatter.format(text, name));
            // It takes one range a call. Going upwards keeps the other line numbers true.
            for (const [first, last] of lines?.toReversed() ?? []) {
                apply(formatter.format_line(text, name, first, last));
            }
        } finally {
            formatter.delete();
        }
    } catch (error) {
        if (error instanceof InputError) throw error;
        instance = undefined;
        throw new InputError(fileName, "its C++ nests too deeply for clang-format");
    }
    return reveal(text);
}

function styleError(path: string, summary: string): InputError {
    const cause = complaints.find((line) => line.includes("error: "))?.replace(/.*error: /, "");
    const line = complaints[1] ? ` in '${complaints[1].trim().slice(0, 60)}'` : "";
    if (cause) return new InputError(path, cause + line);
    return new InputError(path, /Unsuitable/.test(summary) ? "it has no section for C++" : summary);
}

type Recode = (text: string) => string;

/**
 * Only Unicode reaches clang-format intact, so each byte of a legacy code page goes in as a letter
 * that the text does not use. Both are one column wide.
 */
function rawByteDisguise(code: string): { disguise: Recode; reveal: Recode } {
    if (!hasRawBytes(code)) return { disguise: (text) => text, reveal: (text) => text };
    const block = (first: number): RegExp =>
        new RegExp(`[\\u{${first.toString(16)}}-\\u{${(first + 127).toString(16)}}]`, "gu");
    const shift = (from: number, to: number): Recode => {
        const moved = (unit: string): string => String.fromCharCode(unit.charCodeAt(0) - from + to);
        return (text) => text.replace(block(from), moved);
    };
    // Blocks of 128 letters: Canadian syllabics, Latin and Cyrillic.
    const free = [0x1480, 0x1500, 0x1580, 0x100, 0x400].find((first) => !block(first).test(code));
    if (!free) throw new Error("the text mixes too many scripts with bytes that are not UTF-8");
    return { disguise: shift(0xdc80, free), reveal: shift(free, 0xdc80) };
}
