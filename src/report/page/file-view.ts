import { plural } from "../../text/plural.js";
import type { Outcome, ReportFile, ReportFinding, ReportUnit } from "../format.js";
import type { PageData, Row } from "../page-data.js";
import { groupBy, isMigrated, shareOf } from "../totals.js";
import { isMigration } from "../wording.js";
import { CodeView } from "./code.js";
import { button, el, prose } from "./dom.js";
import type { Filters } from "./filters.js";

const OUTCOMES: Record<Outcome, string> = {
    converted: "Converted",
    bridged: "Bridged",
    kept: "Stays C++",
    skipped: "Left out by choice",
};

const ROWS_PER_STEP = 60;
const LINES_SHOWN = { unit: 300, changed: 60, same: 5, moved: 1 };

/** One file: its original on the left and the result on the right, a declaration to a row. */
export class FileView {
    private readonly code: CodeView;
    private readonly rows: Map<ReportFile, Row[]>;

    constructor(
        private readonly data: PageData,
        private readonly filters: Filters,
    ) {
        this.code = new CodeView(data.sources);
        this.rows = new Map(data.report.files.map((file, at) => [file, data.rows[at]!]));
    }

    /** A file also shows when it only holds the method bodies of a class that the filters find. */
    isShown(file: ReportFile): boolean {
        return this.filters.showsAllOf(file) || this.shownRows(file).length > 0;
    }

    render(file: ReportFile): HTMLElement {
        const view = el(
            "article",
            "file",
            this.heading(file),
            ...file.notes.map((note) => el("p", "note", prose(note))),
        );
        this.appendRows(view, this.shownRows(file));
        return view;
    }

    private shownRows(file: ReportFile): Row[] {
        const rows = this.rows.get(file)!;
        if (this.filters.showsAllOf(file)) return rows;
        return rows.filter((row) =>
            this.unitsOf(row).some((unit) => this.filters.showsUnit(unit, file)),
        );
    }

    private heading(file: ReportFile): HTMLElement {
        const { report } = this.data;
        const isChanged = report.changes.some((change) => change.before === file.path);
        const [before, after] = isMigration(report) ? ["C++", "Cpp2"] : ["Before", "After"];
        const share = file.tokensBefore > 0 && el("span", "percent", `${shareOf(file)}% Cpp2`);
        const result = isChanged
            ? el("b", "", file.migratedPath ?? file.path)
            : el("span", "quiet", "unchanged");
        return el(
            "header",
            "columns",
            el("h2", "", el("span", "tag", before), el("b", "", file.path)),
            el("h2", "", el("span", "tag", after), result, share),
        );
    }

    /** A long file is drawn as the reader nears each next part. */
    private appendRows(view: HTMLElement, rows: Row[]): void {
        view.append(...rows.slice(0, ROWS_PER_STEP).map((row) => this.row(row)));
        const rest = rows.slice(ROWS_PER_STEP);
        if (rest.length === 0) return;
        const showMore = (): void => {
            observer.disconnect();
            more.remove();
            this.appendRows(view, rest);
        };
        const more = button("fold", showMore, plural(rest.length, "more row"));
        const observer = new IntersectionObserver(
            (entries) => entries.some((entry) => entry.isIntersecting) && showMore(),
            {
                rootMargin: "800px",
            },
        );
        view.append(more);
        observer.observe(more);
    }

    private row(row: Row): HTMLElement {
        const units = this.unitsOf(row);
        const limit = LINES_SHOWN[row.kind];
        const findings = units.flatMap((unit) =>
            [unit.reason ?? [], unit.guards, unit.relaxations].flat(),
        );
        const left = this.code.render(
            row.left,
            limit,
            new Set(findings.map(({ file, line }) => `${file}:${line}`)),
        );
        if (row.kind === "moved") {
            const pointer = el(
                "p",
                "moved-to",
                "Now part of ",
                el("code", "", units[0]!.name),
                ` in ${units[0]!.result?.file}`,
            );
            return el("section", "row moved", el("div", "columns", left, pointer));
        }
        const isRewritten = row.kind === "changed" || units.some(isMigrated);
        const code = (isRewritten || row.kind === "same") && this.code.render(row.right, limit);
        const right = el("div", "result", code, ...units.flatMap(explanations));
        const outcome = units.find(isMigrated)?.outcome ?? units[0]?.outcome ?? row.kind;
        return el(
            "section",
            `row ${outcome}`,
            ...units.map(unitHeading),
            el("div", "columns", left, right),
        );
    }

    private unitsOf(row: Row): ReportUnit[] {
        return row.units.map(([file, unit]) => this.data.report.files[file]!.units[unit]!);
    }
}

function unitHeading({ name, kind, outcome, checks }: ReportUnit): HTMLElement {
    return el(
        "h3",
        "",
        el("span", `badge ${outcome}`, OUTCOMES[outcome]),
        el("code", "", name),
        el("span", "quiet", kind),
        checks.length > 0 && el("span", "verified", `Checked: ${checks.join(", ")}`),
    );
}

function explanations({ reason, guards, relaxations }: ReportUnit): HTMLElement[] {
    const byKind = (findings: ReportFinding[]): ReportFinding[][] => [
        ...groupBy(findings, ({ id }) => id).values(),
    ];
    return [
        ...(reason ? [finding("reason", "Reason", [reason])] : []),
        ...byKind(relaxations).map((uses) => finding("relaxation", "Relaxed", uses)),
        ...byKind(guards).map((uses) => finding("guard", "Guard", uses)),
    ];
}

function finding(className: string, title: string, uses: ReportFinding[]): HTMLElement {
    const { id, message, next } = uses[0]!;
    const lines = [...new Set(uses.map((use) => use.line))];
    const place = el(
        "span",
        "quiet",
        `${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}`,
    );
    return el(
        "div",
        `finding ${className}`,
        el("p", "title", el("b", "", title), el("code", "", id), place),
        el("p", "", prose(message)),
        next && el("p", "quiet", prose(next)),
    );
}
