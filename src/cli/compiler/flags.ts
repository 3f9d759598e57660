/** cppfront's command line: `-name` or `/name`, shortened to any prefix that only one flag has. */
import { didYouMean } from "../../text/suggest.js";
import { UsageError } from "../support/main.js";

interface Flag {
    summary: string;
    /** What the next argument is, if the flag takes one. */
    value?: string;
    /** Not one of cppfront's. It cannot be shortened, so it makes none of theirs ambiguous. */
    isOurs?: boolean;
}

const FLAGS = {
    help: { summary: "Print this help" },
    version: { summary: "Print the version" },
    output: { summary: "Write to FILE, or to 'stdout'", value: "FILE" },
    cwd: { summary: "Work in FOLDER", value: "FOLDER" },
    "pure-cpp2": { summary: "Allow only Cpp2; implies -import-std" },
    "import-std": { summary: "Make the whole standard library available" },
    "include-std": { summary: "The same as -import-std" },
    "no-comparison-checks": { summary: "Allow comparing signed with unsigned" },
    "no-div-zero-checks": { summary: "Do not check for integer division by zero" },
    "no-null-checks": { summary: "Do not check for dereferencing null" },
    "no-subscript-checks": { summary: "Do not check subscripts against bounds" },
    "fno-exceptions": { summary: "For C++ that is built without exceptions" },
    "fno-rtti": { summary: "For C++ that is built without RTTI" },
    "clean-cpp1": { summary: "Leave out #line directives and section banners" },
    "line-paths": { summary: "Give absolute paths in #line directives" },
    "emit-cppfront-info": { summary: "Name the compiler and its version in the output" },
    "format-colon-errors": { summary: "Accepted; errors always have the form file:line:column" },
    quiet: { summary: "Print only diagnostics" },
    verbose: { summary: "Also print line counts and the time taken" },
    debug: { summary: "Also write the syntax tree, as JSON, to FILE-parse" },
    "include-dir": { summary: "Print the folder of the runtime's headers", isOurs: true },
    metafunctions: {
        summary: "Load metafunctions from FILE (repeatable)",
        value: "FILE",
        isOurs: true,
    },
    expand: { summary: "Print the Cpp2 with your metafunctions written out", isOurs: true },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

const NAMES = Object.keys(FLAGS) as FlagName[];
const flag = (name: FlagName): Flag => FLAGS[name];
const spelled = (name: FlagName): string => `${flag(name).isOurs ? "--" : "-"}${name}`;

export interface CommandLine {
    files: string[];
    /** The values of each flag that was given, in order. */
    flags: Map<FlagName, string[]>;
}

export function parseCommandLine(args: string[]): CommandLine {
    const files: string[] = [];
    const flags = new Map<FlagName, string[]>();
    const rest = [...args];
    for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
        if (arg === "--") files.push(...rest.splice(0));
        else if (arg === "-") files.push("stdin");
        else if (!/^(-|\/[^./]+$)/.test(arg)) files.push(arg);
        else {
            const [, word, attached] = /^(?:--?|\/)([^=]*)(?:=(.*))?$/s.exec(arg)!;
            const name = resolve(word!, arg);
            const { value } = flag(name);
            const given = value ? (attached ?? rest.shift()) : attached;
            if (value && !given) throw new UsageError(`${spelled(name)} needs a ${value}`);
            if (!value && given !== undefined)
                throw new UsageError(`${spelled(name)} takes no value`);
            flags.set(name, [...(flags.get(name) ?? []), ...(given ? [given] : [])]);
        }
    }
    return { files, flags };
}

function resolve(word: string, arg: string): FlagName {
    if (word === "?") return "help";
    if (Object.hasOwn(FLAGS, word)) return word as FlagName;
    const matches = NAMES.filter((name) => !flag(name).isOurs && name.startsWith(word));
    if (matches.length === 1) return matches[0]!;
    throw new UsageError(
        matches.length > 1
            ? `'${arg}' could be ${matches.map(spelled).join(" or ")}`
            : `unknown option '${arg}'${didYouMean(word, NAMES)}`,
    );
}

export function helpText(): string {
    const rows = NAMES.map((name) => {
        const { summary, value = "" } = flag(name);
        return `  ${`${spelled(name)} ${value}`.padEnd(24)}${summary}\n`;
    });
    return `Usage: cpp2c [options] FILE...

Compiles Cpp2 to C++: x.cpp2 to x.cpp and x.h2 to x.h, in the current folder.
The FILE 'stdin' is read from standard input and written to standard output.

Options (those with one dash may be shortened: -o, -p, -no-s):
${rows.join("")}
Example:
  cpp2c hello.cpp2 && c++ -std=c++20 -I"$(cpp2c --include-dir)" hello.cpp
`;
}
