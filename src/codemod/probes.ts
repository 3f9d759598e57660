/** The single checks of a verification: each lowers, compiles, runs or tests one thing. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Lowered, lowerFile } from "../generate/lower.js";
import { outputsOf } from "../generate/markers.js";
import type { GeneratedFile } from "../generate/outputs.js";
import { isCpp2 } from "../migrate/layout/merge.js";
import type { Source } from "../migrate/model.js";
import type { Project } from "../migrate/project/index.js";
import type { Check, MigrateOptions } from "../migrate/types.js";
import { hashOf } from "../migrate/verify/cache.js";
import type { Backend, Checks } from "../migrate/verify/checks.js";
import { firstError } from "../migrate/verify/messages.js";
import { TestCopy } from "../migrate/verify/test.js";
import type { CompileJob } from "../migrate/verify/toolchain.js";
import { displayPath } from "../system/paths.js";
import { runProcess } from "../system/process.js";
import { withScratch } from "../system/scratch.js";
import { fileKind } from "../text/file-kinds.js";
import { LineMap } from "../text/line-map.js";

/** The text of each changed file; the others are as on disk. */
export type State = ReadonlyMap<Source, string>;

export interface Outcome {
    /** Completes "with the change ...". */
    failure?: string;
    /** Must be the same before and after. */
    behaviour?: string;
}

export interface Probe {
    check: Check;
    /** Names it in a message. */
    subject: string;
    /** The files that it depends on. */
    reads: ReadonlySet<Source>;
    observe(state: State): Promise<Outcome>;
}

const MAIN = /^[ \t]*(?:(?:int|auto)\s+main\s*\(|main\s*:)/m;
const RUN_TIMEOUT_MS = 60_000;

/** The probes of one Cpp2 compiler, a list for each level of verification. */
export class Probes {
    private readonly lowerings = new Map<Source, { text: string; lowered: Promise<Lowered> }>();

    constructor(
        private readonly project: Project,
        private readonly checks: Checks,
        private readonly backend: Backend,
        private readonly options: MigrateOptions,
    ) {}

    levels(changed: Source[]): Probe[][] {
        const { level, toolchain } = this.checks;
        const groups = this.project.groups.filter((group) =>
            group.some((it) => changed.includes(it)),
        );
        const builds = toolchain !== undefined && this.backend.runtime !== undefined;
        const tests = this.options.test !== undefined && this.backend.runtime !== undefined;
        return [
            changed.map((source) => this.parse(source)),
            builds ? groups.flatMap((group) => this.compilations(group, changed)) : [],
            builds && level === "run" ? groups.flatMap((group) => this.programs(group)) : [],
            tests ? [this.test()] : [],
        ].map((probes) => probes.filter(({ reads }) => changed.some((it) => reads.has(it))));
    }

    private parse(source: Source): Probe {
        return {
            check: `${this.backend.prefix}parse`,
            subject: displayPath(source.path),
            reads: new Set([source]),
            observe: async (state) => {
                const { diagnostics } = await this.lower(source, state);
                const found =
                    diagnostics.find(({ severity }) => severity === "error") ??
                    diagnostics.find(({ severity }) => severity === "portability");
                if (!found) return {};
                const line = new LineMap(state.get(source) ?? source.text).lineAt(found.start);
                return { failure: `line ${line} is rejected: ${found.message}` };
            },
        };
    }

    /** Every source file of the group, and each changed header that none of them includes. */
    private compilations(group: Source[], changed: Source[]): Probe[] {
        const units = group.filter((source) => unitPathOf(source) !== undefined);
        const included = this.project.files.closureOf(units);
        const unused = group.filter((source) => changed.includes(source) && !included.has(source));
        return [...units, ...unused].map((unit) => {
            const reads = this.project.files.closureOf([unit]);
            const observe = async (state: State): Promise<Outcome> => {
                const { ok, messages } = await this.checks.toolchain!.compile(
                    await this.jobFor(unit, state),
                );
                return ok ? {} : { failure: `it does not compile: ${firstError(messages)}` };
            };
            return {
                check: `${this.backend.prefix}compile`,
                subject: displayPath(unit.path),
                reads,
                observe,
            };
        });
    }

    private programs(group: Source[]): Probe[] {
        const units = group.filter((source) => unitPathOf(source) !== undefined);
        const libraries = units.filter(({ text }) => !MAIN.test(text));
        return units
            .filter((unit) => !libraries.includes(unit))
            .map((main) => ({
                check: `${this.backend.prefix}run`,
                subject: displayPath(main.path),
                reads: this.project.files.closureOf([main, ...libraries]),
                observe: (state) => this.run([main, ...libraries], state),
            }));
    }

    private async run(units: Source[], state: State): Promise<Outcome> {
        const jobs = await Promise.all(units.map((unit) => this.jobFor(unit, state)));
        const program = await this.checks.toolchain!.link(jobs);
        if (!program) return { failure: "the program does not build" };
        const { timeoutMs = RUN_TIMEOUT_MS, signal } = this.options;
        try {
            const run = await withScratch((cwd) =>
                runProcess(program, [], { cwd, timeoutMs, signal }),
            );
            if (run.timedOut || run.overflowed)
                return { failure: "the program does not finish within the limits" };
            return { behaviour: hashOf(run.stdout, `${run.status} ${run.signal}`) };
        } finally {
            rmSync(program, { force: true });
        }
    }

    private test(): Probe {
        const { test: command, timeoutMs, signal } = this.options;
        const { prefix, runtime } = this.backend;
        const { root, files } = this.project;
        const reads = new Set(files.sources.values());
        let copy: TestCopy | undefined;
        const observe = async (state: State): Promise<Outcome> => {
            const settings = { command: command!, root, runtime: runtime!, timeoutMs, signal };
            copy ??= new TestCopy(join(this.checks.scratch, `${prefix}test`), settings);
            // A build may read the Cpp2 files themselves, or the C++ made from them.
            const cpp2 = [...reads]
                .filter(({ isTarget }) => isTarget)
                .map((source) => ({ path: source.path, text: state.get(source) ?? source.text }));
            const detail = await copy.failure([...cpp2, ...(await this.generated(reads, state))]);
            return detail === undefined ? {} : { failure: `the tests fail: ${detail}` };
        };
        return { check: `${prefix}test`, subject: "the project", reads, observe };
    }

    /** Also makes the mirror show what the unit reads. */
    private async jobFor(unit: Source, state: State): Promise<CompileJob> {
        const { prefix, runtime } = this.backend;
        const mirror = this.checks.mirror(`${prefix}codemod`);
        const reads = this.project.files.closureOf([unit]);
        const files = await this.generated(reads, state);
        for (const { path, text } of files) mirror.set(path, text);
        return {
            mirror,
            runtime: runtime!,
            path: unitPathOf(unit) ?? outputsOf(unit.path, unit.text).main,
            contents: [...reads].map((it) => hashOf(state.get(it) ?? it.text)).join(),
            withPrologue: isCpp2(unit.path),
        };
    }

    /** A file that cannot be lowered becomes an `#error`, so that no older text stands in for it. */
    private async generated(sources: Iterable<Source>, state: State): Promise<GeneratedFile[]> {
        const all: GeneratedFile[] = [];
        for (const source of sources) {
            if (!isCpp2(source.path)) continue;
            const { files } = await this.lower(source, state);
            const { main, implementation } = outputsOf(source.path, source.text);
            const text = '#error "its Cpp2 is rejected"\n';
            const failed = [main, implementation?.path ?? []]
                .flat()
                .map((path) => ({ path, text }));
            all.push(...(files.length > 0 ? files : failed));
        }
        return all;
    }

    private lower(source: Source, state: State): Promise<Lowered> {
        const text = state.get(source) ?? source.text;
        if (this.lowerings.get(source)?.text !== text) {
            const settings = { cppfront: this.backend.cppfront, signal: this.options.signal };
            this.lowerings.set(source, { text, lowered: lowerFile(source.path, text, settings) });
        }
        return this.lowerings.get(source)!.lowered;
    }
}

/** The C++ source file that this file is or makes, if any. */
function unitPathOf({ path, text }: Source): string | undefined {
    const outputs = isCpp2(path) ? outputsOf(path, text) : { main: path };
    const unit = outputs.implementation?.path ?? outputs.main;
    return fileKind(unit) === "cpp-source" ? unit : undefined;
}
