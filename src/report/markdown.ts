import { withoutControls } from "../text/colors.js";
import { groupDigits, plural } from "../text/plural.js";
import type { Report, ReportFinding, ReportUnit } from "./format.js";
import { guardsPerHundredLines, isMigrated, keptUnits, shareOf, unitsOf } from "./totals.js";
import { describeCheck, headline, isMigration } from "./wording.js";

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_COMMENT = 65_000;
/** There are at most eight lists, so together they always fit. */
const MAX_LIST = 7_500;
const MAX_CELL = 400;

/**
 * A pull request comment. `patches` are the readable diffs, one for each file; as many as fit are
 * folded in at the end.
 */
export function markdownReport(report: Report, patches: readonly string[] = []): string {
    const blocks = [
        `## cpp2 ${text(report.command)}`,
        `**${headline(report)}**`,
        list(checkLines(report)),
        section(
            "Errors",
            list(report.errors.map(({ file, message }) => `${code(file)}: ${text(message)}`)),
        ),
        filesTable(report),
        section("What holds back the most code", reasonsTable(report)),
        folded(
            `Stays C++: ${plural(report.totals.units.kept, "declaration")}`,
            findingsTable(keptUnits(report), (unit) => [unit.reason!]),
        ),
        section(
            "Relaxed by `--loose`",
            findingsTable(unitsOf(report), (unit) => unit.relaxations),
        ),
        section(
            "Notes",
            list(
                report.files.flatMap(({ path, notes }) =>
                    notes.map((note) => `${code(path)}: ${text(note)}`),
                ),
            ),
        ),
    ].filter(Boolean);
    const body = blocks.join("\n\n");
    return `${[body, patchBlock(patches, MAX_COMMENT - body.length)].filter(Boolean).join("\n\n")}\n`;
}

function checkLines(report: Report): string[] {
    const { checks, unchecked, totals } = report;
    const guards = totals.guards
        .map(({ id, count }) => `${code(id)} ${groupDigits(count)}`)
        .join(", ");
    const rate = guardsPerHundredLines(report);
    return [
        ...(checks.length > 0 ? [`Checked: ${text(checks.map(describeCheck).join(", "))}`] : []),
        ...(guards ? [`Guards${rate ? ` (${rate} per 100 migrated lines)` : ""}: ${guards}`] : []),
        ...unchecked.map((gap) => `**Not checked:** ${text(gap)}`),
    ];
}

function filesTable(report: Report): string {
    if (!isMigration(report))
        return list(report.changes.map(({ before, after }) => code(after ?? before!)));
    const rows = report.files
        .filter((file) => file.units.length > 0 || file.migratedPath)
        .map((file) => [
            code(file.path),
            file.migratedPath ? code(file.migratedPath) : "",
            `${file.units.filter(isMigrated).length} of ${file.units.length}`,
            `${shareOf(file)}%`,
        ]);
    return table(["File", "Becomes", "Declarations:", "Cpp2:"], rows);
}

function reasonsTable({ totals }: Report): string {
    const rows = totals.reasons.map(({ id, count, tokens, next }) => [
        code(id),
        groupDigits(count),
        groupDigits(tokens),
        text(next ?? ""),
    ]);
    return table(["Reason", "Declarations:", "Tokens:", "Next step"], rows);
}

function findingsTable(
    units: ReportUnit[],
    findings: (unit: ReportUnit) => ReportFinding[],
): string {
    const rows = units.flatMap((unit) =>
        findings(unit).map(({ file, line, message }) => [
            code(`${file}:${line}`),
            code(unit.name),
            text(message),
        ]),
    );
    return table(["Place", "Declaration", "Why"], rows);
}

function patchBlock(patches: readonly string[], room: number): string {
    let shown = "";
    let count = 0;
    let fence = "```";
    for (const patch of patches) {
        const needed = "`".repeat(Math.max(fence.length, longestBackticks(patch) + 1));
        if (shown.length + patch.length + 2 * needed.length + 200 > room) continue;
        [shown, fence, count] = [shown + patch, needed, count + 1];
    }
    const title =
        count < patches.length ? `Patch (${count} of ${plural(patches.length, "file")})` : "Patch";
    return count === 0 ? "" : folded(title, `${fence}diff\n${shown}${fence}`);
}

function section(title: string, content: string): string {
    return content && `### ${title}\n\n${content}`;
}

function folded(title: string, content: string): string {
    return content && `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;
}

function list(items: string[]): string {
    return fitted(items.map((item) => `- ${item}`));
}

/** A heading that ends in a colon is aligned to the right. */
function table(headings: string[], rows: string[][]): string {
    if (rows.length === 0) return "";
    const line = (cells: string[]): string =>
        `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
    const titles = line(headings.map((heading) => heading.replace(/:$/, "")));
    const rule = line(headings.map((heading) => (heading.endsWith(":") ? "---:" : "---")));
    return `${titles}\n${rule}\n${fitted(rows.map(line))}`;
}

function fitted(lines: string[]): string {
    let size = 0;
    const shown = lines.filter((line) => (size += line.length + 1) <= MAX_LIST);
    const more = lines.length - shown.length;
    return shown.join("\n") + (more > 0 ? `\n\n... and ${groupDigits(more)} more.` : "");
}

/** Prose that may quote source. What it has in backticks stays code; nothing else is markup. */
function text(prose: string): string {
    const escape = (plain: string): string =>
        plain
            .replace(/[\\`*_[\]<>&~$]/g, "\\$&")
            // GitHub would notify whoever is called `@enum`, and link `#193` to an issue.
            .replace(/[@#](?=\w)|:(?=\/\/)/g, "$&\u200b");
    return oneLine(prose)
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, at) => (at % 2 ? code(part) : escape(part)))
        .join("");
}

function code(source: string): string {
    const content = oneLine(source) || " ";
    const ticks = "`".repeat(longestBackticks(content) + 1);
    const padding = ticks.length > 1 ? " " : "";
    return ticks + padding + content + padding + ticks;
}

function oneLine(prose: string): string {
    const line = prose.replace(/\s+/g, " ");
    return withoutControls(line.length > MAX_CELL ? `${line.slice(0, MAX_CELL)}...` : line);
}

function longestBackticks(source: string): number {
    return (source.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
