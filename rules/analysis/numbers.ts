/** Ranges of arithmetic values and types. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Arithmetic, Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";

export function fits(value: bigint, type: Arithmetic): boolean {
    if (type.isFloating) {
        const exactBits = type.minBits <= 32 ? 24n : 53n;
        return value <= 1n << exactBits && -value <= 1n << exactBits;
    }
    if (type.isSigned === false) return value >= 0n && value < 1n << BigInt(type.minBits);
    const limit = 1n << BigInt(type.minBits - 1);
    return value < limit && value >= (type.isSigned ? -limit : 0n);
}

/** Every value of `from` is a value of `to`, on every platform. */
export function holdsAll(to: Arithmetic, from: Arithmetic): boolean {
    if (to.isFloating || from.isFloating) {
        return to.isFloating && from.isFloating && to.minBits >= from.maxBits;
    }
    if (from.maxBits === 1) return true;
    if (to.isSigned === undefined) return false;
    if (to.isSigned === from.isSigned) return to.minBits >= from.maxBits;
    return to.isSigned && to.minBits > from.maxBits;
}

function isFloatConstant(expression: cpp.Expression): boolean {
    const bare = unparenthesized(expression);
    if (bare.kind === "Unary" && "+-".includes(bare.operator)) return isFloatConstant(bare.operand);
    return bare.kind === "Literal" && bare.literalKind === "float";
}

/** Braces accept this conversion to a `bool`, integer or floating type. */
export function convertsWithoutNarrowing(
    value: cpp.Expression,
    target: cpp.Type,
    program: Program,
): boolean {
    const source = program.typeOf(value);
    if (program.isSameType(source, target)) return true;
    const to = program.arithmetic(target);
    if (!to) return false;
    const constant = program.constantValue(value);
    if (constant !== undefined) return fits(constant, to);
    if (to.isFloating && isFloatConstant(value)) return true;
    const from = program.arithmetic(source);
    return from !== undefined && holdsAll(to, from);
}
