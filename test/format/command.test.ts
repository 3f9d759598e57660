import { spawn, spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { hasProgram, run } from "../support/cxx.js";
import { isPosix, project, snapshot } from "../support/project.js";
import { cpp2fmt, cpp2fmtScript, git } from "./support.js";

const [UNTIDY, TIDY] = ["a : int=1;\n", "a: int = 1;\n"];

describe("modes", () => {
    it("prints files in order and writes nothing", async () => {
        const files = { "b.cpp2": UNTIDY, "a.CPP": "int  x ;\n" };
        const cwd = project(files);
        const stdout = `${TIDY}int x;\n`;
        expect(await cpp2fmt(cwd, ["b.cpp2", "a.CPP"])).toEqual({ status: 0, stdout, stderr: "" });
        expect(snapshot(cwd)).toEqual(files);
    });

    it("checks, writes, and then finds nothing", async () => {
        const cwd = project({
            "a.cpp2": UNTIDY,
            "d/b.h2": UNTIDY,
            "c.cpp2": TIDY,
            "e.txt": UNTIDY,
        });
        expect(await cpp2fmt(cwd, ["--check", "."])).toEqual({
            status: 1,
            stdout: `a.cpp2\n${join("d", "b.h2")}\n`,
            stderr: "cpp2fmt: 2 files would be reformatted, 1 unchanged\n",
        });
        const { mtimeMs } = statSync(join(cwd, "c.cpp2"));
        expect(await cpp2fmt(cwd, ["-w", "**/*2"])).toMatchObject({ status: 0, stdout: "" });
        expect(snapshot(cwd)).toEqual({
            "a.cpp2": TIDY,
            "d/b.h2": TIDY,
            "c.cpp2": TIDY,
            "e.txt": UNTIDY,
        });
        expect(statSync(join(cwd, "c.cpp2")).mtimeMs).toBe(mtimeMs);
        expect(await cpp2fmt(cwd, ["-cq", "."])).toEqual({ status: 0, stdout: "", stderr: "" });
    });

    it.skipIf(!hasProgram("git"))("prints a patch that git applies", async () => {
        const cwd = project({ "é b.cpp2": "a : int=1;\r\n" });
        const { status, stdout } = await cpp2fmt(cwd, ["--diff", "."]);
        expect(status).toBe(1);
        await git(cwd, "init");
        expect(await run("git", ["apply"], { cwd, input: stdout })).toMatchObject({ status: 0 });
        expect(snapshot(cwd)).toEqual({ "é b.cpp2": "a: int = 1;\r\n" });
    });

    it("colours a patch only when asked, and NO_COLOR wins", async () => {
        const cwd = project({ "a.cpp2": UNTIDY });
        const patch = async (env) => (await cpp2fmt(cwd, ["-d", "a.cpp2"], { env })).stdout;
        expect(await patch({ FORCE_COLOR: "1" })).toContain("\x1b[32m+a: int");
        expect(await patch({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toContain("\x1b");
    });

    it("reads standard input with the settings of the named file", async () => {
        const cwd = project({ "sub/cpp2.json": '{ "format": { "indentWidth": 2 } }' });
        const input = "f : ()={\na( );\nb( );\n}\n";
        const output = async (...args) => (await cpp2fmt(cwd, args, { input })).stdout;
        expect(await output("--stdin-filepath", "sub/new.cpp2")).toBe(
            "f: () = {\n  a();\n  b();\n}\n",
        );
        expect(await output("--use-tabs", "--lines=3:3", "--lines", "1")).toBe(
            "f: () = {\na( );\n\tb();\n}\n",
        );
    });

    it("gives the same output, in input order, from several threads", async () => {
        const names = Array.from({ length: 30 }, (_, n) => `f${n + 10}.${n % 7 ? "cpp2" : "cpp"}`);
        const source = (name, n) =>
            n === 3 ? "x: = ;\n" : `int  v${n} ;\n`.repeat(n === 0 ? 300 : 1);
        const cwd = project(Object.fromEntries(names.map((name, n) => [name, source(name, n)])));
        const alone = await cpp2fmt(cwd, ["--jobs", "1", "."]);
        expect(alone).toMatchObject({ status: 2, stdout: expect.stringMatching(/v2;\nint v4;/) });
        expect(await cpp2fmt(cwd, ["--jobs", "2", "."])).toEqual(alone);
    });
});

describe("ignoring", () => {
    const files = {
        ".gitignore": "build/\n",
        ".cpp2fmtignore": "vendor/\n",
        "a.cpp2": UNTIDY,
        "build/b.cpp2": UNTIDY,
        "vendor/c.cpp2": UNTIDY,
        "frozen/.clang-format": "DisableFormat: true\n",
        "frozen/d.cpp2": UNTIDY,
    };

    it("follows ignore files in a search, and .cpp2fmtignore also for named files", async () => {
        const cwd = project(files);
        const listed = async (...args) =>
            (await cpp2fmt(cwd, ["-c", ...args])).stdout.match(/\w(?=\.cpp2)/g);
        expect(await listed(".")).toEqual(["a"]);
        expect(await listed("build/b.cpp2", "vendor/c.cpp2")).toEqual(["b"]);
        expect(await listed("--no-ignore", ".")).toEqual(["a", "b", "c"]);
    });

    it("leaves alone what the nearest .clang-format-ignore names", async () => {
        const names = ["a", "gen/b", "gen/deep/c", "lib/d", "lib/e", "x/y/f1", "x/fz"];
        const cwd = project({
            ...Object.fromEntries(names.map((name) => [`${name}.cpp2`, UNTIDY])),
            ".clang-format-ignore": "# generated\r\ngen/*\r\nx/**/f[0-9].cpp?\r\nlib/*\r\n",
            "lib/.clang-format-ignore": "!d.*\n",
        });
        const { stdout } = await cpp2fmt(cwd, ["-c", "."]);
        expect(stdout.match(/\w+(?=\.cpp2)/g)).toEqual(["a", "c", "d", "fz"]);
    });

    it("hands an editor its ignored buffer back", async () => {
        const args = ["--stdin-filepath", "vendor/c.cpp2"];
        expect((await cpp2fmt(project(files), args, { input: UNTIDY })).stdout).toBe(UNTIDY);
    });
});

describe("files as people save them", () => {
    const source = '// caf\u00e9\nint  c ; // \u00e9\ns : std::string="\u00e9  \u00e9";\n';
    const expected = '// caf\u00e9\nint c; // \u00e9\ns: std::string = "\u00e9  \u00e9";\n';
    const savers = {
        "bom.cpp2": (text) => Buffer.from(`\ufeff${text}`),
        "utf16le.cpp2": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
        "utf16be.H2": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
        "latin1.cpp2": (text) => Buffer.from(text, "latin1"),
        "shift-jis.cpp2": (text) => Buffer.from(text.replaceAll("\u00e9", "\x82\xa0"), "latin1"),
        "crlf.cpp2": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
        "mixed.cpp2": (text) => Buffer.from(text.replace("\u00e9\ns", "\u00e9\r\ns")),
        "empty.cpp2": () => Buffer.alloc(0),
    };

    it("keep their encoding, BOM and line ends", async () => {
        const saved = Object.entries(savers).map(([name, save]) => [name, save(source)]);
        const cwd = project(Object.fromEntries(saved));
        expect(await cpp2fmt(cwd, ["-wq", "."])).toEqual({ status: 0, stdout: "", stderr: "" });
        for (const [name, save] of Object.entries(savers)) {
            expect(readFileSync(join(cwd, name)), name).toEqual(save(expected));
        }
    });

    it.skipIf(!isPosix)("keep their mode, and stay links", async () => {
        const cwd = project({ "real/a.cpp2": UNTIDY, "b.cpp2": UNTIDY });
        chmodSync(join(cwd, "b.cpp2"), 0o754);
        symlinkSync("real/a.cpp2", join(cwd, "link.cpp2"));
        await cpp2fmt(cwd, ["-w", "link.cpp2", "b.cpp2"]);
        expect(snapshot(cwd)).toEqual({ "real/a.cpp2": TIDY, "b.cpp2": TIDY });
        expect(lstatSync(join(cwd, "link.cpp2")).isSymbolicLink()).toBe(true);
        expect(statSync(join(cwd, "b.cpp2")).mode & 0o777).toBe(0o754);
    });
});

describe("failures", () => {
    it("are reported one by one, and the other files are still done", async () => {
        const bad = {
            "a.cpp2": "f: () = {\n    x := ;\n}\n",
            "binary.cpp": "\0\x01\x02",
            "deep.cpp2": `x: int = ${"(".repeat(5000)}1${")".repeat(5000)};\n`,
            "notes.md": "# a\n",
        };
        const cwd = project({ ...bad, "z.cpp2": UNTIDY });
        const { status, stderr } = await cpp2fmt(cwd, [
            "-w",
            ...Object.keys(bad),
            "gone.cpp2",
            "z.cpp2",
        ]);
        expect(status).toBe(2);
        expect(stderr).toMatch(/^a\.cpp2:2:10: error: /m);
        expect(stderr).toMatch(/^deep\.cpp2:1:\d+: error: .*nests/m);
        for (const name of ["binary.cpp", "notes.md", "gone.cpp2"])
            expect(stderr).toContain(`error: ${name}: `);
        expect(stderr).toContain("1 file reformatted, 0 unchanged, 5 failed");
        expect(stderr).not.toMatch(/^\s+at /m);
        expect(snapshot(cwd)).toEqual({ ...bad, "z.cpp2": TIDY });
    });

    it("of a settings file are reported once", async () => {
        const cwd = project({
            "cpp2.json": '{"format":{"lineWith":9}}',
            "a.cpp2": TIDY,
            "b.cpp2": TIDY,
        });
        const { status, stderr } = await cpp2fmt(cwd, ["."]);
        expect([status, stderr.match(/did you mean 'lineWidth'/g).length]).toEqual([2, 1]);
    });

    it.skipIf(!isPosix)("to write one file leave all as they were", async () => {
        const files = { "a.cpp2": UNTIDY, "b.cpp2": UNTIDY.repeat(2000) };
        const cwd = project(files);
        const limited = [
            "-c",
            'trap "" XFSZ; ulimit -f 8; exec "$@"',
            "sh",
            process.execPath,
            cpp2fmtScript,
        ];
        expect(await run("sh", [...limited, "-w", "."], { cwd })).toMatchObject({ status: 2 });
        expect(snapshot(cwd)).toEqual(files);
    });

    it("do not arise from several runs writing in one folder", async () => {
        const names = Array.from({ length: 8 }, (_, n) => `f${n}.cpp2`);
        const cwd = project(Object.fromEntries(names.map((name) => [name, UNTIDY])));
        const runs = [0, 2, 4, 6].map((n) => cpp2fmt(cwd, ["-wq", names[n], names[n + 1]]));
        expect((await Promise.all(runs)).map(({ stderr }) => stderr).join("")).toBe("");
        expect(Object.values(snapshot(cwd))).toEqual(names.map(() => TIDY));
    });

    it.skipIf(!isPosix)("do not arise from the lock of a run that was killed", async () => {
        const { pid } = spawnSync(process.execPath, ["--version"]);
        const TMPDIR = project({ [`cpp2fmt-${process.getuid()}.lock`]: String(pid) });
        const cwd = project({ "a.cpp2": UNTIDY, "b.cpp2": UNTIDY });
        await cpp2fmt(cwd, ["-w", "."], { env: { TMPDIR }, timeout: 30_000 });
        expect([snapshot(cwd), snapshot(TMPDIR)]).toEqual([{ "a.cpp2": TIDY, "b.cpp2": TIDY }, {}]);
    });

    it("do not arise from a closed pipe", async () => {
        const cwd = project({ "a.cpp2": "// a long enough remark\n".repeat(20_000) });
        const child = spawn(process.execPath, [cpp2fmtScript, "a.cpp2"], { cwd });
        let stderr = "";
        child.stderr.on("data", (chunk) => (stderr += chunk));
        child.stdout.once("data", () => child.stdout.destroy());
        expect([await new Promise((done) => child.on("close", done)), stderr]).toEqual([0, ""]);
    });
});

describe("usage", () => {
    it("has help with examples, and a version", async () => {
        const { version } = JSON.parse(readFileSync("package.json", "utf8"));
        expect((await cpp2fmt(".", ["--help"])).stdout).toMatch(/--staged[^]*Examples:/);
        expect((await cpp2fmt(".", ["--version"])).stdout).toBe(`cpp2fmt ${version}\n`);
    });

    it.each([
        ["--chekc .", "did you mean '--check'"],
        ["-i a.cpp2", "did you mean '--write'"],
        ["--lines 5:2 a.cpp2", "FIRST:LAST"],
        ["--lines 1:2 .", "one file"],
        ["--line-width 5 .", "from 20 to 1000"],
        ["--since --check", "--since needs a value"],
        ["--write --check .", "cannot be used"],
        ["--write -", "standard input"],
        ["--check", "name the files"],
    ])("explains %s", async (line, message) => {
        const result = await cpp2fmt(
            project({ "a.cpp2": UNTIDY, "b.cpp2": UNTIDY }),
            line.split(" "),
        );
        expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    });
});
