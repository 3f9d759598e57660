/** Runs an importer: each file is translated to C++ in a scratch folder, and migrated there. */
import { existsSync, lstatSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { migrate } from "../migrate/index.js";
import { findRoot } from "../migrate/project/root.js";
import type { MigrateOptions, MigrationResult } from "../migrate/types.js";
import { readSource } from "../system/read.js";
import { withScratch } from "../system/scratch.js";
import { InputError } from "../text/diagnostics.js";
import { encode } from "../text/encoding.js";
import { findConfig } from "../config/index.js";
import type { Importer } from "./api.js";
import { findTargets, orReport } from "./targets.js";

export async function runImporter(
    importer: Importer,
    options: MigrateOptions,
): Promise<MigrationResult> {
    const { paths, errors } = await findTargets(options.paths, [importer.extension]);
    const root = resolve(options.root ?? (paths.length > 0 ? findRoot(paths).path : "."));
    const result: MigrationResult = {
        root,
        files: [],
        changes: [],
        errors,
        checks: [],
        unchecked: [],
    };
    const style = options.style ?? (await findConfig(root)).format;
    for (const path of paths) {
        await orReport(errors, () => importFile(importer, path, { ...options, style }, result));
    }
    if (options.test !== undefined) {
        result.unchecked.push(
            "The tests were not run, because the build does not know the imported files yet.",
        );
    }
    return {
        ...result,
        checks: [...new Set(result.checks)],
        unchecked: [...new Set(result.unchecked)],
    };
}

async function importFile(
    importer: Importer,
    path: string,
    options: MigrateOptions,
    result: MigrationResult,
): Promise<void> {
    if (lstatSync(path).isSymbolicLink())
        throw new InputError(path, "this is a symbolic link, which is never replaced");
    const source = readSource(path);
    const stem = path.slice(0, -importer.extension.length);
    const cpp = encode(importer.translate(source.text, path));
    const migrated = await withScratch((scratch) => {
        const root = realpathSync(scratch);
        const copy = join(root, `${basename(stem)}.cpp`);
        writeFileSync(copy, cpp);
        const compilerFlags = [`-I${dirname(path)}`, ...(options.compilerFlags ?? [])];
        return migrate({ ...options, paths: [copy], root, compilerFlags, test: undefined });
    });
    const [failure] = migrated.errors;
    if (failure) throw new InputError(path, `translated to C++, ${failure.message}`);

    const converted = migrated.changes[0]?.after;
    const after = {
        path: `${stem}${converted ? ".cpp2" : ".cpp"}`,
        bytes: converted?.bytes ?? cpp,
    };
    if (existsSync(after.path)) {
        throw new InputError(path, `${basename(after.path)} already exists and is not overwritten`);
    }
    result.changes.push({ before: { path, bytes: source.bytes }, after });
    result.checks.push(...migrated.checks);
    result.unchecked.push(...migrated.unchecked);
    // Translation keeps every line in its place.
    const here = <Item extends { file: string }>(item: Item): Item => ({ ...item, file: path });
    for (const report of migrated.files) {
        const units = report.units.map((unit) => ({
            ...unit,
            ranges: unit.ranges.map(here),
            result: unit.result && { ...unit.result, file: after.path },
            reason: unit.reason && here(unit.reason),
            guards: unit.guards.map(here),
            relaxations: unit.relaxations.map(here),
        }));
        result.files.push({ ...report, path, migratedPath: after.path, units });
    }
}
