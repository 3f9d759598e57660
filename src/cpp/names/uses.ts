/** Where an entity is used, and where it might be. */
import { append } from "../../support/maps.js";
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { macroOf } from "../project/macros.js";
import { associatedFunctions, resolveCall } from "../types/calls.js";
import { operandOf } from "../types/expressions.js";
import { meaningOfName } from "../types/meaning.js";
import { identifierOf, lastPart, walk } from "../walk.js";
import { containerOf, DOUBT } from "./found.js";
import type { Found } from "./found.js";
import { redeclarations } from "./redeclarations.js";
import {
    declaredWith,
    ownerType,
    projectEntities,
    resolveName,
    resolveNameAtEnd,
} from "./resolve.js";

/** Where each identifier occurs in one file. */
interface Occurrences {
    names: Map<string, cpp.Name[]>;
    /** Opaque code, macro definitions, attributes and designators. */
    others: Map<string, cpp.Node[]>;
}

interface Uses {
    certain: Map<Found, cpp.Name[]>;
    /** Names that may mean any member, or any function, of that identifier. */
    unresolved: cpp.Name[];
    others: cpp.Node[];
}

function hiddenWords(node: cpp.Node): string[] {
    if (node.kind === "Opaque") return node.identifiers;
    if (node.kind === "InitList") return node.designators ?? [];
    if (node.kind === "Directive")
        return node.keyword === "include" ? [] : (node.argument.match(/\w+/g) ?? []);
    if (!("attributes" in node)) return [];
    const qualifiers = node.kind === "FunctionDeclaration" ? node.qualifiers : [];
    const withArguments = [...node.attributes, ...qualifiers].filter((text) => text.includes("("));
    return withArguments.flatMap((text) => text.slice(text.indexOf("(")).match(/\w+/g) ?? []);
}

function occurrencesIn(m: Model, file: cpp.File): Occurrences {
    const result: Occurrences = { names: new Map(), others: new Map() };
    const collect = (): Occurrences => {
        m.symbols.read(file);
        if (!m.symbols.isReadable(file)) return result;
        walk(file, (node) => {
            if (node.kind !== "Name") {
                for (const word of new Set(hiddenWords(node))) append(result.others, word, node);
                return;
            }
            for (const { text } of node.parts) {
                if (result.names.get(text)?.at(-1) !== node) append(result.names, text, node);
            }
        });
        return result;
    };
    return m.remember("occurrences", file, collect, result);
}

function callOf(name: cpp.Name): cpp.Call | undefined {
    const callee = name.parent?.kind === "Member" && name.parent.name === name ? name.parent : name;
    return callee.parent?.kind === "Call" && callee.parent.callee === callee
        ? callee.parent
        : undefined;
}

/** What a name finds, with the functions that the arguments of its call bring in. */
export function entitiesOf(m: Model, name: cpp.Name): cpp.Entity[] {
    const made = m.spelled.get(name);
    if (made) return "declaration" in made ? projectEntities(m, [made.declaration]) : [];
    const declared = declaredWith(name);
    if (declared) return redeclarations(m, declared);
    const { found } = resolveName(m, name);
    const call = name.parts.length === 1 && name.parent?.kind === "Call" ? callOf(name) : undefined;
    const isFunction = call && found.every((each) => each.kind === "FunctionDeclaration");
    const target = isFunction ? resolveCall(m, call) : undefined;
    const more = target?.kind === "functions" && !target.isObject ? target.found : [];
    return projectEntities(m, more.length > 0 ? [...new Set([...found, ...more])] : found);
}

/** As if the name stood at the end of its translation unit. */
export function entitiesAtEnd(m: Model, name: cpp.Name): cpp.Entity[] {
    const isFixed =
        m.spelled.has(name) ||
        declaredWith(name) ||
        (name.parent?.kind === "Member" && name.parent.name === name);
    if (isFixed) return entitiesOf(m, name);
    const { found, owner } = resolveNameAtEnd(m, name);
    const call = name.parts.length === 1 && !name.global && !owner ? callOf(name) : undefined;
    if (!call || !found.every((each) => each.kind === "FunctionDeclaration"))
        return projectEntities(m, found);
    const given = call.arguments.map((argument) => operandOf(m, argument));
    const more = associatedFunctions(m, name.parts[0]!.text, given, m.fileOf(name));
    return projectEntities(m, [...new Set([...found, ...more])]);
}

function referentsOf(m: Model, name: cpp.Name): Found[] {
    if (declaredWith(name)) return [];
    const entities = entitiesOf(m, name);
    const call = entities.length > 1 ? callOf(name) : undefined;
    const target = call && resolveCall(m, call);
    const chosen = target?.kind === "functions" && !target.isObject ? target.chosen : undefined;
    return chosen ? [chosen.declaration] : entities;
}

function isUnresolved(m: Model, name: cpp.Name): boolean {
    const { found, scope } = resolveName(m, name);
    if (found.includes(DOUBT)) return true;
    const call = name.parent?.kind === "Call" && name.parts.length === 1 ? callOf(name) : undefined;
    // Arguments of unknown type may bring in a function from any namespace.
    const isOpenCall = call?.arguments.some((argument) =>
        /^(?:unknown|parameter|dependent)$/.test(operandOf(m, argument).type.kind),
    );
    if (
        isOpenCall &&
        found.every((each) => each.kind === "FunctionDeclaration" && !ownerType(m, each))
    )
        return true;
    return (
        found.length === 0 &&
        typeof scope !== "string" &&
        !macroOf(m, name) &&
        meaningOfName(m, name).kind !== "class"
    );
}

function usesIn(m: Model, identifier: string, files: cpp.File[]): Uses {
    const uses: Uses = { certain: new Map(), unresolved: [], others: [] };
    for (const file of files) {
        const { names, others } = occurrencesIn(m, file);
        for (const node of others.get(identifier) ?? []) uses.others.push(node);
        for (const name of names.get(identifier) ?? []) {
            const found = resolveName(m, name)
                .qualifiers.filter((_, index) => name.parts[index]!.text === identifier)
                .flat();
            if (lastPart(name).text === identifier) {
                found.push(...referentsOf(m, name));
                if (!declaredWith(name) && isUnresolved(m, name)) uses.unresolved.push(name);
            }
            for (const entity of new Set(found)) append(uses.certain, entity, name);
        }
    }
    return uses;
}

/** The function, lambda or template outside which the entity cannot be named. */
function localScopeOf(m: Model, entity: cpp.Entity): cpp.Node | undefined {
    if (entity.kind === "TemplateParameter") return entity.parent!.parent;
    if (entity.kind === "Parameter" || entity.kind === "Capture") return entity.parent;
    if (ownerType(m, entity) || entity.kind === "FunctionDeclaration") return undefined;
    const container = containerOf(entity.kind === "Enumerator" ? entity.parent! : entity);
    return /^(?:File|Namespace)$/.test(container?.kind ?? "File") ? undefined : container;
}

function usesAround(m: Model, entity: cpp.Entity, identifier: string): Uses {
    const file = m.fileOf(entity);
    const staysInFile =
        localScopeOf(m, entity) !== undefined ||
        (m.graph.directIncluders(file).length === 0 &&
            m.graph.directIncludes(file).length === 0 &&
            redeclarations(m, entity).every((other) => m.fileOf(other) === file));
    const none: Uses = { certain: new Map(), unresolved: [], others: [] };
    if (!staysInFile) {
        return m.remember(
            "uses",
            identifier,
            () => usesIn(m, identifier, m.symbols.filesWith(identifier)),
            none,
        );
    }
    return m.remember(
        "usesInFile",
        `${identifier} ${file.path}`,
        () => usesIn(m, identifier, [file]),
        none,
    );
}

export function usesOf(m: Model, entity: cpp.Entity): cpp.Name[] {
    const identifier = identifierOf(entity);
    if (!identifier) return [];
    const { certain } = usesAround(m, entity, identifier);
    return [...new Set(redeclarations(m, entity).flatMap((each) => certain.get(each) ?? []))];
}

/** The files that share a translation unit with `file`. */
function neighboursOf(m: Model, file: cpp.File): Set<cpp.File> {
    const compute = (): Set<cpp.File> => {
        const seen = new Set<cpp.File>();
        for (const root of [file, ...m.graph.includers(file).keys()]) m.graph.inOrder(root, seen);
        return seen;
    };
    return m.remember("neighbours", file, compute, new Set([file]));
}

/** Uses of macros that expand to the identifier, inside a local entity's scope. */
function macroUsesIn(m: Model, scope: cpp.Node, identifier: string): cpp.Node[] {
    const mentioned = m.remember(
        "mentioned",
        m,
        () =>
            new Set(
                [...m.macros.definitions()].flatMap(([, line]) => line.body.match(/\w+/g) ?? []),
            ),
        undefined,
    );
    const uses: cpp.Node[] = [];
    if (!mentioned?.has(identifier)) return uses;
    walk(scope, (node) => {
        if (node.kind === "Name" && macroOf(m, node)?.mentions.includes(identifier))
            uses.push(node);
    });
    return uses;
}

export function possibleUsesOf(m: Model, entity: cpp.Entity): cpp.Node[] {
    const identifier = identifierOf(entity);
    if (!identifier) return [];
    const { unresolved, others, certain } = usesAround(m, entity, identifier);
    const scope = localScopeOf(m, entity);
    if (scope) {
        const inside = others.filter(
            (node) =>
                node.kind !== "InitList" && node.start >= entity.start && node.end <= scope.end,
        );
        return [...inside, ...macroUsesIn(m, scope, identifier)];
    }
    const isMember = ownerType(m, entity) !== undefined;
    const all = redeclarations(m, entity);
    const known = new Set(all.flatMap((each) => certain.get(each) ?? []));
    const candidates = [
        ...others.filter((node) => isMember || node.kind !== "InitList"),
        ...unresolved.filter(
            (name) =>
                !known.has(name) &&
                (isMember || name.parent?.kind !== "Member" || name.parent.name !== name),
        ),
    ];
    if (candidates.length === 0) return [];
    const circles = [...new Set(all.map((each) => m.fileOf(each)))].map((file) =>
        neighboursOf(m, file),
    );
    return candidates.filter((node) => circles.some((circle) => circle.has(m.fileOf(node))));
}
