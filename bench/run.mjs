// npm run bench [-- [--pairs N] [--json] NAME...]
//
// Runs the benchmarks of bench/*.mjs whose "file/name" contains a NAME, and exits 1 if one fails
// or misses its bar. Each file's default export is a list of benchmarks:
//
//     name     what is measured
//     needs    environment variables that name outside programs or inputs; skipped without them
//     bar      the highest ratio allowed
//     metric   what the bar applies to: "wall" (the default), "cpu" or "memory"
//     pairs    how many times each side runs (default 7), after one untimed run unless `warmUp: false`
//     prepare  (scratchFolder) => { subject, baseline?, note? }, with sides as harness/measure.mjs takes
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { compare } from "./harness/compare.mjs";

const { values: flags, positionals: names } = parseArgs({
    allowPositionals: true,
    options: { pairs: { type: "string" }, json: { type: "boolean" } },
});

async function discover() {
    const files = readdirSync(new URL(".", import.meta.url)).filter(
        (file) => file.endsWith(".mjs") && file !== "run.mjs",
    );
    const found = [];
    for (const file of files.sort()) {
        for (const benchmark of (await import(`./${file}`)).default) {
            found.push({ ...benchmark, name: `${basename(file, ".mjs")}/${benchmark.name}` });
        }
    }
    return found.filter(({ name }) => names.length === 0 || names.some((n) => name.includes(n)));
}

async function run({ name, needs = [], bar, metric = "wall", pairs, warmUp, prepare }) {
    const missing = needs.filter((variable) => !process.env[variable]);
    if (missing.length > 0) return { name, outcome: "skipped", note: `set ${missing.join(", ")}` };
    const scratch = mkdtempSync(join(tmpdir(), "cpp2kit-bench-"));
    try {
        const { note, ...sides } = await prepare(scratch);
        const result = await compare({ ...sides, warmUp, pairs: Number(flags.pairs) || pairs });
        const ratio = result.ratios?.[metric];
        const isJudged = bar !== undefined && ratio !== undefined;
        const outcome = !isJudged ? "measured" : ratio <= bar ? "holds" : "MISSED";
        return { name, outcome, bar, metric, note, ...result };
    } catch (error) {
        return { name, outcome: "FAILED", note: error.message };
    } finally {
        rmSync(scratch, { recursive: true, force: true });
    }
}

function describe({ name, outcome, bar, metric, note, subject, baseline, ratios, ...rest }) {
    const usage = ({ wall, cpu, memory }) =>
        `wall ${wall.toFixed(0)} ms` +
        (cpu === undefined
            ? ""
            : `, CPU ${cpu.toFixed(0)} ms, ${Math.round(memory / 2 ** 20)} MiB`);
    const times = (ratio) => `${ratio.toFixed(2)}x`;
    return [
        `${name}: ${outcome}${bar === undefined ? "" : ` (bar: ${metric} at most ${bar}x)`}`,
        subject && `    subject   ${usage(subject)}`,
        baseline && `    baseline  ${usage(baseline)}`,
        ratios &&
            `    ratio     wall ${times(ratios.wall)} (${rest.wallRange.map(times).join(" to ")} ` +
                `in ${rest.pairs} pairs)` +
                (ratios.cpu ? `, CPU ${times(ratios.cpu)}, memory ${times(ratios.memory)}` : ""),
        note && `    ${note}`,
    ]
        .filter(Boolean)
        .join("\n");
}

const benchmarks = await discover();
if (benchmarks.length === 0) {
    console.error(`No benchmark matches ${names.join(", ")}.`);
    process.exit(2);
}
const machine = `Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`;
if (!flags.json) console.log(machine);
const results = [];
for (const benchmark of benchmarks) {
    results.push(await run(benchmark));
    if (!flags.json) console.log(describe(results.at(-1)));
}
if (flags.json) console.log(JSON.stringify({ version: 1, machine, results }, undefined, 2));
if (results.some(({ outcome }) => outcome === "MISSED" || outcome === "FAILED"))
    process.exitCode = 1;
