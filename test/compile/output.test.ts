import { describe, expect, it } from "vitest";
import { BANNERS, compile } from "../../src/compile/index.js";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { buildAndRun, cxx, hasCxx, run } from "../support/cxx.js";
import { lower } from "./support.js";

const inOrder = (text, ...parts) => {
    const places = parts.map((part) => text.indexOf(part));
    expect(places).not.toContain(-1);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
};

describe("signatures", () => {
    it.each([
        [
            `f: (a: int, in_ref b: int) -> int = 0;`,
            `[[nodiscard]] auto f(cpp2::rt::in<int> a, int const& b) -> int;`,
        ],
        [
            `f: <T> (a: T, b: V<T>, c: *T) = { }`,
            `auto f(T const& a, V<T> const& b, cpp2::rt::in<T*> c) -> void;`,
        ],
        [
            `f: (copy a, inout b, move c, forward d) = { }`,
            `auto f(auto a, auto& b, auto&& c, auto&& d)`,
        ],
        [`f: (copy a: const *const int) = { }`, `auto f(int const* const a)`],
        [`f: () = { x.Base::id<4>(); }`, `CPP2_CALL_QUALIFIED((Base::), id<4>)(x);`],
        [`f: () -> *void = p;`, `auto f() -> void*; auto f()`],
        [`f: <T> () = { g: F<(a: T) -> void> = (); }`, `F<void(cpp2::rt::in<T> a)> g{};`],
        [`G: <T> type == (a: T) -> void;`, `using G = void(T const& a);`],
        [`f: (inout a) = a;`, `-> decltype(auto);`],
        [`f: (inout a) -> forward_ref _ = a;`, `-> auto&&;`],
        [`T: type = { f: (this) -> forward int = n; }`, `auto f() const& -> int const&;`],
        [`T: type = { f: (virtual inout this); }`, `virtual auto f() -> void = 0;`],
        [`T: type = { f: (override move this) = { } }`, `auto f() && -> void override;`],
        [`T: type = { operator=: (out this) == { } }`, `constexpr explicit T();`],
        [
            `T: type = { operator+=: (inout this, n) -> forward T = this; }`,
            `public: auto operator+=(`,
        ],
    ])("%s", (source, expected) => expect(lower(source)).toContain(expected));
});

describe("checks", () => {
    const source = `f: () = { g(a < b, a / b, p*, v[i]); }`;
    it.each([
        ["comparisons", "a < b"],
        ["division", "a / b"],
        ["nullPointers", "*p"],
        ["subscripts", "v[i]"],
    ])("%s can be switched off", (check, plain) => {
        expect(lower(source)).not.toContain(plain);
        expect(lower(source, { checks: { [check]: false } })).toContain(plain);
    });
});

describe("layout", () => {
    const mixed = `// licence
#include <vector>
#include "late.h2"
int before();
// about T
T: type = { get: (this) -> int = { /* inside */ return 1; } }
int after();
n: int = 2; // trailing \\
m: int = 3;
`;

    it("follows cppfront's order, and keeps each comment once", () => {
        const { cpp } = compile(mixed, { fileName: "x.cpp2" });
        inOrder(
            cpp,
            "#include <vector>",
            BANNERS.forwards,
            '#include "cpp2',
            "class T;",
            BANNERS.declarations,
            "// licence",
            '#include "late.h"',
            "int before();",
            "// about T",
            "class T {",
            "int after();",
            "extern int n; // trailing\n",
            BANNERS.definitions,
            "/* inside */ return 1;",
            "int n{2};",
        );
        expect(cpp.match(/licence|about|inside|trailing|<vector>/g)).toHaveLength(5);
    });

    it("has no directives or banners when clean", () => {
        expect(compile(mixed, { clean: true }).cpp).not.toMatch(/#line|\/\/===/);
    });

    it.each(["", "int a;\r\n/* b: int = 1; */\n#if X\n#endif", "\n\n"])(
        "passes C++ through unchanged: %j",
        (text) => expect(compile(text).cpp).toBe(text),
    );

    it("guards a header, which holds its definitions", () => {
        const { cpp, hpp } = compile(`f: () = { }\n`, { fileName: "lib/3d-shapes.h2" });
        inOrder(
            cpp,
            "#ifndef _3D_SHAPES_H_CPP2",
            "auto f() -> void;",
            "auto f() -> void {",
            "#endif",
        );
        expect(hpp).toBeUndefined();
    });

    it("puts the definitions of a pure header in a second file", () => {
        const source = `#include "b.h2"\nf: () = { }\n`;
        const { cpp, hpp } = compile(source, { fileName: "a.h2", pure: true });
        expect(cpp).not.toContain("auto f() -> void {");
        inOrder(hpp, "#ifndef A_HPP_CPP2", '#include "b.hpp"', "auto f() -> void {");
    });

    it.each(["#include <map>", "int n;"])("rejects %s when pure", (line) => {
        const { diagnostics } = compile(`// ok\n${line}\nf: () = { }\n`, { pure: true });
        expect(diagnostics).toMatchObject([{ id: "not-pure", start: 6 }]);
    });

    it("renames an included .h2 whatever follows it, and warns", () => {
        const { cpp, diagnostics } = compile(`#include "a.h2" // why\r\n`);
        expect(cpp).toBe(`#include "a.h" // why\r\n`);
        expect(diagnostics).toMatchObject([{ id: "text-after-h2-include" }]);
    });

    it("does not take an include guard for a condition", () => {
        const source = `#ifndef A_H\n#define A_H\nf: () = { }\n#endif\n`;
        expect(compile(source, { fileName: "a.h2" }).diagnostics).toEqual([]);
    });

    it("handles long chains and many locals", { timeout: 60_000 }, () => {
        const chain = Array.from({ length: 5000 }, (_, n) => `if x == ${n} { v := x; g(v); }`);
        const cpp = lower(`f: (copy x: int) = { n: int; ${chain.join("\nelse ")} n = 1; }`);
        expect(cpp.match(/cpp2::move\(v\)/g)).toHaveLength(5000);
    });
});

describe.skipIf(!hasCxx)("in the C++ compiler", { timeout: 120_000 }, () => {
    it("every statement is on its own line number, and false #ifs hide definitions", async () => {
        const source = `#include <cstdio>
#define HERE(n) std::printf("%d ", n - __LINE__)
#if 0
version: () -> int = 1;
#else
int skipped = __LINE__ - 6;
version: () -> int = 2;
#endif
T: @struct type = {
    n: int = HERE(10);

    f: (this)
        pre(HERE(13) > 0)
    = { _ = HERE(14); }
}
main: (args) = {
    text := R"(two
lines)"; _ = HERE(18);
    /* a
       comment */
    call := :() = {
        _ = HERE(22);
    };





    if false { }
    else if HERE(30) > 0 {
        call(); T().f();
    }
    std::printf("%d %d %d %s", skipped, version(), args.argc, __FILE__); _ = text;
}
`;
        const { cpp, diagnostics } = compile(source, { fileName: 'dir\\"x".cpp2' });
        expect(diagnostics.map(({ id }) => id)).toEqual(Array(2).fill("conditional-definition"));
        expect((await buildAndRun(cpp)).stdout).toBe('0 0 0 0 0 0 0 2 1 dir\\"x".cpp2');
    });

    it("what cppfront leaves for C++ to reject is rejected, on the right line", async () => {
        const faults = [
            `a: (n: int, u: unsigned) -> bool = n < u;`,
            `b: (x: double) -> int = x as int;`,
            `c: () = { n := 1; std::advance(n, 1); }`,
            `d: () = { n: int = 1.5; }`,
            `e: () = { s: std::string = (); std::getline(std::cin, s); }`,
        ];
        const { cpp } = compile(`${faults.join("\n")}\n`, { fileName: "x.cpp2", includeStd: true });
        const flags = ["-std=c++20", `-I${runtimeIncludeDir()}`, "-fsyntax-only", "-xc++", "-"];
        const { status, stderr } = await run(cxx, flags, { input: cpp });
        expect(status).not.toBe(0);
        for (const line of faults.keys()) expect(stderr).toContain(`x.cpp2:${line + 1}:`);
    });
});
