// Lowers migrated code with either compiler, and runs many small programs as one.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../src/compile/index.js";
import { buildAndRun, cppfront, inScratch, run } from "./cxx.js";

export function lowerWithOurs(text) {
    const { cpp, diagnostics } = compile(text, { fileName: "case.cpp2", clean: true });
    if (cpp === undefined) throw new Error(diagnostics[0].message);
    return cpp;
}

export function lowerWithCppfront(text) {
    return inScratch(async (cwd) => {
        writeFileSync(join(cwd, "case.cpp2"), text);
        const result = await run(cppfront.command, ["case.cpp2", "-clean-cpp1", "-quiet"], { cwd });
        if (result.status !== 0) throw new Error(`${result.stderr}\n${text}`);
        return readFileSync(join(cwd, "case.cpp"), "utf8");
    });
}

/** Starting the compiler costs more than a case does, so each case is a namespace of one program. */
export async function outputsOf(sources, include) {
    const includes = /^#include .*\n/gm;
    const runtime = new Set(sources.flatMap((source) => source.match(includes) ?? []));
    const program = [
        ...runtime,
        ...sources.map((source, index) => {
            const macros = [...source.matchAll(/^#define (\w+)/gm)].map(
                ([, name]) => `#undef ${name}\n`,
            );
            return `namespace case${index} {\n${source.replace(includes, "")}\n}\n${macros.join("")}`;
        }),
        "int main() {",
        ...sources.map((_, index) => `case${index}::run(); std::cout << '\\1';`),
        "}",
    ];
    const { stdout } = await buildAndRun(program.join("\n"), {
        include,
        flags: ["-w", "-pthread"],
    });
    return stdout.split("\u0001");
}
