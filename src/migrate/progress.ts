import type { Progress } from "./types.js";

export interface GroupProgress {
    /** A unit has been converted, and `waiting` of `total` have not. */
    onUnit(waiting: number, total: number): void;
    /** A file is to be compiled; the answer is to be called when it has been. */
    onFile(): () => void;
    onEnd(): void;
}

export const NO_PROGRESS: GroupProgress = {
    onUnit: () => {},
    onFile: () => () => {},
    onEnd: () => {},
};

/** Many groups are counted as they end. A single one tells of its own phases. */
export function progressFor(
    groups: number,
    compiles: boolean,
    tell: (progress: Progress) => void = () => {},
): GroupProgress {
    let done = 0;
    if (groups > 1) {
        const phase = compiles ? "verify" : "convert";
        tell({ phase, done, total: groups });
        return { ...NO_PROGRESS, onEnd: () => tell({ phase, done: ++done, total: groups }) };
    }
    let files = 0;
    tell({ phase: "index", done: 0, total: 1 });
    return {
        onUnit(waiting, total) {
            if (files === 0) tell({ phase: "convert", done: Math.max(total - waiting, 0), total });
        },
        onFile() {
            files++;
            return () => tell({ phase: "verify", done: ++done, total: files });
        },
        onEnd: () => {},
    };
}
