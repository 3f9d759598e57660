/** Formats the bytes of one file. Tasks and outcomes are plain data, to cross between threads. */
import type { FormatOptions } from "../../format/index.js";
import { format, FormatError } from "../../format/index.js";
import type { Diagnostic } from "../../text/diagnostics.js";
import { InputError } from "../../text/diagnostics.js";
import { decode, encode } from "../../text/encoding.js";

export interface Task extends FormatOptions {
    fileName: string;
    bytes: Uint8Array;
}

export type Outcome =
    | { kind: "formatted"; bytes: Uint8Array }
    | { kind: "refused"; diagnostics: Diagnostic[] }
    | { kind: "bad-input"; file: string; reason: string };

export async function perform({ bytes, ...options }: Task): Promise<Outcome> {
    try {
        const { text, encoding } = decode(bytes, options.fileName);
        const formatted = await format(text, options);
        return {
            kind: "formatted",
            bytes: formatted === text ? bytes : encode(formatted, encoding),
        };
    } catch (error) {
        if (error instanceof FormatError)
            return { kind: "refused", diagnostics: error.diagnostics };
        if (!(error instanceof InputError)) throw error;
        return { kind: "bad-input", file: error.file, reason: error.reason };
    }
}
