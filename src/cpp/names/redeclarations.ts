/**
 * Which declarations are of one entity. A tree often holds many programs, so the same name in
 * files that never meet is the same entity only where one of them lacks a definition.
 */
import { append } from "../../support/maps.js";
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { outOfLineKey } from "../project/symbols.js";
import { mayHaveSameParameters, signatureKey } from "../types/identity.js";
import { enclosing, identifierOf } from "../walk.js";
import {
    containerOf,
    isRedeclarable,
    isSpecialization,
    joinPath,
    namespacePathOf,
    specifiersOf,
    tableOf,
} from "./found.js";
import type { Declared, Redeclarable } from "./found.js";
import { lineageOf, ownMembers } from "./members.js";
import { ownerType } from "./resolve.js";

function isDefinition(entity: Redeclarable): boolean {
    switch (entity.kind) {
        case "FunctionDeclaration":
            return entity.body !== undefined || entity.definedAs !== undefined;
        case "Variable":
            return entity.initializer !== undefined || !specifiersOf(entity).includes("extern");
        case "ClassDeclaration":
            return entity.members !== undefined;
        default:
            return entity.enumerators !== undefined;
    }
}

function isInternal(entity: Redeclarable): boolean {
    for (let above = enclosing(entity, "Namespace"); above; above = enclosing(above, "Namespace")) {
        if (above.names.length === 0) return true;
    }
    return specifiersOf(entity).includes("static");
}

/** Equal for declarations that could be of one entity, given the same name and scope. */
function likeness(m: Model, entity: Redeclarable): string {
    if (entity.kind === "FunctionDeclaration") return signatureKey(m, entity);
    return isSpecialization(entity) ? `${m.fileOf(entity).path}:${entity.start}` : entity.kind;
}

function alike(m: Model, entity: Redeclarable, others: Declared[]): Redeclarable[] {
    const key = likeness(m, entity);
    return others.filter(isRedeclarable).filter((other) => likeness(m, other) === key);
}

/** The declaration in the class that an out-of-line definition belongs to. */
function declarationInClass(
    m: Model,
    entity: Redeclarable,
    owner: cpp.ClassDeclaration,
): Redeclarable | undefined {
    if (containerOf(entity) === owner) return entity;
    const members = ownMembers(owner, identifierOf(entity)!).filter(isRedeclarable);
    const [same] = alike(m, entity, members);
    if (same || entity.kind !== "FunctionDeclaration" || isSpecialization(entity)) return same;
    // It must define one of them, so a type that is spelled in two ways does not hide the only fit.
    const fits = members.filter(
        (member) =>
            member.kind === "FunctionDeclaration" &&
            !isDefinition(member) &&
            member.parameters.length === entity.parameters.length &&
            member.qualifiers.includes("const") === entity.qualifiers.includes("const"),
    );
    return fits.length === 1 ? fits[0] : undefined;
}

function ofMember(m: Model, entity: Redeclarable, owner: cpp.ClassDeclaration): Redeclarable[] {
    const inClass = declarationInClass(m, entity, owner);
    if (!inClass) return [entity];
    const [className, name] = [identifierOf(owner), identifierOf(entity)!];
    const isType = inClass.kind === "ClassDeclaration" || inClass.kind === "EnumDeclaration";
    const own = isType ? alike(m, inClass, ownMembers(owner, name)) : [inClass];
    const isComplete =
        inClass.kind === "Variable"
            ? !specifiersOf(inClass).includes("static")
            : own.some(
                  (each) =>
                      isDefinition(each) && (each as cpp.FunctionDeclaration).definedAs !== "pure",
              );
    if (isComplete || !className) return own;
    const outside = m.symbols
        .everywhere(outOfLineKey(className, name), [className, name])
        .filter(isRedeclarable)
        .filter((other) => ownerType(m, other)?.declaration === owner)
        .filter((other) => own.includes(declarationInClass(m, other, owner)!));
    return [...own, ...outside];
}

/** Sorts all that the project files under one key into entities. */
function partition(m: Model, key: string, all: Redeclarable[]): Map<Redeclarable, Redeclarable[]> {
    const groups = new Map(all.map((entity) => [entity, [entity]]));
    const join = (a: Redeclarable, b: Redeclarable): void => {
        const [into, from] = [groups.get(a), groups.get(b)];
        if (!into || !from || into === from) return;
        for (const entity of from) groups.set(entity, into);
        into.push(...from);
    };
    const kinds = new Map<string, Redeclarable[]>();
    for (const entity of all) append(kinds, likeness(m, entity), entity);
    for (const entities of kinds.values()) {
        const peers = new Set<Declared>(entities);
        for (const entity of entities) {
            for (const [other] of m.symbols.seenBy(m.fileOf(entity), key)) {
                if (peers.has(other)) join(other as Redeclarable, entity);
            }
        }
    }
    const result = new Map<Redeclarable, Redeclarable[]>();
    for (const entities of kinds.values()) {
        const distinct = [...new Set(entities.map((entity) => groups.get(entity)!))];
        const external = distinct.filter((group) => !group.some(isInternal));
        const undefinedHere = external.filter((group) => !group.some(isDefinition)).flat();
        const everything = external.flat();
        for (const group of distinct) {
            const others = group.some(isInternal) ? [] : undefinedHere;
            const whole = others.includes(group[0]!) ? everything : [...group, ...others];
            for (const entity of group) result.set(entity, whole);
        }
    }
    return result;
}

function ofNamespaceMember(m: Model, entity: Redeclarable): Redeclarable[] {
    const name = identifierOf(entity)!;
    const isFiled = /^(?:File|Namespace)$/.test(containerOf(entity)?.kind ?? "");
    const key = isFiled ? m.symbols.keyOf(entity, name) : joinPath(namespacePathOf(entity), name);
    if (key === "main") return [entity];
    const file = m.fileOf(entity);
    if (isInternal(entity) && m.graph.directIncluders(file).length === 0) {
        return alike(
            m,
            entity,
            m.symbols.seenBy(file, key).map(([declared]) => declared),
        );
    }
    const isType = entity.kind === "ClassDeclaration" || entity.kind === "EnumDeclaration";
    const filter = isType
        ? new RegExp(`\\b(?:class|struct|union|enum)\\b[^;{]*?${name.replaceAll("$", "\\$")}\\b`)
        : undefined;
    const all = (): Redeclarable[] =>
        m.symbols.everywhere(key, [name], filter).filter(isRedeclarable);
    const groups = m.remember(
        "entities",
        `${isType}${key}`,
        () => partition(m, key, all()),
        undefined,
    );
    if (isFiled) return groups?.get(entity) ?? [entity];
    // A friend or a declaration in a block names a member of the namespace around it.
    const [first] = alike(m, entity, all());
    return [entity, ...((first && groups?.get(first)) ?? [])];
}

export function redeclarations<Entity extends cpp.Entity>(m: Model, entity: Entity): Entity[] {
    if (!isRedeclarable(entity) || !entity.name || m.isLibrary(entity)) return [entity];
    const compute = (): Redeclarable[] => {
        const owner = ownerType(m, entity);
        if (owner) {
            const all = ofMember(m, entity, owner.declaration);
            return all.includes(entity) ? all : [...all, entity];
        }
        const container = containerOf(entity);
        if (!/^(?:File|Namespace|Friend)$/.test(container?.kind ?? "")) {
            if (entity.kind === "ClassDeclaration" && container?.kind === "Block") {
                return alike(
                    m,
                    entity,
                    tableOf(container.statements).get(identifierOf(entity)!) ?? [],
                );
            }
            if (isDefinition(entity)) return [entity];
        }
        return ofNamespaceMember(m, entity);
    };
    return m.remember("redeclarations", entity, compute, [entity]) as Entity[];
}

/** The definition of a class or enum, or the declaration itself unless there is just one. */
export function definitionFor<Type extends cpp.ClassDeclaration | cpp.EnumDeclaration>(
    m: Model,
    found: Type[],
): Type {
    const visible = found.filter(isDefinition);
    const first = found[0]!;
    if (visible.length > 0) return visible[0]!;
    if (m.symbols.reading > 0) return first;
    const key = m.symbols.keyOf(first, identifierOf(first)!);
    const later = alike(
        m,
        first,
        m.symbols.seenBy(m.fileOf(first), key).map(([declared]) => declared),
    );
    const nearby = ownerType(m, first) ? [] : later.filter(isDefinition);
    const all = nearby.length > 0 ? nearby : redeclarations(m, first).filter(isDefinition);
    return all.length === 1 ? (all[0] as Type) : first;
}

export function hasSpecializations(m: Model, template: cpp.ClassDeclaration): boolean {
    const name = identifierOf(template);
    if (!name || m.isLibrary(template)) return false;
    const compute = (): boolean => {
        const container = containerOf(template);
        const owner = container?.kind === "ClassDeclaration" ? container : undefined;
        const key = owner
            ? outOfLineKey(identifierOf(owner), name)
            : m.symbols.keyOf(template, name);
        const all = [
            ...(owner ? ownMembers(owner, name) : []),
            ...m.symbols.everywhere(key, [name], /\btemplate\b/),
        ];
        const file = m.fileOf(template);
        const sees = (other: Declared): boolean =>
            m.fileOf(other) === file || m.graph.closure(m.fileOf(other)).has(file);
        return all.some(
            (other) => other.kind === "ClassDeclaration" && isSpecialization(other) && sees(other),
        );
    };
    return m.remember("specialized", template, compute, true);
}

function isMarkedVirtual(method: cpp.FunctionDeclaration): boolean {
    const marks = [...method.specifiers, ...method.qualifiers];
    return marks.includes("virtual") || marks.includes("override") || marks.includes("final");
}

export function overridden(
    m: Model,
    method: cpp.FunctionDeclaration,
): cpp.FunctionDeclaration[] | undefined {
    const owner = ownerType(m, method);
    if (!owner || method.role === "constructor" || method.template?.outer) return [];
    const { classes, isComplete } = lineageOf(m, owner);
    if (!isComplete) return undefined;
    const name = identifierOf(method)!;
    const matches: cpp.FunctionDeclaration[] = [];
    for (const base of classes.slice(1)) {
        const baseName = method.role === "destructor" ? `~${identifierOf(base.declaration)}` : name;
        for (const member of ownMembers(base.declaration, baseName)) {
            if (member.kind === "Opaque") return undefined;
            if (member.kind !== "FunctionDeclaration") continue;
            const isSame = signatureKey(m, member, base) === signatureKey(m, method, owner);
            if (isSame) matches.push(member);
            else if (
                isMarkedVirtual(member) &&
                mayHaveSameParameters(m, member, method, base, owner)
            )
                return undefined;
        }
    }
    const virtuals = matches.filter(
        (each) => isMarkedVirtual(each) || overridden(m, each)?.length !== 0,
    );
    if (virtuals.some((each) => m.isLibrary(each))) return undefined;
    const isUnexplained = virtuals.length === 0 && method.qualifiers.includes("override");
    return isUnexplained ? undefined : [...new Set(virtuals)];
}
