/** `.clang-format-ignore`, whose rules are not those of `.gitignore`. */
import { dirname, resolve } from "node:path";
import { toPosix } from "../../system/paths.js";
import { readSource } from "../../system/read.js";

/** Each line is a shell pattern for a whole path, and one with `!` takes all that it does not match. */
export function readClangFormatIgnore(path: string): (file: string) => boolean {
    const folder = literally(toPosix(dirname(path)).replace(/\/$/, ""));
    const rules = readSource(path)
        .text.split("\n")
        .map((line) => line.trim())
        .filter((line) => line !== "" && !line.startsWith("#"))
        .map((line) => {
            const pattern = line.replace(/^!\s*/, "");
            const prefix = pattern.startsWith("/") ? "" : `${folder}/`;
            return { isNegated: pattern !== line, test: matcher(prefix, pattern) };
        });
    return (file) =>
        rules.some(({ isNegated, test }) => test(toPosix(resolve(file))) !== isNegated);
}

function literally(text: string): string {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

const WILDCARDS: Record<string, string> = {
    "**/": "(?:.*/)?",
    "**": ".*",
    "*": "[^/]*",
    "?": "[^/]",
};

function matcher(prefix: string, pattern: string): (path: string) => boolean {
    const source = pattern.replace(/\*\*\/?|\[!?[^\]]+\]|\\?./g, (part) => {
        if (part.length > 2 && part.startsWith("[")) return part.replace(/^\[!/, "[^");
        return WILDCARDS[part] ?? literally(part.at(-1)!);
    });
    try {
        const expression = new RegExp(`^${prefix}${source}$`);
        return (path) => expression.test(path);
    } catch {
        // A range that runs backwards matches nothing.
        return () => false;
    }
}
