import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runtimeIncludes } from "../../src/compile/includes/index.js";
import { RUNTIME_PARTS } from "../../src/compile/includes/runtime-names.js";
import { IMPLIED_HEADERS } from "../../src/compile/includes/std-names.js";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { cxx, hasCxx, inScratch, run } from "../support/cxx.js";
import { complaints, lower, STRICT } from "./support.js";

const chosen = (cpp: string, options = {}) =>
    runtimeIncludes(cpp, options)
        .map((line) => line.replace(/^#include .(cpp2\/)?|.$/g, ""))
        .join(" ");

describe("the includes of a lowered file", () => {
    test.each([
        ['auto main() -> int { std::cout << "std::vector"; } // std::map', "core.h iostream"],
        [
            "auto f(std::vector<int> const& v) -> int { return cpp2::rt::at(v, 0); }",
            "core.h vector",
        ],
        [
            "auto f(int n) { return cpp2::to_string(cpp2::rt::as<long>(n)); }",
            "core.h as.h to_string.h",
        ],
        ["auto f() { return cpp2_new<int>(); }", "core.h allocation.h"],
        ["auto f(auto v) { sort(v.begin(), v.end()); }", "core.h algorithm"],
        ["auto f(auto v) { return CPP2_CALL(ssize)(v) + CPP2_CALL(own)(v); }", "core.h iterator"],
        ["auto f(double x) { return x * ::sqrt(x) * M_PI; }", "core.h cmath"],
        ["auto f(int count) { return count + typeid(count).hash_code(); }", "core.h typeinfo"],
        [
            "void f(int* p) { std::move(p, p + 1, p + 2); if (p) errno = 0; }",
            "core.h algorithm cerrno",
        ],
        ["#include <thread>\nstd::thread worker;", "core.h"],
    ])("%s", (cpp, expected) => expect(chosen(cpp)).toBe(expected));

    test.each([
        ["an unknown standard name", "std::seed_seq seeds;"],
        ["an unknown function", "auto f(double x) { return 2 * y1(x); }"],
        ["an unknown macro", "auto f(int n) { return n > SHRT_MAX; }"],
        ["an unknown type", "auto f() -> pthread_t;"],
        ["a header that cppfront does not give", "std::thread worker;"],
        ["an unknown struct", "struct timespec now;"],
        ["an unseen header", '#include "legacy.h"'],
        ["an opened namespace", "using namespace std;"],
    ])("%s brings in everything", (_, cpp) => expect(chosen(cpp)).toBe("cpp2util.h"));

    test("a header brings in everything, unless its includers are known to be self-sufficient", () => {
        const cpp = '#include "own.h"\nstd::string name();';
        expect(chosen(cpp, { isHeader: true })).toBe("cpp2util.h");
        expect(chosen(cpp, { isHeader: true, lean: true })).toBe("core.h string");
    });

    test("with the whole library available, any known header is added", () => {
        expect(chosen("std::thread worker;", { allStd: true })).toBe("core.h thread");
        expect(chosen("std::latch gate{1};", { allStd: true })).toBe("cpp2util.h std_all.h");
    });
});

describe("the runtime's headers", () => {
    const folder = join(runtimeIncludeDir(), "cpp2");

    test("cpp2util.h reaches every part", () => {
        const reached = new Set<string>();
        const follow = (path: string) => {
            for (const [, part] of readFileSync(path, "utf8").matchAll(
                /#include "(?:cpp2\/)?(.*)"/g,
            )) {
                reached.add(part!);
                follow(join(folder, part!));
            }
        };
        follow(join(runtimeIncludeDir(), "cpp2util.h"));
        expect([...reached].sort()).toEqual(readdirSync(folder).sort());
    });

    test("each header that std_implied.h names counts as implied", () => {
        const named = readFileSync(join(folder, "std_implied.h"), "utf8").match(/(?<=<)\w+/g)!;
        const withoutNames = /^(version|compare|cstd\w+|ranges|system_error|type_traits|utility)$/;
        expect(IMPLIED_HEADERS.split(/\s+/)).toEqual(
            expect.arrayContaining(named.filter((header) => !withoutNames.test(header))),
        );
    });

    test.skipIf(!hasCxx)("each part stands alone", async () => {
        const parts = ["core", ...Object.keys(RUNTIME_PARTS)].map((part) =>
            join(folder, `${part}.h`),
        );
        expect(await complaints("", [...STRICT, "-Wpedantic", "-xc++", ...parts])).toBe("");
    });

    test.skipIf(!hasCxx)(
        "lean and whole translation units link, and share their handlers",
        async () => {
            const output = await inScratch(async (cwd) => {
                const lean = lower('fail: () = { assert(false, "shared"); }');
                expect(lean).not.toContain("cpp2util.h");
                writeFileSync(join(cwd, "lean.cpp"), lean);
                writeFileSync(
                    join(cwd, "whole.cpp"),
                    `#include "cpp2util.h"
                void fail();
                int main() { cpp2::cpp2_default.set_handler([](char const* m) { std::cout << m; }); fail(); }`,
                );
                const args = [
                    "-std=c++20",
                    `-I${runtimeIncludeDir()}`,
                    ...STRICT,
                    "lean.cpp",
                    "whole.cpp",
                ];
                expect((await run(cxx, [...args, "-o", "both.exe"], { cwd })).stderr).toBe("");
                return run(join(cwd, "both.exe"), []);
            });
            expect(output.stdout).toBe("shared");
        },
    );
});
