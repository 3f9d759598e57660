/** Spreads unrelated groups of files over threads, when no compiler is there to use the cores. */
import { existsSync } from "node:fs";
import type { GroupResult, GroupTask } from "./group-run.js";
import type { GroupProgress } from "./progress.js";

/** Beside the bundle; there is none when the sources run as they are. */
const WORKER = new URL("./migrate-worker.js", import.meta.url);

/** A thread loads the parser and warms up for itself, which takes about as long as this much text. */
const CHARACTERS_PER_THREAD = 400_000;
/** Each holds an index of the standard library. */
const MAX_THREADS = 4;

export function threadsFor(tasks: GroupTask[], jobs: number): number {
    // Users' rules are functions, which cannot be sent.
    if (tasks.some((task) => task.options.rules?.length) || !existsSync(WORKER)) return 1;
    const sizes = tasks.map(sizeOf).sort((a, b) => b - a);
    const besideLargest = sizes.slice(1).reduce((sum, size) => sum + size, 0);
    return Math.min(jobs, MAX_THREADS, 1 + Math.floor(besideLargest / CHARACTERS_PER_THREAD));
}

function sizeOf({ sources }: GroupTask): number {
    return sources.reduce((sum, source) => sum + source.text.length, 0);
}

export async function inThreads(
    tasks: GroupTask[],
    threads: number,
    progress: GroupProgress,
    signal?: AbortSignal,
): Promise<GroupResult[]> {
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({
        filename: WORKER.href,
        minThreads: threads,
        maxThreads: threads,
        resourceLimits: { stackSizeMb: 8 },
    });
    try {
        return await Promise.all(
            tasks.map(async (task) => {
                const result = (await pool.run(task)) as GroupResult;
                signal?.throwIfAborted();
                progress.onEnd();
                return result;
            }),
        );
    } finally {
        await pool.destroy();
    }
}
