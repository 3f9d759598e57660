import { plural } from "../../text/plural.js";
import type { PageSource, Span } from "../page-data.js";
import { button, el } from "./dom.js";
import { highlight, type Token } from "./highlight.js";

/** Unfolding shows this many lines at a time, so that a large table cannot freeze the page. */
const LINES_PER_STEP = 1000;

/** Shows spans of the sources, each highlighted the first time it is needed. */
export class CodeView {
    private readonly highlighted = new Map<number, Token[][]>();

    constructor(private readonly sources: readonly PageSource[]) {}

    /** Lines past `limit` are folded, and those in `marked`, as `path:line`, stand out. */
    render(
        spans: readonly Span[],
        limit: number,
        marked: ReadonlySet<string> = new Set(),
    ): HTMLElement {
        const makers = spans.flatMap((span, at) => {
            const lines = this.lineMakers(span, marked);
            const previous = spans[at - 1];
            if (!previous || lines.length === 0) return lines;
            const label = previous[0] === span[0] ? "" : this.sources[span[0]]!.path;
            return [(): HTMLElement => el("div", "jump", label), ...lines];
        });
        const block = el("div", "code");
        const show = (from: number, count: number): void => {
            // Folding away a line or two would save no room.
            const to = makers.length - (from + count) <= 2 ? makers.length : from + count;
            block.append(...makers.slice(from, to).map((make) => make()));
            if (to === makers.length) return;
            const unfold = (): void => {
                more.remove();
                show(to, LINES_PER_STEP);
            };
            const more = button("fold", unfold, plural(makers.length - to, "more line"));
            block.append(more);
        };
        show(0, limit);
        return block;
    }

    private lineMakers(
        [source, first, last]: Span,
        marked: ReadonlySet<string>,
    ): (() => HTMLElement)[] {
        const lines = this.linesOf(source);
        const isBlank = (line: number): boolean =>
            (lines[line - 1] ?? []).every(([, text]) => !text.trim());
        while (first <= last && isBlank(first)) first++;
        while (first <= last && isBlank(last)) last--;
        return Array.from({ length: last - first + 1 }, (_, at) => () => {
            const number = first + at;
            const tokens = lines[number - 1]!.map(([className, text]) =>
                className ? el("span", className, text) : text,
            );
            const isMarked = marked.has(`${this.sources[source]!.path}:${number}`);
            const line = el("div", isMarked ? "line marked" : "line", ...tokens);
            // Drawn by the style sheet, so that copying code leaves the numbers behind.
            line.dataset.number = String(number);
            line.style.setProperty("--hang", `${hangingIndent(lines[number - 1]!)}ch`);
            return line;
        });
    }

    private linesOf(source: number): Token[][] {
        const { path, text } = this.sources[source]!;
        if (!this.highlighted.has(source))
            this.highlighted.set(source, highlight(text, path.endsWith("2")));
        return this.highlighted.get(source)!;
    }
}

/** The rest of a wrapped line stands a little to the right of its start. */
function hangingIndent(tokens: readonly Token[]): number {
    const indent = /^\s*/.exec(tokens[0]?.[1] ?? "")![0].replaceAll("\t", "    ");
    return Math.min(indent.length, 16) + 4;
}
