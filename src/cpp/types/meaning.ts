/** From a type in the tree to what it means. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { containerOf, isSpecialization } from "../names/found.js";
import type { Found, Lookup } from "../names/found.js";
import { definitionFor } from "../names/redeclarations.js";
import { ownerType, resolveName } from "../names/resolve.js";
import { expansionOf, macroOf } from "../project/macros.js";
import { isType, lastPart } from "../walk.js";
import { LIBRARY_INTEGERS } from "./arithmetic.js";
import { constantValue } from "./constants.js";
import { decltypeOf } from "./declared.js";
import { sameType } from "./identity.js";
import { applyIntrinsic, isIntrinsic } from "./intrinsics.js";
import { bind, bindingsOf, completeArguments, substitute } from "./substitute.js";
import {
    decayed,
    isDependent,
    number,
    pointerTo,
    qualified,
    referenceTo,
    UNKNOWN,
    VOID,
} from "./type.js";
import type { ClassTy, Ty } from "./type.js";

function parameterAsArgument(declaration: cpp.TemplateParameter): Ty {
    const type: Ty = { kind: "parameter", declaration };
    return declaration.isPack ? { kind: "expansion", pattern: type } : type;
}

/** A class as its own members see it. */
export function selfType(m: Model, declaration: cpp.ClassDeclaration): ClassTy {
    const plain: ClassTy = { kind: "class", declaration, isCurrent: true };
    const compute = (): ClassTy => {
        const written = isSpecialization(declaration) ? lastPart(declaration.name!) : undefined;
        const given = written && argumentsOf(m, written);
        const own = given ?? declaration.template?.parameters.map(parameterAsArgument);
        return changed(plain, { arguments: own, outer: ownerType(m, declaration) });
    };
    return m.remember("self", declaration, compute, plain);
}

export function argumentMeaning(m: Model, argument: cpp.TemplateArgument): Ty {
    if (isType(argument)) return meaning(m, argument);
    if (argument.kind === "PackExpansion") {
        return { kind: "expansion", pattern: argumentMeaning(m, argument.pattern) };
    }
    const [found] = argument.kind === "Name" ? resolveName(m, argument).found : [];
    if (found?.kind === "TemplateParameter") return { kind: "parameter", declaration: found };
    return { kind: "value", value: constantValue(m, argument), expression: argument };
}

export function argumentsOf(m: Model, part: cpp.NamePart): Ty[] | undefined {
    return part.templateArguments?.map((argument) => argumentMeaning(m, argument));
}

function classNamed(m: Model, lookup: Lookup, given: Ty[] | undefined): Ty {
    const classes = lookup.found.filter((each) => each.kind === "ClassDeclaration");
    const isInjected = lookup.owner?.declaration === classes[0];
    if (isInjected && !given) return lookup.owner!;
    // Under `#if` there may be several definitions.
    if (classes.filter((each) => each.members).length > 1) return UNKNOWN;
    const declaration = definitionFor(m, classes);
    if (isSpecialization(declaration)) return UNKNOWN;
    const isNested =
        containerOf(declaration)?.kind === "ClassDeclaration" ||
        (declaration.name?.parts.length ?? 0) > 1;
    const outer = isInjected
        ? lookup.owner!.outer
        : isNested
          ? (lookup.owner ?? ownerType(m, declaration))
          : undefined;
    const heads = [declaration, ...classes].flatMap((each) => each.template ?? []);
    const all = given && completeArguments(m, heads, given, outer);
    return { kind: "class", declaration, arguments: all, outer };
}

function aliasNamed(m: Model, alias: cpp.Alias, lookup: Lookup, given: Ty[] | undefined): Ty {
    const bindings = bindingsOf(lookup.owner);
    if (alias.template) {
        if (!given) return UNKNOWN;
        bind(bindings, alias.template, completeArguments(m, [alias.template], given, lookup.owner));
    }
    return substitute(m, meaning(m, alias.type), bindings);
}

/** The type that found declarations denote with the given template arguments. */
export function typeOfFound(m: Model, lookup: Lookup, given: Ty[] | undefined): Ty {
    const is = (kind: Found["kind"]): boolean => lookup.found.some((each) => each.kind === kind);
    const first = lookup.found[0];
    if (!first || is("Opaque")) return UNKNOWN;
    if (is("ClassDeclaration")) return classNamed(m, lookup, given);
    if (is("EnumDeclaration")) {
        const enums = lookup.found.filter((each) => each.kind === "EnumDeclaration");
        if (enums.filter((each) => each.enumerators).length > 1) return UNKNOWN;
        return { kind: "enum", declaration: definitionFor(m, enums) };
    }
    if (first.kind === "TemplateParameter") {
        const parameter: Ty = { kind: "parameter", declaration: first };
        return given ? { kind: "dependent", member: "", arguments: [parameter] } : parameter;
    }
    if (first.kind !== "Alias") return UNKNOWN;
    // Code that supplies `int64_t` for an old compiler means the standard type.
    if (LIBRARY_INTEGERS.has(first.name) && containerOf(first)?.kind === "File")
        return number(first.name);
    // Another build may take another branch, or get the name from a header that we cannot see.
    if (lookup.found.some((each) => each.parent?.kind === "ConditionalGroup")) return UNKNOWN;
    const [type, ...others] = lookup.found.map((each) =>
        each.kind === "Alias" ? aliasNamed(m, each, lookup, given) : UNKNOWN,
    );
    return others.every((other) => sameType(other, type!)) ? type! : UNKNOWN;
}

/** The type that one part of a name denotes; `scope` is the type before its `::`. */
export function typeNamedBy(
    m: Model,
    lookup: Lookup,
    part: cpp.NamePart,
    scope: Ty | undefined,
): Ty {
    const given = argumentsOf(m, part);
    if (scope && !lookup.owner && isDependent(scope)) {
        return { kind: "dependent", of: scope, member: part.text, arguments: given };
    }
    return typeOfFound(m, lookup, given);
}

export function meaningOfName(m: Model, name: cpp.Name): Ty {
    const made = m.spelled.get(name);
    if (made) return made;
    const part = lastPart(name);
    if (isIntrinsic(part.text) && m.isLibrary(name)) {
        return applyIntrinsic(m, part.text, argumentsOf(m, part) ?? []);
    }
    const macro = macroOf(m, name);
    if (macro) {
        const body = expansionOf(m, name, macro, "type");
        // In `const P x` with `#define P int*`, the `const` would go to the `int`.
        const isPlain = body?.kind === "BuiltinType" || body?.kind === "NamedType";
        return isPlain ? meaning(m, body) : UNKNOWN;
    }
    const resolution = resolveName(m, name);
    const { scope } = resolution;
    return typeNamedBy(m, resolution, part, typeof scope === "object" ? scope : undefined);
}

export function parameterMeaning(m: Model, parameter: cpp.Parameter): Ty {
    const type = meaning(m, parameter.type);
    const adjusted = type.kind === "reference" ? type : decayed(type);
    return parameter.isPack ? { kind: "expansion", pattern: adjusted } : adjusted;
}

function bareMeaning(m: Model, type: cpp.Type): Ty {
    switch (type.kind) {
        case "BuiltinType":
            return type.name === "void" ? VOID : number(type.name);
        case "NamedType":
            return meaningOfName(m, type.name);
        case "AutoType":
            return { kind: "auto" };
        case "DecltypeType":
            return decltypeOf(m, type.expression);
        case "PointerType":
            return pointerTo(meaning(m, type.pointee));
        case "ReferenceType":
            return referenceTo(meaning(m, type.referee), type.isRvalue);
        case "ArrayType":
            return {
                kind: "array",
                of: meaning(m, type.element),
                size: type.size && argumentMeaning(m, type.size),
            };
        case "FunctionType": {
            const parameters = type.parameters.map((each) => parameterMeaning(m, each));
            return {
                kind: "function",
                returns: meaning(m, type.returns),
                parameters,
                isVariadic: type.isVariadic,
            };
        }
        case "MemberPointerType":
            return { kind: "member-pointer" };
        case "PackType":
            return { kind: "expansion", pattern: meaning(m, type.pattern) };
        default:
            return m.spelled.get(type.identifiers) ?? UNKNOWN;
    }
}

/** The library is the same for every project, so all of them share these. */
const libraryMeanings = new Map<cpp.Type, Ty>();

export function meaning(m: Model, type: cpp.Type): Ty {
    const shared = libraryMeanings.get(type);
    if (shared) return shared;
    const compute = (): Ty => {
        const result = qualified(bareMeaning(m, type), type);
        // Neither the library's private spellings nor `decltype(x)` mean anything elsewhere.
        if (m.isLibrary(type)) libraryMeanings.set(type, result);
        else if (type.kind !== "DecltypeType") return changed(result, { written: type });
        return result;
    };
    return type.parent ? m.remember("meaning", type, compute, UNKNOWN) : compute();
}
