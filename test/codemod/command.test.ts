import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../src/text/package-root.js";
import { hasCxx, run } from "../support/cxx.js";
import { cpp2, isPosix, project, snapshot } from "../support/project.js";

const OLD = "twice: (n) n * 2;\n";
const UPGRADED = "twice: (n) -> _ = n * 2;\n";
const codemod = (folder, ...args) => cpp2(folder, ["codemod", "--no-cache", ...args]);
const quickly = (folder, ...args) => codemod(folder, "--verify", "parse", ...args);

test("previews, checks, writes, and then has nothing left to do", async () => {
    const folder = project({ "src/a.cpp2": OLD, "src/b.cpp": "int b;\n" });
    const preview = await quickly(folder, "upgrade", ".");
    expect(preview.stdout).toContain(`-${OLD}+${UPGRADED}`);
    expect((await quickly(folder, "upgrade", "--check", ".")).status).toBe(1);
    expect(snapshot(folder)["src/a.cpp2"]).toBe(OLD);

    const written = await quickly(folder, "upgrade", "--write", "--format", "json", ".");
    expect(JSON.parse(written.stdout)).toMatchObject({
        command: "codemod upgrade",
        checks: ["parse"],
    });
    expect(snapshot(folder)).toEqual({ "src/a.cpp2": UPGRADED, "src/b.cpp": "int b;\n" });
    expect((await quickly(folder, "upgrade", "--check", ".")).status).toBe(0);
});

test("keeps each file's encoding, and one bad file does not stop the rest", async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text.replace("\n", "\r\n")}`, "utf16le");
    const latin1 = (text) => Buffer.from(`// caf\xe9\n${text}`, "latin1");
    const folder = project({
        "a.H2": utf16(OLD),
        "b.cpp2": latin1(OLD),
        "c.cpp2": "f: () = { p->x; }\n",
    });
    const { status, stderr } = await quickly(folder, "upgrade", "--write", ".");
    expect([status, stderr]).toEqual([2, expect.stringContaining("c.cpp2: line 1: '->'")]);
    expect(readFileSync(join(folder, "a.H2"))).toEqual(utf16(UPGRADED));
    expect(readFileSync(join(folder, "b.cpp2"))).toEqual(latin1(UPGRADED));
});

test.each([
    [["upgade", "a.cpp2"], "did you mean 'upgrade'"],
    [["upgrade", "b.cpp"], "reads only .cpp2 and .h2"],
    [["upgrade", "--from", "old", "a.cpp2"], "such as 0.7"],
    [["./empty.mjs", "a.cpp2"], "export default"],
    [["./typo.mjs", "a.cpp2"], "did you mean 'Call'"],
])("%j is refused", async (args, message) => {
    const folder = project({
        "a.cpp2": OLD,
        "b.cpp": "int b;\n",
        "empty.mjs": "",
        "typo.mjs": "export default { visit: { Cal() {} } };",
    });
    const { status, stderr } = await quickly(folder, ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the manual's example runs as a command and passes its own test", async () => {
    const manual = readFileSync(join(packageRoot(), "docs", "codemods.md"), "utf8");
    const examples = [...manual.matchAll(/```js\n\/\/ (\S+)\n([^]*?)```/g)].map((it) =>
        it.slice(1),
    );
    const folder = project({
        ...Object.fromEntries(examples),
        "a.cpp2": "f: () = { CHECK(true); }\n",
    });
    await quickly(folder, "./check-to-assert.mjs", "--write", "a.cpp2");
    expect(snapshot(folder)["a.cpp2"]).toBe("f: () = { assert(true); }\n");

    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packageRoot(), join(folder, "node_modules", "cpp2kit"), "junction");
    const tested = await run(process.execPath, ["check-to-assert.test.mjs"], { cwd: folder });
    expect(tested).toMatchObject({ status: 0, stderr: "" });
});

describe("verification", () => {
    const RENAME = `export default { visit: { Name(name, cx) {
        const to = { same: "also", loud: "missing", silent: "other" }[cx.textOf(name)];
        if (to) cx.replace(name, to);
    } } };`;
    const header = (a, b, c) =>
        [
            "enum { same = 1, also = 1, loud = 2, silent = 3, other = 4 };",
            `a: () -> int == ${a};`,
            `b: () -> int == ${b};`,
            `c: () -> int == ${c};\n`,
        ].join("\n");
    const files = {
        "cpp2.json": "{}",
        "rename.mjs": RENAME,
        "values.h2": header("same", "loud", "silent"),
        "main.cpp": '#include "values.h"\nint main() { return a() + b() + c(); }\n',
    };

    test.skipIf(!hasCxx)(
        "takes back only the declarations that break a user of the header",
        async () => {
            const folder = project(files);
            const { status, stderr } = await codemod(
                folder,
                "./rename.mjs",
                "--verify",
                "run",
                "--write",
                "values.h2",
            );
            expect(snapshot(folder)["values.h2"]).toBe(header("also", "loud", "silent"));
            expect(stderr).toMatch(/line 3: 'b' is left as it was.*does not compile.*missing/);
            expect(stderr).toMatch(/line 4: 'c' is left as it was.*prints or ends differently/);
            expect(status).toBe(0);
        },
    );

    test.skipIf(!isPosix)("and those that fail the project's tests", async () => {
        const folder = project(files);
        await quickly(
            folder,
            "./rename.mjs",
            "--test",
            "! grep -q 'return other' values.h",
            "--write",
            "values.h2",
        );
        expect(snapshot(folder)["values.h2"]).toBe(header("also", "missing", "silent"));
    });

    test("an upgrade that still leaves an error is made, and the error reported", async () => {
        const folder = project({ "a.cpp2": `${OLD}f: () = { x: int; }\n` });
        const { status, stderr } = await quickly(folder, "upgrade", "--write", "a.cpp2");
        expect(snapshot(folder)["a.cpp2"]).toContain(UPGRADED);
        expect([status, stderr]).toEqual([
            0,
            expect.stringMatching(/Not checked: a.cpp2 .*line 2/),
        ]);
    });
});
