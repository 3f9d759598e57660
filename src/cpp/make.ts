/** Types that analysis makes up. They have no parent, and their offsets are -1. */
import type * as cpp from "./ast.js";

/** `{ ...original, ...changes }`, but V8 gives each result of that form a hidden class of its own. */
export function changed<Original extends object, const Changes extends object>(
    original: Original,
    changes: Changes,
): Original & Changes {
    return Object.assign({}, original, changes);
}

export function builtin(name: cpp.BuiltinName): cpp.BuiltinType {
    return { kind: "BuiltinType", start: -1, end: -1, name };
}

export function namePart(text: string, templateArguments?: cpp.TemplateArgument[]): cpp.NamePart {
    return { kind: "NamePart", start: -1, end: -1, text, templateArguments };
}

export function namedByParts(parts: cpp.NamePart[]): cpp.NamedType {
    const name: cpp.Name = { kind: "Name", start: -1, end: -1, global: false, parts };
    return { kind: "NamedType", start: -1, end: -1, name };
}

/** `named("std::vector", [builtin("int")])`; the arguments go to the last part. */
export function named(path: string, templateArguments?: cpp.TemplateArgument[]): cpp.NamedType {
    const texts = path.split("::");
    const last = texts.length - 1;
    return namedByParts(
        texts.map((text, index) => namePart(text, index === last ? templateArguments : undefined)),
    );
}

export function pointerTo(pointee: cpp.Type): cpp.PointerType {
    return { kind: "PointerType", start: -1, end: -1, pointee };
}

/** A reference to a reference collapses. */
export function referenceTo(referee: cpp.Type, isRvalue = false): cpp.ReferenceType {
    if (referee.kind === "ReferenceType") {
        return referenceTo(referee.referee, isRvalue && referee.isRvalue);
    }
    return { kind: "ReferenceType", start: -1, end: -1, referee, isRvalue };
}

export function arrayOf(element: cpp.Type, size?: cpp.Expression): cpp.ArrayType {
    return { kind: "ArrayType", start: -1, end: -1, element, size };
}

export function integer(value: number | bigint): cpp.Literal {
    return { kind: "Literal", start: -1, end: -1, literalKind: "integer", text: String(value) };
}

/** As in the language, `const` goes to an array's elements and does nothing to a reference. */
export function withConst(type: cpp.Type): cpp.Type {
    if (type.kind === "ArrayType") return changed(type, { element: withConst(type.element) });
    return type.isConst || type.kind === "ReferenceType" ? type : changed(type, { isConst: true });
}

/** Removes a top-level `const` that is written; expand an alias first to remove one inside it. */
export function withoutConst(type: cpp.Type): cpp.Type {
    return type.isConst ? changed(type, { isConst: false }) : type;
}

export function withoutReference(type: cpp.Type): cpp.Type {
    return type.kind === "ReferenceType" ? type.referee : type;
}
