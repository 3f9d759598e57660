import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { FORMATTED_EXTENSIONS, formatCpp2 } from "../../src/format/index.js";
import { packageRoot } from "../../src/text/package-root.js";
import { hasProgram, run } from "../support/cxx.js";
import { addFiles, isPosix, project, snapshot } from "../support/project.js";
import { cpp2fmtScript, git, gitEnvironment } from "./support.js";

const read = (name) => readFileSync(join(packageRoot(), name), "utf8");
const codeBlock = (page, language) => read(page).split(`\`\`\`${language}\n`)[1].split("```")[0];
const manifest = read(".pre-commit-hooks.yaml");

/** An environment with the built cpp2fmt on its PATH. */
function installed() {
    const folder = project({
        cpp2fmt: `#!/bin/sh\nexec "${process.execPath}" "${cpp2fmtScript}" "$@"\n`,
    });
    chmodSync(join(folder, "cpp2fmt"), 0o755);
    return { ...gitEnvironment, PATH: folder + delimiter + process.env.PATH };
}

it("offers hooks for the files that a search finds", () => {
    for (const { files } of parse(manifest)) {
        const listed = /\((\w.*)\)\$/.exec(files)[1].replaceAll("\\", "").split("|");
        expect(listed.map((name) => `.${name}`).sort()).toEqual(FORMATTED_EXTENSIONS.toSorted());
    }
});

it("documents the style with formatted code", () => {
    const example = codeBlock("docs/formatter.md", "cpp2");
    expect(formatCpp2(example.replace(/^ +/gm, ""))).toBe(example);
});

describe.skipIf(!isPosix || !hasProgram("pre-commit"))("pre-commit", () => {
    /** With PRE_COMMIT_INSTALL set, pre-commit installs this commit from the network, as for a user. */
    async function hookSource() {
        if (process.env.PRE_COMMIT_INSTALL) return { repo: packageRoot(), override: {} };
        const repo = project({ ".pre-commit-hooks.yaml": manifest });
        await git(repo, "init");
        await git(repo, "add", ".");
        await git(repo, "commit", "-m", "hooks");
        return { repo, override: { language: "system" } };
    }

    it("checks, formats, and then passes", async () => {
        const { repo, override } = await hookSource();
        const rev = (await git(repo, "rev-parse", "HEAD")).trim();
        const hooks = ["cpp2fmt", "cpp2fmt-check"].map((id) => ({ id, ...override }));
        const cwd = project({
            "a.cpp2": "a : int=1;\n",
            "b.H": "int  b;\n",
            "c.txt": "a : int=1;\n",
        });
        addFiles(cwd, {
            ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo, rev, hooks }] }),
        });
        await git(cwd, "init");
        await git(cwd, "add", ".");
        const env = {
            ...(override.language ? installed() : gitEnvironment),
            PRE_COMMIT_HOME: project(),
        };
        const hook = (id) => run("pre-commit", ["run", id], { cwd, env });

        const failed = (text) => ({ status: 1, stdout: expect.stringContaining(text) });
        expect(await hook("cpp2fmt-check")).toMatchObject(failed("+a: int = 1;"));
        expect(await hook("cpp2fmt")).toMatchObject(failed("files were modified"));
        expect(snapshot(cwd)).toMatchObject({
            "a.cpp2": "a: int = 1;\n",
            "b.H": "int b;\n",
            "c.txt": "a : int=1;\n",
        });
        await git(cwd, "add", ".");
        expect(await hook("cpp2fmt-check")).toMatchObject({ status: 0 });
    });
});

it.skipIf(!isPosix || !hasProgram("nvim"))("formats on save in Neovim, as documented", async () => {
    const files = {
        "init.lua": codeBlock("docs/hooks.md", "lua"),
        "a.cpp2": "a : int=1;\n",
        "b.cpp2": "b : =;\n",
    };
    const cwd = project(files);
    const args = [
        "--headless",
        "-n",
        "-i",
        "NONE",
        "-u",
        "init.lua",
        "a.cpp2",
        "b.cpp2",
        "-c",
        "argdo w",
        "-c",
        "qa",
    ];
    await run("nvim", args, { cwd, env: installed() });
    expect(snapshot(cwd)).toEqual({ ...files, "a.cpp2": "a: int = 1;\n" });
});
