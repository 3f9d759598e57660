/** The last check: the project's own tests pass in a copy of it. */
import fs from "node:fs";
import { basename, delimiter, join, relative } from "node:path";
import type { GeneratedFile } from "../../generate/outputs.js";
import { runProcess, type RunOptions } from "../../system/process.js";
import { writeIfChanged } from "../../system/write.js";

export interface TestOptions extends Pick<RunOptions, "timeoutMs" | "signal"> {
    command: string;
    root: string;
    /** The runtime's include folder. */
    runtime: string;
}

const DEFAULT_TIMEOUT_MS = 3_600_000;

/** One copy serves every run, so that the project's build only redoes what changed. */
export class TestCopy {
    private shown = new Set<string>();

    constructor(
        private readonly folder: string,
        private readonly options: TestOptions,
    ) {
        fs.cpSync(options.root, folder, {
            recursive: true,
            preserveTimestamps: true,
            verbatimSymlinks: true,
            // A configured build folder names the real sources, and would test those.
            filter: (path) =>
                basename(path) !== ".git" &&
                !isConfiguredBuild(path, options.root) &&
                basename(path) !== "CMakeCache.txt",
        });
    }

    /** Runs the tests with these files in place. The answer is the end of the output if they fail. */
    async failure(files: GeneratedFile[]): Promise<string | undefined> {
        const { command, root, runtime, signal, timeoutMs = DEFAULT_TIMEOUT_MS } = this.options;
        const now = new Set(files.map((file) => file.path));
        for (const path of this.shown) {
            if (!now.has(path) && fs.existsSync(path))
                this.put(relative(root, path), fs.readFileSync(path));
        }
        for (const { path, text } of files) this.put(relative(root, path), text);
        this.shown = now;

        const { CXXFLAGS, CPLUS_INCLUDE_PATH, ComSpec } = process.env;
        const env = {
            CXXFLAGS: `${CXXFLAGS ?? ""} -std=c++20`.trim(),
            CPLUS_INCLUDE_PATH: [runtime, CPLUS_INCLUDE_PATH].filter(Boolean).join(delimiter),
            CPP2_INCLUDE_DIR: runtime,
        };
        const [shell, flag] =
            process.platform === "win32" ? [ComSpec ?? "cmd.exe", "/c"] : ["/bin/sh", "-c"];
        const run = await runProcess(shell, [flag, command], {
            cwd: this.folder,
            env,
            timeoutMs,
            signal,
        });
        if (run.ok) return undefined;
        if (run.timedOut) return "they ran out of time";
        const lines = `${run.stdout}\n${run.stderr}`
            .split("\n")
            .map((line) => line.trim())
            .filter(Boolean);
        return (
            lines.find((line) => /\berror\b|\bfail/i.test(line)) ??
            lines.at(-1) ??
            `exit status ${run.status ?? run.signal}`
        ).slice(0, 200);
    }

    private put(name: string, content: string | Uint8Array): void {
        const path = join(this.folder, name);
        // A link could lead back into the project.
        if (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(path);
        writeIfChanged(path, content);
    }
}

function isConfiguredBuild(path: string, root: string): boolean {
    return (
        path !== root &&
        (fs.existsSync(join(path, "CMakeCache.txt")) || fs.existsSync(join(path, "meson-private")))
    );
}
