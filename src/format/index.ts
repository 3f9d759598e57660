import { formatSections, parseOrThrow } from "./cpp2-file.js";
import type { Style } from "./style.js";
import { resolveStyle } from "./style.js";

export { FormatError } from "./errors.js";
export type { Style } from "./style.js";

/** Formats the Cpp2 sections and leaves C++ as it is. Throws a `FormatError` on a syntax error. */
export function formatCpp2(text: string, style?: Partial<Style>): string {
    const fileName = "<input>";
    return formatSections(parseOrThrow(text, fileName), { fileName, style: resolveStyle(style) });
}
