/** The third check: each program prints the same and ends the same. */
import { rmSync } from "node:fs";
import { displayPath } from "../../system/paths.js";
import { runProcess, type RunOptions } from "../../system/process.js";
import { withScratch } from "../../system/scratch.js";
import type { Draft } from "../layout/index.js";
import type { View } from "../model.js";
import { definesMain, isTranslationUnit } from "../modules.js";
import { REASONS } from "../reasons.js";
import type { Session } from "../session.js";
import type { Baseline } from "./baseline.js";
import { bisect, suspectsOf } from "./bisect.js";
import type { Build } from "./build.js";
import { hashOf } from "./cache.js";
import type { Fault } from "./fault.js";

const DEFAULT_TIMEOUT_MS = 60_000;
const OUT_OF_TIME = "out of time";

/** What the programs did before migration. The checks for both compilers share it. */
export class Expectations {
    readonly unchecked: string[] = [];
    private readonly known = new Map<View, Promise<string | undefined>>();

    constructor(
        private readonly baseline: Baseline,
        private readonly limits: Pick<RunOptions, "timeoutMs" | "signal">,
    ) {}

    /** Unset for a program that is no reference. */
    of(main: View, parts: View[]): Promise<string | undefined> {
        if (!this.known.has(main)) this.known.set(main, this.observeOriginal(main, parts));
        return this.known.get(main)!;
    }

    /** Runs it with no input in an empty folder. The answer stands for its output and its end. */
    observe(program: string): Promise<string> {
        const { timeoutMs = DEFAULT_TIMEOUT_MS, signal } = this.limits;
        return withScratch(async (cwd) => {
            const run = await runProcess(program, [], { cwd, timeoutMs, signal });
            return run.timedOut || run.overflowed
                ? OUT_OF_TIME
                : hashOf(run.stdout, `${run.status} ${run.signal}`);
        });
    }

    private async observeOriginal(main: View, parts: View[]): Promise<string | undefined> {
        const skip = (why: string): undefined =>
            void this.unchecked.push(`${displayPath(main.source.path)} was not run: ${why}`);
        const program = await this.baseline.link(parts);
        if (!program)
            return skip(
                "the original does not link on its own (pass its libraries after --, or use --test)",
            );
        try {
            const first = await this.observe(program);
            if (first === OUT_OF_TIME)
                return skip("the original does not finish within the limits");
            // Programs often seed their random numbers from the clock's seconds.
            if (parts.some((part) => /\btime\s*\(/.test(part.text)))
                await new Promise((resume) => setTimeout(resume, 1100));
            return first === (await this.observe(program))
                ? first
                : skip("the original prints something else each time");
        } finally {
            rmSync(program, { force: true });
        }
    }
}

export class RunCheck {
    /** The files that are part of a program that was compared. */
    readonly covered = new Set<View>();

    constructor(
        private readonly session: Session,
        private readonly build: Build,
        private readonly baseline: Baseline,
        private readonly expectations: Expectations,
    ) {}

    async run(drafts: Draft[]): Promise<Fault[]> {
        const { workspace, plan } = this.session;
        const units = workspace.views.filter(isTranslationUnit);
        const mains = units.filter((unit) => definesMain(unit, workspace));
        const others = units.filter((unit) => !mains.includes(unit));
        const sound = await Promise.all(others.map((unit) => this.baseline.compiles(unit)));
        for (const main of mains) {
            const parts = [main, ...others.filter((_, at) => sound[at])];
            const views = parts.flatMap((part) => this.build.closureOf(part));
            const own = drafts.filter((draft) =>
                views.some((view) => draft.sources.includes(view.source)),
            );
            const expected = own.length > 0 ? await this.expectations.of(main, parts) : undefined;
            if (expected === undefined) continue;
            for (const view of views) this.covered.add(view);
            if (!(await this.differs(parts, expected))) continue;

            const candidates = own.flatMap((draft) => this.session.unitsIn(draft));
            const found = await bisect(suspectsOf(plan, candidates), () =>
                this.differs(parts, expected),
            );
            return (found ? [found.candidate] : candidates).map((candidate) => ({
                candidate,
                about: REASONS.behavesDifferently,
                isFinal: !found,
            }));
        }
        return [];
    }

    private async differs(parts: View[], expected: string): Promise<boolean> {
        await this.build.show(this.session.layOut().drafts);
        const program = await this.build.link(parts);
        if (!program) return true;
        try {
            return (await this.expectations.observe(program)) !== expected;
        } finally {
            rmSync(program, { force: true });
        }
    }
}
