import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { buildReport } from "../../src/report/build.js";
import { pageData } from "../../src/report/html.js";
import { renderResult } from "../../src/report/index.js";
import { readReport } from "../../src/report/json.js";
import { markdownReport } from "../../src/report/markdown.js";
import { sarifReport } from "../../src/report/sarif.js";
import { summaryText } from "../../src/report/summary.js";
import { shareOf } from "../../src/report/totals.js";
import { MARKUP, sampleResult } from "./sample.js";

const require = createRequire(import.meta.url);
const render = (format, options, result = sampleResult()) =>
    renderResult(result, format, options).toString();

function withManyKept(count) {
    const result = sampleResult();
    const [unit] = result.files[2].units;
    result.files[2].units = Array.from({ length: count }, (_, n) => ({
        ...unit,
        name: `jump${n}`,
    }));
    return result;
}

describe("json", () => {
    // Written by 0.1.0. Never edit it: a new version of the format gets a new sample beside it.
    const stored = readFileSync(new URL("./report-v1.json", import.meta.url), "utf8");

    it("still has every field of version 1, with the same meaning", () => {
        const { tool, ...fields } = JSON.parse(stored);
        expect(JSON.parse(render("json"))).toMatchObject({ ...fields, tool: { name: tool.name } });
    });

    it("opens a version 1 report and renders it again", () => {
        const report = readReport(stored);
        expect(report.files[1].units[1].reason).toMatchObject({
            id: "bit-field",
            file: "inc/node.h",
            line: 8,
        });
        expect(markdownReport(report)).toContain("65% of the C++ becomes Cpp2");
        expect(JSON.parse(sarifReport(report)).runs[0].results).toHaveLength(5);
    });

    it.each([
        ["{", "r.json: invalid JSON"],
        ["null", "r.json: this is not a cpp2kit report"],
        ['{"format": "cpp2kit-report", "version": 1}', "incomplete"],
        ['{"format": "cpp2kit-report", "version": 99}', "needs a newer cpp2kit"],
    ])("refuses %s", (text, message) => {
        expect(() => readReport(text, "r.json")).toThrow(message);
    });
});

describe("sarif", () => {
    it("is valid 2.1.0", () => {
        const ajv = new Ajv({ schemaId: "auto", format: "full", logger: false });
        ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
        const validate = ajv.compile(
            require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
        );
        const log = JSON.parse(render("sarif"));
        expect([validate(log), validate.errors]).toEqual([true, null]);
        log.runs[0].results[0].level = "loud";
        expect(validate(log)).toBe(false);
    });

    it("says what stayed C++, where and why", () => {
        const [run] = JSON.parse(render("sarif", { written: true })).runs;
        expect(
            run.results.map((result) => [run.tool.driver.rules[result.ruleIndex].id, result.level]),
        ).toEqual([
            ["drop-noexcept", "warning"],
            ["bit-field", "note"],
            ["goto", "note"],
        ]);
        expect(run.results[2].message.text).toContain("Cpp2 has no goto {{0}}");
        expect(run.results[2].locations[0].physicalLocation).toMatchObject({
            artifactLocation: { uri: "src/tr%C3%A8s%20vieux.cpp" },
            region: { startLine: 2, startColumn: 5 },
        });
        expect(run.invocations[0].executionSuccessful).toBe(false);
    });
});

describe("markdown", () => {
    it("keeps source text as text", () => {
        const html = marked.parse(render("markdown"));
        expect(html).not.toMatch(/<img|<\/script|<!--|<a |<strong>bold/);
        expect(html).toContain("<td><code>jump&lt;T|U&gt;</code></td>");
        expect(html).toContain("**bold** | [a](b) @\u200bteam ```</td>");
        expect(html).toMatch(
            /<pre><code class="language-diff">[^]*@team ```\n[^]*-}\n<\/code><\/pre>/,
        );
    });

    it("fits in a pull request comment", () => {
        const result = withManyKept(3000);
        result.changes[0].after.bytes = Buffer.from("x\n".repeat(50_000));
        const markdown = render("markdown", {}, result);
        expect(markdown.length).toBeLessThan(65_536);
        expect(markdown).toMatch(/and 2,9\d\d more/);
        expect(markdown).toContain("Patch (1 of 2 files)");
    });
});

describe("summary", () => {
    it("gives places, reasons, relaxations, guards and checks", () => {
        expect(summaryText(buildReport(sampleResult())).split("\n")).toEqual([
            "Stays C++:",
            `  src/très vieux.cpp:2:5: jump<T|U>: Cpp2 has no goto {0}: ${MARKUP} [goto]`,
            "    next: Use a loop.",
            "  inc/node.h:8:5: Flags: Cpp2 has no bit-fields. [bit-field]",
            "    next: Use a `bool`.",
            "",
            "Relaxed by --loose:",
            "  src/node.cpp:2:5: twice: `noexcept` is dropped. [drop-noexcept]",
            "",
            "Notes:",
            "  src/node.cpp: The BOM was dropped.",
            "",
            "Guards: 1, or 16.7 per 100 migrated lines (pin 1)",
            "Checked: parse (cpp2c accepts it), compile (it compiles)",
            "Not checked: cppfront was not given",
            "Would convert 2 of 4 declarations in 3 files: 65% of the C++ becomes Cpp2.",
            "",
        ]);
    });

    it("shortens a long list unless it is verbose", () => {
        const report = buildReport(withManyKept(100));
        expect(summaryText(report)).toContain("... and 97 more");
        expect(summaryText(report, { verbose: true }).match(/\[goto\]/g)).toHaveLength(100);
    });

    it("never rounds a share to all or nothing", () => {
        const shares = [0, 1, 9999, 10_000].map((tokensLeft) =>
            shareOf({ tokensBefore: 10_000, tokensLeft }),
        );
        expect(shares).toEqual([100, 99, 1, 0]);
    });
});

describe("side-by-side rows", () => {
    function rowsOf(result) {
        const { rows, sources } = pageData(result, buildReport(result));
        const show = (spans) =>
            spans
                .map(([source, first, last]) => `${sources[source].path}:${first}-${last}`)
                .join(" ");
        return rows.map((list) =>
            list.map(({ kind, left, right }) => `${kind} ${show(left)} | ${show(right)}`),
        );
    }

    it("puts each declaration beside its result, across a merge", () => {
        expect(rowsOf(sampleResult())).toEqual([
            [
                "changed src/node.cpp:1-1 | ",
                "unit src/node.cpp:2-2 | inc/node.h2:13-13",
                "moved src/node.cpp:4-6 | ",
            ],
            [
                "same inc/node.h:1-2 | inc/node.h2:1-2",
                "unit inc/node.h:3-5 src/node.cpp:4-6 | inc/node.h2:3-7",
                "unit inc/node.h:7-9 | inc/node.h2:9-11",
                "changed  | inc/node.h2:12-12",
            ],
            ["unit src/très vieux.cpp:1-4 | "],
        ]);
    });

    it("goes by edits when there are no declarations", () => {
        const {
            root,
            files: [{ path }],
        } = sampleResult();
        const [before, after] = ["a\nb\nc\n", "a\nB\nB\nc\n"].map((text) => ({
            path,
            bytes: Buffer.from(text),
        }));
        const files = [{ path, units: [], notes: [], tokensBefore: 0, tokensLeft: 0 }];
        const [rows] = rowsOf({
            root,
            files,
            changes: [{ before, after }],
            errors: [],
            checks: [],
            unchecked: [],
        });
        expect(rows.map((row) => row.replaceAll("src/node.cpp:", ""))).toEqual([
            "same 1-1 | 1-1",
            "changed 2-2 | 2-3",
            "same 3-3 | 4-4",
        ]);
    });
});
