import type { Report, ReportFile, ReportUnit } from "../format.js";
import { isMigrated } from "../totals.js";
import { button, el } from "./dom.js";

const VIEWS = {
    All: () => true,
    Converted: isMigrated,
    "Stays C++": (unit: ReportUnit) => !isMigrated(unit),
    Guarded: (unit: ReportUnit) => unit.guards.length > 0,
    Relaxed: (unit: ReportUnit) => unit.relaxations.length > 0,
};

type View = keyof typeof VIEWS;

/** Which declarations are shown, and the controls that choose them. */
export class Filters {
    readonly element: HTMLElement;
    /** The id of a reason, or empty for any. */
    reason = "";
    private view: View = "All";
    private readonly search = el("input", "search");
    private readonly reasons = el("select", "");
    private readonly views = new Map<View, HTMLButtonElement>();

    constructor(
        report: Report,
        private readonly onChange: () => void,
    ) {
        Object.assign(this.search, {
            type: "search",
            placeholder: "Find a file or declaration",
            ariaLabel: "Search",
        });
        this.search.addEventListener("input", onChange);

        const units = report.files.flatMap((file) => file.units);
        for (const view of Object.keys(VIEWS) as View[]) {
            const count = units.filter(VIEWS[view]).length;
            const choose = (): void => this.set(view, view === "Stays C++" ? this.reason : "");
            if (count > 0)
                this.views.set(
                    view,
                    button("chip", choose, view, el("small", "", count.toLocaleString("en"))),
                );
        }

        this.reasons.ariaLabel = "Reason";
        this.reasons.hidden = report.totals.reasons.length === 0;
        this.reasons.append(
            new Option("Any reason", ""),
            ...report.totals.reasons.map(({ id }) => new Option(id, id)),
        );
        this.reasons.addEventListener("change", () => this.chooseReason(this.reasons.value));

        this.element = el(
            "div",
            "filters",
            this.search,
            el("div", "chips", ...this.views.values()),
            this.reasons,
        );
        this.showState();
    }

    chooseReason(id: string): void {
        this.set(id ? "Stays C++" : "All", id);
    }

    /** Whether the whole of a file is shown, the text between its declarations included. */
    showsAllOf(file: ReportFile): boolean {
        return this.view === "All" && this.finds(file.path);
    }

    showsUnit(unit: ReportUnit, file: ReportFile): boolean {
        const hasReason = !this.reason || unit.reason?.id === this.reason;
        return (
            VIEWS[this.view](unit) && hasReason && (this.finds(file.path) || this.finds(unit.name))
        );
    }

    private finds(text: string): boolean {
        return text.toLowerCase().includes(this.search.value.trim().toLowerCase());
    }

    private set(view: View, reason: string): void {
        this.view = view;
        this.reason = reason;
        this.showState();
        this.onChange();
    }

    private showState(): void {
        this.reasons.value = this.reason;
        for (const [view, chip] of this.views) chip.ariaPressed = String(view === this.view);
    }
}
