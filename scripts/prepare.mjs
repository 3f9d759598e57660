// Builds the package after `npm ci`, before `npm pack`, and when it is installed from git.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

function npm(...args) {
    // npm's script, rather than `npm`, which on Windows is a batch file that needs a shell.
    const script = process.env.npm_execpath ?? "";
    const [command, ...first] = /\.[cm]?js$/.test(script)
        ? [process.execPath, script]
        : [script || "npm"];
    // Standard output belongs to the npm that called us: `npm pack` prints the tarball's name there.
    const { status, error } = spawnSync(command, [...first, ...args], { stdio: ["ignore", 2, 2] });
    if (error) console.error(`cpp2kit: cannot run npm: ${error.message}`);
    if (status !== 0) process.exit(status ?? 1);
}

// A global install from git, and pre-commit, prepare a clone that has no development dependencies.
if (
    !["esbuild", "typescript", "tree-sitter-cpp"].every((name) =>
        existsSync(`node_modules/${name}`),
    )
) {
    npm("ci", "--global=false", "--include=dev", "--ignore-scripts", "--dry-run=false");
}
npm("run", "--global=false", "build");
npm("run", "--global=false", "build:types");
