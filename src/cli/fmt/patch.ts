import { relative } from "node:path";
import { displayPatch, gitPatch } from "../../report/patch.js";
import { toPosix } from "../../system/paths.js";
import { isTerminal, useColor, writeOut } from "../support/terminal.js";
import type { Rewrite } from "./sources.js";

/** A terminal gets readable text; a pipe gets the exact bytes that `git apply` needs. */
export function printPatch(rewrite: Rewrite): void {
    const path = toPosix(relative(".", rewrite.path));
    const entry = {
        before: { path, bytes: rewrite.before },
        after: { path, bytes: rewrite.after },
    };
    const color = useColor("stdout");
    writeOut(color || isTerminal("stdout") ? displayPatch([entry], color) : gitPatch([entry]));
}
