/** Types as text, the same wherever they are written. */
import type * as cpp from "../cpp/ast.js";
import * as make from "../cpp/make.js";
import type { Program } from "../cpp/program.js";
import { typeText, UNKNOWN_TEXT } from "../cpp/type-text.js";
import { identifierOf, isType, lastPart } from "../cpp/walk.js";
import type { ParameterInfo } from "./model.js";

export function cppText(program: Program, type: cpp.Type, declarator?: string): string {
    const text = typeText(program.qualify(type), program.textOf, declarator);
    return text.includes(UNKNOWN_TEXT) ? typeText(type, program.textOf, declarator) : text;
}

/** Cpp2 has no built-in arrays, so both kinds are described as `std::array`. */
function asStdArray(type: cpp.Type): cpp.Type {
    if (type.kind !== "ArrayType" || !type.size) return type;
    const element = asStdArray(type.element);
    const array = make.named("std::array", [make.withoutConst(element), type.size]);
    return element.isConst ? make.withConst(array) : array;
}

export function describedText(program: Program, type: cpp.Type): string {
    const qualified = program.qualify(type);
    return qualified.kind === "ArrayType"
        ? typeText(asStdArray(qualified), program.textOf)
        : cppText(program, type);
}

/** The `T` of the wrapper that a Cpp2 `in` or `out` parameter is lowered to. */
export function unwrapped(type: cpp.Type, wrapper: "in" | "out"): cpp.Type | undefined {
    if (type.kind !== "NamedType" || type.name.parts[0]!.text !== "cpp2") return undefined;
    const { text, templateArguments: [argument] = [] } = lastPart(type.name);
    return text === wrapper && argument && isType(argument) ? argument : undefined;
}

function isForwarding({ referee }: cpp.ReferenceType, program: Program, owner: cpp.Node): boolean {
    if (referee.kind === "AutoType") return true;
    const [entity] = referee.kind === "NamedType" ? program.resolve(referee.name) : [];
    return entity?.kind === "TemplateParameter" && entity.parent?.parent === owner;
}

export function passingOf(
    program: Program,
    parameter: cpp.Parameter,
): { passing: ParameterInfo["passing"]; type: cpp.Type } {
    const [input, output] = [unwrapped(parameter.type, "in"), unwrapped(parameter.type, "out")];
    if (output) return { passing: "out", type: output };
    const written = input ?? program.declaredType(parameter) ?? parameter.type;
    const type = program.expand(written);
    if (type.kind !== "ReferenceType") return { passing: "in", type: make.withoutConst(type) };
    const referee = program.expand(type.referee);
    const rvalue = isForwarding(type, program, parameter.parent!) ? "forward" : "move";
    const passing = referee.isConst ? "in" : type.isRvalue ? rvalue : "inout";
    return { passing, type: make.withoutConst(referee) };
}

export function qualifiedNameOf(program: Program, entity: cpp.Entity): string {
    const alias = entity.parent?.kind === "Alias" ? entity.parent.name : undefined;
    const own = identifierOf(entity) ?? alias ?? "";
    const scope = scopeNameOf(program, entity);
    return scope ? `${scope}::${own}` : own;
}

/** The class, scoped enum or namespace around an entity. */
export function scopeNameOf(program: Program, entity: cpp.Entity): string {
    const parent = entity.parent;
    if (parent?.kind === "EnumDeclaration" && parent.isScoped)
        return qualifiedNameOf(program, parent);
    const owner = program.ownerOf(entity);
    if (owner) return qualifiedNameOf(program, owner);
    const names: string[] = [];
    for (let above = parent; above; above = above.parent) {
        if (above.kind === "Namespace" && !above.isInline) names.unshift(...above.names);
    }
    return names.join("::");
}
