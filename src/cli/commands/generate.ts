import type { Command } from "commander";
import { loadMetafunctions } from "../../compile/meta/load.js";
import { generate, type GenerateResult } from "../../generate/index.js";
import { displayPath, toPosix } from "../../system/paths.js";
import { runtimeIncludeDir } from "../../text/package-root.js";
import { plural } from "../../text/plural.js";
import { renderDiagnostics } from "../../text/render.js";
import { addExamples, repeated } from "../support/command.js";
import { reportError } from "../support/main.js";
import { useColor, writeErr, writeOut } from "../support/terminal.js";

interface Flags {
    cppfront?: string;
    metafunctions?: string[];
    outDir?: string;
    root?: string;
    check?: boolean;
    list?: boolean;
    quiet?: boolean;
}

export function define(command: Command): void {
    command
        .argument("[paths...]", "folders to search for Cpp2 files, or the files themselves", ["."])
        .option("--cppfront <path>", "lower with stock cppfront instead of the built-in compiler")
        .option(
            "--metafunctions <file>",
            "a module with your own metafunctions (repeatable)",
            repeated(String),
        )
        .option(
            "--out-dir <folder>",
            "write there, laid out like the root, instead of beside the sources",
        )
        .option("--root <folder>", "the folder that --out-dir mirrors (default: the current one)")
        .option("--check", "write nothing; exit 1 if a generated file is missing or out of date")
        .option(
            "--list",
            "write nothing; print each Cpp2 file, a tab, and a file that it generates",
        )
        .option("-q, --quiet", "print only errors")
        .action(async (paths: string[], flags: Flags) => {
            process.exitCode = await run(paths, flags);
        });
    addExamples(command, [
        ["cpp2 generate .", "Restore the C++ files that the build expects"],
        ["cpp2 generate . --cppfront /usr/local/bin/cppfront", "The same with stock cppfront"],
        ["cpp2 generate . --check", "Fail in CI when committed output is out of date"],
    ]);
}

async function run(paths: string[], flags: Flags): Promise<number> {
    const { cppfront, outDir, root } = flags;
    const mode = flags.list ? "list" : flags.check ? "check" : "write";
    const metafunctions = flags.metafunctions && (await loadMetafunctions(flags.metafunctions));
    const result = await generate({ paths, cppfront, outDir, root, mode, metafunctions });
    for (const { source, diagnostics } of result.diagnostics) {
        const shown = diagnostics.filter((it) => !flags.quiet || it.severity === "error");
        const file = { path: displayPath(source.path), text: source.text };
        if (shown.length > 0)
            writeErr(renderDiagnostics(shown, file, { color: useColor("stderr") }));
    }
    for (const error of result.errors) reportError("cpp2", error);
    for (const { source, path, state } of result.outputs) {
        if (state === "listed") writeOut(`${toPosix(source)}\t${toPosix(path)}\n`);
        if (state === "outdated") writeOut(`${displayPath(path)}\n`);
    }
    if (!flags.quiet && mode !== "list") writeErr(summary(result, flags));
    const failed = result.diagnostics.some((file) =>
        file.diagnostics.some((it) => it.severity === "error"),
    );
    if (failed || result.errors.length > 0) return 2;
    return result.outputs.some((output) => output.state === "outdated") ? 1 : 0;
}

function summary({ outputs }: GenerateResult, { check, cppfront }: Flags): string {
    const changed = outputs.filter((output) => output.state !== "unchanged").length;
    const counts = `${plural(changed, "file")} ${check ? "out of date" : "written"}, ${outputs.length - changed} up to date.\n`;
    if (check || changed === 0) return counts;
    const folder = cppfront === undefined ? runtimeIncludeDir() : "cppfront's include folder";
    return `${counts}Build with C++20, and with this on the include path: ${folder}\n`;
}
