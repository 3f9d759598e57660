import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile, lastUses } from "../../src/compile/index.js";
import * as b from "../../src/syntax/build.js";
import { parseDeclarations } from "../../src/syntax/parser.js";
import { cppfront } from "../support/cxx.js";
import { lowerWithCppfront } from "./support.js";

/** The source with `^` before each last use, or `!` before a premature one. */
function marked(source, options) {
    const uses = lastUses(parseDeclarations(source).node[0], options);
    return uses
        .toSorted((x, y) => y.name.start - x.name.start)
        .reduce(
            (text, { name, premature }) =>
                text.slice(0, name.start) + (premature ? "!" : "^") + text.slice(name.start),
            source,
        );
}

const check = (expected, options) => {
    expect(marked(expected.replace(/[!^]/g, ""), options)).toBe(expected);
};

describe("lastUses", () => {
    it.each([
        `g(x); g(^x);`,
        `g(x); if c { g(^x); } else if d { g(x); g(^x); }`,
        `if g(^x) { }`,
        `g(x); while c { g(x); }`,
        `for ^x do (_) { }`,
        `for v next g(x) do (_) { }`,
        `g(x + x);`,
        `x = g(x);`,
        `g(x); x = 1;`,
        `g(x); x.m = 1;`,
        `g(x); x++;`,
        `g(x); g(x&);`,
        `g(x); g(out x);`,
        `^x[0] = 1;`,
        `g("(x)$(x)$");`,
        `g(^x); { x := 1; g(^x); }`,
        `g(x); _ = :() = ^x$;`,
        `g(x); y.^x();`,
        `y := ^x; return y;`,
        `return ^x;`,
        `guard_y := ^x; g(guard_y);`,
        `g(x, !x);`,
        `g(!x); while c { } if g(^x) { }`,
        `if c { g(!x); } _ = :() = { g(^x$); };`,
        `while c { g(!x, :() = { }); g(x); }`,
    ])("in %s", (statements) => check(`f: (copy x: S) = { ${statements} }`));

    it("takes only the parameters that the function owns or forwards", () => {
        check(`f: (a, inout b, copy c, move d, forward e) = { g(a, b, ^c, ^d, ^e); }`);
    });

    it("counts members as uses of a 'move this'", () => {
        check(`f: (move this) = { g(a); g(^b); g(other); }`, { members: ["a", "b"] });
        check(`f: (this) = { g(a); }`, { members: ["a"] });
    });

    it("describes each use, on a tree that has no offsets", () => {
        const [text, count, sink] = [b.name("text"), b.name("count"), b.name("sink")];
        const parameters = [
            b.parameter("text", { passing: "copy", type: b.namedType("std::string") }),
            b.parameter("sink", { passing: "forward" }),
        ];
        const local = b.variable("count", b.namedType("int"), b.literal("integer", "1"));
        const fn = b.node("FunctionDeclaration", {
            name: b.part("f"),
            signature: b.signature(parameters),
            isConstexpr: false,
            body: b.block([local, b.statement(b.call("g", [text, count, sink]))]),
        });
        const uses = lastUses(fn);
        expect(uses).toMatchObject([
            { variable: "text", transfer: "move", consumable: true, premature: false },
            { variable: "count", transfer: "move", consumable: false, premature: false },
            { variable: "sink", transfer: "forward", consumable: true, premature: false },
        ]);
        expect(uses[1].name).toBe(count);
        expect(uses[1].declaration).toBe(local);
    });

    it("names the use that crashes cppfront, although nothing is moved", () => {
        const [fn] = parseDeclarations(`f: (n: int) = { if c { } { { { g(n); } } } }`).node;
        expect(lastUses(fn)).toMatchObject([{ variable: "n", transfer: "none", premature: true }]);
    });
});

const variable = fc.constantFrom("a", "b");
const { block } = fc.letrec((tie) => {
    const use = fc
        .tuple(variable, variable, fc.nat(5))
        .map(
            ([x, y, form]) =>
                [
                    `g(${x})`,
                    `g(${x}, ${y})`,
                    `g(${x} + ${y})`,
                    `g(z.${x}, ${y})`,
                    `g(:() = { g(${x}$); })`,
                    "g()",
                ][form],
        );
    const compound = fc
        .tuple(use, tie("block"), tie("block"), variable, fc.nat(6))
        .map(
            ([e, one, two, x, form]) =>
                [
                    one,
                    `if ${e} ${one}`,
                    `if ${e} ${one} else ${two}`,
                    `while ${e} ${one}`,
                    `for ${e} do (copy ${x}: int) ${one}`,
                    `try ${one} catch (_) ${two}`,
                    `{ ${x}: int = 0; ${one} }`,
                ][form],
        );
    const statement = fc.oneof(
        { maxDepth: 3 },
        use.map((e) => `${e};`),
        compound,
    );
    return { block: fc.array(statement, { maxLength: 3 }).map((all) => `{ ${all.join(" ")} }`) };
});

it.skipIf(!cppfront)("moves and crashes match cppfront's", { timeout: 120_000 }, async () => {
    const moves = (cpp) => cpp.match(/(?:move\()?\b[ab]\b/g).join();
    for (const body of fc.sample(block, { numRuns: 300, seed: 1 })) {
        const source = `f: (copy a: int, copy b: int) = ${body}\n`;
        const [theirs, ours] = [await lowerWithCppfront(source), compile(source, { clean: true })];
        const crashes = ours.diagnostics.some(({ id }) => id === "last-use-crash");
        expect(theirs.status !== 0, source).toBe(crashes);
        if (!crashes) expect(moves(ours.cpp), source).toBe(moves(theirs.cpp));
    }
});
