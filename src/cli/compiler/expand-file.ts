import type { CompileOptions } from "../../compile/index.js";
import { expandMetafunctions } from "../../compile/meta/expand.js";
import { encode } from "../../text/encoding.js";
import { writeOut } from "../support/terminal.js";
import { readInput, save, showDiagnostics } from "./compile-file.js";
import type { CommandLine } from "./flags.js";

/** Prints a file with the user's metafunctions written out. False if it has errors. */
export function expandFile(
    file: string,
    flags: CommandLine["flags"],
    metafunctions: CompileOptions["metafunctions"],
): boolean {
    const source = readInput(file);
    const options = { metafunctions, alwaysFormat: true };
    const { text, diagnostics } = expandMetafunctions(source.text, options);
    showDiagnostics(diagnostics, source);
    if (text === undefined) return false;
    const output = flags.get("output")?.at(-1) ?? "stdout";
    if (output === "stdout") writeOut(encode(text, source.encoding));
    else save(output, text, source);
    return true;
}
