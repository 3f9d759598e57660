/** Which constructor an initialiser calls, and what each of its values initialises. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import { hasHiddenMembers, hasKnownMembers, membersOf } from "../names/members.js";
import { lastPart } from "../walk.js";
import { argumentOf, fitOf, isDerivedFrom, NONE } from "./conversions.js";
import type { Argument } from "./conversions.js";
import { sameObjectType } from "./identity.js";
import { parameterMeaning } from "./meaning.js";
import { fieldsOf, fieldType, libraryClassName } from "./members.js";
import { agreed, resolveOverloads } from "./overloads.js";
import type { Candidate, Match, Overloads } from "./overloads.js";
import { bindingsOf, substitute } from "./substitute.js";
import {
    isConst,
    isOpen,
    qualified,
    referenceTo,
    UNKNOWN,
    unqualified,
    withoutReference,
} from "./type.js";
import type { ClassTy, Ty } from "./type.js";

export interface Construction extends Overloads {
    /** What the value at an index initialises. */
    targetAt(index: number): Ty;
}

const UNKNOWN_CONSTRUCTION: Construction = { viable: [], targetAt: () => UNKNOWN };

/** The declared constructors, and whether the class has no others but its copy and move. */
export function constructorsOf(
    m: Model,
    owner: ClassTy,
): { candidates: Candidate[]; isComplete: boolean } {
    const { declaration } = owner;
    const members = membersOf(declaration);
    const candidates = members
        .filter(
            (member): member is cpp.FunctionDeclaration =>
                member.kind === "FunctionDeclaration" && member.role === "constructor",
        )
        .map((constructor) => ({ declaration: constructor, owner }));
    const inherits = members.some(
        (member) =>
            member.kind === "Using" &&
            (lastPart(member.name).text === member.name.parts.at(-2)?.text || declaration.template),
    );
    const isUntabled = m.isLibrary(declaration) && candidates.length === 0;
    return {
        candidates,
        isComplete:
            hasKnownMembers(m, owner) && !hasHiddenMembers(declaration) && !inherits && !isUntabled,
    };
}

export function isAggregate(m: Model, type: ClassTy): boolean {
    const { candidates, isComplete } = constructorsOf(m, type);
    const isVirtual = (member: cpp.Declaration): boolean =>
        member.kind === "FunctionDeclaration" && member.specifiers.includes("virtual");
    const isPublic = fieldsOf(m, type)?.every(
        (field) => (field.parent as cpp.Variables).access === "public",
    );
    return (
        isComplete &&
        candidates.length === 0 &&
        isPublic === true &&
        !membersOf(type.declaration).some(isVirtual)
    );
}

function firstParameter(m: Model, { declaration, owner }: Candidate): Ty {
    const [first, second] = declaration.parameters;
    if (!first || (second && !second.defaultValue)) return UNKNOWN;
    return substitute(m, parameterMeaning(m, first), bindingsOf(owner));
}

/** A value that does not fill a whole member starts that member's own list, so counting stops. */
function fillsWhole(m: Model, value: Argument, type: Ty): boolean {
    if (value.expression?.kind === "PackExpansion" || isOpen(type))
        return value.expression?.kind === "InitList";
    if (value.expression?.kind === "InitList") return true;
    if (type.kind === "array")
        return value.expression?.kind === "StringLiteral" && type.of.kind === "number";
    if (type.kind !== "class" || sameObjectType(value.type, type)) return true;
    return constructorsOf(m, type).candidates.length > 0;
}

function memberwise(
    m: Model,
    given: Argument[],
    typeAt: (index: number) => Ty | undefined,
): Construction {
    const firstPartial = given.findIndex(
        (value, index) => !fillsWhole(m, value, typeAt(index) ?? UNKNOWN),
    );
    const targetAt = (index: number): Ty => {
        const isCounted = firstPartial < 0 || index < firstPartial;
        return (isCounted && typeAt(index)) || UNKNOWN;
    };
    return { viable: [], targetAt };
}

function ofAggregate(
    m: Model,
    type: ClassTy,
    given: Argument[],
    list: cpp.InitList | undefined,
): Construction {
    const fields = fieldsOf(m, type)!;
    if (type.declaration.bases.length > 0) return UNKNOWN_CONSTRUCTION;
    return memberwise(m, given, (index) => {
        const designator = list?.designators?.[index];
        const field = designator
            ? fields.find((each) => each.name!.parts[0]!.text === designator)
            : fields[index];
        return field && fieldType(m, type, field);
    });
}

/** Braces go to an `initializer_list` constructor whenever their elements can. */
function byListConstructor(
    m: Model,
    candidates: Candidate[],
    given: Argument[],
): Construction | undefined {
    const open = candidates.flatMap((candidate) => {
        const list = withoutReference(firstParameter(m, candidate));
        if (list.kind !== "class" || libraryClassName(m, list) !== "initializer_list") return [];
        const element = candidate.declaration.template ? UNKNOWN : (list.arguments?.[0] ?? UNKNOWN);
        const fits = given.map((value) => fitOf(m, value, element, false));
        return fits.some((fit) => fit[0] === NONE) ? [] : [{ candidate, element, fits }];
    });
    const [only, second] = open;
    if (!only) return undefined;
    const arity = given.length;
    const hasRival = candidates.some(
        ({ declaration }) =>
            declaration !== only.candidate.declaration &&
            (declaration.parameters.length >= arity ||
                declaration.parameters.some((each) => each.isPack)),
    );
    // Nested braces that suit the elements are not meant for a size, an iterator or an allocator.
    const isNested =
        m.isLibrary(only.candidate.declaration) &&
        arity > 1 &&
        given.every((value) => value.expression?.kind === "InitList");
    const isCertain =
        only.fits.every((fit) => fit[1] < NONE) || (!hasRival && arity > 1) || isNested;
    if (second || !isCertain) return UNKNOWN_CONSTRUCTION;
    const { declaration, owner } = only.candidate;
    const chosen: Match = {
        declaration,
        owner,
        bindings: new Map(),
        parameters: [],
        isCertain,
        slots: [],
    };
    return { viable: [chosen], chosen, targetAt: () => only.element };
}

function ofClass(
    m: Model,
    type: ClassTy,
    given: Argument[],
    list: cpp.InitList | undefined,
): Construction {
    const [only, second] = given;
    const isSingle = only !== undefined && !second && only.expression?.kind !== "InitList";
    const source = isSingle ? only.type : undefined;
    const isCopy =
        source?.kind === "class"
            ? isDerivedFrom(m, source, type)
            : source && isOpen(source)
              ? undefined
              : false;
    const { candidates, isComplete } = constructorsOf(m, type);
    const copies = candidates.some((candidate) =>
        sameObjectType(firstParameter(m, candidate), type),
    );
    const library = libraryClassName(m, type);
    if (list && given.length > 0 && isComplete) {
        const listed = byListConstructor(m, candidates, given);
        if (listed) return listed;
    }
    if (isCopy && !copies) {
        const isMoved = only!.category !== "lvalue" && !isConst(only!.type);
        const target = referenceTo(qualified(unqualified(type), { isConst: !isMoved }), isMoved);
        const hasRival = !library && candidates.some(({ declaration }) => declaration.template);
        return { viable: [], targetAt: () => (only!.category && !hasRival ? target : UNKNOWN) };
    }
    if (isCopy === undefined && !copies) return UNKNOWN_CONSTRUCTION;
    if (library === "array" || library === "initializer_list") {
        const element = type.arguments?.[0] ?? UNKNOWN;
        const isDoubled =
            library === "array" && given.length === 1 && only!.expression?.kind === "InitList";
        return memberwise(m, given, () => (isDoubled ? { kind: "array", of: element } : element));
    }
    if (!library && isAggregate(m, type)) return ofAggregate(m, type, given, list);
    if (!isComplete) return UNKNOWN_CONSTRUCTION;
    const overloads = resolveOverloads(m, candidates, { arguments: given });
    return changed(overloads, {
        targetAt: (index: number) => agreed(overloads, (match) => match.parameters[index]),
    });
}

/** `values` are the arguments in parentheses, or a list in braces. */
export function constructionOf(
    m: Model,
    target: Ty,
    values: cpp.Expression[] | cpp.InitList,
): Construction {
    const compute = (): Construction => {
        const list = Array.isArray(values) ? undefined : values;
        const given = (list?.elements ?? (values as cpp.Expression[])).map((value) =>
            argumentOf(m, value),
        );
        const type = withoutReference(target);
        if (type.kind === "array") return memberwise(m, given, () => type.of);
        if (type.kind === "class" && (target === type || list)) {
            // Without arguments, a template's are deduced from these very values.
            return type.declaration.template && !type.arguments
                ? UNKNOWN_CONSTRUCTION
                : ofClass(m, type, given, list);
        }
        const isPlain = given.length === 1 && (!isOpen(type) || target !== type);
        return isPlain ? { viable: [], targetAt: () => target } : UNKNOWN_CONSTRUCTION;
    };
    return m.remember("construction", values, compute, UNKNOWN_CONSTRUCTION);
}
