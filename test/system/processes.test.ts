import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { splitWords } from "../../src/system/command-line.js";
import { findCompiler, runCompiler } from "../../src/system/compiler.js";
import { runProcess } from "../../src/system/process.js";
import { isPosix, project } from "../support/project.js";

const node = (script, args = [], options = {}) =>
    runProcess(process.execPath, ["-e", script, ...args], options);

describe("runProcess", () => {
    it("passes arguments and bytes as they are", async () => {
        const script =
            "console.error(process.argv[1]); process.stdin.pipe(process.stdout); process.exitCode = 3";
        const result = await node(script, ["$HOME; a 'b' *"], { input: Buffer.from([0xe9]) });
        expect(result).toMatchObject({
            ok: false,
            status: 3,
            timedOut: false,
            stdout: Buffer.from([0xe9]),
        });
        expect(result.stderr.toString().trim()).toBe("$HOME; a 'b' *");
    });

    it.runIf(process.platform === "linux")(
        "stops a program's children too at the time limit",
        async () => {
            const result = await runProcess("sh", ["-c", "sleep 600 & echo $!; wait"], {
                timeoutMs: 1000,
            });
            expect(result).toMatchObject({ ok: false, timedOut: true });
            const stat = `/proc/${Number.parseInt(result.stdout.toString())}/stat`;
            expect(stat).not.toContain("NaN");
            // Where nothing reaps orphans, an ended process lingers as a zombie.
            await vi.waitUntil(
                () => !fs.existsSync(stat) || fs.readFileSync(stat, "utf8").includes(") Z"),
                10_000,
            );
        },
    );

    it("stops a program that prints without end", async () => {
        const flood = "setInterval(() => console.log('x'.repeat(999)))";
        const result = await node(flood, [], { maxOutputBytes: 5000 });
        expect([result.ok, result.overflowed, result.stdout.length]).toEqual([false, true, 5000]);
    });

    it("can be aborted", async () => {
        const controller = new AbortController();
        const running = node("setInterval(() => {}, 1000)", [], { signal: controller.signal });
        controller.abort(new Error("enough"));
        await expect(running).rejects.toThrow("enough");
    });

    it("names a program that is missing", async () => {
        await expect(runProcess(join(project(), "absent"), [])).rejects.toThrow(
            /absent: cannot run: no such file/,
        );
    });
});

it("splits a command line without expanding it", () => {
    const posix = String.raw`ccache "/my tools/g++" -DN='a "b"' a\ b "" $HOME`;
    expect(splitWords(posix, false)).toEqual([
        "ccache",
        "/my tools/g++",
        '-DN=a "b"',
        "a b",
        "",
        "$HOME",
    ]);
    const windows = String.raw`"C:\Program Files\g++.exe" -IC:\o'neil -DN=\"x\"`;
    expect(splitWords(windows, true)).toEqual([
        String.raw`C:\Program Files\g++.exe`,
        String.raw`-IC:\o'neil`,
        '-DN="x"',
    ]);
});

describe.runIf(isPosix)("findCompiler", () => {
    function tools(...names) {
        const folder = project(
            Object.fromEntries(names.map((name) => [name, '#!/bin/sh\necho "$@"\n'])),
        );
        for (const name of names) fs.chmodSync(join(folder, name), 0o755);
        return folder;
    }

    it("runs the launcher and flags of CXX first", async () => {
        const compiler = findCompiler({ PATH: tools("launch"), CXX: "launch g++ -m32" });
        expect((await runCompiler(compiler, ["a.cpp"])).stdout.toString()).toBe("g++ -m32 a.cpp\n");
    });

    it("takes an unquoted path with spaces", () => {
        const path = join(tools("my tools/g++"), "my tools/g++");
        expect(findCompiler({ CXX: path })).toMatchObject({ command: path, args: [] });
    });

    it("searches PATH only when CXX is not set", () => {
        const PATH = tools("clang++");
        expect(findCompiler({ PATH }).command).toBe(join(PATH, "clang++"));
        expect(findCompiler({ PATH: tools() })).toBeUndefined();
        expect(() => findCompiler({ PATH, CXX: "g++-99" })).toThrow(
            "g++-99: CXX names this program",
        );
    });
});
