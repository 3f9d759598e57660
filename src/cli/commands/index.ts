import type { Command } from "commander";

export interface CommandEntry {
    name: string;
    summary: string;
    /** Only the command that runs is loaded. `define` adds its arguments, options and action. */
    load(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: CommandEntry[] = [
    { name: "run", summary: "Compile and run a Cpp2 program", load: () => import("./run.js") },
];
