/** Loads the user's metafunctions from JavaScript modules. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { fileError } from "../../system/errors.js";
import { InputError } from "../../text/diagnostics.js";
import type { Metafunction, MetafunctionSet } from "./api.js";
import { isStandard } from "./registry.js";

/**
 * Each exported function is a metafunction of that name. The default export may be a named
 * function, or an object of functions, which allows names that JavaScript reserves.
 */
export async function loadMetafunctions(paths: readonly string[]): Promise<MetafunctionSet> {
    const loaded = new Map<string, Metafunction>();
    const owners = new Map<string, string>();
    for (const path of paths) {
        const functions = exportedFunctions(await evaluate(path));
        if (functions.length === 0) throw new InputError(path, "exports no named function");
        for (const [name, metafunction] of functions) {
            if (isStandard(name)) {
                throw new InputError(
                    path,
                    `'${name}' is a standard metafunction; use another name`,
                );
            }
            if (loaded.has(name) && loaded.get(name) !== metafunction) {
                throw new InputError(path, `'${name}' is also defined by ${owners.get(name)}`);
            }
            loaded.set(name, metafunction);
            owners.set(name, path);
        }
    }
    return loaded;
}

async function evaluate(path: string): Promise<Record<string, unknown>> {
    let modified: number;
    try {
        modified = statSync(path).mtimeMs;
    } catch (error) {
        throw fileError(path, error);
    }
    try {
        // The query makes a long-running process see an edited file.
        return await import(`${pathToFileURL(resolve(path)).href}?${modified}`);
    } catch (error) {
        throw new InputError(path, `cannot be loaded as a JavaScript module: ${String(error)}`);
    }
}

function exportedFunctions(module: Record<string, unknown>): [string, Metafunction][] {
    const main = module.default;
    const byDefault = typeof main === "function" ? { [main.name]: main } : (main ?? {});
    return [...Object.entries(byDefault), ...Object.entries(module)].filter(
        (entry): entry is [string, Metafunction] =>
            typeof entry[1] === "function" && /^(?!default$)\w+$/.test(entry[0]),
    );
}
