// Runs the examples of the manual against the built library.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import * as library from "../../src/index.js";
import { packageRoot } from "../../src/text/package-root.js";
import { hasCxx, run } from "../support/cxx.js";
import { cpp2, project, snapshot } from "../support/project.js";

const page = (name) => readFileSync(join(packageRoot(), "docs", name), "utf8");

/** A page's JavaScript examples, by the file name in their first line. */
function examplesOf(name) {
    const blocks = page(name).matchAll(/```js\r?\n\/\/ (\S+)([^]*?)```/g);
    return Object.fromEntries([...blocks].map(([, file, code]) => [file, code]));
}

async function runExample(root, file) {
    mkdirSync(join(root, "node_modules"));
    symlinkSync(packageRoot(), join(root, "node_modules/cpp2kit"), "junction");
    const { status, stdout, stderr } = await run(process.execPath, [file], { cwd: root });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
}

it("documents every export", () => {
    const manual = page("api.md") + page("reflection.md");
    expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual(
        [],
    );
});

it("migrates and writes a folder", async () => {
    const root = project({ ...examplesOf("api.md"), "src/a.cpp": "int one() { return 1; }\n" });
    expect(await runExample(root, "migrate-and-write.mjs")).toMatch(/converted: \S*1/);
    expect(snapshot(join(root, "src"))).toEqual({ "a.cpp2": "one: () -> int = { return 1; }\n" });
});

it("prints what the in-memory example says it does", async () => {
    const examples = examplesOf("api.md");
    const printed = await runExample(project(examples), "in-memory.mjs");
    const promised = examples["in-memory.mjs"].match(/(?<=\/\/ ).*/g);
    expect(promised.filter((line) => printed.includes(line))).toHaveLength(2);
});

it("passes the documented test of a user's rule", async () => {
    expect(await runExample(project(examplesOf("own-rules.md")), "check-macro.test.mjs")).toBe("");
});

it("fails a rule's test that expects something else", async () => {
    const rule = library.defineRule({ id: "idle", group: "functions" });
    const cpp = "int one() { return 1; }\n";
    await expect(library.testRule(rule, { cpp, cpp2: "one: () -> int = 1;\n" })).rejects.toThrow(
        "equal",
    );
    const cpp2 = "one: () -> int = { return 1; }\n";
    await expect(library.testRule(rule, { cpp, cpp2, reason: "goto" })).rejects.toThrow(
        "the reasons were: none",
    );
});

it.runIf(hasCxx)(
    "converts a macro's user with the documented rule, and it runs the same",
    async () => {
        const source = `#include <cstdio>
void check(bool holds, const char* text) { std::printf("%d %s", holds, text); }
#define CHECK(condition) check((condition), #condition)
int main() {
    int n = 2;
    int* p = &n;
    CHECK(*p  ==  2);
}
`;
        const root = project({ ...examplesOf("own-rules.md"), "a.cpp": source });
        await cpp2(root, [
            "migrate",
            "--write",
            "--verify",
            "parse",
            "--rule",
            "./check-macro.mjs",
            "a.cpp",
        ]);
        expect(snapshot(root)["a.cpp2"]).toContain('check(p* == 2, "*p == 2");');
        expect((await cpp2(root, ["run", "a.cpp2"])).stdout).toBe("1 *p == 2");
    },
);
