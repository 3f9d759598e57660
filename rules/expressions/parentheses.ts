import type * as cpp from "../../src/cpp/ast.js";
import { lastPart, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { contextOf, isCallee } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { isNumber, isScalar } from "../analysis/value-types.js";
import { makesNoticeableTemporary } from "../analysis/effects.js";
import { discarded } from "../statements/expression-statement.js";
import { currentStatement, hoist } from "../statements/hoisting.js";

const MEANINGFUL_PARENTHESES: Reason = {
    id: "meaningful-parentheses",
    message: "These parentheses change what the name means, and Cpp2 would read them otherwise.",
    next: "Call through a function pointer, or a differently named wrapper.",
};

const COMMA_VALUE: Reason = {
    id: "comma-as-value",
    message: "Cpp2 would read this comma expression as a list.",
    next: "Split it into statements.",
};

/** Where Cpp2 turns outer parentheses into braces: after `=` and `return`. */
export function wholeValue(value: cpp.Expression, cx: Context): cpp2.Expression {
    const bare = unparenthesized(value);
    if (bare.kind !== "Comma") return cx.expression(bare);
    const last = bare.operands.at(-1)!;
    // A returned name would start to be moved.
    const movesLast =
        contextOf(bare)?.kind === "Return" && !isScalar(cx.program.typeOf(last), cx.program);
    if (!runsFirst(bare, cx) || movesLast || makesNoticeableTemporary(bare, cx.program))
        cx.decline(value, COMMA_VALUE);
    for (const operand of bare.operands.slice(0, -1)) {
        for (const statement of discarded(operand, cx)) hoist(statement, cx);
    }
    return wholeValue(last, cx);
}

/** Nothing in the current statement comes before this value. */
function runsFirst(value: cpp.Expression, cx: Context): boolean {
    const statement = currentStatement(cx);
    const context = contextOf(value);
    if (context?.kind === "Assignment")
        return context.parent === statement && statement?.kind === "ExpressionStatement";
    if (statement?.kind !== "Variables")
        return context === statement && statement?.kind === "Return";
    return statement.specifiers.length === 0 && statement.variables[0]?.initializer === context;
}

/** The author's parentheses stay where they group an operand; the printer adds any that are needed. */
function parenthesized(node: cpp.Parenthesized, cx: Context): cpp2.Expression {
    const bare = unparenthesized(node);
    const inner = cx.expression(bare);
    if (
        bare.kind === "Name" &&
        isCallee(node) &&
        cx.program.calleeOf(node.parent as cpp.Call).kind !== "object"
    ) {
        // `(f)(x)` switches off macros and argument-dependent lookup.
        const call = node.parent as cpp.Call;
        const isMacro = cx.program.macroAt(lastPart(bare).text, bare) !== undefined;
        if (
            !isMacro &&
            call.arguments.every((value) => isNumber(cx.program.typeOf(value), cx.program))
        )
            return inner;
        if (call.parent?.kind === "ExpressionStatement") cx.decline(node, MEANINGFUL_PARENTHESES);
        return build.list([inner]);
    }
    const parent = node.parent?.kind;
    const isOperand = parent === "Binary" || parent === "Unary" || parent === "Fold";
    return isOperand && inner.kind === "Binary" ? build.list([inner]) : inner;
}

export default defineRule({
    id: "parentheses",
    group: "expressions",
    summary: "Keep parentheses that group, and drop those that Cpp2 would turn into braces",
    example: {
        cpp: "int area(int w, int h) { return ((w + 1) * h); }\n",
        cpp2: "area: (w: int, h: int) -> int = { return (w + 1) * h; }\n",
    },
    reasons: [MEANINGFUL_PARENTHESES, COMMA_VALUE],
    expression: {
        Parenthesized: parenthesized,
        Comma: (node, cx) => build.list(node.operands.map((operand) => cx.expression(operand))),
    },
});
