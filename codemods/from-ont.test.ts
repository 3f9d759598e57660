import { expect, test } from "vitest";
import { hasCxx } from "../test/support/cxx.js";
import { cpp2, project, snapshot } from "../test/support/project.js";
import fromOnt from "./from-ont.js";

const translate = (text) => fromOnt.translate(text, "a.ont");

test.each([
    [
        "use ~inputoutput~\nuse ~str~\nuse ~vector~",
        "#include <iostream>\n#include <string>\n#include <vector>",
    ],
    ["body n\nbrace {\nbrace}\napply n;", "namespace n\n{\n}\nusing namespace n;"],
    [
        "object A\nbrace {\n  A() {}\n  void f() {\n  brace }\nbrace } // end",
        "struct A\n{\n  A() {}\n  void f() {\n  }\n}; // end",
    ],
    ["object A\r\nbrace {\r\nbrace };\r\n", "struct A\r\n{\r\n};\r\n"],
    ["funcdef f(*: _)\nfuncdef main(*: _)", "auto f()\nint main()"],
    [
        "funcdefmore f(a: std::map<int, std::string>, b: auto, c: int = 1)",
        "auto f(std::map<int, std::string> a, auto b, int c = 1)",
    ],
    ["  function_call n::f<>!; // c\nfunction_call g<1, 2>!;", "  n::f(); // c\ng(1, 2);"],
    [
        'vardef x{42};\nvar s = "// {";\nmake_instance std::vector<int> v;',
        'auto x{42};\nauto s = "// {";\nstd::vector<int> v{};',
    ],
])("%j", (ont, cpp) => expect(translate(ont)).toBe(cpp));

test("other lines pass through, also those that start with a keyword used as a name", () => {
    const cpp =
        'variable = 1;\nbody = 2;\napply(f);\n/*\nuse ~this~\n*/\nauto s = R"(\nvar x\n)";\n';
    expect(translate(cpp)).toBe(cpp);
});

test("a malformed line is named", () => {
    expect(() => translate("\nfuncdef f()")).toThrow(
        "a.ont: line 2: expected 'funcdef name(*: _)'",
    );
});

const PROGRAM = `use ~inputoutput~
use ~str~
body shop
brace {
object Basket
brace {
int count;
brace }
funcdefmore show(label: std::string, value: auto)
brace {
std::cout << label << value << "\\n";
brace }
brace }
apply shop;
funcdef greet(*: _)
brace {
std::cout << "hello\\n";
brace }
funcdef main(*: _)
brace {
function_call greet<>!;
make_instance Basket basket;
vardef price{40};
var extra = 2;
show("total ", basket.count + price + extra);
brace }
`;

test.skipIf(!hasCxx)("an imported program replaces its source, and runs", async () => {
    const folder = project({ "shop.ont": PROGRAM });
    const imported = await cpp2(folder, [
        "codemod",
        "from-ont",
        "--write",
        "--verify",
        "parse",
        ".",
    ]);
    expect(imported.status).toBe(0);
    expect(snapshot(folder)).toEqual({ "shop.cpp2": expect.stringContaining("main: ()") });
    expect((await cpp2(folder, ["run", "shop.cpp2"])).stdout).toBe("hello\ntotal 42\n");
});

test("an import never overwrites a file", async () => {
    const files = { "a.ont": "funcdef main(*: _)\nbrace {\nbrace }\n", "a.cpp2": "// mine\n" };
    const folder = project(files);
    const { status, stderr } = await cpp2(folder, [
        "codemod",
        "from-ont",
        "--write",
        "--verify",
        "parse",
        "a.ont",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("a.cpp2 already exists")]);
    expect(snapshot(folder)).toEqual(files);
});
