import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Forward slashes on every system, as patches, reports and ignore files want. */
export function toPosix(path: string): string {
    return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
    const way = relative(folder, path);
    return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** How messages name a file: from the current folder if it lies below it, otherwise in full. */
export function displayPath(path: string, cwd = process.cwd()): string {
    const absolute = resolve(cwd, path);
    return isInside(cwd, absolute) ? relative(cwd, absolute) || "." : absolute;
}

/** The path of the nearest entry called `name`, in `folder` or above it. */
export function findUp(name: string, folder: string): string | undefined {
    for (let current = resolve(folder); ; current = dirname(current)) {
        if (existsSync(join(current, name))) return join(current, name);
        if (dirname(current) === current) return undefined;
    }
}
