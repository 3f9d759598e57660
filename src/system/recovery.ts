import fs from "node:fs";
import { hostname } from "node:os";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../text/diagnostics.js";
import { errorCode, fileError } from "./errors.js";
import {
    COMMITTED_JOURNAL,
    hashBytes,
    OPEN_JOURNAL,
    readJournal,
    stepFiles,
    type Journal,
} from "./journal.js";
import { displayPath } from "./paths.js";
import { holds } from "./write.js";

export interface Recovery {
    folder: string;
    outcome: "finished" | "undone";
    /** Files that were edited after the interruption, and what was done to keep those edits. */
    notes: string[];
}

/** Process ids are reused, in containers at once, so an old journal is never taken for a live one. */
const LONGEST_WRITE_MS = 10 * 60_000;
const JOURNAL_CREATION_MS = 250;

/** Finishes or undoes every interrupted write whose journal is at, above or below one of `paths`. */
export function recoverWrites(paths: readonly string[]): Recovery[] {
    const folders = new Set<string>();
    for (const path of paths.map((given) => resolve(given))) {
        for (let folder = path; !folders.has(folder); folder = dirname(folder)) folders.add(folder);
        for (const folder of journalFoldersBelow(path)) folders.add(folder);
    }
    return [...folders].flatMap(recoverFolder);
}

export function recoverFolder(folder: string): Recovery[] {
    return [COMMITTED_JOURNAL, OPEN_JOURNAL]
        .filter((name) => fs.existsSync(join(folder, name)))
        .map((name) => {
            try {
                return recover(folder, name);
            } catch (error) {
                throw fileError(
                    displayPath(join(folder, name)),
                    error,
                    "recover an interrupted write",
                );
            }
        });
}

/** Puts every original back. Safe to interrupt and repeat. */
export function undo(journal: Journal): string[] {
    // Originals come back before their replacements go, and `delete` steps are last.
    const notes = [...journal.steps.keys()]
        .reverse()
        .flatMap((index) => undoStep(journal, index) ?? []);
    removeTraces(journal, OPEN_JOURNAL);
    return notes;
}

export function removeTraces(journal: Journal, name: string): void {
    for (const index of journal.steps.keys()) {
        for (const file of Object.values(stepFiles(journal, index))) removeIfPresent(file);
    }
    removeIfPresent(join(journal.folder, name));
}

function recover(folder: string, name: string): Recovery {
    const path = join(folder, name);
    const journal = readJournal(folder, name) ?? readAgain(folder, name);
    if (!journal) {
        fs.unlinkSync(path);
        return { folder, outcome: "undone", notes: [] };
    }
    if (isRunning(journal) && Date.now() - fs.statSync(path).mtimeMs < LONGEST_WRITE_MS) {
        throw new InputError(
            displayPath(folder),
            `another cpp2 (process ${journal.pid}) is writing here`,
        );
    }
    if (name === OPEN_JOURNAL) return { folder, outcome: "undone", notes: undo(journal) };
    removeTraces(journal, name);
    return { folder, outcome: "finished", notes: [] };
}

/** A journal is also incomplete for a moment while another process is creating it. */
function readAgain(folder: string, name: string): Journal | undefined {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, JOURNAL_CREATION_MS);
    return readJournal(folder, name);
}

/** Acts only where the step's own files lie beside the target, so a stray journal harms nothing. */
function undoStep(journal: Journal, index: number): string | undefined {
    const { action, path, hash } = journal.steps[index]!;
    const { staged, backup } = stepFiles(journal, index);
    if (!fs.existsSync(action === "create" ? staged : backup)) return undefined;
    const current = fs.existsSync(path) ? fs.readFileSync(path) : undefined;
    const isOurs = current !== undefined && hashBytes(current) === hash;
    if (action === "create") {
        if (isOurs) fs.unlinkSync(path);
        return current && !isOurs
            ? `${displayPath(path)} has been edited, so it was kept`
            : undefined;
    }
    if (!current || isOurs) {
        fs.renameSync(backup, path);
        return undefined;
    }
    if (holds(backup, current)) return undefined;
    let visible = `${path}.orig`;
    for (let n = 2; fs.existsSync(visible); n++) visible = `${path}.orig${n}`;
    fs.renameSync(backup, visible);
    return `${displayPath(path)} has been edited, so it was kept; its original is ${displayPath(visible)}`;
}

function removeIfPresent(path: string): void {
    if (fs.existsSync(path)) fs.unlinkSync(path);
}

function isRunning({ pid, host }: Journal): boolean {
    if (host !== hostname() || pid === process.pid || !(pid > 0)) return false;
    try {
        return process.kill(pid, 0);
    } catch (error) {
        return errorCode(error) === "EPERM";
    }
}

function* journalFoldersBelow(folder: string): Generator<string> {
    let entries: fs.Dirent[];
    try {
        entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch {
        return;
    }
    for (const entry of entries) {
        if (entry.name === OPEN_JOURNAL || entry.name === COMMITTED_JOURNAL) yield folder;
        if (entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules") {
            yield* journalFoldersBelow(join(folder, entry.name));
        }
    }
}
