/**
 * Checks rewrites as a migration is checked. What passed before must pass after, and a declaration
 * whose change breaks that keeps its old text. What failed before proves nothing, and is reported.
 */
import type { Source } from "../migrate/model.js";
import type { Project } from "../migrate/project/index.js";
import type { Check, MigrateOptions } from "../migrate/types.js";
import { Checks } from "../migrate/verify/checks.js";
import type { ChangedPart } from "./apply.js";
import { type Outcome, type Probe, Probes, type State } from "./probes.js";
import type { Rewrite } from "./rewrite.js";

export interface Verification {
    checks: Check[];
    unchecked: string[];
}

const ORIGINAL: State = new Map();

export async function verify(
    rewrites: Rewrite[],
    project: Project,
    options: MigrateOptions,
): Promise<Verification> {
    const changed = rewrites.filter((rewrite) => rewrite.isChanged);
    if (changed.length === 0) return { checks: [], unchecked: [] };
    const checks = new Checks(project, options);
    try {
        const sources = changed.map(({ source }) => source);
        const levels = checks.backends.flatMap((backend) =>
            new Probes(project, checks, backend, options).levels(sources),
        );
        const verification = await new Verifier(changed, options).pass(levels);
        return { ...verification, unchecked: [...checks.unchecked, ...verification.unchecked] };
    } finally {
        checks.close();
    }
}

interface Suspect {
    rewrite: Rewrite;
    part: ChangedPart;
}

class Verifier {
    private readonly baselines = new Map<Probe, Outcome>();

    constructor(
        private readonly rewrites: Rewrite[],
        private readonly options: MigrateOptions,
    ) {}

    /** Starts over after any withdrawal, since the earlier checks saw other text. */
    async pass(levels: Probe[][]): Promise<Verification> {
        const checks = new Set<Check>();
        const unchecked: string[] = [];
        const broken = new Set<Source>();
        let done = 0;
        for (const level of levels) {
            const probes = level.filter(
                (probe) =>
                    this.suspectsOf(probe).length > 0 &&
                    ![...broken].some((it) => probe.reads.has(it)),
            );
            const state = this.state();
            const outcomes = await Promise.all(probes.map((probe) => probe.observe(state)));
            let hasWithdrawn = false;
            for (const [index, probe] of probes.entries()) {
                this.options.onProgress?.({
                    phase: "verify",
                    done: ++done,
                    total: levels.flat().length,
                });
                const after = outcomes[index]!;
                const before = after.failure || after.behaviour ? await this.baseline(probe) : {};
                if (before.failure !== undefined) {
                    unchecked.push(describeGap(probe, before, after));
                    if (probe.check.endsWith("parse")) probe.reads.forEach((it) => broken.add(it));
                } else if (regression(before, after) === undefined) {
                    checks.add(probe.check);
                } else {
                    await this.withdrawCulprits(probe, before);
                    hasWithdrawn = true;
                }
            }
            if (hasWithdrawn) return this.pass(levels);
        }
        return { checks: [...checks], unchecked };
    }

    private async baseline(probe: Probe): Promise<Outcome> {
        let outcome = this.baselines.get(probe);
        if (outcome) return outcome;
        outcome = await probe.observe(ORIGINAL);
        if (outcome.behaviour && outcome.behaviour !== (await probe.observe(ORIGINAL)).behaviour) {
            outcome = { failure: "the program prints something else each time" };
        }
        this.baselines.set(probe, outcome);
        return outcome;
    }

    private state(): Map<Source, string> {
        return new Map(this.rewrites.map(({ source, text }) => [source, text]));
    }

    private suspectsOf({ reads }: Probe): Suspect[] {
        return this.rewrites
            .filter(({ source }) => reads.has(source))
            .flatMap((rewrite) => rewrite.parts.map((part) => ({ rewrite, part })));
    }

    /** Adds the changes to the original by halves, and keeps each batch that still passes. */
    private async withdrawCulprits(probe: Probe, before: Outcome): Promise<void> {
        const suspects = this.suspectsOf(probe);
        const involved = new Set(suspects.map(({ rewrite }) => rewrite));
        const kept: Suspect[] = [];
        const tryToKeep = async (batch: Suspect[], isKnownBad: boolean): Promise<void> => {
            const state = this.state();
            for (const rewrite of involved) {
                const own = [...kept, ...batch].filter((it) => it.rewrite === rewrite);
                state.set(rewrite.source, rewrite.textWith(own.map(({ part }) => part)));
            }
            const skipsTrial = isKnownBad && batch.length > 1;
            const found = skipsTrial ? undefined : regression(before, await probe.observe(state));
            // A failure that does not repeat is still held against the change.
            const why = found ?? (isKnownBad ? "a check failed once" : undefined);
            if (why === undefined) return void kept.push(...batch);
            if (batch.length === 1) return batch[0]!.rewrite.withdraw(batch[0]!.part, why);
            const half = batch.length >> 1;
            const count = kept.length;
            await tryToKeep(batch.slice(0, half), false);
            await tryToKeep(batch.slice(half), kept.length === count + half);
        };
        if (suspects.length > 0) await tryToKeep(suspects, true);
    }
}

function regression(before: Outcome, after: Outcome): string | undefined {
    const isSame = before.behaviour === after.behaviour;
    return after.failure ?? (isSame ? undefined : "the program prints or ends differently");
}

function describeGap({ subject, check }: Probe, before: Outcome, after: Outcome): string {
    return after.failure === undefined
        ? `${subject} has nothing to be compared with, because before the change ${before.failure}`
        : `${subject} failed the ${check} check before the change and after it: ${after.failure}`;
}
