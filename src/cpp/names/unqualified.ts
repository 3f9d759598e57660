/** Lookup of a plain identifier, from the innermost scope outwards. */
import { wordSet } from "../../support/word-set.js";
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { selfType } from "../types/meaning.js";
import type { ClassTy } from "../types/type.js";
import {
    declaredBy,
    DOUBT,
    flattened,
    isClassOrEnum,
    isRedeclarable,
    isScopeEntity,
    namespacePathOf,
    pathInside,
    tableOf,
} from "./found.js";
import type { Declared, Found, Lookup } from "./found.js";
import { lookupMember } from "./members.js";
import { inIncluders, lookupOutwards, nominated, settle } from "./namespaces.js";
import type { Query } from "./namespaces.js";
import { definitionScope } from "./resolve.js";

interface BlockTable {
    names: Map<string, Declared[]>;
    directives: cpp.Using[];
}

const DECLARES_NOTHING = wordSet(`
    Name NamePart NamedType PointerType ReferenceType Binary Call Member Subscript Unary Update
    Assignment Parenthesized Conditional Cast InitList Initializer ExpressionStatement Return`);

const blockTables = new WeakMap<cpp.Block, BlockTable>();

function blockTable(block: cpp.Block): BlockTable {
    let table = blockTables.get(block);
    if (!table) {
        const directives = flattened(block.statements).filter(
            (each): each is cpp.Using => each.kind === "Using" && each.form !== "declaration",
        );
        blockTables.set(block, (table = { names: tableOf(block.statements), directives }));
    }
    return table;
}

/** A variable is in scope in its own initialiser, but not in its own type. */
function isInScope(declared: Declared, offset: number): boolean {
    if (declared.kind === "Variable") {
        return Math.max(declared.name?.start ?? 0, declared.type.end) <= offset;
    }
    if (declared.kind === "Binding") return declared.parent!.end <= offset;
    const isEarly = isClassOrEnum(declared) || declared.kind === "Capture";
    return (
        (isEarly || (declared.kind === "Alias" && declared.defines)
            ? declared.start
            : declared.end) <= offset
    );
}

function named(
    identifier: string,
    entities: readonly (cpp.Parameter | cpp.TemplateParameter | cpp.Capture | cpp.Enumerator)[],
): Declared[] {
    return entities.filter((entity) => entity.name === identifier);
}

function templateParameters(identifier: string, head: cpp.TemplateHead | undefined): Declared[] {
    if (!head) return [];
    return [...named(identifier, head.parameters), ...templateParameters(identifier, head.outer)];
}

function declaredAs(identifier: string, ...nodes: (cpp.Node | undefined)[]): Declared[] {
    const pairs: [string, Declared][] = [];
    for (const node of nodes) if (node) declaredBy(node, pairs);
    return pairs.filter(([name]) => name === identifier).map(([, declared]) => declared);
}

/** What a node that is neither a class nor a namespace declares for the code in its child `from`. */
function localsOf(scope: cpp.Node, from: cpp.Node, identifier: string): Declared[] | undefined {
    switch (scope.kind) {
        case "Block":
            return blockTable(scope).names.get(identifier);
        case "If":
        case "Switch":
        case "For":
            return declaredAs(identifier, scope.init, scope.condition);
        case "While":
            return declaredAs(identifier, scope.condition);
        case "RangeFor":
            return declaredAs(
                identifier,
                scope.init,
                from === scope.body ? scope.variable : undefined,
            );
        case "Handler":
            return scope.parameter && named(identifier, [scope.parameter]);
        case "Lambda": {
            if (from.kind === "Capture") return undefined;
            const captures = scope.captures.filter((capture) => capture.initializer);
            const own = named(identifier, [...scope.parameters, ...captures]);
            return [...own, ...templateParameters(identifier, scope.template)];
        }
        case "FunctionDeclaration":
            return [
                ...named(identifier, scope.parameters),
                ...templateParameters(identifier, scope.template),
            ];
        case "EnumDeclaration":
            return named(identifier, scope.enumerators ?? []);
        case "ClassDeclaration":
        case "Variables":
        case "Alias":
        case "Concept":
        case "Friend":
            return templateParameters(identifier, scope.template);
        default:
            return undefined;
    }
}

/** Inside these, a class is complete: members declared further down are visible. */
function completesClass(scope: cpp.Node, from: cpp.Node, offset: number): boolean {
    if (scope.kind === "Parameter") return from === scope.defaultValue;
    if (scope.kind !== "FunctionDeclaration") return from.kind === "Initializer";
    // While a body is being read, the function itself is the place.
    if (from === scope) return offset > scope.name.end;
    return from === scope.body || from.kind === "MemberInitializer";
}

/** The qualified name of a definition, when `offset` lies after it and so in its scope. */
function qualifiedName(scope: cpp.Node, offset: number): cpp.Name | undefined {
    const name = isRedeclarable(scope) ? scope.name : undefined;
    return name && name.parts.length > 1 && name.end <= offset ? name : undefined;
}

class Search {
    /** Namespaces that using-directives in blocks have nominated. */
    readonly used: string[] = [];
    isComplete = false;
    /** A base class that we cannot see may have the name too. */
    hasDoubt = false;

    constructor(
        readonly m: Model,
        readonly query: Query,
        readonly offset: number,
    ) {}

    inLocals(scope: cpp.Node, from: cpp.Node): Found[] {
        const { identifier, wantsScope } = this.query;
        let declared = localsOf(scope, from, identifier);
        for (const directive of scope.kind === "Block" ? blockTable(scope).directives : []) {
            const target = directive.end <= this.offset ? nominated(this.m, directive) : [];
            if (typeof target === "string") this.used.push(target);
            else declared = [...(declared ?? []), ...named(identifier, target)];
        }
        if (!declared || declared.length === 0) return [];
        const inScope = declared.filter(
            (each) =>
                isInScope(each, this.offset) ||
                (each.kind === "Enumerator" && each.parent !== scope && !contains(scope, each)),
        );
        return settle(this.m, inScope, wantsScope);
    }

    inClass(type: ClassTy, before: number): Lookup | undefined {
        if (this.query.skipsMembers) return undefined;
        const lookup = lookupMember(
            this.m,
            type,
            changed(this.query, { before, isUnqualified: true }),
        );
        this.hasDoubt ||= !lookup.owner && lookup.found.length > 0;
        return lookup.owner && lookup;
    }

    inNamespaces(path: string): Lookup {
        const ask = (query: Query): Found[] => lookupOutwards(this.m, path, query, this.used);
        const found = ask(this.query);
        return this.finish(found.length > 0 ? found : inIncluders(this.m, this.query, ask));
    }

    /** In the classes around an out-of-line definition, and then in their namespace. */
    inOwners(innermost: ClassTy): Lookup {
        let outermost = innermost;
        for (let owner: ClassTy | undefined = innermost; owner; owner = owner.outer) {
            const lookup = this.inClass(owner, Infinity);
            if (lookup) return lookup;
            outermost = owner;
        }
        return this.inNamespaces(namespacePathOf(outermost.declaration));
    }

    finish(found: Found[]): Lookup {
        return { found: this.hasDoubt && !found.some(isScopeEntity) ? [...found, DOUBT] : found };
    }
}

function contains(outer: cpp.Node, inner: cpp.Node): boolean {
    for (let node: cpp.Node | undefined = inner; node; node = node.parent) {
        if (node === outer) return true;
    }
    return false;
}

export function lookupUnqualified(m: Model, query: Query, place: cpp.Node, offset: number): Lookup {
    const search = new Search(m, query, offset);
    let from = place;
    for (
        let scope: cpp.Node | undefined = place;
        scope;
        from = m.topOfChain(scope), scope = from.parent
    ) {
        if (scope.kind === "Namespace" && offset > scope.body.start) {
            return search.inNamespaces(pathInside(scope));
        }
        if (scope !== place && DECLARES_NOTHING.has(scope.kind) && from.kind !== "Initializer")
            continue;
        search.isComplete ||= completesClass(scope, from, offset);
        const isInside =
            scope.kind === "ClassDeclaration" &&
            offset >
                (scope.bases.at(-1) ?? scope.name ?? scope.template ?? { end: scope.start }).end;
        if (isInside) {
            const type = selfType(m, scope as cpp.ClassDeclaration);
            const member = search.inClass(type, search.isComplete ? Infinity : offset);
            if (member) return member;
        }
        const found = search.inLocals(scope, from);
        if (found.length > 0) return search.finish(found);
        const name = scope.parent?.kind === "Friend" ? undefined : qualifiedName(scope, offset);
        if (!name) continue;
        // The class's template parameters are on the declaration around a variable.
        const outer = scope.kind === "Variable" ? search.inLocals(scope.parent!, scope) : [];
        if (outer.length > 0) return { found: outer };
        const owner = definitionScope(m, name);
        if (typeof owner === "string") return search.inNamespaces(owner);
        if (owner?.kind === "class") return search.inOwners(owner);
        search.hasDoubt = true;
    }
    return search.inNamespaces("");
}
