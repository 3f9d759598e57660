/** Cpp2 to C++. */
import type * as ast from "../syntax/ast.js";
import { parse } from "../syntax/parser.js";
import type { Diagnostic } from "../text/diagnostics.js";
import { LineMap } from "../text/line-map.js";
import { analyze } from "./analysis/index.js";
import { Cpp1Lines } from "./emit/cpp1-lines.js";
import { assemble } from "./emit/file.js";
import { Context } from "./lower/context.js";
import { members } from "./lower/declarations.js";
import { applyMetafunctions, type Expansion } from "./meta/index.js";
import type { CompileOptions } from "./options.js";
import { Report } from "./report.js";

export { type LastUse, type LastUseOptions, lastUses } from "./analysis/index.js";
export { BANNERS } from "./emit/file.js";
export type { CompileOptions, SafetyChecks } from "./options.js";

export interface CompileResult {
    /** Unset if there is an error. */
    cpp?: string;
    /** The definitions of a header compiled with `pure`. */
    hpp?: string;
    /** In source order. */
    diagnostics: Diagnostic[];
    /** What `@print` and other metafunctions wrote. */
    printed: string;
}

export function compile(text: string, options: CompileOptions = {}): CompileResult {
    const { file, diagnostics } = parse(text);
    if (diagnostics.some(({ severity }) => severity === "error")) {
        return { diagnostics, printed: "" };
    }
    const expansion = applyMetafunctions(file, { metafunctions: options.metafunctions });
    const report = new Report(expansion.relocate);
    for (const diagnostic of [...diagnostics, ...expansion.diagnostics]) report.add(diagnostic);
    const output = report.hasErrors ? undefined : lower(file, expansion, options, report);
    return { ...output, diagnostics: report.diagnostics, printed: expansion.printed };
}

/** The file that cppfront writes for `fileName` when it is given no other. */
export function outputNameFor(fileName: string): string {
    return fileName.replace(/^.*[/\\]/, "").replace(/2$/, "");
}

function lower(
    file: ast.SourceFile,
    { origin, traits, text }: Expansion,
    options: CompileOptions,
    report: Report,
): Pick<CompileResult, "cpp" | "hpp"> | undefined {
    const { fileName = "input.cpp2", outputName = outputNameFor(fileName), checks } = options;
    const lines = new LineMap(file.text);
    const cpp1 = new Cpp1Lines(file, lines, report);
    if (options.pure) cpp1.checkPure(report);

    const cpp2 = file.sections.filter((section) => section.kind === "Cpp2Section");
    const roots = cpp2.flatMap((section) => section.declarations);
    const enabled = {
        comparisons: checks?.comparisons ?? true,
        division: checks?.division ?? true,
        nullPointers: checks?.nullPointers ?? true,
        subscripts: checks?.subscripts ?? true,
    };
    const cx = new Context(text, report, enabled, analyze(file, roots, report), traits);
    const sections = new Map(cpp2.map((each) => [each, members(each.declarations, "file", cx)]));
    if (report.hasErrors) return undefined;

    const source = {
        text: file.text,
        lines,
        origin,
        fileName: options.clean ? undefined : fileName,
    };
    const bodies = cx.bodies.filter(({ start }) => start < file.text.length);
    return assemble({ file, source, cpp1, sections, bodies }, { ...options, outputName }, report);
}
