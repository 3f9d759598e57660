/** Past this many bytes of Cpp2, optimised code repays the time that compiling it takes. */
const LONG_RUN_BYTES = 1_500_000;
/** Below this the run is over before V8 thinks of optimising, and loading `node:v8` costs more. */
const TINY_RUN_BYTES = 3000;

/**
 * Switches V8's optimising compiler off for a short run, in which it would take several times the
 * CPU of the work itself. Node's built-in modules load more slowly afterwards, so call this late.
 */
export async function tuneForInput(bytes: number): Promise<void> {
    if (bytes < TINY_RUN_BYTES || bytes > LONG_RUN_BYTES) return;
    (await import("node:v8")).setFlagsFromString("--no-opt");
}
