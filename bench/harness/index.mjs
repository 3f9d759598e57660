// What benchmark files import.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export { measure } from "./measure.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The command line of one of our built commands. */
export function bin(name, ...args) {
    const manifest = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
    return [process.execPath, root + manifest.bin[name], ...args];
}
