/** Runs a codemod over files and folders. Nothing is written: the result holds the changes. */
import { loadProject } from "../migrate/project/index.js";
import type { MigrateOptions, MigrationResult } from "../migrate/types.js";
import { encode } from "../text/encoding.js";
import { CPP2_EXTENSIONS } from "../text/file-kinds.js";
import type { Codemod, Importer } from "./api.js";
import { loadCodemod } from "./load.js";
import { Rewrite } from "./rewrite.js";
import { findTargets, orReport } from "./targets.js";
import { verify } from "./verify.js";

export interface CodemodOptions extends MigrateOptions {
    /** The cppfront version that the code was written for, such as `0.7`. */
    from?: string;
}

/** `codemod` may be the id of one of ours, or the path of a module. */
export async function runCodemod(
    codemod: Codemod | Importer | string,
    options: CodemodOptions,
): Promise<MigrationResult> {
    const loaded = typeof codemod === "string" ? await loadCodemod(codemod) : codemod;
    if ("translate" in loaded) return (await import("./import.js")).runImporter(loaded, options);

    const { paths, errors } = await findTargets(options.paths, CPP2_EXTENSIONS);
    const project = await loadProject({ ...options, paths });
    errors.push(...project.errors.map(({ file, reason }) => ({ file, message: reason })));
    const rewrites: Rewrite[] = [];
    for (const group of project.groups) {
        for (const source of group.filter(({ isTarget }) => isTarget)) {
            options.signal?.throwIfAborted();
            const neighbours = group.filter((other) => other !== source).map(({ text }) => text);
            const settings = { path: source.path, from: options.from, neighbours };
            await orReport(errors, () => rewrites.push(new Rewrite(source, loaded, settings)));
        }
    }
    rewrites.sort((a, b) => (a.source.path < b.source.path ? -1 : 1));
    const verification = await verify(rewrites, project, options);
    return {
        root: project.root,
        files: rewrites.map(({ source, notes }) => ({
            path: source.path,
            units: [],
            tokensBefore: 0,
            tokensLeft: 0,
            notes,
        })),
        changes: rewrites
            .filter((rewrite) => rewrite.isChanged)
            .map(({ source: { path, bytes, encoding }, text }) => ({
                before: { path, bytes },
                after: { path, bytes: encode(text, encoding) },
            })),
        errors,
        ...verification,
    };
}
