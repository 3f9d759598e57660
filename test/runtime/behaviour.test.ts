import { describe, expect, test } from "vitest";
import { buildAndRun, cppfront, hasCxx } from "../support/cxx.js";
import { clang, complaints, lower, runWithCppfront, sample, STRICT } from "./support.js";

const programs = new URL("./programs/", import.meta.url);

describe.skipIf(!hasCxx).each([
    { name: "queries", status: 0, stderr: /^$/ },
    { name: "lifetimes", status: 0, stderr: /^$/ },
    { name: "checks", status: 1, stderr: /\(\d+\) .*main.*: Contract violation: the last word\n$/ },
])("$name.cpp2", ({ name, status, stderr }) => {
    const { source, stdout } = sample(programs, name);
    const expected = { status, stdout, stderr: expect.stringMatching(stderr) };

    test("builds without warnings and runs", async () => {
        expect(await buildAndRun(lower(source), { flags: STRICT })).toEqual(expected);
    });

    test.skipIf(!clang)("has no warnings under clang", async () => {
        expect(await complaints(lower(source), STRICT, clang)).toBe("");
    });

    test.skipIf(!cppfront)("does the same under cppfront", async () => {
        expect(await runWithCppfront(source)).toEqual(expected);
    });
});

describe.skipIf(!hasCxx)("beyond cppfront's defaults", () => {
    test("a handler may leave out the location, and can be read back", async () => {
        const { stdout } = await buildAndRun(
            lower(`
                #include <cstdio>
                brief: (message: *const char) = { std::puts(message); }
                main: () = {
                    original := cpp2::testing.get_handler();
                    cpp2::testing.set_handler(brief&);
                    assert<testing>(false, "seen");
                    cpp2::testing.set_handler();
                    assert<testing>(false, "ignored");
                    cpp2::testing.set_handler(original);
                    assert<testing>(false, "fatal");
                    std::puts("not reached");
                }`),
        );
        expect(stdout).toBe("seen\n");
    });

    test("after a handler returns, an optimised build goes on only where that is defined", async () => {
        const source = `
            main: () = {
                cpp2::bounds_safety.set_handler(:(_: *const char) = { std::fputs("seen ", stderr); });
                text: const std::string = "a";
                numbers: const std::vector<int> = (1, 2);
                std::fprintf(stderr, "%d ", text[1]);
                std::fprintf(stderr, "%d ", numbers[2]);
            }`;
        expect(await buildAndRun(lower(source), { flags: ["-O2", ...STRICT] })).toMatchObject({
            status: "SIGABRT",
            stderr: "seen 0 seen ",
        });
    });

    test("without exceptions and RTTI, a failed cast is a type-safety violation", async () => {
        const source = `
            fill: (out n: int) = { n = 1; }
            main: () = {
                n: int;
                fill(out n);
                a: const std::any = n;
                std::printf("%d%d", a is int, a as int);
                _ = a as long;
            }`;
        const result = await buildAndRun(lower(source, { noExceptions: true, noRtti: true }), {
            flags: [...STRICT, "-fno-exceptions", "-fno-rtti"],
        });
        expect(result).toMatchObject({ status: 1, stdout: "11" });
        expect(result.stderr).toContain("Type safety violation: cannot throw");
    });

    test("std::expected works with is, as and the null check", async ({ skip }) => {
        const probe = "#include <version>\nstatic_assert(__cpp_lib_expected);";
        if (await complaints(probe, ["-std=c++23"])) skip();
        const source = `
            #include <expected>
            main: () = {
                good: const std::expected<int, char> = 4;
                bad: const std::expected<int, char> = std::unexpected('e');
                std::cout << (good is int) << (good is 4) << (bad is int) << (bad is std::unexpected<char>);
                std::cout << good as int << (bad as std::unexpected<char>).error();
                _ = bad*;
            }`;
        const { stdout, stderr } = await buildAndRun(lower(source), { flags: ["-std=c++23"] });
        expect(stdout).toBe("11014e");
        expect(stderr).toContain("std::expected has an unexpected value");
    });
});
