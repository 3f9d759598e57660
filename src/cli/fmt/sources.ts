/** What the command line asks to have formatted. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { LineRange } from "../../format/index.js";
import { FORMATTED_EXTENSIONS, isPlainCpp } from "../../format/index.js";
import { findFiles } from "../../system/find-files.js";
import { displayPath, findUp } from "../../system/paths.js";
import { readSource, readStandardInput } from "../../system/read.js";
import { InputError } from "../../text/diagnostics.js";
import { CPP2_EXTENSIONS, extensionOf } from "../../text/file-kinds.js";
import { UsageError } from "../support/main.js";
import type { Flags } from "./flags.js";

export const IGNORE_FILE = ".cpp2fmtignore";

export interface Source {
    /** As messages name it. */
    path: string;
    size: number;
    read(): { bytes: Uint8Array; lines?: readonly LineRange[] };
    /** Passed through unchanged, because whoever named it may replace it with our output. */
    isIgnored?: boolean;
}

export interface Rewrite {
    path: string;
    before: Uint8Array;
    after: Uint8Array;
}

export interface Selection {
    sources: Source[];
    errors: InputError[];
    /** Replaces the writing of files, and returns notes for the user. */
    save?(rewrites: readonly Rewrite[]): Promise<string[]>;
}

export async function selectSources(flags: Flags): Promise<Selection> {
    if (flags.stdinName !== undefined) {
        return { sources: [await standardInput(flags.stdinName, flags)], errors: [] };
    }
    if (flags.staged || flags.since !== undefined) {
        return (await import("./git/select.js")).selectFromGit(flags);
    }
    const { files, errors, ignored } = await findFiles(flags.paths, {
        extensions: FORMATTED_EXTENSIONS,
        ownIgnoreFile: IGNORE_FILE,
        useIgnoreFiles: flags.useIgnoreFiles,
    });
    if (flags.lines && files.length > 1) throw new UsageError("--lines applies to one file only");
    const sources: Source[] = [];
    for (const path of files.map((file) => displayPath(file))) {
        if (isPlainCpp(path) || CPP2_EXTENSIONS.includes(extensionOf(path))) {
            sources.push(fileSource(path, () => flags.lines));
        } else {
            errors.push(new InputError(path, "this is not named like a Cpp2 or C++ file"));
        }
    }
    if (flags.paths.length === 1) {
        for (const file of ignored)
            sources.push({ ...fileSource(displayPath(file)), isIgnored: true });
    }
    return { sources, errors };
}

export function fileSource(
    path: string,
    linesOf?: (text: string) => readonly LineRange[] | undefined,
): Source {
    return {
        path,
        size: statSync(path, { throwIfNoEntry: false })?.size ?? 0,
        read() {
            const { bytes, text } = readSource(path);
            return { bytes, lines: linesOf?.(text) };
        },
    };
}

async function standardInput(path: string, { lines, useIgnoreFiles }: Flags): Promise<Source> {
    const { bytes } = readStandardInput(path);
    const isIgnored = useIgnoreFiles && (await ignoreTest([path]))(path);
    return { path, size: bytes.length, read: () => ({ bytes, lines }), isIgnored };
}

/** For files that no search has vetted. */
export async function ignoreTest(paths: readonly string[]): Promise<(path: string) => boolean> {
    if (!paths.some((path) => findUp(IGNORE_FILE, resolve(path, "..")))) return () => false;
    const { IgnoreFiles } = await import("../../system/ignore-files.js");
    const rules = new IgnoreFiles([IGNORE_FILE]);
    return (path) => rules.ignores(resolve(path));
}
