/** Turns the conversions of a module into what happens to each of its declarations. */
import type * as cpp from "../../cpp/ast.js";
import { append } from "../../support/maps.js";
import { node, part } from "../../syntax/build.js";
import { outermost, splitLead } from "../items.js";
import type { Candidate, Grant, Item } from "../model.js";
import type { Workspace } from "../workspace.js";
import type { Region } from "./comments.js";
import type { Fate } from "./leaves.js";

/** Declarations elsewhere that a conversion takes in. */
export function takenIn(candidate: Candidate, workspace: Workspace): Item[] {
    const { unit, conversion } = candidate;
    const nodes = new Set<cpp.Node>([...unit.definitions, ...(conversion?.absorbed ?? [])]);
    return [...nodes].flatMap((taken) => workspace.itemOf(taken) ?? []);
}

/** The text whose comments go onto the unit's tree. */
export function regionsOf(candidate: Candidate, workspace: Workspace): Region[] {
    const { item, bridge } = candidate;
    const { text } = item.view;
    if (bridge) return [{ text, declaration: item.node, ...spanOf(bridge.definition.body!) }];
    const own = { text, declaration: item.node, start: item.node.start, end: item.end };
    const others = takenIn(candidate, workspace).map((other) => ({
        text: other.view.text,
        declaration: other.node,
        start: movedFrom(other),
        end: other.end,
    }));
    return [own, ...others];
}

function spanOf({ start, end }: cpp.Span): cpp.Span {
    return { start, end };
}

/** A comment that a blank line sets apart stays, unless it heads a definition among others. */
function movedFrom({ view, lead, node: declaration }: Item): number {
    const isDefinition = declaration.kind === "FunctionDeclaration" && declaration.body;
    if (isDefinition && lead > 0) return lead;
    return lead + splitLead(view.text.slice(lead, declaration.start)).detached.length;
}

export function fatesOf(live: Candidate[], workspace: Workspace): Map<Item, Fate> {
    const fates = new Map<Item, Fate>();
    const implTypes = new Map<string, Candidate[]>();
    for (const candidate of live) {
        const { item, bridge } = candidate;
        const { declarations, keptAbove, isInternal } = candidate.conversion!;
        if (bridge) {
            fates.set(item, { cpp: stubOf(candidate), leadEnd: item.node.start });
            append(implTypes, bridge.implName, candidate);
            continue;
        }
        const cpp2 = {
            nodes: declarations,
            owners: [candidate],
            keptAbove,
            isInternal,
            namespaces: [],
        };
        fates.set(item, {
            cpp2: declarations.length > 0 ? cpp2 : undefined,
            leadEnd: item.node.start,
        });
        for (const other of takenIn(candidate, workspace)) {
            fates.set(other, { leadEnd: movedFrom(other) });
        }
    }
    for (const methods of implTypes.values()) {
        const { item, bridge } = methods[0]!;
        const members = methods.flatMap((method) => method.conversion!.declarations);
        const type = node("TypeDeclaration", {
            name: part(bridge!.implName),
            isFinal: false,
            members,
        });
        const keptAbove = [...new Set(methods.flatMap((method) => method.conversion!.keptAbove))];
        const { namespaces } = bridge!;
        fates.get(item)!.cpp2 = {
            nodes: [type],
            owners: methods,
            keptAbove,
            isInternal: false,
            namespaces,
        };
    }
    return fates;
}

function stubOf({ item, bridge, conversion }: Candidate): string {
    const { start, end } = bridge!.definition.body!;
    const { text } = item.view;
    const lineEnd = text.slice(start, item.end).includes("\r\n") ? "\r\n" : "\n";
    const stub = conversion!.stub!.replace(/\r?\n/g, lineEnd);
    return text.slice(item.node.start, start) + stub + text.slice(end, item.end);
}

/** Adds the `friend` lines of bridged methods to the classes, which stay C++. */
export function addGrants(fates: Map<Item, Fate>, grants: Grant[], workspace: Workspace): void {
    const byItem = new Map<Item, Grant[]>();
    for (const grant of grants) append(byItem, workspace.itemOf(outermost(grant.within))!, grant);
    for (const [item, own] of byItem) {
        // A class that becomes Cpp2 has no friends left.
        if (fates.has(item)) continue;
        let cpp = item.view.text.slice(item.node.start, item.end);
        for (const { offset, text } of own.toSorted((a, b) => b.offset - a.offset)) {
            const at = offset - item.node.start;
            cpp = cpp.slice(0, at) + text + cpp.slice(at);
        }
        fates.set(item, { cpp, leadEnd: item.node.start });
    }
}
