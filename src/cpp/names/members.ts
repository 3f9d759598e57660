/** Lookup in classes and their bases. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { meaning } from "../types/meaning.js";
import { bindingsOf, substitute } from "../types/substitute.js";
import { isDependent } from "../types/type.js";
import type { ClassTy, Ty } from "../types/type.js";
import { identifierOf } from "../walk.js";
import { DOUBT, flattened, isClassOrEnum, NOTHING, tableOf } from "./found.js";
import type { Declared, Lookup } from "./found.js";
import { settle } from "./namespaces.js";
import { hasSpecializations } from "./redeclarations.js";

interface ClassTable {
    members: cpp.Declaration[];
    byName: Map<string, Declared[]>;
    hasHidden: boolean;
}

const tables = new WeakMap<cpp.ClassDeclaration, ClassTable>();

function classTable(declaration: cpp.ClassDeclaration): ClassTable {
    let table = tables.get(declaration);
    if (!table) {
        const members = flattened(declaration.members ?? []);
        const hasHidden = members.some((member) => member.kind === "Opaque");
        tables.set(declaration, (table = { members, byName: tableOf(members), hasHidden }));
    }
    return table;
}

/** The class's own members of one name; its constructors go by the name of the class. */
export function ownMembers(declaration: cpp.ClassDeclaration, identifier: string): Declared[] {
    return classTable(declaration).byName.get(identifier) ?? [];
}

export function membersOf(declaration: cpp.ClassDeclaration): cpp.Declaration[] {
    return classTable(declaration).members;
}

/** Whether the members of the declaration are certainly those of the type. */
export function hasKnownMembers(m: Model, type: ClassTy): boolean {
    if (!type.declaration.members) return false;
    return type.isCurrent || !type.declaration.template || !hasSpecializations(m, type.declaration);
}

export function basesOf(m: Model, type: ClassTy): Ty[] {
    const { bases } = type.declaration;
    if (bases.length === 0) return [];
    const bindings = bindingsOf(type);
    return bases.map((base) => substitute(m, meaning(m, base.type), bindings));
}

/** A member that could not be read, or a macro, may declare anything. */
export function hasHiddenMembers(declaration: cpp.ClassDeclaration): boolean {
    return classTable(declaration).hasHidden;
}

export interface MemberQuery {
    identifier: string;
    wantsScope?: boolean;
    /** Outside bodies, the class's own members count only when declared before this offset. */
    before?: number;
    /** An unqualified name is never looked up in a base that depends on a template parameter. */
    isUnqualified?: boolean;
}

export function lookupMember(m: Model, type: ClassTy, query: MemberQuery): Lookup {
    const { declaration } = type;
    const { identifier, before = Infinity } = query;
    if (!hasKnownMembers(m, type)) return { found: [DOUBT] };
    if (identifier === identifierOf(declaration)) {
        const fields = ownMembers(declaration, identifier).filter(
            (each) => each.kind === "Variable",
        );
        const found =
            fields.length > 0 && !query.wantsScope && before === Infinity ? fields : [declaration];
        return { found, owner: type };
    }
    const isDeclared = (member: Declared): boolean =>
        (isClassOrEnum(member) ? member.start : member.end) <= before;
    const declared = ownMembers(declaration, identifier).filter(isDeclared);
    const own = settle(m, declared, query.wantsScope ?? false);
    if (own.length > 0) return { found: own, owner: type };
    if (declaration.bases.length === 0) return NOTHING;
    return m.deeper(() => lookupInBases(m, type, query), { found: [DOUBT] });
}

function lookupInBases(m: Model, type: ClassTy, query: MemberQuery): Lookup {
    const inherited = { identifier: query.identifier, wantsScope: query.wantsScope };
    let result = NOTHING;
    for (const base of basesOf(m, type)) {
        if (query.isUnqualified && isDependent(base)) continue;
        const lookup =
            base.kind === "class" ? lookupMember(m, base, inherited) : { found: [DOUBT] };
        // Were it in two bases, the program would not compile, unless one is a base of the other.
        if (
            lookup.owner &&
            (!result.owner || findBase(m, lookup.owner, result.owner.declaration))
        ) {
            result = lookup;
        } else if (result === NOTHING) result = lookup;
    }
    return result;
}

/** The base of `type`, or the type itself, that has the given declaration. */
export function findBase(
    m: Model,
    type: ClassTy,
    target: cpp.ClassDeclaration,
): ClassTy | undefined {
    return lineageOf(m, type).classes.find((each) => each.declaration === target);
}

const MOST_BASES = 200;

/** The class and all its bases, nearest first. */
export function lineageOf(m: Model, type: ClassTy): { classes: ClassTy[]; isComplete: boolean } {
    const classes = [type];
    let isComplete = true;
    for (const each of classes) {
        if (!hasKnownMembers(m, each) || classes.length > MOST_BASES) isComplete = false;
        else {
            for (const base of basesOf(m, each)) {
                if (base.kind === "class") classes.push(base);
                else isComplete = false;
            }
        }
    }
    return { classes, isComplete };
}
