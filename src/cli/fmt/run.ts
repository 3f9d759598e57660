/** Formats the selected files and reports on them in input order. */
import { accessSync, constants } from "node:fs";
import { SettingsFinder } from "../../format/settings/index.js";
import { fileError } from "../../system/errors.js";
import { tuneForInput } from "../../system/tuning.js";
import { InputError } from "../../text/diagnostics.js";
import { decode } from "../../text/encoding.js";
import { plural } from "../../text/plural.js";
import { renderDiagnostics } from "../../text/render.js";
import { reportError } from "../support/main.js";
import { useColor, writeErr, writeOut } from "../support/terminal.js";
import type { Flags } from "./flags.js";
import type { Rewrite, Source } from "./sources.js";
import { selectSources } from "./sources.js";
import type { Outcome } from "./task.js";
import type { Threads } from "./threads.js";
import { startThreads } from "./threads.js";

type Result = { path: string } & ({ before: Uint8Array; outcome: Outcome } | { error: unknown });

export async function run(flags: Flags): Promise<number> {
    if (flags.write) await (await import("./write.js")).recover(flags.paths);
    const { sources, errors, save } = await selectSources(flags);
    const report = new Report(flags);
    for (const error of errors) report.fail(error);

    const settings = new SettingsFinder(flags.style);
    const threads = await startThreads(sources, flags.jobs);
    const bytes = sources.reduce((sum, { size }) => sum + size, 0);
    await tuneForInput(bytes, { mayLoadWasm: true });
    try {
        const underWay: Promise<Result>[] = [];
        for (const source of sources) {
            underWay.push(formatSource(source, settings, threads));
            if (underWay.length >= threads.window) await report.add(await underWay.shift()!);
        }
        for (const result of underWay) await report.add(await result);
    } finally {
        await threads.stop();
    }

    if (report.rewrites.length > 0) {
        if (save) for (const note of await save(report.rewrites)) writeErr(`cpp2fmt: ${note}\n`);
        else await (await import("./write.js")).writeFiles(report.rewrites);
    }
    return report.finish();
}

async function formatSource(
    { path, read, isIgnored }: Source,
    settings: SettingsFinder,
    threads: Threads,
): Promise<Result> {
    try {
        const { bytes, lines } = read();
        const found = isIgnored ? undefined : await settings.find(path);
        const outcome: Outcome =
            !found || found.disabled
                ? { kind: "formatted", bytes }
                : await threads.perform({ ...found, fileName: path, bytes, lines });
        return { path, before: bytes, outcome };
    } catch (error) {
        return { path, error };
    }
}

class Report {
    readonly rewrites: Rewrite[] = [];
    private unchanged = 0;
    private changed = 0;
    private failed = 0;
    /** A bad settings file fails every file that it governs, but is reported once. */
    private readonly reported = new Set<string>();

    constructor(private readonly flags: Flags) {}

    async add(result: Result): Promise<void> {
        const { path } = result;
        if ("error" in result) return this.fail(result.error, path);
        const { before, outcome } = result;
        if (outcome.kind === "formatted")
            return this.deliver({ path, before, after: outcome.bytes });
        if (outcome.kind === "bad-input")
            return this.fail(new InputError(outcome.file, outcome.reason));
        this.failed++;
        const source = { path, text: decode(before).text };
        writeErr(renderDiagnostics(outcome.diagnostics, source, { color: useColor("stderr") }));
    }

    fail(error: unknown, path?: string): void {
        this.failed++;
        if (error instanceof InputError) {
            if (this.reported.has(error.message)) return;
            this.reported.add(error.message);
        }
        reportError("cpp2fmt", error, path);
    }

    /** Prints the summary and returns the exit status. */
    finish(): number {
        const { write, check, diff, quiet } = this.flags;
        if ((write || check || diff) && !quiet) {
            const parts = [
                `${plural(this.changed, "file")} ${write ? "reformatted" : "would be reformatted"}`,
                `${this.unchanged} unchanged`,
                ...(this.failed > 0 ? [`${this.failed} failed`] : []),
            ];
            writeErr(`cpp2fmt: ${parts.join(", ")}\n`);
        }
        if (this.failed > 0) return 2;
        return (check || diff) && this.changed > 0 ? 1 : 0;
    }

    private async deliver(rewrite: Rewrite): Promise<void> {
        const { write, check, diff, staged } = this.flags;
        if (!write && !check && !diff) return writeOut(rewrite.after);
        if (Buffer.compare(rewrite.before, rewrite.after) === 0) return void this.unchanged++;
        if (write) {
            try {
                if (!staged) accessSync(rewrite.path, constants.W_OK);
            } catch (error) {
                return this.fail(fileError(rewrite.path, error, "write"));
            }
            this.rewrites.push(rewrite);
        }
        this.changed++;
        if (diff) (await import("./patch.js")).printPatch(rewrite);
        else if (check) writeOut(`${rewrite.path}\n`);
    }
}
