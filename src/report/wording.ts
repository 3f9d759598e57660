/** Sentences that every kind of report shares. */
import { groupDigits, plural } from "../text/plural.js";
import type { Report } from "./format.js";
import { shareOf, sum } from "./totals.js";

const CHECK_NAMES: Record<string, string> = {
    parse: "cpp2c accepts it",
    compile: "it compiles",
    run: "it runs the same",
    test: "the project's tests pass",
    "cppfront-parse": "cppfront accepts it",
    "cppfront-compile": "it compiles after cppfront",
    "cppfront-run": "it runs the same after cppfront",
};

/** Such as `compile (it compiles)`. */
export function describeCheck(check: string): string {
    return Object.hasOwn(CHECK_NAMES, check) ? `${check} (${CHECK_NAMES[check]})` : check;
}

export function isMigration(report: Report): boolean {
    return report.command === "migrate";
}

/** The outcome in one sentence. */
export function headline(report: Report): string {
    const { totals, changes, files, written } = report;
    if (!isMigration(report)) {
        if (changes.length === 0) return `Nothing to change in ${plural(files.length, "file")}.`;
        const of = plural(Math.max(files.length, changes.length), "file");
        return `${written ? "Changed" : "Would change"} ${groupDigits(changes.length)} of ${of}.`;
    }
    const all = sum(Object.values(totals.units), (count) => count);
    const migrated = totals.units.converted + totals.units.bridged;
    const where = `in ${plural(files.length, "file")}`;
    if (migrated === 0) return `Nothing to convert ${where}.`;
    const bridged =
        totals.units.bridged > 0 ? ` (${groupDigits(totals.units.bridged)} bridged)` : "";
    const count = `${groupDigits(migrated)} of ${plural(all, "declaration")}${bridged}`;
    const share = `${shareOf(totals)}% of the C++ ${written ? "is now" : "becomes"} Cpp2`;
    return `${written ? "Converted" : "Would convert"} ${count} ${where}: ${share}.`;
}
