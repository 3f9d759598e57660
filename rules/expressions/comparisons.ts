// Cpp2 sends `<`, `<=`, `>` and `>=` through a function that refuses mixed signs and `bool`s.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, isType, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { interfere } from "../analysis/effects.js";
import { objectNamed, specifiersOf } from "../analysis/entities.js";
import {
    initialExpression,
    isLibrarySize,
    isNonNegative,
    measured,
} from "../analysis/loop-counters.js";
import { classOf, isNumber, libraryClassName } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";

const UNCHECKED_COMPARISON: Guard = {
    id: "unchecked-comparison",
    message: "The operands may differ in signedness, which Cpp2's `<` refuses.",
};

export const READ_AS_VALUE: Guard = {
    id: "read-as-value",
    message: "A bit-field or an undefined constant is copied, because Cpp2 takes it by reference.",
};

const ORDERED_COMPARISON: Guard = {
    id: "ordered-comparison",
    message: "`<=>` keeps the left operand first; Cpp2's `<` is a call, which may not.",
};

const NAMED_OPERATOR: Guard = {
    id: "named-operator",
    message: "The operator is called by name, because Cpp2's `<` would not find it.",
};

export const OPERAND_ORDER: Reason = {
    id: "operand-order",
    message: "One operand affects the other, and Cpp2 may evaluate them in the other order.",
    next: "Compute one of them in a statement of its own.",
};

const HIDDEN_OPERATOR: Reason = {
    id: "operator-not-found",
    message: "Cpp2's `<` may not find an operator that is outside its operands' namespace.",
    next: "Move the operator into the namespace of its operands.",
};

const ORDERINGS: Record<string, { unchecked: string; test: string }> = {
    "<": { unchecked: "unchecked_cmp_less", test: "std::is_lt" },
    "<=": { unchecked: "unchecked_cmp_less_eq", test: "std::is_lteq" },
    ">": { unchecked: "unchecked_cmp_greater", test: "std::is_gt" },
    ">=": { unchecked: "unchecked_cmp_greater_eq", test: "std::is_gteq" },
};

/** An operand that cannot be bound to a reference gets a `+`, which also promotes it. */
export function cannotBindReference(operand: cpp.Expression, program: Program): boolean {
    const object = objectNamed(operand, program);
    if (object?.kind !== "Variable") return false;
    if (object.bitWidth) return true;
    const specifiers = specifiersOf(object);
    return (
        enclosing(object, "ClassDeclaration", "Block")?.kind === "ClassDeclaration" &&
        specifiers.includes("static") &&
        !specifiers.includes("constexpr") &&
        !specifiers.includes("inline") &&
        object.initializer !== undefined &&
        program.redeclarations(object).length < 2
    );
}

export function byValue(operand: cpp.Expression, cx: Context): cpp2.Expression {
    const converted = cx.expression(operand);
    if (!cannotBindReference(operand, cx.program)) return converted;
    cx.guard(operand, READ_AS_VALUE);
    return build.prefix("+", converted);
}

/** The index leaves `v[i]` open for a `vector<T>`, since `vector<bool>` gives a proxy. */
function comparedType(operand: cpp.Expression, program: Program): cpp.Type | undefined {
    const bare = unparenthesized(operand);
    const owner = bare.kind === "Subscript" ? program.typeOf(bare.object) : undefined;
    const library = program.libraryClass(owner);
    const element = library?.name === "vector" ? library.arguments[0] : undefined;
    const isOpen = element && isType(element) && program.category(element) === "dependent";
    return isOpen ? element : program.typeOf(operand);
}

function passesCheck(left: cpp.Expression, right: cpp.Expression, program: Program): boolean {
    const types = [comparedType(left, program), comparedType(right, program)] as const;
    const categories = types.map((type) => program.category(type));
    if (categories.includes("bool")) return false;
    if ([left, right].some((operand) => cannotBindReference(operand, program))) return false;
    if (program.isSameType(...types)) return true;
    if (categories.some((kind) => !["integer", "dependent", "unknown"].includes(kind))) return true;
    const [a, b] = types.map((type) => program.arithmetic(type)?.isSigned);
    return a !== undefined && a === b;
}

/** The operand as the same number with the other one's signedness, where that can be said plainly. */
function matchingSign(
    operand: cpp.Expression,
    other: cpp.Expression,
    cx: Context,
): cpp2.Expression | undefined {
    const { program } = cx;
    const bare = unparenthesized(operand);
    const otherType = program.typeOf(other);
    if (program.category(otherType) !== "integer" || cannotBindReference(other, program))
        return undefined;
    if (program.arithmetic(otherType)?.isSigned === false) {
        const isPlain = bare.kind === "Literal" && /^(?:0x[\da-f']+|[\d']+)l*$/i.test(bare.text);
        return isPlain
            ? cx.from(bare, build.literal("integer", bare.text.replace(/l*$/i, "u$&")))
            : undefined;
    }
    if (
        program.arithmetic(otherType)?.isSigned &&
        isLibrarySize(bare, program) &&
        isNonNegative(other, program)
    ) {
        return cx.from(bare, build.call("std::ssize", [cx.expression(measured(bare, program)!)]));
    }
    return undefined;
}

/** The project's free operator that only ordinary lookup finds, if the comparison may use one. */
function needsOrdinaryLookup(node: cpp.Binary, cx: Context): boolean {
    const { program } = cx;
    const types = [program.typeOf(node.left), program.typeOf(node.right)];
    if (types.every((type) => isNumber(type, program) || program.category(type) === "pointer"))
        return false;
    const homes = types.flatMap((type) => {
        const definition = type && program.definitionOf(type);
        return definition ? [namespacePath(definition)] : [];
    });
    const hidden = program
        .lookup(`operator${node.operator}`, node)
        .filter((entity) => entity.kind === "FunctionDeclaration")
        .filter((operator) => !program.ownerOf(operator) && operator.parent?.kind !== "Friend")
        .filter((operator) => !homes.includes(namespacePath(operator)));
    const takes = ({ parameters }: cpp.FunctionDeclaration): boolean =>
        parameters.every(({ type }, index) => program.isSameType(type, types[index]));
    if (hidden.some(takes)) return true;
    const mayTake = ({ parameters: [first] }: cpp.FunctionDeclaration): boolean => {
        const library = libraryClassName(first?.type, program);
        if (library !== "") return library === libraryClassName(types[0], program) || !types[0];
        return !classOf(first?.type, program) && program.category(first?.type) !== "enum";
    };
    if (hidden.some(mayTake)) cx.decline(node, HIDDEN_OPERATOR);
    return false;
}

function namespacePath(node: cpp.Node): string {
    const scope = enclosing(node, "Namespace");
    return scope ? `${namespacePath(scope)}::${scope.names.join("::")}` : "";
}

/** The result of `<=>`, which compares only with a literal zero. */
function isOrder(value: cpp.Expression, program: Program): boolean {
    const object = objectNamed(value, program);
    const isDeduced = object?.kind === "Variable" && object.type.kind === "AutoType";
    const source = unparenthesized((isDeduced && initialExpression(object)) || value);
    return (
        (source.kind === "Binary" && source.operator === "<=>") ||
        libraryClassName(program.typeOf(value), program).endsWith("_ordering")
    );
}

function ordering(node: cpp.Binary, cx: Context): cpp2.Expression | undefined {
    const names = ORDERINGS[node.operator];
    if (!names) return undefined;
    const { program } = cx;
    const { left, right } = node;
    const operator = node.operator as cpp2.BinaryOperator;
    const threeWay = unparenthesized(left);
    if (isOrder(threeWay, program) && program.constantValue(right) === 0n) {
        return build.call(names.test, [cx.expression(threeWay)]);
    }

    const isPlain = !cx.guarded && passesCheck(left, right, program);
    const areBuiltIn = [left, right].every(
        (operand) => program.category(program.typeOf(operand)) !== "class",
    );
    if (areBuiltIn && interfere(left, right, program)) {
        if (!passesCheck(left, right, program) || !isNumber(program.typeOf(left), program))
            cx.decline(node, OPERAND_ORDER);
        cx.guard(node, ORDERED_COMPARISON);
        return build.call(names.test, [
            build.binary(cx.expression(left), "<=>", cx.expression(right)),
        ]);
    }
    if (needsOrdinaryLookup(node, cx)) {
        cx.guard(node, NAMED_OPERATOR);
        return build.call(`operator${operator}`, [cx.expression(left), cx.expression(right)]);
    }
    if (isPlain || (passesCheck(left, right, program) && isNumber(program.typeOf(left), program))) {
        return build.binary(cx.expression(left), operator, cx.expression(right));
    }
    const newRight = matchingSign(right, left, cx);
    if (newRight) return build.binary(cx.expression(left), operator, newRight);
    const newLeft = matchingSign(left, right, cx);
    if (newLeft) return build.binary(newLeft, operator, cx.expression(right));

    cx.guard(node, UNCHECKED_COMPARISON);
    return build.call(
        names.unchecked,
        [left, right].map((operand) => byValue(unparenthesized(operand), cx)),
    );
}

export default defineRule({
    id: "comparisons",
    group: "expressions",
    summary: "Keep `<` where Cpp2's signedness check passes, and C++'s result where it would not",
    example: {
        cpp: "#include <vector>\n\nbool in_range(const std::vector<int>& v, int i) { return v.size() > 0 && i < v.size(); }\n",
        cpp2: "#include <vector>\n\nin_range: (v: std::vector<int>, i: int) -> bool = {\n    return v..size() > 0u && unchecked_cmp_less(i, v..size());\n}\n",
    },
    reasons: [OPERAND_ORDER, HIDDEN_OPERATOR],
    guards: [UNCHECKED_COMPARISON, READ_AS_VALUE, ORDERED_COMPARISON, NAMED_OPERATOR],
    expression: { Binary: ordering },
});
