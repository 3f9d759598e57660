import { describe, expect, it } from "vitest";
import { format, formatCpp2 } from "../../src/format/index.js";
import { expectBody, expectFormat, text } from "./support.js";

const narrow = { lineWidth: 40 };

describe("comments stay by their code", () => {
    it.each(
        Object.entries({
            "after arguments": "g(\n    a, // first\n    b // second\n);",
            "inside arguments": "g(/*count=*/3, a /* why */, /* flag */ true);",
            "in an empty list or block": "g(/* nothing */);\nif a { /* later */ }",
            "after a trailing operator": "ok := a && // first\n    b;",
            "before a leading operator": "ok := a // first\n    && b;",
            "in a chain": "a // start\n    .b()\n    // then\n    .c();",
            "after a brace": "if a { // why\n    b();\n}",
            "before else": "if a {\n    b();\n}\n// otherwise\nelse {\n    c();\n}",
            "at the end of a block": "if a {\n    b();\n\n    // done\n}",
            "before a value": "x :=\n    // the answer\n    42;",
            "between blank lines": "a();\n\n// one\n\n// two\nb();",
        }),
    )("%s", (_name, code) => expectBody(code.replace(/^ +/gm, ""), code));

    it("does not count a trailing comment towards the width", () => {
        const code = "g(a, b); // a remark that runs far past the last column";
        expectBody(code, code, narrow);
    });

    it("moves a block comment as a whole, and leaves raw strings alone", () => {
        expectFormat(
            'f: () = {\n/*\n * a\n */\ns := R"(one  \n  two)";\n}\n',
            'f: () = {\n    /*\n     * a\n     */\n    s := R"(one  \n  two)";\n}\n',
        );
    });
});

describe("trailing comments", () => {
    it("get one space", () => {
        expectBody("a();// x\nbb();      // y   ", "a(); // x\nbb(); // y");
    });

    it("stay aligned if they were, continuations included", () => {
        expectBody(
            "a( );        // x\nlonger();    // y\n             // goes on\n\nb();   // z",
            "a();      // x\nlonger(); // y\n          // goes on\n\nb(); // z",
        );
    });
});

describe("NOLINT", () => {
    const call = "call(first_argument, second_argument, third);";
    it("keeps its line whole", () => {
        expectBody(`${call} // NOLINT(check)`, `${call} // NOLINT(check)`, narrow);
        expectBody(`// NOLINTNEXTLINE\n${call}`, `// NOLINTNEXTLINE\n${call}`, narrow);
        expectBody("a(); b(); // NOLINT", "a(); b(); // NOLINT");
    });

    it("does not in its BEGIN form", () => {
        expect(formatCpp2(`f: () = {\n${call} // NOLINTBEGIN\n}\n`, narrow)).toContain("call(\n");
    });
});

describe("switching off", () => {
    it.each(["cpp2fmt", "clang-format"])("%s off and on", (tool) => {
        const kept = `// ${tool} off\n      m  = ( 1,0,\n             0,1 );\n    // ${tool} on`;
        expectFormat(
            `f: () = {\na( );\n${kept}\nb( );\n}\n`,
            `f: () = {\n    a();\n    ${kept}\n    b();\n}\n`,
        );
    });

    it("lasts to the end of the file, across both syntaxes", async () => {
        const rest = "// cpp2fmt off\nb : int=2;\nint  c ;\nd : int=3;  \n\n\n";
        expect(await format(`a : int=1;\n${rest}`)).toBe(`a: int = 1;\n${rest}`);
    });

    it("can start in C++ and end in Cpp2", async () => {
        const kept = "// cpp2fmt off\nint  b ;\nc : int=2;\n// cpp2fmt on\n";
        expect(await format(`int  a ;\n${kept}d : int=3;\nint  e ;\n`)).toBe(
            `int a;\n${kept}d: int = 3;\nint e;\n`,
        );
    });

    it("is not triggered by a string", () => {
        expectBody('s := "// cpp2fmt off";\na( );', 's := "// cpp2fmt off";\na();');
    });

    it("covers one statement after prettier-ignore", () => {
        expectBody(
            "// prettier-ignore\na( 1,2 );\nb( 1,2 );",
            "// prettier-ignore\na( 1,2 );\nb(1, 2);",
        );
    });
});

describe("line ranges", () => {
    const source = text`
        int  a ;
        int  b ;
        f : ()={
          one( 1 );
          two( 1,
            2 );


          three( );
        }
        `;
    const changedBy = async (...lines) => {
        const before = source.split("\n");
        return (await format(source, { lines }))
            .split("\n")
            .filter((line) => !before.includes(line));
    };

    it("format the statements that they touch, and nothing else", async () => {
        expect(await changedBy([4, 4])).toEqual(["    one(1);"]);
        expect(await changedBy([6, 6])).toEqual(["    two(1, 2);"]);
        expect(await changedBy([3, 3], [2, 2], [9, 9])).toEqual([
            "int b;",
            "f: () = {",
            "    three();",
        ]);
    });

    it("close up only the blank lines that they hold", async () => {
        expect(await format(source, { lines: [[9, 9]] })).toContain("\n\n\n");
        expect(await format(source, { lines: [[7, 8]] })).toBe(source.replace("\n\n\n", "\n\n"));
    });

    it("may lie past the end", async () => {
        expect(await format(source, { lines: [[11, 99]] })).toBe(source);
    });
});

it("keeps each line's own line end", () => {
    expect(formatCpp2("f : ()={\r\na( );b( );\nc( );\r\n}\n")).toBe(
        "f: () = {\r\n    a();\n    b();\n    c();\r\n}\n",
    );
});
