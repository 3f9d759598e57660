import { InputError } from "../text/diagnostics.js";
import { CPP_EXTENSIONS, CPP2_EXTENSIONS, extensionOf } from "../text/file-kinds.js";
import type { ClangStyle } from "./cpp/clang-format.js";
import type { CppJob } from "./cpp/format-cpp.js";
import { formatCppSections } from "./cpp/sections.js";
import { formatSections, parseOrThrow } from "./cpp2-file.js";
import type { LineRange } from "./ranges.js";
import { rangesIn, spansOf } from "./ranges.js";
import { settled } from "./settle.js";
import type { Style } from "./style.js";
import { checkStyle, resolveStyle } from "./style.js";

export type { ClangStyle } from "./cpp/clang-format.js";
export { FormatError } from "./errors.js";
export type { LineRange } from "./ranges.js";
export type { Style } from "./style.js";

export interface FormatOptions {
    /** Names the text in errors. Unless its extension is that of plain C++, the text may hold Cpp2. */
    fileName?: string;
    style?: Partial<Style>;
    /** The style of the C++ parts. Without it they follow `style`. */
    clangStyle?: ClangStyle;
    /** Formats only the statements on these lines. */
    lines?: readonly LineRange[];
}

const PLAIN_EXTENSIONS = [...CPP_EXTENSIONS, ".cppm", ".ixx", ".inl", ".ipp", ".tpp", ".tcc"];

/** The files that a search of a folder finds. */
export const FORMATTED_EXTENSIONS = [...CPP2_EXTENSIONS, ...PLAIN_EXTENSIONS];

/** C and CUDA are formatted too, but only when they are named. */
export function isPlainCpp(fileName: string): boolean {
    return [...PLAIN_EXTENSIONS, ".c", ".cu", ".cuh", ".inc"].includes(extensionOf(fileName));
}

/** Formats the Cpp2 sections and leaves C++ as it is. Throws a `FormatError` on a syntax error. */
export function formatCpp2(text: string, style?: Partial<Style>): string {
    const job = { fileName: "<input>", style: checkStyle(resolveStyle(style)) };
    return formatSections(parseOrThrow(text, job.fileName), job);
}

/**
 * Formats a whole file, pure, mixed or plain C++, without reading any settings from disk. Throws a
 * `FormatError` on a syntax error, and rather than return text that it cannot vouch for.
 */
export async function format(text: string, options: FormatOptions = {}): Promise<string> {
    if (text.startsWith("\ufeff")) return `\ufeff${await format(text.slice(1), options)}`;
    const { fileName = "<input>", clangStyle } = options;
    const job = { fileName, style: checkStyle(resolveStyle(options.style)), clangStyle };
    const lines = options.lines && rangesIn(text, options.lines);
    if (text === "" || lines?.length === 0) return text;
    if (text.includes("\r") && !text.includes("\n")) {
        throw new InputError(fileName, "its lines end in a lone CR; save it with LF or CRLF");
    }
    if (isPlainCpp(fileName)) {
        return (await import("./cpp/format-cpp.js")).formatCpp(text, job, lines);
    }
    const { formatted, cppChanged } = await formatMixed(text, job, lines);
    // A comment that a project's style rewraps can end up in the Cpp2 section below it.
    if (lines || !clangStyle || !cppChanged) return formatted;
    return settled(formatted, async (source) => (await formatMixed(source, job)).formatted);
}

async function formatMixed(
    text: string,
    job: CppJob,
    lines?: readonly LineRange[],
): Promise<{ formatted: string; cppChanged: boolean }> {
    const file = parseOrThrow(text, job.fileName);
    const selected = lines && spansOf(text, lines);
    const cppSections = await formatCppSections(file, job, selected);
    const formatted = formatSections(file, { ...job, selected }, cppSections);
    return { formatted, cppChanged: cppSections.size > 0 };
}
