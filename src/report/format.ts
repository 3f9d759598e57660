/**
 * The JSON report. These types are a stored format, kept apart from the migrator's own so that
 * those can change. Within a version fields are only ever added.
 */
export const REPORT_FORMAT = "cpp2kit-report";
export const REPORT_VERSION = 1;

/** Paths have forward slashes and start at the top of the repository. Lines count from 1. */
export interface Report {
    format: typeof REPORT_FORMAT;
    version: number;
    tool: { name: string; version: string };
    /** `migrate`, or `codemod NAME`. */
    command: string;
    /** Whether the changes were applied. */
    written: boolean;
    totals: ReportTotals;
    checks: string[];
    /** What could not be checked, and why. */
    unchecked: string[];
    /** Files that could not be processed at all. */
    errors: { file: string; message: string }[];
    /** With no `before` a file is created, with no `after` deleted. */
    changes: { before?: string; after?: string }[];
    files: ReportFile[];
}

export type Outcome = "converted" | "bridged" | "kept" | "skipped";

export interface ReportTotals {
    units: Record<Outcome, number>;
    /** C++ tokens, without comments and directives. */
    tokensBefore: number;
    tokensLeft: number;
    /** Lines of Cpp2 that the units became. */
    migratedLines: number;
    /** Why code stays C++, by the tokens held back, most first. */
    reasons: ReasonTotal[];
    guards: KindTotal[];
    relaxations: KindTotal[];
}

export interface ReasonTotal extends KindTotal {
    tokens: number;
    next?: string;
}

/** `message` is that of the first finding of the kind. */
export interface KindTotal {
    id: string;
    message: string;
    count: number;
}

export interface ReportFile {
    path: string;
    /** The file that holds its code afterwards, when that is another. */
    migratedPath?: string;
    tokensBefore: number;
    tokensLeft: number;
    notes: string[];
    units: ReportUnit[];
}

export interface ReportUnit {
    name: string;
    kind: string;
    outcome: Outcome;
    /** Where the original stands: more than one range for a class with bodies out of line. */
    ranges: ReportRange[];
    /** Where the Cpp2 stands. */
    result?: ReportRange;
    reason?: ReportFinding;
    guards: ReportFinding[];
    relaxations: ReportFinding[];
    checks: string[];
    tokens: number;
}

export interface ReportRange {
    file: string;
    first: number;
    last: number;
}

/** A reason, guard or relaxation at its place in the original. */
export interface ReportFinding {
    id: string;
    message: string;
    next?: string;
    file: string;
    line: number;
    column: number;
}
