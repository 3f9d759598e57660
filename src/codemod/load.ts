import { basename, extname } from "node:path";
import { CODEMODS } from "../../codemods/index.js";
import { CHILD_FIELDS } from "../syntax/walk.js";
import { importUserModule } from "../system/user-module.js";
import { InputError } from "../text/diagnostics.js";
import { didYouMean } from "../text/suggest.js";
import type { Codemod, Importer } from "./api.js";

/** One of ours by its id, or the default export of a module by its path. */
export async function loadCodemod(name: string): Promise<Codemod | Importer> {
    const builtIn = CODEMODS.find(({ id }) => id === name);
    if (builtIn) return builtIn;
    if (/[/\\]|\.[cm]?[jt]s$/.test(name))
        return checked(name, (await importUserModule(name)).default);
    const ids = CODEMODS.map(({ id }) => id);
    throw new InputError(
        name,
        `there is no such codemod${didYouMean(name, ids)}; name one of ${ids.join(", ")}, or a module such as ./mine.mjs`,
    );
}

function checked(path: string, exported: unknown): Codemod {
    const given = (exported ?? {}) as Partial<Codemod>;
    if (typeof given.visit !== "object" || given.visit === null) {
        throw new InputError(
            path,
            "the module must `export default defineCodemod({ id, summary, visit })`",
        );
    }
    const kinds = Object.keys(CHILD_FIELDS);
    for (const [kind, visitor] of Object.entries(given.visit)) {
        if (!kinds.includes(kind)) {
            throw new InputError(path, `'${kind}' is no kind of node${didYouMean(kind, kinds)}`);
        }
        if (typeof visitor !== "function")
            throw new InputError(path, `visit.${kind} must be a function`);
    }
    return { id: basename(path, extname(path)), summary: "", ...given, visit: given.visit };
}
