import { existsSync, statSync } from "node:fs";
import { InvalidArgumentError, type Command } from "commander";
import { RULE_GROUPS, type Rule } from "../../../rules/api.js";
import type { Config } from "../../config/index.js";
import type { LineRange, MigrateOptions } from "../../migrate/types.js";
import { displayPath } from "../../system/paths.js";
import { tuneForRules } from "../../system/tuning.js";
import { InputError } from "../../text/diagnostics.js";
import { didYouMean } from "../../text/suggest.js";
import { addExamples, commaSeparated, repeated } from "../support/command.js";
import { addDeliveryOptions, deliver, type DeliveryFlags } from "../support/deliver.js";
import { UsageError } from "../support/main.js";
import { withProgress } from "../support/progress.js";
import { loadRules } from "../support/user-rules.js";
import {
    addVerificationOptions,
    verificationSettings,
    type VerificationFlags,
} from "../support/verification.js";

interface Flags extends DeliveryFlags, VerificationFlags {
    only?: string[];
    skip?: string[];
    symbol?: string[];
    lines?: LineRange[];
    bridge?: boolean;
    loose?: string[];
    rule?: string[];
}

/** What `--loose` alone stands for. */
const ALL = "all";

export function define(command: Command): void {
    command
        .usage("[options] PATH... [-- COMPILER FLAGS]")
        .argument("[PATH...]", "C++ or mixed files, folders or globs")
        .optionsGroup("What to convert:")
        .option(
            "--only <groups>",
            `only these rule groups: ${RULE_GROUPS.join(", ")}`,
            repeated(commaSeparated),
        )
        .option("--skip <groups>", "all but these rule groups", repeated(commaSeparated))
        .option("--symbol <name>", "only this declaration (repeatable)", repeated(String))
        .option(
            "--lines <first:last>",
            "only declarations on these lines (repeatable)",
            repeated(lineRange),
        )
        .option("--bridge", "move method bodies to Cpp2 even when their class must stay C++")
        .option("--no-bridge", "do not, whatever cpp2.json says")
        .addOption(
            command
                .createOption(
                    "--loose [ids]",
                    "allow these small changes of meaning, or all; `cpp2 explain` lists them",
                )
                .preset(ALL)
                .argParser(repeated(String)),
        )
        .option("--rule <module>", "load a rule of your own (repeatable)", repeated(String));
    addVerificationOptions(addDeliveryOptions(command)).action(run);
    addExamples(command, [
        ["cpp2 migrate src/parser.cpp", "Preview one file as a patch"],
        [
            "cpp2 migrate --write --verify run demo.cpp",
            "Convert a program, and check that it prints the same",
        ],
        [
            "cpp2 migrate --write --test 'make check' src -- -Iinclude",
            "Convert a folder, and keep what fails its tests as C++",
        ],
        [
            "cpp2 migrate --symbol Parser --format html src > review.html",
            "Review one class side by side",
        ],
        ["cpp2 migrate --check src", "Fail in CI when something could still be converted"],
    ]);
}

async function run(named: string[], flags: Flags): Promise<void> {
    // In `--loose main.cpp`, the word after the flag is a path rather than its value.
    const isPath = (word: string): boolean =>
        word !== ALL && (/[./\\*]/.test(word) || existsSync(word));
    const paths = [...named, ...(flags.loose ?? []).filter(isPath)];
    const loose = flags.loose?.flatMap((word) => (isPath(word) ? ALL : commaSeparated(word)));
    if (paths.length === 0) throw new UsageError("name the files or folders to migrate");

    const { config, options } = await verificationSettings(paths, flags);
    const selection = await selectionOf({ ...flags, loose }, config);
    const { migrate } = await import("../../migrate/index.js");
    await tuneForRules();
    const result = await withProgress(flags.quiet, (onProgress) =>
        migrate({ ...options, ...selection, onProgress }),
    );
    // A hook may name only ignored files, but a folder with nothing in it is a mistake.
    const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
    if (result.files.length + result.errors.length === 0 && !paths.every(isFile)) {
        throw new InputError(
            paths.join(", "),
            "there is no C++ file here that is not ignored or generated",
        );
    }
    process.exitCode = await deliver(result, flags, "migrate");
}

async function selectionOf(flags: Flags, config: Config): Promise<Partial<MigrateOptions>> {
    const rules = await loadRules([...(config.migrate.rules ?? []), ...(flags.rule ?? [])]);
    const names = <T extends string>(
        setting: "only" | "skip" | "loose",
        known: readonly T[],
    ): T[] | undefined => {
        const given = flags[setting] ?? config.migrate[setting];
        const wrong = given?.find((name) => !known.includes(name as T));
        if (wrong === undefined) return given as T[] | undefined;
        const problem = `does not know '${wrong}'${didYouMean(wrong, known)}; choose from ${known.join(", ")}`;
        if (flags[setting]) throw new UsageError(`--${setting} ${problem}`);
        throw new InputError(displayPath(config.path!), `'migrate.${setting}' ${problem}`);
    };
    const loose = names("loose", [ALL, ...(await relaxationIds(rules))]);
    return {
        only: names("only", RULE_GROUPS),
        skip: names("skip", RULE_GROUPS),
        symbols: flags.symbol,
        lines: flags.lines,
        bridge: flags.bridge ?? config.migrate.bridge,
        loose: loose?.includes(ALL) ? true : loose,
        rules,
    };
}

async function relaxationIds(extraRules: readonly Rule[]): Promise<Set<string>> {
    const { RULES } = await import("../../../rules/index.js");
    return new Set(
        [...RULES, ...extraRules].flatMap((rule) => rule.relaxations ?? []).map(({ id }) => id),
    );
}

function lineRange(value: string): LineRange {
    const [, from, to = from] = /^(\d+)(?::(\d+))?$/.exec(value) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (first >= 1 && last >= first) return { first, last };
    throw new InvalidArgumentError("Give a line or a range of lines, such as 10:40.");
}
