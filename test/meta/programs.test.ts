import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { expandMetafunctions } from "../../src/compile/meta/expand.js";
import { loadMetafunctions } from "../../src/compile/meta/load.js";
import { clang, complaints, lower, runWithCppfront, sample, STRICT } from "../runtime/support.js";
import { buildAndRun, cppfront, hasCxx } from "../support/cxx.js";

const programs = new URL("./programs/", import.meta.url);
const metafunctions = await loadMetafunctions([fileURLToPath(new URL("user.mjs", programs))]);

describe.skipIf(!hasCxx).each(["standard", "library", "user"])("%s.cpp2", (name) => {
    const { source, stdout } = sample(programs, name);
    const expected = { status: 0, stdout, stderr: "" };

    test("builds without warnings and runs", async () => {
        const cpp = lower(source, { metafunctions });
        expect(await buildAndRun(cpp, { flags: STRICT })).toEqual(expected);
    });

    test.skipIf(!clang || name === "user")("has no warnings under clang", async () => {
        expect(await complaints(lower(source), STRICT, clang)).toBe("");
    });

    test.skipIf(!cppfront)("does the same under cppfront, once expanded", async () => {
        const { text } = expandMetafunctions(source, { metafunctions });
        expect(await runWithCppfront(text!)).toEqual(expected);
    });
});
