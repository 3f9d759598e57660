/** Puts template arguments in place of template parameters. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { isSpecialization } from "../names/found.js";
import { lookupMember } from "../names/members.js";
import { applyIntrinsic } from "./intrinsics.js";
import { argumentMeaning, typeOfFound } from "./meaning.js";
import { isDependent, partsOf, pointerTo, qualified, referenceTo, UNKNOWN } from "./type.js";
import type { ClassTy, Ty } from "./type.js";

export type Bindings = Map<cpp.TemplateParameter, Ty>;

function isOwnParameter(parameter: cpp.TemplateParameter, argument: Ty | undefined): boolean {
    const inner = argument?.kind === "expansion" ? argument.pattern : argument;
    return inner?.kind === "parameter" && inner.declaration === parameter && !inner.isConst;
}

export function bind(bindings: Bindings, head: cpp.TemplateHead, given: Ty[] | undefined): void {
    for (const [index, parameter] of head.parameters.entries()) {
        if (isOwnParameter(parameter, given?.[index])) continue;
        const argument = given?.[index];
        if (given && parameter.isPack)
            bindings.set(parameter, { kind: "pack", items: given.slice(index) });
        else
            bindings.set(
                parameter,
                !argument || argument.kind === "expansion" ? UNKNOWN : argument,
            );
    }
}

/** What the template parameters of a class, and of those around it, stand for. */
export function bindingsOf(type: ClassTy | undefined): Bindings {
    const bindings: Bindings = new Map();
    for (let each = type; each; each = each.outer) {
        const head = each.declaration.template;
        if (head && !isSpecialization(each.declaration)) bind(bindings, head, each.arguments);
    }
    return bindings;
}

/** Adds default arguments, which any one declaration of the template may hold. */
export function completeArguments(
    m: Model,
    heads: cpp.TemplateHead[],
    given: Ty[],
    outer: ClassTy | undefined,
): Ty[] {
    const all = [...given];
    if (given.some((each) => each.kind === "expansion")) return all;
    for (;;) {
        const head = heads.find((each) => each.parameters[all.length]?.defaultValue);
        if (!head) return all;
        const bindings = bindingsOf(outer);
        bind(bindings, head, all);
        all.push(
            substitute(m, argumentMeaning(m, head.parameters[all.length]!.defaultValue!), bindings),
        );
    }
}

function packIn(type: Ty, bindings: Bindings): cpp.TemplateParameter | undefined {
    if (type.kind === "parameter") {
        return bindings.get(type.declaration)?.kind === "pack" ? type.declaration : undefined;
    }
    return partsOf(type)
        .map((part) => packIn(part, bindings))
        .find(Boolean);
}

export function substituteAll(m: Model, types: Ty[], bindings: Bindings): Ty[] {
    return types.flatMap((type) => {
        const pack = type.kind === "expansion" ? packIn(type.pattern, bindings) : undefined;
        const bound = pack && bindings.get(pack);
        if (type.kind !== "expansion" || bound?.kind !== "pack")
            return substitute(m, type, bindings);
        return bound.items.map((item): Ty => {
            const inner = item.kind === "expansion" ? item.pattern : item;
            const result = substitute(m, type.pattern, new Map(bindings).set(pack!, inner));
            return item.kind === "expansion" ? { kind: "expansion", pattern: result } : result;
        });
    });
}

/** `scope::member`, where that is a type. */
export function memberType(m: Model, scope: Ty, member: string, given?: Ty[]): Ty {
    const lookup =
        scope.kind === "class" ? lookupMember(m, scope, { identifier: member }) : undefined;
    if (lookup?.owner) return typeOfFound(m, lookup, given);
    return isDependent(scope)
        ? { kind: "dependent", of: scope, member, arguments: given }
        : UNKNOWN;
}

function mentions(type: Ty, bindings: Bindings): boolean {
    if (type.kind === "parameter") return bindings.has(type.declaration);
    // An expression such as `N + 1` may use any of them.
    if (type.kind === "value") return type.value === undefined && type.expression !== undefined;
    return partsOf(type).some((part) => mentions(part, bindings));
}

function rebuild(m: Model, type: Ty, bindings: Bindings): Ty {
    const inner = (part: Ty): Ty => substitute(m, part, bindings);
    switch (type.kind) {
        case "parameter": {
            const bound = bindings.get(type.declaration)!;
            return bound.kind === "pack" ? UNKNOWN : bound;
        }
        case "pointer":
            return pointerTo(inner(type.to));
        case "reference":
            return referenceTo(inner(type.to), type.isRvalue);
        case "array":
            return { kind: "array", of: inner(type.of), size: type.size && inner(type.size) };
        case "function": {
            const parameters = substituteAll(m, type.parameters, bindings);
            return {
                kind: "function",
                returns: inner(type.returns),
                parameters,
                isVariadic: type.isVariadic,
            };
        }
        case "class": {
            const given = type.arguments && substituteAll(m, type.arguments, bindings);
            const outer = type.outer && (inner(type.outer) as ClassTy);
            const isCurrent = type.isCurrent && given?.every((each) => each.kind === "parameter");
            return {
                kind: "class",
                declaration: type.declaration,
                arguments: given,
                outer,
                isCurrent,
            };
        }
        case "dependent": {
            const given = type.arguments && substituteAll(m, type.arguments, bindings);
            if (type.of) return memberType(m, inner(type.of), type.member, given);
            return applyIntrinsic(m, type.member, given ?? []);
        }
        case "expansion":
            return { kind: "expansion", pattern: inner(type.pattern) };
        default:
            return { kind: "value" };
    }
}

export function substitute(m: Model, type: Ty, bindings: Bindings): Ty {
    if (bindings.size === 0 || !mentions(type, bindings)) return type;
    return m.deeper(() => qualified(rebuild(m, type, bindings), type), UNKNOWN);
}
