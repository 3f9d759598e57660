import { InputError } from "../text/diagnostics.js";
import { findProgram, splitWords } from "./command-line.js";
import { runProcess, type RunOptions, type RunResult } from "./process.js";

/** A C++ compiler that takes GCC-style flags. */
export interface CxxCompiler {
    /** The program to start: the compiler, or a launcher such as ccache. */
    command: string;
    /** The words of `CXX` after the program; they go before any others. */
    args: string[];
    /** As the user spelt it, for messages. */
    name: string;
}

const USUAL_NAMES = ["c++", "g++", "clang++"];

/**
 * `CXX` if it is set, which may carry a launcher and flags (`ccache g++ -m32`); otherwise the first
 * usual compiler on PATH. A `CXX` that names no program is an error rather than a quiet fallback.
 */
export function findCompiler(env: NodeJS.ProcessEnv = process.env): CxxCompiler | undefined {
    const setting = env.CXX?.trim();
    if (setting) return compilerFromSetting(setting, env);
    for (const name of USUAL_NAMES) {
        const command = findProgram(name, env);
        if (command) return { command, args: [], name };
    }
    return undefined;
}

export function runCompiler(
    compiler: CxxCompiler,
    args: readonly string[],
    options?: RunOptions,
): Promise<RunResult> {
    return runProcess(compiler.command, [...compiler.args, ...args], options);
}

function compilerFromSetting(setting: string, env: NodeJS.ProcessEnv): CxxCompiler {
    // An unquoted path with spaces, as in C:\Program Files\LLVM, is one word.
    const [program = "", ...args] = findProgram(setting, env) ? [setting] : splitWords(setting);
    const command = findProgram(program, env);
    if (!command) throw new InputError(program, "CXX names this program, but it was not found");
    // Compilers run in other folders, where a relative path after a launcher would not resolve.
    const anchored = (word: string): string =>
        (/^\.\.?[/\\]/.test(word) && findProgram(word, env)) || word;
    return { command, args: args.map(anchored), name: setting };
}
