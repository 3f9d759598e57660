// Installs the package as users do, outside the checkout, and uses every part of it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { packageRoot } from "../../src/text/package-root.js";
import { hasCxx, hasProgram, run } from "../support/cxx.js";
import { isPosix, project } from "../support/project.js";

const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund"];
const OF_THE_PACKAGE =
    /^(src|rules|codemods|include|cmake|scripts|docs|package.*|tsconfig.*|README.md|LICENSE|\.npmrc|\.gitignore)$/;

// What `npm test` exports about this checkout would steer the npm that the tests start.
const env = Object.fromEntries(
    Object.entries(process.env).filter(
        ([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name),
    ),
);

const canInstall =
    isPosix &&
    hasProgram("npm") &&
    spawnSync("npm", ["view", "commander", "name", "--fetch-retries=0", "--fetch-timeout=15000"], {
        env,
    }).status === 0;

const CONSUMER = {
    "package.json": '{ "name": "consumer", "private": true, "type": "module" }',
    "answer.cpp": '#include <cstdio>\nint main() { std::printf("%d", 42); }\n',
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)
        project(consumer CXX)
        include(node_modules/cpp2kit/cmake/Cpp2.cmake)
        add_executable(answer answer.cpp)
        cpp2_generate()`,
    "use.mjs": `import { compile, format, migrateText } from "cpp2kit";
        const { text } = await migrateText("int one() { return 1; }");
        console.log(compile(text).cpp.includes("one()"), await format("int   x;", { fileName: "x.cpp" }));`,
    "typed.ts": `import { migrate, type MigrationResult } from "cpp2kit";
        import plugin from "cpp2kit/prettier";
        export const result: MigrationResult = await migrate({ paths: ["src"], verify: "parse" });
        export const { languages } = plugin;
        // @ts-expect-error: there is no such level
        await migrate({ paths: ["src"], verify: "everything" });`,
};

async function succeed(cwd, command, args, input = "") {
    const { status, stdout, stderr } = await run(command, args, { cwd, env, input });
    expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout;
}

/** A copy, because packing builds afresh and other tests are using this checkout's dist. */
function copyOfSources() {
    const copy = project();
    for (const name of fs
        .readdirSync(packageRoot())
        .filter((entry) => OF_THE_PACKAGE.test(entry))) {
        fs.cpSync(join(packageRoot(), name), join(copy, name), { recursive: true });
    }
    return copy;
}

async function installAndUse(specifier) {
    const root = project(CONSUMER);
    await succeed(root, "npm", ["install", specifier, ...NPM_FLAGS]);
    const installed = fs.readdirSync(join(root, "node_modules"), { recursive: true });
    expect(installed.filter((name) => /\.node$|binding\.gyp$/.test(name))).toEqual([]);

    const bin = (name, args, input) =>
        succeed(root, join(root, "node_modules/.bin", name), args, input);
    await bin("cpp2", [
        "migrate",
        "--write",
        "--verify",
        "parse",
        "--report",
        "report.html",
        "answer.cpp",
    ]);
    expect(fs.readFileSync(join(root, "report.html"), "utf8")).toContain("main: (");
    expect(await bin("cpp2c", ["answer.cpp2", "-o", "stdout"])).toContain("main()");
    expect(fs.readdirSync((await bin("cpp2c", ["--include-dir"])).trim())).toContain("cpp2util.h");
    expect(await bin("cpp2fmt", ["--stdin-filepath", "a.cpp2"], "int   x;\ny:int=1;\n")).toBe(
        "int x;\ny: int = 1;\n",
    );
    expect(
        await bin(
            "prettier",
            ["--plugin", "cpp2kit/prettier", "--stdin-filepath", "a.cpp2"],
            "y:int=1;",
        ),
    ).toBe("y: int = 1;\n");
    expect(await succeed(root, process.execPath, ["use.mjs"])).toMatch(/^true int x;/);

    const tools = join(packageRoot(), "node_modules");
    const strict = [
        "--noEmit",
        "--strict",
        "--module",
        "nodenext",
        "--typeRoots",
        join(tools, "@types"),
        "--types",
        "node",
    ];
    await succeed(root, join(tools, ".bin/tsc"), [...strict, "typed.ts"]);

    if (!hasCxx || !hasProgram("cmake")) return;
    await succeed(root, "cmake", ["-B", "build"]);
    await succeed(root, "cmake", ["--build", "build"]);
    expect(await succeed(root, join(root, "build/answer"), [])).toBe("42");
}

describe.runIf(canInstall)("the package works when installed", () => {
    it("from the tarball of npm pack", async () => {
        const sources = copyOfSources();
        fs.symlinkSync(join(packageRoot(), "node_modules"), join(sources, "node_modules"));
        await installAndUse(
            join(sources, (await succeed(sources, "npm", ["pack", "--silent"])).trim()),
        );
    });

    it.runIf(hasProgram("git"))("from a git URL", async () => {
        const sources = copyOfSources();
        const settings = [
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "-c",
            "commit.gpgsign=false",
        ];
        for (const args of [["init"], ["add", "."], ["commit", "--no-verify", "-m", "Copy"]]) {
            await succeed(sources, "git", [...settings, ...args]);
        }
        await installAndUse(`git+${pathToFileURL(sources)}`);
    });
});

it("locks no registry host, so that any mirror can serve the packages", () => {
    const { packages } = JSON.parse(
        fs.readFileSync(join(packageRoot(), "package-lock.json"), "utf8"),
    );
    expect(Object.keys(packages)).toContain("node_modules/commander");
    expect(Object.values(packages).filter((entry) => entry.resolved)).toEqual([]);
});
