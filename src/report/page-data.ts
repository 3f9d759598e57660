/** What the HTML report's script is given. */
import type { Report } from "./format.js";

export interface PageData {
    report: Report;
    sources: PageSource[];
    /** The rows of each of `report.files`. */
    rows: Row[][];
}

export interface PageSource {
    path: string;
    text: string;
}

/** Lines `first` to `last` of `sources[source]`, counted from 1. */
export type Span = [source: number, first: number, last: number];

/** `report.files[file].units[unit]`. */
export type UnitIndex = [file: number, unit: number];

/** A stretch of the original beside what it becomes. */
export interface Row {
    /** `moved` marks a further part of a unit, such as a method body, that is shown in full elsewhere. */
    kind: "unit" | "moved" | "same" | "changed";
    /** More than one when declarations share a line. */
    units: UnitIndex[];
    left: Span[];
    right: Span[];
}
