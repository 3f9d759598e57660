/** Cuts files into units, and says which of them no rule can convert. */
import type { Reason } from "../../rules/api.js";
import type * as cpp from "../cpp/ast.js";
import type { Program } from "../cpp/program.js";
import { walk } from "../cpp/walk.js";
import { append } from "../support/maps.js";
import { namespacesOf, outermost } from "./items.js";
import type { Candidate, Item } from "./model.js";
import { REASONS } from "./reasons.js";
import type { Workspace } from "./workspace.js";

/** The members defined out of line, by the declaration at namespace scope that holds their class. */
export function outOfLineMembers(workspace: Workspace): Map<cpp.Node, cpp.Declaration[]> {
    const { program, views } = workspace;
    const members = new Map<cpp.Node, cpp.Declaration[]>();
    const visit = (node: cpp.Node): boolean => {
        if (isScope(node)) return true;
        const owner = ownerOf(node, program);
        if (owner) append(members, homeOf(owner, program), node as cpp.Declaration);
        return false;
    };
    // Only these can define a member of a class that may convert; the rest need not be parsed.
    const targets = views.filter((view) => view.source.isTarget);
    const isAll = targets.length === views.length;
    const near = new Set(
        isAll ? views : targets.flatMap((view) => [view, ...workspace.includersOf(view)]),
    );
    for (const view of views.filter((it) => near.has(it))) {
        for (const declaration of workspace.declarationsOf(view)) walk(declaration, visit);
    }
    return members;
}

function isScope({ kind }: cpp.Node): boolean {
    return ["Namespace", "Linkage", "ConditionalGroup"].includes(kind);
}

/** The class of a member that is defined outside it. */
export function ownerOf(node: cpp.Node, program: Program): cpp.ClassDeclaration | undefined {
    const entity = node.kind === "Variables" ? node.variables[0] : node;
    switch (entity?.kind) {
        case "Variable":
        case "FunctionDeclaration":
        case "ClassDeclaration":
        case "EnumDeclaration":
            return (entity.name?.parts.length ?? 0) > 1 ? program.ownerOf(entity) : undefined;
        default:
            return undefined;
    }
}

/** `struct A::B { ... };` belongs to `A`, and so do the members of `B`. */
function homeOf(owner: cpp.ClassDeclaration, program: Program): cpp.Node {
    const holder = outermost(owner);
    const outer = ownerOf(holder, program);
    return outer && outer !== owner ? homeOf(outer, program) : holder;
}

export function candidateFor(item: Item, definitions: cpp.Declaration[]): Candidate {
    const { node } = item;
    const about = standingReason(item);
    return {
        unit: { declaration: node, definitions },
        item,
        name: qualifiedName(item),
        kind: kindOf(node),
        barred: about && { about, at: node },
        guarded: false,
    };
}

function standingReason({ node, parent }: Item): Reason | undefined {
    switch (node.kind) {
        case "ConditionalGroup":
            return REASONS.underIf;
        case "Linkage":
            return REASONS.linkage;
        case "Namespace":
            return REASONS.namespaceForm;
        case "Opaque":
            return REASONS.unreadable;
        case "FunctionDeclaration":
            return node.body || node.definedAs ? undefined : REASONS.declarationOnly;
        case "ClassDeclaration":
            return node.members ? undefined : REASONS.declarationOnly;
        case "EnumDeclaration":
            return node.enumerators ? undefined : REASONS.declarationOnly;
        case "Variables": {
            const isDefined = node.variables.some((variable) => variable.initializer);
            const isExtern = node.specifiers.includes("extern") && !isDefined;
            return isExtern ? REASONS.declarationOnly : undefined;
        }
        case "Using":
            return parent ? undefined : REASONS.noSyntax;
        case "Alias":
        case "Concept":
        case "NamespaceAlias":
            return undefined;
        default:
            return REASONS.noSyntax;
    }
}

function kindOf(node: cpp.Declaration): Candidate["kind"] {
    switch (node.kind) {
        case "FunctionDeclaration":
            return "function";
        case "ClassDeclaration":
            return "class";
        case "EnumDeclaration":
            return "enum";
        case "Variables":
            return node.defines ? kindOf(node.defines) : "variable";
        case "Alias":
            return node.defines ? kindOf(node.defines) : "alias";
        case "NamespaceAlias":
        case "Using":
            return "alias";
        case "Concept":
            return "concept";
        default:
            return "other";
    }
}

function qualifiedName({ node, view }: Item): string {
    const own = ownName(node);
    if (own) return [...namespacesOf(node).filter(Boolean), own].join("::");
    const firstLine = /.*/.exec(view.text.slice(node.start, node.start + 60))![0];
    return firstLine.replace(/\s*\{.*/, "").trim();
}

function ownName(node: cpp.Declaration): string | undefined {
    const spell = (name?: cpp.Name): string | undefined =>
        name?.parts.map((part) => part.text).join("::");
    switch (node.kind) {
        case "FunctionDeclaration":
        case "ClassDeclaration":
        case "EnumDeclaration":
        case "Using":
            return spell(node.name);
        case "Variables":
            return spell(node.defines?.name ?? node.variables[0]?.name);
        case "Alias":
        case "Concept":
        case "NamespaceAlias":
            return node.name;
        default:
            return undefined;
    }
}
