import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasCxx, run } from "../support/cxx.js";
import { compilers, copyOf, generate, migrated, outputOf, succeed, textOf } from "./fixture.js";

function askAboutQt(...args) {
    const { status, stdout } = spawnSync("pkg-config", [...args, "Qt6Core"], { encoding: "utf8" });
    return status === 0 ? stdout.trim().split(/\s+/) : undefined;
}

const flags = askAboutQt("--cflags", "--libs");
const EXPECTED = "update 1: 22\nupdate 2: 18\n18\nCooling of 3\nthermostat at 18 degrees\n";

describe("a Qt program migrated with --bridge", () => {
    test("keeps its classes for moc, and moves the bodies of slots", async () => {
        const folder = await migrated("qt", ["--bridge"]);
        const header = (root) => readFileSync(join(root, "thermostat.h"), "utf8");
        expect(header(folder).replace(/^ *friend class \w+Impl;\n/gm, "")).toBe(
            header(copyOf("qt")),
        );
        const source = textOf(folder, "thermostat.cpp2");
        expect(source).toContain("emit targetChanged(target_);");
        expect(source).toContain("return Thermostat::Heating;");
        expect(source).toContain("DisplayImpl::show(*this, degrees);");
    });

    for (const compiler of compilers) {
        test.skipIf(!hasCxx || !flags || !compiler.isAvailable)(
            `has its signal, property and enum through ${compiler.name}`,
            async () => {
                const folder = await migrated("qt", ["--bridge"]);
                const include = await generate(folder, compiler);
                const moc = join(askAboutQt("--variable=libexecdir")[0], "moc");
                await succeed(
                    run(moc, ["thermostat.h", "-o", "moc_thermostat.cpp"], { cwd: folder }),
                );
                expect(await outputOf(folder, ["-fPIC", ...include, ...flags])).toBe(EXPECTED);
            },
        );
    }
});
