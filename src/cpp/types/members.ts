/** The parts of objects: fields, elements, and what `->` and `*` reach. */
import type * as cpp from "../ast.js";
import { libraryPath } from "../library/names.js";
import type { Model } from "../model.js";
import { specifiersOf } from "../names/found.js";
import { hasHiddenMembers, hasKnownMembers, membersOf } from "../names/members.js";
import { callMethod } from "./calls.js";
import { operandOf } from "./expressions.js";
import { meaning } from "./meaning.js";
import { bindingsOf, substitute } from "./substitute.js";
import { decayed, lvalue, NO_OPERAND, UNKNOWN } from "./type.js";
import type { ClassTy, Operand, Ty } from "./type.js";

const MOST_ARROWS = 8;

/** `vector`, `chrono::duration`: the name of a class of the standard library. */
export function libraryClassName(m: Model, type: Ty): string | undefined {
    return type.kind === "class" && m.isLibrary(type.declaration)
        ? libraryPath(type.declaration)
        : undefined;
}

/** The object whose member is named, after any `operator->`. */
export function objectOf(m: Model, member: cpp.Member): Operand {
    let object = operandOf(m, member.object);
    if (!member.isArrow) return object;
    for (let arrows = 0; object.type.kind === "class" && arrows < MOST_ARROWS; arrows++) {
        object = callMethod(m, object, "operator->", []);
    }
    const pointer = decayed(object.type);
    return pointer.kind === "pointer" ? lvalue(pointer.to) : NO_OPERAND;
}

export function objectTypeOf(m: Model, member: cpp.Member): Ty {
    return objectOf(m, member).type;
}

/** `*pointer` or `*iterator`, by a member operator. */
export function dereferenced(m: Model, type: Ty): Operand {
    const pointer = decayed(type);
    if (pointer.kind === "pointer") return lvalue(pointer.to);
    return callMethod(m, lvalue(type), "operator*", []);
}

/** What a range-for over an lvalue of the type yields. */
export function elementOf(m: Model, range: Ty): Operand {
    if (range.kind === "array") return lvalue(range.of);
    const iterator = callMethod(m, lvalue(range), "begin", []).type;
    return iterator.kind === "unknown" ? NO_OPERAND : dereferenced(m, iterator);
}

/** The non-static data members in order; unset if there may be others. */
export function fieldsOf(m: Model, type: ClassTy): cpp.Variable[] | undefined {
    const { declaration } = type;
    if (!hasKnownMembers(m, type) || hasHiddenMembers(declaration)) return undefined;
    const hasVariants = declaration.members!.some(
        (member) =>
            member.kind === "ConditionalGroup" ||
            (member.kind === "ClassDeclaration" && !member.name),
    );
    if (hasVariants) return undefined;
    return membersOf(declaration)
        .flatMap((member) => (member.kind === "Variables" ? member.variables : []))
        .filter((variable) => !specifiersOf(variable).includes("static"));
}

export function fieldType(m: Model, owner: ClassTy, field: cpp.Variable): Ty {
    return substitute(m, meaning(m, field.type), bindingsOf(owner));
}

const LONGEST_UNPACKED_ARRAY = 64n;

/** What a structured binding or `std::get` takes an object apart into. */
export function componentsOf(m: Model, type: Ty): Ty[] | undefined {
    if (type.kind !== "class") return undefined;
    const library = libraryClassName(m, type);
    if (library === "array") {
        const [element = UNKNOWN, size] = type.arguments ?? [];
        const count =
            size?.kind === "value"
                ? (size.value ?? LONGEST_UNPACKED_ARRAY)
                : LONGEST_UNPACKED_ARRAY;
        return Array.from(
            { length: Number(count < LONGEST_UNPACKED_ARRAY ? count : LONGEST_UNPACKED_ARRAY) },
            () => element,
        );
    }
    if (library) {
        const isFixed = !type.arguments?.some((each) => each.kind === "expansion");
        return /^(?:pair|tuple|variant)$/.test(library) && isFixed ? type.arguments : undefined;
    }
    // A class of the project can redefine its components by specialising `std::tuple_size`.
    if (type.declaration.bases.length > 0 || m.symbols.filesWith("tuple_element").length > 0)
        return undefined;
    return fieldsOf(m, type)?.map((field) => fieldType(m, type, field));
}
