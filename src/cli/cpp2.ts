#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { displayPath } from "../system/paths.js";
import { packageVersion } from "../system/version.js";
import { COMMANDS } from "./commands/index.js";
import { addExamples, splitAtDashes } from "./support/command.js";
import { runMain } from "./support/main.js";
import { writeErr, writeOut } from "./support/terminal.js";

async function main(args: string[]): Promise<number> {
    const { own } = splitAtDashes(args);
    const program = await createProgram(own.filter((word) => !word.startsWith("-")));
    try {
        await program.parseAsync(own, { from: "user" });
    } catch (error) {
        // Commander has printed the help, the version or the mistake.
        if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
        throw error;
    }
    return Number(process.exitCode ?? 0);
}

async function createProgram([first, second]: string[]): Promise<Command> {
    const program = new Command("cpp2")
        .description("Moves C++ to Cpp2 without changing what it does.")
        .version(`cpp2 ${packageVersion()}`, "-V, --version", "print the version")
        .helpOption("-h, --help", "print this help")
        .helpCommand("help [command]", "print the help of a command")
        .exitOverride()
        .configureOutput({
            writeOut,
            writeErr,
            outputError: (text, write) => write(`cpp2: ${text}${dashesHint(text)}`),
        });
    addExamples(program, [
        ["cpp2 migrate src/parser.cpp", "Preview the migration of one file"],
        ["cpp2 migrate --write src -- -Iinclude", "Migrate a folder"],
        ["cpp2 generate .", "Write the C++ that the existing build expects"],
    ]);
    const wanted = first === "help" ? second : first;
    for (const { name, summary, load } of COMMANDS) {
        const command = program.command(name).description(summary);
        if (name !== wanted) continue;
        command.showHelpAfterError(`Run 'cpp2 ${name} --help' for usage.`);
        (await load()).define(command);
    }
    return program
        .showHelpAfterError("Run 'cpp2 --help' for usage.")
        .hook("preAction", (_, command) => recoverInterruptedWrites(command));
}

function dashesHint(error: string): string {
    if (/unknown option '-([DIUW]|std=|isystem)/.test(error))
        return "(Compiler flags go after --.)\n";
    return error.includes("too many arguments for 'run'")
        ? "(The program's arguments go after --.)\n"
        : "";
}

/** No command reads a project that a killed `--write` left half done. */
async function recoverInterruptedWrites(command: Command): Promise<void> {
    if (command.name() === "explain") return;
    const paths = command.args.length > 0 ? command.args : ["."];
    const { recoverWrites } = await import("../system/recovery.js");
    for (const { folder, outcome, notes } of recoverWrites(paths)) {
        writeErr(`cpp2: an interrupted --write in ${displayPath(folder)} has been ${outcome}\n`);
        for (const note of notes) writeErr(`  ${note}\n`);
    }
}

await runMain("cpp2", main);
