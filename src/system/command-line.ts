import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/**
 * Splits a command line such as `ccache "/opt/my tools/g++" -O1` into words. Quotes group and
 * nothing is expanded. A backslash escapes the next character, except on Windows, where it
 * separates folders and escapes only a quote.
 */
export function splitWords(line: string, windows = process.platform === "win32"): string[] {
    const words: string[] = [];
    let word: string | undefined;
    let quote = "";
    for (let at = 0; at < line.length; at++) {
        const char = line[at]!;
        const next = line[at + 1] ?? "";
        const escapable = windows ? /"/ : quote === '"' ? /["\\$`]/ : /./s;
        if (char === "\\" && quote !== "'" && escapable.test(next)) {
            word = (word ?? "") + line[++at];
        } else if (char === quote) {
            quote = "";
        } else if (!quote && (char === '"' || (char === "'" && !windows))) {
            quote = char;
            word ??= "";
        } else if (!quote && /\s/.test(char)) {
            if (word !== undefined) words.push(word);
            word = undefined;
        } else {
            word = (word ?? "") + char;
        }
    }
    return word === undefined ? words : [...words, word];
}

/** The absolute path of a program, looked up on PATH unless the name has a folder in it. */
export function findProgram(
    name: string,
    env: NodeJS.ProcessEnv = process.env,
): string | undefined {
    const folders = /[/\\]/.test(name) ? ["."] : (env.PATH ?? "").split(delimiter).filter(Boolean);
    const suffixes = process.platform === "win32" ? [".exe", ".com", ""] : [""];
    return folders
        .flatMap((folder) => suffixes.map((suffix) => resolve(folder, name + suffix)))
        .find(isExecutable);
}

function isExecutable(path: string): boolean {
    try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
    } catch {
        return false;
    }
}
