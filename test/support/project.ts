// Scratch projects, and the built `cpp2` command run in them.
import {
    mkdirSync,
    mkdtempSync,
    readdirSync,
    readFileSync,
    realpathSync,
    rmSync,
    writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { toPosix } from "../../src/system/paths.js";
import { packageRoot } from "../../src/text/package-root.js";
import { run } from "./cxx.js";

export const cpp2Script = join(packageRoot(), "dist", "cpp2.js");
export const isPosix = process.platform !== "win32";

/** A folder with these files, removed when the test ends. */
export function project(files = {}) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "cpp2kit-test-")));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    addFiles(folder, files);
    return folder;
}

export function addFiles(folder, files) {
    for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
    }
}

/** Every regular file below `folder`, less git's, as Latin-1 text so that each byte shows. */
export function snapshot(folder) {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => toPosix(relative(folder, join(entry.parentPath ?? entry.path, entry.name))))
        .filter((name) => !name.startsWith(".git/"));
    return Object.fromEntries(
        files.map((name) => [name, readFileSync(join(folder, name), "latin1")]),
    );
}

export function cpp2(cwd, args, { env = {}, node = [], ...options } = {}) {
    const fullEnv = { ...process.env, FORCE_COLOR: "", NO_COLOR: "", ...env };
    return run(process.execPath, [...node, cpp2Script, ...args], { cwd, env: fullEnv, ...options });
}
