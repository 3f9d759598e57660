/** Questions about where a declaration stands in its project. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, identifierOf, parentPastChain } from "../../src/cpp/walk.js";
import { fileKind } from "../../src/text/file-kinds.js";
import { isInside } from "../analysis/entities.js";
import type { Unit } from "../api.js";
import { memoized } from "../unit-state.js";

/** The files whose code can name a declaration: its own and those that include it. */
export function filesSeeing(declaration: cpp.Node, program: Program): cpp.File[] {
    const file = program.fileOf(declaration);
    return [file, ...program.includersOf(file)];
}

/** Those files, and the headers whose templates they may instantiate with the declaration. */
export const filesReaching = memoized((file: cpp.File, program: Program): cpp.File[] => {
    const seeing = filesSeeing(file, program);
    return [...new Set([...seeing, ...seeing.flatMap((other) => program.includesOf(other))])];
});

const wordsOf = memoized((file: cpp.File): Set<string> => {
    const words = new Set<string>();
    let start = 0;
    for (const next of [...file.comments, { start: file.text.length, end: file.text.length }]) {
        for (const [word] of file.text.slice(start, next.start).matchAll(/\w+/g)) words.add(word);
        start = next.end;
    }
    return words;
});

/** The first of `words` that stands outside comments in code that can reach the declaration. */
export function mentionedNear(
    declaration: cpp.Node,
    words: readonly string[],
    program: Program,
): string | undefined {
    const files = filesReaching(program.fileOf(declaration), program);
    return words.find((word) => files.some((file) => wordsOf(file).has(word)));
}

/** Every declaration at namespace scope, in order, including those under `#if` and `extern "C"`. */
export const namespaceMembers = memoized((file: cpp.File): cpp.Statement[] => {
    const flatten = (node: cpp.Statement): cpp.Statement[] => {
        if (node.kind === "ConditionalGroup") return node.contents.flatMap(flatten);
        if (node.kind !== "Namespace" && node.kind !== "Linkage") return [node];
        return node.declarations.flatMap(flatten);
    };
    return file.declarations.flatMap(flatten);
});

/** `["a", "b"]` for a node in `namespace a::b`; unnamed namespaces are left out. */
export function namespacePath(node: cpp.Node): string[] {
    const path: string[] = [];
    for (let above = node.parent; above; above = above.parent) {
        if (above.kind === "Namespace") path.unshift(...above.names);
    }
    return path;
}

export function partsOf(unit: Unit): cpp.Declaration[] {
    return [unit.declaration, ...unit.definitions];
}

export function isInUnit(node: cpp.Node, unit: Unit): boolean {
    return partsOf(unit).some((part) => isInside(node, part));
}

/** The function whose body or initialiser list holds the node. */
export function functionAround(node: cpp.Node): cpp.FunctionDeclaration | undefined {
    for (let at = node; at.parent; at = parentPastChain(at)!) {
        if (at.parent.kind !== "FunctionDeclaration") continue;
        if (at === at.parent.body || at.kind === "MemberInitializer") return at.parent;
    }
    return undefined;
}

export function isAtNamespaceScope(node: cpp.Node): boolean {
    return node.parent?.kind === "File" || node.parent?.kind === "Namespace";
}

export function isHeader(file: cpp.File): boolean {
    return !fileKind(file.path)?.endsWith("source");
}

const namesByFirstPart = memoized((file: cpp.File): Map<string, cpp.Name[]> => {
    const names = new Map<string, cpp.Name[]>();
    for (const name of findAll(file, "Name")) {
        const text = name.parts[0]?.text ?? "";
        if (!names.get(text)?.push(name)) names.set(text, [name]);
    }
    return names;
});

export function namesStartingWith(identifier: string, file: cpp.File): cpp.Name[] {
    return namesByFirstPart(file).get(identifier) ?? [];
}

const entitiesByName = memoized((program: Program): Map<string | undefined, cpp.Entity[]> => {
    const entities = new Map<string | undefined, cpp.Entity[]>();
    for (const entity of program.files
        .flatMap((file) => namespaceMembers(file))
        .flatMap(declaredBy)) {
        const name = identifierOf(entity);
        if (!entities.get(name)?.push(entity)) entities.set(name, [entity]);
    }
    return entities;
});

/** What any namespace in any file declares under the identifier. */
export function namesakes(identifier: string | undefined, program: Program): cpp.Entity[] {
    return entitiesByName(program).get(identifier) ?? [];
}

/** What a declaration adds to its scope. */
export function declaredBy(member: cpp.Statement): cpp.Entity[] {
    switch (member.kind) {
        case "Variables":
            return [...(member.defines ? declaredBy(member.defines) : []), ...member.variables];
        case "EnumDeclaration":
            return [member, ...(member.isScoped ? [] : (member.enumerators ?? []))];
        case "FunctionDeclaration":
        case "ClassDeclaration":
        case "Alias":
            return [member];
        default:
            return [];
    }
}
