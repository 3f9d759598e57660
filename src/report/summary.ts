import { createColors, withoutControls, type Colors } from "../text/colors.js";
import { groupDigits, plural } from "../text/plural.js";
import type { Report, ReportFinding } from "./format.js";
import { groupBy, guardsPerHundredLines, isMigrated, keptUnits, sum, unitsOf } from "./totals.js";
import { describeCheck, headline } from "./wording.js";

export interface SummaryOptions {
    color?: boolean;
    /** Lists every place, guards included. */
    verbose?: boolean;
    /** Lists what would convert, for `--check`. */
    listConvertible?: boolean;
}

/** A longer list is cut down to a few places of each kind. */
const LONG_LIST = 40;
const PLACES_PER_KIND = 3;

/** The account of a run for a terminal. Its last line is the outcome. */
export function summaryText(report: Report, options: SummaryOptions = {}): string {
    const summary = new Summary(report, options);
    const sections = [
        summary.kept(),
        summary.relaxations(),
        options.verbose ? summary.guardPlaces() : [],
        options.listConvertible ? summary.convertible() : [],
        summary.notes(),
        summary.closing(),
    ];
    return sections
        .filter((lines) => lines.length > 0)
        .map((lines) => `${lines.join("\n")}\n`)
        .join("\n");
}

class Summary {
    private readonly colors: Colors;

    constructor(
        private readonly report: Report,
        private readonly options: SummaryOptions,
    ) {
        this.colors = createColors(options.color ?? false);
    }

    kept(): string[] {
        const units = keptUnits(this.report);
        const byReason = groupBy(units, (unit) => unit.reason.id);
        const lines = this.report.totals.reasons.flatMap(({ id, next }) => {
            const places = byReason.get(id)!.map((unit) => this.finding(unit.reason, unit.name));
            const shown = this.shorten(
                places,
                units.length > LONG_LIST ? PLACES_PER_KIND : LONG_LIST,
            );
            return next ? [...shown, `    ${this.colors.cyan("next:")} ${clean(next)}`] : shown;
        });
        return this.section("Stays C++", lines);
    }

    /** Never shortened: each one is a change of meaning. */
    relaxations(): string[] {
        return this.section("Relaxed by --loose", this.places("relaxations"));
    }

    guardPlaces(): string[] {
        return this.section("Guards", this.places("guards"));
    }

    convertible(): string[] {
        const units = unitsOf(this.report).filter(isMigrated);
        const lines = units.map(({ ranges: [range], kind, name }) =>
            clean(`  ${range?.file}:${range?.first}: ${kind} ${name}`),
        );
        const files = this.report.changes.map(({ before, after }) => clean(`  ${before ?? after}`));
        return lines.length > 0
            ? this.section("Can be converted", this.shorten(lines, LONG_LIST))
            : this.section("Would change", this.shorten(files, LONG_LIST));
    }

    notes(): string[] {
        const lines = this.report.files.flatMap(({ path, notes }) =>
            notes.map((note) => `  ${this.colors.bold(`${clean(path)}:`)} ${clean(note)}`),
        );
        return this.section("Notes", lines);
    }

    closing(): string[] {
        const { totals, checks, unchecked, changes } = this.report;
        const lines: string[] = [];
        if (totals.units.skipped > 0) {
            lines.push(`Left out by choice: ${plural(totals.units.skipped, "declaration")}`);
        }
        if (totals.guards.length > 0) {
            const count = groupDigits(sum(totals.guards, (kind) => kind.count));
            const rate = guardsPerHundredLines(this.report);
            const kinds = totals.guards
                .map(({ id, count }) => `${id} ${groupDigits(count)}`)
                .join(", ");
            lines.push(
                clean(
                    `Guards: ${count}${rate ? `, or ${rate} per 100 migrated lines` : ""} (${kinds})`,
                ),
            );
        }
        if (changes.length > 0 && checks.length > 0) {
            lines.push(`Checked: ${checks.map(describeCheck).join(", ")}`);
        }
        for (const gap of unchecked)
            lines.push(`${this.colors.yellow("Not checked:")} ${clean(gap)}`);
        return [...lines, this.colors.bold(headline(this.report))];
    }

    private places(kind: "guards" | "relaxations"): string[] {
        return unitsOf(this.report).flatMap((unit) =>
            unit[kind].map((use) => this.finding(use, unit.name)),
        );
    }

    private finding({ file, line, column, message, id }: ReportFinding, unit: string): string {
        const place = this.colors.bold(`${clean(file)}:${line}:${column}:`);
        return `  ${place} ${clean(unit)}: ${clean(message)} ${this.colors.dim(`[${clean(id)}]`)}`;
    }

    private shorten(lines: string[], limit: number): string[] {
        if (this.options.verbose || lines.length <= limit + 1) return lines;
        const more = `  ... and ${groupDigits(lines.length - limit)} more (--verbose lists them)`;
        return [...lines.slice(0, limit), this.colors.dim(more)];
    }

    private section(title: string, lines: string[]): string[] {
        return lines.length === 0 ? [] : [this.colors.yellow(`${title}:`), ...lines];
    }
}

function clean(text: string): string {
    return withoutControls(text.replace(/\r?\n/g, "\n      "));
}
