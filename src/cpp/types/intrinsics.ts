/** Type computations that the library's tables use but cannot spell in plain declarations. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { commonNumber, isFloating, LIBRARY_INTEGERS, promoted } from "./arithmetic.js";
import { callMethod } from "./calls.js";
import { sameType } from "./identity.js";
import type { Verdict } from "./identity.js";
import { argumentsOf } from "./meaning.js";
import { componentsOf, dereferenced, libraryClassName } from "./members.js";
import { substitute } from "./substitute.js";
import type { Bindings } from "./substitute.js";
import {
    BOOL,
    decayed,
    declaredAs,
    isConst,
    isDependent,
    isOpen,
    lvalue,
    number,
    pointerTo,
    qualified,
    referenceTo,
    UNKNOWN,
    unqualified,
    withoutReference,
} from "./type.js";
import type { NumberTy, Ty } from "./type.js";

/** Unset when the answer is not known, or not yet. */
type Intrinsic = (m: Model, given: Ty[]) => Ty | undefined;

function numbers(given: Ty[]): NumberTy[] | undefined {
    return given.every((type) => type.kind === "number") ? given : undefined;
}

/** `<cmath>` computes in `double`, unless all arguments are `float` or one is `long double`. */
function real(given: Ty[]): NumberTy | undefined {
    const names = numbers(given)?.map((type) => (isFloating(type) ? type.name : "double"));
    const name = ["long double", "double", "float"].find((each) => names?.includes(each));
    return name ? number(name) : undefined;
}

function whenKnown(compute: (m: Model, type: Ty) => Ty | undefined): Intrinsic {
    return (m, [type]) => (!type || isOpen(withoutReference(type)) ? undefined : compute(m, type));
}

/** `vector<bool>` packs its elements, so it hands out proxies instead of references. */
function vectorElement(m: Model, element: Ty): Ty {
    if (element.kind !== "number" || element.name !== "bool") return referenceTo(element);
    return element.isConst ? BOOL : m.library.type("std::__bit_reference");
}

function component(m: Model, [key, whole]: Ty[]): Ty | undefined {
    const object = whole && withoutReference(whole);
    const parts = object && libraryClassName(m, object) ? componentsOf(m, object) : undefined;
    if (!key || !parts) return undefined;
    const part = key.kind === "value" ? parts[Number(key.value)] : isOpen(key) ? undefined : key;
    return (
        part &&
        referenceTo(qualified(part, { isConst: isConst(object!) }), whole!.kind !== "reference")
    );
}

const INTRINSICS: Record<string, Intrinsic> = {
    __nullptr: () => ({ kind: "nullptr" }),
    __real: (_, given) => real(given),
    // Whether `::sqrt` has more than its C form depends on the header that was included.
    __c_real: (_, given) =>
        real(given)?.name === "double" && !numbers(given)!.some((type) => type.name === "float")
            ? real(given)
            : undefined,
    __promoted: (_, [type]) => (type?.kind === "number" ? promoted(type) : undefined),
    __common: (_, [a, b]) => {
        if (a && b && sameType(decayed(a), decayed(b))) return decayed(a);
        return a?.kind === "number" && b?.kind === "number" ? commonNumber(a, b) : undefined;
    },
    __decay: whenKnown((_, type) => decayed(type)),
    __unwrapped: whenKnown((m, type) =>
        libraryClassName(m, decayed(type)) === "reference_wrapper" ? UNKNOWN : decayed(type),
    ),
    __remove_reference: whenKnown((_, type) => withoutReference(type)),
    __remove_cv: whenKnown((_, type) => (type.kind === "array" ? UNKNOWN : unqualified(type))),
    __remove_pointer: whenKnown((_, type) => (type.kind === "pointer" ? type.to : type)),
    __remove_extent: whenKnown((_, type) => (type.kind === "array" ? type.of : type)),
    __add_pointer: whenKnown((_, type) => pointerTo(withoutReference(type))),
    __pointee: whenKnown((m, type) => declaredAs(dereferenced(m, type))),
    __begin: whenKnown((m, type) =>
        type.kind === "array" ? decayed(type) : callMethod(m, lvalue(type), "begin", []).type,
    ),
    __vector_element: whenKnown(vectorElement),
    __element: (m, [container, element]) => {
        if (!container || !element) return undefined;
        if (libraryClassName(m, container) !== "vector") return referenceTo(element);
        return isOpen(element) ? undefined : vectorElement(m, element);
    },
    __component: component,
    __in: (_, [type]) => {
        if (!type || isOpen(type)) return undefined;
        const constant = qualified(type, { isConst: true });
        return /^(?:number|pointer|enum|nullptr)$/.test(type.kind)
            ? constant
            : referenceTo(constant);
    },
    __moved: (_, [type]) =>
        type?.kind === "reference" || (type && !isOpen(type))
            ? referenceTo(withoutReference(type), true)
            : undefined,
    __conditional: (_, [test, yes, no]) =>
        test?.kind === "value" && test.value !== undefined ? (test.value ? yes : no) : undefined,
    __of_characters: (_, [narrow, character]) =>
        character?.kind === "number" && character.name === "char" ? narrow : undefined,
};

export function isIntrinsic(name: string): boolean {
    return (
        name.startsWith("__") &&
        (Object.hasOwn(INTRINSICS, name) || LIBRARY_INTEGERS.has(name.slice(2)))
    );
}

export function applyIntrinsic(m: Model, name: string, given: Ty[]): Ty {
    if (LIBRARY_INTEGERS.has(name.slice(2))) return number(name.slice(2));
    const result = Object.hasOwn(INTRINSICS, name) ? INTRINSICS[name]!(m, given) : undefined;
    return (
        result ??
        (given.some(isDependent) ? { kind: "dependent", member: name, arguments: given } : UNKNOWN)
    );
}

const CONSTRAINTS: Record<string, (m: Model, type: Ty) => Verdict> = {
    __is_iterator: (m, type) => {
        const name = libraryClassName(m, type);
        if (name) return name.endsWith("iterator");
        return type.kind === "class" ? undefined : type.kind === "pointer";
    },
    __is_arithmetic: (_, type) => type.kind === "number" || undefined,
    __is_function_object: (m, type) => {
        // A number may be a bucket count, which takes the same place.
        const name = libraryClassName(m, type);
        return name && !/less|greater|function/.test(name) ? false : undefined;
    },
};

/** Evaluates a constraint of the library's tables. One that is not listed here is never known. */
export function isSatisfied(m: Model, constraint: cpp.Expression, bindings: Bindings): Verdict {
    if (constraint.kind !== "Name") return undefined;
    const part = constraint.parts[0]!;
    const type = substitute(m, argumentsOf(m, part)?.[0] ?? UNKNOWN, bindings);
    return isOpen(type) ? undefined : CONSTRAINTS[part.text]?.(m, type);
}
