/** Rewrites files: one atomically, several all or nothing. */
import { dirname, resolve } from "node:path";
import { displayPath, isInside } from "../../system/paths.js";
import { recoverWrites } from "../../system/recovery.js";
import { applyChanges } from "../../system/transaction.js";
import { writeFileAtomic } from "../../system/write.js";
import { writeErr } from "../support/terminal.js";
import type { Rewrite } from "./sources.js";
import { takingTurns } from "./turns.js";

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
    const recoveries = await takingTurns(() => recoverWrites(paths.length ? paths : ["."]));
    for (const { folder, outcome, notes } of recoveries) {
        writeErr(`cpp2fmt: an interrupted --write in ${displayPath(folder)} has been ${outcome}\n`);
        for (const note of notes) writeErr(`  ${note}\n`);
    }
}
