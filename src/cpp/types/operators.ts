/** The results of operators, built in or overloaded. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Model } from "../model.js";
import type { Lookup } from "../names/found.js";
import { lineageOf, lookupMember } from "../names/members.js";
import { resolveName } from "../names/resolve.js";
import { lookupUnqualified } from "../names/unqualified.js";
import { unparenthesized } from "../walk.js";
import { alwaysHolds, commonNumber, promoted } from "./arithmetic.js";
import { associatedFunctions, resolveAmong } from "./calls.js";
import type { FunctionsTarget } from "./calls.js";
import { enumeratorValue } from "./constants.js";
import { argumentOf, isNullPointerConstant } from "./conversions.js";
import type { Argument } from "./conversions.js";
import { sameObjectType, sameType } from "./identity.js";
import { meaning } from "./meaning.js";
import { libraryClassName } from "./members.js";
import { resultOfCall } from "./overloads.js";
import {
    BOOL,
    decayed,
    INT,
    isConst,
    isOpen,
    lvalue,
    NO_OPERAND,
    number,
    pointerTo,
    prvalue,
    qualified,
    somePart,
    UNKNOWN,
} from "./type.js";
import type { NumberTy, Operand, Ty } from "./type.js";

export type Operation = cpp.Unary | cpp.Update | cpp.Binary | cpp.Assignment | cpp.Subscript;

const GIVES_BOOL = /^(?:[<>]=?|[=!]=|&&|\|\||!)$/;
const ONLY_AS_METHOD = /^(?:=|\[\])$/;

/** The arithmetic type that a value takes part as: its own, or what a plain enum promotes to. */
export function asNumber(m: Model, type: Ty): NumberTy | undefined {
    if (type.kind === "number") return type;
    if (type.kind !== "enum" || type.declaration.isScoped) return undefined;
    const { underlying, enumerators } = type.declaration;
    if (underlying) return asNumber(m, meaning(m, underlying));
    const fitsInt = (): boolean =>
        enumerators?.every((each) => alwaysHolds(INT, enumeratorValue(m, each) ?? 1n << 64n)) ??
        false;
    // While the values are being worked out, those so far count as `int`.
    return m.remember("fitsInt", type.declaration, fitsInt, true) ? INT : undefined;
}

/** A narrow bit-field promotes to `int` whatever its type. */
function numberOf(m: Model, { type, expression }: Argument): NumberTy | undefined {
    const own = asNumber(m, type);
    if (!own || own.name === "int" || !expression) return own;
    const inner = unparenthesized(expression);
    const name = inner.kind === "Member" ? inner.name : inner;
    const [entity] = name.kind === "Name" ? resolveName(m, name).found : [];
    const isBitField = entity?.kind === "Variable" && entity.bitWidth !== undefined;
    return isBitField && promoted(own)?.name !== "int" ? undefined : own;
}

function operandsOf(m: Model, e: Operation): Argument[] {
    if (e.kind === "Subscript") return [argumentOf(m, e.object), argumentOf(m, e.index)];
    if (e.kind === "Binary" || e.kind === "Assignment")
        return [argumentOf(m, e.left), argumentOf(m, e.right)];
    const operand = argumentOf(m, e.operand);
    return e.kind === "Update" && e.isPostfix ? [operand, prvalue(INT)] : [operand];
}

function symbolOf(e: Operation): string {
    return e.kind === "Subscript" ? "[]" : e.operator;
}

function mayHaveFriends(m: Model, type: Ty): boolean {
    return somePart(type, (part) => part.kind === "class" && !m.isLibrary(part.declaration));
}

function lookupsFor(m: Model, e: Operation, operands: Argument[]): Lookup[] {
    const identifier = `operator${symbolOf(e)}`;
    const left = operands[0]!.type;
    const lookups = left.kind === "class" ? [lookupMember(m, left, { identifier })] : [];
    const isDeclared =
        m.symbols.mayDeclareOperator(identifier, m.fileOf(e)) ||
        m.library.find(`std::${identifier}`).length > 0;
    if (
        ONLY_AS_METHOD.test(symbolOf(e)) ||
        !(isDeclared || operands.some(({ type }) => mayHaveFriends(m, type)))
    )
        return lookups;
    const query = {
        identifier,
        file: m.findFile(e),
        horizon: e.start,
        wantsScope: false,
        skipsMembers: true,
    };
    const free = lookupUnqualified(m, query, e, e.start).found;
    return [
        ...lookups,
        { found: [...new Set([...free, ...associatedFunctions(m, identifier, operands, e)])] },
    ];
}

/** Unset when the operands leave only the built-in operator. */
export function overloadedOperator(
    m: Model,
    e: Operation,
    operands = operandsOf(m, e),
): (FunctionsTarget & { isComplete: boolean }) | undefined {
    const considered = ONLY_AS_METHOD.test(symbolOf(e)) ? operands.slice(0, 1) : operands;
    if (!considered.some(({ type }) => type.kind === "class" || type.kind === "enum"))
        return undefined;
    const compute = (): FunctionsTarget & { isComplete: boolean } => {
        const lookups = lookupsFor(m, e, operands);
        const isComplete = !lookups.some(({ found }) =>
            found.some((each) => each.kind === "Opaque"),
        );
        const target = resolveAmong(m, lookups, { arguments: operands, isOperator: true });
        // Without a class among the operands, only an operator on the enum itself competes.
        const hasClass = operands.some(({ type }) => type.kind === "class" || isOpen(type));
        const viable = target.viable.filter(
            (match) =>
                hasClass ||
                match.slots.some((slot) => slot.argument.type.kind === "enum" && slot.fit[0] === 0),
        );
        return changed(target, {
            viable,
            chosen: viable.length === 1 ? viable[0] : undefined,
            isComplete,
        });
    };
    return m.remember("operator", e, compute, undefined);
}

function builtinUnary(m: Model, operator: string, operand: Argument): Operand {
    const value = decayed(operand.type);
    if (operator === "*") return value.kind === "pointer" ? lvalue(value.to) : NO_OPERAND;
    if (operator === "&") return prvalue(pointerTo(operand.type));
    if (value.kind === "pointer") return prvalue(value);
    const own = numberOf(m, operand);
    return prvalue((own && promoted(own)) ?? UNKNOWN);
}

function builtinBinary(m: Model, operator: string, left: Argument, right: Argument): Operand {
    const [a, b] = [decayed(left.type), decayed(right.type)];
    const pointer = a.kind === "pointer" ? a : b.kind === "pointer" ? b : undefined;
    if (operator === "[]") return pointer ? lvalue(pointer.to) : NO_OPERAND;
    if (operator === ".*" || operator === "->*" || operator === "<=>") return NO_OPERAND;
    if (pointer) return prvalue(a.kind === b.kind ? number("ptrdiff_t") : pointer);
    const [x, y] = [numberOf(m, left), numberOf(m, right)];
    if (operator === "<<" || operator === ">>") return prvalue((x && promoted(x)) ?? UNKNOWN);
    return prvalue((x && y && commonNumber(x, y)) ?? UNKNOWN);
}

function builtin(m: Model, e: Operation, [left, right]: Argument[]): Operand {
    if (e.kind === "Assignment" || (e.kind === "Update" && !e.isPostfix)) return lvalue(left!.type);
    if (e.kind === "Update") return prvalue(left!.type);
    if (GIVES_BOOL.test(symbolOf(e))) return prvalue(BOOL);
    return right
        ? builtinBinary(m, symbolOf(e), left!, right)
        : builtinUnary(m, symbolOf(e), left!);
}

/** `out << x` and `in >> x` give the stream, unless one of the project's operators says otherwise. */
function streamResult(
    m: Model,
    e: Operation,
    left: Argument,
    target: FunctionsTarget,
): Operand | undefined {
    const wanted =
        symbolOf(e) === "<<" ? /^w?ostream$/ : symbolOf(e) === ">>" ? /^w?istream$/ : undefined;
    if (!wanted || left.type.kind !== "class") return undefined;
    const stream = lineageOf(m, left.type).classes.find((each) =>
        wanted.test(libraryClassName(m, each) ?? ""),
    );
    if (!stream) return undefined;
    if (left.category !== "lvalue") return NO_OPERAND;
    const plain: Ty = { kind: "class", declaration: stream.declaration };
    const own = target.viable.filter((match) => !m.isLibrary(match.declaration));
    const result = own.length > 0 ? resultOfCall(m, { viable: own }) : lvalue(plain);
    return result.category === "lvalue" && sameType(result.type, plain) ? result : NO_OPERAND;
}

/** With no operator declared for it, a class may still be compared, tested, assigned or addressed. */
function implicitResult(m: Model, e: Operation, operands: Argument[]): Operand {
    const isKnown = operands.every(
        ({ type }) => type.kind !== "class" || lineageOf(m, type).isComplete,
    );
    const symbol = symbolOf(e);
    const isImplicit =
        GIVES_BOOL.test(symbol) || symbol === "=" || (symbol === "&" && e.kind === "Unary");
    return isKnown && isImplicit ? builtin(m, e, operands) : NO_OPERAND;
}

export function operationResult(m: Model, e: Operation): Operand {
    const operands = operandsOf(m, e);
    const [left] = operands as [Argument];
    const symbol = symbolOf(e);
    const isDecidedByLeft = ONLY_AS_METHOD.test(symbol);
    const hasOpen = (isDecidedByLeft ? [left] : operands).some(({ type }) => isOpen(type));
    const target = overloadedOperator(m, e, operands);
    if (!target) return hasOpen ? NO_OPERAND : builtin(m, e, operands);
    const stream = streamResult(m, e, left, target);
    if (stream) return stream;
    if (
        symbol === "=" &&
        libraryClassName(m, left.type) &&
        !/atomic|__bit/.test(libraryClassName(m, left.type)!) &&
        !isConst(left.type)
    )
        return lvalue(left.type);
    if (!target.isComplete) return NO_OPERAND;
    const hasClass = operands.some(({ type }) => type.kind === "class");
    if (target.viable.length === 0) {
        return hasOpen
            ? NO_OPERAND
            : hasClass
              ? implicitResult(m, e, operands)
              : builtin(m, e, operands);
    }
    const result = resultOfCall(m, target);
    if (target.viable.some((match) => match.isCertain)) return result;
    // What the language provides may be chosen instead, so the two must agree.
    const implicit = hasOpen
        ? NO_OPERAND
        : hasClass
          ? implicitResult(m, e, operands)
          : builtin(m, e, operands);
    const isByMethod = target.viable.every((match) => match.owner);
    if (implicit.type.kind === "unknown")
        return isByMethod ||
            (!hasOpen && target.viable.every((match) => m.isLibrary(match.declaration)))
            ? result
            : NO_OPERAND;
    return sameType(implicit.type, result.type) && implicit.category === result.category
        ? result
        : NO_OPERAND;
}

export function conditionalResult(m: Model, e: cpp.Conditional): Operand {
    const [a, b] = [argumentOf(m, e.consequence), argumentOf(m, e.alternative)];
    if (unparenthesized(e.consequence).kind === "Throw")
        return { type: b.type, category: b.category };
    if (unparenthesized(e.alternative).kind === "Throw")
        return { type: a.type, category: a.category };
    if (!a.category || !b.category) return NO_OPERAND;
    const constness = { isConst: isConst(a.type) || isConst(b.type) };
    if (sameObjectType(a.type, b.type) && a.type.kind !== "nullptr") {
        const type = qualified(a.type, constness);
        return a.category === b.category && a.category !== "prvalue"
            ? { type, category: a.category }
            : prvalue(type);
    }
    const [x, y] = [decayed(a.type), decayed(b.type)];
    if (
        sameObjectType(a.type, b.type) === undefined &&
        (x.kind !== "number" ||
            y.kind !== "number" ||
            (a.category === "lvalue" && b.category === "lvalue"))
    )
        return NO_OPERAND;
    if (x.kind === "pointer" && y.kind === "pointer") {
        const pointee = { isConst: isConst(x.to) || isConst(y.to) };
        return prvalue(sameObjectType(x.to, y.to) ? pointerTo(qualified(x.to, pointee)) : UNKNOWN);
    }
    for (const [own, other] of [
        [a, b],
        [b, a],
    ] as const) {
        const type = decayed(own.type);
        if (type.kind === "pointer" && isNullPointerConstant(other)) return prvalue(type);
        if (libraryClassName(m, type) === "string" && decayed(other.type).kind === "pointer")
            return prvalue(own.type);
    }
    const [left, right] = [numberOf(m, a), numberOf(m, b)];
    const isApart = left && right && sameObjectType(a.type, b.type) === false;
    const common = left && right ? commonNumber(left, right) : undefined;
    const isPromoted =
        common &&
        [left!, right!].some((side) => sameType(promoted(side) ?? UNKNOWN, decayed(side)));
    return common && (isApart || isPromoted) ? prvalue(common) : NO_OPERAND;
}
