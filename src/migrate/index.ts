/** Migrates files and folders. Nothing is written: the result holds the changes. */
import { findConfig } from "../config/index.js";
import { InputError } from "../text/diagnostics.js";
import { GroupRun, type GroupResult } from "./group-run.js";
import type { Source } from "./model.js";
import { progressFor } from "./progress.js";
import { loadProject } from "./project/index.js";
import { passTests } from "./testing.js";
import type { MigrateOptions, MigrationResult } from "./types.js";
import { Checks } from "./verify/checks.js";
import { Limiter } from "./verify/limiter.js";

export { ENGINE_REASONS } from "./reasons.js";
export { migrateText, type MigratedText, type MigrateTextOptions } from "./text.js";
export type * from "./types.js";

export async function migrate(options: MigrateOptions): Promise<MigrationResult> {
    const project = await loadProject(options);
    const { root, groups } = project;
    const style = options.style ?? (await findConfig(root)).format;
    const checks = new Checks(project, options);
    const settings = { ...options, project, checks, style };
    const progress = progressFor(groups.length, checks.compiles, options.onProgress);

    // Only the tests need all groups at once; without them, each is let go as soon as it is done.
    const migrateGroup = async (sources: Source[]): Promise<GroupRun | GroupResult> => {
        options.signal?.throwIfAborted();
        try {
            const run = await GroupRun.open(sources, settings, progress);
            await run.verify();
            return options.test === undefined ? run.result() : run;
        } catch (error) {
            if (!(error instanceof InputError) || !sources.some((it) => it.path === error.file))
                throw error;
            return {
                files: [],
                changes: [],
                errors: [{ file: error.file, message: error.reason }],
                checks: [],
                unchecked: [],
            };
        } finally {
            progress.onEnd();
        }
    };
    try {
        const outcomes = await new Limiter(checks.compiles ? checks.jobs + 1 : 1).map(
            groups,
            migrateGroup,
        );
        const runs = outcomes.filter((outcome) => outcome instanceof GroupRun);
        const tested = await passTests(runs, checks, root, options);
        const results = outcomes.map((it) => (it instanceof GroupRun ? it.result(tested) : it));
        const result: MigrationResult = {
            root,
            files: results.flatMap((it) => it.files).sort((a, b) => (a.path < b.path ? -1 : 1)),
            changes: results.flatMap((it) => it.changes),
            errors: [
                ...project.errors.map(({ file, reason }) => ({ file, message: reason })),
                ...results.flatMap((it) => it.errors),
            ],
            checks: [...new Set(results.flatMap((it) => it.checks))],
            unchecked: [...checks.unchecked, ...results.flatMap((it) => it.unchecked)],
        };
        noteStandard(result, project.flags.oldStandard());
        return result;
    } finally {
        checks.close();
    }
}

function noteStandard({ files }: MigrationResult, standard: string | undefined): void {
    if (standard === undefined) return;
    const first = files.find((file) => file.migratedPath);
    first?.notes.push(
        `The project builds with -std=${standard}, but Cpp2 needs C++20, as does every file that includes a migrated header.`,
    );
}
