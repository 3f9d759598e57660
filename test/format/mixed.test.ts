import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { format, formatCpp2, FormatError } from "../../src/format/index.js";
import { findCpp2Change, isSameCpp } from "../../src/format/safety.js";
import { findFormatSettings } from "../../src/format/settings/index.js";
import { parse } from "../../src/syntax/parser.js";
import { hasProgram, run } from "../support/cxx.js";
import { project } from "../support/project.js";
import { text } from "./support.js";

const cpp = { fileName: "a.cpp" };

async function expectFile(source, expected, options) {
    expect(await format(source, options)).toBe(expected);
    expect(await format(expected, options)).toBe(expected);
}

describe("C++ without a .clang-format", () => {
    it("matches the Cpp2 style, and keeps includes and comments as they are", async () => {
        const remark = `// ${"word ".repeat(30)}end`;
        await expectFile(
            `#include <z>\n#include <a>\n${remark}\nnamespace n{\nint *f(int a)\n{\na++;\n\n\nreturn 0;}\n}`,
            `#include <z>\n#include <a>\n${remark}\nnamespace n {\nint* f(int a) {\n    a++;\n\n    return 0;\n}\n}\n`,
            cpp,
        );
    });

    it("leaves macro definitions as they are", async () => {
        const macro = "#define OPEN(name)  \\\n  int name( ) {\n";
        await expectFile(`${macro}int  a;\n`, `${macro}int a;\n`, cpp);
    });

    it("keeps NOLINT lines whole", async () => {
        const line = "    call(first_argument, second_argument, third); // NOLINT";
        const code = `void f() {\n${line}\n    // NOLINTNEXTLINE\n${line.slice(0, -10)}\n}\n`;
        await expectFile(code.replaceAll("    ", ""), code, { ...cpp, style: { lineWidth: 30 } });
    });

    it("keeps mixed line ends, a BOM and bytes that are not UTF-8", async () => {
        await expectFile(
            '\ufeffint  a; // \udce9\r\nint  b;\nauto s=R"(x\r\n\ny\udc82\u1480)";\r\n',
            '\ufeffint a; // \udce9\r\nint b;\nauto s = R"(x\r\n\ny\udc82\u1480)";\r\n',
            cpp,
        );
    });

    it("honours cpp2fmt off", async () => {
        const kept = "// cpp2fmt off\nint  b ;\n/* cpp2fmt on */\n";
        await expectFile(`int  a ;\n${kept}int  c ;\n`, `int a;\n${kept}int c;\n`, cpp);
    });

    it("refuses what crashes clang-format, and goes on working", async () => {
        const deep = `void f() {${"if (a) { b; } else ".repeat(20_000)}{}}`;
        await expect(format(deep, cpp)).rejects.toThrow("a.cpp: its C++ nests too deeply");
        expect(await format("int  a;", cpp)).toBe("int a;\n");
    });
});

describe("a mixed file", () => {
    it("has each syntax formatted by its own tool", async () => {
        await expectFile(
            "#if A\nint  a ;\n#endif\n\n\n// b\nb : int=1;\n\n\nstruct  c{int d;};\ne : int=2;\n\n\n// end\n\n",
            "#if A\nint a;\n#endif\n\n// b\nb: int = 1;\n\nstruct c {\n    int d;\n};\ne: int = 2;\n\n// end\n",
        );
    });

    it("is tidied the same whether or not clang-format is needed", async () => {
        const source =
            "\n\n#include <a>\n  \n\n#pragma once\nb : int=1;\n\n\n#include <c>\n\n\n// d  \n\n";
        const expected = "#include <a>\n\n#pragma once\nb: int = 1;\n\n#include <c>\n\n// d\n";
        await expectFile(source, expected);
        await expectFile(source.replaceAll("\n", "\r\n"), expected.replaceAll("\n", "\r\n"));
        await expectFile(source.replace("#include <c>", "#include  <c>"), expected);
    });

    it("keeps its C++ under formatCpp2", () => {
        expect(formatCpp2("int  a ;\nb : int=1;\n\n\n")).toBe("int  a ;\nb: int = 1;\n\n\n");
    });

    it("keeps C++ whose new layout would be taken for Cpp2", async () => {
        const clangStyle = { text: "ColumnLimit: 24\nBreakBeforeTernaryOperators: false\n" };
        const ternary = "int v = the_condition ? first_value : second_value;\n";
        await expectFile(`${ternary}b : int=1;\n`, `${ternary}b: int = 1;\n`, { clangStyle });
    });

    it.each(["", "\n\n", "// only\n"])("may be %j", async (source) => {
        await expectFile(source, source.trim() && source);
    });
});

describe("safety", () => {
    it("reports a syntax error with its position", async () => {
        const error = await format("a: int = 1;\nb: int = (;\n", { fileName: "x.cpp2" }).catch(
            (e) => e,
        );
        expect(error).toBeInstanceOf(FormatError);
        expect(error.message).toMatch(/^x\.cpp2:2:\d+: /);
    });

    it("refuses lone-CR line ends, which would hide code in a comment", async () => {
        await expect(format("a : int=1; // b\rc : int=2;\r")).rejects.toThrow("lone CR");
    });

    const before = parse('int c;\nf: () = { g<a>(b); p* = "x y"; // note\n}\n').file;
    it.each([
        ["a token", "(b)", "(c)", "tokens"],
        ["the parse", "g<a>", "g <a>", "parsed differently"],
        ["a fused token", "p* =", "p*=", "parsed differently"],
        ["a literal", "x y", "x  y", "parsed differently"],
        ["the split", "int c;", "c : int;\nint d;", "split"],
        ["a comment's end", "note\n}", "note }", "would"],
    ])("notices a change of %s", (_name, from, to, reason) => {
        expect(findCpp2Change(before, before.text)).toBeUndefined();
        expect(findCpp2Change(before, before.text.replace(from, to)).message).toContain(reason);
    });

    it("notices a change in C++", () => {
        expect(isSameCpp('#define A b \\\n c\nf("a b");', '#define A b c\nf( "a b" );')).toBe(true);
        expect(isSameCpp('f("a b");', 'f("ab");')).toBe(false);
        expect(isSameCpp("a; // b\nc;", "a; // b c;")).toBe(false);
    });
});

describe("settings", () => {
    const styleIn = async (files, overrides) =>
        (await findFormatSettings(join(project(files), "sub/a.cpp2"), overrides)).style;
    const editorconfig =
        "root = true\n[*.cpp2]\nindent_style = tab\nindent_size = 8\nmax_line_length = 70\n";

    it("come from flags, then cpp2.json, .clang-format and .editorconfig", async () => {
        const files = { ".editorconfig": editorconfig };
        expect(await styleIn(files)).toEqual({ indentWidth: 8, lineWidth: 70, useTabs: true });
        files[".clang-format"] = "IndentWidth: 3\nColumnLimit: 0\n";
        expect(await styleIn(files)).toEqual({ indentWidth: 3, lineWidth: 70, useTabs: false });
        files["cpp2.json"] = '{ "format": { "indentWidth": 5, "lineWidth": 90 } }';
        expect(await styleIn(files, { lineWidth: 60 })).toEqual({
            indentWidth: 5,
            lineWidth: 60,
            useTabs: false,
        });
    });

    it.each([
        ["BasedOnStyle: Google", 2, 80],
        ["{ BasedOnStyle: microsoft }", 4, 120],
        [
            "\ufeffIndentWidth: 3\r\n---\r\nLanguage: Java\r\nIndentWidth: 7\r\n---\r\nLanguage: Cpp\r\nColumnLimit: 90\r\n",
            3,
            90,
        ],
    ])("follow %j", async (settings, indentWidth, lineWidth) => {
        expect(await styleIn({ "_clang-format": settings })).toMatchObject({
            indentWidth,
            lineWidth,
        });
    });

    const sample = text`
        #include <z>
        #include <a>
        namespace n { struct s { int *p; void f() { if (p) { g(); } else { h(); } } };
        int a;
        }
        `;
    const inheriting = {
        ".clang-format":
            "BasedOnStyle: Google\nBreakBeforeBraces: Custom\nBraceWrapping:\n  AfterStruct: true\n",
        "a/.clang-format":
            "BasedOnStyle: InheritParentConfig\nBraceWrapping:\n  BeforeElse: true\n",
        "a/b/.clang-format":
            "---\nLanguage: Cpp\nBasedOnStyle: InheritParentConfig\nIndentWidth: 6\n...\n",
        "a/b/x.cpp": sample,
    };
    const formatIn = async (folder, path, overrides) =>
        format(sample, {
            fileName: path,
            ...(await findFormatSettings(join(folder, path), overrides)),
        });

    it("inherit through several .clang-format files, under our own settings", async () => {
        const folder = project(inheriting);
        const formatted = await formatIn(folder, "a/b/x.cpp");
        expect(formatted).toMatch(/^#include <a>\n#include <z>\n/);
        expect(formatted).toMatch(/struct s\n\{\n {6}int/);
        expect(formatted).toMatch(/\}\n +else/);
        expect(await formatIn(folder, "x.cpp", { indentWidth: 3 })).toMatch(
            /struct s\n\{\n {3}int/,
        );
    });

    const native = process.env.CLANG_FORMAT ?? "clang-format-19";
    it.skipIf(!hasProgram(native))("give what native clang-format writes", async () => {
        const cwd = project({ ...inheriting, "a/b/x.cpp": sample.replace("*p", "p") });
        const settings = await findFormatSettings(join(cwd, "a/b/x.cpp"));
        expect(await format(sample.replace("*p", "p"), { ...cpp, ...settings })).toBe(
            (await run(native, ["a/b/x.cpp"], { cwd })).stdout,
        );
    });

    it.each([
        ["Indent: 4\n", /\.clang-format: unknown key 'Indent'/],
        ["a: [\n", /\.clang-format: .*line \d/],
        ["Language: Java\n", /\.clang-format: it has no section for C\+\+/],
    ])("name the .clang-format that says %j", async (settings, message) => {
        await expect(formatIn(project({ ".clang-format": settings }), "x.cpp")).rejects.toThrow(
            message,
        );
    });
});
