// Cpp2's `assert(e);` is a contract, which ignores `NDEBUG`. As an operand it is C's macro again.
import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { simpleText } from "../analysis/entities.js";
import { defineRule, type Context, type Guard, type Relaxation } from "../api.js";
import { asMacroArgument, checkMacroUse } from "../names/macros.js";

const ASSERT_MACRO: Guard = {
    id: "assert-macro",
    message: "`_ = assert(e);` calls C's macro, which obeys `NDEBUG`.",
};

const ASSERT_AS_CONTRACT: Relaxation = {
    id: "assert-as-contract",
    message: "`assert` becomes a Cpp2 contract, which is checked under `NDEBUG` too.",
};

function assertion(node: cpp.ExpressionStatement, cx: Context): cpp2.Statement[] | undefined {
    const call = unparenthesized(node.expression);
    if (call.kind !== "Call" || call.callee.kind !== "Name" || simpleText(call.callee) !== "assert")
        return undefined;
    checkMacroUse(call.callee, "assert", cx);
    const tests = call.arguments.map((test) => cx.expression(unparenthesized(test)));
    if (
        tests.length === 1 &&
        !hasSideEffects(call.arguments[0]!, cx.program) &&
        cx.relax(node, ASSERT_AS_CONTRACT)
    ) {
        return [build.node("Contract", { keyword: "assert", flags: [], condition: tests[0]! })];
    }
    cx.guard(node, ASSERT_MACRO);
    return [build.discard(build.call("assert", tests.map(asMacroArgument)))];
}

export default defineRule({
    id: "assertions",
    group: "statements",
    summary: "Keep C's `assert` and `static_assert`",
    example: {
        cpp: "#include <cassert>\n\nint halve(int n) {\n    assert(n % 2 == 0);\n    return n / 2;\n}\n",
        cpp2: "#include <cassert>\n\nhalve: (n: int) -> int = {\n    _ = assert(n % 2 == 0);\n    return n / 2;\n}\n",
    },
    guards: [ASSERT_MACRO],
    relaxations: [ASSERT_AS_CONTRACT],
    statement: {
        ExpressionStatement: assertion,
        StaticAssert: ({ condition, message }, cx) => [
            build.statement(
                build.call(
                    "static_assert",
                    [condition, ...(message ? [message] : [])].map((value) => cx.expression(value)),
                ),
            ),
        ],
    },
});
