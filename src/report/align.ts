/** Lines up originals and their result declaration by declaration, for the side-by-side view. */
import type { ReportUnit } from "./format.js";
import { diffLines } from "./line-diff.js";
import type { Row, Span, UnitIndex } from "./page-data.js";
import { isMigrated } from "./totals.js";

export interface Side {
    /** Its index among the page's sources. */
    source: number;
    path: string;
    lines: string[];
}

export interface PlacedUnit {
    index: UnitIndex;
    unit: ReportUnit;
}

interface SourceLine {
    source: number;
    number: number;
    text: string;
}

interface LeftLine {
    text: string;
    row: Row;
    /** It belongs to a migrated unit, so it is not looked for in the result. */
    isRewritten: boolean;
}

/**
 * The rows of each original. Several originals share a result when a source file is merged into its
 * header. Every line that is not blank lands in a row, so the view hides nothing.
 */
export function alignRows(
    originals: readonly Side[],
    result: Side | undefined,
    units: readonly PlacedUnit[],
): Row[][] {
    const homes = new Map<PlacedUnit, Row>();
    const lines: LeftLine[] = [];
    const rows = originals.map((side) => leftRows(side, units, homes, lines));
    if (result) fillRight(result, rows.flat(), homes, lines);

    const sides = new Map([...originals, result].map((side) => [side?.source, side]));
    const linesIn = (spans: Span[]): SourceLine[] =>
        spans.flatMap(([source, first, last]) =>
            sides
                .get(source)!
                .lines.slice(first - 1, last)
                .map((text, at) => ({ source, number: first + at, text })),
        );
    const split = (row: Row): Row[] =>
        result && row.kind === "same" ? editRows(linesIn(row.left), linesIn(row.right)) : [row];
    const hasContent = ({ units, left, right }: Row): boolean =>
        units.length > 0 || linesIn([...left, ...right]).some(({ text }) => text.trim());
    return rows.map((list) => list.flatMap(split).filter(hasContent));
}

/** Unit rows alternate with rows for the text between units, which may be empty. */
function leftRows(
    side: Side,
    units: readonly PlacedUnit[],
    homes: Map<PlacedUnit, Row>,
    lines: LeftLine[],
): Row[] {
    const ranges = units.flatMap((placed) =>
        placed.unit.ranges
            .filter((range) => range.file === side.path)
            .map((range) => ({ ...range, placed })),
    );
    // A bridged method lies within its class, so the shorter range takes the line.
    const owners = Array.from<PlacedUnit | undefined>({ length: side.lines.length });
    for (const { first, last, placed } of ranges.toSorted(
        (a, b) => b.last - b.first - (a.last - a.first),
    )) {
        owners.fill(placed, first - 1, last);
    }
    const rows = [emptyRow("same")];
    const start = lines.length;
    side.lines.forEach((text, at) => {
        const owner = owners[at];
        if (owner !== owners[at - 1]) {
            if (owners[at - 1]) rows.push(emptyRow("same"));
            if (owner) rows.push(unitRow(owner, homes));
        }
        const row = rows.at(-1)!;
        addLine(row.left, side.source, at + 1);
        if (row.kind === "moved") addLine(homes.get(owner!)!.left, side.source, at + 1);
        lines.push({ text, row, isRewritten: owner !== undefined && isMigrated(owner.unit) });
    });
    const owning = new Set(owners);
    for (const { first, placed } of ranges) {
        const row = lines[start + first - 1]?.row;
        if (!row || owning.has(placed) || homes.has(placed)) continue;
        row.units.push(placed.index);
        homes.set(placed, row);
    }
    return [...rows, emptyRow("same")];
}

function unitRow(placed: PlacedUnit, homes: Map<PlacedUnit, Row>): Row {
    const isMoved = homes.has(placed) && isMigrated(placed.unit);
    const row = { ...emptyRow(isMoved ? "moved" : "unit"), units: [placed.index] };
    if (!homes.has(placed)) homes.set(placed, row);
    return row;
}

function fillRight(result: Side, rows: Row[], homes: Map<PlacedUnit, Row>, left: LeftLine[]): void {
    const targets = Array.from<Row | undefined>({ length: result.lines.length });
    for (const [{ unit }, row] of homes) {
        if (unit.result?.file === result.path)
            targets.fill(row, unit.result.first - 1, unit.result.last);
    }
    const free = [...targets.keys()].filter((at) => !targets[at]);
    const untouched = left.filter((line) => !line.isRewritten);
    const pairs = matchedLines(
        untouched.map((line) => line.text),
        free.map((at) => result.lines[at]!),
    );
    for (const [from, to] of pairs) targets[free[to]!] = untouched[from]!.row;

    // A new line, such as a prototype, goes between the units where it stands.
    const gapAfter = new Map(
        rows.map((row, at) => [row, row.kind === "same" ? row : rows[at + 1]!]),
    );
    let current = rows[0]!;
    targets.forEach((target, at) => {
        current = target ?? gapAfter.get(current)!;
        addLine(current.right, result.source, at + 1);
    });
}

function matchedLines(before: string[], after: string[]): [number, number][] {
    const pairs: [number, number][] = [];
    let [from, to] = [0, 0];
    for (const edit of diffLines(before, after)) {
        while (from < edit.oldStart) pairs.push([from++, to++]);
        [from, to] = [edit.oldEnd, edit.newEnd];
    }
    while (from < before.length) pairs.push([from++, to++]);
    return pairs;
}

/** Between declarations, and for a codemod that reports none, each edit is a row. */
function editRows(left: SourceLine[], right: SourceLine[]): Row[] {
    const rows: Row[] = [];
    let [from, to] = [0, 0];
    const addUpTo = (kind: Row["kind"], oldEnd: number, newEnd: number): void => {
        const row = emptyRow(kind);
        for (const { source, number } of left.slice(from, oldEnd))
            addLine(row.left, source, number);
        for (const { source, number } of right.slice(to, newEnd))
            addLine(row.right, source, number);
        rows.push(row);
        [from, to] = [oldEnd, newEnd];
    };
    const texts = (lines: SourceLine[]): string[] => lines.map((line) => line.text);
    for (const edit of diffLines(texts(left), texts(right))) {
        addUpTo("same", edit.oldStart, edit.newStart);
        addUpTo("changed", edit.oldEnd, edit.newEnd);
    }
    addUpTo("same", left.length, right.length);
    return rows;
}

function emptyRow(kind: Row["kind"]): Row {
    return { kind, units: [], left: [], right: [] };
}

function addLine(spans: Span[], source: number, line: number): void {
    const last = spans.at(-1);
    if (last?.[0] === source && last[2] === line - 1) last[2] = line;
    else spans.push([source, line, line]);
}
