/** The preview, `--write`, `--check` and reports that `migrate` and `codemod` share. */
import { InvalidArgumentError, Option, type Command } from "commander";
import type { MigrationResult } from "../../migrate/types.js";
import { buildReport, patchEntries, type ReportOptions } from "../../report/build.js";
import {
    formatOfFile,
    OUTPUT_FORMATS,
    REPORT_EXTENSIONS,
    type OutputFormat,
} from "../../report/output-formats.js";
import { summaryText } from "../../report/summary.js";
import { onAbort } from "../../system/cleanup.js";
import { displayPath } from "../../system/paths.js";
import { applyChanges } from "../../system/transaction.js";
import { writeFileAtomic } from "../../system/write.js";
import { InputError } from "../../text/diagnostics.js";
import { oneOf, repeated } from "./command.js";
import { reportError } from "./main.js";
import { isTerminal, useColor, writeErr, writeOut } from "./terminal.js";

export interface DeliveryFlags {
    write?: boolean;
    check?: boolean;
    format?: OutputFormat;
    report?: string[];
    verbose?: boolean;
    quiet?: boolean;
}

export function addDeliveryOptions(command: Command): Command {
    return command
        .optionsGroup("Output:")
        .option("-w, --write", "apply the changes, all or none, instead of printing a patch")
        .addOption(
            new Option("--check", "write nothing; exit 1 if anything would change").conflicts(
                "write",
            ),
        )
        .option(
            "--format <format>",
            `what to print: ${OUTPUT_FORMATS.join(", ")}`,
            oneOf(OUTPUT_FORMATS),
        )
        .option(
            "--report <file>",
            "also save a report, in the format of the file's extension (repeatable)",
            repeated(reportFile),
        )
        .option("-v, --verbose", "list every place in the summary, guards included")
        .addOption(
            new Option("-q, --quiet", "print no progress and no summary").conflicts("verbose"),
        )
        .optionsGroup("Options:");
}

/** Writes or prints a result, sums it up, and returns the exit code. `command` titles the reports. */
export async function deliver(
    result: MigrationResult,
    flags: DeliveryFlags,
    command: string,
): Promise<number> {
    const options = { command, written: flags.write ?? false };
    // Rendered first: a fault here must not follow a write, and patches read the originals' modes.
    const output = await outputOf(result, flags, options);
    const reports = [];
    for (const path of flags.report ?? []) {
        reports.push({ path, bytes: await render(result, formatOfFile(path)!, options) });
    }
    if (flags.write) await write(result);
    writeOut(output);
    if (!flags.quiet && result.files.length > 0) writeErr(summaryOf(result, flags, options));
    for (const { file, message } of result.errors) {
        reportError("cpp2", new InputError(displayPath(file), message));
    }
    for (const { path, bytes } of reports) writeFileAtomic(path, bytes);
    if (result.errors.length > 0) return 2;
    return flags.check && result.changes.length > 0 ? 1 : 0;
}

async function outputOf(
    result: MigrationResult,
    flags: DeliveryFlags,
    options: ReportOptions,
): Promise<string | Buffer> {
    const format = flags.format ?? (flags.write || flags.check ? undefined : "patch");
    if (format === undefined) return "";
    if (format === "patch" && (isTerminal("stdout") || useColor("stdout"))) {
        const { displayPatch } = await import("../../report/patch.js");
        return displayPatch(patchEntries(result), useColor("stdout"));
    }
    return render(result, format, options);
}

async function render(
    result: MigrationResult,
    format: OutputFormat,
    options: ReportOptions,
): Promise<Buffer> {
    const { renderResult } = await import("../../report/index.js");
    return renderResult(result, format, options);
}

async function write(result: MigrationResult): Promise<void> {
    const release = onAbort(() =>
        writeErr("cpp2: interrupted during --write, which ran to its end first\n"),
    );
    try {
        await applyChanges(result);
    } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(error.file, `${error.reason}. Nothing was written.`);
    } finally {
        release();
    }
}

function summaryOf(result: MigrationResult, flags: DeliveryFlags, options: ReportOptions): string {
    const summary = summaryText(buildReport(result, { ...options, base: "." }), {
        color: useColor("stderr"),
        verbose: flags.verbose,
        listConvertible: flags.check,
    });
    const isPending = !flags.write && result.changes.length > 0;
    return isPending ? `${summary}Nothing was written; --write applies the changes.\n` : summary;
}

function reportFile(path: string): string {
    if (formatOfFile(path)) return path;
    throw new InvalidArgumentError(
        `Its name must end in one of ${Object.keys(REPORT_EXTENSIONS).join(", ")}.`,
    );
}
