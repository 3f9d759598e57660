import { dirname } from "node:path";
import { findUp } from "../../system/paths.js";

/** The nearest one, under either of its names. */
export function findClangFormatFile(folder: string): string | undefined {
    const [dotted, plain] = [findUp(".clang-format", folder), findUp("_clang-format", folder)];
    if (!dotted || !plain) return dotted ?? plain;
    return dirname(plain).length > dirname(dotted).length ? plain : dotted;
}
