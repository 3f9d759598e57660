import { resolve } from "node:path";
import { compile, type CompileOptions, outputNameFor } from "../../compile/index.js";
import { parse } from "../../syntax/parser.js";
import { splitLines } from "../../syntax/splitter.js";
import { readSource, readStandardInput, type SourceText } from "../../system/read.js";
import { tuneForInput } from "../../system/tuning.js";
import { packageVersion } from "../../system/version.js";
import { followLinks, writeFileAtomic } from "../../system/write.js";
import { type Diagnostic, InputError } from "../../text/diagnostics.js";
import { assertNoLoneCarriageReturn, encode } from "../../text/encoding.js";
import { CPP2_EXTENSIONS, extensionOf } from "../../text/file-kinds.js";
import { plural } from "../../text/plural.js";
import { renderDiagnostics } from "../../text/render.js";
import { useColor, writeErr, writeOut } from "../support/terminal.js";
import type { CommandLine } from "./flags.js";

type Flags = CommandLine["flags"];

export function readInput(file: string): SourceText {
    if (file !== "stdin" && !CPP2_EXTENSIONS.includes(extensionOf(file)))
        throw new InputError(file, "the name of a Cpp2 file must end in .cpp2 or .h2");
    const source = file === "stdin" ? readStandardInput(file) : readSource(file);
    // Such a file would be one long line, and usually one comment.
    if (!source.text.includes("\n")) assertNoLoneCarriageReturn(source);
    // Of the C++ compilers only Microsoft's reads UTF-16, and all of them read UTF-8 with a BOM.
    const isWide = source.encoding.charset !== "utf-8";
    return isWide ? { ...source, encoding: { charset: "utf-8", bom: true } } : source;
}

export function showDiagnostics(diagnostics: Diagnostic[], source: SourceText): void {
    if (diagnostics.length === 0) return;
    writeErr(renderDiagnostics(diagnostics, source, { color: useColor("stderr") }));
}

/** False if the source has errors, in which case nothing is written. */
export async function compileFile(
    file: string,
    flags: Flags,
    metafunctions: CompileOptions["metafunctions"],
): Promise<boolean> {
    const started = process.uptime();
    const source = readInput(file);
    await tuneForInput(source.bytes.length);
    const output =
        flags.get("output")?.at(-1) ?? (file === "stdin" ? "stdout" : outputNameFor(file));
    const result = compile(source.text, { ...optionsFrom(flags, file, output), metafunctions });
    if (result.printed) (output === "stdout" ? writeErr : writeOut)(result.printed);
    showDiagnostics(result.diagnostics, source);
    if (flags.has("debug")) {
        save(
            `${outputNameFor(file)}2-parse`,
            JSON.stringify(parse(source.text).file.sections),
            source,
        );
    }
    if (result.cpp === undefined) return false;

    if (output === "stdout") {
        writeOut(encode(result.cpp + (result.hpp ?? ""), source.encoding));
        return true;
    }
    save(output, result.cpp, source);
    if (result.hpp !== undefined) save(`${output}pp`, result.hpp, source);
    if (!flags.has("quiet")) {
        const details = flags.has("verbose")
            ? statistics(source.text, process.uptime() - started)
            : "";
        writeErr(`${file}... ok${details}\n`);
    }
    return true;
}

function optionsFrom(flags: Flags, file: string, outputName: string): CompileOptions {
    return {
        fileName: flags.has("line-paths") && file !== "stdin" ? resolve(file) : file,
        outputName,
        pure: flags.has("pure-cpp2"),
        includeStd: flags.has("import-std") || flags.has("include-std"),
        clean: flags.has("clean-cpp1"),
        checks: {
            comparisons: !flags.has("no-comparison-checks"),
            division: !flags.has("no-div-zero-checks"),
            nullPointers: !flags.has("no-null-checks"),
            subscripts: !flags.has("no-subscript-checks"),
        },
        noExceptions: flags.has("fno-exceptions"),
        noRtti: flags.has("fno-rtti"),
        generatedBy: flags.has("emit-cppfront-info") ? `cpp2c ${packageVersion()}` : undefined,
    };
}

/** Always writes, so that `make` sees the output as newer than its source. */
export function save(path: string, text: string, source: SourceText): void {
    if (followLinks(path) === followLinks(source.path)) {
        throw new InputError(path, "the output would overwrite the source");
    }
    writeFileAtomic(path, encode(text, source.encoding), { durable: false });
}

function statistics(text: string, seconds: number): string {
    const { lineKinds } = splitLines(text, { lenient: true });
    const cpp2 = lineKinds.filter((kind) => kind === "cpp2").length;
    return ` (${plural(lineKinds.length, "line")}, ${cpp2} in Cpp2; ${Math.round(seconds * 1000)} ms)`;
}
