import { fstatSync } from "node:fs";
import { parseArgs } from "node:util";
import { FORMAT_LIMITS } from "../../config/schema.js";
import type { LineRange, Style } from "../../format/index.js";
import { didYouMean } from "../../text/suggest.js";
import { UsageError } from "../support/main.js";

export interface Flags {
    paths: string[];
    write: boolean;
    check: boolean;
    diff: boolean;
    /** Set when standard input is read. */
    stdinName?: string;
    lines?: LineRange[];
    staged: boolean;
    since?: string;
    useIgnoreFiles: boolean;
    style: Partial<Style>;
    jobs?: number;
    quiet: boolean;
    help: boolean;
    version: boolean;
}

export const UNNAMED_INPUT = "<stdin>";

const OPTIONS = {
    write: { type: "boolean", short: "w" },
    check: { type: "boolean", short: "c" },
    diff: { type: "boolean", short: "d" },
    "stdin-filepath": { type: "string" },
    lines: { type: "string" },
    staged: { type: "boolean" },
    since: { type: "string" },
    "no-ignore": { type: "boolean" },
    "line-width": { type: "string" },
    "indent-width": { type: "string" },
    "use-tabs": { type: "boolean" },
    "no-use-tabs": { type: "boolean" },
    jobs: { type: "string", short: "j" },
    quiet: { type: "boolean", short: "q" },
    version: { type: "boolean", short: "V" },
    help: { type: "boolean", short: "h" },
} as const;

type Name = keyof typeof OPTIONS;

/** What users of clang-format and Prettier type out of habit. */
const HABITS: Record<string, string> = {
    "-i": "--write",
    "--dry-run": "--check",
    "--assume-filename": "--stdin-filepath",
    "--print-width": "--line-width",
    "--width": "--line-width",
    "--tab-width": "--indent-width",
    "--cached": "--staged",
};

export function parseFlags(args: string[]): Flags {
    const { given, paths } = readArguments(args);
    const has = (name: Name): boolean => given.has(name);
    const last = (name: Name): string | undefined => given.get(name)?.at(-1);
    const count = (name: Name, { min, max }: { min: number; max: number }): number | undefined => {
        const text = last(name);
        if (text === undefined) return undefined;
        if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
        throw new UsageError(`--${name} takes a whole number from ${min} to ${max}, not '${text}'`);
    };
    const flags: Flags = {
        paths: paths.filter((path) => path !== "-"),
        write: has("write"),
        check: has("check"),
        diff: has("diff"),
        stdinName: last("stdin-filepath") ?? (paths.includes("-") ? UNNAMED_INPUT : undefined),
        lines: given.get("lines")?.map(lineRange),
        staged: has("staged"),
        since: last("since"),
        useIgnoreFiles: !has("no-ignore"),
        style: {
            lineWidth: count("line-width", FORMAT_LIMITS.lineWidth),
            indentWidth: count("indent-width", FORMAT_LIMITS.indentWidth),
            useTabs: has("no-use-tabs") ? false : has("use-tabs") || undefined,
        },
        jobs: count("jobs", { min: 1, max: 1024 }),
        quiet: has("quiet"),
        help: has("help"),
        version: has("version"),
    };
    return flags.help || flags.version ? flags : checked(flags);
}

function readArguments(args: string[]): { given: Map<Name, string[]>; paths: string[] } {
    const { tokens, positionals } = parseArgs({
        args,
        options: OPTIONS,
        strict: false,
        tokens: true,
    });
    const given = new Map<Name, string[]>();
    for (const token of tokens) {
        if (token.kind !== "option") continue;
        const { rawName, value } = token;
        if (!Object.hasOwn(OPTIONS, token.name)) throw unknownOption(rawName, args[token.index]!);
        const name = token.name as Name;
        if (OPTIONS[name].type === "boolean") {
            if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
        } else if (!value || (!token.inlineValue && value.startsWith("-"))) {
            throw new UsageError(`${rawName} needs a value`);
        }
        given.set(name, [...(given.get(name) ?? []), value ?? ""]);
    }
    return { given, paths: positionals };
}

function unknownOption(rawName: string, argument: string): UsageError {
    // `-write` is read as `-w -r ...`.
    const typed = argument.replace(/=.*/, "");
    const names = Object.keys(OPTIONS).map((name) => `--${name}`);
    const habit = HABITS[typed] ?? HABITS[rawName];
    const hint = habit ? ` (did you mean '${habit}'?)` : didYouMean(typed, names);
    return new UsageError(`unknown option '${typed}'${hint}`);
}

function lineRange(text: string): LineRange {
    const [, from, to = from] = /^(\d+)(?::(\d+))?$/.exec(text) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (first >= 1 && first <= last) return [first, last];
    throw new UsageError(`--lines takes FIRST:LAST, counting from 1, as in 10:25; not '${text}'`);
}

function checked(flags: Flags): Flags {
    const { write, check, diff, staged, since, paths, lines, stdinName } = flags;
    const usesGit = staged || since !== undefined;
    const readsInput = stdinName !== undefined;
    const mistakes: [boolean, string][] = [
        [write && (check || diff), "--write cannot be used with --check or --diff"],
        [readsInput && write, "--write cannot be used with standard input"],
        [readsInput && usesGit, "--staged and --since cannot be used with standard input"],
        [readsInput && paths.length > 0, "files cannot be named along with standard input"],
        [lines !== undefined && usesGit, "--lines cannot be used with --staged or --since"],
    ];
    const mistake = mistakes.find(([isMade]) => isMade);
    if (mistake) throw new UsageError(mistake[1]);
    if (readsInput || usesGit || paths.length > 0) return flags;
    // With no files named, a check of empty input would pass and so hide a broken script.
    if (write || check || diff || fstatSync(0).isCharacterDevice()) {
        throw new UsageError("name the files or folders to format ('.' is the current folder)");
    }
    return { ...flags, stdinName: UNNAMED_INPUT };
}
