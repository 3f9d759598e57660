/** Divides a file's text among its declarations, so that comments travel with their code. */
import type * as cpp from "../cpp/ast.js";
import { parentPastChain } from "../cpp/walk.js";
import { segmentAt, type Item, type View } from "./model.js";

const REST_OF_LINE = /(?:[ \t]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\/\/(?:\\\r?\n|[^\n])*)?(?:\r?\n|$)/y;

/** The C++ declarations of a file. Those lowered from Cpp2 are left out. */
export function itemsOf(view: View, file: cpp.File): Item[] {
    return tile(view, file, file.declarations, 0, undefined);
}

function tile(
    view: View,
    file: cpp.File,
    declarations: cpp.Declaration[],
    from: number,
    parent: Item | undefined,
): Item[] {
    const items: Item[] = [];
    for (const node of declarations) {
        const segment = segmentAt(view, node.start);
        const lead = from;
        from = Math.max(from, lineEndAfter(view.text, node.end));
        if (!segment || node.end > segment.end) continue;
        const end = Math.min(from, segment.end);
        const previous = items.at(-1);
        if (previous?.end === lead && isStraySemicolon(node, previous)) {
            previous.end = end;
            continue;
        }
        const start = lead >= segment.start ? lead : outsideComments(file, segment.start);
        const item: Item = { node, view, parent, lead: Math.min(start, node.start), end };
        if (node.kind === "Namespace" && !node.isInline && node.attributes.length === 0) {
            const innerStart = lineEndAfter(view.text, node.body.start + 1);
            const inner = tile(view, file, node.declarations, innerStart, item);
            item.inner = { start: innerStart, end: inner.at(-1)?.end ?? innerStart, items: inner };
        }
        items.push(item);
    }
    return items;
}

/** Past the line end if only comments follow `offset` on its line; otherwise `offset`. */
export function lineEndAfter(text: string, offset: number): number {
    if (text[offset - 1] === "\n") return offset;
    REST_OF_LINE.lastIndex = offset;
    return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : offset;
}

/** The `;` of `void f() {};`. */
function isStraySemicolon(node: cpp.Declaration, previous: Item): boolean {
    if (node.kind !== "Empty" || node.attributes.length > 0) return false;
    return (
        previous.view.text.slice(previous.end, node.start).trim() === "" && !isDirective(previous)
    );
}

function isDirective({ node }: Item): boolean {
    return node.kind === "Directive" || node.kind === "ConditionalGroup";
}

function outsideComments(file: cpp.File, offset: number): number {
    const cut = file.comments.find(({ start, end }) => start < offset && offset < end);
    return cut ? lineEndAfter(file.text, cut.end) : offset;
}

export function* allItems(items: Item[]): Generator<Item> {
    for (const item of items) {
        yield item;
        if (item.inner) yield* allItems(item.inner.items);
    }
}

/** The names of the namespaces around an item; an unnamed one is "". */
export function namespacesOf(node: cpp.Node): string[] {
    const names: string[] = [];
    for (let at = node.parent; at; at = at.parent) {
        if (at.kind === "Namespace") names.unshift(...(at.names.length > 0 ? at.names : [""]));
    }
    return names;
}

/** The declaration at namespace scope that holds `node`. */
export function outermost(node: cpp.Node): cpp.Node {
    while (node.parent && node.parent.kind !== "File" && node.parent.kind !== "Namespace") {
        node = parentPastChain(node)!;
    }
    return node;
}

/** Splits the text above a declaration at its last blank line, where its own comments begin. */
export function splitLead(lead: string): { detached: string; attached: string } {
    let cut = 0;
    for (const match of lead.matchAll(/\/\*[^]*?\*\/|\/\/.*|^[ \t]*\r?\n/gm)) {
        const isBlank = match[0].trim() === "" && lead[match.index - 1] !== "\r";
        if (isBlank) cut = match.index;
    }
    return { detached: lead.slice(0, cut), attached: lead.slice(cut) };
}
