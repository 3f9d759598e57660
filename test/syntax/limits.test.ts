import { describe, expect, test } from "vitest";
import {
    MAX_ERRORS,
    MAX_NESTING,
    MAX_SOURCE_LENGTH,
    MAX_TREE_DEPTH,
} from "../../src/syntax/limits.js";
import { parse } from "../../src/syntax/parser.js";
import { treeDepth } from "../../src/syntax/walk.js";
import { asFile, errorsOf } from "./support.js";

const nest = (open, core, close) => (n) => open.repeat(n) + core + close.repeat(n);
const inStatement = (make) => (n) => `x = ${make(n)};`;

const NESTED = {
    parentheses: inStatement(nest("(", "1", ")")),
    calls: inStatement(nest("g(", "1", ")")),
    blocks: nest("{", "", "}"),
    branches: nest("if a {", "", "}"),
    loops: nest("for v do (x) ", "g();", ""),
    "statement parameters": nest("(copy i := 0) {", "", "}"),
    "function bodies": nest("g: () = ", "1;", ""),
    "function expressions": inStatement(nest("g(:() = ", "1", ")")),
    "unnamed objects": inStatement(nest("g(:T = ", "1", ")")),
    "default arguments": inStatement(nest(":(a := ", "1", ") = { }")),
    types: nest("T: type = {", "", "}"),
    templates: (n) => `x: ${nest("v<", "int", ">")(n)} = ();`,
    "function types": (n) => `F: type == ${nest("(_: *", "int", ")")(n)};`,
    pointers: (n) => `x: ${"*".repeat(n)}int;`,
    negations: inStatement(nest("!", "a", "")),
    ranges: inStatement(nest("1 ..< ", "2", "")),
    inspects: inStatement(nest("(inspect a -> T { is _ = ", "1", "; })")),
    "member chains": inStatement(nest("", "a", ".b()")),
    casts: inStatement(nest("", "a", " as T")),
    interpolations: inStatement((n) => `"(a${".b()".repeat(n)})$"`),
    "comparisons that look like templates": inStatement(nest("a<(", "1", ")")),
};

describe.each(Object.entries(NESTED))("nested %s", (_, make) => {
    test("are fine at a depth well above real code", () => {
        expect(errorsOf(asFile(make(100)))).toEqual([]);
    });

    test("get one clear refusal past the limit", () => {
        expect(errorsOf(asFile(make(10_000))).map(({ id }) => id)).toEqual(["nesting-too-deep"]);
    });

    test("never leave a tree that is too deep", () => {
        for (const depth of [120, 160, 200, MAX_NESTING - 5, 490, 990]) {
            expect(treeDepth(parse(asFile(make(depth))).file)).toBeLessThanOrEqual(MAX_TREE_DEPTH);
        }
    });
});

// At this length anything quadratic runs into the test runner's time limit.
const LONG = 30_000;

test.each([
    ["else if", `if a { }${"\nelse if b { }".repeat(LONG)}`],
    ["<<", `out${"\n<< x".repeat(LONG)};`],
    ["table rows", `t := (${"(1, -2.5, g<3>()),\n".repeat(LONG)});`],
    ["unspaced comparisons", `x = ${"a<1 ||\n".repeat(LONG)} b;`],
    ["a list of comparisons", `g(${"a<b,\n".repeat(LONG)} c);`],
    ["interpolations", `s = "${"(x)$ ".repeat(LONG)}";`],
    ["adjacent strings", `s = ${'"a"\n'.repeat(LONG)};`],
    ["sections", `^${"x: int = 1;\nint y;\n".repeat(LONG)}`],
])("a long run of %s is ordinary code", (_, code) => {
    const { file, diagnostics } = parse(asFile(code));
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(treeDepth(file)).toBeLessThan(20);
});

test.each([
    ["statements", asFile("a b;\n".repeat(LONG))],
    ["characters", asFile("`".repeat(LONG))],
    ["sections", "x: int = ;\nint y;\n".repeat(LONG)],
    ["closing braces", `x: int = 1; ${"} a; ".repeat(LONG)}\n`],
])("endless faulty %s stop at the error limit", (_, text) => {
    const errors = errorsOf(text);
    expect(errors).toHaveLength(MAX_ERRORS + 1);
    expect(errors.at(-1).id).toBe("too-many-errors");
});

test("a file past the size limit is refused", () => {
    expect(errorsOf(" ".repeat(MAX_SOURCE_LENGTH + 1))).toMatchObject([{ id: "file-too-large" }]);
});
