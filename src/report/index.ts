import type { MigrationResult } from "../migrate/types.js";
import { buildReport, patchEntries, type ReportOptions } from "./build.js";
import { htmlReport } from "./html.js";
import { jsonReport } from "./json.js";
import { markdownReport } from "./markdown.js";
import { displayPatch, gitPatch } from "./patch.js";
import { sarifReport } from "./sarif.js";
import type { OutputFormat } from "./output-formats.js";

/** The result as a patch or a report: the bytes that `--format` prints. */
export function renderResult(
    result: MigrationResult,
    format: OutputFormat,
    options: ReportOptions = {},
): Buffer {
    if (format === "patch") return gitPatch(patchEntries(result, options.base));
    const report = buildReport(result, options);
    switch (format) {
        case "json":
            return Buffer.from(jsonReport(report));
        case "sarif":
            return Buffer.from(sarifReport(report));
        case "html":
            return Buffer.from(htmlReport(result, report));
        case "markdown": {
            const patches = patchEntries(result, options.base).map((entry) =>
                displayPatch([entry], false),
            );
            return Buffer.from(markdownReport(report, patches));
        }
    }
}
