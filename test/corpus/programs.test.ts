// Migrates without a C++ compiler to fall back on, so the rules alone must get each program right.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { migrateText } from "../../src/migrate/index.js";
import { packageRoot } from "../../src/text/package-root.js";
import { buildAndRun, cppfront, hasCxx } from "../support/cxx.js";
import { lowerWithCppfront, lowerWithOurs } from "../support/lowering.js";

const flags = ["-w", "-pthread"];
const programs = ["hazards", "samples"].flatMap((folder) => {
    const path = join(packageRoot(), "corpus", folder);
    const names = readdirSync(path).filter((name) => name.endsWith(".cpp"));
    return names.map((name) => [name, join(path, name)]);
});

describe.skipIf(!hasCxx).each(programs)("%s", (name, path) => {
    const source = readFileSync(path, "utf8");
    const expected = readFileSync(path.replace(/\.cpp$/, ".stdout"), "utf8");
    const migrated = async () => (await migrateText(source, { fileName: name })).text;

    test("as C++", async () => {
        expect((await buildAndRun(source, { flags })).stdout).toBe(expected);
    });

    test("through cpp2c", async () => {
        const lowered = lowerWithOurs(await migrated());
        expect((await buildAndRun(lowered, { flags })).stdout).toBe(expected);
    });

    test.skipIf(!cppfront)("through cppfront", async () => {
        const lowered = await lowerWithCppfront(await migrated());
        const { stdout } = await buildAndRun(lowered, { flags, include: cppfront.include });
        expect(stdout).toBe(expected);
    });
});
