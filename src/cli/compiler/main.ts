import { fileError } from "../../system/errors.js";
import { packageVersion } from "../../system/version.js";
import { runtimeIncludeDir } from "../../text/package-root.js";
import { reportError, UsageError } from "../support/main.js";
import { writeOut } from "../support/terminal.js";
import { compileFile } from "./compile-file.js";
import { type CommandLine, helpText, parseCommandLine } from "./flags.js";

export async function main(args: string[]): Promise<number> {
    const { files, flags } = parseCommandLine(args);
    const answer = immediateAnswer(flags);
    if (answer !== undefined) {
        writeOut(answer);
        return 0;
    }
    if (files.length === 0) throw new UsageError("no input files");
    const output = flags.get("output")?.at(-1) ?? "stdout";
    if (files.length > 1 && output !== "stdout") {
        throw new UsageError("-output names one file, but there are several inputs");
    }
    for (const folder of flags.get("cwd") ?? []) changeFolder(folder);

    const modules = flags.get("metafunctions");
    const metafunctions =
        modules && (await (await import("../../compile/meta/load.js")).loadMetafunctions(modules));
    const handle = flags.has("expand")
        ? (await import("./expand-file.js")).expandFile
        : compileFile;

    let status = 0;
    for (const file of files) {
        try {
            if (!(await handle(file, flags, metafunctions))) status = 1;
        } catch (error) {
            reportError("cpp2c", error, file);
            status = 1;
        }
    }
    return status;
}

function immediateAnswer(flags: CommandLine["flags"]): string | undefined {
    if (flags.has("help")) return helpText();
    if (flags.has("version")) return `cpp2c ${packageVersion()}\n`;
    return flags.has("include-dir") ? `${runtimeIncludeDir()}\n` : undefined;
}

function changeFolder(folder: string): void {
    try {
        process.chdir(folder);
    } catch (error) {
        throw fileError(folder, error);
    }
}
