/** Overload resolution. A function is chosen only when no missing knowledge could change that. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { redeclarations } from "../names/redeclarations.js";
import { fitOf, IMPOSSIBLE, NONE, PERFECT, THROUGH_ELLIPSIS, UNSURE } from "./conversions.js";
import type { Argument, Fit } from "./conversions.js";
import { hasPlaceholder, returnType } from "./declared.js";
import { Deduction } from "./deduce.js";
import { ownHead, sameObjectType, sameType } from "./identity.js";
import type { Verdict } from "./identity.js";
import { isSatisfied } from "./intrinsics.js";
import { argumentMeaning, parameterMeaning } from "./meaning.js";
import { bind, bindingsOf, substitute, substituteAll } from "./substitute.js";
import type { Bindings } from "./substitute.js";
import {
    isConst,
    NO_OPERAND,
    qualified,
    referenceTo,
    resultOf,
    UNKNOWN,
    withoutReference,
} from "./type.js";
import type { ClassTy, Operand, Ty } from "./type.js";

export interface Candidate {
    declaration: cpp.FunctionDeclaration;
    owner?: ClassTy;
}

export interface CallShape {
    arguments: Argument[];
    /** The object of a method call. */
    object?: Operand;
    templateArguments?: Ty[];
    /** For an operator, a method takes the first argument as its object. */
    isOperator?: boolean;
    /** A constructor that converts an argument may not rely on a second conversion. */
    isStandardOnly?: boolean;
}

export interface Match extends Candidate {
    bindings: Bindings;
    /** One for each argument; unknown past a C-style `...`. */
    parameters: Ty[];
    /** It is known to be viable, not merely not ruled out. */
    isCertain: boolean;
    slots: Slot[];
}

interface Slot {
    argument: Operand;
    parameter: Ty;
    fit: Fit;
}

export interface Overloads {
    /** All that are not ruled out or beaten. */
    viable: Match[];
    chosen?: Match;
}

/** Whether substitution might remove the function from the set. */
function mayDropOut(m: Model, declaration: cpp.FunctionDeclaration): boolean {
    const head = ownHead(declaration);
    if (declaration.requires || head?.requires) return true;
    if (!head) return false;
    if (m.isLibrary(declaration)) return false;
    const end = declaration.body?.start ?? declaration.end;
    const signature = m.fileOf(declaration).text.slice(declaration.start, end);
    return (
        head.parameters.some((each) => each.constraint || each.defaultValue) ||
        /enable_if|decltype|_t<|>::|\w::\w+\s*[&*]*\s*\w*\s*[,)(]/.test(
            signature.replaceAll("std::", ""),
        )
    );
}

function objectSlot(
    { declaration, owner }: Candidate,
    object: Operand | undefined,
): Slot | undefined {
    if (!owner || !object || declaration.role === "constructor") return undefined;
    if (declaration.specifiers.includes("static"))
        return { argument: object, parameter: UNKNOWN, fit: PERFECT };
    const has = (qualifier: string): boolean => declaration.qualifiers.includes(qualifier);
    const parameter = referenceTo(qualified(owner, { isConst: has("const") }), has("&&"));
    let fit =
        isConst(object.type) && !has("const") && declaration.role !== "destructor"
            ? IMPOSSIBLE
            : PERFECT;
    if (fit === PERFECT && (has("&&") || (has("&") && !has("const")))) {
        fit = !object.category
            ? UNSURE
            : (object.category === "lvalue") === has("&")
              ? PERFECT
              : IMPOSSIBLE;
    }
    return { argument: object, parameter, fit };
}

function fewestArguments(m: Model, declaration: cpp.FunctionDeclaration, count: number): number {
    const required = (each: cpp.FunctionDeclaration): number =>
        each.parameters.filter((parameter) => !parameter.defaultValue && !parameter.isPack).length;
    // The defaults may be on another declaration.
    const own = required(declaration);
    return count >= own ? own : Math.min(...redeclarations(m, declaration).map(required));
}

/** Binds the function's own template parameters. False when that certainly fails. */
function deduceInto(
    m: Model,
    bindings: Bindings,
    head: cpp.TemplateHead,
    patterns: Ty[],
    call: CallShape,
    given: Argument[],
): Verdict {
    const explicit = call.templateArguments ?? [];
    if (explicit.length > head.parameters.length && !head.parameters.some((each) => each.isPack))
        return false;
    const open = head.parameters.slice(explicit.length);
    bind(
        bindings,
        changed(head, { parameters: head.parameters.slice(0, explicit.length) }),
        explicit,
    );
    const deduction = new Deduction(m, open);
    const verdicts: Verdict[] = [];
    for (const [index, pattern] of substituteAll(m, patterns, bindings).entries()) {
        if (pattern.kind !== "expansion") {
            if (given[index]) verdicts.push(deduction.fromArgument(pattern, given[index]));
            continue;
        }
        const pack = open.find((each) => each.isPack);
        const items = given.slice(index).map((argument) => {
            const single = new Deduction(m, pack ? [pack] : []);
            verdicts.push(single.fromArgument(pattern.pattern, argument));
            return single.bindings.get(pack!) ?? UNKNOWN;
        });
        if (pack) deduction.bindings.set(pack, { kind: "pack", items });
    }
    for (const parameter of open) {
        const isSure = !verdicts.includes(undefined) && parameter.defaultValue;
        const fallback = isSure
            ? substitute(m, argumentMeaning(m, parameter.defaultValue!), bindings)
            : UNKNOWN;
        bindings.set(parameter, deduction.bindings.get(parameter) ?? fallback);
    }
    return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function match(m: Model, candidate: Candidate, call: CallShape): Match | undefined {
    const { declaration, owner } = candidate;
    const takesObject = call.isOperator && owner !== undefined;
    const given = takesObject ? call.arguments.slice(1) : call.arguments;
    const head = ownHead(declaration);
    const isCounted = !given.some((argument) => argument.expression?.kind === "PackExpansion");
    const isOpenEnded =
        declaration.isVariadic || declaration.parameters.some((each) => each.isPack);
    if (call.templateArguments && !head) return undefined;
    if (isCounted && !isOpenEnded && given.length > declaration.parameters.length) return undefined;
    if (isCounted && given.length < fewestArguments(m, declaration, given.length)) return undefined;
    const bindings = bindingsOf(owner);
    const patterns = declaration.parameters.map((each) => parameterMeaning(m, each));
    const deduced = head
        ? deduceInto(m, bindings, head, patterns, call, isCounted ? given : [])
        : true;
    const constraint =
        declaration.requires && m.isLibrary(declaration)
            ? isSatisfied(m, declaration.requires, bindings)
            : !mayDropOut(m, declaration) || undefined;
    if (deduced === false || constraint === false) return undefined;
    const types = substituteAll(m, patterns, bindings);
    const known = isCounted
        ? types.findIndex((type) => type.kind === "expansion")
        : given.findIndex((argument) => argument.expression?.kind === "PackExpansion");
    // The library's free operators are templates, which take no converted arguments.
    const isStandardOnly =
        call.isStandardOnly || (call.isOperator && !owner && m.isLibrary(declaration));
    const slots = given.map((argument, index): Slot => {
        const parameter = known >= 0 && index >= known ? UNKNOWN : types[index];
        if (!parameter)
            return {
                argument,
                parameter: UNKNOWN,
                fit: m.isLibrary(declaration) ? UNSURE : THROUGH_ELLIPSIS,
            };
        return { argument, parameter, fit: fitOf(m, argument, parameter, isStandardOnly ?? false) };
    });
    const parameters = slots.map((slot) =>
        hasPlaceholder(slot.parameter) ? UNKNOWN : slot.parameter,
    );
    const object = objectSlot(candidate, takesObject ? call.arguments[0] : call.object);
    if (object) slots.unshift(object);
    if (slots.some((slot) => slot.fit[0] === NONE)) return undefined;
    if (takesObject) parameters.unshift(object!.parameter);
    const isCertain =
        deduced === true && constraint === true && slots.every((slot) => slot.fit[1] < NONE);
    return { declaration, owner, bindings, parameters, isCertain, slots };
}

export function matchAll(m: Model, candidates: Candidate[], call: CallShape): Match[] {
    return candidates.flatMap((candidate) => match(m, candidate, call) ?? []);
}

/** Between bindings to one type: an rvalue prefers `&&`, and anything prefers less `const`. */
function compareBindings(a: Slot, b: Slot): number | undefined {
    const [left, right] = [a.parameter, b.parameter];
    if (left.kind !== "reference" || right.kind !== "reference") return 0;
    if (left.isRvalue !== right.isRvalue) {
        const slot = left.isRvalue ? a : b;
        const isTemporary = a.argument.category
            ? a.argument.category !== "lvalue" || slot.fit[0] > 0
            : false;
        return isTemporary ? (left.isRvalue ? -1 : 1) : undefined;
    }
    return Number(isConst(left.to)) - Number(isConst(right.to));
}

/** Negative when `a` is the better conversion. */
function compareSlots(a: Slot, b: Slot): number | undefined {
    if (a.fit[1] < b.fit[0]) return -1;
    if (b.fit[1] < a.fit[0]) return 1;
    if (sameObjectType(a.parameter, b.parameter)) return compareBindings(a, b);
    const [left, right] = [withoutReference(a.parameter), withoutReference(b.parameter)];
    if (left.kind === "pointer" && right.kind === "pointer" && sameObjectType(left.to, right.to)) {
        return Number(isConst(left.to)) - Number(isConst(right.to));
    }
    const isSettled = a.fit[0] === a.fit[1] && b.fit[0] === b.fit[1];
    // Between conversions of pointers or classes there are finer rules.
    const isPlain =
        a.fit === PERFECT ||
        b.fit === PERFECT ||
        (left.kind === "number" && right.kind === "number" && a.argument.type.kind !== "pointer");
    return isSettled && isPlain && left.kind !== "pointer" && right.kind !== "pointer"
        ? 0
        : undefined;
}

/** Whether `a` is viable whenever `b` is, because they differ only in how they bind. */
function isAsViable(m: Model, a: Match, b: Match): boolean {
    if (a.isCertain) return true;
    const isAlike = (slot: Slot, index: number): boolean => {
        const other = b.slots[index]!;
        if (slot.fit[1] < NONE || sameType(slot.parameter, other.parameter)) return true;
        const isTemporary =
            slot.argument.category === "prvalue" &&
            slot.parameter.kind === "reference" &&
            slot.parameter.isRvalue;
        return isTemporary && sameObjectType(slot.parameter, other.parameter) === true;
    };
    return !ownHead(a.declaration) && !mayDropOut(m, a.declaration) && a.slots.every(isAlike);
}

function beats(m: Model, a: Match, b: Match): boolean {
    if (a.slots.length !== b.slots.length || !isAsViable(m, a, b)) return false;
    const orders = a.slots.map((slot, index) => compareSlots(slot, b.slots[index]!));
    if (orders.some((order) => order === undefined || order > 0)) return false;
    const isTemplate = ({ declaration }: Match): boolean => ownHead(declaration) !== undefined;
    return (
        orders.some((order) => order! < 0) ||
        (!isTemplate(a) && isTemplate(b) && !m.isLibrary(a.declaration))
    );
}

export function resolveOverloads(m: Model, candidates: Candidate[], call: CallShape): Overloads {
    const matches = matchAll(m, candidates, call);
    const viable = matches.filter(
        (each) => !matches.some((other) => other !== each && beats(m, other, each)),
    );
    return { viable, chosen: viable.length === 1 ? viable[0] : undefined };
}

/** The one type that all of the viable functions have in some respect. */
export function agreed({ viable }: Overloads, typeIn: (match: Match) => Ty | undefined): Ty {
    const [first, ...others] = viable.map(typeIn);
    return first && others.every((other) => other && sameType(first, other)) ? first : UNKNOWN;
}

export function resultOfCall(m: Model, overloads: Overloads): Operand {
    if (overloads.viable.length === 0) return NO_OPERAND;
    return resultOf(
        agreed(overloads, (each) => substitute(m, returnType(m, each.declaration), each.bindings)),
    );
}
