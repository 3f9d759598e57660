/** Types as analysis sees them: aliases expanded and names resolved. `spell` turns them back. */
import type * as cpp from "../ast.js";
import * as make from "../make.js";

import { memoized } from "../search.js";

interface Common extends cpp.Qualifiers {
    /** How the source spells it, aliases and all. */
    written?: cpp.Type;
}

export interface ClassTy extends Common {
    kind: "class";
    declaration: cpp.ClassDeclaration;
    arguments?: Ty[];
    /** The class that it is a member of. */
    outer?: ClassTy;
    /** Seen from its own code, where no specialisation can be meant. */
    isCurrent?: boolean;
}

/** A builtin's name, or one of the library's integers such as `size_t`. */
export interface NumberTy extends Common {
    kind: "number";
    name: string;
}

export interface FunctionTy extends Common {
    kind: "function";
    returns: Ty;
    parameters: Ty[];
    isVariadic: boolean;
}

export type Ty =
    | ClassTy
    | NumberTy
    | FunctionTy
    | (Common &
          (
              | { kind: "void" | "nullptr" | "member-pointer" | "unknown" | "auto" }
              | { kind: "pointer"; to: Ty }
              | { kind: "reference"; to: Ty; isRvalue: boolean }
              | { kind: "array"; of: Ty; size?: Ty }
              | { kind: "enum"; declaration: cpp.EnumDeclaration }
              | { kind: "lambda"; node: cpp.Lambda }
              | { kind: "parameter"; declaration: cpp.TemplateParameter }
              /** `of::member`, or without `of` an intrinsic, once its parameters are known. */
              | { kind: "dependent"; of?: Ty; member: string; arguments?: Ty[] }
              /** A template argument or array bound that is no type. */
              | { kind: "value"; value?: bigint; expression?: cpp.Expression }
              | { kind: "expansion"; pattern: Ty }
              | { kind: "pack"; items: Ty[] }
          ));

export type Category = "lvalue" | "xvalue" | "prvalue";

/** What is known of an expression. Its type is never a reference. */
export interface Operand {
    type: Ty;
    category?: Category;
}

export const UNKNOWN: Ty = { kind: "unknown" };
export const VOID: Ty = { kind: "void" };
export const NO_OPERAND: Operand = { type: UNKNOWN };

const numbers = new Map<string, NumberTy>();

export function number(name: string): NumberTy {
    return memoized(numbers, name, () => ({ kind: "number", name }));
}

export const BOOL = number("bool");
export const INT = number("int");
export const SIZE = number("size_t");

export function pointerTo(to: Ty): Ty {
    return { kind: "pointer", to };
}

export function referenceTo(to: Ty, isRvalue = false): Ty {
    if (to.kind === "reference") return referenceTo(to.to, isRvalue && to.isRvalue);
    return { kind: "reference", to, isRvalue };
}

export function withoutReference(type: Ty): Ty {
    return type.kind === "reference" ? type.to : type;
}

export function isConst(type: Ty): boolean {
    return type.kind === "array" ? isConst(type.of) : (type.isConst ?? false);
}

export function qualified(type: Ty, { isConst, isVolatile }: cpp.Qualifiers): Ty {
    const adds = (isConst && !type.isConst) || (isVolatile && !type.isVolatile);
    if (!adds || type.kind === "reference" || type.kind === "function") return type;
    if (type.kind === "array") {
        return { kind: "array", of: qualified(type.of, { isConst, isVolatile }), size: type.size };
    }
    const written = isVolatile ? undefined : type.written && make.withConst(type.written);
    return make.changed(type, {
        isConst: isConst || type.isConst,
        isVolatile: isVolatile || type.isVolatile,
        written,
    });
}

export function unqualified(type: Ty): Ty {
    if (!type.isConst && !type.isVolatile) return type;
    const isOnSurface = type.written?.isConst && !type.isVolatile;
    const written = isOnSurface ? make.withoutConst(type.written!) : undefined;
    return make.changed(type, { isConst: false, isVolatile: false, written });
}

/** The type of a copy, as `auto` deduces it. */
export function decayed(type: Ty): Ty {
    const object = withoutReference(type);
    if (object.kind === "array") return pointerTo(object.of);
    return object.kind === "function" ? pointerTo(object) : unqualified(object);
}

const NO_PARTS: Ty[] = [];

export function partsOf(type: Ty): Ty[] {
    switch (type.kind) {
        case "pointer":
        case "reference":
            return [type.to];
        case "array":
            return type.size ? [type.of, type.size] : [type.of];
        case "function":
            return [type.returns, ...type.parameters];
        case "class":
            return type.outer ? [type.outer, ...(type.arguments ?? [])] : (type.arguments ?? []);
        case "dependent":
            return [...(type.of ? [type.of] : []), ...(type.arguments ?? [])];
        case "expansion":
            return [type.pattern];
        case "pack":
            return type.items;
        default:
            return NO_PARTS;
    }
}

export function somePart(type: Ty, test: (part: Ty) => boolean): boolean {
    if (test(type)) return true;
    for (const part of partsOf(type)) if (somePart(part, test)) return true;
    return false;
}

export function isDependent(type: Ty): boolean {
    return somePart(type, (part) => part.kind === "parameter" || part.kind === "dependent");
}

const OPEN_KINDS = new Set([
    "unknown",
    "auto",
    "parameter",
    "dependent",
    "expansion",
    "pack",
    "value",
]);

/** It could be any kind of type at all. */
export function isOpen(type: Ty): boolean {
    return OPEN_KINDS.has(type.kind);
}

export function prvalue(type: Ty): Operand {
    if (type.kind === "unknown") return { type, category: "prvalue" };
    return {
        type: type.kind === "class" || isOpen(type) ? type : unqualified(type),
        category: "prvalue",
    };
}

export function lvalue(type: Ty): Operand {
    return { type: withoutReference(type), category: "lvalue" };
}

/** What a call or a cast with this type gives. */
export function resultOf(type: Ty): Operand {
    // Behind a name that we cannot see through, there may be a reference.
    if (isOpen(type)) return { type };
    if (type.kind !== "reference") return prvalue(type);
    if (type.isRvalue && isOpen(type.to)) return { type: type.to };
    const isLvalue = !type.isRvalue || type.to.kind === "function";
    return { type: type.to, category: isLvalue ? "lvalue" : "xvalue" };
}

/** The inverse of `resultOf`, as `decltype` computes it. */
export function declaredAs({ type, category }: Operand): Ty {
    if (!category) return UNKNOWN;
    return category === "prvalue" ? type : referenceTo(type, category === "xvalue");
}
