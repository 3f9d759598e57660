import { displayPath } from "../../system/paths.js";
import type { View } from "../model.js";
import { isOld, type FlagTable } from "../project/flags.js";
import type { Build } from "./build.js";
import { firstError } from "./messages.js";
import type { Symbols } from "./symbols.js";

/** How the files compiled before migration. Each is asked only when that comes to matter. */
export class Baseline {
    /** The files found broken so far, each with the cause. */
    readonly broken = new Map<View, string>();
    /** Those of them that only lack a header. */
    readonly incomplete = new Set<View>();
    private shown?: Promise<void>;

    constructor(
        private readonly build: Build,
        private readonly flags: FlagTable,
    ) {}

    async compiles(unit: View): Promise<boolean> {
        const build = await this.ready();
        const { ok, messages } = await build.compile(unit);
        if (ok || this.broken.has(unit)) return ok;
        const asked = this.flags.of(unit.path).standard;
        const older = asked && isOld(asked) ? asked : "c++17";
        const isMissingHeader = /No such file or directory|file not found/.test(messages);
        if (isMissingHeader) this.incomplete.add(unit);
        const wasFine = !isMissingHeader && (await build.compile(unit, { standard: older })).ok;
        const cause = wasFine
            ? `it compiles as ${older.replace(/^\w+/, "C")} but not as C++20, which Cpp2 needs`
            : "it did not compile to begin with";
        const hint = isMissingHeader ? " (pass its compiler flags after --, or with -p)" : "";
        this.broken.set(unit, `${cause}: ${firstError(messages)}${hint}`);
        return false;
    }

    /** The error that the runtime header alone causes, before anything is converted. */
    async clashWithRuntime(unit: View): Promise<string | undefined> {
        const { ok, messages } = await (await this.ready()).compile(unit, { withPrologue: true });
        return ok ? undefined : firstError(messages).replace(/^.*?error: /, "");
    }

    async symbolsOf(unit: View): Promise<Symbols | undefined> {
        return (await (await this.ready()).compile(unit)).symbols;
    }

    async link(units: View[]): Promise<string | undefined> {
        return (await this.ready()).link(units);
    }

    /** For the files that were not to be migrated, and only use those that are. */
    unchecked(): string[] {
        return [...this.broken]
            .filter(([view]) => !view.source.isTarget)
            .map(
                ([view, cause]) =>
                    `${displayPath(view.source.path)} was not checked, because ${cause}`,
            );
    }

    private async ready(): Promise<Build> {
        await (this.shown ??= this.build.show([]));
        return this.build;
    }
}
