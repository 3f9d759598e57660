import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of our package.json, whether this code runs from `src` or from a bundle. */
export function packageRoot(): string {
    let folder = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) {
        folder = dirname(folder);
    }
    return folder;
}

/** The folder that C++ compilers need on their include path to build lowered Cpp2. */
export function runtimeIncludeDir(): string {
    return join(packageRoot(), "include");
}
