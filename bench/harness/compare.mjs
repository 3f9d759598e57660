// Paired comparisons: both sides of a pair run back to back, so the machine's load cancels out.
import { measure } from "./measure.mjs";

/** Runs the pairs, alternating which side goes first, and sums them up. */
export async function compare({ subject, baseline, pairs = 7, warmUp = true }) {
    const sides = baseline ? [subject, baseline] : [subject];
    const samples = sides.map(() => []);
    if (warmUp) for (const side of sides) await measure(side);
    for (let pair = 0; pair < pairs; pair++) {
        const order = pair % 2 === 0 ? [...sides.keys()] : [...sides.keys()].reverse();
        for (const index of order) samples[index].push(await measure(sides[index]));
    }
    const [ours, theirs] = samples.map(summarize);
    if (!theirs) return { pairs, subject: ours };
    const wallRatios = samples[0].map(({ wall }, pair) => wall / samples[1][pair].wall);
    return {
        pairs,
        subject: ours,
        baseline: theirs,
        ratios: {
            wall: median(wallRatios),
            cpu: ours.cpu === undefined ? undefined : ours.cpu / theirs.cpu,
            memory: ours.memory === undefined ? undefined : ours.memory / theirs.memory,
        },
        wallRange: [Math.min(...wallRatios), Math.max(...wallRatios)],
    };
}

/** CPU time comes in steps of 10 ms, which a mean smooths out and a median does not. */
function summarize(samples) {
    const wall = median(samples.map((sample) => sample.wall));
    if (samples[0].cpu === undefined) return { wall };
    return {
        wall,
        cpu: samples.reduce((sum, { cpu }) => sum + cpu, 0) / samples.length,
        memory: Math.max(...samples.map(({ memory }) => memory)),
    };
}

function median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}
