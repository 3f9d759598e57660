// cpp2c against cppfront on cppfront's largest Cpp2 source, and against itself on ten times that.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin } from "./harness/index.mjs";

const { CPPFRONT, CPPFRONT_SOURCE } = process.env;

function sample(cwd, copies) {
    const name = `reflect${copies}.h2`;
    const text = readFileSync(join(CPPFRONT_SOURCE, "source/reflect.h2"), "utf8");
    writeFileSync(join(cwd, name), text.repeat(copies));
    return name;
}

const ours = (cwd, copies) => ({ command: bin("cpp2c", "-q", sample(cwd, copies)), cwd });

export default [
    {
        name: "reflect.h2 against cppfront",
        needs: ["CPPFRONT", "CPPFRONT_SOURCE"],
        bar: 2,
        pairs: 15,
        prepare: (cwd) => ({
            subject: ours(cwd, 1),
            baseline: { command: [CPPFRONT, "-q", sample(cwd, 1)], cwd },
        }),
    },
    {
        name: "memory for reflect.h2 against a process that holds 200 MB in all",
        needs: ["CPPFRONT_SOURCE"],
        bar: 1,
        metric: "memory",
        pairs: 3,
        prepare: (cwd) => ({
            subject: ours(cwd, 1),
            baseline: {
                command: [
                    process.execPath,
                    "-e",
                    "Buffer.alloc(200e6 - process.memoryUsage.rss(), 1)",
                ],
            },
        }),
    },
    {
        name: "ten times reflect.h2 against once",
        needs: ["CPPFRONT_SOURCE"],
        bar: 12,
        pairs: 3,
        prepare: (cwd) => ({ subject: ours(cwd, 10), baseline: ours(cwd, 1) }),
    },
];
