import { chmodSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { hasProgram } from "../support/cxx.js";
import { addFiles, isPosix, project, snapshot } from "../support/project.js";
import { cpp2fmt, cpp2fmtScript, git } from "./support.js";

const untidy = (...names) => names.map((name) => `${name} : int=1;\n`).join("");
const tidy = (...names) => names.map((name) => `${name}: int = 1;\n`).join("");
const staged = (cwd, name) => git(cwd, "show", `:${name}`);

async function repository(files, { commit = true } = {}) {
    const cwd = project(files);
    await git(cwd, "init", "--initial-branch=main");
    await git(cwd, "add", ".");
    if (commit) await git(cwd, "commit", "-m", "first");
    return cwd;
}

describe.skipIf(!hasProgram("git"))("--staged", () => {
    it("judges the index, not the working files, also before the first commit", async () => {
        const cwd = await repository(
            { "a.cpp2": untidy("a"), "b.cpp2": tidy("b") },
            { commit: false },
        );
        addFiles(cwd, { "a.cpp2": tidy("a"), "b.cpp2": untidy("b"), "c.cpp2": untidy("c") });
        expect(await cpp2fmt(cwd, ["--staged", "-c"])).toMatchObject({
            status: 1,
            stdout: "a.cpp2\n",
        });
    });

    it("writes the index, and never stages or loses an unstaged edit", async () => {
        const middle = tidy("m", "n", "o");
        const names = ["sub/whole é.cpp2", "apart.cpp2", "overlap.cpp2", "deleted.cpp2"];
        const files = Object.fromEntries(names.map((name) => [name, untidy("a") + middle]));
        const cwd = await repository(files, { commit: false });
        addFiles(cwd, {
            "apart.cpp2": untidy("a") + middle + untidy("z"),
            "overlap.cpp2": untidy("b") + middle,
        });
        rmSync(join(cwd, "deleted.cpp2"));

        const { status, stderr } = await cpp2fmt(join(cwd, "sub"), ["--staged", "--write"]);
        expect([status, stderr]).toEqual([
            0,
            expect.stringContaining("overlap.cpp2: formatted in the index only"),
        ]);
        for (const name of names) expect(await staged(cwd, name)).toBe(tidy("a") + middle);
        expect(await git(cwd, "ls-files", "-z")).toBe(`${names.toSorted().join("\0")}\0`);
        expect(snapshot(cwd)).toEqual({
            "sub/whole é.cpp2": tidy("a") + middle,
            "apart.cpp2": tidy("a") + middle + untidy("z"),
            "overlap.cpp2": untidy("b") + middle,
        });
    });

    it("keeps CRLF in the working file where git converts it", async () => {
        const cwd = await repository(
            { ".gitattributes": "* text eol=crlf\n", "a.cpp2": "a : int=1;\r\n" },
            { commit: false },
        );
        await cpp2fmt(cwd, ["--staged", "--write"]);
        expect([await staged(cwd, "a.cpp2"), snapshot(cwd)["a.cpp2"]]).toEqual([
            tidy("a"),
            "a: int = 1;\r\n",
        ]);
    });

    it.skipIf(!isPosix)("works as a git hook, and runs no other hook", async () => {
        const cwd = await repository({ "a.cpp2": tidy("a"), "b.cpp2": tidy("b") });
        const install = (name, script) => {
            addFiles(cwd, { [`.git/hooks/${name}`]: `#!/bin/sh\n${script}\n` });
            chmodSync(join(cwd, ".git/hooks", name), 0o755);
        };
        install("pre-commit", `exec "${process.execPath}" "${cpp2fmtScript}" --staged --write`);
        addFiles(cwd, { "a.cpp2": untidy("c") });
        await git(cwd, "commit", "-am", "second");
        expect([await git(cwd, "show", "HEAD:a.cpp2"), await git(cwd, "status", "-s")]).toEqual([
            tidy("c"),
            "",
        ]);

        addFiles(cwd, { "b.cpp2": untidy("d") });
        await git(cwd, "add", ".");
        install("post-index-change", "touch ran");
        await cpp2fmt(cwd, ["--staged", "--write"]);
        expect(existsSync(join(cwd, "ran"))).toBe(false);
        expect(await staged(cwd, "b.cpp2")).toBe(tidy("d"));
    });
});

describe.skipIf(!hasProgram("git"))("--since", () => {
    it("formats changed lines and new files, following renames and ignore files", async () => {
        const old = untidy("a", "b", "c", "d", "e");
        const cwd = await repository({
            "a.cpp2": untidy("p"),
            "b.cpp": "int  a;\n",
            "old.cpp2": old,
            "same.h2": untidy("s"),
        });
        await git(cwd, "mv", "old.cpp2", "moved.cpp2");
        const others = { ".cpp2fmtignore": "skip*\n", "skip.cpp2": untidy("s") };
        addFiles(cwd, {
            ...others,
            "a.cpp2": untidy("o", "p", "q"),
            "b.cpp": "int  a;\n\nint  b;\n",
            "moved.cpp2": old + untidy("f"),
            "new.cpp2": untidy("n"),
        });
        expect(await cpp2fmt(cwd, ["--since", "HEAD", "-wq"])).toEqual({
            status: 0,
            stdout: "",
            stderr: "",
        });
        expect(snapshot(cwd)).toEqual({
            ...others,
            "a.cpp2": tidy("o") + untidy("p") + tidy("q"),
            "b.cpp": "int  a;\n\nint b;\n",
            "moved.cpp2": old + tidy("f"),
            "new.cpp2": tidy("n"),
            "same.h2": untidy("s"),
        });
        expect((await cpp2fmt(cwd, ["--since", "HEAD", "--check"])).status).toBe(0);
    });

    it("does not count what the other branch did since", async () => {
        const cwd = await repository({ "a.cpp2": untidy("a") });
        await git(cwd, "branch", "topic");
        addFiles(cwd, { "a.cpp2": tidy("a") });
        await git(cwd, "commit", "-am", "tidy");
        await git(cwd, "switch", "topic");
        expect((await cpp2fmt(cwd, ["--since", "main", "--check"])).status).toBe(0);
    });

    it("combines with --staged", async () => {
        const cwd = await repository({ "a.cpp2": untidy("a") });
        addFiles(cwd, { "a.cpp2": untidy("a", "b") });
        await git(cwd, "add", ".");
        await cpp2fmt(cwd, ["--staged", "--since", "HEAD", "--write"]);
        expect(await staged(cwd, "a.cpp2")).toBe(untidy("a") + tidy("b"));
    });

    it("explains an unknown commit, and a folder outside git", async () => {
        const failure = async (cwd) => (await cpp2fmt(cwd, ["--since", "nope"])).stderr;
        expect(await failure(await repository({ a: "" }))).toContain(
            "nope: git knows no such commit",
        );
        expect(await failure(project())).toContain("need a git repository");
    });
});
