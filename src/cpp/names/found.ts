/** What lookup finds, and the names that each kind of declaration brings into its scope. */
import { append } from "../../support/maps.js";
import type * as cpp from "../ast.js";
import type { ClassTy } from "../types/type.js";
import { identifierOf, lastPart } from "../walk.js";

/** An `Opaque` among the results means that there may be more than was found. */
export type Found = cpp.Entity | cpp.Opaque;

/** As a scope holds it: a using-declaration has yet to be followed. */
export type Declared = Found | cpp.Using;

export type Redeclarable =
    cpp.FunctionDeclaration | cpp.Variable | cpp.ClassDeclaration | cpp.EnumDeclaration;

export interface Lookup {
    found: Found[];
    /** The class, with its template arguments, in which members were found. */
    owner?: ClassTy;
}

export const NOTHING: Lookup = { found: [] };

export const DOUBT: cpp.Opaque = {
    kind: "Opaque",
    start: -1,
    end: -1,
    what: "other",
    identifiers: [],
};

export function isClassOrEnum(node: cpp.Node): node is cpp.ClassDeclaration | cpp.EnumDeclaration {
    return node.kind === "ClassDeclaration" || node.kind === "EnumDeclaration";
}

/** These can be declared more than once, and under a qualified name. */
export function isRedeclarable(node: cpp.Node): node is Redeclarable {
    return node.kind === "Variable" || node.kind === "FunctionDeclaration" || isClassOrEnum(node);
}

export function isTypeEntity(found: Declared): boolean {
    if (found.kind === "TemplateParameter") return found.parameterKind !== "value";
    return isClassOrEnum(found) || found.kind === "Alias";
}

export function isScopeEntity(found: Declared): boolean {
    return isTypeEntity(found) || found.kind === "Namespace" || found.kind === "NamespaceAlias";
}

export function joinPath(path: string, name: string): string {
    return path ? `${path}::${name}` : name;
}

export function parentPath(path: string): string {
    return path.slice(0, Math.max(0, path.lastIndexOf("::")));
}

/** The path of a namespace's members. Unnamed and inline namespaces add nothing to it. */
export function pathInside(namespace: cpp.Namespace, names = namespace.names): string {
    return (namespace.isInline ? [] : names).reduce(joinPath, namespacePathOf(namespace));
}

/** The path of the namespace around a node, such as `a::b`; empty for the global one. */
export function namespacePathOf(node: cpp.Node): string {
    let above = node.parent;
    while (above && above.kind !== "Namespace") above = above.parent;
    return above ? pathInside(above) : "";
}

const WRAPPERS = new Set(["ConditionalGroup", "Linkage", "Variables", "Alias", "Variable"]);

/** The node that holds a declaration in its list, looking through `#if` and `extern "C"`. */
export function containerOf(node: cpp.Node): cpp.Node | undefined {
    let above = node.parent;
    while (above && WRAPPERS.has(above.kind)) above = above.parent;
    return above;
}

export function isSpecialization(found: Declared): boolean {
    if (found.kind === "FunctionDeclaration" && found.template?.parameters.length === 0)
        return true;
    const name = found.kind === "Using" || !("name" in found) ? undefined : found.name;
    return typeof name === "object" && lastPart(name).templateArguments !== undefined;
}

function add(into: [string, Declared][], entity: cpp.Entity): void {
    const name = identifierOf(entity);
    if (name) into.push([name, entity]);
}

export function declaredBy(node: cpp.Node, into: [string, Declared][] = []): [string, Declared][] {
    switch (node.kind) {
        case "Variables":
            if (node.defines) declaredBy(node.defines, into);
            for (const variable of node.variables) declaredBy(variable, into);
            break;
        case "Variable":
            for (const entity of node.bindings ?? [node]) add(into, entity);
            break;
        case "Alias":
            if (node.defines) declaredBy(node.defines, into);
            add(into, node);
            break;
        case "ClassDeclaration":
            add(into, node);
            // The members of an anonymous union belong to the scope around it.
            if (!node.name && node.parent?.kind !== "Variables" && node.parent?.kind !== "Alias") {
                for (const member of node.members ?? []) declaredBy(member, into);
            }
            break;
        case "EnumDeclaration":
            add(into, node);
            if (!node.isScoped) for (const each of node.enumerators ?? []) add(into, each);
            break;
        case "FunctionDeclaration":
        case "Concept":
        case "NamespaceAlias":
            add(into, node);
            break;
        case "Using":
            if (node.form === "declaration") into.push([lastPart(node.name).text, node]);
            break;
        case "Opaque":
            for (const name of node.mayDeclare ?? []) into.push([name, node]);
            break;
        case "ConditionalGroup":
            for (const inner of node.contents) declaredBy(inner, into);
            break;
    }
    return into;
}

export function tableOf(declarations: readonly cpp.Node[]): Map<string, Declared[]> {
    const table = new Map<string, Declared[]>();
    for (const declaration of declarations) {
        for (const [name, declared] of declaredBy(declaration)) append(table, name, declared);
    }
    return table;
}

/** The declarations of a list, with those under `#if` in line. */
export function flattened<Item extends cpp.Statement>(items: readonly Item[]): Item[] {
    return items.flatMap((item) =>
        item.kind === "ConditionalGroup" ? flattened(item.contents as Item[]) : item,
    );
}

/** `static`, `extern` and the like, wherever the entity's kind keeps them. */
export function specifiersOf(entity: Found): string[] {
    const holder = entity.kind === "Variable" ? entity.parent : entity;
    return holder && "specifiers" in holder ? holder.specifiers : [];
}

export function templateOf(entity: Found): cpp.TemplateHead | undefined {
    const holder = entity.kind === "Variable" ? entity.parent : entity;
    return holder && "template" in holder ? holder.template : undefined;
}
