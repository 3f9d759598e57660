import type { Command } from "commander";

export interface CommandEntry {
    name: string;
    summary: string;
    /** Only the command that runs is loaded. `define` adds its arguments, options and action. */
    load(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: CommandEntry[] = [
    {
        name: "migrate",
        summary: "Convert C++ to Cpp2, and verify the result",
        load: () => import("./migrate.js"),
    },
    {
        name: "generate",
        summary: "Write the C++ for Cpp2 files, under the original file names",
        load: () => import("./generate.js"),
    },
    { name: "run", summary: "Compile and run a Cpp2 program", load: () => import("./run.js") },
    {
        name: "codemod",
        summary: "Upgrade older Cpp2, make it idiomatic, or run your own rewrite",
        load: () => import("./codemod.js"),
    },
    {
        name: "reflect",
        summary: "Describe the types as JSON, or write their RTTR or EnTT registration",
        load: () => import("./reflect.js"),
    },
    {
        name: "explain",
        summary: "List the rules and reasons, or explain one",
        load: () => import("./explain.js"),
    },
];
