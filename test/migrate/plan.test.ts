import { describe, expect, it } from "vitest";
import { defineRule } from "../../rules/api.js";
import { RULES } from "../../rules/index.js";
import { ENGINE_REASONS, migrateText } from "../../src/migrate/index.js";
import { plainCpp } from "../../src/migrate/plain-cpp.js";
import { migrated, mistranslating, outcomes, text } from "./support.js";

const outcomesOf = async (source, options) => outcomes((await migrated(source, options)).units);
const ruleThat = (check) =>
    defineRule({
        id: "test",
        group: "functions",
        summary: "",
        example: { cpp: "", cpp2: "" },
        check,
    });
const REASON = { id: "test-reason", message: "No.", next: "Nothing." };
const nameOf = (unit) => unit.declaration.name.parts[0].text;
const functions = (...names) => names.map((name) => `int ${name}() { return 1; }\n`).join("");

it("gives a reason for what no rule can convert, and converts its neighbours", async () => {
    const kept = text`
        #ifdef WIDE
        int wide() { return 1; }
        #endif
        extern "C" { int c_entry() { return 1; } }
        inline namespace v1 { int old() { return 1; } }
        TEST(Suite, Name) { EXPECT_EQ(1, 1); }
        constexpr auto info = ^^int;
        int declared();
    `;
    const result = await migrated(`${kept}${functions("f")}`);
    expect(result.text).toBe(`${kept}f: () -> int = { return 1; }\n`);
    expect(result.units.map((unit) => unit.reason?.id)).toEqual([
        "under-if",
        "extern-c-block",
        "namespace-form",
        expect.any(String),
        expect.any(String),
        "declaration-only",
        undefined,
    ]);
});

it("shares no reason's id with a rule", () => {
    const taken = new Set(
        RULES.flatMap((rule) => [rule, ...(rule.reasons ?? []), ...(rule.guards ?? [])]).map(
            ({ id }) => id,
        ),
    );
    expect(ENGINE_REASONS.filter(({ id }) => taken.has(id))).toEqual([]);
});

describe("the plan", () => {
    /** `wants` maps a function to the one that it asks about, and the answer that it needs. */
    function depending(wants, asked = []) {
        return ruleThat((unit, cx) => {
            asked.push(nameOf(unit));
            const [other, answer] = wants[nameOf(unit)] ?? [];
            const target = cx.program.files[0].declarations.find(
                (it) => nameOf({ declaration: it }) === other,
            );
            if (other === "never" || (target && cx.converts(target) !== answer))
                cx.decline(unit.declaration, REASON);
        });
    }
    const plan = async (wants, asked) =>
        outcomes(
            (await migrateText(functions("a", "b", "c", "d"), { rules: [depending(wants, asked)] }))
                .units,
        );

    it("drops what rests on a unit that stays, and asks only those again", async () => {
        const asked = [];
        expect(await plan({ a: ["b", true], b: ["c", true], c: ["never"] }, asked)).toEqual({
            a: "test-reason",
            b: "test-reason",
            c: "test-reason",
            d: "converted",
        });
        expect(asked.join("")).toBe("abcdba");
    });

    it("takes back a unit that declined only because another was to convert", async () => {
        expect((await plan({ a: ["b", false], b: ["never"] })).a).toBe("converted");
    });

    it("ends when no answer can hold", async () => {
        expect(await plan({ a: ["b", true], b: ["a", false] })).toMatchObject({
            a: "test-reason",
            c: "converted",
        });
    });

    it("gives the same result when it lets go of trees to save memory", async () => {
        const source = `// One.\n${functions("a", "b", "c")}int d() { return 7; /* seven */ }\n`;
        const rules = [
            depending({ a: ["b", true], b: ["never"] }),
            mistranslating("7", "std::move(x)", "3 + 4"),
        ];
        const frugal = await migrateText(source, { rules, largeSize: 0 });
        expect(frugal.text).toContain("3 + 4");
        expect(frugal).toEqual(await migrateText(source, { rules }));
    });

    it("keeps only the unit whose name cppfront cannot start a line with", async () => {
        const { units } = await migrateText(functions("größe", "one"));
        expect(units.map((unit) => unit.outcome)).toEqual(["kept", "converted"]);
    });

    it("keeps a unit on which a rule crashes", async () => {
        const crash = ruleThat((unit) => nameOf(unit) === "a" && null.x);
        const { units } = await migrateText(functions("a", "b"), { rules: [crash] });
        expect(outcomes(units)).toEqual({ a: "internal-error", b: "converted" });
    });

    it("retries guarded what our compiler rejects, and shows it raw on request", async () => {
        const source = "int f() { return 7; }\n";
        const rules = [mistranslating("7", "std::move(x)", "3 + 4")];
        expect((await migrateText(source, { rules })).text).toContain("3 + 4");
        expect((await migrateText(source, { rules, verify: "none" })).text).toContain(
            "std::move(x)",
        );
        const { units } = await migrateText(source, {
            rules: [mistranslating("7", "std::move(x)")],
        });
        expect(outcomes(units)).toEqual({ f: "cpp2-rejected" });
    });
});

describe("selection", () => {
    const SOURCE = text`
        namespace n {
        class Box { int size = 0; };
        int f() { return 1; }
        }
        int g() { return int(2.5) + static_cast<int>(1.5); }
    `;
    const chosen = async (options) =>
        (await migrated(SOURCE, options)).units
            .filter((unit) => unit.outcome === "converted")
            .map((unit) => unit.name);

    it.each([
        [{ only: ["classes"] }, ["n::Box"]],
        [{ only: ["casts"] }, ["g"]],
        [{ skip: ["classes"] }, ["n::f", "g"]],
        [{ symbols: ["f"] }, ["n::f"]],
        [{ symbols: ["n"] }, ["n::Box", "n::f"]],
        [{ symbols: ["::f"] }, []],
        [{ lines: [{ first: 3, last: 5 }] }, ["n::f", "g"]],
    ])("%j", async (options, names) => expect(await chosen(options)).toEqual(names));

    it("pins with a comment above, after or inside, or on a namespace", async () => {
        const source = text`
            // cpp2: keep
            int a() { return 1; }
            int b() { return 1; }  // cpp2: keep, it is hot
            int c() { /* cpp2: keep */ return 1; }
            // cpp2: keep
            namespace n { int d() { return 1; } }
            const char* e() { return "// cpp2: keep"; }
        `;
        expect(await outcomesOf(source)).toEqual({
            a: "pinned",
            b: "pinned",
            c: "pinned",
            "n::d": "pinned",
            e: "converted",
        });
    });

    it("converts a mixed file further and leaves its Cpp2 alone", async () => {
        const mixed = "f:()->int={ return 1; }\n\n// Twice.\nint g() { return 2 * f(); }\n";
        const result = await migrateText(mixed, { fileName: "x.cpp2" });
        expect(result.text).toBe(
            "f:()->int={ return 1; }\n\n// Twice.\ng: () -> int = { return 2 * f(); }\n",
        );
        expect(result.units).toMatchObject([
            { name: "g", ranges: [{ first: 4 }], result: { first: 4 } },
        ]);
    });

    it("shows the rules the Cpp2 of a mixed file as plain C++", () => {
        const lowered =
            '#line 3 "x"\nauto f(cpp2::rt::in<int> a, cpp2::rt::in<std::map<A, B*>> b) { g(cpp2::move(b)); }';
        expect(plainCpp(lowered)).toBe("\nauto f(int a, std::map<A, B*> const& b) { g(b); }");
    });

    it("keeps a global that would be initialised after a Cpp2 one that it now precedes", async () => {
        const mixed = "int next();\na: int = next();\nint b = next();\n";
        expect(outcomes((await migrateText(mixed, { fileName: "x.cpp2" })).units).b).toBe(
            "after-cpp2-global",
        );
    });
});

describe("the runtime header comes first", () => {
    it.each([
        ["#define _GLIBCXX_DEBUG\n#include <vector>\n", "library-macro"],
        ["#define NDEBUG\n#include <memory>\n", "library-macro"],
        ["#define NDEBUG\n#include <cassert>\n", "converted"],
        ["int y1;\n", "runtime-clash"],
    ])("%j", async (prefix, outcome) =>
        expect((await outcomesOf(prefix + functions("f"))).f).toBe(outcome),
    );
});
