import { describe, expect, it } from "vitest";
import { printNodes } from "../../src/format/print.js";
import * as b from "../../src/syntax/build.js";
import { parseStatements } from "../../src/syntax/parser.js";
import { clone } from "../../src/syntax/walk.js";
import { buildAndRun, cppfront, hasCxx, run } from "../support/cxx.js";
import { text } from "./support.js";

const { node, binary, call, name, postfix, prefix, statement, variable } = b;
const [a, p, x] = ["a", "p", "x"].map((word) => name(word));
const int = (value) => b.literal("integer", String(value));
const deref = (operand) => postfix(operand, "*");
const lambda = (body) =>
    node("FunctionExpression", { signature: b.signature([]), isConstexpr: false, body });
const choice = node("Inspect", {
    isConstexpr: false,
    subject: a,
    resultType: b.namedType("int"),
    alternatives: [
        node("Alternative", {
            keyword: "is",
            pattern: prefix("-", int(1)),
            body: statement(int(1)),
        }),
        node("Alternative", { keyword: "is", pattern: name("_"), body: statement(int(2)) }),
    ],
});
const comment = (words, fields) => ({ start: -1, end: -1, text: words, ...fields });
const withTrivia = (target, trivia) => ({ ...target, trivia });

/** With a = 6, x = 2, p = a& and fp a pointer to a function that doubles. */
const VALUES = [
    ["(a + x) * 3", 24, binary(binary(a, "+", x), "*", int(3))],
    ["a - x - 1", 3, binary(binary(a, "-", x), "-", int(1))],
    ["a - (x - 1)", 5, binary(a, "-", binary(x, "-", int(1)))],
    ["(a == x) == false", 1, binary(binary(a, "==", x), "==", b.literal("boolean", "false"))],
    ["a & (-a)", 2, binary(a, "&", prefix("-", a))],
    ["a * (-x)", -12, binary(a, "*", prefix("-", x))],
    ["a * (sizeof(char))", 6, binary(a, "*", call("sizeof", [name("char")]))],
    ["a * (i32(x))", 12, binary(a, "*", call("i32", [x]))],
    ["(fp*)(x)", 4, call(deref(name("fp")), [x])],
    ["p* * x", 12, binary(deref(p), "*", x)],
    ["p* - x", 4, binary(deref(p), "-", x)],
    ["a& == x&", 0, binary(postfix(a, "&"), "==", postfix(x, "&"))],
    ["-(-a)", 6, prefix("-", prefix("-", a))],
    ["(-a)~", 5, postfix(prefix("-", a), "~")],
    ["((a | 1)) >> 1", 3, binary(binary(a, "|", int(1)), ">>", int(1))],
    ["(:() = 5)() + 1", 6, binary(call(lambda(statement(int(5)))), "+", int(1))],
    [
        "(:int = 5) + 1",
        6,
        binary(
            node("ObjectExpression", { type: b.namedType("int"), initializer: int(5) }),
            "+",
            int(1),
        ),
    ],
    ["(inspect a -> int { is (-1) = 1; is _ = 2; }) + 1", 3, binary(choice, "+", int(1))],
    [
        "std::bool_constant<(3 > 2)>()()",
        1,
        call(call(name("std::bool_constant", [binary(int(3), ">", int(2))]))),
    ],
];

describe("parentheses", () => {
    it.each(VALUES)("%s", (expected, _value, tree) => {
        expect(printNodes([variable("v", undefined, tree)])).toBe(`v := ${expected};`);
    });

    const empty = b.block([]);
    it.each([
        ["p* = 6;", statement(binary(deref(p), "=", int(6)))],
        ["return a + x;", node("Return", { value: binary(a, "+", x) })],
        ["return :() = a;", node("Return", { value: lambda(statement(a)) })],
        [
            "while a < (p*) next x++ { }",
            node("While", {
                condition: binary(a, "<", deref(p)),
                next: postfix(x, "++"),
                body: empty,
            }),
        ],
        ["while (a = x) { }", node("While", { condition: binary(a, "=", x), body: empty })],
        [
            "for p* do (x) { }",
            node("For", { range: deref(p), parameter: b.parameter("x"), body: empty }),
        ],
        ["((move a))..f();", statement(call(b.member(b.list([b.argument(a, "move")]), "f", "..")))],
        ["(a < x) < p", binary(binary(a, "<", x), "<", p)],
        ["a < x < p", node("Binary", { operands: [a, x, p], operators: ["<", "<"] })],
        ["(a is (1)) && x", binary(node("Is", { operand: a, pattern: b.list([int(1)]) }), "&&", x)],
        [
            "{\n    v := (:() = a);\n    (p*)();\n}",
            b.block([variable("v", undefined, lambda(statement(a))), statement(call(deref(p)))]),
        ],
    ])("%s", (expected, tree) => expect(printNodes([tree])).toBe(expected));

    it.skipIf(!cppfront || !hasCxx)("make stock cppfront compute what the trees mean", async () => {
        const lines = VALUES.map(([, , tree], index) => {
            const declared = printNodes([variable(`v${index}`, undefined, tree)]);
            return `${declared} std::cout << v${index} << " ";`;
        });
        const input = `twice: (n: int) -> int = n * 2;
            main: () = { a := 6; x := 2; p := a&; fp := twice&;\n${lines.join("\n")}\n_ = a; _ = x; _ = p; }\n`;
        const lowered = await run(cppfront.command, ["stdin", "-q", "-o", "stdout"], { input });
        expect(lowered.stderr).toBe("");
        const { stdout } = await buildAndRun(lowered.stdout, {
            include: cppfront.include,
            flags: ["-w", "-pthread"],
        });
        expect(stdout.trim().split(" ").map(Number)).toEqual(VALUES.map(([, value]) => value));
    });

    it("are not added to a parsed tree", () => {
        const code = "x = (a + b) * (-c);\nwhile (p*) next i++ {\n    (f*)(x);\n}";
        expect(printNodes(parseStatements(code).node)).toBe(code);
    });

    it("leave the tree as it was", () => {
        const tree = b.block(VALUES.map(([, , value]) => statement(value)));
        const copy = clone(tree);
        printNodes([tree]);
        expect(tree).toEqual(copy);
    });

    it("cost no stack in a long left-nested chain", () => {
        let tree = a;
        for (let count = 0; count < 20_000; count++) tree = binary(tree, "<<", x);
        expect(printNodes([tree]).replace(/\s+/g, " ")).toBe(`a${" << x".repeat(20_000)}`);
    });
});

describe("layout", () => {
    const done = node("Return", {});
    const branch = (body, trivia) =>
        node("Branch", { isConstexpr: false, condition: a, body, trivia });

    it("expands blocks unless one line is asked for, or the block is a function expression's", () => {
        const oneLine = withTrivia(b.block([done]), { oneLine: true });
        expect(printNodes([node("If", { branches: [branch(b.block([done]))] })])).toBe(
            "if a {\n    return;\n}",
        );
        expect(printNodes([node("If", { branches: [branch(oneLine)], otherwise: oneLine })])).toBe(
            "if a { return; }\nelse { return; }",
        );
        expect(printNodes([lambda(b.block([done]))])).toBe(":() = { return; }");
    });

    it("places comments and blank lines", () => {
        const counted = withTrivia(b.argument(int(3)), { leading: [comment("/*count=*/")] });
        const noted = withTrivia(b.argument(a), { trailing: [comment("// why")] });
        const body = withTrivia(
            b.block([
                withTrivia(statement(call("g", [noted, counted])), {
                    trailing: [comment("// after")],
                }),
                withTrivia(done, {
                    leading: [
                        comment("/*\n         * old\n         */", { blankLineBefore: true }),
                    ],
                }),
            ]),
            { leading: [comment("// head", { ownLine: false })], inner: [comment("// last")] },
        );
        const second = branch(b.block([]), { leading: [comment("// or")] });
        expect(printNodes([node("If", { branches: [branch(body), second] })])).toBe(text`
            if a { // head
                g(
                    a, // why
                    /*count=*/3
                ); // after

                /*
                 * old
                 */
                return;
                // last
            }
            // or
            else if a { }`);
    });

    it("keeps block comments off the lines of a top-level definition, as cppfront needs", () => {
        const trivia = {
            leading: [comment("/* a */", { ownLine: false })],
            trailing: [comment("/* b */")],
        };
        expect(printNodes([withTrivia(variable("v", b.namedType("int"), a), trivia)])).toBe(
            "/* a */\nv: int = a;\n/* b */",
        );
    });
});
