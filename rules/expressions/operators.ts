import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { PRECEDENCE } from "../../src/syntax/precedence.js";
import { defineRule, type Context } from "../api.js";
import { capturedThis } from "../lambdas/captures.js";
import { asMacroArgument } from "../names/macros.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { withDecay } from "../variables/arrays.js";
import { hasSideEffects } from "../analysis/effects.js";
import { isNullConstant, isScalar } from "../analysis/value-types.js";
import { byValue } from "./comparisons.js";

/** The object that a pointer points to. */
export function dereference(pointer: cpp.Expression, cx: Context): cpp2.Expression {
    const bare = unparenthesized(pointer);
    if (bare.kind === "This") return cx.from(bare, capturedThis(bare, cx));
    return build.postfix(cx.expression(bare), "*");
}

function unary(node: cpp.Unary, cx: Context): cpp2.Expression {
    const { operator, operand } = node;
    if (operator === "*") return withDecay(node, dereference(operand, cx), cx);
    if (operator === "&" || operator === "~")
        return build.postfix(cx.expression(operand), operator);
    return build.prefix(operator, cx.expression(operand));
}

/** `std::invoke` forwards its arguments, and evaluates them in any order. */
function throughMemberPointer(
    access: cpp.Binary,
    values: cpp.Expression[],
    cx: Context,
): cpp2.Expression {
    const { program } = cx;
    const operands = [access.right, access.left, ...values];
    const isSimple = (operand: cpp.Expression): boolean =>
        !hasSideEffects(operand, program) &&
        !isNullConstant(operand) &&
        (program.valueCategory(operand) === "lvalue" || isScalar(program.typeOf(operand), program));
    if (!operands.every(isSimple)) cx.decline(access, NO_CPP2_SYNTAX, access.operator);
    return build.call(
        "std::invoke",
        operands.map((operand) => cx.expression(unparenthesized(operand))),
    );
}

function memberPointerCall(call: cpp.Call, cx: Context): cpp2.Expression | undefined {
    const callee = unparenthesized(call.callee);
    if (callee.kind !== "Binary" || (callee.operator !== ".*" && callee.operator !== "->*"))
        return undefined;
    const pointer = cx.program.typeOf(callee.right);
    const [alias] = pointer?.kind === "NamedType" ? cx.program.resolve(pointer.name) : [];
    const member = alias?.kind === "Alias" ? alias.type : pointer;
    if (member?.kind !== "MemberPointerType") cx.decline(callee, NO_CPP2_SYNTAX, callee.operator);
    return member.member.kind === "FunctionType"
        ? throughMemberPointer(callee, call.arguments, cx)
        : undefined;
}

/** Walks down the left side, so that a chain of any length costs no stack. */
function chain(node: cpp.Binary, cx: Context): cpp2.Expression {
    const { operator } = node;
    if (operator === ".*" || operator === "->*") return throughMemberPointer(node, [], cx);
    const links: cpp.Binary[] = [];
    let first: cpp.Expression = node;
    do {
        links.push(first);
        first = first.left;
    } while (
        first.kind === "Binary" &&
        PRECEDENCE.get(first.operator) === PRECEDENCE.get(operator) &&
        !["==", "!=", "<=>"].includes(operator)
    );
    links.reverse();

    const operators = links.map((link) => link.operator as cpp2.BinaryOperator);
    const operands = [first, ...links.map(({ right }) => right)].map((operand, index) => {
        // Cpp2 passes a divisor to a macro that checks it.
        const isDivisor = ["/", "%"].includes(operators[index - 1] ?? "");
        return isDivisor ? asMacroArgument(byValue(operand, cx)) : cx.expression(operand);
    });
    return build.node("Binary", { operands, operators });
}

export default defineRule({
    id: "operators",
    group: "expressions",
    summary: "Write `*`, `&` and `~` after their operand",
    example: {
        cpp: "int low_bit(const int* p) { return *p & -*p; }\n",
        cpp2: "low_bit: (p: *const int) -> int = { return p* & (-p*); }\n",
    },
    expression: { Unary: unary, Binary: chain, Call: memberPointerCall },
});
