// Cpp2 forbids arithmetic and null on a name that it sees declared as `*T`.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import {
    contextOf,
    isLocal,
    isObject,
    outermost,
    type ObjectEntity,
} from "../analysis/entities.js";
import { defineRule, type Context, type Guard } from "../api.js";
import { trait } from "../types/types.js";

const ARITHMETIC_POINTER: Guard = {
    id: "arithmetic-pointer",
    message: "The pointer's type is spelled with a trait, so that Cpp2 allows arithmetic on it.",
};

/** `(nullptr)` is `{nullptr}`, which the rule against null does not look into. */
export function nullPointer(): cpp2.Expression {
    return build.list([build.literal("nullptr", "nullptr")]);
}

function isArithmeticOperand(use: cpp.Expression): boolean {
    const outer = outermost(use);
    const context = contextOf(use);
    switch (context?.kind) {
        case "Update":
            return true;
        case "Subscript":
            return context.object === outer;
        case "Binary":
        case "Assignment":
            return context.left === outer && ["+", "-", "+=", "-="].includes(context.operator);
        default:
            return false;
    }
}

/** Some use that Cpp2 would refuse if the entity, or what it returns, were declared `*T`. */
export function hasPointerArithmetic(entity: cpp.Entity, program: Program): boolean {
    const uses = program.redeclarations(entity).flatMap((each) => program.usesOf(each));
    return uses.some((use) =>
        entity.kind === "FunctionDeclaration"
            ? use.parent?.kind === "Call" && isArithmeticOperand(use.parent)
            : isArithmeticOperand(use),
    );
}

/** Members are not among the names that Cpp2 checks. */
function isSeenByChecks(entity: cpp.Entity, program: Program): boolean {
    return (isObject(entity) && isLocal(entity)) || program.ownerOf(entity) === undefined;
}

export function allowingArithmetic(type: cpp2.Type, entity: cpp.Entity, cx: Context): cpp2.Type {
    const pointer = type.kind === "ConstType" ? type.type : type;
    if (pointer.kind !== "PointerType" || !isSeenByChecks(entity, cx.program)) return type;
    if (!hasPointerArithmetic(entity, cx.program)) return type;
    cx.guard(entity, ARITHMETIC_POINTER);
    const spelled = trait("add_pointer", pointer.pointee);
    return type.kind === "ConstType" ? { ...type, type: spelled } : spelled;
}

/** Assigning a bare `nullptr` or `0` to it may be refused. */
export function isCheckedPointer(entity: ObjectEntity, cx: Context): boolean {
    const { program } = cx;
    return (
        program.category(program.declaredType(entity)) === "pointer" &&
        isSeenByChecks(entity, program)
    );
}

/** `x := p` inherits the checks from the first name of its initialiser; `x := (p)` does not. */
export function shieldedFromChecks(
    value: cpp2.Expression,
    variable: cpp.Variable,
    cx: Context,
): cpp2.Expression {
    const { program } = cx;
    const given = variable.initializer?.arguments[0];
    if (
        !given ||
        value.kind === "List" ||
        !enclosing(variable, "Block") ||
        !hasPointerArithmetic(variable, program)
    )
        return value;
    const first = firstName(given);
    const entity = first && program.resolve(first)[0];
    const type =
        entity?.kind === "FunctionDeclaration"
            ? entity.returns
            : entity && program.declaredType(entity);
    const bare = unparenthesized(given);
    const isAddress = bare.kind === "Unary" && bare.operator === "&";
    const looksLikePointer =
        program.category(type) === "pointer" &&
        (program.category(program.declaredType(variable)) === "pointer" ||
            (bare.kind !== "Member" && bare.kind !== "Unary"));
    if (!isAddress && !looksLikePointer) return value;
    if (
        entity &&
        !isAddress &&
        entity.kind !== "FunctionDeclaration" &&
        hasPointerArithmetic(entity, program)
    )
        return value;
    cx.guard(variable, ARITHMETIC_POINTER);
    return build.list([value]);
}

function firstName(expression: cpp.Expression): cpp.Name | undefined {
    let at = expression;
    for (;;) {
        if (at.kind === "Name") return at;
        if (at.kind === "Member" || at.kind === "Subscript") at = at.object;
        else if (at.kind === "Call") at = at.callee;
        else if (at.kind === "Binary") at = at.left;
        else if (at.kind === "Unary" || at.kind === "Update") at = at.operand;
        else if (at.kind === "Parenthesized") at = at.expression;
        else return undefined;
    }
}

export default defineRule({
    id: "raw-pointers",
    group: "variables",
    summary: "Keep raw pointers, lifting Cpp2's ban on arithmetic only from those that need it",
    example: {
        cpp: "int length(const char* text) {\n    const char* end = text;\n    while (*end) ++end;\n    return end - text;\n}\n",
        cpp2: "length: (text: *const char) -> int = {\n    end: std::add_pointer_t<const char> = text;\n    while end* { end++; }\n    return end - text;\n}\n",
    },
    guards: [ARITHMETIC_POINTER],
});
