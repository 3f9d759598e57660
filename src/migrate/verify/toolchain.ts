/** Runs the C++ compiler for verification: a few at a time, and never twice on the same input. */
import fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { findProgram } from "../../system/command-line.js";
import { runCompiler, type CxxCompiler } from "../../system/compiler.js";
import { isInside } from "../../system/paths.js";
import { runProcess, type RunOptions, type RunResult } from "../../system/process.js";
import { isLauncher, standardFlag, type Flags } from "../project/flags.js";
import type { Project } from "../project/index.js";
import { hashOf, type Cache } from "./cache.js";
import type { Limiter } from "./limiter.js";
import type { Mirror } from "./mirror.js";
import { PrecompiledHeaders } from "./precompiled.js";
import { parseSymbols, type Symbols } from "./symbols.js";

export interface CompileJob {
    mirror: Mirror;
    /** In the project; a header is compiled on its own. */
    path: string;
    /** Stands for the text of the file and of the project's headers that it includes. */
    contents: string;
    /** The runtime's include folder. */
    runtime: string;
    /** Include the whole runtime header first, as cppfront does. */
    withPrologue: boolean;
    /** In place of C++20. */
    standard?: string;
}

export interface Compiled {
    ok: boolean;
    messages: string;
    /** Unset when there is no `nm`, or no object file. */
    symbols?: Symbols;
}

interface Remembered extends Compiled {
    /** Every file that the compiler read, with a stamp of its state. */
    inputs: [string, string][];
}

export interface ToolchainOptions extends Pick<RunOptions, "timeoutMs" | "signal"> {
    compiler: CxxCompiler;
    project: Project;
    scratch: string;
    limiter: Limiter;
    cache?: Cache;
}

/** Without a cache to keep it in, a precompiled header pays only after a few files. */
const RUNS_BEFORE_PRECOMPILING = 2;

export class Toolchain {
    private readonly nm = findProgram("nm") ?? findProgram("llvm-nm");
    private readonly results = new Map<string, Promise<Compiled>>();
    private readonly stamps = new Map<string, string>();
    private readonly precompiled: PrecompiledHeaders;
    private version?: Promise<string>;
    private runs = 0;
    private made = 0;

    constructor(private readonly options: ToolchainOptions) {
        const folder = join(options.cache?.path ?? options.scratch, "precompiled");
        this.precompiled = new PrecompiledHeaders(
            folder,
            async (args) => (await this.run(args)).ok,
        );
    }

    get canListSymbols(): boolean {
        return this.nm !== undefined;
    }

    async compile(job: CompileJob): Promise<Compiled> {
        const identity = await this.identity(job.runtime);
        const key = hashOf(
            identity,
            job.contents,
            String(job.withPrologue),
            ...this.argumentsFor(job),
        );
        if (!this.results.has(key)) this.results.set(key, this.recallOrCompile(key, job));
        return this.results.get(key)!;
    }

    /** Compiles and links the jobs into a program; unset if that fails. */
    async link(jobs: CompileJob[]): Promise<string | undefined> {
        const objects = jobs.map(() => this.freshPath(".o"));
        const compiled = await this.options.limiter.map([...jobs.entries()], ([at, job]) =>
            this.toObject(job, objects[at]!),
        );
        const flags = this.flagsOf(jobs[0]!);
        const folders = flags.paths.filter(([flag]) => flag === "-L").flat();
        const program = this.freshPath(".exe");
        const args = [
            ...flags.plain,
            ...objects,
            "-o",
            program,
            "-pthread",
            ...folders,
            ...flags.libraries,
        ];
        const linked =
            compiled.every((result) => result.ok) &&
            (await this.options.limiter.run(() => this.run(args))).ok;
        for (const object of objects) fs.rmSync(object, { force: true });
        return linked ? program : undefined;
    }

    private async recallOrCompile(key: string, job: CompileJob): Promise<Compiled> {
        const { cache, limiter } = this.options;
        const known = cache?.get<Remembered>(key);
        if (known?.inputs?.every(([path, stamp]) => this.stampOf(path, job.mirror) === stamp)) {
            return { ok: known.ok, messages: known.messages, symbols: known.symbols };
        }
        return limiter.run(async () => {
            const object = this.freshPath(".o");
            const depends = `${object}.d`;
            const result = await this.toObject(job, object, ["-MD", "-MF", depends]);
            const listing =
                result.ok && this.nm ? await runProcess(this.nm, ["-C", "-g", object]) : undefined;
            const compiled = {
                ok: result.ok,
                messages: result.timedOut
                    ? "error: the compiler ran out of time"
                    : result.stderr.toString(),
                symbols: listing?.ok ? parseSymbols(listing.stdout.toString()) : undefined,
            };
            // A compiler that was stopped, or that missed a header, leaves no list of its inputs.
            if (cache && result.status !== null && fs.existsSync(depends)) {
                const inputs = prerequisites(fs.readFileSync(depends, "utf8"));
                cache.set(key, {
                    ...compiled,
                    inputs: inputs.map((path) => [path, this.stampOf(path, job.mirror)]),
                });
            }
            for (const path of [object, depends]) fs.rmSync(path, { force: true });
            return compiled;
        });
    }

    private async toObject(
        job: CompileJob,
        object: string,
        extra: string[] = [],
    ): Promise<RunResult> {
        const prologue = job.withPrologue ? ["-include", await this.prologueFor(job)] : [];
        return this.run(
            [...prologue, ...this.argumentsFor(job), ...extra, "-o", object],
            job.mirror.path,
        );
    }

    private async prologueFor(job: CompileJob): Promise<string> {
        const { cache, compiler } = this.options;
        // Neither ccache nor distcc takes a precompiled header without further settings.
        const pays =
            !isLauncher(compiler.command) &&
            (cache !== undefined || this.runs > RUNS_BEFORE_PRECOMPILING);
        if (!pays) return join(job.runtime, "cpp2util.h");
        const flags = this.flagsOf(job);
        // The project's own macros would make a header for each of its targets, to no effect.
        const relevant = flags.plain.filter((flag) => !/^-D(?!_|NDEBUG|CPP2)./.test(flag));
        return this.precompiled.headerFor(
            job.runtime,
            [standardFlag(flags), ...relevant],
            await this.identity(job.runtime),
        );
    }

    private flagsOf({ path }: CompileJob): Flags {
        return this.options.project.flags.of(path);
    }

    private argumentsFor(job: CompileJob): string[] {
        const flags = this.flagsOf(job);
        const guessed = [...this.options.project.files.guessedIncludeDirs]
            .filter(([folder]) => !flags.paths.some(([, named]) => named === folder))
            .map(([folder, flag]) => [flag, folder] as const);
        const paths = [...flags.paths.filter(([flag]) => flag !== "-L"), ...guessed];
        return [
            job.standard ? `-std=${job.standard}` : standardFlag(flags),
            ...flags.plain,
            ...paths.flatMap(([flag, path]) => [flag, job.mirror.spell(path)]),
            "-isystem",
            job.runtime,
            "-fdiagnostics-color=never",
            "-xc++",
            "-c",
            job.mirror.spell(job.path),
        ];
    }

    private run(args: string[], cwd = this.options.scratch): Promise<RunResult> {
        const { compiler, timeoutMs, signal } = this.options;
        this.runs++;
        // Messages are read by their English words and plain quotes.
        return runCompiler(compiler, args, { cwd, timeoutMs, signal, env: { LC_ALL: "C" } });
    }

    /** Changes with the compiler and with the runtime header. */
    private async identity(runtime: string): Promise<string> {
        const { compiler } = this.options;
        this.version ??= runCompiler(compiler, ["--version"]).then(
            ({ stdout }) => `${compiler.name} ${stdout}`,
        );
        if (!this.stamps.has(runtime)) {
            const files = fs
                .readdirSync(runtime, { recursive: true, encoding: "utf8" })
                .filter((name) => name.endsWith(".h"));
            this.stamps.set(
                runtime,
                hashOf(...files.sort().map((name) => fs.readFileSync(join(runtime, name)))),
            );
        }
        return `${await this.version} ${this.stamps.get(runtime)}`;
    }

    /** The project's files go by their content, since the mirror's are new in each run. */
    private stampOf(path: string, mirror: Mirror): string {
        try {
            if (!isAbsolute(path)) return hashOf(fs.readFileSync(join(mirror.path, path)));
            if (isInside(this.options.scratch, path)) return "";
            if (!this.stamps.has(path)) {
                const { size, mtimeMs } = fs.statSync(path);
                this.stamps.set(path, `${size} ${mtimeMs}`);
            }
            return this.stamps.get(path)!;
        } catch {
            return "missing";
        }
    }

    private freshPath(extension: string): string {
        return join(this.options.scratch, `${this.made++}${extension}`);
    }
}

/** The files that a rule for `make` depends on. */
function prerequisites(rule: string): string[] {
    const words = rule.slice(rule.indexOf(": ") + 2).match(/(?:\\ |[^\s])+/g) ?? [];
    return words.filter((word) => word !== "\\").map((word) => word.replace(/\\([ #])/g, "$1"));
}
