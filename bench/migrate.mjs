// cpp2 migrate over a tree of programs, against tools that also read all of it.
import { cpSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { bin, root } from "./harness/index.mjs";

const { CLANG_FORMAT, ALGORITHMS_DIR, CXX = "g++" } = process.env;
/** Compiling the whole tree takes long, so BENCH_EVERY=1 has to ask for it. */
const EVERY = Number(process.env.BENCH_EVERY ?? 10);

function copyTree(cwd) {
    cpSync(ALGORITHMS_DIR, cwd, { recursive: true, filter: (path) => !path.endsWith(".git") });
    return readdirSync(cwd, { recursive: true })
        .filter((file) => /\.(cpp|cc|hpp|h)$/.test(file))
        .sort();
}

export default [
    {
        name: "--verify parse against native clang-format",
        needs: ["CLANG_FORMAT", "ALGORITHMS_DIR"],
        bar: 5,
        pairs: 3,
        prepare(cwd) {
            const files = copyTree(cwd);
            return {
                subject: { command: bin("cpp2", "migrate", "--verify", "parse", "."), cwd },
                baseline: { command: [CLANG_FORMAT, ...files], cwd },
                note: `${files.length} files`,
            };
        },
    },
    {
        name: "--verify compile against -fsyntax-only",
        needs: ["ALGORITHMS_DIR"],
        bar: 5,
        pairs: 1,
        warmUp: false,
        prepare(cwd) {
            const sources = copyTree(cwd).filter((file) => file.endsWith(".cpp"));
            const files = sources.filter((_, index) => index % EVERY === 0);
            const jobs = String(availableParallelism());
            const checker = join(root, "bench/migration/check-syntax.mjs");
            return {
                subject: {
                    command: bin("cpp2", "migrate", "--no-cache", "-j", jobs, ...files),
                    cwd,
                },
                baseline: { command: [process.execPath, checker, CXX, jobs, ...files], cwd },
                note: `${files.length} of ${sources.length} files, ${jobs} jobs, no cache`,
            };
        },
    },
];
