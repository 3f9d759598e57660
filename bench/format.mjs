// cpp2fmt against Node's own start-up, cppfront and native clang-format.
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, root } from "./harness/index.mjs";

const { CPPFRONT, CPPFRONT_SOURCE, CLANG_FORMAT, ALGORITHMS_DIR } = process.env;

/** Unindented, so that the safety check has a change to check. */
function fiveHundredLines() {
    const sample = readFileSync(join(root, "test/format/samples/inventory.cpp2"), "utf8");
    const declarations = sample.split(/(?<=\n\n)(?=\S)/).map((part) => part.replace(/^ +/gm, ""));
    let text = "#include <iostream>\n\n";
    for (let before; text !== before;) {
        before = text;
        for (const next of declarations) if ((text + next).split("\n").length <= 501) text += next;
    }
    return text;
}

export default [
    {
        name: "500 lines of Cpp2 against node -e 0",
        bar: 2,
        pairs: 21,
        prepare(scratch) {
            const text = fiveHundredLines();
            writeFileSync(join(scratch, "sample.cpp2"), text);
            return {
                subject: { command: bin("cpp2fmt", "sample.cpp2"), cwd: scratch },
                baseline: { command: [process.execPath, "-e", "0"] },
                note: `${text.split("\n").length - 1} lines`,
            };
        },
    },
    {
        name: "reflect.h2 against cppfront compiling it",
        needs: ["CPPFRONT", "CPPFRONT_SOURCE"],
        bar: 3,
        prepare(cwd) {
            copyFileSync(join(CPPFRONT_SOURCE, "source/reflect.h2"), join(cwd, "reflect.h2"));
            return {
                subject: { command: bin("cpp2fmt", "reflect.h2"), cwd },
                baseline: { command: [CPPFRONT, "reflect.h2"], cwd },
            };
        },
    },
    {
        name: "a tree of C++ against native clang-format",
        needs: ["CLANG_FORMAT", "ALGORITHMS_DIR"],
        bar: 2,
        pairs: 3,
        prepare(cwd) {
            cpSync(ALGORITHMS_DIR, cwd, {
                recursive: true,
                filter: (path) => !path.endsWith(".git"),
            });
            writeFileSync(join(cwd, ".clang-format"), "BasedOnStyle: LLVM\n");
            const files = readdirSync(cwd, { recursive: true }).filter((file) =>
                /\.(cpp|cc|hpp|h)$/.test(file),
            );
            return {
                subject: { command: bin("cpp2fmt", ...files), cwd },
                baseline: { command: [CLANG_FORMAT, ...files], cwd },
                note: `${files.length} files`,
            };
        },
    },
];
