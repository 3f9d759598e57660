// Builds and runs C++ for behaviour tests.
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runtimeIncludeDir } from "../../src/text/package-root.js";

export const cxx = process.env.CXX ?? "g++";
export const hasProgram = (name) => spawnSync(name, ["--version"]).error === undefined;
export const hasCxx = hasProgram(cxx);

/** Stock cppfront, when CPPFRONT and CPPFRONT_INCLUDE name it. */
export const cppfront =
    process.env.CPPFRONT && process.env.CPPFRONT_INCLUDE
        ? { command: process.env.CPPFRONT, include: process.env.CPPFRONT_INCLUDE }
        : undefined;

export function run(command, args, { input = "", ...options } = {}) {
    return new Promise((resolve) => {
        const child = execFile(
            command,
            args,
            { maxBuffer: 1 << 28, ...options },
            (error, stdout, stderr) =>
                resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
        );
        child.stdin.on("error", () => {}).end(input);
    });
}

export async function inScratch(work) {
    const folder = mkdtempSync(join(tmpdir(), "cpp2kit-test-"));
    try {
        return await work(folder);
    } finally {
        rmSync(folder, { recursive: true, force: true });
    }
}

/** Throws the compiler's message when `source` does not build. */
export function buildAndRun(source, { flags = [], include = runtimeIncludeDir() } = {}) {
    return inScratch(async (cwd) => {
        writeFileSync(join(cwd, "main.cpp"), source);
        const args = ["-std=c++20", `-I${include}`, "main.cpp", "-o", "main.exe", ...flags];
        const built = await run(cxx, args, { cwd });
        if (built.status !== 0) throw new Error(built.stderr.slice(0, 4000));
        return run(join(cwd, "main.exe"), [], { cwd });
    });
}
