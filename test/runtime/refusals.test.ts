// Migrated code is verified against this runtime only, so it must refuse what cppfront's refuses.
import { beforeAll, describe, expect, test } from "vitest";
import { cppfront, hasCxx } from "../support/cxx.js";
import { complaints, lower, lowerWithCppfront } from "./support.js";

const PRELUDE = `
#include <array>
struct bits { int field : 3; };
struct base { virtual ~base() = default; };
struct derived : base { void change() & {} };
enum class colour { red };
constexpr std::array<int, 2> table{1, 2};
`;

// A compiler reports each bad instantiation once, so no two cases share their types.
const REFUSED = {
    "mixed signs": "(a: int, b: unsigned) -> bool = a < b;",
    "a size against a signed literal": "(v: std::string) -> bool = v..size() > 0;",
    "ordered bools": "(a: bool, b: bool) -> bool = a <= b;",
    "a comparison of a bit-field": "(inout b: bits) -> bool = b.field < 1;",
    "a narrowing cast": "(n: long) -> int = n as int;",
    "integer to floating point": "(n: int) -> double = n as double;",
    "floating point to a narrower one": "(x: double) -> float = x as float;",
    "a literal that does not fit": "() -> i8 = 300 as i8;",
    "a scoped enum to an integer": "(c: colour) -> int = c as int;",
    "a pointer downcast": "(p: *base) -> *derived = p as *derived;",
    "a cast from void": "(p: *void) -> *int = p as *int;",
    "narrowing into an optional": "(n: long) -> std::optional<int> = n as std::optional<int>;",
    "unchecked_narrow of a pointer": "(p: *int) -> long = unchecked_narrow<long>(p);",
    "a changing call on a last use": "() = { d: derived = (); d.change(); }",
    "a call of neither kind": "(n: int) = { n.absent(); }",
    "a checked subscript in a constant": "() -> int = { first: int == table[0]; return first; }",
};

const ACCEPTED = {
    "a widening cast": "(n: short) -> long = n as long;",
    "a bit-field as a divisor": "(inout b: bits) -> int = 8 / b.field;",
    "an unchecked comparison": "(a: long, b: ulong) -> bool = unchecked_cmp_less(a, b);",
    "an unchecked subscript in a constant":
        "() -> int = { first: int == unchecked_subscript(table, 0); return first; }",
    "a subscript of a pointer alias": "(p: std::add_pointer_t<int>) -> int = p[0];",
};

const cases = Object.entries({ ...REFUSED, ...ACCEPTED });
const source = PRELUDE + cases.map(([, code], index) => `case${index}: ${code}`).join("\n");

const COMPILERS = {
    cpp2c: () => complaints(lower(source, { fileName: "main.cpp2" }), ["-w"]),
    cppfront: async () =>
        complaints(await lowerWithCppfront(source), ["-w", "-pthread", `-I${cppfront!.include}`]),
};

describe.skipIf(!hasCxx).each(Object.keys(COMPILERS))("under %s", (compiler) => {
    const isMissing = compiler === "cppfront" && !cppfront;
    let blamedLines: Set<number>;

    beforeAll(async () => {
        const output = isMissing ? "" : await COMPILERS[compiler]();
        blamedLines = new Set([...output.matchAll(/main\.cpp2:(\d+):/g)].map((m) => Number(m[1])));
    });

    test.skipIf(isMissing).each(cases.map(([name], index) => ({ name, index })))(
        "$name",
        ({ name, index }) => {
            const line = PRELUDE.split("\n").length + index;
            expect(blamedLines.has(line)).toBe(name in REFUSED);
        },
    );
});
