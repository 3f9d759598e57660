/** Migrates files and folders. Nothing is written: the result holds the changes. */
import { findConfig } from "../config/index.js";
import { displayPath } from "../system/paths.js";
import { GroupRun, type GroupResult, type GroupTask } from "./group-run.js";
import { progressFor } from "./progress.js";
import { loadProject } from "./project/index.js";
import { passTests } from "./testing.js";
import { inThreads, threadsFor } from "./threads.js";
import type { MigrateOptions, MigrationResult } from "./types.js";
import { Checks } from "./verify/checks.js";
import { Limiter } from "./verify/limiter.js";

export { ENGINE_REASONS } from "./reasons.js";
export { migrateText, type MigratedText, type MigrateTextOptions } from "./text.js";
export type * from "./types.js";

export async function migrate(options: MigrateOptions): Promise<MigrationResult> {
    const project = await loadProject(options);
    const { root, includeDirs } = project;
    const { only, skip, symbols, lines, loose, rules, bridge } = options;
    const style = options.style ?? (await findConfig(root)).format;
    const defines = project.flags.defines();
    const conversion = {
        only,
        skip,
        symbols,
        lines,
        loose,
        rules,
        bridge,
        style,
        includeDirs,
        defines,
    };
    const tasks = project.groups.map((sources) => ({ sources, options: conversion }));
    const checks = new Checks(project, options);
    try {
        const results = await migrateGroups(tasks, checks, root, options);
        const changes = results.flatMap((it) => it.changes);
        const errors = results.flatMap((it) => it.errors);
        // In a project that does migrate, a file that this machine cannot compile is no failure.
        const excused = errors.filter((error) => error.isExcusable && changes.length > 0);
        const result: MigrationResult = {
            root,
            files: results.flatMap((it) => it.files).sort((a, b) => (a.path < b.path ? -1 : 1)),
            changes,
            errors: [
                ...project.errors.map(({ file, reason }) => ({ file, message: reason })),
                ...errors
                    .filter((it) => !excused.includes(it))
                    .map(({ file, message }) => ({ file, message })),
            ],
            checks: [...new Set(results.flatMap((it) => it.checks))],
            unchecked: [
                ...checks.unchecked,
                ...excused.map(
                    ({ file, message }) => `${displayPath(file)} stays C++, because ${message}`,
                ),
                ...results.flatMap((it) => it.unchecked),
            ],
        };
        noteStandard(result, project.flags.oldStandard());
        return result;
    } finally {
        checks.close();
    }
}

async function migrateGroups(
    tasks: GroupTask[],
    checks: Checks,
    root: string,
    options: MigrateOptions,
): Promise<GroupResult[]> {
    const { test, signal } = options;
    const progress = progressFor(tasks.length, checks.compiles, options.onProgress);
    const onlyParses = !checks.compiles && checks.backends.length === 1 && test === undefined;
    const threads = onlyParses ? threadsFor(tasks, checks.jobs) : 1;
    if (threads > 1) return inThreads(tasks, threads, progress, signal);

    // One group more than there are jobs keeps the compilers busy while the next is converted.
    const outcomes = await new Limiter(checks.compiles ? checks.jobs + 1 : 1).map(
        tasks,
        async (task) => {
            signal?.throwIfAborted();
            const run = await GroupRun.start(
                task,
                (session) => checks.forSession(session, progress.onFile),
                progress,
            );
            progress.onEnd();
            // Only the tests need all groups at once; otherwise each is let go as soon as it is done.
            return run instanceof GroupRun && test === undefined ? run.result() : run;
        },
    );
    const tested = await passTests(
        outcomes.filter((it) => it instanceof GroupRun),
        checks,
        root,
        options,
    );
    return outcomes.map((it) => (it instanceof GroupRun ? it.result(tested) : it));
}

function noteStandard({ files }: MigrationResult, standard: string | undefined): void {
    if (standard === undefined) return;
    const first = files.find((file) => file.migratedPath);
    first?.notes.push(
        `The project builds with -std=${standard}, but Cpp2 needs C++20, as does every file that includes a migrated header.`,
    );
}
