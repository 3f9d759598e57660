/** `--staged --write`: formats the index, and the working files as far as their edits allow. */
import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withScratch } from "../../../system/scratch.js";
import type { Rewrite } from "../sources.js";
import { writeFiles } from "../write.js";
import type { Entry, Repository } from "./repository.js";
import { git } from "./repository.js";

export async function saveStaged(
    repository: Repository,
    entries: ReadonlyMap<string, Entry>,
    rewrites: readonly Rewrite[],
): Promise<string[]> {
    const notes: string[] = [];
    const working: Rewrite[] = [];
    for (const rewrite of rewrites) {
        const { path } = rewrite;
        if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) continue;
        const before = readFileSync(path);
        const after = await merged(before, rewrite);
        if (after) working.push({ path, before, after });
        else notes.push(`${path}: formatted in the index only, to keep its unstaged edits`);
    }
    await repository.stage(
        rewrites.map(({ path, after }) => ({ entry: entries.get(path)!, bytes: after })),
    );
    await writeFiles(working);
    return notes;
}

/** The working file with the formatting applied, unless its unstaged edits are in the way. */
async function merged(working: Buffer, rewrite: Rewrite): Promise<Uint8Array | undefined> {
    // Under `core.autocrlf` the index has LF where the working file has CRLF.
    const isConverted = working.includes("\r\n") && !Buffer.from(rewrite.before).includes("\r\n");
    const [base, formatted] = [rewrite.before, rewrite.after].map((bytes) => {
        const text = Buffer.from(bytes).toString("latin1");
        return Buffer.from(isConverted ? text.replaceAll("\n", "\r\n") : text, "latin1");
    });
    if (working.equals(base!)) return formatted;
    return withScratch(async (folder) => {
        const files = [working, base!, formatted!].map((bytes, index) => {
            writeFileSync(join(folder, String(index)), bytes);
            return join(folder, String(index));
        });
        const { ok, stdout } = await git(["merge-file", "--stdout", "--quiet", ...files]);
        return ok ? stdout : undefined;
    });
}
