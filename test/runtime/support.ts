// Builds the sample programs, each of which has its expected output in a .stdout file beside it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { compile } from "../../src/compile/index.js";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { buildAndRun, cppfront, cxx, hasProgram, inScratch, run } from "../support/cxx.js";

export const STRICT = ["-Wall", "-Wextra", "-Werror"];
export const clang = ["clang++-19", "clang++"].find(hasProgram);

export const sample = (folder: URL, name: string) => ({
    source: readFileSync(new URL(`${name}.cpp2`, folder), "utf8"),
    stdout: readFileSync(new URL(`${name}.stdout`, folder), "utf8"),
});

export function lower(source: string, options = {}) {
    const { cpp, diagnostics } = compile(source, options);
    expect(diagnostics).toEqual([]);
    return cpp!;
}

export const lowerWithCppfront = (source: string) =>
    inScratch(async (cwd) => {
        writeFileSync(join(cwd, "main.cpp2"), source);
        const { status, stderr } = await run(cppfront!.command, ["main.cpp2", "-q"], { cwd });
        expect(status, stderr).toBe(0);
        return readFileSync(join(cwd, "main.cpp"), "utf8");
    });

export const runWithCppfront = async (source: string) =>
    buildAndRun(await lowerWithCppfront(source), {
        include: cppfront!.include,
        flags: ["-w", "-pthread"],
    });

/** What a C++ compiler says about `cpp`. */
export async function complaints(cpp: string, flags: string[] = [], compiler = cxx) {
    const args = [
        "-std=c++20",
        ...flags,
        `-I${runtimeIncludeDir()}`,
        "-fsyntax-only",
        "-xc++",
        "-",
    ];
    return (await run(compiler, args, { input: cpp })).stderr;
}
