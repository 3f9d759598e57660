// Runs tables of codemod cases, and checks that each result is valid Cpp2 to both compilers.
import { describe, expect, test } from "vitest";
import { testCodemod } from "../../src/codemod/testing.js";
import { compile } from "../../src/compile/index.js";
import { cppfront } from "../support/cxx.js";
import { askCppfront } from "../syntax/support.js";

/**
 * `changes` maps a name to `[before, after, options?]`, and `leaves` to `text` or `[text, options]`.
 * `wrap` turns each piece of code into a whole file.
 */
export function describeCases(
    title,
    codemod,
    { wrap = (code) => code, changes = {}, leaves = {} },
) {
    const asFile = (code) => `${wrap(code)}\n`;
    describe(title, () => {
        for (const [name, [before, after, options]] of Object.entries(changes)) {
            test(name, () => {
                expect(after).not.toBe(before);
                testCodemod(codemod, { before: asFile(before), after: asFile(after), ...options });
                const { diagnostics } = compile(asFile(after), { fileName: "case.cpp2" });
                expect(diagnostics.filter(({ severity }) => severity !== "warning")).toEqual([]);
            });
        }
        for (const [name, entry] of Object.entries(leaves)) {
            const [code, options] = [entry].flat();
            test(`leaves ${name}`, () =>
                testCodemod(codemod, { before: asFile(code), ...options }));
        }
        test.skipIf(!cppfront)("cppfront accepts every result", async () => {
            const answers = await askCppfront(
                Object.values(changes).map(([, after]) => asFile(after)),
            );
            expect(answers.map(({ stderr }) => stderr).join("")).toBe("");
        });
    });
}
