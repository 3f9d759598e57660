import { type Command, InvalidArgumentError } from "commander";
import { CODEMODS } from "../../../codemods/index.js";
import { addExamples } from "../support/command.js";
import { type DeliveryFlags, addDeliveryOptions, deliver } from "../support/deliver.js";
import { withProgress } from "../support/progress.js";
import {
    type VerificationFlags,
    addVerificationOptions,
    verificationSettings,
} from "../support/verification.js";

interface Flags extends DeliveryFlags, VerificationFlags {
    from?: string;
}

export function define(command: Command): void {
    command
        .usage("[options] <name> <paths...> [-- COMPILER FLAGS]")
        .argument("<name>", "a codemod from the list below, or a module such as ./mine.mjs")
        .argument("<paths...>", "files, folders or globs")
        .option("--from <version>", "the cppfront version that the code was written for", version);
    addVerificationOptions(addDeliveryOptions(command));
    const listing = CODEMODS.map(({ id, summary }) => `  ${id.padEnd(15)}${summary}`);
    command.addHelpText("after", `\nCodemods:\n${listing.join("\n")}`);
    addExamples(command, [
        ["cpp2 codemod upgrade src", "Preview the upgrade of older Cpp2"],
        ["cpp2 codemod upgrade --from 0.7 --write src", "Upgrade code that is known to be old"],
        ["cpp2 codemod interpolate --verify run main.cpp2", "Also compare the program's output"],
        ["cpp2 codemod ./mine.mjs src", "Run your own"],
    ]);
    command.action(async (name: string, paths: string[], flags: Flags) => {
        const { loadCodemod } = await import("../../codemod/load.js");
        const { runCodemod } = await import("../../codemod/run.js");
        const codemod = await loadCodemod(name);
        const { options } = await verificationSettings(paths, flags);
        const result = await withProgress(flags.quiet, (onProgress) =>
            runCodemod(codemod, { ...options, from: flags.from, onProgress }),
        );
        process.exitCode = await deliver(result, flags, `codemod ${codemod.id}`);
    });
}

function version(given: string): string {
    if (/^v?\d+\.\d+(?:\.\d+)?$/.test(given)) return given;
    throw new InvalidArgumentError(
        "Give a version such as 0.7 or 0.8.1; for anything older than 0.7.0, give 0.7.",
    );
}
