import { describe, expect, test } from "vitest";
import { parse } from "../../src/syntax/parser.js";
import { splitLines } from "../../src/syntax/splitter.js";
import { cppfront } from "../support/cxx.js";
import { askCppfront } from "./support.js";

/** The letters of cppfront's `-debug` listing. */
const LETTERS = {
    empty: " ",
    preprocessor: "#",
    comment: "/",
    import: "i",
    cpp1: "1",
    cpp2: "2",
    rawstring: "R",
};
const classes = (text, options) =>
    splitLines(text, options)
        .lineKinds.map((kind) => LETTERS[kind])
        .join("");

const X = "x: int = 1;";
const CASES = {
    "comments and blank lines join the Cpp2 below": [
        ["int a;", "", "// c", X, "", "int b;"],
        "1222 1",
    ],
    "a one-line block comment is C++": [["/* c */", X], "12"],
    "a long block comment": [["/* a", "", "*/", "int b;"], "///1"],
    "text after the end of a comment": [["/* a", "*/ ", X], "/12"],
    "a definition runs to its closing brace": [["f: () = {", "  g(); // }", "}", "int b;"], "2221"],
    "parentheses hide a ';'": [["y: int = f(:() = 1;", ");", "int b;"], "221"],
    "braces in Cpp2 literals": [
        ["f: () = { _ = \"}\"; _ = '}'; _ = 1'0;", "_ = u8'{'; }", "int b;"],
        "221",
    ],
    "labels inside braces": [["void f() {", "done: return;", "}"], "111"],
    "a scope operator": [["a::b c;", "a ::b d;"], "11"],
    "access words": [["public y: int = 1;", "publicity: int = 1;", "private2: int = 1;"], "221"],
    operators: [["operator <<= : (a) = { }", "operator(): (a) = { }"], "21"],
    "a base list on its own line is misread": [["struct", "D : B { };"], "12"],
    "a continued directive": [["int a;", "#define A \\", X, X], "1##2"],
    "CRLF ends a continuation": [["int a;", "#define A \\\r", X], "1#2"],
    import: [["import std;", "important;", X], "i12"],
    "import hides the end of a comment": [["/*", "import */", X], "/i/"],
    "a raw string": [['auto s = R"x(', X, "", ')x";', X], "1RR12"],
    "an undelimited raw string that starts at the end of a line": [['auto s = R"(', X], "12"],
    "braces in C++ literals": [["auto s = \"{\"; char c = '{', q = '\"';", X], "12"],
    "'/*/' closes its own comment": [["int a; /*/", X], "12"],
    "two comments back to back hide the rest of the line": [["int a; /* b *//* c */ {", X], "12"],
    "a brace opened in two branches": [
        ["int a;", "#if A", "void f() {", "#else", "void g() {", "#endif", "}", X],
        "1#1#1#12",
    ],
};
const textOf = (lines) => `${lines.join("\n")}\n`;

describe("line classes", () => {
    test.each(Object.entries(CASES))("%s", (_, [lines, expected]) => {
        expect(classes(textOf(lines))).toBe(expected);
        expect(splitLines(textOf(lines)).diagnostics).toEqual([]);
    });

    test.skipIf(!cppfront)("agree with cppfront's listings", async () => {
        const cases = Object.values(CASES);
        const texts = cases.map(([lines]) => textOf(lines));
        const answers = await askCppfront(texts, { listing: true });
        expect(answers.map((answer) => answer.classes)).toEqual(cases.map((entry) => entry[1]));
    });

    test("an empty text has no lines, and a last line needs no line end", () => {
        expect(splitLines("")).toEqual({ lineKinds: [], lineStarts: [0], diagnostics: [] });
        expect(splitLines(`int a;\n${X}`).lineStarts).toEqual([0, 7, 18]);
    });
});

const MISREADS = [
    ["unclosed-bracket", "#if A\nvoid f() {\n#elif B\nvoid g() {\n#else\nvoid h() {\n#endif\n}\n"],
    ["unclosed-bracket", 'auto s = "\\\\\\"{";\n'],
    ["unmatched-bracket", "#define OPEN {\nvoid f() { OPEN } }\n"],
    ["unmatched-directive", "#if A\n#else\n#else\n#endif\n"],
    ["comment-after-definition", `${X} /* c */\n`],
    ["unterminated-character", `s: std::string = R"x(\nit's)x";\n`],
];

describe("text that cppfront loses track in", () => {
    test.each(MISREADS)("%s: %j", (id, text) => {
        expect(splitLines(text).diagnostics).toMatchObject([{ id, severity: "error" }]);
    });

    test.skipIf(!cppfront)("is rejected by cppfront too", async () => {
        const answers = await askCppfront(MISREADS.map(([, text]) => text));
        expect(answers.filter((answer) => answer.accepted)).toEqual([]);
    });
});

describe("files as people save them", () => {
    test.each([
        ["a byte-order mark", `\ufeff${X}\n`, "1", "2", []],
        ["a non-ASCII name", "größe: int = 1;\n", "1", "2", ["non-ascii-name"]],
        ["CRLF after a backslash", `#define A \\\r\n${X}\r\n`, "#2", "##", ["crlf-continuation"]],
        ["a very long line", `// ${"é".repeat(45_000)}\n`, "/", "/", ["long-line"]],
    ])("%s", (_, text, stock, lenient, warnings) => {
        expect(classes(text)).toBe(stock);
        expect(classes(text, { lenient: true })).toBe(lenient);
        const expected = warnings.map((id) => ({ id, severity: "portability" }));
        expect(parse(text).diagnostics).toMatchObject(expected);
    });
});
