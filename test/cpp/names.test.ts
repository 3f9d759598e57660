import { describe, expect, test } from "vitest";
import { findAll } from "../../src/cpp/walk.js";
import { load, marked, markerOf, show } from "./support.js";

const markers = (program, nodes) => nodes.map((node) => markerOf(program, node)).sort();
const entityAt = (program, marker) => marked(program, marker, "Name").parent;

describe("lookup", () => {
    test.each([
        ["an inner variable", "int x; void f() { int /*a*/x; { /*use*/x; } }"],
        ["not a later variable", "int /*a*/x; void f() { /*use*/x; int x; }"],
        ["a variable in its own initialiser", "int x; void f() { int /*a*/x = sizeof(/*use*/x); }"],
        [
            "not a loop variable in its range",
            "int /*a*/x[2]; void f() { for (int x : /*use*/x) { } }",
        ],
        [
            "a condition's variable in the else",
            "void f() { if (int /*a*/x = 1) { } else /*use*/x; }",
        ],
        ["an outer variable in a capture", "void f(int /*a*/x) { [x = /*use*/x] { }; }"],
        ["a capture in the body", "void f(int x) { [/*a*/x = x] { /*use*/x; }; }"],
        ["a later member from a body", "int x; struct S { void f() { /*use*/x; } int /*a*/x; };"],
        ["a type, not a later member", "struct /*a*/T { }; struct S { /*use*/T* p; int T(); };"],
        [
            "a member from out of line",
            "struct S { void f(); int /*a*/x; }; int x; void S::f() { /*use*/x; }",
        ],
        [
            "the class's namespace from out of line",
            "namespace n { int /*a*/x; struct S { void f(); }; } int x; void n::S::f() { /*use*/x; }",
        ],
        [
            "a member of a base",
            "struct B { int /*a*/x; }; int x; struct S : B { void f() { /*use*/x; } };",
        ],
        [
            "not a member of a dependent base",
            "template <class T> struct B { int x; }; int /*a*/x; template <class T> struct S : B<T> { void f() { /*use*/x; } };",
        ],
        [
            "a member, not a parameter, to initialise",
            "struct S { int /*a*/x; S(int x) : /*use*/x(x) { } };",
        ],
        [
            "through a using-directive",
            "namespace n { int /*a*/x; } void f() { using namespace n; /*use*/x; }",
        ],
        [
            "a nearer name before a using-directive",
            "namespace n { int x; } namespace m { int /*a*/x; void f() { using namespace n; /*use*/x; } }",
        ],
        [
            "through a using-declaration",
            "namespace n { int /*a*/x; } using n::x; int y = /*use*/x;",
        ],
        [
            "through a namespace alias",
            "namespace n::m { int /*a*/x; } namespace k = n::m; int y = /*use*/k::x;",
        ],
        ["in an unnamed namespace", "namespace { int /*a*/x; } int y = /*use*/::x;"],
        ["through using enum", "enum class E { /*a*/x }; void f() { using enum E; /*use*/x; }"],
        [
            "a function that hides a class",
            "struct stat { }; int /*a*/stat(); int y = /*use*/stat();",
        ],
        ["the class after its keyword", "struct /*a*/stat { }; int stat(); struct /*use*/stat y;"],
        [
            "a member of an anonymous union",
            "struct S { union { int /*a*/x; }; } s; int y = s./*use*/x;",
        ],
        [
            "a function through its argument",
            "namespace n { struct S { }; void /*a*/g(S); } void f(n::S s) { /*use*/g(s); }",
        ],
        [
            "a friend through its argument",
            "struct S { friend void /*a*/g(S) { } }; void f(S s) { /*use*/g(s); }",
        ],
        [
            "a member through typedef struct",
            "typedef struct { int /*a*/x; } S; S s; int y = s./*use*/x;",
        ],
        [
            "a member of a class named before it is defined",
            "using P = struct S*; struct S { int /*a*/x; }; P p; int y = p->/*use*/x;",
        ],
    ])("finds %s", async (_, text) => {
        const program = await load(text);
        expect(markers(program, program.resolve(marked(program, "use", "Name")))).toEqual(["a"]);
    });

    test("tells what a later overload would add", async () => {
        const program = await load(
            "void /*a*/g(long); void f() { /*use*/g(1); } void /*b*/g(int);",
        );
        const use = marked(program, "use", "Name");
        expect(markers(program, program.resolve(use))).toEqual(["a"]);
        expect(markers(program, program.resolveAtEnd(use))).toEqual(["a", "b"]);
    });

    test.each([
        ["std::vector<int> v", "vector"],
        ["vector<int> v", "vector"],
        ["size_t n", "size_t"],
        ["chrono::seconds s", "chrono::seconds"],
        ["string::npos", "string::npos"],
        ["std::unlisted(1)", "unlisted"],
        ["stack s", undefined],
        ["unseen(1)", undefined],
    ])("names the library's part in %s", async (statement, expected) => {
        const program = await load(
            `using namespace std; struct stack { }; void f() { /*use*/${statement}; }`,
        );
        expect(program.libraryName(marked(program, "use", "Name"))).toBe(expected);
    });
});

describe("files", () => {
    const project = {
        "include/node.h": `#ifndef NODE_H
            #define NODE_H
            struct Edge;
            struct Node { Edge* edge; int /*declared*/cost(size_t) const; int cost(); };
            void /*prototype*/test();
            #endif`,
        "include/edge.h2": '#include "node.h"\nstruct Edge { long weight; };',
        "src/node.cpp": `#include <edge.h>
            int Node::/*defined*/cost(std::size_t) const { return /*weight*/edge->weight; }
            void /*body*/test() { Node().cost(); Node()./*call*/cost(1); }`,
        "other/main.cpp":
            "struct Node { int cost(size_t) const; }; void /*unrelated*/test() { Node().cost(1); }",
    };

    test("sees through includes, also of a migrated header", async () => {
        const program = await load(project);
        const [node, edge, source] = program.files;
        expect(program.includesOf(source)).toEqual([node, edge]);
        expect(program.includersOf(node)).toEqual([edge, source]);
        expect(show(program, program.typeOf(marked(program, "weight")))).toBe("long");
    });

    test("joins declarations with their definitions, but not with another program's", async () => {
        const program = await load(project);
        const joined = (marker) =>
            markers(program, program.redeclarations(entityAt(program, marker)));
        expect(joined("prototype")).toEqual(["body", "prototype"]);
        expect(joined("unrelated")).toEqual(["unrelated"]);
        const [declared, defined] = program.redeclarations(entityAt(program, "declared"));
        expect(program.textOf(defined)).toContain("/*defined*/");
        expect(program.ownerOf(defined)).toBe(declared.parent);
        expect(markers(program, program.usesOf(defined))).toEqual(["call"]);
    });

    test("a prototype without a header reaches the definition", async () => {
        const program = await load({
            "a.cpp": "void /*a*/f(int) { }",
            "b.cpp": "void f(int); void g() { /*use*/f(1); }",
        });
        expect(markers(program, program.usesOf(entityAt(program, "a")))).toEqual(["use"]);
    });

    test("a header may rely on its includer", async () => {
        const program = await load({
            "a.cpp": 'using namespace std;\nint /*a*/x;\n#define N 1\n#include "b.h"',
            "b.h": "int y = /*use*/x; /*library*/string s;",
        });
        expect(markers(program, program.resolve(marked(program, "use")))).toEqual(["a"]);
        expect(program.libraryName(marked(program, "library", "Name"))).toBe("string");
        expect(program.macroAt("N", marked(program, "use")).body).toBe("1");
    });

    test("survives circular includes", async () => {
        const program = await load({
            "a.h": '#pragma once\nstruct B;\nstruct A { B* b; };\n#include "b.h"',
            "b.h": '#pragma once\n#include "a.h"\nstruct B { char c; int f(A a) { return /*e*/a.b->c; } };',
        });
        expect(show(program, program.typeOf(marked(program, "e")))).toBe("char");
    });
});

test("possible uses are the places that the index cannot see into", async () => {
    const program = await load(`
        struct S { int /*field*/m; }; struct Other { int m; };
        #define GET(x) x.m
        template <class T> int f(T t, Other o, S s) { return t.m + o.m + s./*sure*/m; }
        TEST(a, b) { s.m; }`);
    const field = entityAt(program, "field");
    expect(markers(program, program.usesOf(field))).toEqual(["sure"]);
    expect(
        program
            .possibleUsesOf(field)
            .map((node) => node.kind)
            .sort(),
    ).toEqual(["Directive", "Name", "Opaque"]);
});

test("overriding follows signatures through bases and templates", async () => {
    const program = await load(`
        template <class T> struct A { virtual void /*a*/f(T); virtual void g(int) const; };
        struct B : A<int> { void /*b*/f(int); };
        struct C : B { void /*c*/f(const int); void /*other*/g(int); };
        struct D : Unseen { void /*d*/f(); };
        struct E : std::exception { int /*e*/code(); };`);
    const overridden = (marker) => program.overridden(entityAt(program, marker));
    expect(markers(program, overridden("c"))).toEqual(["a", "b"]);
    expect([overridden("other"), overridden("e"), overridden("d")]).toEqual([[], [], undefined]);
});

describe("macros", () => {
    test.each([
        ["M 3", { shape: "closed-expression", mentions: [] }],
        [
            "M(a, b) ((a) + g(b))",
            { shape: "closed-expression", parameters: ["a", "b"], mentions: ["g"] },
        ],
        ["M 1 + 2", { shape: "open-expression" }],
        ["M OPEN", { shape: "open-expression", mentions: ["OPEN", "x"] }],
        ["M unsigned long", { shape: "type" }],
        ["M std::vector<int>", { shape: "type" }],
        ["M(a) do { g(a); } while (0)", { shape: "statement" }],
        ["M(i) for (int i = 0; i < 3; i++)", { shape: "other" }],
        ["M", { shape: "empty" }],
        ["M(a) QUOTE(a)", { quotesArguments: true }],
        ["M M", { shape: "closed-expression", quotesArguments: false }],
    ])("#define %s", async (definition, expected) => {
        const program = await load(
            `#define OPEN x + 1\n#define QUOTE(a) #a\n#define ${definition}\nint /*here*/y;`,
        );
        expect(program.macroAt("M", marked(program, "here", "Name"))).toMatchObject(expected);
    });

    test("follow #undef, #if and the command line", async () => {
        const program = await load(
            "int /*a*/a;\n#define M 1\nint /*b*/b;\n#undef M\nint /*c*/c;\n#ifdef X\n#define M 1\n#else\n#define M 1 + 1\n#endif\nint /*d*/d;",
            { defines: ["GIVEN=2"] },
        );
        const at = (marker, name = "M") => program.macroAt(name, marked(program, marker, "Name"));
        expect([at("a"), at("c")]).toEqual([undefined, undefined]);
        expect(at("b")).toMatchObject({ changesLater: true, isConditional: false });
        expect(at("d")).toMatchObject({
            changesLater: false,
            isConditional: true,
            shape: "open-expression",
        });
        expect(at("a", "GIVEN").body).toBe("2");
        expect(at("a", "assert").parameters).toHaveLength(1);
    });
});

describe("long and deep code", () => {
    test("long chains need no stack", async () => {
        const count = 3000;
        const program = await load(`void f(int x) {
            /*e*/std::cout${" << x".repeat(count)};
            int sum = /*sum*/1${" + 1".repeat(count)};
            if (x == 0) x++;${" else if (x == 1) x++;".repeat(count)}
        }`);
        expect(show(program, program.typeOf(marked(program, "e")))).toBe("std::ostream");
        expect(program.constantValue(marked(program, "sum"))).toBe(BigInt(count + 1));
        const [parameter] = findAll(program.files[0], "Parameter");
        expect(program.usesOf(parameter)).toHaveLength(count * 3 + 2);
    }, 120_000);

    test.each([
        ["brackets", `int x = ${"(".repeat(2000)}1${")".repeat(2000)};`],
        ["statements", `void f() { ${"if (1) ".repeat(2000)}; }`],
    ])(
        "absurdly nested %s are refused, and other files still read",
        async (_, text) => {
            const program = await load({ "deep.cpp": text, "fine.cpp": "int x;" });
            expect(() => program.files[0].declarations).toThrow(
                /deep\.cpp: the code is nested more than/,
            );
            expect(program.files[1].declarations).toHaveLength(1);
        },
        30_000,
    );

    test("declarations that depend on themselves have no type", async () => {
        const program = await load(
            `template <class T> struct S : S<T*> { }; S<int> s; auto a = a; void f() { /*e*/s.m + a; }`,
        );
        expect(program.typeOf(marked(program, "e"))).toBeUndefined();
    });
});
