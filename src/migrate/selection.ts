/** Which units the user wants converted. */
import type { Reason, RuleGroup } from "../../rules/api.js";
import type * as cpp from "../cpp/ast.js";
import { isExpression, isType, walk } from "../cpp/walk.js";
import { lexemes } from "../generate/lexemes.js";
import { splitLead } from "./items.js";
import type { Candidate, Item } from "./model.js";
import { REASONS } from "./reasons.js";
import type { LineRange, MigrateOptions } from "./types.js";

export type Selection = Pick<MigrateOptions, "only" | "skip" | "symbols" | "lines">;

const KEEP = /^\/[/*][/*!\s]*cpp2:\s*keep\b/;

const GROUP_OF_KIND: Record<Candidate["kind"], RuleGroup | undefined> = {
    function: "functions",
    method: "functions",
    class: "classes",
    enum: "enums",
    variable: "variables",
    alias: "aliases",
    concept: "templates",
    other: undefined,
};

/** For `--only` with a group that is no kind of unit: the code that makes a unit belong to it. */
const BELONGS: Partial<Record<RuleGroup, (node: cpp.Node) => boolean>> = {
    templates: (node) => node.kind === "TemplateHead",
    namespaces: (node) => node.kind === "NamespaceAlias" || node.parent?.kind === "Namespace",
    casts: (node) => node.kind === "Cast",
    lambdas: (node) => node.kind === "Lambda",
    statements: (node) => node.kind === "Block",
    expressions: isExpression,
    types: isType,
};

/** `items` are the unit's declaration and definitions; `linesOf` gives their lines in the source. */
export function whyUnselected(
    candidate: Candidate,
    items: Item[],
    { only, skip, symbols, lines }: Selection,
    linesOf: (item: Item) => LineRange,
): Reason | undefined {
    if (items.some(isPinned)) return REASONS.pinned;
    const group = GROUP_OF_KIND[candidate.kind];
    const overlaps = (a: LineRange, b: LineRange): boolean =>
        a.first <= b.last && b.first <= a.last;
    const isSelected =
        !(group && skip?.includes(group)) &&
        (!only?.length || only.some((wanted) => wanted === group || belongs(items, wanted))) &&
        (!symbols?.length || symbols.some((symbol) => isNamed(candidate.name, symbol))) &&
        (!lines?.length || items.some((item) => lines.some((at) => overlaps(at, linesOf(item)))));
    return isSelected ? undefined : REASONS.notSelected;
}

/** `Node`, `graph::Node` and `graph` all name `graph::Node`; `::Node` does not. */
export function isNamed(name: string, symbol: string): boolean {
    if (symbol.startsWith("::")) return `::${name}::`.startsWith(`${symbol}::`);
    return `::${name}::`.includes(`::${symbol}::`);
}

function belongs(items: Item[], group: RuleGroup): boolean {
    const matches = BELONGS[group];
    if (!matches) return false;
    let found = false;
    for (const { node } of items) walk(node, (inner) => !(found ||= matches(inner)));
    return found;
}

/** The comment may stand above the declaration, in it, after it, or on a namespace around it. */
function isPinned({ view, lead, node, end, inner, parent }: Item): boolean {
    const own = splitLead(view.text.slice(lead, node.start)).attached;
    const text = own + view.text.slice(node.start, inner?.start ?? end);
    const pins =
        text.includes("cpp2:") &&
        [...lexemes(text)].some((found) => found.kind === "comment" && KEEP.test(found.text));
    return pins || (parent !== undefined && isPinned(parent));
}
