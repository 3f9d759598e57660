/** The record on disk from which an interrupted write is finished or undone. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { hostname } from "node:os";
import { join, relative, resolve } from "node:path";
import { InputError } from "../text/diagnostics.js";
import { createFile, siblingName } from "./write.js";

/** While the journal has its first name the write is undone; renaming it commits the write. */
export const OPEN_JOURNAL = ".cpp2kit-write.json";
export const COMMITTED_JOURNAL = ".cpp2kit-written.json";

const JOURNAL_VERSION = 1;

export interface Step {
    action: "create" | "replace" | "delete";
    /** Absolute in memory; stored from the journal's folder, so that the project may be moved. */
    path: string;
    /** Of the new content. */
    hash?: string;
}

export interface Journal {
    folder: string;
    id: string;
    pid: number;
    host: string;
    steps: Step[];
}

/** Where a step keeps its new content, the original, and a copy on its way to either place. */
export interface StepFiles {
    staged: string;
    backup: string;
    spare: string;
}

export function stepFiles(journal: Journal, index: number): StepFiles {
    const name = (role: string): string =>
        siblingName(journal.steps[index]!.path, `${journal.id}-${index}.${role}`);
    return { staged: name("new"), backup: name("old"), spare: name("tmp") };
}

export function hashBytes(bytes: Uint8Array): string {
    return createHash("sha256").update(bytes).digest("hex");
}

export function newJournal(folder: string, steps: Step[]): Journal {
    const id = Math.random().toString(36).slice(2, 10);
    return { folder, id, pid: process.pid, host: hostname(), steps };
}

/** Fails if a journal is there already, which keeps two runs from writing at once. */
export function writeJournal({ folder, steps, ...owner }: Journal): void {
    const stored = steps.map((step) => ({ ...step, path: relative(folder, step.path) }));
    const text = JSON.stringify({ version: JOURNAL_VERSION, ...owner, steps: stored }, null, 1);
    createFile(join(folder, OPEN_JOURNAL), Buffer.from(text), undefined, true);
}

/** Nothing comes back for a journal that was cut short: no file is touched before it is whole. */
export function readJournal(folder: string, name: string): Journal | undefined {
    const path = join(folder, name);
    let stored: Omit<Journal, "folder"> & { version: number };
    try {
        stored = JSON.parse(fs.readFileSync(path, "utf8"));
    } catch (error) {
        if (error instanceof SyntaxError) return undefined;
        throw error;
    }
    const isUsable =
        stored?.version === JOURNAL_VERSION &&
        /^\w+$/.test(stored.id) &&
        Array.isArray(stored.steps) &&
        stored.steps.every((step) => typeof step?.path === "string");
    if (!isUsable) {
        throw new InputError(
            path,
            "this record of an interrupted write is damaged or needs a newer cpp2kit",
        );
    }
    const steps = stored.steps.map((step) => ({ ...step, path: resolve(folder, step.path) }));
    return { ...stored, folder, steps };
}

/** Makes renames in a folder survive a power cut, on the systems that can. */
export function syncFolder(folder: string): void {
    let descriptor: number | undefined;
    try {
        descriptor = fs.openSync(folder, "r");
        fs.fsyncSync(descriptor);
    } catch {
        // Windows and some network file systems cannot sync a folder.
    } finally {
        if (descriptor !== undefined) fs.closeSync(descriptor);
    }
}
