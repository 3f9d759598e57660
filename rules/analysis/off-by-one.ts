/** Finds subscripts whose index, by the function's own bounds, runs up to the container's size. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import { accessOf } from "./access.js";
import {
    contextOf,
    isAutomatic,
    isInside,
    isLibraryName,
    objectNamed,
    type ObjectEntity,
} from "./entities.js";
import { counterOf, initialExpression, measured } from "./loop-counters.js";
import { SEQUENCES, libraryClassName } from "./value-types.js";

const COMPARISON = /^(?:[<>]=?|[=!]=)$/;
/** Variables are followed through this many assignments, and one with more uses not at all. */
const [DEEPEST, MOST_USES] = [4, 20];

/** A likely fault, not a certain one: unlike the other analyses, this may be wrong either way. */
export function reachesPastTheEnd(use: cpp.Subscript, program: Program): boolean {
    const container = use.object.kind === "Name" ? objectNamed(use.object, program) : undefined;
    if (!container || !isAutomatic(container)) return false;
    if (!SEQUENCES.has(libraryClassName(program.typeOf(use.object), program))) return false;

    /** The greatest `value - size` that the code states. */
    const excess = (expression: cpp.Expression, depth: number): bigint | undefined => {
        const value = unparenthesized(expression);
        const sized = measured(value, program);
        if (sized) return objectNamed(sized, program) === container ? 0n : undefined;
        if (value.kind === "Cast") return excess(value.operand, depth);
        if (value.kind === "Binary" && (value.operator === "+" || value.operator === "-")) {
            const amount = program.constantValue(value.right);
            const base = amount === undefined ? undefined : excess(value.left, depth);
            if (base === undefined) return undefined;
            return value.operator === "+" ? base + amount! : base - amount!;
        }
        if (value.kind === "Call" && isLibraryName(value.callee, program, "min")) {
            const limits = value.arguments.flatMap((each) => excess(each, depth) ?? []);
            return limits.length === 1 ? limits[0] : undefined;
        }
        const variable = value.kind === "Name" ? objectNamed(value, program) : undefined;
        if (variable?.kind !== "Variable" || !isAutomatic(variable)) return undefined;
        if (depth >= DEEPEST || program.usesOf(variable).length > MOST_USES) return undefined;
        return excessOfVariable(variable, depth);
    };

    const excessOfVariable = (variable: cpp.Variable, depth: number): bigint | undefined => {
        const tests = program.usesOf(variable).flatMap((name) => comparisonAround(name) ?? []);
        const [test] = tests;
        const loop = test?.parent?.kind === "For" ? test.parent : undefined;
        if (loop && tests.length === 1 && counterOf(variable, program)?.step === 1n) {
            if (objectNamed(test!.left, program) !== variable || !isInside(use, loop.body))
                return undefined;
            const bound = excess(test!.right, depth + 1);
            if (bound === undefined) return undefined;
            return { "<": bound - 1n, "<=": bound }[test!.operator as string];
        }
        // An index that is tested anywhere is taken to be guarded by that test.
        if (depth === 0 && test) return undefined;
        const values = valuesGiven(variable, program)?.filter(
            (each) => program.constantValue(each) === undefined,
        );
        const [first, ...others] = values?.map((each) => excess(each, depth + 1)) ?? [];
        return others.every((each) => each === first) ? first : undefined;
    };

    return excess(use.index, 0) === 0n && keepsItsSize(container, program);
}

function comparisonAround(name: cpp.Name): cpp.Binary | undefined {
    for (let at = contextOf(name); at?.kind === "Binary"; at = contextOf(at)) {
        if (COMPARISON.test(at.operator)) return at;
    }
    return undefined;
}

/** All that it is initialised with or assigned, unless something else changes it too. */
function valuesGiven(variable: cpp.Variable, program: Program): cpp.Expression[] | undefined {
    const start = initialExpression(variable);
    const values = start ? [start] : [];
    for (const use of program.usesOf(variable)) {
        const { parent } = use;
        if (parent?.kind === "Assignment" && parent.operator === "=" && parent.left === use)
            values.push(parent.right);
        else if (accessOf(use, program).writes) return undefined;
    }
    return values;
}

function keepsItsSize(container: ObjectEntity, program: Program): boolean {
    return program
        .usesOf(container)
        .every((use) => use.parent?.kind === "Subscript" || !accessOf(use, program).writes);
}
