/** The flags that say how a rewrite is checked, which `migrate` and `codemod` share. */
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import { findConfig, loadConfig, type Config } from "../../config/index.js";
import type { MigrateOptions, VerifyLevel } from "../../migrate/types.js";
import { findProgram } from "../../system/command-line.js";
import { InputError } from "../../text/diagnostics.js";
import { oneOf, positiveInteger, splitAtDashes } from "./command.js";

export interface VerificationFlags {
    verify?: VerifyLevel;
    test?: string;
    cppfront?: string;
    compileCommands?: string;
    jobs?: number;
    timeout?: number;
    cache?: boolean;
    cacheDir?: string;
    root?: string;
    config?: string;
}

const LEVELS: VerifyLevel[] = ["parse", "compile", "run"];

export function addVerificationOptions(command: Command): Command {
    return command
        .optionsGroup("Verification:")
        .option(
            "--verify <level>",
            "parse, compile (the default if a C++ compiler is found) or run",
            oneOf(LEVELS),
        )
        .option(
            "--test <command>",
            "run the project's tests with this shell command, in a scratch copy",
        )
        .option("--cppfront <path>", "verify with stock cppfront as well")
        .option(
            "-p, --compile-commands <path>",
            "read compiler flags from this compile_commands.json or folder",
        )
        .option(
            "--timeout <seconds>",
            "time limit of each compilation, program or test run",
            positiveInteger,
        )
        .optionsGroup("Options:")
        .option("--root <folder>", "the project to index (default: found from the paths)")
        .option("--config <file>", "read settings from this file instead of the nearest cpp2.json")
        .option("-j, --jobs <count>", "how many cores to use (default: all)", positiveInteger)
        .option("--cache-dir <folder>", "where verification results are remembered")
        .option("--no-cache", "verify everything again and remember nothing");
}

/** Flags win over cpp2.json. Compiler flags add up, with those after `--` last. */
export async function verificationSettings(
    paths: string[],
    flags: VerificationFlags,
): Promise<{ config: Config; options: MigrateOptions }> {
    const root = flags.root && existingFolder(flags.root);
    const config = await (flags.config
        ? loadConfig(flags.config)
        : findConfig(root || folderOf(paths[0] ?? ".")));
    const saved = config.migrate;
    const cppfront = flags.cppfront ?? saved.cppfront;
    const timeout = flags.timeout ?? saved.timeout;
    const cacheDir = flags.cacheDir && resolve(flags.cacheDir);
    const options = {
        paths,
        root: root || (!flags.config && config.path ? dirname(config.path) : undefined),
        verify: flags.verify ?? saved.verify,
        test: flags.test,
        cppfront: cppfront && locateCppfront(cppfront),
        compileCommands: flags.compileCommands ?? saved.compileCommands,
        compilerFlags: [...(saved.flags ?? []), ...splitAtDashes().passed],
        jobs: flags.jobs ?? saved.jobs,
        timeoutMs: timeout && timeout * 1000,
        cache:
            flags.cache === false || (saved.cache === false && !cacheDir)
                ? (false as const)
                : cacheDir,
    };
    return { config, options };
}

/** A path, or a name on PATH. */
export function locateCppfront(given: string): string {
    const program = findProgram(resolve(given)) ?? findProgram(given);
    if (program) return program;
    throw new InputError(given, "no cppfront program was found there");
}

function existingFolder(path: string): string {
    if (statSync(path).isDirectory()) return resolve(path);
    throw new InputError(path, "--root must name a folder");
}

/** For a glob this is the folder before its first wildcard. */
function folderOf(path: string): string {
    let folder = resolve(path);
    while (!(existsSync(folder) && statSync(folder).isDirectory()) && dirname(folder) !== folder) {
        folder = dirname(folder);
    }
    return folder;
}
