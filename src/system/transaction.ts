/**
 * Writes several files so that either all change or none does:
 *   1. a journal lists the steps;
 *   2. each new content is staged beside its target and synced;
 *   3. the staged files take their places, and only then are originals moved aside;
 *   4. renaming the journal commits, and the originals go.
 * A failure before the commit is undone at once; after a kill, the next run recovers.
 */
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../text/diagnostics.js";
import { onAbort } from "./cleanup.js";
import { errorCode, fileError } from "./errors.js";
import {
    COMMITTED_JOURNAL,
    hashBytes,
    newJournal,
    OPEN_JOURNAL,
    stepFiles,
    syncFolder,
    writeJournal,
    type Journal,
    type Step,
    type StepFiles,
} from "./journal.js";
import { displayPath } from "./paths.js";
import { recoverFolder, removeTraces, undo } from "./recovery.js";
import { createFile, followLinks, holds } from "./write.js";

export interface FileVersion {
    path: string;
    bytes: Uint8Array;
}

/** With no `before` a file is created, with no `after` deleted; different paths rename it. */
export interface Change {
    before?: FileVersion;
    after?: FileVersion;
}

export interface ChangeSet {
    /** A folder above the files, which holds the journal while they are written. */
    root: string;
    changes: readonly Change[];
}

interface PlannedStep extends Step {
    expected?: Uint8Array;
    content?: Uint8Array;
    /** The file whose mode the new content takes. */
    like?: fs.Stats;
}

/**
 * Applies all of the changes or, throwing an `InputError`, none. It refuses to overwrite a file that
 * is not a `before`, or one whose bytes are no longer those of its `before`.
 */
export async function applyChanges({ root, changes }: ChangeSet): Promise<void> {
    if (changes.length === 0) return;
    // With a listener in place, Ctrl-C waits for the synchronous work below.
    const release = onAbort(() => {});
    try {
        const folder = at(root, () => fs.realpathSync.native(root));
        recoverFolder(folder);
        transact(folder, plan(changes));
    } finally {
        // A signal that came meanwhile is delivered within two turns of the event loop.
        await setImmediate();
        await setImmediate();
        release();
    }
}

function plan(changes: readonly Change[]): PlannedStep[] {
    const steps = changes.flatMap(stepsOf);
    const targets = new Set<string>();
    for (const { path } of steps) {
        if (targets.has(path)) refuse(path, "two changes would both write this file");
        targets.add(path);
    }
    const deletes = steps.filter((step) => step.action === "delete");
    return [...steps.filter((step) => step.action !== "delete"), ...deletes];
}

function stepsOf({ before, after }: Change): PlannedStep[] {
    const like = before && at(before.path, () => fs.statSync(before.path));
    const written = after && { content: after.bytes, hash: hashBytes(after.bytes), like };
    if (before && after && resolve(before.path) === resolve(after.path)) {
        at(before.path, () => fs.accessSync(before.path, fs.constants.W_OK));
        const path = followLinks(before.path);
        return [{ action: "replace", path, expected: before.bytes, ...written }];
    }
    const steps: PlannedStep[] = [];
    if (after) {
        if (isTaken(after.path))
            refuse(after.path, "the file already exists and is not overwritten");
        steps.push({ action: "create", path: followLinks(after.path), ...written });
    }
    if (before) {
        if (fs.lstatSync(before.path).isSymbolicLink()) {
            refuse(
                before.path,
                "this is a symbolic link, which is not replaced; name the file it points to",
            );
        }
        steps.push({ action: "delete", path: followLinks(before.path), expected: before.bytes });
    }
    return steps;
}

function transact(folder: string, steps: PlannedStep[]): void {
    const journal = newJournal(
        folder,
        steps.map(({ action, path, hash }) => ({ action, path, hash })),
    );
    const each = (work: (step: PlannedStep, files: StepFiles) => void): void => {
        steps.forEach((step, index) => at(step.path, () => work(step, stepFiles(journal, index))));
    };
    const sync = (): void => new Set(steps.map((step) => dirname(step.path))).forEach(syncFolder);

    begin(journal);
    try {
        each(stage);
        each((step) => checkUnchanged(step, step.path));
        sync();
        each(install);
        sync();
        each((step, { backup }) => step.action === "delete" && fs.renameSync(step.path, backup));
        // An editor may have saved between the first check and the rename.
        each((step, { backup }) => checkUnchanged(step, backup));
        sync();
        at(folder, () =>
            fs.renameSync(join(folder, OPEN_JOURNAL), join(folder, COMMITTED_JOURNAL)),
        );
    } catch (error) {
        orLeaveToNextRun(() => undo(journal));
        throw error;
    }
    syncFolder(folder);
    orLeaveToNextRun(() => removeTraces(journal, COMMITTED_JOURNAL));
}

function begin(journal: Journal): void {
    try {
        writeJournal(journal);
    } catch (error) {
        if (errorCode(error) === "EEXIST") refuse(journal.folder, "another cpp2 is writing here");
        orLeaveToNextRun(() => removeTraces(journal, OPEN_JOURNAL));
        throw fileError(displayPath(journal.folder), error, "write");
    }
    syncFolder(journal.folder);
}

function stage({ path, content, like }: PlannedStep, { staged }: StepFiles): void {
    if (!content) return;
    fs.mkdirSync(dirname(path), { recursive: true });
    createFile(staged, content, like, true);
}

function install({ action, path }: PlannedStep, { staged, backup, spare }: StepFiles): void {
    // The staged name stays until the end: it is how an undo knows that the file is ours.
    if (action === "create") duplicate(staged, path, spare);
    if (action === "replace") {
        duplicate(path, backup, spare);
        fs.renameSync(staged, path);
    }
}

/** Gives a file a second name, whole or not at all, and never over another file. */
function duplicate(from: string, to: string, spare: string): void {
    try {
        fs.linkSync(from, to);
    } catch (error) {
        if (errorCode(error) === "EEXIST") throw error;
        // FAT and some shared folders have no hard links.
        createFile(spare, fs.readFileSync(from), fs.statSync(from), true);
        if (isTaken(to)) refuse(to, "the file already exists and is not overwritten");
        fs.renameSync(spare, to);
    }
}

function checkUnchanged({ path, expected }: PlannedStep, copy: string): void {
    if (expected && !holds(copy, expected)) refuse(path, "the file changed during the run");
}

function isTaken(path: string): boolean {
    return at(path, () => fs.lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}

function orLeaveToNextRun(tidy: () => unknown): void {
    try {
        tidy();
    } catch {
        // The journal is still there, so the next run completes this.
    }
}

function at<T>(path: string, work: () => T): T {
    try {
        return work();
    } catch (error) {
        throw fileError(displayPath(path), error, "write");
    }
}

function refuse(path: string, reason: string): never {
    throw new InputError(displayPath(path), reason);
}
