import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { apply, errorsIn } from "./support.js";

const expectOneError = (source: string, error: RegExp) =>
    expect(errorsIn(source)).toEqual([expect.stringMatching(error)]);

describe("standard metafunctions refuse", () => {
    test.each([
        ["@interface", "n: int;", /^n: .*data members/],
        ["@interface", "f: (this) = { }", /^f: .*cannot have a body/],
        ["@interface", "private f: (this);", /^f: .*must be public/],
        ["@polymorphic_base", "operator=: (out this, that) = { }", /slice/],
        ["@polymorphic_base", "operator=: (move this) = { }", /public and virtual/],
        ["@ordered", "operator<=>: (this, that) -> std::weak_ordering;", /strong_ordering/],
        ["@copyable", "operator=: (inout this, that) = { }", /^@copyable: .*out this, that/],
        ["@copy_constructible", "operator=: (out this, move that) = { }", /out this, that/],
        ["@value", "f: (virtual this) = { }", /^f: .*virtual/],
        ["@basic_value", "protected f: (this) = { }", /protected/],
        ["@basic_value", "private operator=: (move this) = { }", /destructor/],
        ["@hashable", "", /no data member/],
        ["@struct", "private n: int;", /^n: .*public/],
        ["@struct", "operator=: (out this) = { }", /its own 'operator='/],
        ["@cpp1_rule_of_zero", "operator=: (move this) = { }", /rule of zero/],
        ["@enum", "", /at least one/],
        ["@enum", "a: u8 = 1;", /^a: .*@enum<u8>/],
        ["@enum", "a := -1;", /give the underlying type/],
        ["@enum<int>", "a := 0x10; b;", /^b: .*must come last/],
        ["@enum", "a := 9223372036854775808;", /no integer type/],
        ["@flag_enum", "a; none;", /^none: .*taken/],
        ["@union", "a: int = 1;", /initializer/],
        ["@union", "is_a: int;", /'is_'/],
        ["@encapsulated", "public n: int;", /public data/],
        ["@noncopyable", "operator=: (out this, that) = { }", /cannot be copied/],
        ["@singleton", "operator=: (out this) = { }", /only constructor/],
        ["@value", "_n: int = 0;", /^_n: /],
    ])("%s { %s }", (name, body, error) => expectOneError(`t: ${name} type = { ${body} }`, error));

    test("to go on after an error in one type, but not in the next", () => {
        const source = "a: @hashable @absent type = { }\nb: @interface type = { x: int; y: int; }";
        expect(errorsIn(source).map((error) => error.split(":")[0])).toEqual([
            "@hashable",
            "x",
            "y",
        ]);
    });
});

describe("names", () => {
    test.each(["regex", "autodiff", "python", "javascript"])("@%s points to cppfront", (name) => {
        expect(apply(`t: @${name} type = { }`).diagnostics).toMatchObject([
            {
                id: "metafunction-unsupported",
                message: expect.stringContaining("comes later"),
                hint: expect.stringContaining("--cppfront"),
            },
        ]);
    });

    test.each(["prefix: @enum", "sep: @flag_enum"])("%s is not portable", (head) => {
        expect(apply(`${head} type = { a; }`).diagnostics).toMatchObject([
            { severity: "portability" },
        ]);
    });

    test("a misspelt one gets a suggestion", () => {
        expect(apply("t: @interfase type = { }").diagnostics).toMatchObject([
            { id: "unknown-metafunction", hint: "Did you mean '@interface'?", start: 3, end: 13 },
        ]);
    });
});

describe("shipped metafunctions refuse", () => {
    const A = "a: type = { n: int = 0; f: (this, x: int) = { } }\n";
    test.each([
        [
            `${A}b: type = { n: long = 0; }\nt: @mixin<a, b> type = { }`,
            /'n' comes from both 'a' and 'b'/,
        ],
        [`${A}t: @mixin<a> type = { f: (this, y: int) = { } }`, /'f' comes from both 't' and 'a'/],
        [`${A}t: @mixin<a, except<m>> type = { }`, /no member 'm'/],
        ["a: <T> type = { n: T; }\nt: @mixin<a<int>, a<long>> type = { }", /'n' comes from both/],
        ["a: <T> type = { n: T; }\nt: @mixin<a> type = { }", /needs an argument for 'T'/],
        ["t: @mixin<std::string> type = { }", /not a Cpp2 type of this file/],
        ["t: @mixin type = { }", /name the types/],
        ["a: @mixin<t> type = { }\nt: @mixin<a> type = { }", /defined by each other/],
        [`${A}t: @proxy<a> type = { before: (inout this, _) = { } }`, /^before: .*const methods/],
        [`${A}t: @soa<a> type = { }`, /^n: .*must be public/],
        ["t: @tuple type = { }", /no data member/],
        ["t: @printable type = { print: (this) = { } }", /^print: .*taken/],
        ["t: @cli type = { n: const int = 1; }", /cannot be const/],
    ])("%s", expectOneError);

    test("to reach past the public API", () => {
        const folder = new URL("../../src/compile/meta/library/", import.meta.url);
        for (const file of readdirSync(folder).filter((name) => name !== "index.ts")) {
            const imports = readFileSync(new URL(file, folder), "utf8").match(/^import .*/gm);
            expect(imports).toEqual([
                expect.stringMatching(/^import type .* from "\.\.\/api\.js";$/),
            ]);
        }
    });
});
