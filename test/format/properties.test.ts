import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { format, formatCpp2 } from "../../src/format/index.js";
import { printNodes } from "../../src/format/print.js";
import { tokenize } from "../../src/syntax/lexer.js";
import { parse, parseDeclarations, parseExpression } from "../../src/syntax/parser.js";
import { clone, findAll, walk } from "../../src/syntax/walk.js";
import { declaration, expression, meaning, runs } from "./programs.js";

const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");
const lineWidth = fc.constantFrom(30, 60, 100);

/** Inside a namespace, where no line has to look like the start or end of a definition. */
const program = fc
    .tuple(declaration, fc.boolean())
    .map(([tree, nested]) =>
        nested ? `n: namespace = {\n${printNodes([tree])}\n}\n` : `${printNodes([tree])}\n`,
    )
    .filter((text) => errorsOf(parse(text)).length === 0);

/** Tokens and comments in order. */
function lexemes(text) {
    const { tokens, comments } = tokenize(text);
    return [...tokens.slice(0, -1), ...comments]
        .sort((x, y) => x.start - y.start)
        .map((x) => x.text);
}

/** The program with a filler in each gap where whitespace has no meaning. */
function refilled(text, fillers) {
    const { tokens } = tokenize(text);
    const gapBefore = (token, index) => {
        const gap = text.slice(tokens[index - 1]?.end ?? 0, token.start);
        const isGlued = gap === "" && (token.text === "<" || tokens[index - 1]?.text === ">");
        const filler = fillers[index % fillers.length];
        return index < 2 || isGlued || filler === undefined ? gap : filler.replace("#", index);
    };
    return `${tokens
        .slice(0, -1)
        .map((token, index) => gapBefore(token, index) + token.text)
        .join("")}\n`;
}

const blanks = fc.constantFrom(" ", "   ", "\t", "\n", "\n\n\n", " \n      ", undefined, undefined);
// prettier-ignore
const comments = fc.constantFrom(
    " // #\n", "    // #\n", "\n// #\n", "\n\n// #\n\n", " /* # */ ", " /* # */\n", "\n/* # */ ",
    " // #\n// more\n", "\n/* #\n * more\n */\n", " /* #\n more */ ", " /* a */ /* b */ // #\n",
);
const mostly = (usual, rare) => fc.oneof({ weight: 12, arbitrary: usual }, rare);
const variants = (filler) =>
    fc
        .tuple(program, fc.array(filler, { minLength: 17, maxLength: 40 }))
        .map(([text, fillers]) => refilled(text, fillers))
        .filter((text) => {
            const parsed = parse(text);
            return errorsOf(parsed).length === 0 && parsed.file.sections.length === 1;
        });

describe("a built tree", () => {
    it("parses back as the same tree, and is already formatted", () => {
        const property = fc.property(declaration, lineWidth, (tree, width) => {
            const text = `${printNodes([tree], { lineWidth: width })}\n`;
            const parsed = parseDeclarations(text, "namespace");
            expect(errorsOf(parsed), text).toEqual([]);
            expect(meaning(parsed.node), text).toEqual(meaning([tree]));
            expect(formatCpp2(text, { lineWidth: width })).toBe(text);
        });
        fc.assert(property, runs(300));
    });

    it("gets no parentheses that it could do without", () => {
        const property = fc.property(expression, (tree) => {
            const text = printNodes([tree], { lineWidth: 1000 });
            const parsed = parseExpression(text);
            expect(errorsOf(parsed), text).toEqual([]);
            for (const { start, end, items } of findAll(parsed.node, "List")) {
                const [before, after] = [text.slice(0, start), text.slice(end)];
                const inside = text.slice(start + 1, end - 1);
                // cppfront reads these as we do, but then writes other C++ for them.
                const guardsLowering = /^[-+]/.test(inside) || /= \(?$/.test(before);
                // A range or an unbraced body is always closed off: `(a ..< b as T).f()`.
                const isOpenEnded = /\.\.[<=]|(^| )[-+!]*:[^:]/.test(inside);
                const bordersPattern = /\b[ai]s .* [*&] $/.test(before) || /\bis /.test(inside);
                if (items.length !== 1 || guardsLowering || isOpenEnded || bordersPattern) continue;
                const without = parseExpression(`${before} ${inside} ${after}`);
                expect(meaning(without.node), `${inside} in ${text}`).not.toEqual(meaning(tree));
            }
        });
        fc.assert(property, runs(300));
    });

    it("keeps comments put on any node, and is then already formatted", () => {
        const places = fc.array(
            fc.tuple(fc.nat(), fc.constantFrom("leading", "trailing", "inner"), fc.boolean()),
            { minLength: 1, maxLength: 4 },
        );
        const property = fc.property(declaration, places, (shared, chosen) => {
            const members = [clone(shared)];
            const nodes = [];
            walk(members[0], (node) => void nodes.push(node));
            const texts = chosen.map(([at, place, isBlock], index) => {
                const node = nodes[at % nodes.length];
                const text = isBlock ? `/* note ${index} */` : `// note ${index}`;
                const list = [...(node.trivia?.[place] ?? []), { start: -1, end: -1, text }];
                node.trivia = { ...node.trivia, [place]: list };
                return text;
            });
            const name = { kind: "NamePart", text: "n" };
            const text = `${printNodes([{ kind: "NamespaceDeclaration", name, members }])}\n`;
            expect(errorsOf(parse(text)), text).toEqual([]);
            expect(
                parse(text)
                    .file.comments.map((c) => c.text)
                    .sort(),
            ).toEqual(texts.sort());
            expect(meaning(parseDeclarations(text, "namespace").node[0].members), text).toEqual(
                meaning(members),
            );
            expect(formatCpp2(text)).toBe(text);
        });
        fc.assert(property, runs(200));
    });
});

describe("formatting", () => {
    const settles = (text, width) => {
        const once = formatCpp2(text, { lineWidth: width });
        expect(lexemes(once).map((x) => x.replace(/\s+/g, " "))).toEqual(
            lexemes(text).map((x) => x.replace(/\s+/g, " ")),
        );
        expect(formatCpp2(once, { lineWidth: width })).toBe(once);
        expect(once).not.toMatch(/[ \t]\n|\n\n\n/);
    };

    it("keeps the tokens and settles in one pass, whatever the whitespace", () => {
        fc.assert(fc.property(variants(blanks), lineWidth, settles), runs(300));
    });

    it("does so with a comment between any two tokens", () => {
        fc.assert(fc.property(variants(mostly(blanks, comments)), lineWidth, settles), runs(250));
        fc.assert(fc.property(variants(comments), lineWidth, settles), runs(60));
    });

    it("does not depend on indentation, tabs or line ends", () => {
        const text = variants(mostly(blanks, fc.constantFrom(" // #\n", "\n// #\n")));
        const property = fc.property(text, (source) => {
            const expected = formatCpp2(source);
            expect(formatCpp2(source.replace(/^[ \t]*(?=[^\s/])/gm, "\t"))).toBe(expected);
            expect(formatCpp2(source.replaceAll("\n", "\r\n"))).toBe(
                expected.replaceAll("\n", "\r\n"),
            );
        });
        fc.assert(property, runs(100));
    });

    it("of some lines leaves the rest to be formatted as it would have been", async () => {
        const range = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(4));
        const property = fc.asyncProperty(program, range, async (tidy, [first, more]) => {
            const text = tidy.replace(/^ +/gm, " ").replaceAll(", ", " ,  ");
            const partly = await format(text, { lines: [[first, first + more]] });
            expect(formatCpp2(partly)).toBe(formatCpp2(text));
            expect(await format(text, { lines: [[1, 10_000]] })).toBe(formatCpp2(text));
        });
        await fc.assert(property, runs(100));
    });
});
