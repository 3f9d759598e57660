/** Reads a project's C++ and answers questions about it. */
import type * as cpp from "./ast.js";
import { calleeOf, libraryNameOf, publicClassName } from "./callees.js";
import { Model } from "./model.js";
import type { ProgramOptions } from "./model.js";
import type { Source } from "./source.js";
import { overridden, redeclarations } from "./names/redeclarations.js";
import { entitiesNamed, ownerType } from "./names/resolve.js";
import { entitiesAtEnd, entitiesOf, possibleUsesOf, usesOf } from "./names/uses.js";
import type { Program } from "./program.js";
import { macroAt } from "./project/macros.js";
import { loadGrammar } from "./read/grammar.js";
import { describeNumber } from "./types/arithmetic.js";
import { constantValue, enumeratorValue } from "./types/constants.js";
import { entityType, hasPlaceholder } from "./types/declared.js";
import { operandOf } from "./types/expressions.js";
import { sameObjectType } from "./types/identity.js";
import { meaning } from "./types/meaning.js";
import { elementOf } from "./types/members.js";
import { categoryOf, isTrivial } from "./types/properties.js";
import { spell, spellArgument } from "./types/spell.js";
import { targetOf } from "./types/targets.js";
import { UNKNOWN, withoutReference } from "./types/type.js";
import type { Ty } from "./types/type.js";

export type { ProgramOptions, Source };

type Questions<Names extends keyof Program> = Pick<Program, Names>;

function aboutFiles(
    m: Model,
): Questions<"files" | "fileOf" | "textOf" | "includesOf" | "includersOf" | "includedBy"> {
    return {
        files: m.files,
        fileOf: (node) => m.fileOf(node),
        textOf: (node) => m.findFile(node)?.text.slice(node.start, node.end) ?? "",
        includesOf: (file) => [...m.graph.closure(file).keys()],
        includersOf: (file) => [...m.graph.includers(file).keys()],
        includedBy: (directive) => m.graph.find(directive.argument, m.fileOf(directive)),
    };
}

function aboutNames(
    m: Model,
): Questions<
    | "resolve"
    | "resolveAtEnd"
    | "lookup"
    | "libraryName"
    | "isLibraryFunctionName"
    | "redeclarations"
    | "ownerOf"
    | "overridden"
    | "usesOf"
    | "possibleUsesOf"
    | "macroAt"
> {
    return {
        resolve: (name) => entitiesOf(m, name),
        resolveAtEnd: (name) => entitiesAtEnd(m, name),
        lookup: (identifier, place) => {
            m.symbols.read(m.fileOf(place));
            return entitiesNamed(m, identifier, place);
        },
        libraryName: (name) => libraryNameOf(m, name),
        isLibraryFunctionName: (identifier) =>
            [identifier, `std::${identifier}`].some((key) =>
                m.library.find(key).some((each) => each.kind === "FunctionDeclaration"),
            ),
        redeclarations: (entity) => redeclarations(m, entity),
        ownerOf: (entity) => ownerType(m, entity)?.declaration,
        overridden: (method) => overridden(m, method),
        usesOf: (entity) => usesOf(m, entity),
        possibleUsesOf: (entity) => possibleUsesOf(m, entity),
        macroAt: (identifier, place) => macroAt(m, identifier, place),
    };
}

/** Only `Opaque` can stand for a type of which nothing is known, not even its spelling. */
function known(m: Model, type: Ty): cpp.Type | undefined {
    const isBlank = type.kind === "unknown" && !type.written;
    return isBlank || hasPlaceholder(type) ? undefined : spell(m, type);
}

function createProgram(m: Model): Program {
    const object = (type: cpp.Type | undefined): Ty =>
        type ? withoutReference(meaning(m, type)) : UNKNOWN;
    return {
        ...aboutFiles(m),
        ...aboutNames(m),
        typeOf: (expression) => known(m, operandOf(m, expression).type),
        valueCategory: (expression) => operandOf(m, expression).category,
        declaredType: (entity) => known(m, entityType(m, entity)),
        targetType: (expression) => known(m, targetOf(m, expression)),
        elementType: (range) => known(m, elementOf(m, object(range)).type),
        constantValue: (expression) => constantValue(m, expression),
        enumeratorValue: (enumerator) => enumeratorValue(m, enumerator),
        calleeOf: (call) => calleeOf(m, call),
        category: (type) => categoryOf(object(type)),
        isSameType: (a, b) => sameObjectType(object(a), object(b)) === true,
        isTrivial: (type) => isTrivial(m, object(type)),
        expand(type) {
            const meant = meaning(m, type);
            return meant.kind === "unknown" || meant.kind === "auto"
                ? type
                : spell(m, meant, "expand");
        },
        qualify: (type) => spell(m, meaning(m, type), "qualify"),
        arithmetic(type) {
            const meant = object(type);
            return meant.kind === "number" ? describeNumber(meant) : undefined;
        },
        definitionOf(type) {
            const meant = object(type);
            if ((meant.kind !== "class" && meant.kind !== "enum") || m.isLibrary(meant.declaration))
                return undefined;
            const { declaration } = meant;
            const body =
                declaration.kind === "ClassDeclaration"
                    ? declaration.members
                    : declaration.enumerators;
            return body && declaration;
        },
        libraryClass(type) {
            const meant = object(type);
            const name = publicClassName(m, meant);
            if (!name || meant.kind !== "class") return undefined;
            const given = name === "iterator" ? meant.arguments?.slice(0, 1) : meant.arguments;
            return { name, arguments: given?.map((each) => spellArgument(m, each, "keep")) ?? [] };
        },
    };
}

/**
 * Indexes the sources. Each file is parsed when its declarations are first needed; one that is
 * nested absurdly deep throws an `InputError` then, and the others do without it.
 */
export async function loadProgram(
    sources: readonly Source[],
    options: ProgramOptions = {},
): Promise<Program> {
    return createProgram(new Model(sources, options, await loadGrammar()));
}
