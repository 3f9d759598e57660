import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CONFIG_FILE } from "../../config/schema.js";
import { findUp, isInside } from "../../system/paths.js";

const BUILD_FILES = [
    "CMakeLists.txt",
    "compile_commands.json",
    "meson.build",
    "Makefile",
    "WORKSPACE",
    "MODULE.bazel",
];

export interface Root {
    path: string;
    /** Nothing marks it as a project: it is only the folder that the files lie in. */
    isGuessed: boolean;
}

/** The nearest folder with a cpp2.json or a repository; else the top of a run of build files. */
export function findRoot(files: readonly string[]): Root {
    let common = dirname(files[0]!);
    for (const file of files) {
        while (!isInside(common, file) && dirname(common) !== common) common = dirname(common);
    }
    const marker = findUp(CONFIG_FILE, common) ?? findUp(".git", common);
    if (marker) return { path: dirname(marker), isGuessed: false };

    const isBuilt = (folder: string): boolean =>
        BUILD_FILES.some((name) => existsSync(join(folder, name)));
    // src/ and include/ often have no build file of their own.
    let top = [common, dirname(common), dirname(dirname(common))].find(isBuilt);
    while (top && dirname(top) !== top && isBuilt(dirname(top))) top = dirname(top);
    if (top) return { path: top, isGuessed: false };
    const cwd = process.cwd();
    const isBelowCwd = common !== cwd && isInside(cwd, common) && hasIncludeFolder(cwd);
    return { path: isBelowCwd ? cwd : common, isGuessed: !isBelowCwd };
}

function hasIncludeFolder(folder: string): boolean {
    return ["include", "src"].some((name) =>
        statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory(),
    );
}
