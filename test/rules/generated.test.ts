// Generated programs must print the same before and after. SEEDS=1-500 tries more of them.
import { describe, expect, test } from "vitest";
import { migrateText } from "../../src/migrate/index.js";
import { cppfront, hasCxx } from "../support/cxx.js";
import { lowerWithCppfront, lowerWithOurs, outputsOf } from "../support/lowering.js";
import { generateProgram } from "../support/program-generator.js";

const PER_BUILD = 10;
const [first, last = first] = (process.env.SEEDS ?? "1-10").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const batches = seeds
    .filter((_, index) => index % PER_BUILD === 0)
    .map((seed) => [seed, Math.min(last, seed + PER_BUILD - 1)]);

describe.skipIf(!hasCxx)("generated programs", () => {
    test.each(batches)("seeds %i to %i", async (from, to) => {
        const batch = seeds.filter((seed) => seed >= from && seed <= to);
        const sources = batch.map(generateProgram);
        const results = [];
        for (const source of sources) results.push(await migrateText(source));
        const steps = results.flatMap(({ units }) =>
            units.filter(({ name }) => name.startsWith("step")),
        );
        const converted = steps.filter(({ outcome }) => outcome === "converted");
        expect(converted.length).toBeGreaterThan(steps.length / 2);

        const bySeed = (outputs) =>
            Object.fromEntries(batch.map((seed, index) => [seed, outputs[index]]));
        const expected = bySeed(await outputsOf(sources));
        const texts = results.map(({ text }) => text);
        expect(bySeed(await outputsOf(texts.map(lowerWithOurs)))).toEqual(expected);
        if (!cppfront) return;
        const lowered = await Promise.all(texts.map(lowerWithCppfront));
        expect(bySeed(await outputsOf(lowered, cppfront.include))).toEqual(expected);
    });
});
