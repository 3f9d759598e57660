/** Formats the C++ sections of a mixed file. */
import type { SourceFile, Span } from "../../syntax/ast.js";
import { splitLines } from "../../syntax/splitter.js";
import { detectLineEnd } from "../../text/encoding.js";
import { LineMap } from "../../text/line-map.js";
import type { LineRange } from "../ranges.js";
import { mergeRanges } from "../ranges.js";
import { disabledRegions } from "../regions.js";
import type { CppJob } from "./format-cpp.js";

/** A directive stands in for each Cpp2 section: it joins no declaration, and ends an include block. */
const MARK = "cpp2fmt_section";
const STAND_IN = new RegExp(`^[ \\t]*#[ \\t]*pragma ${MARK}\\r?\\n(?:.*: ${MARK}\\r?\\n)?`, "m");

const BLANK_OR_COMMENT = /^(\/\/(.*[^\s\\])?)?\s*$/;
/** The lines of a file's preamble, as the default style writes them. */
const TIDY_LINE = new RegExp(
    `^(${[
        '#include (<[^\\s>]+>|"[^\\s"]+")',
        "#(pragma (once|cpp2 implementation)|(ifn?def|define) \\w+|else|endif)",
        "(import|using|using namespace) [\\w.:]+;",
    ].join("|")})\\r?$`,
);

/** The new text of the C++ sections, by their index. */
export async function formatCppSections(
    file: SourceFile,
    job: CppJob,
    selected?: readonly Span[],
): Promise<Map<number, string>> {
    const { text, sections } = file;
    const indices = [...sections.keys()].filter((at) => sections[at]!.kind === "Cpp1Section");
    const sources = indices.map((at) => text.slice(sections[at]!.start, sections[at]!.end));
    const disabled = disabledRegions(text);
    const needsNoClang = (line: string): boolean =>
        BLANK_OR_COMMENT.test(line) ||
        (!job.clangStyle && line.length <= job.style.lineWidth && TIDY_LINE.test(line));
    const isPlain = !selected && disabled.length === 0;
    const pieces =
        isPlain && sources.every((source) => source.split("\n").every(needsNoClang))
            ? indices.map((at, nth) => tidyLines(sources[nth]!, at === 0, detectLineEnd(text)))
            : await throughClang(file, job, disabled, selected).then((all) =>
                  indices.map((at) => all[at]!),
              );
    const formatted = new Map<number, string>();
    indices.forEach((at, nth) => {
        // A line such as `name :` at the outermost level would be taken for Cpp2.
        const staysCpp = (): boolean => !splitLines(pieces[nth]!).lineKinds.includes("cpp2");
        if (pieces[nth] !== sources[nth] && staysCpp()) formatted.set(at, pieces[nth]!);
    });
    return formatted;
}

/** Most Cpp2 files hold no more C++ than this, and so never load clang-format. */
function tidyLines(source: string, startsFile: boolean, lineEnd: string): string {
    const tidy = source
        .replace(/(?<![ \t])[ \t]+$/gm, "")
        .replace(/((?:^|\n)\r?\n)(?:\r?\n)+/g, "$1");
    const body = (startsFile ? tidy.replace(/^\s+/, "") : tidy).replace(/(?<=^|\n)(\r?\n)+$/, "");
    return body === "" || body.endsWith("\n") ? body : body + lineEnd;
}

/** One piece for each section; those of Cpp2 sections are empty. */
async function throughClang(
    { text, sections }: SourceFile,
    job: CppJob,
    disabled: readonly Span[],
    selected?: readonly Span[],
): Promise<string[]> {
    const lineEnd = detectLineEnd(text);
    const isOff = (offset: number): boolean =>
        disabled.some(({ start, end }) => start < offset && offset < end);
    let code = "";
    const spans: Span[] = [];
    for (const { kind, start, end } of sections) {
        if (kind === "Cpp2Section") {
            code += `#pragma ${MARK}${lineEnd}`;
            const state = isOff(end) ? "off" : "on";
            if (isOff(start) !== isOff(end)) code += `// clang-format ${state}: ${MARK}${lineEnd}`;
            continue;
        }
        const shift = code.length - start;
        for (const range of selected ?? []) {
            const [from, to] = [Math.max(range.start, start), Math.min(range.end, end)];
            if (from < to) spans.push({ start: from + shift, end: to + shift });
        }
        code += text.slice(start, end);
    }

    const originals = sections.map(({ start, end }) => text.slice(start, end));
    if (selected && spans.length === 0) return originals;
    const map = new LineMap(code);
    const lines = spans.map(({ start, end }): LineRange => [
        map.lineAt(start),
        map.lineAt(end - 1),
    ]);
    const { formatCpp } = await import("./format-cpp.js");
    const between = (await formatCpp(code, job, selected && mergeRanges(lines))).split(STAND_IN);
    const standIns = sections.filter(({ kind }) => kind === "Cpp2Section").length;
    if (between.length !== standIns + 1) return originals;

    let passed = 0;
    return sections.map(({ kind }, at) => {
        if (kind === "Cpp1Section") {
            // Blank lines before Cpp2 belong to it.
            const isLast = at === sections.length - 1;
            return isLast ? between[passed]! : between[passed]!.replace(/(?<=\n)\s+$/, "");
        }
        passed++;
        return "";
    });
}
