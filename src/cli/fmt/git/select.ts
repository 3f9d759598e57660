/** Chooses files and lines from what git says has changed. */
import { lstatSync } from "node:fs";
import type { LineRange } from "../../../format/index.js";
import { FORMATTED_EXTENSIONS } from "../../../format/index.js";
import { diffLines } from "../../../report/line-diff.js";
import { displayPath } from "../../../system/paths.js";
import { decode } from "../../../text/encoding.js";
import { extensionOf } from "../../../text/file-kinds.js";
import type { Flags } from "../flags.js";
import type { Selection, Source } from "../sources.js";
import { fileSource, ignoreTest } from "../sources.js";
import type { Entry } from "./repository.js";
import { Repository } from "./repository.js";
import { saveStaged } from "./save-staged.js";

export async function selectFromGit(flags: Flags): Promise<Selection> {
    const { staged, since, paths } = flags;
    const repository = await Repository.open();
    const base = since === undefined ? [] : [await repository.forkPoint(since)];
    let entries = await repository.changes([...(staged ? ["--cached"] : []), ...base], paths);
    if (!staged) {
        const isFile = (name: string): boolean => lstatSync(repository.pathOf(name)).isFile();
        for (const name of (await repository.untracked(paths)).filter(isFile)) {
            entries.push({ name, mode: "100644", oldId: "0", newId: "0" });
        }
    }
    const pathOf = ({ name }: Entry): string => displayPath(repository.pathOf(name));
    entries = entries.filter(({ name }) => FORMATTED_EXTENSIONS.includes(extensionOf(name)));
    const isIgnored = await ignoreTest(flags.useIgnoreFiles ? entries.map(pathOf) : []);
    entries = entries.filter((entry) => !isIgnored(pathOf(entry)));
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));

    const contents = await repository.read([
        ...(staged ? entries.map(({ newId }) => newId) : []),
        ...(since === undefined ? [] : entries.map(({ oldId }) => oldId)),
    ]);
    const sources = entries.map((entry): Source => {
        const path = pathOf(entry);
        const old = since === undefined ? undefined : contents.get(entry.oldId);
        const linesOf = (text: string): LineRange[] | undefined =>
            old && changedLines(decode(old, path).text, text);
        if (!staged) return fileSource(path, linesOf);
        const bytes = contents.get(entry.newId)!;
        const read = (): ReturnType<Source["read"]> => ({
            bytes,
            lines: linesOf(decode(bytes, path).text),
        });
        return { path, size: bytes.length, read };
    });
    if (!staged) return { sources, errors: [] };
    const byPath = new Map(entries.map((entry) => [pathOf(entry), entry]));
    return { sources, errors: [], save: (rewrites) => saveStaged(repository, byPath, rewrites) };
}

/** Line ends do not count, since git may convert them. */
function changedLines(before: string, after: string): LineRange[] {
    return diffLines(before.split(/\r?\n/), after.split(/\r?\n/))
        .filter(({ newStart, newEnd }) => newEnd > newStart)
        .map(({ newStart, newEnd }) => [newStart + 1, newEnd]);
}
