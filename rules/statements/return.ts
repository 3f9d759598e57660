import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { callableOf } from "../analysis/entities.js";
import { defineRule, type Context } from "../api.js";
import { listElements } from "../expressions/lists.js";
import { movedValue } from "../expressions/move-and-forward.js";
import { wholeValue } from "../expressions/parentheses.js";
import { returnsNothing } from "../functions/return-type.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { discarded } from "./expression-statement.js";

function convertReturn(node: cpp.Return, cx: Context): cpp2.Statement[] {
    const callable = callableOf(node)!;
    const { returns } = callable;
    if (!node.value) return [build.node("Return", {})];
    // `return f();` in a `void` function would need `-> void`, under which `return;` is rejected.
    if (returnsNothing(callable, cx.program))
        return [...discarded(node.value, cx), build.node("Return", {})];
    if (returns?.kind === "AutoType" && returns.isDecltype && node.value.kind === "Parenthesized") {
        cx.decline(node, NO_CPP2_SYNTAX, "parentheses that make a reference");
    }
    const given = unparenthesized(node.value);
    const value =
        given.kind === "InitList"
            ? build.list(listElements(given, returns, cx))
            : (movedValue(given, returns, cx) ?? wholeValue(given, cx));
    return [build.node("Return", { value })];
}

export default defineRule({
    id: "return",
    group: "statements",
    summary: "Keep `return`, with a braced list in parentheses",
    example: {
        cpp: "#include <utility>\n\nstd::pair<int, int> split(int n) { return {n / 10, n % 10}; }\n",
        cpp2: "#include <utility>\n\nsplit: (n: int) -> std::pair<int, int> = { return (n / 10, n % 10); }\n",
    },
    statement: { Return: convertReturn },
});
