/** Lines up built Cpp2 nodes with the stretches of C++ that they stand for. */
import type * as cpp from "../../cpp/ast.js";
import type * as cpp2 from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";

export type Holder = cpp2.Block | cpp2.TypeDeclaration;

/** One stretch of C++. Anchors nest as the C++ does, whatever order the Cpp2 has. */
export interface Anchor extends cpp.Span {
    /** One C++ statement may have become several. */
    first: cpp2.Node;
    last: cpp2.Node;
    /** Set when the stretch became something with braces. */
    holder?: Holder;
    /** `first` starts a line: it is a statement or a member. */
    isListed: boolean;
    children: Anchor[];
}

export interface Placed {
    node: cpp2.Node;
    origin: cpp.Node;
    isListed: boolean;
    /** A node around this one has the same origin. */
    isNested: boolean;
}

export function listOf(node: cpp2.Node): cpp2.Node[] | undefined {
    if (node.kind === "Block") return node.statements;
    return node.kind === "TypeDeclaration" ? node.members : undefined;
}

/** Each node of the trees with each of its origins, parents first. */
export function placedNodes(roots: cpp2.Node[], origins: Map<cpp2.Node, cpp.Node[]>): Placed[] {
    const placed: Placed[] = [];
    const stack = roots
        .map((node) => ({ node, isListed: true, around: [] as cpp.Node[] }))
        .reverse();
    for (let top = stack.pop(); top; top = stack.pop()) {
        const { node, isListed } = top;
        const own = origins.get(node)?.filter((origin) => origin.start >= 0) ?? [];
        for (const origin of own) {
            placed.push({ node, origin, isListed, isNested: top.around.includes(origin) });
        }
        const around = own.length > 0 ? own : top.around;
        const list = listOf(node);
        const listed = list && new Set(list);
        const children: cpp2.Node[] = [];
        forEachChild(node, (child) => void children.push(child));
        for (const child of children.reverse()) {
            stack.push({ node: child, isListed: listed?.has(child) ?? false, around });
        }
    }
    return placed;
}

/** `placed` must all come from one file. */
export function anchorForest(placed: Placed[]): Anchor[] {
    const bySpan = new Map<string, Anchor>();
    for (const { node, origin, isListed, isNested } of placed) {
        const { start, end } = origin;
        const key = `${start}:${end}`;
        const anchor = bySpan.get(key) ?? {
            start,
            end,
            first: node,
            last: node,
            isListed,
            children: [],
        };
        bySpan.set(key, anchor);
        if (!isNested && isListed === anchor.isListed) anchor.last = node;
        if (node.kind === "Block" || node.kind === "TypeDeclaration") anchor.holder ??= node;
    }
    const forest: Anchor[] = [];
    const open: Anchor[] = [];
    for (const anchor of [...bySpan.values()].sort((a, b) => a.start - b.start || b.end - a.end)) {
        while (open.length > 0 && open.at(-1)!.end < anchor.end) open.pop();
        (open.at(-1)?.children ?? forest).push(anchor);
        open.push(anchor);
    }
    return forest;
}

export interface Neighbours {
    /** The anchors around the offset, outermost first. */
    around: Anchor[];
    previous?: Anchor;
    next?: Anchor;
}

export function neighboursAt(forest: Anchor[], offset: number): Neighbours {
    const around: Anchor[] = [];
    for (let level = forest; ; level = around.at(-1)!.children) {
        let low = 0;
        let high = level.length;
        while (low < high) {
            const middle = (low + high) >>> 1;
            if (level[middle]!.start < offset) low = middle + 1;
            else high = middle;
        }
        const previous = level[low - 1];
        if (!previous || previous.end <= offset) return { around, previous, next: level[low] };
        around.push(previous);
    }
}
