import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lex } from "../../src/cpp/read/lexer.js";
import { children, isExpression, walk } from "../../src/cpp/walk.js";
import * as cases from "./reader-cases.js";
import { load, outline } from "./support.js";

const { SURROUNDINGS } = cases;

/** What must hold for any tree: links, and a place for every name and literal of the source. */
function checkTree(program) {
    const [file] = program.files;
    const holders = [];
    walk(file, (node) => {
        for (const child of children(node)) expect(child.parent).toBe(node);
        if (node.kind === "Opaque") holders.push({ ...node, words: undefined });
        const words = Object.values(node)
            .flat()
            .filter((value) => typeof value === "string" && value !== file.text);
        holders.push({ start: node.start, end: node.end, words: words.join(" ") });
    });
    const lost = lex(file.text).tokens.filter(
        ({ kind, text, start, end }) =>
            kind !== "symbol" &&
            kind !== "keyword" &&
            !/^(?:final|0|"C")$/.test(text) &&
            !holders.some(
                (holder) =>
                    holder.start <= start &&
                    (holder.words === undefined ? end <= holder.end : holder.words.includes(text)),
            ),
    );
    expect(lost).toEqual([]);
}

describe.each([
    ["repairs", cases.MISPARSES],
    ["precedence", cases.PRECEDENCE],
    ["statements", cases.STATEMENTS],
    ["what cannot be read spoils only itself", cases.UNREADABLE],
])("%s", (_, table) => {
    test.each(table)("%j", async (source, expected) => {
        const program = await load(`${SURROUNDINGS}void test() { ${source}\n}`);
        const { statements } = program.files[0].declarations.at(-1).body;
        expect(statements.map((node) => outline(program, node)).join(" ")).toBe(expected);
        checkTree(program);
    });
});

describe("declarations", () => {
    test.each(cases.DECLARATIONS)("%j", async (source, expected) => {
        const program = await load(SURROUNDINGS + source);
        const own = program.files[0].declarations.filter(
            (node) => node.start >= SURROUNDINGS.length && node.kind !== "Directive",
        );
        expect(own.map((node) => outline(program, node)).join(" ")).toBe(expected);
        checkTree(program);
    });
});

test("spans cover decorations, template heads and the closing semicolon", async () => {
    const pieces = [
        "template <class T>\r\n[[nodiscard]] T f(T é);",
        "[[maybe_unused]] static int a = 1, b;",
        "struct S { int m; } s;",
    ];
    const program = await load(`// one \\\r\n still\r\n${pieces.join(" /* two */\r\n")}`);
    expect(program.files[0].declarations.map(program.textOf)).toEqual(pieces);
    expect(program.files[0].comments.map((comment) => comment.text)).toEqual([
        "// one \\\r\n still",
        "/* two */",
        "/* two */",
    ]);
});

test("an include guard is three directives, and any other #ifndef a group", async () => {
    const program = await load({
        "a.h": "#ifndef A_H\n#define A_H\nint a;\n#endif // A_H\n",
        "b.h": "#ifndef B\n#define B\nint b;\n#endif\nint c;\n",
    });
    expect(program.files.map((file) => file.declarations.map((node) => node.kind))).toEqual([
        ["Directive", "Directive", "Variables", "Directive"],
        ["ConditionalGroup", "Variables"],
    ]);
});

test("damaged code never throws and loses nothing", async () => {
    const sources = [...cases.STATEMENTS, ...cases.MISPARSES].map(
        ([source]) => `void test() { ${source} }`,
    );
    const words = [...sources, ...cases.DECLARATIONS.map(([source]) => source)]
        .filter((source) => !source.includes("#"))
        .map((source) => lex(source).tokens.map((token) => token.text));
    const edit = fc.record({
        at: fc.nat(),
        removed: fc.nat(2),
        added: fc.constantFrom("", ...new Set(words.flat())),
    });
    const property = fc.asyncProperty(
        fc.constantFrom(...words),
        fc.array(edit, { maxLength: 3 }),
        async (original, edits) => {
            const damaged = [...original];
            for (const { at, removed, added } of edits)
                damaged.splice(at % (damaged.length + 1), removed, added);
            const program = await load(SURROUNDINGS + damaged.join(" "));
            checkTree(program);
            walk(program.files[0], (node) => {
                if (node.kind === "Name")
                    program.resolve(node).forEach((entity) => program.usesOf(entity));
                if (isExpression(node))
                    [program.typeOf, program.targetType, program.constantValue].forEach((ask) =>
                        ask(node),
                    );
            });
        },
    );
    await fc.assert(property, {
        numRuns: Number(process.env.FUZZ_RUNS ?? 150),
        seed: Number(process.env.FUZZ_SEED ?? 1),
    });
}, 600_000);
