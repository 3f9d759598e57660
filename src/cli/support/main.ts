import { fileError } from "../../system/errors.js";
import { createColors, withoutControls } from "../../text/colors.js";
import { InputError } from "../../text/diagnostics.js";
import { useColor, writeErr } from "./terminal.js";

/** A mistake on the command line. */
export class UsageError extends Error {
    override name = "UsageError";
}

/** Runs a command and exits with the code it returns, or with `errorStatus` if it throws. */
export async function runMain(
    command: string,
    main: (args: string[]) => number | Promise<number>,
    errorStatus = 2,
): Promise<void> {
    try {
        process.exitCode = await main(process.argv.slice(2));
    } catch (error) {
        reportError(command, error);
        process.exitCode = errorStatus;
    }
}

/** Prints an error without a stack trace. `file` is what was being worked on, if anything. */
export function reportError(command: string, error: unknown, file?: string): void {
    const label = createColors(useColor("stderr")).red("error:");
    writeErr(`${command}: ${label} ${withoutControls(describeError(command, error, file))}\n`);
    if (process.env.CPP2_DEBUG && error instanceof Error) writeErr(`${error.stack}\n`);
}

function describeError(command: string, error: unknown, file?: string): string {
    if (error instanceof UsageError) return `${error.message}\nRun '${command} --help' for usage.`;
    const known = fileError((error as NodeJS.ErrnoException)?.path ?? file ?? ".", error);
    if (known instanceof InputError) return known.message;
    const place = file === undefined ? "" : `${file}: `;
    const message = error instanceof Error ? error.message : String(error);
    if (error instanceof RangeError && message.includes("call stack")) {
        return `${place}the code nests too deeply to process`;
    }
    return `${place}internal error: ${message}\nThis is a fault in cpp2kit. CPP2_DEBUG=1 shows where it happened.`;
}
