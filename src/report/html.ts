import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { MigrationResult } from "../migrate/types.js";
import { readSource } from "../system/read.js";
import type { FileVersion } from "../system/transaction.js";
import { withoutControls } from "../text/colors.js";
import { InputError } from "../text/diagnostics.js";
import { decode } from "../text/encoding.js";
import { packageRoot } from "../text/package-root.js";
import { alignRows, type PlacedUnit, type Side } from "./align.js";
import type { Report } from "./format.js";
import type { PageData, PageSource, Row } from "./page-data.js";
import { groupBy } from "./totals.js";

/**
 * One page that needs nothing else. Source text reaches it only as JSON that its script shows as
 * text, and its content security policy lets nothing else load or run.
 */
export function htmlReport(result: MigrationResult, report: Report): string {
    const asset = (name: string): string => readFileSync(join(packageRoot(), "dist", name), "utf8");
    const [script, style] = [asset("report-page.js"), asset("report-page.css")];
    const allow = (text: string): string =>
        `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
    const data = JSON.stringify(pageData(result, report)).replaceAll("<", "\\u003c");
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}">
<title>cpp2 report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. The Markdown format has the same findings as plain text.</noscript>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** `report` must have been built from `result`: their files and changes are in the same order. */
export function pageData(result: MigrationResult, report: Report): PageData {
    const versions = (side: "before" | "after"): Map<string | undefined, FileVersion | undefined> =>
        new Map(result.changes.map((change, at) => [report.changes[at]![side], change[side]]));
    const [before, after] = [versions("before"), versions("after")];
    const sources: PageSource[] = [];
    const addSide = (path: string, saved: string): Side => {
        const text = withoutControls(saved.replaceAll("\r\n", "\n").replace(/\n$/, ""));
        return { source: sources.push({ path, text }) - 1, path, lines: text.split("\n") };
    };
    const textOf = ({ bytes, path }: FileVersion): string => decode(bytes, path).text;

    const units = unitsByFile(report);
    const files = report.files.map((file, at) => ({
        ...file,
        at,
        absolute: result.files[at]!.path,
    }));
    const rows: Row[][] = files.map(() => []);
    for (const [target, group] of groupBy(files, (file) => file.migratedPath ?? file.path)) {
        // A header comes before the source file that is merged into it.
        group.sort(
            (a, b) => Number(/\.h[^./]*$/i.test(b.path)) - Number(/\.h[^./]*$/i.test(a.path)),
        );
        const originals = group.map(({ path, absolute }) => {
            const version = before.get(path);
            return addSide(path, version ? textOf(version) : unchangedText(absolute));
        });
        const version = after.get(target);
        const involved = [...new Set(group.flatMap(({ path }) => units.get(path) ?? []))];
        const aligned = alignRows(originals, version && addSide(target, textOf(version)), involved);
        group.forEach(({ at }, member) => (rows[at] = aligned[member]!));
    }
    return { report, sources, rows };
}

function unitsByFile({ files }: Report): Map<string, PlacedUnit[]> {
    const mentions = files.flatMap(({ units }, file) =>
        units.flatMap((unit, at) => {
            const placed: PlacedUnit = { index: [file, at], unit };
            return unit.ranges.map((range) => ({ path: range.file, placed }));
        }),
    );
    const groups = groupBy(mentions, (mention) => mention.path);
    return new Map(
        [...groups].map(([path, group]) => [path, group.map((mention) => mention.placed)]),
    );
}

function unchangedText(path: string): string {
    try {
        return readSource(path).text;
    } catch (error) {
        if (error instanceof InputError) return `// The source cannot be shown: ${error.reason}.`;
        throw error;
    }
}
