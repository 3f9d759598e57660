import { readFileSync, readSync, statSync } from "node:fs";
import { InputError } from "../text/diagnostics.js";
import { decode, type Decoded } from "../text/encoding.js";
import { errorCode, fileError } from "./errors.js";

const MEBIBYTE = 1024 * 1024;

/** Several times the largest amalgamated sources in common use. */
export const MAX_SOURCE_BYTES = 32 * MEBIBYTE;

export interface SourceText extends Decoded {
    path: string;
    /** What was on disk, to tell later whether the file has changed. */
    bytes: Buffer;
}

/** Throws an `InputError` for a file that is missing, unreadable, binary or too large. */
export function readSource(path: string): SourceText {
    let bytes: Buffer;
    try {
        const stats = statSync(path);
        if (stats.isDirectory()) throw new InputError(path, "this is a folder, not a file");
        // Reading a pipe or a device could wait or grow for ever.
        if (!stats.isFile()) throw new InputError(path, "this is not a regular file");
        checkSize(path, stats.size);
        bytes = readFileSync(path);
    } catch (error) {
        throw fileError(path, error);
    }
    return { path, bytes, ...decode(bytes, path) };
}

/** Reads standard input to its end; `path` is the name that messages give it. */
export function readStandardInput(path = "<stdin>"): SourceText {
    const chunks: Buffer[] = [];
    for (let size = 0, chunk = readChunk(path); chunk.length > 0; chunk = readChunk(path)) {
        chunks.push(chunk);
        checkSize(path, (size += chunk.length));
    }
    const bytes = Buffer.concat(chunks);
    return { path, bytes, ...decode(bytes, path) };
}

function readChunk(path: string): Buffer {
    const chunk = Buffer.allocUnsafe(65_536);
    for (;;) {
        try {
            return chunk.subarray(0, readSync(0, chunk));
        } catch (error) {
            // Windows reports the end of a pipe as an error; editors hand over non-blocking pipes.
            if (errorCode(error) === "EOF") return Buffer.alloc(0);
            if (errorCode(error) !== "EAGAIN") throw fileError(path, error);
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        }
    }
}

function checkSize(path: string, size: number): void {
    if (size <= MAX_SOURCE_BYTES) return;
    throw new InputError(path, `the file is over the limit of ${MAX_SOURCE_BYTES / MEBIBYTE} MiB`);
}
