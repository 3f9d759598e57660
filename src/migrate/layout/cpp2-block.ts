/** Writes a run of leaves that become Cpp2, and finds each unit in the printed text. */
import { printNodes } from "../../format/print.js";
import type { FormatConfig } from "../../config/index.js";
import type * as cpp2 from "../../syntax/ast.js";
import { node, part } from "../../syntax/build.js";
import { parseDeclarations } from "../../syntax/parser.js";
import { LineMap } from "../../text/line-map.js";
import type { Candidate } from "../model.js";
import type { LineRange } from "../types.js";
import { commentsIn, hasBlankLineBefore } from "./comment-text.js";
import type { Cpp2Leaf, Scope } from "./leaves.js";
import type { ScopeWalk } from "./scope-walk.js";

type Member = cpp2.Declaration | cpp2.Using;

export interface Placement extends LineRange {
    candidate: Candidate;
}

export interface Cpp2Block {
    /** Whole lines, ending in LF. */
    text: string;
    placements: Placement[];
    /** Set when the printed text does not parse, which leaves `placements` empty. */
    error?: string;
}

export function writeCpp2Block(
    leaves: Cpp2Leaf[],
    walk: ScopeWalk,
    style: FormatConfig,
): Cpp2Block {
    const { roots, owners } = buildForest(leaves, walk);
    const first = roots[0]!.trivia;
    const startsBlank = first?.leading?.[0]?.blankLineBefore ?? first?.blankLineBefore;
    const { text, read, error } = printChecked(roots, style);
    if (error !== undefined) return { text, placements: [], error };
    const lines = new LineMap(text);
    const shift = startsBlank ? 1 : 0;
    const placements: Placement[] = [];
    const match = (built: Member[], read: Member[]): void => {
        for (const [index, member] of built.entries()) {
            const found = read[index];
            if (!found) return;
            const last = lines.lineAt(found.end - 1) + shift;
            const candidate = owners.get(member);
            if (candidate)
                placements.push({ candidate, first: lines.lineAt(found.start) + shift, last });
            else if ("members" in member && "members" in found)
                match(member.members, found.members);
        }
    };
    match(roots, read);
    return { text: "\n".repeat(shift) + text, placements };
}

/** Prints the nodes and reads them back. A rule may have built something that does neither. */
export function printChecked(
    nodes: Member[],
    style: FormatConfig,
): { text: string; read: Member[]; error?: string } {
    try {
        const text = printNodes(nodes, style).trim() + "\n";
        const { node: read = [], diagnostics } = parseDeclarations(text, "namespace");
        return { text, read, error: diagnostics.find((it) => it.severity === "error")?.message };
    } catch (error) {
        return {
            text: "\n",
            read: [],
            error: error instanceof Error ? error.message : String(error),
        };
    }
}

function buildForest(
    leaves: Cpp2Leaf[],
    walk: ScopeWalk,
): { roots: Member[]; owners: Map<Member, Candidate> } {
    const roots: Member[] = [];
    const owners = new Map<Member, Candidate>();
    const open: { outer: cpp2.NamespaceDeclaration; inner: cpp2.NamespaceDeclaration }[] = [];
    let fromHead: cpp2.Comment[] = [];
    const add = (member: Member, lead: string): void => {
        const own = member.trivia?.leading ?? [];
        const above = [...fromHead, ...commentsIn(lead).map((it) => ({ ...it, ownLine: true }))];
        const isSpaced = hasBlankLineBefore(lead, lead.length);
        const [firstOwn, ...rest] = own;
        const leading = firstOwn
            ? [...above, { ...firstOwn, blankLineBefore: isSpaced }, ...rest]
            : above;
        const blankLineBefore = firstOwn ? member.trivia?.blankLineBefore : isSpaced;
        member.trivia = { ...member.trivia, leading, blankLineBefore };
        (open.at(-1)?.inner.members ?? roots).push(member);
        fromHead = [];
    };
    for (const step of walk.steps(leaves)) {
        if (step.kind === "open") {
            const opened = namespaceNodes(step.scope);
            add(opened.outer, step.isOriginal ? step.scope.lead : "\n");
            open.push(opened);
            if (step.isOriginal) fromHead = commentsIn(step.scope.head);
        } else if (step.kind === "close") {
            const { outer, inner } = open.pop()!;
            if (!step.isOriginal) continue;
            inner.trivia = { ...inner.trivia, inner: commentsIn(step.scope.foot) };
            outer.trivia = { ...outer.trivia, trailing: commentsIn(step.scope.closer) };
        } else {
            const { nodes, lead, owners: units } = step.leaf;
            for (const [index, original] of nodes.entries()) {
                // A copy, since the conversion outlives this layout.
                const member = { ...original };
                add(member, index === 0 ? lead : original.trivia?.blankLineBefore ? "\n" : "");
                if (!units[0]!.bridge) owners.set(member, units[0]!);
            }
            for (const unit of units.filter((it) => it.bridge)) {
                for (const method of unit.conversion!.declarations) owners.set(method, unit);
            }
        }
    }
    for (const { trivia } of roots)
        if (trivia?.trailing) trivia.trailing = trivia.trailing.flatMap(asLineComments);
    return { roots, owners };
}

/** cppfront rejects a block comment after the end of a definition at file scope. */
function asLineComments(comment: cpp2.Comment): cpp2.Comment[] {
    if (comment.text.startsWith("//")) return [comment];
    return comment.text
        .slice(2, -2)
        .split("\n")
        .map((line, index) => {
            const text = index === 0 ? `//${line.replace(/^\*</, "/<")}` : `// ${line.trim()}`;
            return { ...comment, text: text.trimEnd(), ownLine: comment.ownLine || index > 0 };
        });
}

/** `a::b` nests, and an unnamed namespace is `_`. */
function namespaceNodes({ names }: Scope): {
    outer: cpp2.NamespaceDeclaration;
    inner: cpp2.NamespaceDeclaration;
} {
    const make = (name: string, members: Member[]): cpp2.NamespaceDeclaration =>
        node("NamespaceDeclaration", { name: part(name), members });
    const inner = make(names.at(-1) ?? "_", []);
    return {
        inner,
        outer: names.slice(0, -1).reduceRight((held, name) => make(name, [held]), inner),
    };
}
