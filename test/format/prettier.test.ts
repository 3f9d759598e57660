import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "../../src/text/package-root.js";
import { run } from "../support/cxx.js";
import { project } from "../support/project.js";

const PRETTIER = join(packageRoot(), "node_modules/prettier/bin/prettier.cjs");

/** Runs the real command in a project that has us installed. */
async function prettier(files, args, settings = {}) {
    const config = JSON.stringify({ plugins: ["cpp2kit/prettier"], ...settings });
    const cwd = project({ ...files, ".prettierrc": config });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(packageRoot(), join(cwd, "node_modules/cpp2kit"), "junction");
    const env = { ...process.env, NO_COLOR: "1" };
    const result = await run(process.execPath, [PRETTIER, ...args], { cwd, env });
    const read = (name) => readFileSync(join(cwd, name), "utf8");
    return {
        ...result,
        files: Object.fromEntries(Object.keys(files).map((name) => [name, read(name)])),
    };
}

const body = 'f : ()={\ng( R"(a  \nb)" );\n}\n';
const formatted = (indent) => `f: () = {\n${indent}g(R"(a  \nb)");\n}\n`;

it("formats Cpp2, mixed and C++ files as cpp2fmt does", async () => {
    const files = {
        "a.cpp2": `int  x ;\n${body}`,
        "b.hpp": "struct s{int a;};\n",
        "empty.h2": "",
        "two/.clang-format": "IndentWidth: 2\n",
        "two/c.h2": body,
    };
    expect((await prettier(files, ["--write", "."])).files).toEqual({
        ...files,
        "a.cpp2": `int x;\n${formatted("    ")}`,
        "b.hpp": "struct s {\n    int a;\n};\n",
        "two/c.h2": formatted("  "),
    });
});

it("follows Prettier's own options", async () => {
    const settings = { useTabs: true, printWidth: 20, endOfLine: "crlf" };
    const { stdout } = await prettier(
        { "a.cpp2": "x: int = add(first, second);\n" },
        ["a.cpp2"],
        settings,
    );
    expect(stdout).toBe("x: int = add(\r\n\tfirst, second\r\n);\r\n");
});

it("formats Markdown code blocks, and leaves fragments and `cpp` blocks alone", async () => {
    const kept = "\n```cpp2\nx := ;\n```\n\n```cpp\nf : ()={ }\n```\n";
    const list = (code) => `- item\n\n  \`\`\`cpp2\n${code.replace(/^(?=.)/gm, "  ")}  \`\`\`\n`;
    const { stdout } = await prettier({ "a.md": list("f : ()={\ng( );\n}\n") + kept }, ["a.md"]);
    expect(stdout).toBe(list("f: () = {\n    g();\n}\n") + kept);
});

it("reports a syntax error with its position", async () => {
    const { status, stderr } = await prettier({ "a.cpp2": "a: int = 1;\nb: int = ;\n" }, [
        "a.cpp2",
    ]);
    expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(/SyntaxError: .*\(2:10\)[^]*> 2 \| b: int/),
    ]);
});
