import { basename, dirname, extname, join, resolve } from "node:path";
import type { Command } from "commander";
import { compile } from "../../compile/index.js";
import { loadMetafunctions } from "../../compile/meta/load.js";
import { splitWords } from "../../system/command-line.js";
import { findCompiler, runCompiler } from "../../system/compiler.js";
import { withScratch } from "../../system/scratch.js";
import { InputError } from "../../text/diagnostics.js";
import { runtimeIncludeDir } from "../../text/package-root.js";
import { renderDiagnostics } from "../../text/render.js";
import { execute } from "../run/execute.js";
import { Stage, type Lower } from "../run/stage.js";
import { addExamples, repeated, splitAtDashes } from "../support/command.js";
import { useColor, writeErr } from "../support/terminal.js";

interface Flags {
    include?: string[];
    define?: string[];
    optimize?: string;
    pure?: boolean;
    metafunctions?: string[];
}

export function define(command: Command): void {
    command
        .usage("[options] FILE [-- ARGUMENTS]")
        .argument("<FILE>", "a Cpp2 or mixed program")
        .option(
            "-I, --include <folder>",
            "search this folder for headers (repeatable)",
            repeated(String),
        )
        .option(
            "-D, --define <macro>",
            "define a macro, as NAME or NAME=VALUE (repeatable)",
            repeated(String),
        )
        .option("-O, --optimize <level>", "the C++ compiler's optimisation level, as in -O2")
        .option("-p, --pure", "allow only Cpp2")
        .option(
            "--metafunctions <module>",
            "load metafunctions of your own (repeatable)",
            repeated(String),
        )
        .addHelpText(
            "after",
            "\nCXX names the C++ compiler. CXXFLAGS and LDFLAGS are passed to it.",
        )
        .action(run);
    addExamples(command, [
        ["cpp2 run hello.cpp2", "Compile and run"],
        [
            "cpp2 run -O2 -Iinclude count.cpp2 -- --words notes.txt",
            "Optimise, and give the program arguments",
        ],
    ]);
}

async function run(file: string, flags: Flags): Promise<void> {
    const lower = await lowering(flags);
    await withScratch(async (scratch) => {
        const name = basename(file, extname(file));
        const program = join(scratch, process.platform === "win32" ? `${name}.exe` : `${name}.out`);
        await build(file, program, new Stage(scratch, flags.include ?? [], lower), flags);
        const { status, signal } = await execute(program, splitAtDashes().passed, name);
        if (signal && signal !== "SIGINT" && signal !== "SIGPIPE")
            writeErr(`cpp2: ${file} was ended by ${signal}\n`);
        process.exitCode = status;
    });
}

async function lowering(flags: Flags): Promise<Lower> {
    const metafunctions = flags.metafunctions && (await loadMetafunctions(flags.metafunctions));
    return (source, outputName) => {
        const options = { fileName: source.path, outputName, pure: flags.pure, metafunctions };
        const { cpp, hpp, diagnostics, printed } = compile(source.text, options);
        writeErr(printed);
        // What cppfront would mishandle has no bearing on this run.
        const relevant = diagnostics.filter(({ severity }) => severity !== "portability");
        writeErr(renderDiagnostics(relevant, source, { color: useColor("stderr") }));
        return cpp === undefined ? undefined : { cpp, hpp };
    };
}

async function build(file: string, program: string, stage: Stage, flags: Flags): Promise<void> {
    const lowered = `${resolve(file)}.cpp`;
    stage.add(resolve(file), lowered);
    if (stage.hasErrors) throw new InputError(file, "it was not run, because of the errors above");
    const compiler = findCompiler();
    if (!compiler)
        throw new InputError(
            file,
            "running it needs a C++20 compiler: install g++ or clang++, or set CXX",
        );
    const built = await runCompiler(compiler, [
        "-std=c++20",
        "-pthread",
        ...(useColor("stderr") ? ["-fdiagnostics-color=always"] : []),
        `-isystem${runtimeIncludeDir()}`,
        `-iquote${dirname(file)}`,
        ...(flags.include ?? []).flatMap((folder) => [`-I${stage.mirror(folder)}`, `-I${folder}`]),
        ...splitWords(process.env.CXXFLAGS ?? ""),
        ...(flags.define ?? []).map((macro) => `-D${macro}`),
        ...(flags.optimize ? [`-O${flags.optimize}`] : []),
        stage.mirror(lowered),
        "-o",
        program,
        ...splitWords(process.env.LDFLAGS ?? ""),
    ]);
    writeErr(Buffer.concat([built.stdout, built.stderr]));
    if (!built.ok)
        throw new InputError(
            file,
            `${compiler.name} ${built.timedOut ? "ran out of time on" : "could not build"} it`,
        );
}
