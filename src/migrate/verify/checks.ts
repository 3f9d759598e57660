/** Sets up the checks that were asked for and can be made, and applies them to each session. */
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { cppfrontIncludeDir, findCppfront } from "../../generate/lower.js";
import { outputsOf } from "../../generate/markers.js";
import { findCompiler } from "../../system/compiler.js";
import { createScratch, type Scratch } from "../../system/scratch.js";
import { runtimeIncludeDir } from "../../text/package-root.js";
import type { Draft } from "../layout/index.js";
import { isCpp2 } from "../layout/merge.js";
import type { Source } from "../model.js";
import type { Project } from "../project/index.js";
import type { Session } from "../session.js";
import type { Check, MigrateOptions, VerifyLevel } from "../types.js";
import { Baseline } from "./baseline.js";
import { Build } from "./build.js";
import { Cache, defaultCacheDir } from "./cache.js";
import { CompileCheck } from "./compile.js";
import { parseStage, type Stage } from "./index.js";
import { Limiter } from "./limiter.js";
import { linkFaults } from "./link.js";
import { Lowerings } from "./lowering.js";
import { Mirror } from "./mirror.js";
import { Expectations, RunCheck } from "./run.js";
import { Toolchain } from "./toolchain.js";

/** A Cpp2 compiler. */
export interface Backend {
    /** What the names of its checks start with. */
    prefix: "" | "cppfront-";
    cppfront?: string;
    /** Its include folder, if that was found. */
    runtime?: string;
}

/** The checks of one session. */
export interface SessionChecks {
    stages: Stage[];
    lowerings: Map<Backend, Lowerings>;
    baseline?: Baseline;
    checksOf(draft: Draft): Check[];
    unchecked(): string[];
}

export function ownBackend(): Backend {
    return { prefix: "", runtime: runtimeIncludeDir() };
}

/** The checks that need no C++ compiler. */
export function parseChecks(
    session: Session,
    backends: Backend[],
    signal?: AbortSignal,
): SessionChecks {
    const lowerings = new Map(
        backends.map((it) => [it, new Lowerings({ cppfront: it.cppfront, signal })]),
    );
    return {
        stages: [...lowerings.values()].map((it) => parseStage(session, it)),
        lowerings,
        checksOf: () => backends.map(({ prefix }) => `${prefix}parse`),
        unchecked: () => [],
    };
}

export class Checks {
    readonly backends: Backend[] = [ownBackend()];
    readonly unchecked: string[] = [];
    readonly jobs: number;
    readonly level: VerifyLevel;
    readonly toolchain?: Toolchain;
    private readonly mirrors = new Map<string, Mirror>();
    private scratchFolder?: Scratch;

    constructor(
        private readonly project: Project,
        private readonly options: MigrateOptions,
    ) {
        this.jobs = options.jobs ?? availableParallelism();
        const compiler = options.verify === "parse" ? undefined : findCompiler();
        this.level = compiler ? (options.verify ?? "compile") : "parse";
        if (!compiler && options.verify !== "parse") {
            this.unchecked.push(
                "No C++ compiler was found, so the result was not compiled. Install one, or set CXX.",
            );
        }
        if (options.cppfront !== undefined) this.addCppfront(findCppfront(options.cppfront));
        if (!compiler) return;
        const { timeoutMs, signal } = options;
        const cache =
            options.cache === false ? undefined : Cache.open(options.cache ?? defaultCacheDir());
        const limiter = new Limiter(this.jobs);
        this.toolchain = new Toolchain({
            compiler,
            project,
            scratch: this.scratch,
            limiter,
            cache,
            timeoutMs,
            signal,
        });
        if (!this.toolchain.canListSymbols) {
            this.unchecked.push(
                "`nm` was not found, so missing and duplicate symbols were not looked for.",
            );
        }
    }

    get scratch(): string {
        return (this.scratchFolder ??= createScratch()).path;
    }

    get compiles(): boolean {
        return this.toolchain !== undefined;
    }

    close(): void {
        this.scratchFolder?.remove();
    }

    /** `onFile` is for progress; see `CompileOptions`. */
    forSession(session: Session, onFile?: () => () => void): SessionChecks {
        const { signal, timeoutMs } = this.options;
        const parsing = parseChecks(session, this.backends, signal);
        if (!this.toolchain) return parsing;
        const { stages, lowerings } = parsing;

        const buildOf = (name: string, backend: Backend): Build => {
            const place = {
                toolchain: this.toolchain!,
                mirror: this.mirror(name),
                runtime: backend.runtime!,
            };
            return new Build(
                session.workspace,
                place,
                name === "before" ? new Lowerings() : lowerings.get(backend)!,
            );
        };
        const baseline = new Baseline(buildOf("before", this.backends[0]!), this.project.flags);
        const expectations = new Expectations(baseline, { timeoutMs, signal });
        const compiled = this.backends.filter((backend) => backend.runtime);
        const runs = new Map<Backend, RunCheck>();
        for (const backend of compiled) {
            const build = buildOf(`${backend.prefix}after`, backend);
            const check = new CompileCheck(session, build, baseline, {
                root: this.project.root,
                jobs: this.jobs,
                onFile,
            });
            stages.push(
                (drafts) => check.run(drafts),
                (drafts) =>
                    linkFaults(
                        session,
                        check.affectedBy(drafts).map((it) => it.unit),
                        build,
                        baseline,
                    ),
            );
            if (this.level === "run")
                runs.set(backend, new RunCheck(session, build, baseline, expectations));
        }
        for (const run of runs.values()) stages.push((drafts) => run.run(drafts));
        const wasRun = (draft: Draft, run: RunCheck): boolean =>
            session.workspace.viewsOf(draft.sources[0]!).some((view) => run.covered.has(view));
        return {
            stages,
            lowerings,
            baseline,
            checksOf: (draft) => [
                ...parsing.checksOf(draft),
                ...compiled.map(({ prefix }) => `${prefix}compile`),
                ...[...runs]
                    .filter(([, run]) => wasRun(draft, run))
                    .map(([{ prefix }]) => `${prefix}run`),
            ],
            unchecked: () => [...baseline.unchecked(), ...expectations.unchecked],
        };
    }

    private addCppfront(cppfront: string): void {
        const runtime = cppfrontIncludeDir(cppfront);
        this.backends.push({ prefix: "cppfront-", cppfront, runtime });
        if (runtime || (this.level === "parse" && this.options.test === undefined)) return;
        this.unchecked.push(
            "cppfront's output was not compiled, because its cpp2util.h was not found. Set CPPFRONT_INCLUDE.",
        );
    }

    mirror(name: string): Mirror {
        if (!this.mirrors.has(name)) {
            const folders = this.project.groups.flat().flatMap(foldersOf);
            this.mirrors.set(
                name,
                new Mirror(this.project.root, join(this.scratch, name), folders),
            );
        }
        return this.mirrors.get(name)!;
    }
}

function foldersOf({ path, text }: Source): string[] {
    const implementation = isCpp2(path) ? outputsOf(path, text).implementation?.path : undefined;
    return [path, implementation ?? path].map((file) => dirname(file));
}
