// OLD_REGRESSION_TESTS=DIR node bench/upgrade/measure.mjs [NAME...]
//
// DIR is the regression-tests folder of an older cppfront, such as that of commit d59ef7c2. Counts
// the tests that it accepted and that work today, before and after `cpp2 codemod upgrade`. A test
// works if it builds and prints what that cppfront recorded for gcc 13. Lowers with stock cppfront
// if CPPFRONT and CPPFRONT_INCLUDE name it, and otherwise with cpp2c.
import { spawnSync } from "node:child_process";
import {
    cpSync,
    existsSync,
    mkdtempSync,
    readFileSync,
    readdirSync,
    rmSync,
    writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const { OLD_REGRESSION_TESTS, CPPFRONT, CPPFRONT_INCLUDE, CXX = "g++" } = process.env;
if (!OLD_REGRESSION_TESTS) {
    console.log("skipped: set OLD_REGRESSION_TESTS");
    process.exit(0);
}
const tests = resolve(OLD_REGRESSION_TESTS);
const ours = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const isStock = CPPFRONT && CPPFRONT_INCLUDE;
const [lowerer, ...lowererArguments] = isStock
    ? [CPPFRONT]
    : [process.execPath, ours("dist/cpp2c.js")];
const flags = ["-std=c++2b", "-w", "-pthread", `-I${isStock ? CPPFRONT_INCLUDE : ours("include")}`];
const cwd = mkdtempSync(join(tmpdir(), "cpp2kit-upgrade-"));

function run(command, args) {
    const { status, stdout, stderr } = spawnSync(command, args, {
        cwd,
        encoding: "utf8",
        timeout: 300_000,
    });
    return { ok: status === 0, stdout, stderr, error: /error.*/.exec(stdout + stderr)?.[0] };
}

function recorded(name, suffix) {
    const path = join(tests, "test-results", "gcc-13", name.replace(/2$/, suffix));
    return existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r", "") : undefined;
}

/** Why the test does not work; nothing if it does. */
function failureOf(name) {
    const isPure = name.startsWith("pure2");
    const lowered = run(lowerer, [
        ...lowererArguments,
        name,
        "-o",
        "test.cpp",
        ...(isPure ? ["-p"] : []),
    ]);
    if (!lowered.ok) return lowered.error ?? "the Cpp2 compiler crashed";
    const expected = recorded(name, ".execution");
    const isProgram = expected !== undefined;
    const output = isProgram ? ["-o", "test.exe"] : ["-fsyntax-only"];
    const built = run(CXX, [
        ...flags,
        "-include",
        isPure ? "pure.h" : "mixed.h",
        "test.cpp",
        ...output,
    ]);
    if (!built.ok) return built.error;
    if (!isProgram) return undefined;
    // Standard error holds the runtime's own wording, so only standard output has to match.
    const { stdout, stderr } = run("./test.exe", []);
    return (stderr === "" ? expected === stdout : expected.includes(stdout))
        ? undefined
        : "prints something else";
}

try {
    const wanted = process.argv.slice(2);
    const names = readdirSync(tests).filter(
        (name) =>
            name.endsWith(".cpp2") &&
            !name.includes("-error") &&
            (wanted.length === 0 || wanted.some((part) => name.includes(part))),
    );
    for (const name of names) cpSync(join(tests, name), join(cwd, name));
    for (const [header, define] of [
        ["pure.h", "#define CPP2_IMPORT_STD Yes"],
        ["mixed.h", ""],
    ]) {
        writeFileSync(join(cwd, header), `${define}\n#include "cpp2util.h"\n`);
        run(CXX, [...flags, "-x", "c++-header", header]);
    }
    const before = new Map(names.map((name) => [name, failureOf(name)]));

    const upgrade = ["codemod", "upgrade", "--write", "--quiet", "--verify", "parse", ...names];
    const upgraded = run(process.execPath, [ours("dist/cpp2.js"), ...upgrade]);
    if (!upgraded.ok) console.log(upgraded.stderr);
    const changed = names.filter(
        (name) => !readFileSync(join(cwd, name)).equals(readFileSync(join(tests, name))),
    );
    const after = new Map([...before, ...changed.map((name) => [name, failureOf(name)])]);

    for (const name of names.filter((it) => after.get(it))) {
        const status = before.get(name) ? "still fails" : "BROKEN";
        console.log(`${status}: ${name}: ${after.get(name).slice(0, 140)}`);
    }
    const working = (failures) => names.filter((name) => !failures.get(name)).length;
    console.log(
        `${names.length} tests, lowered by ${isStock ? "cppfront" : "cpp2c"}: ${working(before)} work as they are, ${working(after)} after the upgrade, which changed ${changed.length}`,
    );
    if (names.some((name) => after.get(name) && !before.get(name))) process.exitCode = 1;
} finally {
    rmSync(cwd, { recursive: true, force: true });
}
