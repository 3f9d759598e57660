import { InputError } from "../text/diagnostics.js";
import { findAll } from "../cpp/walk.js";
import type { Draft } from "./layout/index.js";
import { isCpp2 } from "./layout/merge.js";
import type { Source, View } from "./model.js";
import { isTranslationUnit } from "./modules.js";
import { NO_PROGRESS, type GroupProgress } from "./progress.js";
import { REASONS } from "./reasons.js";
import { changesOf, reportFiles } from "./report.js";
import { Session, type SessionOptions } from "./session.js";
import type { MigrationResult } from "./types.js";
import type { SessionChecks } from "./verify/checks.js";
import { verified } from "./verify/index.js";
import { viewsOf } from "./views.js";

export interface GroupResult extends Omit<MigrationResult, "root" | "errors"> {
    /** An excusable one is about a file that may be for another platform or need a generated header. */
    errors: { file: string; message: string; isExcusable?: boolean }[];
}

/** A group of related files, and how to convert it. Without `rules` it can go to another thread. */
export interface GroupTask {
    sources: Source[];
    options: SessionOptions;
}

/** The migration of one group of related files. */
export class GroupRun {
    drafts: Draft[] = [];

    private constructor(
        readonly session: Session,
        readonly checks: SessionChecks,
        private readonly progress: GroupProgress,
        private readonly errors: InputError[],
    ) {}

    /** The result only holds errors if the group could not be migrated at all. */
    static async start(
        task: GroupTask,
        checksFor: (session: Session) => SessionChecks,
        progress: GroupProgress = NO_PROGRESS,
    ): Promise<GroupRun | GroupResult> {
        try {
            const run = await GroupRun.open(task, checksFor, progress);
            await run.verify();
            return run;
        } catch (error) {
            const isOurs = error instanceof TypeError || error instanceof RangeError;
            const isAboutGroup =
                error instanceof InputError && task.sources.some((it) => it.path === error.file);
            if (!isOurs && !isAboutGroup) throw error;
            if (process.env.CPP2_DEBUG) console.error(error);
            const message = `it was left as it is, after ${isOurs ? "an internal error" : "an error"}: ${error.message}`;
            const errors = task.sources
                .filter((it) => it.isTarget)
                .map(({ path }) => ({ file: path, message }));
            return { files: [], changes: [], errors, checks: [], unchecked: [] };
        }
    }

    private static async open(
        { sources, options }: GroupTask,
        checksFor: (session: Session) => SessionChecks,
        progress: GroupProgress,
    ): Promise<GroupRun> {
        const errors: InputError[] = [];
        const views = new Map<string, View>();
        for (const source of sources) {
            try {
                // A Cpp2 file outranks a stale copy of what it generates.
                for (const view of await viewsOf(source))
                    if (isCpp2(source.path) || !views.has(view.path)) views.set(view.path, view);
            } catch (error) {
                if (!(error instanceof InputError)) throw error;
                errors.push(error);
            }
        }
        const session = await Session.open([...views.values()], options);
        return new GroupRun(session, checksFor(session), progress, errors);
    }

    async verify(): Promise<void> {
        const total = this.session.plan.candidates.length;
        this.drafts = await verified(this.session, this.checks.stages, (waiting) =>
            this.progress.onUnit(waiting, total),
        );
        const { baseline } = this.checks;
        if (!baseline) return;
        // A file that ends up unchanged has not met the compiler as it is.
        const changed = new Set(this.drafts.flatMap((draft) => draft.sources));
        const failed = this.session.plan.candidates.filter(
            (it) => it.failure?.about === REASONS.doesNotCompile,
        );
        const doubtful = new Set(
            failed.flatMap((it) => this.session.candidates.modules.get(it.item.view)!.views),
        );
        for (const view of this.session.workspace.views.filter(isTranslationUnit)) {
            if (!view.source.isTarget || changed.has(view.source)) continue;
            if (doubtful.has(view) || this.hasSyntaxError(view)) await baseline.compiles(view);
        }
    }

    /** `further` are the checks that were made on the whole project. */
    result(further: string[] = []): GroupResult {
        const checksOf = (draft: Draft): string[] => [...this.checks.checksOf(draft), ...further];
        const { baseline } = this.checks;
        const errorsOf = (causes: Map<View, string> = new Map()): GroupResult["errors"] =>
            [...causes]
                .filter(([view]) => view.source.isTarget)
                .map(([view, message]) => ({
                    file: view.source.path,
                    message,
                    isExcusable:
                        baseline?.broken.has(view) &&
                        (this.drafts.length > 0 || baseline.incomplete.has(view)),
                }));
        return {
            files: reportFiles(this.session, this.drafts, checksOf),
            changes: changesOf(this.drafts),
            errors: [
                ...this.errors.map(({ file, reason }) => ({ file, message: reason })),
                ...errorsOf(this.session.workspace.unreadable),
                ...errorsOf(baseline?.broken),
            ],
            checks: this.drafts.flatMap(checksOf),
            unchecked: this.checks.unchecked(),
        };
    }

    private hasSyntaxError(view: View): boolean {
        const opaque = this.session.workspace
            .declarationsOf(view)
            .flatMap((it) => findAll(it, "Opaque"));
        return opaque.some(({ what }) => what === "syntax-error");
    }
}
