/** V8's defaults suit servers. Commands, never the library, set it up for the run ahead. */

/** Past this many bytes of source, optimised code repays the time that compiling it takes. */
const LONG_RUN_BYTES = 1_000_000;
/** Below this the run is over before V8 thinks of optimising, and loading `node:v8` costs more. */
const TINY_RUN_BYTES = 3000;

/** V8 renames its finer flags and complains of unknown ones, so those are kept to Node 20's. */
const IS_MEASURED_V8 = process.versions.v8.startsWith("11.3.");

/** Node's own modules load more slowly afterwards, so call this late. */
async function setFlags(stable: string, finer: string): Promise<void> {
    const { setFlagsFromString } = await import("node:v8");
    setFlagsFromString(IS_MEASURED_V8 ? `${stable} ${finer}` : stable);
}

/**
 * In a short run the optimising compilers would take several times the CPU of the work itself, and
 * touching fresh memory costs more than collecting a small nursery more often.
 */
export async function tuneForInput(bytes: number, { mayLoadWasm = false } = {}): Promise<void> {
    if ((bytes < TINY_RUN_BYTES && !mayLoadWasm) || bytes > LONG_RUN_BYTES) return;
    await setFlags(
        "--no-opt --no-wasm-tier-up --no-wasm-dynamic-tiering",
        "--semi-space-growth-factor=1 --no-allocation-site-pretenuring",
    );
}

/** A migration runs thousands of functions a little each, so optimising them eagerly never pays. */
export async function tuneForRules(): Promise<void> {
    await setFlags("--no-turbo-inlining", "--interrupt-budget=1000000");
}
