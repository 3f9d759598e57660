import { groupDigits, plural } from "../../text/plural.js";
import type { KindTotal, ReasonTotal, Report } from "../format.js";
import { guardsPerHundredLines, shareOf, sum } from "../totals.js";
import { describeCheck, isMigration } from "../wording.js";
import { button, el, meter, prose } from "./dom.js";

const CHART_BARS = 6;

export function overview(report: Report, onReason: (id: string) => void): HTMLElement {
    const cards = isMigration(report) ? [shareCard(report), chartCard(report, onReason)] : [];
    return el("section", "overview", ...cards, checksCard(report), errorsCard(report));
}

/** Marks the bar of the reason that is being filtered by. */
export function markReason(id: string): void {
    for (const bar of document.querySelectorAll<HTMLElement>(".bar")) {
        bar.ariaPressed = String(bar.dataset.reason === id);
    }
}

function shareCard(report: Report): HTMLElement {
    const { units, guards } = report.totals;
    const share = shareOf(report.totals);
    const rate = guardsPerHundredLines(report);
    const figure = (count: number, label: string, className: string): HTMLElement | false =>
        count > 0 && el("li", className, el("b", "", groupDigits(count)), ` ${label}`);
    const guardCount = sum(guards, (kind) => kind.count);
    return card(
        "Share of Cpp2",
        el(
            "p",
            "share",
            `${share}%`,
            el("small", "", `of ${plural(report.totals.tokensBefore, "token")}`),
        ),
        meter(share, "large"),
        el(
            "ul",
            "figures",
            figure(units.converted, "converted", "converted"),
            figure(units.bridged, "bridged", "converted"),
            figure(units.kept, units.kept === 1 ? "stays C++" : "stay C++", "kept"),
            figure(units.skipped, "left out by choice", "skipped"),
            figure(
                guardCount,
                `${guardCount === 1 ? "guard" : "guards"}${rate ? `, ${rate} per 100 lines` : ""}`,
                "guard",
            ),
        ),
    );
}

function chartCard({ totals }: Report, onReason: (id: string) => void): HTMLElement {
    const { reasons } = totals;
    const bar = ({ id, message, tokens, count }: ReasonTotal): HTMLElement => {
        const element = button(
            "bar",
            () => onReason(id),
            el("span", "label", id),
            meter(Math.max(1, (100 * tokens) / (reasons[0]!.tokens || 1)), "held"),
            el("span", "value", plural(tokens, "token")),
        );
        element.title = `${message} (${plural(count, "declaration")})`;
        element.dataset.reason = id;
        return element;
    };
    const rest = reasons.slice(CHART_BARS);
    const more = button(
        "link",
        () => more.replaceWith(...rest.map(bar)),
        plural(rest.length, "more reason"),
    );
    return card(
        "What holds back the most code",
        reasons.length === 0 && el("p", "quiet", "Nothing was held back."),
        el("div", "chart", ...reasons.slice(0, CHART_BARS).map(bar), rest.length > 0 && more),
    );
}

function checksCard({ checks, unchecked, totals }: Report): HTMLElement {
    const passed = checks.map((check) => el("li", "passed", describeCheck(check)));
    const gaps = unchecked.map((gap) => el("li", "gap", el("b", "", "Not checked: "), prose(gap)));
    const isEmpty = passed.length + gaps.length === 0;
    return card(
        "Checks",
        isEmpty && el("p", "quiet", "No check ran."),
        el("ul", "checks", ...passed, ...gaps),
        ...kinds("Relaxations", totals.relaxations),
        ...kinds("Guards", totals.guards),
    );
}

function kinds(title: string, totals: readonly KindTotal[]): HTMLElement[] {
    const items = totals.map(({ id, message, count }) =>
        Object.assign(el("li", "", el("code", "", id), ` ${groupDigits(count)}`), {
            title: message,
        }),
    );
    return items.length === 0 ? [] : [el("h2", "", title), el("ul", "kinds", ...items)];
}

function errorsCard({ errors }: Report): HTMLElement | false {
    if (errors.length === 0) return false;
    const items = errors.map(({ file, message }) =>
        el("li", "", el("code", "", file), ` ${message}`),
    );
    const element = card(
        `${plural(errors.length, "file")} could not be processed`,
        el("ul", "", ...items),
    );
    element.classList.add("errors");
    return element;
}

function card(title: string, ...content: (HTMLElement | false)[]): HTMLElement {
    return el("div", "card", el("h2", "", title), ...content);
}
