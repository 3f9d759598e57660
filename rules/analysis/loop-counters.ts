/** What the head of a `for` loop proves about its counter. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart, unparenthesized } from "../../src/cpp/walk.js";
import { memoized } from "../unit-state.js";
import { accessOf, isOnlyRead } from "./access.js";
import { isPrivate } from "./effects.js";
import { isInside, isLibraryName, objectNamed, type ObjectEntity } from "./entities.js";
import { isContainer, libraryClassName } from "./value-types.js";

export interface Counter {
    loop: cpp.For;
    variable: cpp.Variable;
    start: cpp.Expression;
    /** By how much each round changes it. */
    step: bigint;
}

export function initialExpression(entity: ObjectEntity | undefined): cpp.Expression | undefined {
    const given = entity?.kind === "Variable" ? entity.initializer?.arguments : undefined;
    const values = given?.[0]?.kind === "InitList" ? given[0].elements : given;
    return values?.length === 1 ? values[0] : undefined;
}

/** An integer that a `for` declares, and that only its step changes, by a constant. */
export const counterOf = memoized((entity: ObjectEntity, program: Program): Counter | undefined => {
    const loop = entity.parent?.parent;
    const start = initialExpression(entity);
    if (entity.kind !== "Variable" || loop?.kind !== "For" || !start || !loop.step)
        return undefined;
    if (program.category(program.declaredType(entity)) !== "integer") return undefined;
    const changes = program.usesOf(entity).filter((use) => accessOf(use, program).writes);
    if (changes.length !== 1 || !isInside(changes[0]!, loop.step) || !isPrivate(entity, program)) {
        return undefined;
    }
    const change = changes[0]!.parent!;
    const amount = change.kind === "Assignment" ? program.constantValue(change.right) : 1n;
    const operator = "operator" in change ? change.operator : "";
    if (amount === undefined || !["++", "--", "+=", "-="].includes(operator)) return undefined;
    return { loop, variable: entity, start, step: operator[0] === "+" ? amount : -amount };
});

/** The container in `v.size()`, `s.length()` or `std::size(v)`. */
export function measured(size: cpp.Expression, program: Program): cpp.Expression | undefined {
    const call = unparenthesized(size);
    if (call.kind !== "Call") return undefined;
    const { callee } = call;
    if (isLibraryName(callee, program, "size", "ssize")) return call.arguments[0];
    const isSize =
        callee.kind === "Member" && ["size", "length"].includes(lastPart(callee.name).text);
    return isSize && !callee.isArrow ? callee.object : undefined;
}

export function isLibrarySize(size: cpp.Expression, program: Program): boolean {
    const container = measured(size, program);
    return !!container && isContainer(libraryClassName(program.typeOf(container), program));
}

/** It is at least zero in any run that has no signed overflow. */
export function isNonNegative(expression: cpp.Expression, program: Program, depth = 0): boolean {
    const value = unparenthesized(expression);
    const constant = program.constantValue(value);
    if (constant !== undefined) return constant >= 0n;
    const type = program.arithmetic(program.typeOf(value));
    if (!type || type.isFloating || depth > 6) return false;
    if (type.isSigned === false) return true;
    if (type.minBits < 32) return false;
    const holds = (part: cpp.Expression): boolean => isNonNegative(part, program, depth + 1);
    if (value.kind === "Binary") {
        return "+*/%".includes(value.operator) && holds(value.left) && holds(value.right);
    }
    const object = value.kind === "Name" ? objectNamed(value, program) : undefined;
    const start = initialExpression(object);
    if (!object || !start || !isPrivate(object, program)) return false;
    // An unsigned value may turn negative when it is stored in a signed variable.
    const keepsSign = (given: cpp.Expression): boolean =>
        holds(given) && program.arithmetic(program.typeOf(given))?.isSigned === true;
    return keepsSign(start) && onlyGrows(object, keepsSign, program);
}

function onlyGrows(
    object: ObjectEntity,
    isSafe: (value: cpp.Expression) => boolean,
    program: Program,
): boolean {
    if (isOnlyRead(object, program)) return true;
    return program.usesOf(object).every((use) => {
        const change = use.parent;
        if (!accessOf(use, program).writes) return true;
        if (change?.kind === "Update") return change.operator === "++";
        return (
            change?.kind === "Assignment" &&
            ["=", "+=", "*="].includes(change.operator) &&
            isSafe(change.right)
        );
    });
}
