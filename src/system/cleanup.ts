import { isMainThread } from "node:worker_threads";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();

/**
 * Runs a synchronous `action` if the process exits or is interrupted first, and returns the
 * function that cancels it. The listeners exist only while something is pending, so an idle
 * library leaves its host's signal handling alone.
 */
export function onAbort(action: () => void): () => void {
    if (pending.size === 0) listen("on");
    pending.add(action);
    return () => {
        if (pending.delete(action) && pending.size === 0) listen("off");
    };
}

function listen(method: "on" | "off"): void {
    process[method]("exit", runPending);
    if (isMainThread) for (const signal of SIGNALS) process[method](signal, interrupted);
}

function runPending(): void {
    // Newest first: a process is stopped before its scratch folder goes.
    const actions = [...pending].reverse();
    pending.clear();
    listen("off");
    for (const action of actions) action();
}

function interrupted(signal: NodeJS.Signals): void {
    // A host with a handler of its own decides whether the process ends.
    if (process.listenerCount(signal) > 1) return;
    runPending();
    process.kill(process.pid, signal);
}
