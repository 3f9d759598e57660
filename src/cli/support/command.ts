/** What the subcommands of `cpp2` share when they declare their arguments. */
import { InvalidArgumentError, type Command } from "commander";
import { didYouMean } from "../../text/suggest.js";

/** Adds examples, each a command line and what it does, to the end of `--help`. */
export function addExamples(
    command: Command,
    examples: readonly [line: string, does: string][],
): void {
    const lines = examples.map(([line, does]) => `  ${does}:\n    ${line}`);
    command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}

/** The command line before `--`, and the words after it, which are not ours to read. */
export function splitAtDashes(args = process.argv.slice(2)): { own: string[]; passed: string[] } {
    const at = args.indexOf("--");
    return at === -1
        ? { own: args, passed: [] }
        : { own: args.slice(0, at), passed: args.slice(at + 1) };
}

/** Makes an option repeatable. */
export function repeated<T = string>(
    parse: (value: string) => T | T[],
): (value: string, previous: T[] | undefined) => T[] {
    return (value, previous = []) => previous.concat(parse(value));
}

export function oneOf<T extends string>(choices: readonly T[]): (value: string) => T {
    return (value) => {
        if (choices.includes(value as T)) return value as T;
        throw new InvalidArgumentError(
            `Choose from ${choices.join(", ")}${didYouMean(value, choices)}.`,
        );
    };
}

export function commaSeparated(value: string): string[] {
    return value.split(",").map((item) => item.trim());
}

export function positiveInteger(value: string): number {
    if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
    throw new InvalidArgumentError("Give a whole number of 1 or more.");
}
