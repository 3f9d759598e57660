import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { renderResult } from "../../src/report/index.js";
import { diffLines } from "../../src/report/line-diff.js";
import { displayPatch } from "../../src/report/patch.js";
import { hasProgram, run } from "../support/cxx.js";
import { addFiles, isPosix, project, snapshot } from "../support/project.js";

/** Each case is `[old name, old content, new name, new content]`; text stands for Latin-1 bytes. */
async function applyWithGit(cases, { cwd = ".", prepare = () => {} } = {}) {
    const root = project();
    const bytes = (content) => Buffer.from(content, "latin1");
    const side = (name, content) => name && { path: join(root, name), bytes: bytes(content) };
    addFiles(
        root,
        Object.fromEntries(
            cases.filter(([name]) => name).map(([name, content]) => [name, bytes(content)]),
        ),
    );
    await run("git", ["init", "-q"], { cwd: root });
    prepare(root);
    const changes = cases.map(([from, old, to, fresh]) => ({
        before: side(from, old),
        after: side(to, fresh),
    }));
    const input = renderResult({ root: join(root, cwd), files: [], changes }, "patch");
    const applied = await run(
        "git",
        ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"],
        { cwd: join(root, cwd), input },
    );
    expect(applied).toMatchObject({ status: 0, stderr: "" });
    const expected = cases
        .filter((entry) => entry[2])
        .map(([, , name, content]) => [name, bytes(content).toString("latin1")]);
    expect(snapshot(root)).toEqual(Object.fromEntries(expected));
    return root;
}

describe.runIf(hasProgram("git"))("git apply", () => {
    it("takes renames, deletions, creations, odd names and every encoding", async () => {
        await applyWithGit([
            ["a.cpp", "keep\nold\n", "a.cpp2", "keep\nnew\n"],
            ["my src/two words.cpp", "old\n", "my src/two words.cpp2", "new\n"],
            ["same name.cpp2", "old\n", "same name.cpp2", "new\n"],
            ["Übung/日本.h", "old\n", "Übung/日本.h2", "new\n"],
            ["only renamed.h", "same\n", "only renamed.h2", "same\n"],
            ["gone for good.cpp", "old\n"],
            ["empty é.cpp", ""],
            [undefined, undefined, "new dir/made.h2", "new"],
            ["crlf.cpp", "a\r\nb\nc\r\n", "crlf.cpp2", "a\r\nB\r\nc\r\n"],
            ["unended.cpp", "a\nb", "unended.cpp2", "a\nb\n"],
            ["latin1.cpp", "// caf\xe9\nold\n", "latin1.cpp2", "// caf\xe9\nnew \x95\x5c\n"],
            ["bom.cpp", "\xef\xbb\xbfa\nold\n", "bom.cpp2", "a\nnew\n"],
            [
                "utf16.cpp",
                Buffer.from("\ufeffa\r\nold\r\n", "utf16le"),
                "utf16.cpp2",
                "a\r\nnew\r\n",
            ],
            ["dashes.cpp", "-- a/x\n++ b/x\n", "dashes.cpp2", "++ a/x\n\\ No newline\n"],
        ]);
    });

    it("takes random edits", async () => {
        const text = fc.array(
            fc.constantFrom("}\n", "\n", "a\n", "b\r\n", "c", "d\n", "e\n", "f\n"),
            { maxLength: 40, size: "max" },
        );
        const pairs = fc.sample(fc.tuple(text, text, text, text), { seed: 7, numRuns: 150 });
        await applyWithGit(
            pairs.map(([a, b, c, d], n) => [
                `${n}.cpp`,
                [a, b, c].flat().join(""),
                `${n}.cpp2`,
                [d, b, a].flat().join(""),
            ]),
        );
    });

    it("works from a subfolder of the repository", async () => {
        await applyWithGit([["lib/src/a.cpp", "old\n", "lib/src/a.cpp2", "new\n"]], { cwd: "lib" });
    });

    it.runIf(isPosix)("keeps executable files executable", async () => {
        const prepare = (root) =>
            ["a.cpp", "b.cpp"].forEach((name) => fs.chmodSync(join(root, name), 0o755));
        const root = await applyWithGit(
            [
                ["a.cpp", "old\n", "a.cpp2", "new\n"],
                ["b.cpp", "old\n"],
            ],
            { prepare },
        );
        expect(fs.statSync(join(root, "a.cpp2")).mode & 0o100).toBe(0o100);
    });
});

it("shows a terminal decoded, coloured text and no control characters", () => {
    const before = { path: "a.cpp", bytes: Buffer.from("\ufeff-- é\r\n", "utf16le") };
    const after = { path: "a.cpp2", bytes: Buffer.from("x \x1b[2J\n") };
    const patch = displayPatch([{ before, after }], true);
    expect(patch).toContain("\x1b[1m--- a/a.cpp\x1b[22m\n");
    expect(patch).toContain("\x1b[31m--- é\x1b[39m\n\x1b[32m+x \ufffd[2J\x1b[39m\n");
});

it("keeps the shared lines of a 60,000-line rewrite", () => {
    const file = (spell) =>
        Array.from({ length: 20_000 }, (_, n) => [`// f${n}`, spell(n), "}"]).flat();
    const edits = diffLines(
        file((n) => `int f${n}() {`),
        file((n) => `f${n}: () = {`),
    );
    expect(edits).toHaveLength(20_000);
    expect(edits.every((edit) => edit.oldEnd - edit.oldStart === 1)).toBe(true);
});
