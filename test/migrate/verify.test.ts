import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { defineRule } from "../../rules/api.js";
import { parseErrors } from "../../src/migrate/verify/messages.js";
import { parseDeclarations } from "../../src/syntax/parser.js";
import { cppfront, cxx, hasCxx, hasProgram, run } from "../support/cxx.js";
import { addFiles, isPosix, project, snapshot } from "../support/project.js";
import { migrateProject, mistranslating } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

/** A faulty rule that writes the given Cpp2 for a function or class. */
function replacing(name, cpp2) {
    const visit = (node) =>
        node.name?.parts[0].text === name ? parseDeclarations(cpp2).node : undefined;
    return defineRule({
        id: `replace-${name}`,
        group: "functions",
        summary: "Gets one declaration wrong",
        example: { cpp: "", cpp2: "" },
        declaration: { FunctionDeclaration: visit, ClassDeclaration: visit },
    });
}

/** Makes CXX a script that notes each compilation; the answer takes the notes so far. */
function countCompilations() {
    const folder = project();
    const log = join(folder, "log");
    addFiles(folder, { cxx: `#!/bin/sh\necho "$*" >> "${log}"\nexec ${cxx} "$@"\n` });
    chmodSync(join(folder, "cxx"), 0o755);
    vi.stubEnv("CXX", join(folder, "cxx"));
    return () => {
        const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n") : [];
        rmSync(log, { force: true });
        return lines.filter((line) => line.includes(" -c ")).length;
    };
}

const PROGRAM = `int a() { return 11; }
int b() { return 22; }
int c() { return 33; }
int main() { return a() + b() + c(); }
`;

describe.skipIf(!hasCxx)("--verify compile", () => {
    it("retries guarded, then keeps, each unit that fails", async () => {
        const rules = [mistranslating("11", "unknown", "10 + 1"), mistranslating("22", "unknown")];
        const result = await migrateProject(project({ "p.cpp": PROGRAM }), { rules });
        expect(result.outcomes).toEqual({
            a: "converted",
            b: "does-not-compile",
            c: "converted",
            main: "converted",
        });
        expect(result.after["p.cpp2"]).toContain("10 + 1");
        expect(result.files[0].units[1].reason.message).toContain("unknown");
        expect(result.checks).toEqual(["parse", "compile"]);
    });

    it("blames a class for an error in a file that only uses it, and pardons its users", async () => {
        const root = project({
            "box.h":
                "struct Box { int size = 1; };\ninline int sizeOf(const Box& box) { return box.size; }\n",
            "user/user.cpp": '#include "../box.h"\nint use() { return Box().size; }\n',
        });
        const rules = [replacing("Box", "Box: type = { size: int = 1; }")];
        const result = await migrateProject(root, { paths: ["box.h"], rules });
        expect(result.outcomes).toEqual({ Box: "does-not-compile", sizeOf: "converted" });
    });

    it("bisects when an error names no unit", async () => {
        const source = `int a() { return 1; }\nstruct S { int x = 0; };\nint z() { return 2; }\n// cpp2: keep\nusing T = S;\nstatic_assert(\n    sizeof(T) == sizeof(int), "");\n`;
        const rules = [replacing("S", "S: type = { x: i64 = 0; }")];
        const { outcomes } = await migrateProject(project({ "p.cpp": source }), { rules });
        expect(outcomes).toMatchObject({ a: "converted", S: "does-not-compile", z: "converted" });
    });

    it.skipIf(!hasProgram("nm"))("catches a symbol that another file would miss", async () => {
        const root = project({
            "lib.h": "int twice(const int& x);\n",
            "lib.cpp":
                '#include "lib.h"\nint twice(const int& x) { return 2 * x; }\nint other() { return 1; }\n',
        });
        const rules = [replacing("twice", "twice: (x: int) -> int = 2 * x;")];
        const { outcomes } = await migrateProject(root, { paths: ["lib.cpp"], rules });
        expect(outcomes).toEqual({ twice: "does-not-link", other: "converted" });
    });

    it("tells apart what never compiled, what C++20 breaks, and what the runtime header breaks", async () => {
        const main = "int main() { return 0; }\n";
        const root = project({
            "broken.cpp": `void v(...) { missing(); }\n${main}`,
            "old.cpp": `void v(...) { const char* s = u8"x"; }\n${main}`,
            "clash.cpp": `namespace FILE {}\n${main}`,
        });
        const { errors, changes, files } = await migrateProject(root);
        expect(changes).toEqual([]);
        expect(errors.map(({ message }) => message)).toEqual([
            expect.stringMatching(/^it did not compile to begin with: broken\.cpp:1:.*missing/),
            expect.stringMatching(/^it compiles as C\+\+17 but not as C\+\+20/),
        ]);
        expect(files[1].units.at(-1).reason.id).toBe("runtime-clash");
    });

    it("says that a file was broken even when its only unit is the broken one", async () => {
        const { errors } = await migrateProject(
            project({ "p.cpp": "int main() { return missing; }\n" }),
        );
        expect(errors).toMatchObject([
            { message: expect.stringContaining("did not compile to begin with") },
        ]);
    });

    it("leaves a named file that lacks a header as it is, and fails only if that is all", async () => {
        const root = project({
            "p.cpp": PROGRAM,
            "win.cpp": `#include <no-such-header.h>\n${PROGRAM}`,
        });
        const both = await migrateProject(root);
        expect([Object.keys(both.after), both.errors]).toEqual([["p.cpp", "p.cpp2"], []]);
        expect(both.unchecked).toEqual([
            expect.stringMatching(/win\.cpp stays C\+\+.*no-such-header/),
        ]);
        expect((await migrateProject(root, { paths: ["win.cpp"] })).errors).toHaveLength(1);
    });

    it("finds an include folder that no flag names, without hiding system headers", async () => {
        const root = project({
            "lib/x.h": "inline int f() { return 1; }\n",
            "lib/getopt.h": "#error hidden\n",
            "app/main.cpp": '#include "x.h"\n#include <getopt.h>\n',
        });
        const result = await migrateProject(root, { paths: ["lib/x.h"] });
        expect([result.outcomes, result.unchecked]).toEqual([{ f: "converted" }, []]);
    });

    it("passes over a user that did not compile before, and says so", async () => {
        const root = project({
            "x.h": "inline int f() { return 1; }\n",
            "win.cpp": '#include "x.h"\n#include <no-such-header.h>\n',
        });
        const result = await migrateProject(root, { paths: ["x.h"] });
        expect(result.outcomes).toEqual({ f: "converted" });
        expect(result.unchecked).toEqual([
            expect.stringMatching(/win\.cpp was not checked.*no-such-header/),
        ]);
    });

    it.skipIf(!isPosix)(
        "compiles once, not again from the cache, and again when an input changes",
        async () => {
            const taken = countCompilations();
            const outside = project({ "limit.h": "enum { limit = 1 };\n" });
            const root = project({ "p.cpp": "#include <limit.h>\nint main() { return limit; }\n" });
            const options = { cache: project(), compilerFlags: [`-I${outside}`] };
            const phases = new Set();
            await migrateProject(root, {
                ...options,
                onProgress: ({ phase }) => phases.add(phase),
            });
            expect([taken(), [...phases]]).toEqual([1, ["index", "convert", "verify"]]);
            await migrateProject(root, options);
            expect(taken()).toBe(0);
            addFiles(outside, { "limit.h": "enum { renamed = 1 };\n" });
            expect((await migrateProject(root, options)).errors).toHaveLength(1);
        },
    );

    it.skipIf(!hasProgram("ccache"))("gets hits from ccache in another run", async () => {
        vi.stubEnv("CXX", `ccache ${cxx}`);
        vi.stubEnv("CCACHE_DIR", project());
        const root = project({ "p.cpp": PROGRAM });
        for (let round = 0; round < 2; round++) await migrateProject(root, { cache: false });
        const { stdout } = await run("ccache", ["--print-stats"]);
        expect(stdout).toMatch(/^(direct|preprocessed)_cache_hit\t1$/m);
    });
});

it("says what it could not check without a compiler", async () => {
    vi.stubEnv("PATH", "");
    vi.stubEnv("CXX", "");
    const { checks, unchecked } = await migrateProject(project({ "p.cpp": PROGRAM }));
    expect([checks, unchecked]).toEqual([["parse"], [expect.stringContaining("No C++ compiler")]]);
});

describe.skipIf(!hasCxx)("--verify run", () => {
    it("finds the unit that changes what the program does", async () => {
        const result = await migrateProject(project({ "p.cpp": PROGRAM }), {
            verify: "run",
            rules: [mistranslating("22", "23")],
        });
        expect(result.outcomes).toEqual({
            a: "converted",
            b: "behaves-differently",
            c: "converted",
            main: "converted",
        });
        expect(result.checks).toContain("run");
    });

    it("claims nothing for a program that does not end", async () => {
        const root = project({ "p.cpp": "volatile int on = 1;\nint main() { while (on) { } }\n" });
        await migrateProject(root);
        const result = await migrateProject(root, { verify: "run", timeoutMs: 3000 });
        expect([result.checks, result.unchecked]).toEqual([
            ["parse", "compile"],
            [expect.stringContaining("does not finish")],
        ]);
    });

    it.skipIf(!cppfront)("also goes through cppfront", async () => {
        const { checks } = await migrateProject(project({ "p.cpp": PROGRAM }), {
            verify: "run",
            cppfront: cppfront.command,
        });
        expect(checks.sort()).toEqual([
            "compile",
            "cppfront-compile",
            "cppfront-parse",
            "cppfront-run",
            "parse",
            "run",
        ]);
    });
});

describe.skipIf(!isPosix)("--test", () => {
    // The tests look at the text, which spares a build for each step.
    const FILES = { "p.cpp": PROGRAM, "q.cpp": PROGRAM.replace("33", "44") };

    it("narrows a failure down to each unit at fault, in a copy", async () => {
        const root = project(FILES);
        const rules = [mistranslating("44", "666"), mistranslating("11", "666", "5 + 6")];
        const result = await migrateProject(root, {
            verify: "parse",
            rules,
            test: "touch ran && ! grep -q 666 p.cpp q.cpp",
        });
        const kept = result.files.flatMap((file) => file.units).filter((unit) => unit.reason);
        expect(kept).toMatchObject([
            { name: "c", reason: { id: "tests-fail", file: join(root, "q.cpp") } },
        ]);
        expect(result.checks).toEqual(["parse", "test"]);
        expect(snapshot(root)).toEqual(FILES);
    });

    it("refuses tests that fail to begin with", async () => {
        const migration = migrateProject(project(FILES), {
            verify: "parse",
            test: "echo FAILED: one; exit 1",
        });
        await expect(migration).rejects.toThrow("before anything is migrated: FAILED: one");
    });
});

it.each([
    [
        "GCC",
        "a.h2: In instantiation of 'void f(T)':\nb.cpp2:9:3:   required from here\na.h2:4:7: error: no\nc.h:2:1: note: candidate: 'g'\n",
    ],
    [
        "Clang",
        "a.h2:4:7: error: no\nb.cpp2:9:3: note: in instantiation of 'f<int>' requested here\nc.h:2:1: note: candidate function\n",
    ],
])("reads the errors of %s", (_, output) => {
    expect(
        parseErrors(`${output}d.cpp:1:1: warning: unused\nd.cpp:2:1: note: here\n`),
    ).toMatchObject([
        {
            message: "no",
            trail: [
                { file: "a.h2", line: 4 },
                { file: "b.cpp2", line: 9 },
            ],
            notes: [{ file: "c.h", line: 2 }],
        },
    ]);
});
