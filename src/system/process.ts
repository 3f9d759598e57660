import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { onAbort } from "./cleanup.js";
import { fileError } from "./errors.js";

export interface RunOptions {
    cwd?: string;
    /** Added to this process's environment. */
    env?: NodeJS.ProcessEnv;
    /** Standard input; empty when absent. */
    input?: string | Uint8Array;
    /** Default: ten minutes. */
    timeoutMs?: number;
    /** Of each stream; default 64 MiB. A program that prints more is stopped. */
    maxOutputBytes?: number;
    signal?: AbortSignal;
}

export interface RunResult {
    /** Exit status 0, within the limits. */
    ok: boolean;
    /** Null when a signal ended the program. */
    status: number | null;
    signal: NodeJS.Signals | null;
    stdout: Buffer;
    stderr: Buffer;
    timedOut: boolean;
    /** The program printed more than `maxOutputBytes`. */
    overflowed: boolean;
}

const DEFAULT_TIMEOUT_MS = 600_000;
const DEFAULT_MAX_OUTPUT = 64 * 1024 * 1024;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const IS_WINDOWS = process.platform === "win32";

/**
 * Runs a program without a shell and collects its output. At a limit, or when we are interrupted,
 * it is stopped with everything it started. Rejects with an `InputError` if it cannot start.
 */
export function runProcess(
    command: string,
    args: readonly string[],
    options: RunOptions = {},
): Promise<RunResult> {
    return new Promise((resolve, reject) => {
        options.signal?.throwIfAborted();
        const child = spawn(command, args, {
            cwd: options.cwd,
            env: { ...process.env, ...options.env },
            // Its own process group, so that one signal reaches its children too.
            detached: !IS_WINDOWS,
            windowsHide: true,
        });
        let timedOut = false;
        let overflowed = false;
        const stop = (): void => {
            killTree(child);
            // A daemon that left the group could hold the pipes open for ever.
            child.stdout.destroy();
            child.stderr.destroy();
        };
        const limit = options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT;
        const overflow = (): void => {
            overflowed = true;
            stop();
        };
        const stdout = collect(child.stdout, limit, overflow);
        const stderr = collect(child.stderr, limit, overflow);
        const timer = setTimeout(
            () => {
                timedOut = true;
                stop();
            },
            Math.min(options.timeoutMs ?? DEFAULT_TIMEOUT_MS, LONGEST_TIMER_MS),
        );
        const cancelCleanup = onAbort(stop);
        options.signal?.addEventListener("abort", stop);
        const release = (): void => {
            clearTimeout(timer);
            cancelCleanup();
            options.signal?.removeEventListener("abort", stop);
        };

        child.on("error", (error) => {
            release();
            reject(fileError(command, error, "run"));
        });
        child.on("close", (status, signal) => {
            release();
            if (options.signal?.aborted) return reject(options.signal.reason);
            const ok = status === 0 && !timedOut && !overflowed;
            resolve({
                ok,
                status,
                signal,
                stdout: stdout(),
                stderr: stderr(),
                timedOut,
                overflowed,
            });
        });
        // A program is free to exit without reading its input.
        child.stdin.on("error", () => {});
        child.stdin.end(options.input);
    });
}

function collect(stream: NodeJS.ReadableStream, limit: number, overflow: () => void): () => Buffer {
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        if ((size += chunk.length) > limit) overflow();
    });
    return () => Buffer.concat(chunks, Math.min(size, limit));
}

function killTree({ pid }: ChildProcess): void {
    if (pid === undefined) return;
    try {
        if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
        else process.kill(-pid, "SIGKILL");
    } catch {
        // It has already ended.
    }
}
