import { describe, expect, test } from "vitest";
import { tokenize } from "../../src/syntax/lexer.js";

const spell = (text) =>
    tokenize(text)
        .tokens.slice(0, -1)
        .map((token) => token.text)
        .join(" | ");

describe("tokens", () => {
    test.each([
        ["a<<=b<=>c", "a | <<= | b | <=> | c"],
        ["a>>=b", "a | > | > | = | b"],
        ["1..<5", "1 | ..< | 5"],
        ["x..f()...", "x | .. | f | ( | ) | ..."],
        ["2.twice", "2 | . | twice"],
        ["1'0ull 0xFFu 0b1'0 1.5e-3f 3_km", "1'0ull | 0xFFu | 0b1'0 | 1.5e-3f | 3_km"],
        ["1as int", "1 | as | int"],
        [`u8"a"s L'b' "c"L"d"`, `u8"a"s | L'b' | "c" | L"d"`],
        [`u8 u8"a" u8`, `u8 | u8"a" | u8`],
        [`"a\\"b" '\\''`, `"a\\"b" | '\\''`],
        [`R"x(a)"\n)x" $R"((b)$)" $ $R"()"`, `R"x(a)"\n)x" | $R"((b)$)" | $ | $R"()"`],
        ["operator <<= operator( ) operator[]", "operator<<= | operator() | operator[]"],
        ["operator>= operator>>= operator x", "operator>= | operator>> | = | operator | x"],
        ["a / b /= c // d\n/* e */ f", "a | / | b | /= | c | f"],
        ["x:==1 y::z", "x | : | == | 1 | y | :: | z"],
        ["\ufeffgr größe 变量", "gr | größe | 变量"],
    ])("%j", (text, expected) => expect(spell(text)).toBe(expected));

    test("'not' is an operator only before a space", () => {
        const kinds = tokenize("not a not(b) not\r\n").tokens.filter((t) => t.text === "not");
        expect(kinds.map((token) => token.kind)).toEqual(["symbol", "identifier", "identifier"]);
    });

    test("offsets count from the start of the whole text", () => {
        expect(tokenize("skip x; skip", 5, 7).tokens).toEqual([
            { kind: "identifier", text: "x", start: 5, end: 6 },
            { kind: "symbol", text: ";", start: 6, end: 7 },
            { kind: "end", text: "", start: 7, end: 7 },
        ]);
    });

    test("bytes that are not UTF-8 pass in comments and literals only", () => {
        expect(tokenize(`"\udce9" '\udce9' // \udce9`).diagnostics).toEqual([]);
        expect(tokenize("\udce9").diagnostics).toMatchObject([{ id: "stray-character" }]);
    });

    test("each non-ASCII name gets one portability warning", () => {
        expect(tokenize("größe + größe + 'é'").diagnostics).toMatchObject([
            { id: "non-ascii-name", severity: "portability", start: 0, end: 5 },
            { id: "non-ascii-character", severity: "portability", hint: "write '\\U000000e9'" },
        ]);
    });
});

test("comments keep their text and their place on the line", () => {
    expect(tokenize("// a\r\nx; /* b */\r\n\r\n  /*/ c\r\n*/").comments).toEqual([
        { text: "// a", start: 0, end: 4, ownLine: true, blankLineBefore: false },
        { text: "/* b */", start: 9, end: 16, ownLine: false, blankLineBefore: false },
        { text: "/*/ c\r\n*/", start: 22, end: 31, ownLine: true, blankLineBefore: true },
    ]);
});
