/** Writes the C++ for Cpp2 files under the names that the project's build knows. */
import { basename, join, relative, resolve } from "node:path";
import { findFiles } from "../system/find-files.js";
import { displayPath, isInside, toPosix } from "../system/paths.js";
import { readSource, type SourceText } from "../system/read.js";
import { holds, writeIfChanged } from "../system/write.js";
import { InputError, type Diagnostic } from "../text/diagnostics.js";
import { encode } from "../text/encoding.js";
import { CPP2_EXTENSIONS, CPP_EXTENSIONS, extensionOf } from "../text/file-kinds.js";
import { findCppfront, lowerFile, type LowerOptions } from "./lower.js";
import { outputsOf } from "./markers.js";
import type { GeneratedFile } from "./outputs.js";
import { isHandWritten, Relocation } from "./relocation.js";

export interface GenerateOptions extends Pick<LowerOptions, "metafunctions" | "signal"> {
    /** Cpp2 files, and folders to search for them. */
    paths: string[];
    /** Stock cppfront, to use in place of our compiler. */
    cppfront?: string;
    /** Write into this folder, laid out like `root`, rather than beside the Cpp2 files. */
    outDir?: string;
    /** The current folder when unset. */
    root?: string;
    /** `check` compares and `list` only names the files; neither writes. */
    mode?: "write" | "check" | "list";
}

export interface GeneratedOutput {
    source: string;
    path: string;
    state: "written" | "unchanged" | "outdated" | "listed";
}

/** Paths are absolute. */
export interface GenerateResult {
    outputs: GeneratedOutput[];
    /** What the compiler said of each file. A file with an error has no outputs. */
    diagnostics: { source: SourceText; diagnostics: Diagnostic[] }[];
    /** Files that could not be read or written; the others still were. */
    errors: InputError[];
}

export async function generate(options: GenerateOptions): Promise<GenerateResult> {
    const cppfront = options.cppfront === undefined ? undefined : findCppfront(options.cppfront);
    const extensions = [
        ...CPP2_EXTENSIONS,
        ...(options.outDir === undefined ? [] : CPP_EXTENSIONS),
    ];
    const { files, errors } = await findFiles(options.paths, { extensions });
    const generator = new Generator(
        { ...options, cppfront },
        { outputs: [], diagnostics: [], errors },
    );
    for (const path of files) {
        try {
            await generator.add(path);
        } catch (error) {
            if (!(error instanceof InputError)) throw error;
            errors.push(error);
        }
    }
    return generator.result;
}

class Generator {
    /** The source of each output so far. */
    private readonly claimed = new Map<string, string>();
    private readonly relocation = new Relocation();

    constructor(
        private readonly options: GenerateOptions,
        readonly result: GenerateResult,
    ) {}

    async add(path: string): Promise<void> {
        const { mode, outDir } = this.options;
        if (!CPP2_EXTENSIONS.includes(extensionOf(path))) return this.addCpp(path);
        const source = readSource(path);
        const { main, implementation } = outputsOf(path, source.text);
        // Both files of a pair are looked at before either is written.
        const targets = [main, ...(implementation ? [implementation.path] : [])].map((it) =>
            this.claim(it, path),
        );
        if (mode === "list") return targets.forEach((target) => this.put(path, target));
        // Files in the source tree may be committed, so they must not name this machine's folders.
        const displayName = outDir === undefined ? basename(path) : toPosix(path);
        const { files, diagnostics } = await lowerFile(path, source.text, {
            ...this.options,
            displayName,
        });
        if (diagnostics.length > 0) this.result.diagnostics.push({ source, diagnostics });
        files.forEach((file, index) => this.put(path, targets[index]!, file));
    }

    private addCpp(path: string): void {
        const { mode, outDir, paths } = this.options;
        if (outDir === undefined)
            throw new InputError(path, "this is not a Cpp2 file: expected .cpp2 or .h2");
        const isNamed = paths.some((named) => resolve(named) === path);
        if (!isHandWritten(path) || !(isNamed || this.relocation.moves(path))) return;
        const copy = this.relocation.copyOf(path, readSource(path).text);
        this.put(path, this.claim(path, path), mode === "list" ? undefined : copy);
    }

    /** Without a file, the output is only listed. */
    private put(source: string, path: string, file?: GeneratedFile): void {
        const { mode, outDir } = this.options;
        if (!file) return void this.result.outputs.push({ source, path, state: "listed" });
        const bytes = encode(outDir === undefined ? file.text : this.relocation.moved(file));
        const differs = mode === "check" ? !holds(path, bytes) : writeIfChanged(path, bytes);
        const state = !differs ? "unchanged" : mode === "check" ? "outdated" : "written";
        this.result.outputs.push({ source, path, state });
    }

    /** Where an output goes, once it is certain that nothing else lives there. */
    private claim(output: string, source: string): string {
        const { outDir, root = "." } = this.options;
        if (outDir !== undefined && !isInside(resolve(root), output)) {
            throw new InputError(source, `it generates a file outside the root, ${resolve(root)}`);
        }
        const target =
            outDir === undefined ? output : join(resolve(outDir), relative(resolve(root), output));
        const rival = this.claimed.get(target);
        if (rival)
            throw new InputError(
                source,
                `${displayPath(rival)} generates ${displayPath(target)} as well`,
            );
        if (isHandWritten(target)) {
            throw new InputError(
                target,
                `this file was not generated, so it is not overwritten from ${displayPath(source)}`,
            );
        }
        this.claimed.set(target, source);
        return target;
    }
}
