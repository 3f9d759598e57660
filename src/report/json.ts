import { InputError } from "../text/diagnostics.js";
import { REPORT_FORMAT, REPORT_VERSION, type Report } from "./format.js";

export function jsonReport(report: Report): string {
    return `${JSON.stringify(report, null, 2)}\n`;
}

/** Opens a report that this release or an earlier one wrote. `fileName` is for messages. */
export function readReport(text: string, fileName = "<report>"): Report {
    let report: Partial<Report> | null;
    try {
        report = JSON.parse(text.replace(/^\ufeff/, ""));
    } catch (error) {
        throw new InputError(fileName, `invalid JSON: ${(error as Error).message}`);
    }
    if (report?.format !== REPORT_FORMAT || !Number.isInteger(report.version)) {
        throw new InputError(fileName, "this is not a cpp2kit report");
    }
    if (report.version! > REPORT_VERSION) {
        const reason = `report version ${report.version} needs a newer cpp2kit; this one reads up to ${REPORT_VERSION}`;
        throw new InputError(fileName, reason);
    }
    const lists = [report.files, report.changes, report.checks, report.unchecked, report.errors];
    if (!lists.every(Array.isArray) || !report.totals || !report.tool) {
        throw new InputError(fileName, "the report is incomplete");
    }
    return report as Report;
}
