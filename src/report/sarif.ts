import { createHash } from "node:crypto";
import type { KindTotal, Report, ReportFinding, ReportUnit } from "./format.js";
import { groupBy, isMigrated, unitsOf } from "./totals.js";

type Level = "note" | "warning";

interface Result {
    finding: ReportFinding;
    level: Level;
    unit: ReportUnit;
}

const CONVERTIBLE = "convertible";

/**
 * SARIF 2.1.0. What stays C++ is a note and a relaxation is a warning. In a preview, each
 * declaration that could be converted is a warning too, which is what `--check` fails on.
 */
export function sarifReport(report: Report): string {
    const results = unitsOf(report).flatMap((unit) => resultsOf(unit, report));
    const byRule = groupBy(results, (result) => result.finding.id);
    const ruleIds = [...byRule.keys()];
    const seen = new Map<string, number>();
    const run = {
        tool: {
            driver: {
                name: report.tool.name,
                semanticVersion: report.tool.version,
                rules: [...byRule.values()].map(([first]) => ruleOf(first!, report.totals.reasons)),
            },
        },
        columnKind: "utf16CodeUnits",
        invocations: [invocationOf(report)],
        results: results.map(({ finding, level, unit }) => ({
            ruleId: finding.id,
            ruleIndex: ruleIds.indexOf(finding.id),
            level,
            message: message(
                [`${unit.name}: ${finding.message}`, finding.next ?? []].flat().join(" "),
            ),
            locations: [
                {
                    ...locationOf(finding.file, {
                        startLine: finding.line,
                        startColumn: finding.column,
                    }),
                    logicalLocations: [{ fullyQualifiedName: unit.name }],
                },
            ],
            partialFingerprints: { "cpp2kitUnit/v1": fingerprint(finding, unit, seen) },
            properties: { outcome: unit.outcome, tokens: unit.tokens },
        })),
    };
    const log = {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [run],
    };
    return `${JSON.stringify(log, null, 2)}\n`;
}

function resultsOf(unit: ReportUnit, report: Report): Result[] {
    const results = unit.relaxations.map((finding): Result => ({
        finding,
        level: "warning",
        unit,
    }));
    if (unit.outcome === "kept" && unit.reason)
        results.push({ finding: unit.reason, level: "note", unit });
    const [range] = unit.ranges;
    if (isMigrated(unit) && !report.written && range) {
        const finding = {
            id: CONVERTIBLE,
            message: "This declaration can be converted.",
            next: `Run cpp2 ${report.command} --write.`,
            file: range.file,
            line: range.first,
            column: 1,
        };
        results.push({ finding, level: "warning", unit });
    }
    return results;
}

function ruleOf({ finding, level }: Result, reasons: readonly KindTotal[]): object {
    const text = reasons.find((reason) => reason.id === finding.id)?.message ?? finding.message;
    return {
        id: finding.id,
        shortDescription: message(text),
        help: message(finding.next ?? text),
        defaultConfiguration: { level },
    };
}

function invocationOf({ errors, unchecked, checks, files }: Report): object {
    const about = (file: string, level: string, text: string): object => ({
        level,
        message: message(text),
        locations: [locationOf(file)],
    });
    return {
        executionSuccessful: errors.length === 0,
        toolExecutionNotifications: [
            ...errors.map((error) => about(error.file, "error", error.message)),
            ...unchecked.map((gap) => ({
                level: "warning",
                message: message(`Not checked: ${gap}`),
            })),
            ...files.flatMap(({ path, notes }) => notes.map((note) => about(path, "note", note))),
        ],
        properties: { checks },
    };
}

function locationOf(file: string, region?: object): object {
    const uri = file.split("/").map(encodeURIComponent).join("/");
    return { physicalLocation: { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region } };
}

/** In SARIF text, braces mark placeholders and `[text](target)` is a link. */
function message(text: string): { text: string } {
    return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}

/** Without line numbers, so that a finding keeps its identity when the code above it moves. */
function fingerprint(finding: ReportFinding, unit: ReportUnit, seen: Map<string, number>): string {
    const key = [finding.file, unit.name, finding.id].join("\0");
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return `${createHash("sha256").update(key).digest("hex").slice(0, 16)}:${occurrence}`;
}
