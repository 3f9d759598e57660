import { describe, expect, it } from "vitest";
import { plural } from "../../src/text/plural.js";
import { renderDiagnostics } from "../../src/text/render.js";
import { didYouMean, suggest } from "../../src/text/suggest.js";

function render(text, word, extra = {}, options = {}) {
    const start = text.indexOf(word);
    const diagnostic = {
        severity: "error",
        id: "odd",
        message: "this is odd",
        start,
        end: start + word.length,
    };
    return renderDiagnostics([{ ...diagnostic, ...extra }], { path: "a.cpp2", text }, options);
}

describe("renderDiagnostics", () => {
    it("shows the place, the line, a marker under tabs, and the hint", () => {
        expect(render("f: () = {\r\n\tx := foo;\r\n}", "foo", { hint: "write bar" })).toBe(
            [
                "a.cpp2:2:7: error: this is odd [odd]",
                "  2 | \tx := foo;",
                "    | \t     ^~~",
                "    hint: write bar\n",
            ].join("\n"),
        );
    });

    it("cuts a long line down to the finding", () => {
        const [, line, marker] = render(
            `${"a, ".repeat(5000)}HERE${", b".repeat(5000)}`,
            "HERE",
        ).split("\n");
        expect(line.length).toBeLessThan(180);
        expect(marker.indexOf("^~~~")).toBe(line.indexOf("HERE"));
    });

    it("marks the end of the file", () => {
        expect(render("f: (", "(", { start: 4, end: 4 })).toContain("  1 | f: (\n    |     ^\n");
    });

    it("has escape sequences only when asked for colour", () => {
        expect(render("x \x1b[2J", "x")).not.toContain("\x1b");
        expect(render("x", "x", {}, { color: true })).toContain("\x1b[31merror:");
    });
});

describe("suggest", () => {
    const known = ["classes", "casts", "functions", "lineWidth", "run"];

    it.each([
        ["clases", "classes"],
        ["fucntions", "functions"],
        ["func", "functions"],
        ["line-width", "lineWidth"],
        ["rnu", "run"],
        ["banana", undefined],
        ["x", undefined],
    ])("%s -> %s", (word, expected) => {
        expect(suggest(word, known)).toBe(expected);
    });

    it("words the suggestion", () => {
        expect([didYouMean("cast", known), didYouMean("zzz", known)]).toEqual([
            " (did you mean 'casts'?)",
            "",
        ]);
    });
});

it("counts in words", () => {
    expect([0, 1, 1234567].map((count) => plural(count, "file"))).toEqual([
        "0 files",
        "1 file",
        "1,234,567 files",
    ]);
});
