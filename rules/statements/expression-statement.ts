import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { makesNoticeableTemporary } from "../analysis/effects.js";
import { defineRule, type Context } from "../api.js";
import { returnsNothing } from "../functions/return-type.js";

/** The result of a Cpp2 function is `[[nodiscard]]`, and a lone value is no statement. */
function needsDiscard(expression: cpp.Expression, cx: Context): boolean {
    if (["Assignment", "Update", "Binary", "Throw", "Delete"].includes(expression.kind))
        return false;
    if (expression.kind !== "Call") return true;
    const callee = cx.program.calleeOf(expression);
    if (callee.kind !== "declared") return callee.kind === "type";
    return (callee.chosen ? [callee.chosen] : callee.candidates).some((candidate) => {
        const definition =
            cx.program.redeclarations(candidate).find(({ body }) => body) ?? candidate;
        return !returnsNothing(definition, cx.program) && cx.converts(definition);
    });
}

export function discarded(value: cpp.Expression, cx: Context): cpp2.Statement[] {
    const expression = unparenthesized(value);
    if (expression.kind === "Cast" && cx.program.category(expression.type) === "void") {
        const operand = unparenthesized(expression.operand);
        return operand.kind === "Comma"
            ? discarded(operand, cx)
            : [build.discard(cx.expression(operand))];
    }
    if (expression.kind === "Comma" && !makesNoticeableTemporary(expression, cx.program)) {
        return expression.operands.flatMap((operand) =>
            cx.statement({
                kind: "ExpressionStatement",
                start: operand.start,
                end: operand.end,
                parent: expression,
                expression: operand,
            }),
        );
    }
    const converted = cx.expression(expression);
    return [
        needsDiscard(expression, cx) && converted.kind !== "List"
            ? build.discard(converted)
            : build.statement(converted),
    ];
}

export default defineRule({
    id: "expression-statement",
    group: "statements",
    summary: "Discard an unused result with `_ =`, and split a comma expression into statements",
    example: {
        cpp: "int bump(int& n) { return ++n; }\n\nvoid twice(int& n) { bump(n), bump(n); }\n",
        cpp2: "bump: (inout n: int) -> int = { return n++; }\n\ntwice: (inout n: int) = {\n    _ = bump(n);\n    _ = bump(n);\n}\n",
    },
    statement: { ExpressionStatement: ({ expression }, cx) => discarded(expression, cx) },
});
