import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onAbort } from "./cleanup.js";
import { fileError } from "./errors.js";

export interface Scratch {
    path: string;
    remove(): void;
}

/** A private temporary folder, which also goes if the process exits or is interrupted. */
export function createScratch(): Scratch {
    let path: string;
    try {
        path = realpathSync.native(mkdtempSync(join(tmpdir(), "cpp2kit-")));
    } catch (error) {
        throw fileError(tmpdir(), error, "make a scratch folder");
    }
    const removeFolder = (): void => {
        try {
            rmSync(path, { recursive: true, force: true, maxRetries: 3 });
        } catch {
            // A leftover in the temporary folder is no reason to fail finished work.
        }
    };
    const cancel = onAbort(removeFolder);
    return {
        path,
        remove() {
            cancel();
            removeFolder();
        },
    };
}

export async function withScratch<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
    const scratch = createScratch();
    try {
        return await work(scratch.path);
    } finally {
        scratch.remove();
    }
}
