import type { Progress } from "../../migrate/types.js";
import { onAbort } from "../../system/cleanup.js";
import { groupDigits } from "../../text/plural.js";
import { isTerminal, writeErr } from "./terminal.js";

const LABELS: Record<string, string> = {
    index: "Indexing",
    convert: "Converting",
    verify: "Verifying",
    test: "Testing",
};

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
/** A run that ends sooner shows no bar, and a phase this young has no estimate worth showing. */
const SETTLE_MS = 500;
const CLEAR_LINE = "\r\x1b[K";

/** Runs `work` with a progress bar on standard error, if that is a terminal. */
export async function withProgress<T>(
    quiet: boolean | undefined,
    work: (onProgress: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
    if (quiet || !isTerminal("stderr")) return work(() => {});
    const bar = new ProgressBar(writeErr);
    const timer = setInterval(() => bar.draw(), 5 * REDRAW_MS);
    const release = onAbort(() => bar.clear());
    try {
        return await work((progress) => bar.update(progress));
    } finally {
        release();
        clearInterval(timer);
        bar.clear();
    }
}

export class ProgressBar {
    private progress?: Progress;
    private phaseStart = 0;
    /** When the last item was done. The estimate rests on it, and counts down from there. */
    private lastStep = 0;
    private nextDraw: number;
    private isShown = false;

    constructor(
        private readonly write: (text: string) => void,
        private readonly now: () => number = () => performance.now(),
    ) {
        this.nextDraw = now() + SETTLE_MS;
    }

    update(progress: Progress): void {
        const previous = this.progress;
        if (previous?.phase !== progress.phase || progress.done < previous.done)
            this.phaseStart = this.now();
        this.lastStep = this.now();
        this.progress = { ...progress };
        this.draw();
    }

    draw(): void {
        if (!this.progress || this.now() < this.nextDraw) return;
        this.nextDraw = this.now() + REDRAW_MS;
        const { phase, done, total } = this.progress;
        const filled = total > 0 ? Math.floor(BAR_WIDTH * Math.min(1, done / total)) : 0;
        const bar = "#".repeat(filled).padEnd(BAR_WIDTH, "-");
        const count = `${groupDigits(done)}/${groupDigits(total)}`;
        const line = `${(LABELS[phase] ?? phase).padEnd(10)} [${bar}] ${count}${this.timeLeft(this.progress)}`;
        // A line that wraps could not be drawn over.
        this.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
        this.isShown = true;
    }

    clear(): void {
        if (this.isShown) this.write(CLEAR_LINE);
        this.isShown = false;
    }

    private timeLeft({ done, total }: Progress): string {
        const spent = this.lastStep - this.phaseStart;
        if (done === 0 || done >= total || spent < SETTLE_MS) return "";
        const left = (spent / done) * (total - done) - (this.now() - this.lastStep);
        return left > 0 ? `, about ${duration(Math.ceil(left / 1000))} left` : "";
    }
}

function duration(seconds: number): string {
    if (seconds < 90) return `${seconds} s`;
    const minutes = Math.round(seconds / 60);
    return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
