// Many small programs in one translation unit, so that a C++ compiler runs once for all of them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compile } from "../../src/compile/index.js";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { buildAndRun, cppfront, hasCxx, hasProgram, inScratch, run } from "../support/cxx.js";

export const STRICT = ["-Wall", "-Wextra", "-Werror"];
export const clang = ["clang++-19", "clang++"].find(hasProgram);

/** `say` prints its arguments, each followed by a space. `Tracked` shows whether it was moved. */
const PRELUDE = `#include <algorithm>
#include <any>
#include <array>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>
template <class... Ts> void say(Ts const&... values) { ((std::cout << values << ' '), ...); }
struct Tracked {
    int id = 0;
    Tracked() = default;
    Tracked(Tracked const&) { say("copy"); }
    Tracked(Tracked&&) noexcept { say("move"); }
    Tracked& operator=(Tracked const&) { say("copy="); return *this; }
    Tracked& operator=(Tracked&&) noexcept { say("move="); return *this; }
};
inline bool take(Tracked) { return true; }
inline void show(std::string text) { say("<" + text + ">"); }
`;

/** The C++ for some Cpp2, on one line. Fails on any diagnostic. */
export function lower(source, options = {}) {
    const { cpp, diagnostics } = compile(`${source}\n`, { clean: true, ...options });
    expect(diagnostics).toEqual([]);
    return cpp
        .replace(/^#include.*/gm, "")
        .replace(/\s+/g, " ")
        .trim();
}

export function lowerWithCppfront(source) {
    return inScratch(async (cwd) => {
        writeFileSync(join(cwd, "main.cpp2"), source);
        const { status } = await run(cppfront.command, ["main.cpp2", "-q", "-cl"], { cwd });
        return {
            status,
            cpp: status === 0 ? readFileSync(join(cwd, "main.cpp"), "utf8") : undefined,
        };
    });
}

/** A case has declarations in `code`, statements in `run`, or both. */
export const caseSource = ({ code = "", run: body = "" }) => `${code}\nrun: () = {\n${body}\n}\n`;

function program(cases) {
    const parts = cases.map((each, at) => `case${at}: namespace = {\n${caseSource(each)}}\n`);
    const calls = cases.map((_, at) => `case${at}::run(); std::cout << "\\n";`);
    return `${PRELUDE}\n${parts.join("")}main: () = {\n${calls.join("\n")}\n}\n`;
}

function once(work) {
    let result;
    return () => (result ??= work());
}

const outputs = ({ stdout }) => stdout.split("\n").map((line) => line.trim());

/**
 * Each case must print `prints`, built without warnings. A case with `warns` must get exactly that
 * portability warning; all others get none, and must print the same under stock cppfront.
 */
export function testPrograms(title, table) {
    const cases = Object.values(table);
    const lowered = once(() => compile(program(cases), { fileName: "main.cpp2" }).cpp);
    const printed = once(async () => outputs(await buildAndRun(lowered(), { flags: STRICT })));

    describe(title, () => {
        for (const [index, [name, each]] of Object.entries(table).entries()) {
            it.skipIf(!hasCxx)(name, { timeout: 300_000 }, async () => {
                const { diagnostics } = compile(caseSource(each));
                const found = new Set(diagnostics.map(({ severity, id }) => `${severity} ${id}`));
                expect([...found]).toEqual(each.warns ? [`portability ${each.warns}`] : []);
                expect((await printed())[index]).toBe(each.prints);
            });
        }

        it.skipIf(!clang)("gets no warning from clang", { timeout: 300_000 }, async () => {
            const flags = ["-std=c++20", ...STRICT, `-I${runtimeIncludeDir()}`, "-fsyntax-only"];
            const built = await run(clang, [...flags, "-xc++", "-"], { input: lowered() });
            expect(built.status, built.stderr).toBe(0);
        });

        const portable = cases.filter(({ warns }) => !warns);
        if (portable.length === 0) return;
        it.skipIf(!cppfront || !hasCxx)("agrees with cppfront", { timeout: 300_000 }, async () => {
            const { cpp } = await lowerWithCppfront(program(portable));
            const ran = await buildAndRun(cpp, { include: cppfront.include, flags: ["-w"] });
            expect(outputs(ran).slice(0, -1)).toEqual(portable.map(({ prints }) => prints));
        });
    });
}
