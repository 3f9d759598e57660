/** The compiler flags of each file, from compile_commands.json and the command line. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { splitWords } from "../../system/command-line.js";
import { readSource } from "../../system/read.js";
import { InputError } from "../../text/diagnostics.js";

const DATABASE = "compile_commands.json";
const PATH_FLAGS = ["-isystem", "-iquote", "-idirafter", "-include", "-imacros", "-I", "-L"];
const LAUNCHERS = /^(?:ccache|sccache|distcc|icecc)(?:\.exe)?$/;
/** They say what to produce or how to complain, which verification decides for itself. */
const DROPPED =
    /^-(?:[cSEw]$|M|W(?![lp],)|O|g(?!cc)|pedantic|o.|flto|f(?:no-)?(?:color-)?diagnostics|fsyntax-only)/;
const DROPPED_WITH_VALUE = ["-o", "-MF", "-MT", "-MQ", "-x"];
const KEPT_WITH_VALUE = [
    "-D",
    "-U",
    "-isysroot",
    "-arch",
    "-target",
    "--sysroot",
    "-Xclang",
    "-framework",
    "--param",
];

export interface Flags {
    /** Without paths, the language standard and libraries. */
    plain: string[];
    /** Such as `["-I", "/absolute/folder"]`. */
    paths: [string, string][];
    /** As the project asks for it, such as `gnu++11`. */
    standard?: string;
    libraries: string[];
}

export class FlagTable {
    private readonly byFile = new Map<string, Flags>();
    private readonly common: Flags;
    /** The database in use. */
    readonly path?: string;

    constructor(root: string, database: string | undefined, extra: readonly string[]) {
        this.common = parseFlags(extra, process.cwd());
        this.path = database === undefined ? findDatabase(root) : namedDatabase(database);
        for (const { file, flags } of this.path ? readDatabase(this.path) : []) {
            if (!this.byFile.has(file)) this.byFile.set(file, combine(flags, this.common));
        }
    }

    /** A file that the database lacks gets the flags of one in its folder, or the nearest one. */
    of(file: string): Flags {
        const own = this.byFile.get(file);
        if (own || this.byFile.size === 0) return own ?? this.common;
        for (let folder = dirname(file); ; folder = dirname(folder)) {
            for (const [other, flags] of this.byFile) if (other.startsWith(folder)) return flags;
            if (dirname(folder) === folder) return this.common;
        }
    }

    /** Every folder that some file searches for headers. */
    includeDirs(): string[] {
        const paths = [this.common, ...this.byFile.values()].flatMap((flags) => flags.paths);
        return [
            ...new Set(
                paths
                    .filter(([flag]) => /^-(?:I|isystem|iquote|idirafter)$/.test(flag))
                    .map(([, path]) => path),
            ),
        ];
    }

    /** What follows `-D` for any file. */
    defines(): string[] {
        const defines = [this.common, ...this.byFile.values()].flatMap(({ plain }) =>
            plain.flatMap((flag, at) =>
                flag === "-D" ? plain[at + 1]! : flag.startsWith("-D") ? flag.slice(2) : [],
            ),
        );
        return [...new Set(defines)];
    }

    /** A standard before C++20 that some file asks for. */
    oldStandard(): string | undefined {
        return [this.common, ...this.byFile.values()]
            .map((flags) => flags.standard)
            .find((it) => it && isOld(it));
    }
}

export function isOld(standard: string): boolean {
    return /\+\+(?:98|0.|1.)$/.test(standard);
}

/** The project's own standard if it is new enough. */
export function standardFlag({ standard = "c++20" }: Flags): string {
    return `-std=${isOld(standard) ? standard.replace(/..$/, "20") : standard}`;
}

export function parseFlags(words: readonly string[], folder: string): Flags {
    const flags: Flags = { plain: [], paths: [], libraries: [] };
    for (let at = 0; at < words.length; at++) {
        const word = words[at]!;
        const pathFlag = PATH_FLAGS.find((flag) => word.startsWith(flag));
        if (word === "-include-pch" || DROPPED_WITH_VALUE.includes(word)) at++;
        else if (KEPT_WITH_VALUE.includes(word)) flags.plain.push(word, words[++at] ?? "");
        else if (pathFlag)
            flags.paths.push([
                pathFlag,
                resolve(folder, word.slice(pathFlag.length) || (words[++at] ?? "")),
            ]);
        else if (/^--?std=/.test(word)) flags.standard = word.slice(word.indexOf("=") + 1);
        else if (/^-l|^-Wl,/.test(word)) flags.libraries.push(word);
        else if (/\.(?:a|so|dylib|lib)$/.test(word)) flags.libraries.push(resolve(folder, word));
        else if (word.startsWith("-") && word !== "--" && !DROPPED.test(word))
            flags.plain.push(word);
    }
    return flags;
}

function combine(first: Flags, second: Flags): Flags {
    return {
        plain: [...first.plain, ...second.plain],
        paths: [...first.paths, ...second.paths],
        standard: second.standard ?? first.standard,
        libraries: [...first.libraries, ...second.libraries],
    };
}

function findDatabase(root: string): string | undefined {
    const below = (folder: string): string[] =>
        existsSync(folder) && statSync(folder).isDirectory()
            ? readdirSync(folder)
                  .sort()
                  .map((name) => join(folder, name))
            : [];
    const builds = below(root).filter((path) =>
        /^(?:_?build|out$|cmake-build)/i.test(basename(path)),
    );
    const nested = [...builds, join(root, "out", "build")].flatMap(below);
    return [root, ...builds, ...nested].map((folder) => join(folder, DATABASE)).find(existsSync);
}

function namedDatabase(path: string): string {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    return resolve(isFolder ? join(path, DATABASE) : path);
}

interface Entry {
    directory?: unknown;
    file?: unknown;
    command?: unknown;
    arguments?: unknown;
}

function readDatabase(path: string): { file: string; flags: Flags }[] {
    const { text } = readSource(path);
    let entries: unknown;
    try {
        entries = JSON.parse(text);
    } catch (error) {
        throw new InputError(path, `this is not valid JSON: ${(error as Error).message}`);
    }
    if (!Array.isArray(entries)) throw new InputError(path, "expected a list of compile commands");
    return entries.map((entry: Entry | null, index) => {
        const words =
            typeof entry?.command === "string" ? splitWords(entry.command) : entry?.arguments;
        if (typeof entry?.file !== "string" || !Array.isArray(words)) {
            throw new InputError(
                path,
                `entry ${index + 1} needs a "file", and a "command" or "arguments"`,
            );
        }
        const folder = resolve(dirname(path), String(entry.directory ?? "."));
        const first = LAUNCHERS.test(basename(String(words[0]))) ? 2 : 1;
        return {
            file: resolve(folder, entry.file),
            flags: parseFlags(words.slice(first).map(String), folder),
        };
    });
}

export function isLauncher(command: string): boolean {
    return LAUNCHERS.test(basename(command));
}
