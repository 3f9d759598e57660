/** Where calls go. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { containerOf, isTypeEntity, namespacePathOf } from "../names/found.js";
import type { Found, Lookup } from "../names/found.js";
import { findBase, lineageOf, lookupMember, membersOf } from "../names/members.js";
import { lookupInNamespace } from "../names/namespaces.js";
import { resolveName } from "../names/resolve.js";
import type { Macro } from "../program.js";
import { macroOf, offsetOf } from "../project/macros.js";
import { identifierOf, lastPart, unparenthesized } from "../walk.js";
import { argumentOf } from "./conversions.js";
import type { Argument } from "./conversions.js";
import { returnType } from "./declared.js";
import { operandOf, thisObject } from "./expressions.js";
import { signatureKey } from "./identity.js";
import { argumentsOf, meaningOfName, parameterMeaning } from "./meaning.js";
import { libraryClassName, objectOf } from "./members.js";
import { agreed, resolveOverloads, resultOfCall } from "./overloads.js";
import type { CallShape, Candidate, Overloads } from "./overloads.js";
import { decayed, isDependent, isOpen, NO_OPERAND, partsOf, resultOf, UNKNOWN } from "./type.js";
import type { FunctionTy, Operand, Ty } from "./type.js";

export interface FunctionsTarget extends Overloads {
    kind: "functions";
    found: cpp.FunctionDeclaration[];
    /** The call is of an object with an `operator()`. */
    isObject?: boolean;
}

export type CallTarget =
    | FunctionsTarget
    | { kind: "type"; type: Ty }
    | { kind: "object"; signature?: FunctionTy; lambda?: cpp.Lambda }
    | { kind: "macro"; macro: Macro }
    | { kind: "unknown" };

const UNKNOWN_TARGET: CallTarget = { kind: "unknown" };

export function functionsIn(found: Found[]): cpp.FunctionDeclaration[] {
    return found.filter((each) => each.kind === "FunctionDeclaration");
}

/** One candidate for each function, however often it is declared. */
export function candidatesOf(m: Model, { found, owner }: Lookup): Candidate[] {
    const functions = functionsIn(found);
    const distinct = new Map<unknown, Candidate>();
    for (const declaration of functions) {
        const container = containerOf(declaration) as cpp.ClassDeclaration;
        // A using-declaration brings in the methods of a base.
        const base =
            owner && (owner.declaration === container ? owner : findBase(m, owner, container));
        const isAlone =
            functions.length === 1 ||
            owner ||
            m.isLibrary(declaration) ||
            declaration.parent?.kind === "ConditionalGroup";
        const key = isAlone
            ? declaration
            : `${namespacePathOf(declaration)}${signatureKey(m, declaration)}`;
        const earlier = distinct.get(key)?.declaration;
        const isPreferred =
            !earlier || (declaration.body && !earlier.parameters.some((each) => each.defaultValue));
        if (isPreferred) distinct.set(key, { declaration, owner: base });
    }
    return [...distinct.values()];
}

export function resolveAmong(m: Model, lookups: Lookup[], call: CallShape): FunctionsTarget {
    const found = lookups.flatMap((lookup) => functionsIn(lookup.found));
    const isComplete = !lookups.some((lookup) =>
        lookup.found.some((each) => each.kind === "Opaque"),
    );
    if (!isComplete) return { kind: "functions", found, viable: [] };
    const candidates = lookups.flatMap((lookup) => candidatesOf(m, lookup));
    return { kind: "functions", found, ...resolveOverloads(m, candidates, call) };
}

function resolveMethod(
    m: Model,
    object: Operand,
    identifier: string,
    given: Argument[],
): FunctionsTarget | undefined {
    if (object.type.kind !== "class") return undefined;
    return resolveAmong(m, [lookupMember(m, object.type, { identifier })], {
        arguments: given,
        object,
    });
}

export function callMethod(
    m: Model,
    object: Operand,
    identifier: string,
    given: Argument[],
): Operand {
    const target = resolveMethod(m, object, identifier, given);
    return target ? resultOfCall(m, target) : NO_OPERAND;
}

/** Argument-dependent lookup: functions in the namespaces of the arguments' types, and friends. */
export function associatedFunctions(
    m: Model,
    identifier: string,
    given: Argument[],
    place: cpp.Node,
): Found[] {
    const paths = new Set<string>();
    const found: Found[] = [];
    const visit = (type: Ty): void => {
        if (type.kind === "enum") paths.add(namespacePathOf(type.declaration));
        for (const { declaration } of type.kind === "class" ? lineageOf(m, type).classes : []) {
            paths.add(namespacePathOf(declaration));
            for (const member of m.isLibrary(declaration) ? [] : membersOf(declaration)) {
                const friend = member.kind === "Friend" ? member.declaration : undefined;
                if (
                    friend?.kind === "FunctionDeclaration" &&
                    friend.name.parts.length === 1 &&
                    identifierOf(friend) === identifier
                )
                    found.push(friend);
            }
        }
        partsOf(type).forEach(visit);
    };
    for (const argument of given) visit(argument.type);
    // In a template, this lookup happens again where the template is used.
    const horizon = given.some((argument) => isDependent(argument.type))
        ? Infinity
        : offsetOf(place);
    const query = { identifier, file: m.findFile(place), horizon, wantsScope: false };
    for (const path of paths) {
        const inNamespace = lookupInNamespace(m, path, query, false);
        found.push(
            ...inNamespace.filter(
                (each) => each.kind === "FunctionDeclaration" || each.kind === "Opaque",
            ),
        );
    }
    return found;
}

function callOfObject(m: Model, object: Operand, given: Argument[]): CallTarget {
    const type = decayed(object.type);
    if (type.kind === "lambda") return { kind: "object", lambda: type.node };
    const wrapped =
        type.kind === "class" && libraryClassName(m, type) === "function"
            ? type.arguments?.[0]
            : undefined;
    const signature = type.kind === "pointer" ? type.to : wrapped;
    if (signature?.kind === "function") return { kind: "object", signature };
    const target = resolveMethod(m, object, "operator()", given);
    return target ? changed(target, { isObject: true }) : { kind: "object" };
}

function callOfName(
    m: Model,
    call: cpp.Call,
    callee: cpp.Name | cpp.Member,
    given: Argument[],
): CallTarget {
    const name = callee.kind === "Name" ? callee : callee.name;
    const macro = macroOf(m, name);
    if (macro)
        return macro.shape === "type"
            ? { kind: "type", type: meaningOfName(m, name) }
            : { kind: "macro", macro };
    const lookup = resolveName(m, name);
    const known = lookup.found.filter((each) => each.kind !== "Opaque");
    if (known.some(isTypeEntity)) return { kind: "type", type: meaningOfName(m, name) };
    if (known.some((each) => each.kind !== "FunctionDeclaration"))
        return callOfObject(m, operandOf(m, callee), given);
    const usesArguments =
        call.callee === name && name.parts.length === 1 && !name.global && !lookup.owner;
    const more = usesArguments ? associatedFunctions(m, name.parts[0]!.text, given, name) : [];
    const found = [...new Set([...lookup.found, ...more])];
    if (functionsIn(found).length === 0) return UNKNOWN_TARGET;
    const object =
        callee.kind === "Member" ? objectOf(m, callee) : lookup.owner && thisObject(m, callee);
    const shape = { arguments: given, object, templateArguments: argumentsOf(m, lastPart(name)) };
    return resolveAmong(m, [{ found, owner: lookup.owner }], shape);
}

export function resolveCall(m: Model, call: cpp.Call): CallTarget {
    const compute = (): CallTarget => {
        const callee = unparenthesized(call.callee);
        const given = call.arguments.map((argument) => argumentOf(m, argument));
        if (callee.kind === "Name" || callee.kind === "Member")
            return callOfName(m, call, callee, given);
        return callOfObject(m, operandOf(m, callee), given);
    };
    return m.remember("call", call, compute, UNKNOWN_TARGET);
}

/** The type of the parameter that takes the argument at `index`. */
export function parameterAt(m: Model, target: CallTarget, index: number): Ty {
    if (target.kind === "functions") return agreed(target, (match) => match.parameters[index]);
    if (target.kind !== "object") return UNKNOWN;
    const parameters =
        target.signature?.parameters ??
        target.lambda?.parameters.map((each) => parameterMeaning(m, each));
    const isFixed = !parameters?.slice(0, index + 1).some((type) => type.kind === "expansion");
    return (isFixed && !target.lambda?.template && parameters?.[index]) || UNKNOWN;
}

export function resultOfTarget(m: Model, target: CallTarget): Operand {
    switch (target.kind) {
        case "functions":
            return resultOfCall(m, target);
        case "type":
            return isOpen(target.type)
                ? { type: target.type, category: "prvalue" }
                : resultOf(target.type);
        case "object": {
            const { lambda, signature } = target;
            const type = lambda ? returnType(m, lambda) : (signature?.returns ?? UNKNOWN);
            return lambda?.template && isDependent(type) ? NO_OPERAND : resultOf(type);
        }
        default:
            return NO_OPERAND;
    }
}
