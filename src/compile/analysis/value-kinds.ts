/** What the syntax of a declaration shows about its type. */
import type * as ast from "../../syntax/ast.js";
import {
    bareName,
    firstOperand,
    isComparison,
    isInterpolated,
    pointerDepth,
    primaryOf,
    qualifiedName,
    suffixesOf,
} from "../tree/expressions.js";
import type { Binding } from "./flow.js";

type LookUp = (name: string) => Binding | undefined;

/** `cpp2::move` leaves what cannot be copied alone, so `unique_ptr` belongs here too. */
const SCALAR =
    /^(bool|w?char(\d*_t)?|short|int|long|unsigned|float|double|[iu](8|16|32|64)|u?longlong|u(short|long)|longdouble|_[su]char|(std::)?(size_t|ptrdiff_t|byte|u?int\w+_t)|std::(string_view|span|add_pointer_t|unique_ptr))$/;

const CONVERSIONS = new Set(["static_cast", "unchecked_narrow", "unchecked_cast"]);
const COUNTS = new Set(["size", "ssize", "length", "empty"]);

/** Whether a move leaves an object of this type as it was. */
export function isInertType(type: ast.TemplateArgument | undefined): boolean {
    switch (type?.kind) {
        case "PointerType":
        case "ConstType":
            return true;
        case "NamedType":
            return SCALAR.test(qualifiedName(type.name));
        case "Name":
            return SCALAR.test(qualifiedName(type));
        default:
            return false;
    }
}

export function isInertValue(value: ast.TemplateArgument | undefined, lookUp: LookUp): boolean {
    switch (value?.kind) {
        case "Literal":
            return !value.text.includes("_");
        case "StringLiteral":
            return !isInterpolated(value) && value.pieces.at(-1)!.text.endsWith('"');
        case "Name":
            return isInertVariable(lookUp(bareName(value) ?? ""));
        case "List":
            return value.items.length === 1 && isInertValue(value.items[0]!.value, lookUp);
        case "Prefix":
            return value.operator === "!" || isInertValue(value.operand, lookUp);
        case "Postfix":
            return value.operator === "&";
        case "Is":
            return true;
        case "As":
        case "ObjectExpression":
            return isInertType(value.type);
        case "Binary":
            return (
                isComparison(value.operators[0]!) ||
                value.operands.every((operand) => isInertValue(operand, lookUp))
            );
        case "Call":
            return returnsInert(value.callee);
        default:
            return false;
    }
}

/** A copy of a `const` variable is not itself constant. */
function isInertVariable(binding: Binding | undefined): boolean {
    if (!binding?.isInert || !("type" in binding.node)) return binding?.isInert ?? false;
    const { type } = binding.node;
    return type?.kind !== "ConstType" || isInertType(type.type);
}

function returnsInert(callee: ast.Expression): boolean {
    if (callee.kind === "Member") return COUNTS.has(bareName(callee.name) ?? "");
    if (callee.kind !== "Name") return false;
    const name = qualifiedName(callee);
    if (CONVERSIONS.has(name)) return isInertType(callee.parts[0]!.templateArguments?.[0]);
    return /^(sizeof|new|std::make_unique)$/.test(name) || SCALAR.test(name);
}

/**
 * The pointer rules are syntactic. Without a written type, only the first name of the initialiser
 * and the operators right after it count: `q := p.next();` is a pointer if `p` is one.
 */
export function indirectionOf(
    type: ast.Type | undefined,
    initializer: ast.Expression | undefined,
    lookUp: LookUp,
): number {
    if (type) return pointerDepth(type);
    if (!initializer || startsWithPrefix(initializer)) return 0;
    const operand = firstOperand(initializer);
    const primary = primaryOf(operand);
    if (primary.kind !== "Name" || primary.global) return 0;
    const source = lookUp(primary.parts[0]!.text);
    const known = source?.isTracked ? source.indirection : 0;
    if (bareName(primary) === undefined) return known;

    const operators = suffixesOf(operand).map((s) => (s.kind === "Postfix" ? s.operator : ""));
    if (operand === initializer && operators.join() === "&") return Math.max(known, 0) + 1;
    const stars = operators.findIndex((operator) => operator !== "*");
    if (stars !== -1) return known - stars;
    return known - operators.length - (isMultiplied(initializer) ? 1 : 0);
}

function startsWithPrefix(expression: ast.Expression): boolean {
    if (expression.kind === "Binary") return startsWithPrefix(expression.operands[0]!);
    if (expression.kind === "Is" || expression.kind === "As") {
        return startsWithPrefix(expression.operand);
    }
    return expression.kind === "Prefix";
}

function isMultiplied(expression: ast.Expression): boolean {
    if (expression.kind !== "Binary") return false;
    const first = expression.operands[0]!;
    return first.kind === "Binary" ? isMultiplied(first) : expression.operators[0] === "*";
}
