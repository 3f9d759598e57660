/** Reads a project's files and finds, without parsing them, which of them belong together. */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { isGenerated, outputsOf } from "../../generate/markers.js";
import { append } from "../../support/maps.js";
import { findFiles } from "../../system/find-files.js";
import { isInside } from "../../system/paths.js";
import { readSource } from "../../system/read.js";
import { InputError } from "../../text/diagnostics.js";
import { CPP2_EXTENSIONS, CPP_EXTENSIONS, extensionOf, fileKind } from "../../text/file-kinds.js";
import { isCpp2 } from "../layout/merge.js";
import type { Source } from "../model.js";
import type { Root } from "./root.js";

/** Never migrated, but they include headers and hold uses. */
const FRAGMENT_EXTENSIONS = [".inl", ".ipp", ".tpp", ".tcc", ".inc", ".cu", ".cuh", ".mm"];
const C_EXTENSIONS = [".c", ".m"];
const EXTENSIONS = [...CPP_EXTENSIONS, ...CPP2_EXTENSIONS, ...FRAGMENT_EXTENSIONS, ...C_EXTENSIONS];
const INCLUDE = /^[ \t]*#[ \t]*(?:include|import)[ \t]*(["<])([^">\n]+)/gm;

export const isC = (path: string): boolean => C_EXTENSIONS.includes(extensionOf(path));

export class ProjectFiles {
    readonly sources = new Map<string, Source>();
    readonly includes = new Map<Source, Source[]>();
    /** Folders that the flags do not name, but that some `#include` can only mean, each with its flag. */
    readonly guessedIncludeDirs = new Map<string, "-iquote" | "-idirafter">();
    /** By the name that C++ knows it under, which for a Cpp2 file is what it generates. */
    private readonly byCppPath = new Map<string, Source>();
    private readonly byName = new Map<string, string[]>();

    private constructor(
        private readonly root: string,
        private readonly includeDirs: string[],
    ) {}

    static async scan(root: Root, targets: Source[], includeDirs: string[]): Promise<ProjectFiles> {
        const project = new ProjectFiles(root.path, includeDirs);
        for (const target of targets) project.add(target);
        for (const path of await pathsIn(root, targets)) project.read(path);
        // A map visits what is added during the loop: headers that git ignores, say.
        for (const source of project.sources.values()) project.followIncludes(source);
        return project;
    }

    /** Every project file that one of `sources` includes, directly or not. */
    closureOf(sources: Iterable<Source>): Set<Source> {
        const reached = new Set(sources);
        for (const source of reached)
            for (const next of this.includes.get(source) ?? []) reached.add(next);
        return reached;
    }

    private add(source: Source): void {
        this.sources.set(source.path, source);
        const outputs = isCpp2(source.path) ? outputsOf(source.path, source.text) : undefined;
        for (const path of [source.path, outputs?.main, outputs?.implementation?.path]) {
            if (path === undefined || (path !== source.path && this.byCppPath.has(path))) continue;
            this.byCppPath.set(path, source);
            append(this.byName, basename(path), path);
        }
    }

    private read(path: string): Source | undefined {
        if (this.sources.has(path)) return this.sources.get(path);
        try {
            const source = { ...readSource(path), isTarget: false };
            if (isGenerated(source.text)) return undefined;
            this.add(source);
            return source;
        } catch (error) {
            // A neighbour that cannot be read is no part of the build either.
            if (error instanceof InputError) return undefined;
            throw error;
        }
    }

    private followIncludes(source: Source): void {
        const outputs = isCpp2(source.path) ? outputsOf(source.path, source.text) : undefined;
        const own = [
            dirname(source.path),
            ...(outputs?.implementation ? [dirname(outputs.implementation.path)] : []),
        ];
        const found = [...source.text.matchAll(INCLUDE)].flatMap(
            ([, quote, name]) => this.resolveInclude(name!, quote === '"' ? own : undefined) ?? [],
        );
        this.includes.set(source, found);
    }

    /** `own` is set for the form in quotes. */
    private resolveInclude(name: string, own: string[] | undefined): Source | undefined {
        for (const folder of [...(own ?? []), ...this.includeDirs]) {
            const path = resolve(folder, name);
            const known = this.byCppPath.get(path);
            if (known) return known;
            if (existsSync(path)) return isInside(this.root, path) ? this.read(path) : undefined;
        }
        const suffix = sep + join(name);
        const matches = (this.byName.get(basename(name)) ?? []).filter((path) =>
            path.endsWith(suffix),
        );
        const folder = matches.length === 1 ? matches[0]!.slice(0, -suffix.length) : undefined;
        // <string.h> is the system's even if the project has a file of that name somewhere.
        const isPlausible =
            own !== undefined || name.includes("/") || basename(folder ?? "") === "include";
        if (folder === undefined || !isPlausible) return undefined;
        // Neither flag lets a file of the project hide a system header.
        if (own === undefined) this.guessedIncludeDirs.set(folder, "-idirafter");
        else if (!this.guessedIncludeDirs.has(folder))
            this.guessedIncludeDirs.set(folder, "-iquote");
        return this.byCppPath.get(matches[0]!);
    }
}

async function pathsIn(root: Root, targets: Source[]): Promise<string[]> {
    const hasHeader = targets.some((target) => fileKind(target.path)?.endsWith("header"));
    if (!root.isGuessed || hasHeader)
        return (await findFiles([root.path], { extensions: EXTENSIONS })).files;
    // A source file in a home or temporary folder has nothing to do with all that lies below.
    const folders = new Set(targets.map((target) => dirname(target.path)));
    return [...folders].flatMap((folder) =>
        readdirSync(folder, { withFileTypes: true })
            .filter((entry) => entry.isFile() && EXTENSIONS.includes(extensionOf(entry.name)))
            .map((entry) => join(folder, entry.name)),
    );
}
