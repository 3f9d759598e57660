import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { libraryKeys, parseEntry } from "../../src/cpp/library/library.js";
import { loadGrammar } from "../../src/cpp/read/grammar.js";
import { findAll, identifierOf } from "../../src/cpp/walk.js";
import { cxx, hasCxx, inScratch, run } from "../support/cxx.js";
import { load, marked, markerOf, show } from "./support.js";

const fixture = readFileSync(new URL("fixtures/typed.cpp", import.meta.url), "utf8");

async function fixtureCases() {
    const program = await load(fixture);
    const expressions = findAll(program.files[0], "FunctionDeclaration")
        .filter((each) => identifierOf(each) === "cases" && each.body)
        .flatMap((each) => findAll(each.body, "ExpressionStatement"))
        .map((statement) => statement.expression)
        .filter((expression) => expression.kind !== "Lambda");
    return { program, expressions };
}

describe("types of expressions", () => {
    test("all in the fixture are known", async () => {
        const { program, expressions } = await fixtureCases();
        const unknown = expressions.filter(
            (each) =>
                !program.valueCategory(each) ||
                /^$|\?/.test(show(program, program.typeOf(each)) ?? ""),
        );
        expect(findAll(program.files[0], "Opaque").map(program.textOf)).toEqual([
            "template struct Stack<char>;",
        ]);
        expect(unknown.map(program.textOf)).toEqual([]);
        expect(expressions.length).toBeGreaterThan(250);
    });

    test.skipIf(!hasCxx)(
        "the compiler agrees on types, categories and values",
        async () => {
            const { program, expressions } = await fixtureCases();
            let source = fixture;
            for (const expression of expressions.toSorted((a, b) => b.start - a.start)) {
                const text = program.textOf(expression);
                const type = show(program, program.qualify(program.typeOf(expression)));
                const reference = { lvalue: "&", xvalue: "&&", prvalue: "" }[
                    program.valueCategory(expression)
                ];
                const value = program.constantValue(expression);
                const checks = [
                    `std::is_same_v<decltype((${text})), std::type_identity_t<${type}>${reference}>`,
                ];
                if (value !== undefined)
                    checks.push(`(long long)(${text}) == (long long)${value}ull`);
                const assertion = `static_assert(${checks.join(" && ")})`;
                source =
                    source.slice(0, expression.start) + assertion + source.slice(expression.end);
            }
            const { stderr, status } = await inScratch((cwd) => {
                writeFileSync(join(cwd, "main.cpp"), source.replaceAll("static_assert", "\n$&"));
                return run(cxx, ["-std=c++20", "-w", "-fsyntax-only", "main.cpp"], { cwd });
            });
            expect(stderr).toBe("");
            expect(status).toBe(0);
        },
        60_000,
    );

    test.each([
        ["differs between platforms", "long a; unsigned b;", "a + b"],
        ["an unseen function", "", "unseen(1)"],
        ["an operator on a template parameter", "template <class T> T a;", "a<Unseen> + 1"],
        ["overloads that an unknown argument decides", "int g(int); char g(char*);", "g(unseen)"],
        ["an overload that could not be read", "int g(int); char g(long) 1;", "g(1L)"],
        [
            "an overload that substitution may remove",
            "template <class T> requires Unseen<T> int g(T); char g(long);",
            "g(1)",
        ],
        [
            "a member of a specialised template",
            "template <class T> struct S { int m; }; template <> struct S<char> { char m; }; S<char> s;",
            "s.m",
        ],
        [
            "an alias chosen by #if",
            "#ifdef X\nusing T = int;\n#else\nusing T = long;\n#endif\nT a;",
            "a + 1",
        ],
        [
            "an alias that only some builds declare",
            "#ifdef X\nusing T = int;\n#endif\nT a;",
            "a + 1",
        ],
        ["a macro that a build may override", "#ifndef N\n#define N 1\n#endif\n", "N"],
        ["a macro that is not one operand", "#define N 1 + 1.0\n", "N"],
        ["a bit-field, which promotes to int", "struct S { unsigned m : 3; } s;", "s.m + 1"],
        ["C's sqrt of a float, which depends on the header", "", "sqrt(1.f)"],
        ["C's abs of a double", "", "abs(1.0)"],
        ["a user-defined literal", "", "1_km"],
    ])("is absent for %s", async (_, declarations, expression) => {
        const program = await load(`${declarations}\nvoid f() { /*e*/${expression}; }`);
        expect(program.category(program.typeOf(marked(program, "e")))).toBe("unknown");
    });

    test("keeps the aliases that the source uses", async () => {
        const program = await load(
            "using Id = long; std::vector<Id> ids; void f() { /*e*/ids[0]; }",
        );
        const type = program.typeOf(marked(program, "e"));
        expect([show(program, type), show(program, program.expand(type))]).toEqual(["Id", "long"]);
    });

    test("a port's own int64_t is the standard one", async () => {
        const program = await load({
            "port.h": "typedef long long int64_t;",
            "a.cpp": '#ifdef _WIN32\n#include "port.h"\n#endif\n/*t*/int64_t x;',
        });
        expect(show(program, program.expand(marked(program, "t", "NamedType")))).toBe(
            "std::int64_t",
        );
    });

    test("a member of an unseen base may hide a global", async () => {
        const program = await load("int /*g*/size; struct S : Unseen { void f() { /*e*/size; } };");
        const use = marked(program, "e");
        expect(program.typeOf(use)).toBeUndefined();
        expect(program.resolve(use).map((each) => markerOf(program, each))).toEqual(["g"]);
    });
});

describe("the type that a value initialises", () => {
    const declarations = `
        struct Pair { char a; long b; }; struct Made { Made(short, double = 0); };
        void take(int&, const std::string&); void (*pointer)(float);
        std::vector<long> v; std::map<char, Pair> m; std::string s; int i;`;

    test.each([
        ["take(/*e*/i, s)", "int&"],
        ['take(i, /*e*/"a")', "const std::string&"],
        ["pointer(/*e*/1)", "float"],
        ["v.push_back(/*e*/i)", "long&&"],
        ["v.push_back(/*e*/v[0])", "const long&"],
        ["v.emplace_back(/*e*/i)", "int&"],
        ["v[/*e*/i]", "std::size_t"],
        ["std::getline(std::cin, /*e*/s)", "std::string&"],
        ["std::swap(/*e*/i, i)", "int&"],
        ["std::max(/*e*/i, 1)", "const int&"],
        ["memset(/*e*/&i, 0, 4)", "void*"],
        ['printf("", /*e*/i)', undefined],
        ["unseen(/*e*/i)", undefined],
        ["Pair p{1, /*e*/2}", "long"],
        ["Pair p = {.b = /*e*/2}", "long"],
        ["Pair p[] = {{/*e*/1, 2}}", "char"],
        ["Pair p[] = {1, /*e*/2}", undefined],
        ["Made d(/*e*/1)", "short"],
        ["new Made{1, /*e*/2}", "double"],
        ["std::vector<char> w(/*e*/3, 1)", "std::size_t"],
        ["std::vector<char> w{/*e*/3, 1}", "char"],
        ["std::vector<std::string> w{/*e*/3}", "std::size_t"],
        ["std::vector<Pair> w{/*e*/{1, 2}, {3, 4}}", "Pair"],
        ["std::array<short, 2> w{/*e*/1, 2}", "short"],

        ["v.push_back(/*e*/{})", "long&&"],
        ["m['a'] = /*e*/{1, 2}", "Pair"],
        ["const long& r = /*e*/i", "const long&"],
        ["return /*e*/i", "double"],
    ])("%s", async (statement, expected) => {
        const program = await load(`${declarations} double f() { ${statement}; }`);
        expect(show(program, program.targetType(marked(program, "e")))).toBe(expected);
    });
});

describe("where a call goes", () => {
    const declarations = `
        #define TWICE(x) ((x) * 2)
        using namespace std;
        void /*narrow*/g(int); void /*wide*/g(double); int /*own*/max(int, int);
        struct S { /*none*/S(); /*one*/S(int); }; vector<int> v; function<void()> stored;`;

    test.each([
        ["g(1.f)", { kind: "declared", chosen: "wide" }],
        ["g(unseen)", { kind: "declared" }],
        ["max(1, 2)", { kind: "declared", chosen: "own" }],
        ["max(1.0, 2.0)", { kind: "library", name: "max" }],
        ["new S(1)", { kind: "declared", chosen: "one" }],
        ["S{}", { kind: "declared", chosen: "none" }],
        ["v.size()", { kind: "library", name: "size", owner: "vector" }],
        ["strlen(unseen)", { kind: "library", name: "strlen" }],
        ["std::ranges::sort(v)", { kind: "library", name: "ranges::sort" }],
        ["S(1)", { kind: "type" }],
        ["stored()", { kind: "object" }],
        ["TWICE(1)", { kind: "macro" }],
        ["unseen()", { kind: "unknown" }],
    ])("%s", async (call, expected) => {
        const program = await load(`${declarations} void f() { /*e*/${call}; }`);
        const { kind, chosen, name, owner } = program.calleeOf(marked(program, "e"));
        expect({ kind, name, owner, chosen: chosen && markerOf(program, chosen) }).toEqual(
            expected,
        );
    });
});

test.each([
    ["int*", true],
    ["Plain", true],
    ["std::pair<int, Plain>", true],
    ["std::string_view", true],
    ["std::array<std::string, 2>", false],
    ["Owner", false],
    ["Counted", false],
    ["Unseen", false],
])("whether %s is trivial", async (type, expected) => {
    const program = await load(`
        struct Plain { Plain(int); int a[2]; static std::string s; };
        struct Owner : Plain { std::vector<int> v; };
        struct Counted { Counted(const Counted&); };
        using T = /*t*/${type};`);
    expect(program.isTrivial(marked(program, "t"))).toBe(expected);
});

test("sameness and width hold on every platform", async () => {
    const program = await load(
        `using A = /*a*/int32_t; using B = /*b*/const int&; using C = /*c*/int64_t; using D = /*d*/long;`,
    );
    const [a, b, c, d] = [..."abcd"].map((marker) => marked(program, marker));
    expect([program.isSameType(a, b), program.isSameType(c, d)]).toEqual([true, false]);
    expect(program.arithmetic(d)).toEqual({
        isFloating: false,
        isSigned: true,
        minBits: 32,
        maxBits: 64,
    });
});

test("every row of the library's tables can be read", async () => {
    const grammar = await loadGrammar();
    const faulty = libraryKeys().filter((key) => {
        const { file, found } = parseEntry(key, grammar);
        return found.length === 0 || findAll(file, "Opaque").length > 0;
    });
    expect(faulty).toEqual([]);
}, 30_000);
