/** Spreads tasks over threads when there is enough work to pay for starting them. */
import { isPlainCpp } from "../../format/index.js";
import type { Source } from "./sources.js";
import type { Outcome, Task } from "./task.js";
import { perform } from "./task.js";

export interface Threads {
    perform(task: Task): Promise<Outcome>;
    /** How many tasks may be under way, which bounds the memory that waiting results take. */
    window: number;
    stop(): Promise<void>;
}

/** About what one thread formats in the time that another takes to start and warm up. */
const CPP_BYTES_PER_THREAD = 100_000;
const CPP2_BYTES_PER_THREAD = 800_000;

export async function startThreads(sources: readonly Source[], jobs?: number): Promise<Threads> {
    const inline = { perform, window: 1, stop: async () => {} };
    if (sources.length < 2) return inline;
    const worthwhile = sources.reduce(
        (sum, { path, size }) =>
            sum + size / (isPlainCpp(path) ? CPP_BYTES_PER_THREAD : CPP2_BYTES_PER_THREAD),
        0,
    );
    const { availableParallelism } = await import("node:os");
    const count = Math.min(
        sources.length,
        jobs ?? Math.min(availableParallelism(), Math.floor(worthwhile)),
    );
    if (count < 2) return inline;

    const { Tinypool } = await import("tinypool");
    const filename = new URL("./format-worker.js", import.meta.url).href;
    const pool = new Tinypool({ filename, minThreads: count, maxThreads: count });
    return { perform: (task) => pool.run(task), window: count * 32, stop: () => pool.destroy() };
}
