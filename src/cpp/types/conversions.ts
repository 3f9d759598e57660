/** How well an argument fits a parameter. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { findBase, hasHiddenMembers, lineageOf, membersOf } from "../names/members.js";
import { macroOf } from "../project/macros.js";
import { unparenthesized } from "../walk.js";
import { isSameNumber, promoted } from "./arithmetic.js";
import { constructorsOf } from "./construction.js";
import { operandOf } from "./expressions.js";
import { sameObjectType } from "./identity.js";
import type { Verdict } from "./identity.js";
import { libraryClassName } from "./members.js";
import { asNumber } from "./operators.js";
import { matchAll } from "./overloads.js";
import { decayed, isConst, isOpen, withoutReference } from "./type.js";
import type { ClassTy, NumberTy, Operand, Ty } from "./type.js";

export interface Argument extends Operand {
    expression?: cpp.Expression;
}

/** The best and the worst rank that the conversion may have. They differ when we cannot tell. */
export type Fit = readonly [best: number, worst: number];

export const NONE = 5;
const [EXACT, PROMOTION, CONVERSION, USER, ELLIPSIS] = [0, 1, 2, 3, 4];

function exactly(rank: number): Fit {
    return [rank, rank];
}

export const PERFECT = exactly(EXACT);
export const THROUGH_ELLIPSIS = exactly(ELLIPSIS);
export const IMPOSSIBLE = exactly(NONE);
export const UNSURE: Fit = [EXACT, NONE];

function when(verdict: Verdict, rank: number): Fit {
    return verdict === undefined ? [rank, NONE] : exactly(verdict ? rank : NONE);
}

function isNullMacro(m: Model, expression: cpp.Expression | undefined): boolean {
    const inner = expression && unparenthesized(expression);
    return (
        inner?.kind === "Name" && inner.parts[0]!.text === "NULL" && macroOf(m, inner) !== undefined
    );
}

export function argumentOf(m: Model, expression: cpp.Expression): Argument {
    // What type `NULL` has is up to the compiler, but among operands it acts as `nullptr` does.
    if (isNullMacro(m, expression))
        return { type: { kind: "nullptr" }, category: "prvalue", expression };
    const { type, category } = operandOf(m, expression);
    return { type, category, expression };
}

export function isNullPointerConstant({ type, expression }: Argument): boolean {
    const inner = expression && unparenthesized(expression);
    return type.kind === "nullptr" || (inner?.kind === "Literal" && /^0[uUlL]*$/.test(inner.text));
}

/** Whether `derived` is `base` or derives from it. */
export function isDerivedFrom(m: Model, derived: ClassTy, base: ClassTy): Verdict {
    const found = findBase(m, derived, base.declaration);
    if (found) return sameObjectType(found, base);
    if (sameObjectType(derived, base) === undefined) return undefined;
    // A class of the library derives from none of the project's.
    const isApart = m.isLibrary(derived.declaration) && !m.isLibrary(base.declaration);
    return isApart || lineageOf(m, derived).isComplete ? false : undefined;
}

function toNumber(m: Model, argument: Argument, from: Ty, to: NumberTy): Fit {
    if (from.kind === "nullptr")
        return isNullMacro(m, argument.expression) ? [EXACT, CONVERSION] : IMPOSSIBLE;
    if (from.kind === "pointer" || from.kind === "member-pointer")
        return when(to.name === "bool", CONVERSION);
    if (from.kind === "enum") {
        if (from.declaration.isScoped) return IMPOSSIBLE;
        const isPlain = !from.declaration.underlying && asNumber(m, from) !== undefined;
        return isPlain
            ? exactly(isSameNumber(to, asNumber(m, from)!) ? PROMOTION : CONVERSION)
            : [PROMOTION, CONVERSION];
    }
    if (from.kind !== "number") return IMPOSSIBLE;
    if (isSameNumber(from, to) === undefined) return [EXACT, CONVERSION];
    const wider =
        from.name === "float" ? ({ kind: "number", name: "double" } as const) : promoted(from);
    const isPromotion = wider && isSameNumber(wider, to);
    return isPromotion === undefined
        ? [PROMOTION, CONVERSION]
        : exactly(isPromotion ? PROMOTION : CONVERSION);
}

function toPointer(m: Model, argument: Argument, from: Ty, to: Ty): Fit {
    if (isNullPointerConstant(argument)) return exactly(CONVERSION);
    if (from.kind !== "pointer") return IMPOSSIBLE;
    if (isOpen(from.to) || isOpen(to))
        return sameObjectType(from.to, to)
            ? [EXACT, isConst(from.to) && !isConst(to) ? NONE : EXACT]
            : UNSURE;
    // Compilers still let a string literal lose its `const`.
    if (isConst(from.to) && !isConst(to))
        return argument.expression?.kind === "StringLiteral" && to.kind === "number"
            ? [CONVERSION, NONE]
            : IMPOSSIBLE;
    const same = sameObjectType(from.to, to);
    if (same !== false) return when(same, EXACT);
    if (to.kind === "void") return when(from.to.kind !== "function", CONVERSION);
    if (from.to.kind === "class" && to.kind === "class")
        return when(isDerivedFrom(m, from.to, to), CONVERSION);
    return from.to.kind === "pointer" && to.kind === "pointer" ? UNSURE : IMPOSSIBLE;
}

/** Whether a class may have a conversion operator that applies without a cast. */
function mayConvert(m: Model, type: Ty, to: Ty): boolean {
    if (type.kind === "lambda")
        return to.kind === "pointer" || (to.kind === "number" && to.name === "bool");
    if (type.kind !== "class") return false;
    const name = libraryClassName(m, type);
    if (name === "string") return libraryClassName(m, to) === "string_view";
    // The iterators of some containers are pointers.
    if (name === "__iterator") return to.kind === "pointer";
    const { classes, isComplete } = lineageOf(m, type);
    const converts = (member: cpp.Declaration): boolean =>
        member.kind === "FunctionDeclaration" &&
        member.role === "conversion" &&
        !member.specifiers.includes("explicit");
    return (
        !isComplete ||
        classes.some(
            ({ declaration }) =>
                hasHiddenMembers(declaration) || membersOf(declaration).some(converts),
        )
    );
}

function byConstructor(m: Model, argument: Argument, to: ClassTy): Fit {
    const { candidates, isComplete } = constructorsOf(m, to);
    const implicit = candidates.filter(
        ({ declaration }) => !declaration.specifiers.includes("explicit"),
    );
    const matches = m.deeper(
        () => matchAll(m, implicit, { arguments: [argument], isStandardOnly: true }),
        undefined,
    );
    if (matches?.some((match) => match.isCertain)) return exactly(USER);
    return isComplete && matches?.length === 0 ? IMPOSSIBLE : [USER, NONE];
}

function listFit(m: Model, list: cpp.InitList, to: Ty): Fit {
    const isScalar = /^(?:number|pointer|enum)$/.test(to.kind);
    if (isScalar) return list.elements.length > 1 ? IMPOSSIBLE : UNSURE;
    if (to.kind !== "class") return UNSURE;
    const element = libraryClassName(m, to) === "initializer_list" ? to.arguments?.[0] : undefined;
    if (!element) return [list.elements.length === 1 ? EXACT : USER, NONE];
    const fits = list.elements.map((each) => fitOf(m, argumentOf(m, each), element, false));
    return [0, 1].map((end) => fits.reduce((worst, fit) => Math.max(worst, fit[end]!), EXACT)) as [
        number,
        number,
    ];
}

function valueFit(m: Model, argument: Argument, to: Ty, isStandardOnly: boolean): Fit {
    if (argument.expression?.kind === "InitList") return listFit(m, argument.expression, to);
    const from = decayed(argument.type);
    const same = sameObjectType(from, to);
    if (same) return PERFECT;
    if (isOpen(from) || isOpen(to)) return UNSURE;
    if (from.kind === "class" && to.kind === "class") {
        if (same === undefined) return UNSURE;
        const isDerived = isDerivedFrom(m, from, to);
        if (isDerived !== false) return when(isDerived, CONVERSION);
    }
    if (to.kind === "class" || from.kind === "class" || from.kind === "lambda") {
        if (isStandardOnly) return IMPOSSIBLE;
        const fit = to.kind === "class" ? byConstructor(m, argument, to) : IMPOSSIBLE;
        return fit[0] === NONE && mayConvert(m, from, to)
            ? [to.kind === "pointer" ? EXACT : USER, NONE]
            : fit;
    }
    if (to.kind === "number") return toNumber(m, argument, from, to);
    if (to.kind === "pointer") return toPointer(m, argument, from, to.to);
    return same === undefined || isNullPointerConstant(argument) ? UNSURE : IMPOSSIBLE;
}

export function fitOf(m: Model, argument: Argument, parameter: Ty, isStandardOnly: boolean): Fit {
    if (parameter.kind !== "reference") return valueFit(m, argument, parameter, isStandardOnly);
    const { to, isRvalue } = parameter;
    const { type, category } = argument;
    const takesTemporaries = isRvalue || isConst(to);
    const same = sameObjectType(type, to);
    const isRelated =
        same ||
        (same === false && type.kind === "class" && to.kind === "class"
            ? isDerivedFrom(m, type, to)
            : same);
    if (isRelated) {
        if (isConst(type) && !isConst(to)) return isOpen(to) ? UNSURE : IMPOSSIBLE;
        const binds = isRvalue
            ? category !== "lvalue" || to.kind === "function"
            : category === "lvalue" || takesTemporaries;
        return when(
            category || (!isRvalue && takesTemporaries) ? binds : undefined,
            same ? EXACT : CONVERSION,
        );
    }
    if (!takesTemporaries) {
        if (isOpen(to)) return UNSURE;
        const isTemporary = category && category !== "lvalue" && !isOpen(type);
        return (isRelated === undefined && !isTemporary) || mayConvert(m, type, to)
            ? UNSURE
            : IMPOSSIBLE;
    }
    const fit =
        to.kind === "array" ? UNSURE : valueFit(m, argument, withoutReference(to), isStandardOnly);
    return isRelated === undefined && isRvalue ? [fit[0], NONE] : fit;
}
