/** What a name in the tree refers to. */
import type * as cpp from "../ast.js";
import { libraryKind } from "../library/names.js";
import type { Model } from "../model.js";
import { macroOf, offsetOf } from "../project/macros.js";
import type { NameKind } from "../read/reader.js";
import { objectTypeOf } from "../types/members.js";
import { selfType, typeNamedBy } from "../types/meaning.js";
import { UNKNOWN } from "../types/type.js";
import type { ClassTy, Ty } from "../types/type.js";
import { changed, namePart } from "../make.js";
import { enclosing, isType, lastPart } from "../walk.js";
import {
    containerOf,
    DOUBT,
    isClassOrEnum,
    isRedeclarable,
    isTypeEntity,
    joinPath,
    NOTHING,
    pathInside,
    templateOf,
} from "./found.js";
import type { Found, Lookup } from "./found.js";
import { lookupMember, ownMembers } from "./members.js";
import { inIncluders, lookupInNamespace, settle } from "./namespaces.js";
import type { Query } from "./namespaces.js";
import { lookupUnqualified } from "./unqualified.js";

/** A namespace's path, or a type. */
export type Scope = string | Ty;

interface Site {
    place: cpp.Node;
    offset: number;
    horizon: number;
}

/** What each part of a name finds, and the scope that the last was looked up in. */
export interface Resolution extends Lookup {
    qualifiers: Found[][];
    scope?: Scope;
}

const UNRESOLVED: Resolution = { found: [], qualifiers: [] };

function lookupIn(m: Model, scope: Scope, query: Query): Lookup {
    if (scope === "std" && !m.symbols.extendsStd) {
        return { found: settle(m, m.library.find(`std::${query.identifier}`), query.wantsScope) };
    }
    if (typeof scope === "string") {
        const ask = (asked: Query): Found[] => lookupInNamespace(m, scope, asked);
        const found = ask(query);
        return { found: found.length > 0 ? found : inIncluders(m, query, ask) };
    }
    if (scope.kind === "class") return lookupMember(m, scope, query);
    if (scope.kind !== "enum") return NOTHING;
    const enumerators = scope.declaration.enumerators ?? [];
    return { found: enumerators.filter((each) => each.name === query.identifier) };
}

/** The scope that a part opens, given what it found. */
function enter(m: Model, lookup: Lookup, part: cpp.NamePart, outer: Scope | undefined): Scope {
    const first = lookup.found[0];
    if (first?.kind === "Namespace") {
        return pathInside(first, first.names.slice(0, first.names.lastIndexOf(part.text) + 1));
    }
    if (first?.kind === "NamespaceAlias") return scopeOfName(m, first.target) ?? UNKNOWN;
    return typeNamedBy(m, lookup, part, typeof outer === "string" ? undefined : outer);
}

function resolveParts(
    m: Model,
    { global, parts }: Pick<cpp.Name, "global" | "parts">,
    { place, offset, horizon }: Site,
    options: { wantsScope: boolean; start?: Scope; stopsEarly?: boolean },
): Resolution {
    const file = m.findFile(place);
    const qualifiers: Found[][] = [];
    let scope = global ? "" : options.start;
    for (const [index, part] of parts.entries()) {
        const isLast = index === parts.length - 1;
        if (isLast && options.stopsEarly) break;
        if (index === 0 && !isLast && part.text === "std" && !m.symbols.hasOwnStd) {
            qualifiers.push(m.library.find("std") as Found[]);
            scope = "std";
            continue;
        }
        const query = {
            identifier: part.text,
            file,
            horizon,
            wantsScope: options.wantsScope || !isLast,
        };
        let lookup = scope === undefined ? undefined : lookupIn(m, scope, query);
        // In `object.Base::f`, `Base` may also be a name from around the expression.
        if (!lookup || (index === 0 && !isLast && !global && !lookup.owner)) {
            lookup = lookupUnqualified(m, query, place, offset);
        }
        if (isLast) return { found: lookup.found, owner: lookup.owner, qualifiers, scope };
        qualifiers.push(lookup.found);
        scope = enter(m, lookup, part, scope);
    }
    return { found: [], qualifiers, scope };
}

function siteOf(name: cpp.Name): Site {
    return { place: name, offset: name.start, horizon: name.start };
}

/** The entity whose own name this is. */
export function declaredWith(name: cpp.Name): cpp.Entity | undefined {
    const parent = name.parent;
    return parent && isRedeclarable(parent) && parent.name === name ? parent : undefined;
}

/** The type that `struct { } x;` or `typedef struct S { } T;` defines for this name. */
function definedInPassing(name: cpp.Name): cpp.Entity | undefined {
    if (name.parent?.kind !== "NamedType") return undefined;
    let above: cpp.Node | undefined = name.parent;
    while (above && (isType(above) || above.kind === "Variable")) above = above.parent;
    const defined =
        above?.kind === "Variables" || above?.kind === "Alias" ? above.defines : undefined;
    return defined && name.start < defined.end ? defined : undefined;
}

function resolveMemberInitializer(m: Model, name: cpp.Name, site: Site): Resolution {
    const owner = classAround(m, name);
    const found =
        owner && name.parts.length === 1 ? ownMembers(owner.declaration, name.parts[0]!.text) : [];
    const fields = found.filter((each) => each.kind === "Variable");
    if (fields.length > 0) return { found: fields, owner, qualifiers: [] };
    return resolveParts(m, name, site, { wantsScope: true });
}

function resolveAt(m: Model, name: cpp.Name, site: Site): Resolution {
    const parent = name.parent;
    if (name.parts.length === 1 && macroOf(m, name)) return UNRESOLVED;
    if (parent?.kind === "Member" && parent.name === name) {
        const start = objectTypeOf(m, parent);
        return resolveParts(m, name, site, { wantsScope: false, start });
    }
    if (parent?.kind === "MemberInitializer") return resolveMemberInitializer(m, name, site);
    const declared = declaredWith(name);
    if (declared) {
        const { qualifiers, scope } = resolveParts(m, name, site, {
            wantsScope: false,
            stopsEarly: true,
        });
        return { found: [declared], qualifiers, scope };
    }
    const defined = definedInPassing(name);
    if (defined) return { found: [defined], qualifiers: [] };
    const wantsScope =
        (parent?.kind === "NamedType" &&
            (parent.keyword !== undefined || parent.parent?.kind === "BaseClass")) ||
        (parent?.kind === "Using" && parent.form !== "declaration") ||
        parent?.kind === "NamespaceAlias";
    const resolution = resolveParts(m, name, site, { wantsScope });
    const isElaborated =
        parent?.kind === "NamedType" &&
        parent.keyword !== undefined &&
        parent.keyword !== "typename";
    if (!isElaborated) return resolution;
    if (resolution.found.some(isClassOrEnum)) return resolution;
    // `struct S` declares `S` if need be, so its definition may come later.
    const later = resolveParts(m, name, changed(site, { horizon: Infinity }), { wantsScope });
    return changed(later, { found: later.found.filter((each) => each.kind !== "Alias") });
}

export function resolveName(m: Model, name: cpp.Name): Resolution {
    return m.remember("name", name, () => resolveAt(m, name, siteOf(name)), UNRESOLVED);
}

export function resolveNameAtEnd(m: Model, name: cpp.Name): Resolution {
    return resolveAt(m, name, changed(siteOf(name), { horizon: Infinity }));
}

/** The namespace or type that a whole name denotes. */
export function scopeOfName(m: Model, name: cpp.Name): Scope | undefined {
    const compute = (): Scope | undefined => {
        const resolution = resolveName(m, name);
        const { text } = lastPart(name);
        // A namespace of the library that our tables lack is still one.
        if (resolution.found.length === 0 && typeof resolution.scope === "string") {
            return resolution.scope.startsWith("std")
                ? joinPath(resolution.scope, text)
                : undefined;
        }
        return enter(m, resolution, lastPart(name), resolution.scope);
    };
    return m.remember("scope", name, compute, undefined);
}

/** What precedes the last `::` of a name. */
export function qualifierOf(m: Model, name: cpp.Name): Scope | undefined {
    return resolveName(m, name).scope;
}

function asCurrent(type: ClassTy): ClassTy {
    return changed(type, { isCurrent: true, outer: type.outer && asCurrent(type.outer) });
}

/** Like `qualifierOf`, for the name of a definition: in `C<T>::f`, `C<T>` is the class's own code. */
export function definitionScope(m: Model, name: cpp.Name): Scope | undefined {
    const scope = qualifierOf(m, name);
    if (typeof scope !== "object" || scope.kind !== "class") return scope;
    const isOwn = (scope.arguments ?? []).every((each) =>
        /^(?:parameter|expansion)$/.test(each.kind),
    );
    return isOwn ? asCurrent(scope) : scope;
}

/** The class that an entity is a member of. */
export function ownerType(m: Model, entity: cpp.Node): ClassTy | undefined {
    const name = "name" in entity && typeof entity.name === "object" ? entity.name : undefined;
    if (name && name.parts.length > 1 && entity.kind !== "Using") {
        const scope = definitionScope(m, name);
        return typeof scope === "object" && scope.kind === "class" ? scope : undefined;
    }
    const isEnumerator = entity.kind === "Enumerator";
    const container = containerOf(isEnumerator ? entity.parent! : entity);
    const isMember = container?.kind === "ClassDeclaration" && entity.kind !== "TemplateParameter";
    return isMember ? selfType(m, container) : undefined;
}

/** The class whose `this` is meant at a node. */
export function classAround(m: Model, node: cpp.Node): ClassTy | undefined {
    const around = enclosing(m.topOfChain(node), "FunctionDeclaration", "ClassDeclaration");
    if (!around) return undefined;
    return around.kind === "ClassDeclaration" ? selfType(m, around) : ownerType(m, around);
}

/** The project's own among the results. */
export function projectEntities(m: Model, found: Found[]): cpp.Entity[] {
    return found.filter((each): each is cpp.Entity => each.kind !== "Opaque" && !m.isLibrary(each));
}

export function entitiesNamed(m: Model, identifier: string, place: cpp.Node): cpp.Entity[] {
    const offset = offsetOf(place);
    const query = { identifier, file: m.findFile(place), horizon: offset, wantsScope: false };
    return projectEntities(m, lookupUnqualified(m, query, place, offset).found);
}

function kindOfFound(found: Found): NameKind {
    if (found.kind === "Concept") return "concept";
    const isTemplate =
        found.kind === "TemplateParameter" ? found.parameterKind === "template" : templateOf(found);
    if (isTypeEntity(found)) return isTemplate ? "type-template" : "type";
    return isTemplate ? "value-template" : "value";
}

/** Tells the reader what a name is. An empty first word stands for a leading `::`. */
export function kindOfPath(
    m: Model,
    path: string[],
    place: cpp.Node,
    offset: number,
): NameKind | undefined {
    const global = path[0] === "";
    const parts = path.slice(global ? 1 : 0).map((text) => namePart(text));
    const site = { place, offset, horizon: offset };
    const { found } = resolveParts(m, { global, parts }, site, { wantsScope: false });
    const known = found.filter((each) => each.kind !== "Opaque" && each.kind !== "Namespace");
    if (known.length === 0) return libraryKind(path);
    const kinds = known.map(kindOfFound);
    return (
        kinds.find((kind) => kind.endsWith("template")) ??
        (found.includes(DOUBT) && kinds[0] !== "value" ? undefined : kinds[0])
    );
}
