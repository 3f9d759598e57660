// The codemods' results are built and run. Each test puts all its versions in one program.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import interpolate from "../../codemods/interpolate.js";
import metafunctions from "../../codemods/metafunctions.js";
import parameters from "../../codemods/parameters.js";
import unguard from "../../codemods/unguard.js";
import upgrade from "../../codemods/upgrade.js";
import { applyCodemod } from "../../src/codemod/apply.js";
import { lowerFile } from "../../src/generate/lower.js";
import { buildAndRun, cppfront, hasCxx } from "../support/cxx.js";

const COMPILERS = [["cpp2c", undefined], ...(cppfront ? [["cppfront", cppfront]] : [])];

async function outputOf(text, stock) {
    const { files, diagnostics } = await lowerFile("main.cpp2", text, { cppfront: stock?.command });
    expect(diagnostics).toEqual([]);
    const options = { include: stock?.include, flags: ["-w", "-pthread"] };
    return (await buildAndRun(files[0].text, options)).stdout;
}

const program = readFileSync(new URL("program.cpp2", import.meta.url), "utf8");
const PRINTS = "0: 1\n1: 2\n2: 3\nHi, Ada!2 Ada A 0.5 1\nsum   6|-6$\n9 7 1\n";

const OLD_PROGRAM = `#include <iostream>
main: () = {
    using namespace std;
    cpp2::Bounds.set_handler();
    [[assert Bounds: false]]
    show(twice(unsafe_narrow<int>(1.5)));
}
show: (inout n: const int) [[pre: n > 0]] = for n ..= 3 do :(x) = { std::cout << x; }
`;

test.skipIf(!hasCxx).each(COMPILERS)(
    "the program prints the same after every idiom, with %s",
    async (_, stock) => {
        let text = program;
        for (const idiom of [unguard, parameters, metafunctions, interpolate]) {
            const next = applyCodemod(idiom, text).text;
            expect(next, idiom.id).not.toBe(text);
            text = next;
        }
        const inNamespace = (name, code) =>
            `${name}: namespace = {\n${code.replace(/^#.*\n/gm, "").replace("main:", "run:")}}\n`;
        const both = [
            program.match(/^#.*\n/gm).join(""),
            inNamespace("before", program),
            inNamespace("after", text),
            "main: () = { before::run(); after::run(); }\n",
        ];
        expect(await outputOf(both.join(""), stock)).toBe(PRINTS + PRINTS);
    },
);

test.skipIf(!hasCxx).each(COMPILERS)("an upgraded program runs, with %s", async (_, stock) => {
    const { text } = applyCodemod(upgrade, `twice: (n: int) n * 2;\n${OLD_PROGRAM}`);
    expect(await outputOf(text, stock)).toBe("23");
});
