/** Flattens namespaces: each declaration becomes a leaf that knows its syntax and its scopes. */
import type * as cpp2 from "../../syntax/ast.js";
import { splitLead } from "../items.js";
import type { Candidate, Item } from "../model.js";
import { commentsIn, isCloser } from "./comment-text.js";

/** A namespace. Its texts are the original's, to be used once or repeated at each split. */
export interface Scope {
    /** Empty for an unnamed namespace. */
    names: string[];
    /** The comments above it. */
    lead: string;
    /** From `namespace` to the end of the line with `{`. */
    head: string;
    /** What stands between the last declaration and `}`. */
    foot: string;
    /** From `}` to the end of its line. */
    closer: string;
    /** It was not in the original, so it never holds C++. */
    isMadeUp?: boolean;
}

interface BaseLeaf {
    scopes: Scope[];
    /** The comments and blank lines above it. */
    lead: string;
}

export interface CppLeaf extends BaseLeaf {
    syntax: "cpp";
    text: string;
}

export interface Cpp2Leaf extends BaseLeaf {
    syntax: "cpp2";
    nodes: (cpp2.Declaration | cpp2.Using)[];
    /** The units whose code this is: one, or the methods of an `Impl` type. */
    owners: Candidate[];
}

export type Leaf = CppLeaf | Cpp2Leaf;

/** What becomes of one item. With none of these it vanishes. */
export interface Fate {
    /** Cpp2 that takes its place. */
    cpp2?: Pick<Cpp2Leaf, "nodes" | "owners"> & {
        keptAbove: string[];
        isInternal: boolean;
        /** Further namespaces to put around it. */
        namespaces: string[];
    };
    /** C++ that takes its place, after any Cpp2. */
    cpp?: string;
    /** Where the part of its lead that stays here ends; the rest has moved away. */
    leadEnd: number;
}

export class Flattener {
    readonly leaves: Leaf[] = [];
    /** Comments of things that vanished, waiting for the next leaf. */
    private waiting = "";

    constructor(private readonly fates: ReadonlyMap<Item, Fate>) {}

    /** What is still waiting after the last leaf. */
    takeWaiting(): string {
        const waiting = this.waiting;
        this.waiting = "";
        return waiting;
    }

    isTouched(item: Item): boolean {
        return (
            this.fates.has(item) || (item.inner?.items.some((it) => this.isTouched(it)) ?? false)
        );
    }

    add(item: Item, scopes: Scope[] = []): void {
        const { view, node } = item;
        const fate = this.fates.get(item);
        if (!fate && this.isTouched(item)) return this.addNamespace(item, scopes);
        const own = view.text.slice(item.lead, fate?.leadEnd ?? node.start);
        const text = fate ? fate.cpp : view.text.slice(node.start, item.end);
        if (!fate?.cpp2 && text === undefined) {
            this.waiting = joinLeads(this.waiting, own.replace(/[ \t]+$/, ""));
            return;
        }
        let lead = joinLeads(this.takeWaiting(), own);
        if (fate?.cpp2 && text !== undefined) {
            const { detached, attached } = splitLead(lead);
            this.addCpp2(fate.cpp2, `${detached}\n`, scopes);
            lead = /^[ \t]*\r?\n/.test(attached) ? attached : `\n${attached}`;
        } else if (fate?.cpp2) {
            this.addCpp2(fate.cpp2, lead, scopes);
        }
        if (text !== undefined) this.leaves.push({ syntax: "cpp", scopes, lead, text });
    }

    private addCpp2(cpp2: NonNullable<Fate["cpp2"]>, lead: string, scopes: Scope[]): void {
        if (cpp2.keptAbove.length > 0) {
            const { detached, attached } = splitLead(lead);
            const text = cpp2.keptAbove.join("\n") + "\n";
            // At file scope the comment can stand above both lines.
            const above = scopes.length === 0 ? lead : detached + /^\s*/.exec(attached)![0];
            this.leaves.push({ syntax: "cpp", scopes, lead: above, text });
            lead = scopes.length === 0 ? "" : attached;
        }
        const inner = [
            ...scopes,
            ...cpp2.namespaces.map((name) => madeUpScope(name ? [name] : [])),
        ];
        if (cpp2.isInternal && !scopes.some((scope) => scope.names.length === 0)) {
            const previous = this.leaves.at(-1)?.scopes ?? [];
            const shared = previous.at(-1);
            const isShared =
                shared?.isMadeUp && shared.names.length === 0 && previous.at(-2) === inner.at(-1);
            inner.push(isShared ? shared : madeUpScope([]));
            if (!isShared) {
                const { detached, attached } = splitLead(lead);
                inner.at(-1)!.lead = detached + (/^\s*\n/.test(attached) ? "\n" : "");
                lead = attached.trimStart();
            }
        }
        this.leaves.push({
            syntax: "cpp2",
            scopes: inner,
            lead,
            nodes: cpp2.nodes,
            owners: cpp2.owners,
        });
    }

    private addNamespace({ node, view, lead, inner, end }: Item, scopes: Scope[]): void {
        if (node.kind !== "Namespace" || !inner) return;
        const brace = node.body.end - 1;
        const scope: Scope = {
            names: node.names,
            lead: joinLeads(this.takeWaiting(), view.text.slice(lead, node.start)),
            head: view.text.slice(node.start, inner.start),
            foot: view.text.slice(inner.end, brace),
            closer: view.text.slice(brace, end),
        };
        const before = this.leaves.length;
        for (const item of inner.items) this.add(item, [...scopes, scope]);
        scope.foot = joinLeads(this.takeWaiting(), scope.foot);
        if (this.leaves.length > before) return;
        // Everything in it has moved to the header, so only its comments stay.
        const edges = commentsIn(scope.head + "\n" + scope.closer).filter((c) => !isCloser(c.text));
        const parts = [scope.lead, scope.foot, ...edges.map((comment) => `${comment.text}\n`)];
        this.waiting = parts.map((part) => part.replace(/[ \t]+$/, "")).reduce(joinLeads);
    }
}

function madeUpScope(names: string[]): Scope {
    return { names, lead: "", head: "", foot: "", closer: "", isMadeUp: true };
}

/** Joins the text on either side of something that vanished, without doubling a blank line. */
export function joinLeads(first: string, second: string): string {
    const endsBlank = /(?:^|\n)[ \t]*\r?\n$/.test(first.slice(-200));
    return first + (endsBlank ? second.replace(/^(?:[ \t]*\r?\n)+/, "") : second);
}
