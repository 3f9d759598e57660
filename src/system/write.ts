import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../text/diagnostics.js";
import { encode } from "../text/encoding.js";
import { errorCode, fileError } from "./errors.js";

export interface WriteOptions {
    /** What the file held when it was read. If it differs now, nothing is written. */
    expected?: Uint8Array;
    /** False skips waiting for the disk, for output that can be generated again. */
    durable?: boolean;
}

/**
 * Replaces a file so that a reader, or a crash, finds either all of the old content or all of the
 * new. The file keeps its mode, and a symbolic link stays a link. Missing folders are made.
 */
export function writeFileAtomic(
    path: string,
    content: string | Uint8Array,
    options: WriteOptions = {},
): void {
    const bytes = typeof content === "string" ? encode(content) : content;
    let staged: string | undefined;
    try {
        const existing = fs.statSync(path, { throwIfNoEntry: false });
        // A device or a pipe, such as /dev/null, must not be renamed over.
        if (existing && !existing.isFile()) return fs.writeFileSync(path, bytes);
        const target = followLinks(path);
        if (existing) fs.accessSync(target, fs.constants.W_OK);
        else fs.mkdirSync(dirname(target), { recursive: true });
        staged = siblingName(target, `${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
        createFile(staged, bytes, existing, options.durable ?? true);
        if (options.expected) assertUnchanged(path, options.expected);
        fs.renameSync(staged, target);
    } catch (error) {
        if (staged) fs.rmSync(staged, { force: true });
        throw fileError(path, error, "write");
    }
}

/** Writes generated output, sparing the build a new timestamp if nothing differs. True if it wrote. */
export function writeIfChanged(path: string, content: string | Uint8Array): boolean {
    const bytes = typeof content === "string" ? encode(content) : content;
    if (holds(path, bytes)) return false;
    writeFileAtomic(path, bytes, { durable: false });
    return true;
}

/** Whether `path` is a regular file with exactly these bytes. */
export function holds(path: string, bytes: Uint8Array): boolean {
    try {
        const stats = fs.statSync(path);
        return stats.isFile() && stats.size === bytes.length && fs.readFileSync(path).equals(bytes);
    } catch {
        return false;
    }
}

function assertUnchanged(path: string, expected: Uint8Array): void {
    if (holds(path, expected)) return;
    throw new InputError(path, "the file changed during the run, so it was not overwritten");
}

/** Creates a file that must not exist yet, with the mode and (if permitted) the owner of `like`. */
export function createFile(
    path: string,
    bytes: Uint8Array,
    like: fs.Stats | undefined,
    durable: boolean,
): void {
    const descriptor = fs.openSync(path, "wx", like ? 0o600 : 0o666);
    try {
        fs.writeFileSync(descriptor, bytes);
        if (like) {
            keepOwner(descriptor, like);
            fs.fchmodSync(descriptor, like.mode & 0o7777);
        }
        if (durable) fs.fsyncSync(descriptor);
    } finally {
        fs.closeSync(descriptor);
    }
}

/** A hidden name in the same folder, where a rename is atomic. */
export function siblingName(path: string, suffix: string): string {
    return join(dirname(path), `.${basename(path).slice(0, 48)}.cpp2kit-${suffix}`);
}

/** Where a write to `path` lands, also when the last link points at a file yet to be made. */
export function followLinks(path: string): string {
    try {
        return fs.realpathSync.native(path);
    } catch (error) {
        if (errorCode(error) !== "ENOENT" || dirname(resolve(path)) === resolve(path)) throw error;
    }
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    const folder = followLinks(dirname(resolve(path)));
    return isLink
        ? followLinks(resolve(folder, fs.readlinkSync(path)))
        : join(folder, basename(path));
}

function keepOwner(descriptor: number, like: fs.Stats): void {
    try {
        fs.fchownSync(descriptor, like.uid, like.gid);
    } catch {
        // Only a privileged user may give a file away; the content matters more.
    }
}
