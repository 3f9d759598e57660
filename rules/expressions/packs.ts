import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isAssignmentOperator } from "../../src/syntax/precedence.js";
import { defineRule, type Context, type Reason } from "../api.js";

const FOLD_OPERATOR: Reason = {
    id: "fold-operator",
    message: "Cpp2 cannot fold over this operator.",
    next: "Fold over a lambda call with the comma operator.",
};

function fold(node: cpp.Fold, cx: Context): cpp2.Expression {
    const { operator, left, right } = node;
    // Checked operators become calls, and `a * ...` reads as a dereference.
    const isChecked = ["/", "%", "<", ">", "<=", ">=", "==", "!=", ".*", "->*"].includes(operator);
    if (
        isChecked ||
        isAssignmentOperator(operator) ||
        (left && (operator === "*" || operator === "&"))
    ) {
        cx.decline(node, FOLD_OPERATOR, operator);
    }
    const operand = (side: cpp.Expression | undefined): cpp2.Expression[] => {
        const converted = side && cx.expression(side);
        if (!converted) return [];
        return [converted.kind === "Binary" ? build.list([converted]) : converted];
    };
    const operands = [...operand(left), build.node("Ellipsis", {}), ...operand(right)];
    if (operator === ",") return build.list(operands);
    const operators = operands.slice(1).map(() => operator as cpp2.BinaryOperator);
    return build.list([build.node("Binary", { operands, operators })]);
}

export default defineRule({
    id: "packs",
    group: "expressions",
    summary: "Keep pack expansions and folds",
    example: {
        cpp: "template <typename... Ts>\nint sum(const Ts&... values) { return (0 + ... + values); }\n",
        cpp2: "sum: <Ts...> (values...: Ts) -> int = { return (0 + ... + values); }\n",
    },
    reasons: [FOLD_OPERATOR],
    expression: {
        Fold: fold,
        PackExpansion: ({ pattern }, cx) => build.postfix(cx.expression(pattern), "..."),
    },
});
