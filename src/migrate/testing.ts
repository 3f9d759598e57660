/** Runs `--test`, and narrows a failure down to the units at fault. */
import { join } from "node:path";
import type { GeneratedFile } from "../generate/outputs.js";
import { InputError } from "../text/diagnostics.js";
import type { GroupRun } from "./group-run.js";
import { REASONS } from "./reasons.js";
import type { Check, MigrateOptions } from "./types.js";
import { bisect, suspectsOf } from "./verify/bisect.js";
import type { Backend, Checks } from "./verify/checks.js";
import { TestCopy } from "./verify/test.js";

/** Leaves every run's drafts in a state that passes. The answer is the names of the checks made. */
export async function passTests(
    runs: GroupRun[],
    checks: Checks,
    root: string,
    options: MigrateOptions,
): Promise<Check[]> {
    if (runs.every((run) => run.drafts.length === 0)) return [];
    const backends = checks.backends.filter((backend) => backend.runtime);
    const { test: command = "", timeoutMs, signal, onProgress } = options;
    const copies = backends.map(
        ({ prefix, runtime }) =>
            new TestCopy(join(checks.scratch, `${prefix}test`), {
                command,
                root,
                runtime: runtime!,
                timeoutMs,
                signal,
            }),
    );
    let done = 0;
    const failure = async (at: number, isOriginal = false): Promise<string | undefined> => {
        onProgress?.({ phase: "test", done, total: ++done });
        return copies[at]!.failure(await filesOf(runs, backends[at]!, isOriginal));
    };
    let passedBefore = false;
    for (let at = 0; at < backends.length; at++) {
        const detail = await failure(at);
        if (detail === undefined) continue;
        const before = passedBefore ? undefined : await failure(at, true);
        if (before !== undefined) {
            throw new InputError(
                root,
                `the tests fail under C++20 before anything is migrated: ${before}`,
            );
        }
        passedBefore = true;
        const suspects = runs.flatMap(({ session }) => suspectsOf(session.plan, session.plan.live));
        const culprit = await bisect(suspects, async () => (await failure(at)) !== undefined);
        const run = runs.find(({ session }) => session.plan === culprit?.plan);
        if (!culprit || !run)
            throw new InputError(root, `the tests pass only some of the time: ${detail}`);
        run.session.fallBack([{ candidate: culprit.candidate, about: REASONS.testsFail, detail }]);
        for (const each of runs) await each.verify();
        // What the earlier compilers passed has changed.
        at = -1;
    }
    return backends.map(({ prefix }) => `${prefix}test`);
}

async function filesOf(
    runs: GroupRun[],
    backend: Backend,
    isOriginal: boolean,
): Promise<GeneratedFile[]> {
    const files: GeneratedFile[] = [];
    for (const { session, checks } of runs) {
        const drafts = isOriginal ? [] : session.layOut().drafts;
        files.push(
            ...(await checks.lowerings.get(backend)!.filesWith(drafts, session.workspace.views)),
        );
    }
    return files;
}
