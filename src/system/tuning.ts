/** Past this many bytes of source, optimised code repays the time that compiling it takes. */
const LONG_RUN_BYTES = 1_000_000;
/** Below this the run is over before V8 thinks of optimising, and loading `node:v8` costs more. */
const TINY_RUN_BYTES = 3000;

/**
 * Switches V8's optimising compilers off for a short run, in which they would take several times
 * the CPU of the work itself. Node's own modules load more slowly afterwards, so call this late.
 */
export async function tuneForInput(bytes: number, { mayLoadWasm = false } = {}): Promise<void> {
    if ((bytes < TINY_RUN_BYTES && !mayLoadWasm) || bytes > LONG_RUN_BYTES) return;
    const { setFlagsFromString } = await import("node:v8");
    setFlagsFromString("--no-opt --no-wasm-tier-up --no-wasm-dynamic-tiering");
}
