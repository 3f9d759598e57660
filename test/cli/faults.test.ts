// Real signals and a real write failure. test/system/transaction.test.ts tries every moment.
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { run } from "../support/cxx.js";
import { cpp2, cpp2Script, isPosix, project, snapshot } from "../support/project.js";

const FILES = {
    "a.cpp": "int a() { return 1; }\n",
    "b.cpp": `// ${"long ".repeat(1000)}\nint b() { return 2; }\n`,
};
const PREVIEW = ["migrate", "--verify", "parse", "--no-cache", "."];
const WRITE = [...PREVIEW, "--write"];
const names = (root) => Object.keys(snapshot(root)).sort();

/** Node options that run `action` when the first original has been moved aside. */
function midWrite(action) {
    const preload = `import fs from "node:fs";
        const rename = fs.renameSync;
        fs.renameSync = (from, to) => {
            rename(from, to);
            if (from.endsWith("a.cpp")) { ${action} }
        };`;
    return {
        node: [
            "--import",
            pathToFileURL(join(project({ "fault.mjs": preload }), "fault.mjs")).href,
        ],
    };
}

describe.runIf(isPosix)("--write", () => {
    it("completes before Ctrl-C takes effect", async () => {
        const root = project(FILES);
        const { status, stderr } = await cpp2(
            root,
            WRITE,
            midWrite('process.kill(process.pid, "SIGINT")'),
        );
        expect([status, stderr]).toEqual(["SIGINT", expect.stringContaining("ran to its end")]);
        expect(names(root)).toEqual(["a.cpp2", "b.cpp2"]);
    });

    it("is undone by the next run after a kill", async () => {
        const root = project(FILES);
        expect(
            (await cpp2(root, WRITE, midWrite('process.kill(process.pid, "SIGKILL")'))).status,
        ).toBe("SIGKILL");
        expect(names(root)).not.toContain("a.cpp");
        expect((await cpp2(root, PREVIEW)).stderr).toContain(
            "an interrupted --write in . has been undone",
        );
        expect(snapshot(root)).toEqual(FILES);
    });

    it("changes nothing when the second file does not fit", async () => {
        const root = project(FILES);
        const limited = [
            "-c",
            'ulimit -f 4; exec "$@"',
            "sh",
            process.execPath,
            cpp2Script,
            ...WRITE,
        ];
        const { status, stderr } = await run("sh", limited, { cwd: root });
        expect(stderr).toMatch(/b\.cpp2: cannot write: .*Nothing was written/);
        expect([status, snapshot(root)]).toEqual([2, FILES]);
    });

    it("changes nothing when a file is saved during the run", async () => {
        const root = project(FILES);
        const { status, stderr } = await cpp2(
            root,
            WRITE,
            midWrite('fs.writeFileSync("b.cpp", "mine")'),
        );
        expect(stderr).toContain("b.cpp: the file changed during the run");
        expect([status, snapshot(root)]).toEqual([2, { ...FILES, "b.cpp": "mine" }]);
    });

    it("overwrites no Cpp2 file and replaces no link, and still does the other files", async () => {
        const root = project({
            ...FILES,
            "a.cpp2": "// mine\n",
            "real/c.cpp": "int c() { return 3; }\n",
        });
        fs.symlinkSync("real/c.cpp", join(root, "link.cpp"));
        fs.chmodSync(join(root, "b.cpp"), 0o751);
        const { status, stderr } = await cpp2(root, [
            "migrate",
            "--verify",
            "parse",
            "--write",
            "a.cpp",
            "b.cpp",
            "link.cpp",
        ]);
        expect(stderr).toMatch(/a\.cpp2.*exists/);
        expect(stderr).toMatch(/link\.cpp: .*symbolic link/);
        expect(status).toBe(2);
        expect(names(root)).toEqual(["a.cpp", "a.cpp2", "b.cpp2", "real/c.cpp"]);
        expect(snapshot(root)["a.cpp2"]).toBe("// mine\n");
        expect(fs.statSync(join(root, "b.cpp2")).mode & 0o777).toBe(0o751);
        expect(fs.readlinkSync(join(root, "link.cpp"))).toBe("real/c.cpp");
    });
});
