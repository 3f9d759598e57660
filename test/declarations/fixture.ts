// Migrates a small project of this folder, and builds what `cpp2 generate` makes of it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { runtimeIncludeDir } from "../../src/text/package-root.js";
import { cppfront, cxx, run } from "../support/cxx.js";
import { cpp2, project } from "../support/project.js";

export const compilers = [
    { name: "cpp2c", flags: [], include: runtimeIncludeDir(), isAvailable: true },
    {
        name: "cppfront",
        flags: ["--cppfront", cppfront?.command],
        include: cppfront?.include,
        isAvailable: cppfront !== undefined,
    },
];

export function copyOf(name) {
    const folder = join(import.meta.dirname, name);
    const files = readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))]);
    return project(Object.fromEntries(files));
}

export async function succeed(result) {
    const { status, stdout, stderr } = await result;
    expect(status, stderr).toBe(0);
    return stdout;
}

/** No C++ compiler checks the migration, so that only the rules stand between it and a fault. */
export async function migrated(name, flags = []) {
    const folder = copyOf(name);
    await succeed(cpp2(folder, ["migrate", ".", "--write", "--verify", "parse", ...flags]));
    return folder;
}

/** One translation unit builds faster, so it serves wherever linking is not the point. */
export async function outputOf(folder, flags, { separately = false } = {}) {
    const sources = readdirSync(folder).filter((file) => file.endsWith(".cpp"));
    const inputs = separately
        ? sources
        : sources.flatMap((file, index) => (index > 0 ? ["-include", file] : [file]));
    const args = ["-std=c++20", "-w", "-pthread", ...inputs, "-o", "program", ...flags];
    await succeed(run(cxx, args, { cwd: folder }));
    return succeed(run(join(folder, "program"), [], { cwd: folder }));
}

export async function generate(folder, compiler) {
    await succeed(cpp2(folder, ["generate", ".", ...compiler.flags]));
    return [`-I${compiler.include}`];
}

export const textOf = (folder, file) =>
    readFileSync(join(folder, file), "utf8").replace(/\s+/g, " ");
