import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context } from "../api.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { statementParameters } from "../variables/statement-parameters.js";
import { convertBlock } from "./blocks.js";
import { condition, withHead } from "./if.js";
import { labelledLoop } from "./jumps.js";

function whileLoop(node: cpp.While | cpp.For, cx: Context): cpp2.While {
    const test = node.condition;
    const step = node.kind === "For" ? node.step : undefined;
    const always = build.literal("boolean", "true");
    if (test?.kind !== "Variable") {
        const head = {
            condition: test ? condition(test, cx) : always,
            next: step && cx.expression(unparenthesized(step)),
        };
        return build.node("While", { ...head, body: convertBlock(node.body, cx) });
    }
    // The variable is new in each round, and the step could not see it.
    if (step) cx.decline(test, NO_CPP2_SYNTAX, "declaration in a `for` condition");
    const parameters = statementParameters(test, cx);
    const branch = build.node("Branch", {
        isConstexpr: false,
        condition: condition(test, cx),
        body: convertBlock(node.body, cx),
    });
    const round = build.node("If", {
        branches: [branch],
        otherwise: build.block([build.node("Jump", { keyword: "break" })]),
    });
    return build.node("While", {
        condition: always,
        body: build.block([build.node("ParameterizedStatement", { parameters, body: round })]),
    });
}

function doWhile(node: cpp.DoWhile, cx: Context): cpp2.DoWhile {
    return build.node("DoWhile", {
        body: convertBlock(node.body, cx),
        condition: condition(node.condition, cx),
    });
}

export default defineRule({
    id: "loops",
    group: "statements",
    summary: "Write `for` as `while` with a `next` clause, its variables declared in front",
    example: {
        cpp: "int bits(unsigned n) {\n    int count = 0;\n    for (unsigned rest = n; rest != 0; rest >>= 1) ++count;\n    return count;\n}\n",
        cpp2: "bits: (n: unsigned) -> int = {\n    count: int = 0;\n    (copy rest: unsigned = n) while rest != 0 next rest >>= 1 {\n        count++;\n    }\n    return count;\n}\n",
    },
    statement: {
        While: (node, cx) => [labelledLoop(node, () => whileLoop(node, cx), cx)],
        DoWhile: (node, cx) => [labelledLoop(node, () => doWhile(node, cx), cx)],
        For: (node, cx) =>
            withHead(
                node.init,
                undefined,
                () => [labelledLoop(node, () => whileLoop(node, cx), cx)],
                cx,
            ),
    },
});
