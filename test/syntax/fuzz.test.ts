// Seeded mutation fuzzing. FUZZ_RUNS and FUZZ_SEED make a longer or different run.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "vitest";
import { tokenize } from "../../src/syntax/lexer.js";
import { parse, parseStatements } from "../../src/syntax/parser.js";
import { splitLines } from "../../src/syntax/splitter.js";
import { childrenOf, walk } from "../../src/syntax/walk.js";

const sample = readFileSync(new URL("sample.cpp2", import.meta.url), "utf8");
const options = {
    numRuns: Number(process.env.FUZZ_RUNS ?? 1500),
    seed: Number(process.env.FUZZ_SEED ?? 1),
};

const PIECES = [
    ...new Set(tokenize(sample).tokens.map((token) => token.text)),
    ...`" ' \\ \n \r\n /* */ // R"( )" $R"( )$ # #if #else #endif [[ ]] ? é \0 \udce9 \ufeff 😀 0x 1e
        namespace operator delete inspect pre switch`.split(" "),
];

/** Cuts a few characters, and puts a piece or a copy of other text in their place. */
const mutation = fc.record({
    at: fc.noBias(fc.nat(sample.length)),
    cut: fc.oneof(fc.nat(3), fc.nat(40), fc.constant(0)),
    insert: fc.oneof(
        fc.constantFrom(...PIECES),
        fc.tuple(fc.nat(sample.length), fc.nat(60)).map(([at, n]) => sample.slice(at, at + n)),
    ),
});
const mutant = fc
    .array(mutation, { minLength: 1, maxLength: 4 })
    .map((mutations) =>
        mutations.reduce(
            (text, { at, cut, insert }) => text.slice(0, at) + insert + text.slice(at + cut),
            sample,
        ),
    );
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((all) => all.join(" "));

function check(condition, what) {
    if (!condition) throw new Error(what);
}

function checkInOrder(spans, { start, end }, what) {
    let at = start;
    for (const span of spans) {
        check(at <= span.start && span.start <= span.end, `${what}: disorder at ${span.start}`);
        at = span.end;
    }
    check(at <= end, `${what}: past the end at ${at}`);
}

function checkFrontEnd(text) {
    const whole = { start: 0, end: text.length };
    const { tokens, comments } = tokenize(text);
    checkInOrder(tokens, whole, "tokens");
    checkInOrder(comments, whole, "comments");
    const { lineKinds } = splitLines(text);
    check(lineKinds.length === text.replace(/\n$/, "").split("\n").length, "a class for each line");

    const { file, diagnostics } = parse(text);
    for (const diagnostic of diagnostics) checkInOrder([diagnostic], whole, diagnostic.id);
    check(file.sections.map((s) => text.slice(s.start, s.end)).join("") === text, "sections tile");
    if (diagnostics.some(({ severity }) => severity === "error")) return;
    const covered = new Set();
    walk(file, (node) => {
        checkInOrder(childrenOf(node), node, node.kind);
        if (node.kind === "Literal" || node.kind === "StringPiece") covered.add(node.start);
    });
    // No error means that nothing was skipped.
    for (const { kind, start, end } of file.sections) {
        if (kind !== "Cpp2Section") continue;
        for (const token of tokenize(text, start, end).tokens) {
            const isLiteral = ["integer", "float", "character", "string"].includes(token.kind);
            check(!isLiteral || covered.has(token.start), `lost the literal at ${token.start}`);
        }
    }
}

test("mutated files never crash the lexer, the splitter or the parser", () => {
    fc.assert(fc.property(mutant, checkFrontEnd), options);
});

test("nor do runs of random tokens, and a fragment without a tree has an error", () => {
    const property = fc.property(soup, (text) => {
        checkFrontEnd(`f: ${text}\n`);
        const { node, diagnostics } = parseStatements(text);
        check(node !== undefined || diagnostics.length > 0, "failed silently");
    });
    fc.assert(property, options);
});
