import type { FormatConfig } from "../config/index.js";
import { InputError } from "../text/diagnostics.js";
import { findAll } from "../cpp/walk.js";
import type { Draft } from "./layout/index.js";
import type { Source, View } from "./model.js";
import { isTranslationUnit } from "./modules.js";
import type { GroupProgress } from "./progress.js";
import type { Project } from "./project/index.js";
import { changesOf, reportFiles } from "./report.js";
import { Session } from "./session.js";
import type { MigrateOptions, MigrationResult } from "./types.js";
import type { Checks, SessionChecks } from "./verify/checks.js";
import { verified } from "./verify/index.js";
import { viewsOf } from "./views.js";

export type GroupResult = Omit<MigrationResult, "root">;

export interface RunSettings extends MigrateOptions {
    project: Project;
    checks: Checks;
    style: FormatConfig;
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

    static async open(
        sources: Source[],
        settings: RunSettings,
        progress: GroupProgress,
    ): Promise<GroupRun> {
        const { project, checks } = settings;
        const errors: InputError[] = [];
        const views = new Map<string, View>();
        for (const source of sources) {
            try {
                // A Cpp2 file outranks a stale copy of what it generates.
                for (const view of await viewsOf(source))
                    if (view.lowered || !views.has(view.path)) views.set(view.path, view);
            } catch (error) {
                if (!(error instanceof InputError)) throw error;
                errors.push(error);
            }
        }
        const session = await Session.open([...views.values()], {
            ...settings,
            includeDirs: project.includeDirs,
            defines: project.flags.defines(),
            barFile: (source) => project.barred.get(source),
        });
        return new GroupRun(session, checks.forSession(session, progress.onFile), progress, errors);
    }

    async verify(): Promise<void> {
        const total = this.session.plan.candidates.length;
        this.drafts = await verified(this.session, this.checks.stages, (waiting) =>
            this.progress.onUnit(waiting, total),
        );
        // With nothing to convert in it, a broken file has not met the compiler yet.
        const { views } = this.session.workspace;
        for (const view of views.filter((it) => it.source.isTarget && isTranslationUnit(it))) {
            const isChanged = this.drafts.some((draft) => draft.sources.includes(view.source));
            if (!isChanged && this.checks.baseline && this.hasSyntaxError(view))
                await this.checks.baseline.compiles(view);
        }
    }

    /** `further` are the checks that were made on the whole project. */
    result(further: string[] = []): GroupResult {
        const checksOf = (draft: Draft): string[] => [...this.checks.checksOf(draft), ...further];
        const broken = [
            ...this.session.workspace.unreadable,
            ...(this.checks.baseline?.broken ?? []),
        ].filter(([view]) => view.source.isTarget);
        return {
            files: reportFiles(this.session, this.drafts, checksOf),
            changes: changesOf(this.drafts),
            errors: [
                ...this.errors.map(({ file, reason }) => ({ file, message: reason })),
                ...broken.map(([view, message]) => ({ file: view.source.path, message })),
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
