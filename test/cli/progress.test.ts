import { expect, it } from "vitest";
import { ProgressBar } from "../../src/cli/support/progress.js";

function bar() {
    const state = { time: 0, drawn: [] };
    const progress = new ProgressBar(
        (text) => state.drawn.push(text.replace("\r\x1b[K", "")),
        () => state.time,
    );
    const at = (time, phase, done, total) => {
        state.time = time;
        if (phase) progress.update({ phase, done, total });
        else progress.draw();
        return state.drawn.at(-1);
    };
    return { at, progress, drawn: state.drawn };
}

it("draws nothing in a short run", () => {
    const { at, progress, drawn } = bar();
    at(100, "index", 1, 2);
    progress.clear();
    expect(drawn).toEqual([]);
});

it("estimates the time left from the current phase alone, and counts down", () => {
    const { at } = bar();
    at(0, "index", 0, 10);
    expect(at(60_000, "verify", 0, 40)).toBe("Verifying  [------------------------] 0/40");
    expect(at(70_000, "verify", 10, 40)).toBe(
        "Verifying  [######------------------] 10/40, about 30 s left",
    );
    expect(at(75_000)).toContain("about 25 s left");
    expect(at(660_000, "verify", 20, 40)).toContain("about 10 min left");
});

it("redraws at most ten times a second, and clears its line", () => {
    const { at, progress, drawn } = bar();
    for (let step = 0; step < 1000; step++) at(1000 + step, "convert", step, 1000);
    expect(drawn).toHaveLength(10);
    progress.clear();
    expect(drawn.at(-1)).toBe("");
});
