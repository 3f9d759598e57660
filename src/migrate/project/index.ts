/** From the paths that the user named to groups of sources that are ready to index. */
import { existsSync, lstatSync } from "node:fs";
import { resolve } from "node:path";
import { lexemes } from "../../generate/lexemes.js";
import { isGenerated } from "../../generate/markers.js";
import { findFiles } from "../../system/find-files.js";
import { isInside } from "../../system/paths.js";
import { readSource } from "../../system/read.js";
import { InputError } from "../../text/diagnostics.js";
import { assertNoLoneCarriageReturn } from "../../text/encoding.js";
import { CPP2_EXTENSIONS, CPP_EXTENSIONS, fileKind } from "../../text/file-kinds.js";
import { cpp2PathFor, isCpp2 } from "../layout/merge.js";
import type { Source } from "../model.js";
import { REASONS } from "../reasons.js";
import type { MigrateOptions } from "../types.js";
import { FlagTable } from "./flags.js";
import { groupsOf } from "./groups.js";
import { findRoot } from "./root.js";
import { isC, ProjectFiles } from "./scan.js";

export interface Project {
    root: string;
    flags: FlagTable;
    files: ProjectFiles;
    /** Those of the flags, and then the guessed ones. */
    includeDirs: string[];
    groups: Source[][];
    errors: InputError[];
}

export async function loadProject(options: MigrateOptions): Promise<Project> {
    const { targets, errors } = await readTargets(options);
    const paths = targets.map((target) => target.path);
    const found = options.root === undefined && paths.length > 0 ? findRoot(paths) : undefined;
    const root = found ?? { path: resolve(options.root ?? "."), isGuessed: false };
    const outside = paths.find((path) => !isInside(root.path, path));
    if (outside)
        throw new InputError(outside, `this file lies outside the project root, ${root.path}`);

    const flags = new FlagTable(root.path, options.compileCommands, options.compilerFlags ?? []);
    const files = await ProjectFiles.scan(
        targets.length > 0 ? root : { ...root, isGuessed: true },
        targets,
        flags.includeDirs(),
    );
    barFiles(files, targets);
    return {
        root: root.path,
        flags,
        files,
        includeDirs: [...flags.includeDirs(), ...files.guessedIncludeDirs.keys()],
        groups: groupsOf(files),
        errors,
    };
}

async function readTargets({
    paths,
}: MigrateOptions): Promise<{ targets: Source[]; errors: InputError[] }> {
    const { files, errors } = await findFiles(paths, {
        extensions: [...CPP_EXTENSIONS, ...CPP2_EXTENSIONS],
    });
    const named = new Set(paths.map((path) => resolve(path)));
    const targets: Source[] = [];
    for (const path of files) {
        try {
            const source = readTarget(path, named.has(path));
            if (source) targets.push(source);
        } catch (error) {
            if (!(error instanceof InputError)) throw error;
            errors.push(error);
        }
    }
    return { targets, errors };
}

function readTarget(path: string, isNamed: boolean): Source | undefined {
    if (lstatSync(path).isSymbolicLink()) {
        throw new InputError(
            path,
            "this is a symbolic link, which is never replaced; name the file that it points to",
        );
    }
    const source = readSource(path);
    if (!fileKind(path)) {
        throw new InputError(
            path,
            `this is not a C++ file: expected ${[...CPP_EXTENSIONS, ...CPP2_EXTENSIONS].join(", ")}`,
        );
    }
    assertNoLoneCarriageReturn(source);
    if (isGenerated(source.text)) {
        if (!isNamed) return undefined;
        throw new InputError(
            path,
            "this file is generated from Cpp2; name the .cpp2 or .h2 file instead",
        );
    }
    if (!isCpp2(path) && existsSync(cpp2PathFor(path))) {
        throw new InputError(
            path,
            `${cpp2PathFor(path).replace(/.*[/\\]/, "")} already exists and is not overwritten`,
        );
    }
    return { ...source, isTarget: true };
}

function barFiles(files: ProjectFiles, targets: Source[]): void {
    const all = [...files.sources.values()];
    for (const header of files.closureOf(all.filter((source) => isC(source.path)))) {
        header.barred = REASONS.sharedWithC;
    }
    for (const source of all) {
        const included = files.includes.get(source) ?? [];
        if (!included.some((it) => it.isTarget)) continue;
        const nested = nestedIncludes(source.text);
        const fragments = included.filter((it) => nested.some((name) => it.path.endsWith(name)));
        for (const fragment of files.closureOf(fragments)) fragment.barred = REASONS.fragment;
    }
    const taken = new Set<string>();
    for (const target of targets) {
        if (taken.has(cpp2PathFor(target.path))) target.barred = REASONS.nameTaken;
        taken.add(cpp2PathFor(target.path));
        if (isWrittenForC(target)) target.barred = REASONS.sharedWithC;
    }
}

/** `#ifdef __cplusplus` says that C may include it too, here or in another project. */
function isWrittenForC({ path, text }: Source): boolean {
    const asksForCpp =
        /^[ \t]*#[ \t]*if(?:def|[ \t]+defined)[ \t(]*__cplusplus[ \t)]*\r?\n\s*extern\s*"C"/m;
    return (
        fileKind(path) === "cpp-header" &&
        asksForCpp.test(text) &&
        !/^(?:namespace|class|template)\b/m.test(text)
    );
}

/** The names of the files that are included inside braces. */
function nestedIncludes(text: string): string[] {
    const firstBrace = text.indexOf("{");
    if (firstBrace === -1 || !/#\s*include/.test(text.slice(firstBrace))) return [];
    const names: string[] = [];
    let depth = 0;
    for (const { kind, text: word, end } of lexemes(text)) {
        if (kind === "code") depth += word === "{" ? 1 : word === "}" ? -1 : 0;
        if (kind !== "directive" || word !== "include" || depth <= 0) continue;
        names.push(
            /^\s*["<](?:[^">\n]*\/)?([^">\n]*)/.exec(text.slice(end, end + 512))?.[1] ?? "\0",
        );
    }
    return names;
}
