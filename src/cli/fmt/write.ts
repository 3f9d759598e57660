/** Rewrites files: one atomically, several all or nothing. */
import { dirname, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { displayPath, isInside } from "../../system/paths.js";
import { recoverWrites } from "../../system/recovery.js";
import { applyChanges } from "../../system/transaction.js";
import { writeFileAtomic } from "../../system/write.js";
import { InputError } from "../../text/diagnostics.js";
import { writeErr } from "../support/terminal.js";
import type { Rewrite } from "./sources.js";

const RETRY_MS = 50;
const PATIENCE_MS = 30_000;

export async function writeFiles(rewrites: readonly Rewrite[]): Promise<void> {
    const [first] = rewrites;
    if (!first) return;
    if (rewrites.length === 1) {
        return writeFileAtomic(first.path, first.after, { expected: first.before });
    }
    let root = dirname(resolve(first.path));
    for (const { path } of rewrites) {
        while (!isInside(root, resolve(path)) && dirname(root) !== root) root = dirname(root);
    }
    const changes = rewrites.map(({ path, before, after }) => ({
        before: { path, bytes: before },
        after: { path, bytes: after },
    }));
    await takingTurns(() => applyChanges({ root, changes }));
}

/** Finishes or undoes what a killed run left half written. */
export async function recover(paths: readonly string[]): Promise<void> {
    const recoveries = await takingTurns(async () => recoverWrites(paths.length ? paths : ["."]));
    for (const { folder, outcome, notes } of recoveries) {
        writeErr(`cpp2fmt: an interrupted --write in ${displayPath(folder)} has been ${outcome}\n`);
        for (const note of notes) writeErr(`  ${note}\n`);
    }
}

/** `xargs -P` and hook runners start several of us in one folder. */
async function takingTurns<T>(work: () => Promise<T>): Promise<T> {
    for (let waited = 0; ; waited += RETRY_MS) {
        try {
            return await work();
        } catch (error) {
            const isBusy = error instanceof InputError && error.reason.endsWith("is writing here");
            if (!isBusy || waited >= PATIENCE_MS) throw error;
            await setTimeout(RETRY_MS);
        }
    }
}
