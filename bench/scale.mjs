// How the time and memory of `cpp2 migrate --verify parse` grow with the size of one project.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { bin } from "./harness/index.mjs";
import { writeProject } from "./migration/generated-project.mjs";

function migration(scratch, lines) {
    const cwd = join(scratch, String(lines));
    mkdirSync(cwd);
    writeProject(cwd, lines);
    return { command: bin("cpp2", "migrate", "--verify", "parse", ".", "--", "-I."), cwd };
}

/** Ten times the lines in ten times the time is linear. */
function tenfold(lines, needs) {
    return {
        name: `${lines} lines against a tenth of that`,
        needs,
        bar: 13,
        metric: "cpu",
        pairs: 1,
        warmUp: false,
        prepare: (scratch) => ({
            subject: migration(scratch, lines),
            baseline: migration(scratch, lines / 10),
        }),
    };
}

export default [tenfold(100_000, []), tenfold(1_000_000, ["BENCH_LONG"])];
