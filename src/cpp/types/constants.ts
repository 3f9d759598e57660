/** The values of integer constant expressions, where every platform agrees. */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { specifiersOf } from "../names/found.js";
import { resolveName } from "../names/resolve.js";
import { expansionOf, macroOf } from "../project/macros.js";
import { isType } from "../walk.js";
import { alwaysHolds, commonNumber, describeNumber, isFloating } from "./arithmetic.js";
import { resolveCall } from "./calls.js";
import { entityType } from "./declared.js";
import { operandOf, spineOf } from "./expressions.js";
import { literalValue } from "./literals.js";
import { meaning } from "./meaning.js";
import { asNumber } from "./operators.js";
import { INT } from "./type.js";
import type { Ty } from "./type.js";

type Value = bigint | undefined;

/** Converts as C++ does; unsigned types of one width everywhere wrap around. */
function convert(m: Model, value: Value, type: Ty): Value {
    if (value === undefined) return undefined;
    if (type.kind === "enum") {
        const { underlying, isScoped } = type.declaration;
        if (underlying) return convert(m, value, meaning(m, underlying));
        return isScoped ? convert(m, value, INT) : value;
    }
    if (type.kind !== "number" || isFloating(type)) return undefined;
    if (type.name === "bool") return value === 0n ? 0n : 1n;
    if (alwaysHolds(type, value)) return value;
    const { isSigned, minBits, maxBits } = describeNumber(type);
    return isSigned === false && minBits === maxBits ? BigInt.asUintN(minBits, value) : undefined;
}

export function enumeratorValue(m: Model, enumerator: cpp.Enumerator): Value {
    const { enumerators = [] } = enumerator.parent as cpp.EnumDeclaration;
    const compute = (): Value => {
        const index = enumerators.indexOf(enumerator);
        let anchor = index;
        while (anchor >= 0 && !enumerators[anchor]!.value) anchor--;
        const start = anchor < 0 ? -1n : constantValue(m, enumerators[anchor]!.value!);
        return start === undefined ? undefined : start + BigInt(index - anchor);
    };
    return m.remember("enumerator", enumerator, compute, undefined);
}

function valueOfName(m: Model, name: cpp.Name): Value {
    const macro = macroOf(m, name);
    const body = macro && expansionOf(m, name, macro, "expression");
    if (macro) return body && constantValue(m, body);
    const { found } = resolveName(m, name);
    const entity = found.length === 1 ? found[0]! : undefined;
    if (entity?.kind === "Enumerator") return enumeratorValue(m, entity);
    if (entity?.kind !== "Variable" || entity.parent?.kind !== "Variables") return undefined;
    const isField = entity.parent.access !== undefined && !specifiersOf(entity).includes("static");
    const type = entityType(m, entity);
    const isConditional = entity.parent.parent?.kind === "ConditionalGroup";
    if (!type.isConst || type.isVolatile || isField || isConditional) return undefined;
    const [initial] = entity.initializer?.arguments ?? [];
    const value = initial?.kind === "InitList" ? initial.elements[0] : initial;
    return value && convert(m, constantValue(m, value), type);
}

const BINARY: Partial<Record<cpp.BinaryOperator, (a: bigint, b: bigint) => Value | boolean>> = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => (b === 0n ? undefined : a / b),
    "%": (a, b) => (b === 0n ? undefined : a % b),
    "<<": (a, b) => (b < 0n || b > 63n ? undefined : a << b),
    ">>": (a, b) => (b < 0n || b > 63n ? undefined : a >> b),
    "&": (a, b) => a & b,
    "|": (a, b) => a | b,
    "^": (a, b) => a ^ b,
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
    "&&": (a, b) => a !== 0n && b !== 0n,
    "||": (a, b) => a !== 0n || b !== 0n,
};

function valueOfBinary(m: Model, { operator, left, right }: cpp.Binary): Value {
    let [a, b] = [constantValue(m, left), constantValue(m, right)];
    if (a === undefined || b === undefined) return undefined;
    const [leftType, rightType] = [left, right].map((side) => asNumber(m, operandOf(m, side).type));
    if (!leftType || !rightType) return undefined;
    if ((a < 0n || b < 0n) && !/^(?:<<|>>|&&|\|\|)$/.test(operator)) {
        const common = commonNumber(leftType, rightType);
        [a, b] = common ? [convert(m, a, common), convert(m, b, common)] : [undefined, undefined];
    }
    const result = a === undefined || b === undefined ? undefined : BINARY[operator]?.(a, b);
    return typeof result === "boolean" ? BigInt(result) : result;
}

function sizeOf(type: Ty): Value {
    if (type.kind === "array") {
        const [element, count] = [
            sizeOf(type.of),
            type.size?.kind === "value" ? type.size.value : undefined,
        ];
        return element === undefined || count === undefined ? undefined : element * count;
    }
    const bits = type.kind === "number" ? describeNumber(type) : undefined;
    return bits && bits.minBits === bits.maxBits && bits.minBits > 1
        ? BigInt(bits.minBits / 8)
        : undefined;
}

/** Before conversion to the expression's own type. */
function rawValue(m: Model, e: cpp.Expression): Value {
    switch (e.kind) {
        case "Unary": {
            const value = constantValue(m, e.operand);
            if (value === undefined || e.operator === "*" || e.operator === "&") return undefined;
            return { "+": value, "-": -value, "~": ~value, "!": BigInt(value === 0n) }[e.operator];
        }
        case "Binary":
            return valueOfBinary(m, e);
        case "Conditional": {
            const condition = constantValue(m, e.condition);
            return condition === undefined
                ? undefined
                : constantValue(m, condition ? e.consequence : e.alternative);
        }
        case "Cast":
            return constantValue(m, e.operand);
        case "Construct":
        case "Call": {
            const [only, second] = e.kind === "Call" ? e.arguments : e.initializer.arguments;
            const inner = only?.kind === "InitList" ? only.elements[0] : only;
            const value = inner && !second ? constantValue(m, inner) : undefined;
            const isCast =
                value !== undefined &&
                (e.kind === "Construct" || resolveCall(m, e).kind === "type");
            return isCast ? value : undefined;
        }
        case "TypeQuery":
            if (e.keyword !== "sizeof") return undefined;
            return sizeOf(isType(e.operand) ? meaning(m, e.operand) : operandOf(m, e.operand).type);
        default:
            return undefined;
    }
}

export function constantValue(m: Model, e: cpp.Expression): Value {
    if (e.kind === "Literal") return literalValue(e);
    if (e.kind === "Parenthesized") return constantValue(m, e.expression);
    const ask = (each: cpp.Expression): Value => {
        const compute = (): Value => {
            if (each.kind === "Name") return valueOfName(m, each);
            const value = rawValue(m, each);
            const type = value === undefined ? undefined : operandOf(m, each).type;
            // An operator on an enum that gives an enum is the project's own.
            const isOverloaded =
                type?.kind === "enum" && (each.kind === "Binary" || each.kind === "Unary");
            return type && !isOverloaded ? convert(m, value, type) : undefined;
        };
        return m.remember("constant", each, compute, undefined);
    };
    for (const link of spineOf(m, e, "constant")) if (link.kind === "Binary") ask(link);
    return ask(e);
}
