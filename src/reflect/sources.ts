/** Finds the files to describe and those that they need. Cpp2 is read as the C++ that it becomes. */
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { CompileOptions } from "../compile/index.js";
import type { Source } from "../cpp/source.js";
import { lowerFile } from "../generate/lower.js";
import { findFiles } from "../system/find-files.js";
import { readSource } from "../system/read.js";
import { InputError } from "../text/diagnostics.js";
import { assertNoLoneCarriageReturn } from "../text/encoding.js";
import {
    CPP2_EXTENSIONS,
    CPP_EXTENSIONS,
    CPP_SOURCE_EXTENSIONS,
    extensionOf,
    fileKind,
} from "../text/file-kinds.js";
import { LineMap } from "../text/line-map.js";

export interface SourceOptions {
    /** Where `#include` also looks. */
    includeDirs?: string[];
    /** The user's own, from `loadMetafunctions`. */
    metafunctions?: CompileOptions["metafunctions"];
}

export interface ReflectedSource extends Source {
    /** Its types are described; other files only give meaning to names. */
    isDescribed: boolean;
    isCpp2: boolean;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)/gm;

function withExtension(path: string, extension: string): string {
    return path.slice(0, path.length - extensionOf(path).length) + extension;
}

function isFile(path: string): boolean {
    return existsSync(path) && statSync(path).isFile();
}

export async function asCpp(
    source: Source,
    isDescribed: boolean,
    options: SourceOptions,
): Promise<ReflectedSource[]> {
    const { path, text } = source;
    if (isDescribed) assertNoLoneCarriageReturn(source);
    if (!fileKind(path)?.startsWith("cpp2")) return [{ path, text, isDescribed, isCpp2: false }];
    const { files, diagnostics } = await lowerFile(path, text, {
        metafunctions: options.metafunctions,
    });
    const error = diagnostics.find((diagnostic) => diagnostic.severity === "error");
    if (error)
        throw new InputError(
            path,
            `line ${new LineMap(text).lineAt(error.start)}: ${error.message}`,
        );
    // What follows `#pragma cpp2 implementation` was never part of the header.
    return files.map((file, index) => ({
        path: file.path,
        text: file.text.replace(/^#line .*/gm, ""),
        isDescribed: isDescribed && index === 0,
        isCpp2: true,
    }));
}

/** The headers that a file includes, and the source file that defines a header's methods. */
function neededBy({ path, text }: Source, includeDirs: string[]): string[] {
    const headers = [...text.matchAll(INCLUDE)].flatMap(([, opening, name]) => {
        const folders = opening === '"' ? [dirname(path), ...includeDirs] : includeDirs;
        const places = folders.map((folder) => resolve(folder, name!));
        return places.flatMap((place) => [withExtension(place, ".h2"), place]).find(isFile) ?? [];
    });
    const extensions = fileKind(path) === "cpp-header" ? [".cpp2", ...CPP_SOURCE_EXTENSIONS] : [];
    const definitions = extensions.map((extension) => withExtension(path, extension)).find(isFile);
    return definitions ? [...headers, definitions] : headers;
}

export async function readSources(
    paths: string[],
    options: SourceOptions,
): Promise<ReflectedSource[]> {
    const { files, errors } = await findFiles(paths, {
        extensions: [...CPP_EXTENSIONS, ...CPP2_EXTENSIONS],
    });
    if (errors[0]) throw errors[0];
    if (files.length === 0)
        throw new InputError(paths.join(", "), "there is no C++ or Cpp2 file here");
    const named = new Set(files);
    const all = new Set(files);
    const byPath = new Map<string, ReflectedSource>();
    for (const path of all) {
        for (const source of await asCpp(readSource(path), named.has(path), options)) {
            // After `cpp2 generate`, the generated file lies beside the Cpp2 that it came from.
            const earlier = byPath.get(source.path);
            const kept = earlier?.isCpp2 ? earlier : source;
            kept.isDescribed ||= source.isDescribed || (earlier?.isDescribed ?? false);
            byPath.set(source.path, kept);
            for (const needed of neededBy(source, options.includeDirs ?? [])) all.add(needed);
        }
    }
    return [...byPath.values()];
}
