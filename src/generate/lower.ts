/** Turns a Cpp2 file into its C++ files, with our compiler or with stock cppfront. */
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, type CompileOptions } from "../compile/index.js";
import { expandMetafunctions } from "../compile/meta/expand.js";
import { findProgram } from "../system/command-line.js";
import { runProcess } from "../system/process.js";
import { withScratch } from "../system/scratch.js";
import { InputError, type Diagnostic } from "../text/diagnostics.js";
import { decode, encode } from "../text/encoding.js";
import { LineMap } from "../text/line-map.js";
import { generateOutputs, type GeneratedFile } from "./outputs.js";

export interface LowerOptions {
    /** Stock cppfront; our compiler when unset. */
    cppfront?: string;
    /** How `#line` directives name the file; its path when unset. */
    displayName?: string;
    /** The user's own, from `loadMetafunctions`. */
    metafunctions?: CompileOptions["metafunctions"];
    /** For our compiler. */
    checks?: CompileOptions["checks"];
    signal?: AbortSignal;
}

export interface Lowered {
    /** Empty after an error. */
    files: GeneratedFile[];
    diagnostics: Diagnostic[];
}

interface Part {
    cpp?: string;
    diagnostics: Diagnostic[];
}

const PART_NAME = "part.cpp2";

export async function lowerFile(
    path: string,
    text: string,
    options: LowerOptions = {},
): Promise<Lowered> {
    const diagnostics: Diagnostic[] = [];
    const lower = async (part: string, shift: number): Promise<string> => {
        const result: Part = options.cppfront
            ? await withCppfront(options.cppfront, part, options)
            : compile(part, {
                  fileName: PART_NAME,
                  metafunctions: options.metafunctions,
                  checks: options.checks,
              });
        const inFile = (offset: number): number =>
            Math.max(0, Math.min(offset + shift, text.length));
        for (const found of result.diagnostics) {
            diagnostics.push({ ...found, start: inFile(found.start), end: inFile(found.end) });
        }
        return result.cpp ?? "";
    };
    const files = await generateOutputs(path, text, lower, {
        displayName: options.displayName ?? path,
    });
    const failed = diagnostics.some((diagnostic) => diagnostic.severity === "error");
    return { files: failed ? [] : files, diagnostics };
}

async function withCppfront(command: string, source: string, options: LowerOptions): Promise<Part> {
    const { metafunctions, signal } = options;
    // cppfront knows only the standard metafunctions, so any others are written out first.
    const { text, diagnostics } = source.includes("@")
        ? expandMetafunctions(source, { metafunctions })
        : { text: source, diagnostics: [] };
    if (text === undefined) return { diagnostics };
    // cppfront leaves files in the folder that it runs in.
    return withScratch(async (cwd) => {
        writeFileSync(join(cwd, PART_NAME), encode(text));
        const run = await runProcess(command, [PART_NAME, "-quiet", "-o", "part.cpp"], {
            cwd,
            signal,
        });
        if (run.ok)
            return { cpp: decode(readFileSync(join(cwd, "part.cpp"))).text, diagnostics: [] };
        return { diagnostics: cppfrontErrors(`${run.stdout}${run.stderr}`, text) };
    });
}

function cppfrontErrors(output: string, text: string): Diagnostic[] {
    const lines = new LineMap(text);
    const error = (message: string, start: number): Diagnostic => ({
        severity: "error",
        id: "cppfront",
        message: `cppfront: ${message}`,
        start,
        end: start,
    });
    const placed = [...output.matchAll(/^part\.cpp2\((\d+)(?:,(\d+))?\): error: (.*)/gm)].map(
        ([, line, column, message]) =>
            error(message!, lines.lineStart(Number(line)) + Number(column ?? 1) - 1),
    );
    return placed.length > 0 ? placed : [error(output.trim().split("\n")[0] || "it crashed", 0)];
}

/** The absolute path of the cppfront that the user named. */
export function findCppfront(name: string): string {
    const command = findProgram(name);
    if (!command) throw new InputError(name, "cppfront was not found here, or cannot be run");
    return command;
}

/** CPPFRONT_INCLUDE, or the `include` folder of the checkout or prefix that holds the program. */
export function cppfrontIncludeDir(command: string): string | undefined {
    const folder = dirname(realpathSync(command));
    return [
        process.env.CPPFRONT_INCLUDE,
        join(folder, "include"),
        join(folder, "..", "include"),
    ].find((candidate) => candidate && existsSync(join(candidate, "cpp2util.h")));
}
