/** The second check: every translation unit that compiled before still compiles. */
import type { Draft } from "../layout/index.js";
import type { Candidate, View } from "../model.js";
import { isHeader, isTranslationUnit } from "../modules.js";
import { REASONS } from "../reasons.js";
import type { Session } from "../session.js";
import type { Baseline } from "./baseline.js";
import { bisect, suspectsOf } from "./bisect.js";
import { Blame, shortened } from "./blame.js";
import type { Build } from "./build.js";
import type { Fault } from "./fault.js";
import { Limiter } from "./limiter.js";
import { firstError, parseErrors, type CompilerError } from "./messages.js";

/** A file to compile, and the drafts that it reads. */
export interface Affected {
    unit: View;
    drafts: Draft[];
}

interface Failure extends Affected {
    errors: CompilerError[];
    message: string;
}

export interface CompileOptions {
    root: string;
    jobs: number;
    /** Hears of each file that is to be compiled, and gives what to call when it has been. */
    onFile?: () => () => void;
}

export class CompileCheck {
    /** The text with which each changed source file last passed. */
    private readonly passed = new Map<View, string>();

    constructor(
        private readonly session: Session,
        private readonly build: Build,
        private readonly baseline: Baseline,
        private readonly options: CompileOptions,
    ) {}

    async run(drafts: Draft[]): Promise<Fault[]> {
        await this.build.show(drafts);
        // A change to a header sends all its users back to the compiler, so they wait until the
        // changed source files, where most faults show, have passed.
        const isFresh = ({ unit }: Affected): boolean =>
            drafts.some((draft) => draft.sources.includes(unit.source)) &&
            this.passed.get(unit) !== this.build.hashOf(unit);
        const faults = await this.check(this.affectedBy(drafts).filter(isFresh));
        if (faults.length > 0) return faults;
        for (let known = -1; known !== this.baseline.broken.size;) {
            // With its last user found broken, a header is checked on its own.
            known = this.baseline.broken.size;
            const more = await this.check(this.affectedBy(drafts));
            if (more.length > 0) return more;
        }
        return [];
    }

    affectedBy(drafts: Draft[]): Affected[] {
        const { workspace } = this.session;
        const draftOf = new Map(
            drafts.flatMap((draft) => draft.sources.map((source) => [source, draft] as const)),
        );
        const isSound = (view: View): boolean =>
            view.source.isTarget || !this.baseline.broken.has(view);
        const changed = workspace.views.filter((view) => draftOf.has(view.source));
        const users = changed.flatMap((view) => {
            const units = [view, ...workspace.includersOf(view)].filter(
                (it) => isTranslationUnit(it) && isSound(it),
            );
            const working = units.filter(
                (it) => !this.baseline.broken.has(it) || draftOf.has(it.source),
            );
            return working.length > 0 || !isHeader(view) ? working : [view];
        });
        return [...new Set([...changed.filter((view) => users.includes(view)), ...users])].map(
            (unit) => ({
                unit,
                drafts: [
                    ...new Set(
                        this.build
                            .closureOf(unit)
                            .flatMap((view) => draftOf.get(view.source) ?? []),
                    ),
                ],
            }),
        );
    }

    private async check(affected: Affected[]): Promise<Fault[]> {
        const faults: Fault[] = [];
        const unexplained: Failure[] = [];
        const atFault = new Set<Candidate>();
        const willChange = (draft: Draft): boolean =>
            draft.placements.some((it) => atFault.has(it.candidate));
        const queue = affected.map((entry) => ({ ...entry, onDone: this.options.onFile?.() }));
        await new Limiter(this.options.jobs).map(queue, async ({ unit, drafts, onDone }) => {
            const outcome = drafts.some(willChange) ? [] : await this.compile({ unit, drafts });
            onDone?.();
            if (!Array.isArray(outcome)) return void unexplained.push(outcome);
            for (const fault of outcome) atFault.add(fault.candidate);
            faults.push(...outcome);
        });
        return faults.length > 0 || !unexplained[0] ? faults : this.search(unexplained[0]);
    }

    private async compile({ unit, drafts }: Affected): Promise<Fault[] | Failure> {
        const { ok, messages } = await this.build.compile(unit);
        const blame = new Blame(drafts, this.session.workspace, this.options.root);
        const errors = parseErrors(messages);
        const direct = blame.direct(errors);
        if (ok && direct.length === 0) {
            this.passed.set(unit, this.build.hashOf(unit));
            return [];
        }
        // If the original is to blame, that shows as soon as these units are C++ again.
        if (direct.length > 0) return direct;
        if (!(await this.baseline.compiles(unit))) {
            const own = drafts.filter((draft) => draft.sources.includes(unit.source));
            return this.keepAll(own, { about: REASONS.brokenBefore });
        }
        const real = errors.filter((error) => !error.isNarrowing);
        const message = shortened(real[0]?.message ?? firstError(messages));
        const noted = real[0] && real[0].notes.length > 0 ? blame.suspects(real[0]) : [];
        return noted.length === 1
            ? [indirect(noted[0]!, message)]
            : { unit, drafts, errors: real, message };
    }

    private async search({ unit, drafts, errors, message }: Failure): Promise<Fault[]> {
        const clash = await this.baseline.clashWithRuntime(unit);
        const blame = new Blame(drafts, this.session.workspace, this.options.root);
        if (clash !== undefined && shortened(clash) === message) {
            return this.keepAll(drafts, { about: REASONS.runtimeClash, detail: message });
        }
        const likely = errors[0] ? blame.suspects(errors[0]) : [];
        if (likely.length === 1) return [indirect(likely[0]!, message)];
        const everyone = drafts.flatMap((draft) => this.session.unitsIn(draft));
        for (const candidates of [likely, everyone].filter((list) => list.length > 0)) {
            const found = await bisect(suspectsOf(this.session.plan, candidates), async () => {
                await this.build.show(this.session.layOut().drafts);
                return !(await this.build.compile(unit)).ok;
            });
            if (found) return [indirect(found.candidate, message)];
        }
        return this.keepAll(drafts, { about: REASONS.doesNotCompile, detail: message });
    }

    private keepAll(drafts: Draft[], why: Pick<Fault, "about" | "detail">): Fault[] {
        return drafts
            .flatMap((draft) => this.session.unitsIn(draft))
            .map((candidate) => ({ ...why, candidate, isFinal: true }));
    }
}

function indirect(candidate: Candidate, detail: string): Fault {
    return { candidate, about: REASONS.doesNotCompile, detail, isIndirect: true };
}
