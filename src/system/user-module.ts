import { statSync } from "node:fs";
import module from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../text/diagnostics.js";
import { packageRoot } from "../text/package-root.js";
import { fileError } from "./errors.js";

let isHookRegistered = false;

/** The exports of a user's rule, codemod or metafunction module. Throws an `InputError`. */
export async function importUserModule(path: string): Promise<Record<string, unknown>> {
    try {
        statSync(path);
    } catch (error) {
        throw fileError(path, error);
    }
    if (!seesPackage(resolve(path))) resolvePackageToOurselves();
    try {
        return await import(pathToFileURL(resolve(path)).href);
    } catch (error) {
        throw new InputError(
            path,
            `cannot load the module: ${error instanceof Error ? error.message : error}`,
        );
    }
}

function seesPackage(path: string): boolean {
    const folders = module.createRequire(path).resolve.paths("cpp2kit") ?? [];
    return folders.some((folder) => statSync(join(folder, "cpp2kit"), { throwIfNoEntry: false }));
}

/** A C++ project seldom has node_modules, yet its modules must be able to `import "cpp2kit"`. */
function resolvePackageToOurselves(): void {
    // `register` came with Node 20.6.
    if (isHookRegistered || !module.register) return;
    isHookRegistered = true;
    const parentURL = JSON.stringify(pathToFileURL(join(packageRoot(), "package.json")).href);
    const hook = `export const resolve = (specifier, context, next) =>
        next(specifier, /^cpp2kit($|\\/)/.test(specifier) ? { ...context, parentURL: ${parentURL} } : context);`;
    module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
