import { writeSync } from "node:fs";
import { errorCode, fileError } from "../../system/errors.js";
import { encode } from "../../text/encoding.js";

export type StreamName = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const closed = new Set<StreamName>();

/** Writes a result. Bytes that were not UTF-8 in the source come out as they went in. */
export function writeOut(content: string | Uint8Array): void {
    write("stdout", content);
}

/** Writes progress, a summary or a message. */
export function writeErr(content: string | Uint8Array): void {
    write("stderr", content);
}

/** Colour is for terminals, unless NO_COLOR, FORCE_COLOR or TERM=dumb say otherwise. */
export function useColor(stream: StreamName): boolean {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    if (NO_COLOR) return false;
    if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
    return isTerminal(stream);
}

export function isTerminal(stream: StreamName): boolean {
    return process.env.TERM !== "dumb" && process[stream].isTTY === true;
}

/**
 * Writes to the descriptor, which spares start-up Node's stream modules and leaves nothing to
 * flush at exit. Once the reader has gone (`| head`) the rest is dropped, but the command goes on:
 * it may be in the middle of writing files, and its exit code still means something.
 */
function write(stream: StreamName, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? encode(content) : content;
    // A Windows console shows Unicode only through Node's own stream.
    if (process.platform === "win32" && isTerminal(stream))
        return void process[stream].write(bytes);
    for (let done = 0; done < bytes.length && !closed.has(stream);) {
        try {
            done += writeSync(DESCRIPTORS[stream], bytes, done);
        } catch (error) {
            const code = errorCode(error);
            if (code === "EAGAIN") {
                Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
                continue;
            }
            closed.add(stream);
            const readerLeft = code === "EPIPE" || code === "EOF" || code === "ECONNRESET";
            if (stream === "stdout" && !readerLeft)
                throw fileError("standard output", error, "write");
        }
    }
}
