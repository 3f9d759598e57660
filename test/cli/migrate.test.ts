import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readReport } from "../../src/report/json.js";
import { hasCxx, hasProgram, run } from "../support/cxx.js";
import { cpp2, cpp2Script, project, snapshot } from "../support/project.js";

const SOURCE = `struct Flags {
    unsigned ready : 1;
};

int twice(int x) { return 2 * x; }

int thrice(int x) { return 3 * x; }

int quiet() noexcept { return 0; }
`;

const migrate = (root, args, options) =>
    cpp2(root, ["migrate", "--verify", "parse", "--no-cache", ...args], options);

async function converted(root, args) {
    const { stdout } = await migrate(root, ["--format", "json", ...args]);
    const units = readReport(stdout).files.flatMap((file) => file.units);
    return units.filter((unit) => unit.outcome === "converted").map((unit) => unit.name);
}

it.runIf(hasProgram("git"))("previews as a patch what --write writes", async () => {
    const files = { "my src/é.cpp": SOURCE };
    const [patched, written] = [project(files), project(files)];
    const preview = await migrate(patched, ["my src"]);
    expect(preview.status).toBe(0);
    expect(snapshot(patched)).toEqual(files);
    expect(preview.stderr).toMatch(/^ {2}my src\/é\.cpp:2:\d+: Flags: .* \[[\w-]+\]$/m);
    expect(preview.stderr).toContain("Checked: parse");
    expect(preview.stderr).toContain("Would convert 2 of 4 declarations in 1 file");

    expect((await run("git", ["apply"], { cwd: patched, input: preview.stdout })).status).toBe(0);
    expect(await migrate(written, ["--write", "--quiet", "**/*.cpp"])).toEqual({
        status: 0,
        stdout: "",
        stderr: "",
    });
    expect(Object.keys(snapshot(written))).toEqual(["my src/é.cpp2"]);
    expect(snapshot(patched)).toEqual(snapshot(written));
});

it("holds the line with --check, and saves reports beside it", async () => {
    const root = project({ "src/a.cpp": SOURCE });
    const before = await migrate(root, [
        "--check",
        "src",
        "--report",
        "out/r.sarif",
        "--report",
        "out/r.html",
    ]);
    expect([before.status, before.stdout]).toEqual([1, ""]);
    expect(before.stderr).toContain("src/a.cpp:5: function twice");
    const { "out/r.sarif": sarif, "out/r.html": html } = snapshot(root);
    expect(
        JSON.parse(sarif).runs[0].results.filter((result) => result.ruleId === "convertible"),
    ).toHaveLength(2);
    expect(html).toMatch(/^<!doctype html>[^]*twice: \(/);

    await migrate(root, ["--write", "src"]);
    expect((await migrate(root, ["--check", "src"])).status).toBe(0);
});

it.each([
    [["--symbol", "thrice", "a.cpp"], ["thrice"]],
    [["--lines", "4:5", "a.cpp"], ["twice"]],
    [["--skip", "functions", "a.cpp"], []],
    [
        ["--loose", "a.cpp"],
        ["twice", "thrice", "quiet"],
    ],
])("selects with %j", async (args, names) => {
    expect(await converted(project({ "a.cpp": SOURCE }), args)).toEqual(names);
});

it("reads cpp2.json, and lets a flag override it", async () => {
    const root = project({
        "lib/a.cpp": SOURCE,
        "lib/cpp2.json": '\ufeff{ "migrate": { "skip": ["functions",] } } // later',
    });
    expect(await converted(root, ["lib/a.cpp"])).toEqual([]);
    expect(await converted(root, ["--skip", "enums", "lib/a.cpp"])).toEqual(["twice", "thrice"]);
});

it("passes over an ignored file that a hook names, but not over a folder with no C++", async () => {
    const root = project({ ".cpp2ignore": "vendor/\n", "vendor/a.cpp": SOURCE });
    expect((await migrate(root, ["--check", "vendor/a.cpp"])).status).toBe(0);
    expect(await migrate(root, ["--check", "."])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("no C++ file"),
    });
});

it("loads a rule that imports the package, in a project without node_modules", async () => {
    const rule = `import { defineRule } from "cpp2kit";
        const reason = { id: "ours", message: "We keep this one.", next: "Ask first." };
        export default defineRule({ id: "keep-all", group: "functions", check: (unit, cx) => cx.decline(unit.declaration, reason) });`;
    const root = project({ "a.cpp": "int one() { return 1; }\n", "keep.mjs": rule });
    expect((await migrate(root, ["--rule", "keep.mjs", "a.cpp"])).stderr).toContain(
        "one: We keep this one. [ours]",
    );
});

it("says what it could not check without a C++ compiler", async () => {
    const root = project({ "a.cpp": SOURCE });
    const { status, stderr } = await cpp2(root, ["migrate", "a.cpp"], {
        env: { PATH: root, CXX: "" },
    });
    expect(stderr).toMatch(/^Not checked: .*compiler/m);
    expect(status).toBe(0);
});

it.runIf(hasCxx)(
    "gives the compiler the flags after --, and names code that never compiled",
    async () => {
        const root = project({
            "$(touch x); a.cpp": "static_assert(LEVEL == 2);\nint one() { return 1; }\n",
        });
        const without = await cpp2(root, ["migrate", "--no-cache", "--write", "."]);
        expect(without.stderr).toMatch(/a\.cpp: .*compile[^]*LEVEL/);
        expect(without.status).toBe(2);
        const given = await cpp2(root, [
            "migrate",
            "--no-cache",
            "--write",
            ".",
            "--",
            "-DLEVEL=(1 + 1)",
        ]);
        expect(given.stderr).toContain("compile (it compiles)");
        expect(Object.keys(snapshot(root))).toEqual(["$(touch x); a.cpp2"]);
    },
);

describe("its streams", () => {
    it("have colour on request, and never with NO_COLOR", async () => {
        const root = project({ "a.cpp": SOURCE });
        expect((await migrate(root, ["a.cpp"], { env: { FORCE_COLOR: "1" } })).stdout).toContain(
            "\x1b[32m+twice",
        );
        const { stdout, stderr } = await migrate(root, ["a.cpp"], {
            env: { FORCE_COLOR: "1", NO_COLOR: "1" },
        });
        expect(stdout + stderr).not.toContain("\x1b");
    });

    it("may be closed early without stopping a write", async () => {
        const root = project({ "a.cpp": SOURCE });
        const args = [
            "migrate",
            "--verify",
            "parse",
            "--write",
            "--format",
            "patch",
            join(root, "a.cpp"),
        ];
        const child = spawn(process.execPath, [cpp2Script, ...args]);
        child.stdout.destroy();
        child.stderr.destroy();
        expect(await once(child, "exit")).toEqual([0, null]);
        expect(Object.keys(snapshot(root))).toEqual(["a.cpp2"]);
    });
});
