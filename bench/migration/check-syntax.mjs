// check-syntax.mjs COMPILER JOBS FILE...: runs -fsyntax-only over the files, JOBS at a time.
import { spawn } from "node:child_process";
import { once } from "node:events";

const [compiler, jobs, ...files] = process.argv.slice(2);

async function work() {
    for (let file = files.shift(); file; file = files.shift()) {
        const args = ["-std=c++20", "-fsyntax-only", "-w", file];
        await once(spawn(compiler, args, { stdio: "ignore" }), "close");
    }
}

await Promise.all(Array.from({ length: Number(jobs) }, work));
