// What the runtime costs: its checks at run time, and its headers at build time.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, root } from "./harness/index.mjs";

const CXX = process.env.CXX ?? "g++";
const INCLUDE = join(root, "include");

// Division by a variable is slow enough to hide a check; the other loops have no such cover.
const HOT_LOOPS = {
    "v[i % n]": "total += v[(i + round) % n];",
    "v[i] % 7": "total += (v[i] + round) % 7;",
    "v[i % 1000]": "total += v[(i + round) % 1000];",
};

// The sizes come from the command line, so the optimiser cannot prove the checks away.
const hotLoop = (statement) => `
work: (v: std::vector<int>, n: int) -> i64 = {
    total: i64 = 0;
    (copy round := 0) while round < 300000 next round++ {
        (copy i := 0) while i < n next i++ { ${statement} }
    }
    return total;
}

main: (args) = {
    std::cout << work(std::vector<int>(std::atoi(args.argv[1]), 1), std::atoi(args.argv[2]));
}
`;

const PROGRAMS = {
    "hello world": `main: () = { std::cout << "Hello, world!\\n"; }\n`,
    "hello with a vector and interpolation": `
greet: (name: std::string_view) = { std::cout << "Hello, (name)$!\\n"; }

main: () = {
    names: std::vector<std::string> = ("Ada", "Alan");
    greet(names[0]);
    greet(names.back());
}
`,
};

function buildHotLoop(cwd, name, ...flags) {
    const [node, ...cpp2c] = bin("cpp2c", "loop.cpp2", "-q", "-o", `${name}.cpp`, ...flags);
    execFileSync(node, cpp2c, { cwd });
    execFileSync(CXX, ["-std=c++20", "-O2", `-I${INCLUDE}`, `${name}.cpp`, "-o", name], { cwd });
    return join(cwd, name);
}

/** One shell command, so that both steps are timed together. */
function lowerAndCompile(cwd, lower, include) {
    const script = `"$@" hello.cpp2 -q && "$CXX" -std=c++20 -I"$INCLUDE" -c hello.cpp`;
    return { cwd, command: ["sh", "-c", script, "sh", ...lower], env: { CXX, INCLUDE: include } };
}

export default [
    ...Object.entries(HOT_LOOPS).map(([name, statement]) => ({
        name: `hot loop over ${name}, checks on against checks off`,
        bar: 1.2,
        pairs: 15,
        prepare(scratch) {
            writeFileSync(join(scratch, "loop.cpp2"), hotLoop(statement));
            const checked = buildHotLoop(scratch, "checked");
            const unchecked = buildHotLoop(
                scratch,
                "unchecked",
                "-no-subscript-checks",
                "-no-div-zero-checks",
            );
            const { stderr } = spawnSync(checked, ["10", "11"], { encoding: "utf8" });
            if (!stderr.includes("index 10")) throw new Error("a bad index was not reported");
            return {
                subject: { command: [checked, "1000", "1000"] },
                baseline: { command: [unchecked, "1000", "1000"] },
            };
        },
    })),
    ...Object.entries(PROGRAMS).map(([name, source]) => ({
        name: `lowering and compiling ${name}, against cppfront`,
        needs: ["CPPFRONT", "CPPFRONT_SOURCE"],
        bar: 0.6,
        prepare(scratch) {
            writeFileSync(join(scratch, "hello.cpp2"), source);
            // The checkout's header: CPPFRONT_INCLUDE may have a precompiled one beside it.
            const { CPPFRONT, CPPFRONT_SOURCE } = process.env;
            return {
                subject: lowerAndCompile(scratch, bin("cpp2c"), INCLUDE),
                baseline: lowerAndCompile(scratch, [CPPFRONT], join(CPPFRONT_SOURCE, "include")),
            };
        },
    })),
];
