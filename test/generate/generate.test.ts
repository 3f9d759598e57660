import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readDefinitions } from "../../src/generate/definitions.js";
import { generate } from "../../src/generate/index.js";
import { outputsOf } from "../../src/generate/markers.js";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { cppfront, cxx, hasCxx, run } from "../support/cxx.js";
import { cpp2, project, snapshot } from "../support/project.js";

const SHAPES = {
    "include/shape.h2": `// cpp2: generates shape.hpp
#pragma once
art: namespace = {
    Shape: type = {
        operator=: (out this, n: int) = { sides = n; }
        weight: (this) -> int = { return twice(sides) + Secret()..value(); }
        scaled: <T> (this, by: T) -> T = { return by * sides; }
        generic: (this, by) -> int = { return by + sides; }
        deduced: (this) -> _ = { return sides; }
        fixed: () -> int == { return 7; }
        sides: int;
    }
    made: int = 2;
}

#pragma cpp2 implementation "../src/shape.cc"

static int twice(int x) { return 2 * x; }
_: namespace = {
    Secret: type = { value: (this) -> int = { return 100; } }
}
`,
    "a/util.h2": `from_a: () -> int = { return count; }\ncount: int = 1;\n`,
    "b/util.h2": `from_b: () -> int = { return 2; }\n`,
    "src/other.cpp": `#include "../include/shape.hpp"
#include "../a/util.h"
struct Secret { int clashes_with_nothing; };
int other() { return art::Shape(3).scaled(2) + from_a() + Secret{1}.clashes_with_nothing; }
`,
    "src/main.cpp2": `#include <cstdio>
#include "../include/shape.hpp"
#include "../include/shape.hpp"
#include "../a/util.h"
#include "../b/util.h"
int other();
static_assert(art::Shape::fixed() == 7);
main: () -> int = {
    s: art::Shape = (4);
    _ = std::printf("%d %d %d", s..weight(), s..generic(1) + s..deduced(), other() + from_a() + from_b() + art::made);
    _ = s;
}
`,
};

const compilers = [
    { name: "cpp2c", include: runtimeIncludeDir() },
    { name: "cppfront", command: cppfront?.command, include: cppfront?.include },
];

describe("a header and its source file in one .h2", () => {
    for (const { name, command, include } of compilers) {
        it.skipIf(!hasCxx || !include)(`links from several files with ${name}`, async () => {
            const cwd = project(SHAPES);
            const result = await generate({ paths: [cwd], cppfront: command });
            expect([result.errors, result.diagnostics]).toEqual([[], []]);
            const files = snapshot(cwd);
            expect(files["include/shape.hpp"]).not.toMatch(/Secret|Shape::weight/);
            expect(files["src/shape.cc"]).toContain("Shape::weight");

            // Two translation units are enough: the third joins one of them.
            writeFileSync(
                join(cwd, "both.cpp"),
                '#include "src/other.cpp"\n#include "src/main.cpp"\n',
            );
            const args = ["-std=c++20", "-w", "-pthread", `-I${include}`, "-include", "a/util.h"];
            const built = await run(cxx, [...args, "both.cpp", "src/shape.cc", "-o", "a.exe"], {
                cwd,
            });
            expect(built.stderr).toBe("");
            expect((await run(join(cwd, "a.exe"), [])).stdout).toBe("108 9 13");
        });
    }

    it("points #line at the .h2 on both sides of the marker", async () => {
        const cwd = project(SHAPES);
        await generate({ paths: [cwd] });
        const lineOf = (text, code) => {
            const before = text.slice(0, text.indexOf(code));
            const last = [...before.matchAll(/^#line (\d+) "shape\.h2"\n/gm)].at(-1);
            return Number(last[1]) + before.slice(last.index).split("\n").length - 2;
        };
        const source = readFileSync(join(cwd, "src/shape.cc"), "utf8");
        expect(lineOf(source, "Shape::weight")).toBe(6);
        expect(lineOf(source, "static int twice")).toBe(18);
        expect(lineOf(readFileSync(join(cwd, "include/shape.hpp"), "utf8"), "Shape::deduced")).toBe(
            9,
        );
    });

    it("leaves the order of includes to a source file that names its header", async () => {
        const text =
            'f: () = { }\n#pragma cpp2 implementation\n#include "config.h"\n#include "x.h"\n';
        const cwd = project({ "x.h2": text });
        await generate({ paths: [cwd] });
        expect(snapshot(cwd)["x.cpp"].match(/"(config|x)\.h"/g)).toEqual(['"config.h"', '"x.h"']);
    });

    it("ignores markers in comments and strings", () => {
        const text =
            '/*\n#pragma cpp2 implementation\n*/\nauto s = R"x(\n// cpp2: generates y.hh\n)x";\n';
        expect(outputsOf("/p/x.h2", text)).toEqual({ main: "/p/x.h" });
    });
});

it.each([
    ["auto f() -> int{return 1; }", "single"],
    ["[[nodiscard]] auto T::f(int x) const& -> int{auto y {x}; return y; }", "single"],
    ["T::T(int x)\n : a{ x }\n , b{ '}' }{ }", "single"],
    ['std::string s {"{"}; ', "single"],
    ["[[nodiscard]] auto f(auto const& x) -> int{ }", "shared"],
    ["T::T(auto const& x){ }", "shared"],
    ["auto T::f() -> decltype(auto){ }", "shared"],
    ["template<typename U> auto f() -> void requires (sizeof(U) > 1) { }", "shared"],
    ["inline CPP2_CONSTEXPR int T::K{ 4 };", "shared"],
])("classes the definition %s as %s", (text, kind) => {
    expect(readDefinitions(`namespace a {\n${text}\n}`).map((piece) => piece.kind)).toEqual([
        "scope",
        kind,
        "scope",
    ]);
});

describe("cpp2 generate", () => {
    const FILES = { "a.cpp2": "main: () = { }\n", "b.h2": "f: () -> int = 1;\n" };

    it("rewrites only what changed, and --check says what would", async () => {
        const cwd = project(FILES);
        expect(await cpp2(cwd, ["generate", "--check"])).toMatchObject({
            status: 1,
            stdout: "a.cpp\nb.h\n",
        });
        expect(snapshot(cwd)).toEqual(FILES);
        expect((await cpp2(cwd, ["generate"])).stderr).toMatch(/^2 files written/);
        expect(snapshot(cwd)["b.h"]).toMatch(/^\/\/ Generated by cpp2 generate from b\.h2\./);
        const written = statSync(join(cwd, "b.h")).mtimeMs;

        writeFileSync(join(cwd, "a.cpp2"), "main: () -> int = 3;\n");
        expect((await cpp2(cwd, ["generate", "."])).stderr).toMatch(
            /^1 file written, 1 up to date/,
        );
        expect(statSync(join(cwd, "b.h")).mtimeMs).toBe(written);
        expect((await cpp2(cwd, ["generate", "--check"])).status).toBe(0);
    });

    it("never overwrites a file that it did not generate", async () => {
        const cwd = project({ ...FILES, "a.cpp": "// mine\n" });
        const { status, stderr } = await cpp2(cwd, ["generate"]);
        expect(status).toBe(2);
        expect(stderr).toContain("a.cpp: this file was not generated");
        expect(snapshot(cwd)).toMatchObject({ "a.cpp": "// mine\n", "b.h": expect.any(String) });
    });

    it("reports an error at its line in the file, and goes on", async () => {
        const broken =
            "f: () = { }\n#pragma cpp2 implementation\n\ng: () = { x: int; _ = x + 1; }\n";
        const cwd = project({ ...FILES, "c.h2": broken, "d.cpp2": "// cpp2: generates a.cpp\n" });
        const { status, stderr } = await cpp2(cwd, ["generate"]);
        expect(status).toBe(2);
        expect(stderr).toMatch(/c\.h2:4:/);
        expect(stderr).toContain("a.cpp2 generates a.cpp as well");
        expect(Object.keys(snapshot(cwd)).filter((name) => !name.endsWith("2"))).toEqual([
            "a.cpp",
            "b.h",
        ]);
    });

    it.skipIf(!cppfront)("writes out metafunctions that cppfront lacks", async () => {
        const cwd = project({ "p.cpp2": "P: @struct @printable type = { x: int = 1; }\n" });
        expect((await cpp2(cwd, ["generate", "--cppfront", cppfront.command])).status).toBe(0);
        expect(snapshot(cwd)["p.cpp"]).toMatch(/std::ostream|to_string/);
        rmSync(join(cwd, "p.cpp"));
        expect((await cpp2(cwd, ["generate", "--cppfront", "./missing"])).stderr).toContain(
            "cppfront was not found",
        );
    });
});
