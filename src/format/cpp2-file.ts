/** Formats the Cpp2 sections of a file and joins them with its C++ sections. */
import type { Cpp2Section, SourceFile, Span } from "../syntax/ast.js";
import { parse } from "../syntax/parser.js";
import { FormatError, refusal } from "./errors.js";
import { layOut } from "./layout.js";
import { disabledRegions } from "./regions.js";
import { findCpp2Change } from "./safety.js";
import type { Style } from "./style.js";
import { TokenMismatch } from "./tokens/source-stream.js";

export interface FileJob {
    fileName: string;
    style: Style;
    /** Whole lines; when set, nothing else is formatted. */
    selected?: readonly Span[];
}

export function parseOrThrow(text: string, fileName: string): SourceFile {
    const { file, diagnostics } = parse(text);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new FormatError(fileName, text, errors);
    return file;
}

/** `cppSections` holds the new text of each C++ section that is to change, by its index. */
export function formatSections(
    file: SourceFile,
    job: FileJob,
    cppSections?: ReadonlyMap<number, string>,
): string {
    const { text } = file;
    const disabled = disabledRegions(text);
    const pieces = file.sections.map((section, index) =>
        section.kind === "Cpp2Section"
            ? formatSection(text, section, job, disabled)
            : (cppSections?.get(index) ?? text.slice(section.start, section.end)),
    );
    const formatted = pieces.join("");
    const change = formatted === text ? undefined : findCpp2Change(file, formatted);
    if (change) throw new FormatError(job.fileName, text, [change]);
    return formatted;
}

function formatSection(
    text: string,
    section: Cpp2Section,
    { fileName, style, selected }: FileJob,
    disabled: readonly Span[],
): string {
    const followsBlankLine = /^[ \t\r]*\n/.test(text.slice(section.start, section.end));
    const opening = followsBlankLine && section.start > 0 ? "\n" : "";
    const layout = { style, opening, ending: "\n", disabled, selected };
    try {
        return layOut(section.declarations, text, section, layout);
    } catch (error) {
        if (!(error instanceof TokenMismatch)) throw error;
        throw new FormatError(fileName, text, [refusal(error.message, error.offset)]);
    }
}
