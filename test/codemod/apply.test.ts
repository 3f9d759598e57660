import { describe, expect, test } from "vitest";
import { CODEMODS } from "../../codemods/index.js";
import { applyCodemod } from "../../src/codemod/apply.js";
import { testCodemod } from "../../src/codemod/testing.js";
import * as build from "../../src/syntax/build.js";
import { parse } from "../../src/syntax/parser.js";

const codemod = (visit) => ({ id: "mine", summary: "", visit });
const inMain = (code) => `main: () = {\n    ${code}\n}\n`;

const unwrap = codemod({
    Call(call, cx) {
        if (cx.textOf(call.callee) === "id") cx.replace(call, cx.textOf(call.arguments[0]));
    },
});

describe("edits", () => {
    test("that overlap wait for a later pass", () => {
        testCodemod(unwrap, { before: inMain("f(id(id(id(1))));"), after: inMain("f(1);") });
    });

    test("are dropped if they would delete a comment, but may move one", () => {
        testCodemod(unwrap, {
            before: inMain("f(id(/* a */ 1), id(2 /* b */ + 3));"),
            after: inMain("f(id(/* a */ 1), 2 /* b */ + 3);"),
        });
    });

    test("at one place nest as their nodes do", () => {
        const wrap = (open) => (node, cx) => {
            if (cx.ancestorsOf(node).some(({ kind }) => kind === "Argument")) return;
            cx.insertBefore(node, open);
            cx.insertAfter(node, ` /* ${open} */)`);
        };
        testCodemod(codemod({ Binary: wrap("sum("), Literal: wrap("n(") }), {
            before: inMain("x := 1 + 2;"),
            after: inMain("x := sum(n(1 /* n( */) + n(2 /* n( */) /* sum( */);"),
        });
    });

    test("print a built node at the indentation of its place", () => {
        const braces = codemod({
            For({ body }, cx) {
                if (body.kind !== "Block")
                    cx.replace(body, build.block([build.statement(build.call("g"))]));
            },
        });
        testCodemod(braces, {
            before: inMain("for v do (x) f();"),
            after: inMain("for v do (x) {\n        g();\n    }"),
        });
    });

    test("remove a statement's line only if nothing else is on it", () => {
        testCodemod(codemod({ Jump: (node, cx) => cx.remove(node) }), {
            before: inMain("a();\n    break;\n    b(); break;\n    break; // c"),
            after: inMain("a();\n    b();\n    // c"),
        });
    });
});

test("names resolve to the nearest declaration before them, and not past a base class", () => {
    const meant = [];
    const look = codemod({
        Name(name, cx) {
            const declared = cx.declarationOf(name);
            if (cx.textOf(name) === "x") meant.push(declared && cx.textOf(declared.type));
        },
    });
    applyCodemod(
        look,
        [
            "x: A = ();",
            "f: (x: B) = { g(x); { g(x); x: C = (); g(x, y.x); } for x do (x: D) g(x); }",
            "T: type = { g: (this) = h(x); x: E; }",
            "U: type = { this: T; g: (this) = h(x); }",
            "g: () = h(x);",
        ].join("\n"),
    );
    expect(meant).toEqual(["B", "B", "C", undefined, "B", "D", "E", undefined, "A"]);
});

test("`only` keeps a change to the chosen declarations", () => {
    const text = "a: int = id(1);\nn: namespace = {\n    b: int = id(2);\n}\n";
    expect(applyCodemod(unwrap, text).parts).toEqual([
        { index: 0, name: "a", line: 1 },
        { index: 1, name: "b", line: 3 },
    ]);
    expect(applyCodemod(unwrap, text, { only: new Set([1]) }).text).toBe(
        text.replace("id(2)", "2"),
    );
});

test.each([
    ["input that does not parse", unwrap, "p->x;", /^a.cpp2: line 2: '->'/],
    ["an old form", unwrap, "using namespace n;", /codemod upgrade/],
    [
        "a result that does not parse",
        codemod({ Literal: (n, cx) => cx.replace(n, "1 +") }),
        "f(1);",
        /'mine' wrote code that does not parse/,
    ],
    [
        "a codemod that never settles",
        codemod({ Literal: (n, cx) => cx.insertAfter(n, "0") }),
        "f(1);",
        /still changes its own result/,
    ],
    [
        "a visitor that throws",
        codemod({ Literal: (n) => n.missing.field }),
        "f(1);",
        /line 2: the codemod 'mine' failed/,
    ],
    [
        "an edit of a built node",
        codemod({ Literal: (_, cx) => cx.remove(build.name("x")) }),
        "f(1);",
        /not one that was built/,
    ],
])("%s is an error that names the file", (_, mine, code, message) => {
    expect(() => applyCodemod(mine, inMain(code), { path: "a.cpp2" })).toThrow(message);
});

test.each(CODEMODS.filter(({ visit }) => visit))("$id copes with the deepest trees", (builtIn) => {
    const deep = `${"(".repeat(190)}n${" * n + n << n)".repeat(190)}`;
    const text = `f: (n: int) -> int = ${deep};\n`;
    expect(applyCodemod(builtIn, text).text).toBe(text);
});

test("testCodemod fails on a wrong result and on wrong notes", () => {
    expect(() => testCodemod(unwrap, { before: inMain("f(id(1));") })).toThrow();
    expect(() => testCodemod(unwrap, { before: inMain("f();"), notes: ["x"] })).toThrow(/notes/);
});

test("the parser points old names to the upgrade", () => {
    expect(parse(inMain("assert<Bounds>(unsafe_narrow<bool>(1));")).diagnostics).toMatchObject([
        { severity: "warning", id: "old-name", hint: expect.stringContaining("codemod upgrade") },
        { message: "'unsafe_narrow' is now called 'unchecked_narrow'" },
    ]);
});
