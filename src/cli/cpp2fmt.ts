#!/usr/bin/env node
import { packageVersion } from "../system/version.js";
import { HELP } from "./fmt/help.js";
import { parseFlags } from "./fmt/flags.js";
import { run } from "./fmt/run.js";
import { runMain } from "./support/main.js";
import { writeOut } from "./support/terminal.js";

void runMain("cpp2fmt", (args) => {
    const flags = parseFlags(args);
    if (!flags.help && !flags.version) return run(flags);
    writeOut(flags.help ? HELP : `cpp2fmt ${packageVersion()}\n`);
    return 0;
}).then(() => {
    // Everything is written by now, except to a Windows console, and tearing the heap down is slow.
    if (process.platform !== "win32") process.exit();
});
