// `a ..< b` reads `b` once and never ends when `a > b`, so it suits only some counting loops.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { accessOf } from "../analysis/access.js";
import { effectsOf, isPrivate } from "../analysis/effects.js";
import { isConstType, isInside, isReference, objectNamed } from "../analysis/entities.js";
import { counterOf, isLibrarySize, isNonNegative, measured } from "../analysis/loop-counters.js";
import { fits } from "../analysis/numbers.js";
import { MAPS, libraryClassName } from "../analysis/value-types.js";
import { defineRule, type Context } from "../api.js";
import { declaredName } from "../names/identifiers.js";
import { convertBlock } from "./blocks.js";
import { labelledLoop } from "./jumps.js";
import { byValue } from "../expressions/comparisons.js";

/** The bound has the same value in every round. */
function isInvariant(bound: cpp.Expression, loop: cpp.For, program: Program): boolean {
    if (program.constantValue(bound) !== undefined) return true;
    const container = isLibrarySize(bound, program) ? measured(bound, program) : undefined;
    const name = unparenthesized(container ?? bound);
    const object = name.kind === "Name" ? objectNamed(name, program) : undefined;
    if (!object)
        return name.kind === "Name" && program.resolve(name)[0]?.kind === "TemplateParameter";
    const type = program.declaredType(object);
    if (isConstType(type, program) && !isReference(object, program)) return true;
    if (!isPrivate(object, program)) return !effectsOf(loop.body, program).writesShared;
    const keepsSize = (use: cpp.Name): boolean =>
        container !== undefined &&
        use.parent?.kind === "Subscript" &&
        !MAPS.has(libraryClassName(type, program));
    return findAll(loop.body, "Name").every(
        (use) =>
            objectNamed(use, program) !== object ||
            keepsSize(use) ||
            !accessOf(use, program).writes,
    );
}

function countingLoop(loop: cpp.For, cx: Context): cpp2.Statement[] | undefined {
    const { program } = cx;
    const [variable, ...others] = loop.init?.kind === "Variables" ? loop.init.variables : [];
    const counter = variable && others.length === 0 ? counterOf(variable, program) : undefined;
    const test = loop.condition?.kind === "Binary" ? loop.condition : undefined;
    if (!variable || counter?.step !== 1n || !test || loop.step?.kind === "Comma" || cx.guarded)
        return undefined;
    const isInclusive = test.operator === "<=";
    if (
        (test.operator !== "<" && !isInclusive) ||
        test.left.kind !== "Name" ||
        objectNamed(test.left, program) !== variable
    )
        return undefined;

    const bound = unparenthesized(test.right);
    const [type, boundType] = [program.declaredType(variable), program.typeOf(bound)];
    const [range, boundRange] = [program.arithmetic(type), program.arithmetic(boundType)];
    const [first, last] = [program.constantValue(counter.start), program.constantValue(bound)];
    if (
        !range ||
        !boundRange ||
        program.category(boundType) !== "integer" ||
        first === undefined ||
        first < 0n ||
        counter.start.kind !== "Literal"
    )
        return undefined;
    const isOrdered =
        last === undefined ? first === 0n && isNonNegative(bound, program) : first <= last;
    // A signed counter that wraps is a fault already; an unsigned one that does must go on doing so.
    const neverWraps =
        last === undefined
            ? !isInclusive &&
              (program.isSameType(type, boundType) ||
                  range.minBits >= boundRange.maxBits ||
                  (range.isSigned === true && range.minBits >= 32) ||
                  isSizeCounter(type, bound, program))
            : fits(last + 1n, range);
    const usesType = program.usesOf(variable).some((use) => use.parent?.kind === "DecltypeType");
    // cppfront's range does not compile unless the bound has the common type of the two ends.
    const hasCommonType =
        boundRange.minBits >= 32 &&
        (isPlainInt(counter.start) || program.isSameType(program.typeOf(counter.start), boundType));
    if (
        !hasCommonType ||
        !isOrdered ||
        !neverWraps ||
        usesType ||
        !isInvariant(bound, loop, program)
    )
        return undefined;

    const isUsed = program.usesOf(variable).some((use) => isInside(use, loop.body));
    const isDeduced = program.isSameType(type, boundType);
    const parameter = build.parameter(isUsed ? declaredName(variable, cx) : "_", {
        type:
            isDeduced || !isUsed
                ? undefined
                : cx.type(variable.type.kind === "AutoType" ? type! : variable.type),
    });
    const end = byValue(bound, cx);
    const numbers = build.node("Range", {
        first: cx.expression(counter.start),
        operator: isInclusive ? "..=" : "..<",
        last: end,
    });
    return [
        labelledLoop(
            loop,
            () =>
                build.node("For", { range: numbers, parameter, body: convertBlock(loop.body, cx) }),
            cx,
        ),
    ];
}

function isPlainInt(literal: cpp.Literal): boolean {
    return /^\d{1,9}$/.test(literal.text);
}

function isSizeCounter(
    type: cpp.Type | undefined,
    bound: cpp.Expression,
    program: Program,
): boolean {
    const range = program.arithmetic(type);
    return isLibrarySize(bound, program) && range?.minBits === 64;
}

export default defineRule({
    id: "counting-loop",
    group: "statements",
    summary: "Write a loop that counts up to a fixed bound as a loop over a range",
    example: {
        cpp: "int triangle() {\n    int sum = 0;\n    for (int i = 1; i <= 10; ++i) sum += i;\n    return sum;\n}\n",
        cpp2: "triangle: () -> int = {\n    sum: int = 0;\n    for 1 ..= 10 do (i) { sum += i; }\n    return sum;\n}\n",
    },
    statement: { For: countingLoop },
});
