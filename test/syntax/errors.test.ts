import { describe, expect, test } from "vitest";
import { parse } from "../../src/syntax/parser.js";
import { cppfront } from "../support/cxx.js";
import { asFile, askCppfront, errorsOf } from "./support.js";

/** The code, the one error it gives, and a part of the hint. */
// prettier-ignore
const REJECTED = [
    ["p->x = 1;", "cpp1-arrow", "p*.member"],
    ["this->x = 1;", "cpp1-arrow", "this.member"],
    ["throw e;", "cpp1-throw", "throw(e)"],
    ["throw;", "cpp1-throw", "rethrow_exception"],
    ["x: unsigned long = 1;", "multi-word-type", "'ulong'"],
    ["x: long long int = 1;", "multi-word-type", "'longlong'"],
    ["x: unsigned char = 1;", "multi-word-type", "'_uchar'"],
    ["delete p;", "cpp1-delete", "new<T>"],
    ["p := new Node(1);", "cpp1-new", "new<T>"],
    ["g(NULL);", "cpp1-null", "nullptr"],
    ["g(static_cast<int>(x));", "cpp1-cast", "x as T"],
    ["++i;", "cpp1-prefix-operator", "x++"],
    ["g(&x);", "cpp1-prefix-operator", "x&"],
    ["x = a ? b : c;", "cpp1-conditional", "inspect"],
    ["if a and b { }", "cpp1-operator", "&&"],
    ["int x = 1;", "cpp1-declaration", "x: int = value"],
    ["auto x = 1;", "cpp1-declaration", ":="],
    ["struct S { };", "cpp1-declaration", "@struct"],
    ["using T = int;", "cpp1-declaration", "T: type =="],
    ["for (i := 0; i < 3; i++) { }", "cpp1-for", "next i++"],
    ["for (auto x : v) { }", "cpp1-for", "for range do"],
    ["switch (x) { case 1: break; }", "cpp1-switch", "inspect"],
    ["goto end;", "cpp1-goto", "break label"],
    ["g([x] { });", "cpp1-lambda", ":(x)"],
    ["x: int[3] = ();", "cpp1-array", "std::array"],
    ["x: int* = p;", "cpp1-pointer", "*T"],
    ["x: auto = 1;", "cpp1-auto", ":="],
    ["x: typename C::type = 1;", "cpp1-specifier", "leave it out"],
    ["try { } catch (...) { }", "cpp1-catch-all", "catch (_)"],
    ["g(std::forward<T>(x));", "cpp1-forward", "forward x"],
    ["co_yield 1;", "coroutine", "C++"],
    ["^g: (x: int&) = { }", "cpp1-reference", "inout"],
    ["^g: () noexcept = { }", "cpp1-specifier", "leave it out"],
    ["^g: () -> decltype(auto) = { }", "cpp1-auto", "forward _"],
    ["^T: type = { public: x: int; }", "cpp1-access-label", "each member"],
    ["^T: union = { }", "cpp1-union", "@union"],
    ["^T: type = { };", "stray-semicolon", "remove"],
    ["^g: () { }", "unexpected-token", "= {"],
    ["^g: (int x) = { }", "unexpected-token", "name: type"],
    ["^g: (out: int) = { }", "unexpected-token", "in out"],
    ["if a g();", "unexpected-token"],
    ["x = a * sizeof(b);", "postfix-before-operand", "parentheses"],
    ["(a)*.f();", "parenthesized-statement", "drop"],
    ["(... && args);", "unnamed-pack", "_ ="],
    ["(move a) { }", "invalid-passing", "copy"],
    ["a = b = c;", "chained-assignment", "b = c"],
    ["while a = b { }", "assignment-in-condition", "=="],
    ["x = a as T is U;", "chained-is-as", "parentheses"],
    ["x: T = { 1, 2 };", "expected-expression", "(1, 2)"],
    ["x := inspect y -> int { is _ = 1; };", "inspect-statement", "parentheses"],
    ["inspect y { is _ = g(); }", "inspect-statement", "if x is T"],
    ["return inspect y -> int { };", "empty-inspect"],
    ["a, b: int = 1;", "multiple-names"],
    ["for a, b do (x) { }", "multiple-ranges"],
    ["try { }", "missing-handler"],
    ["using a;", "unqualified-using"],
    ["post(x);", "misplaced-contract", "::post"],
    ["g(x$);", "misplaced-capture"],
    ["g(:() = x$.y$);", "repeated-capture"],
    ["g(:_ = 1);", "deduced-unnamed-object"],
    ["g(:() -> (a: int) = { a = 1; });", "misplaced-results"],
    ["g(:(out x) = { });", "invalid-passing"],
    ["p: *int = nullptr;", "null-initializer"],
    ["x: const const int = 1;", "repeated-const"],
    ["x: const == 1;", "alias-type"],
    ["x = .5;", "invalid-number", "0.5"],
    ["x = 2.;", "invalid-number", "2.0"],
    ["x = 0x1.8p1;", "invalid-number", "decimal"],
    ["x = '\\033';", "invalid-character", "\\x1b"],
    ["x = 'ab';", "invalid-character"],
    ['x = "\\u12";', "invalid-escape"],
    ['x = "a;', "unterminated-string"],
    ['x = "a)$";', "unmatched-interpolation", "\\044"],
    ["x = `a;", "stray-character"],
    ["#pragma once", "directive-in-cpp2"],
    ["^g: (x: const int) = { }", "const-parameter"],
    ["^g: (h: (x: int) -> int) = { }", "function-parameter", "std::function"],
    ["^g: (T: type) = { }", "type-parameter", "<T>"],
    ["^g: (virtual x) = { }", "misplaced-specifier"],
    ["^g: () -> (a) = { }", "untyped-result"],
    ["^g: () -> (a: int) = a = 1;", "unbraced-body"],
    ["^g: () -> inout int = { }", "invalid-passing", "forward T"],
    ["^g: @value () = { }", "misplaced-metafunction"],
    ["^T: type == _;", "deduced-alias"],
    ["^T: type requires true = { }", "misplaced-requires"],
    ["^T: type = { g: (this: T) = { } }", "typed-this"],
    ["^T: type = { g: (copy this) = { } }", "invalid-passing"],
    ["^T: type = { operator=: (move this) throws = { } }", "misplaced-throws"],
    ["^T: type = { n: namespace = { } }", "misplaced-namespace"],
    ["^T: type = { post: (this) = { } }", "reserved-name", "public post:"],
    ["^T: type = { g: () = 1; using B::h; }", "unbraced-body"],
    ["^n: namespace = { g(); }", "expected-declaration"],
    ["^x: int = 1; int y;", "expected-declaration", "share a line"],
    ["^g: () = {\n    if a {\n}", "unclosed-bracket"],
    ["^g: (a) a + 1;", "old-function-body", "codemod upgrade"],
    ["g(:(a) a + 1);", "old-function-body", "codemod upgrade"],
    ["using namespace std;", "old-using-namespace", "codemod upgrade"],
    ["[[assert Bounds: a]]", "old-contract", "codemod upgrade"],
    ["^g: (inout a: const int) = { }", "old-inout-const", "codemod upgrade"],
    ["for v do :(x) = { }", "old-for-body", "codemod upgrade"],
];

const ACCEPTED = [
    "type: int = 1; next: int = type; in: int = next; _ = in;",
    "g := :(x) = x + 1; (copy i := 0) { _ = g(i); }",
    "v: std::vector<std::vector<int>>= ();",
    "for :std::vector = (1, 2) do (x) g(x);",
    "g(:() = 1;, 2);",
    "x := :int = 1; do { } while x;",
    "() { }",
    "static k: int == 1;",
    "__identifier__is := 1; _ = __identifier__is;",
    "^post: (in out: int, x:, y := 1,) = { }",
    "^T: type = { public post: (this) = { } }",
    "^g: <> () -> forward_ref _ = h();",
];

describe("rejected code", () => {
    test.each(REJECTED)("%s", (code, id, hint) => {
        const errors = errorsOf(asFile(code));
        expect(errors.map((error) => error.id)).toEqual([id]);
        if (hint) expect(errors[0].hint).toContain(hint);
    });
});

describe("accepted code", () => {
    test.each(ACCEPTED)("%s", (code) => expect(parse(asFile(code)).diagnostics).toEqual([]));
});

/** What we read although cppfront cannot. */
const UNPORTABLE = [
    ["__identifier__pre(1);", "ineffective-escape"],
    ["^g: () -> _ = :() = 1;", "unnamed-declaration-at-end"],
    ["größe := 1;", "non-ascii-name"],
];

test.each(UNPORTABLE)("%s is a portability warning", (code, id) => {
    expect(parse(asFile(code)).diagnostics).toMatchObject([{ id, severity: "portability" }]);
});

test.skipIf(!cppfront)("cppfront accepts and rejects the same code", async () => {
    const cases = [...ACCEPTED, ...[...REJECTED, ...UNPORTABLE].map(([code]) => code)];
    const answers = await askCppfront(cases.map(asFile));
    expect(cases.filter((_, index) => answers[index].accepted)).toEqual(ACCEPTED);
});

test("one run reports each faulty statement and keeps the rest", () => {
    const lines = [
        "f: () = {",
        "    p->x = 1;",
        "    a := 1",
        "    if a ? b : c { g(); } else { h(); }",
        "    kept();",
        "    k(:() = { int y; });",
        "}",
        "int cpp1;",
        "T: type = { x: int[2]; y: int; }",
    ];
    const text = lines.join("\n");
    const { file, diagnostics } = parse(text);
    expect(
        diagnostics.map(({ id, start }) => [text.slice(0, start).split("\n").length, id]),
    ).toEqual([
        [2, "cpp1-arrow"],
        [3, "missing-semicolon"],
        [4, "cpp1-conditional"],
        [6, "cpp1-declaration"],
        [9, "cpp1-array"],
    ]);
    expect(file.sections[0].declarations[0].body.statements).toHaveLength(3);
    expect(file.sections[2].declarations[0].members).toMatchObject([{ name: { text: "y" } }]);
});
