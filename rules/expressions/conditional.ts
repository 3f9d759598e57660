// Cpp2 has no `?:`. Where one is a whole statement's value, it becomes `if`/`else`.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { affects, hasSideEffects, makesNoticeableTemporary } from "../analysis/effects.js";
import { callableOf, contains, contextOf } from "../analysis/entities.js";
import { fits } from "../analysis/numbers.js";
import { isPlainAt } from "../analysis/template-arguments.js";
import { decayed, isNumber } from "../analysis/value-types.js";
import { defineRule, type Context } from "../api.js";
import { condition } from "../statements/if.js";

function asConditional(expression: cpp.Expression | undefined): cpp.Conditional | undefined {
    const bare = expression && unparenthesized(expression);
    return bare?.kind === "Conditional" ? bare : undefined;
}

/** `c1 ? a : c2 ? b : z` as its tests and its results, the last of which has no test. */
export function armsOf(node: cpp.Conditional): {
    tests: cpp.Expression[];
    results: cpp.Expression[];
} {
    const arms = { tests: [] as cpp.Expression[], results: [] as cpp.Expression[] };
    let last: cpp.Expression = node;
    for (let at: cpp.Conditional | undefined = node; at; at = asConditional(last)) {
        arms.tests.push(at.condition);
        arms.results.push(unparenthesized(at.consequence));
        last = unparenthesized(at.alternative);
    }
    arms.results.push(last);
    return arms;
}

/** Using each result directly is the same as going through the type that `?:` gives them. */
function canSplit(node: cpp.Conditional, target: cpp.Type | undefined, program: Program): boolean {
    const { tests, results } = armsOf(node);
    if (tests.some((test) => makesNoticeableTemporary(test, program))) return false;
    const values = results.filter(({ kind }) => kind !== "Throw");
    const types = values.map((value) => {
        const type = program.typeOf(value);
        return type && decayed(type, program);
    });
    const common =
        program.typeOf(node) ??
        (types.every((type) => program.isSameType(type, types[0])) ? types[0] : undefined);
    if (!common) return false;
    const isDeduced = !target || program.expand(target).kind === "AutoType";
    const staysExact = (value: cpp.Expression, index: number): boolean => {
        if (program.isSameType(types[index], decayed(common, program))) return true;
        if (isDeduced || nestedResultsDiffer(node, value, program)) return false;
        if (program.isSameType(target, common) || program.category(common) === "pointer")
            return true;
        const [constant, range] = [program.constantValue(value), program.arithmetic(common)];
        return (
            constant !== undefined &&
            range !== undefined &&
            fits(constant, range) &&
            isNumber(target, program)
        );
    };
    const categories = new Set(values.map((value) => program.valueCategory(value)));
    const isQuiet = isPlainAt(common, node, program);
    return (
        values.every(staysExact) &&
        (isQuiet || (categories.size === 1 && categories.has("prvalue")))
    );
}

/** In `a ? x : b ? y : z` the inner `?:` has a type of its own, which may convert `y` first. */
function nestedResultsDiffer(
    outer: cpp.Conditional,
    value: cpp.Expression,
    program: Program,
): boolean {
    const inner = contextOf(value) as cpp.Conditional;
    return inner !== outer && !program.isSameType(program.typeOf(inner), program.typeOf(outer));
}

function ifElse(
    node: cpp.Conditional,
    use: (result: cpp.Expression) => cpp.Statement,
    cx: Context,
): cpp2.Statement[] {
    const { tests, results } = armsOf(node);
    const blocks = results.map((result) =>
        build.block(cx.statement(result.kind === "Throw" ? statementOf(result) : use(result))),
    );
    const branches = tests.map((test, index) =>
        build.node("Branch", {
            isConstexpr: false,
            condition: condition(test, cx),
            body: blocks[index]!,
        }),
    );
    return [build.node("If", { branches, otherwise: blocks.at(-1) })];
}

function statementOf(expression: cpp.Expression): cpp.ExpressionStatement {
    const { start, end, parent } = expression;
    return { kind: "ExpressionStatement", start, end, parent, expression };
}

function returnStatement(node: cpp.Return, cx: Context): cpp2.Statement[] | undefined {
    const choice = asConditional(node.value);
    const returns = callableOf(node)?.returns;
    if (!choice || (returns?.kind === "AutoType" && returns.isDecltype)) return undefined;
    const isReference =
        returns !== undefined && cx.program.expand(returns).kind === "ReferenceType";
    if (!isReference && !canSplit(choice, returns, cx.program)) return undefined;
    return ifElse(choice, (value) => ({ ...node, start: value.start, end: value.end, value }), cx);
}

function expressionStatement(
    node: cpp.ExpressionStatement,
    cx: Context,
): cpp2.Statement[] | undefined {
    const { program } = cx;
    const whole = unparenthesized(node.expression);
    if (whole.kind === "Conditional") {
        const isQuiet = armsOf(whole).tests.every(
            (test) => !makesNoticeableTemporary(test, program),
        );
        return isQuiet ? ifElse(whole, statementOf, cx) : undefined;
    }
    if (whole.kind !== "Assignment") return undefined;
    const [target, value] = [asConditional(whole.left), asConditional(whole.right)];
    if (
        value &&
        !hasSideEffects(whole.left, program) &&
        !contains(whole.left, ({ kind }) => kind === "Conditional")
    ) {
        const type = whole.operator === "=" ? program.typeOf(whole.left) : undefined;
        if (!canSplit(value, type, program)) return undefined;
        return ifElse(
            value,
            (right) => statementOf({ ...whole, start: right.start, end: right.end, right }),
            cx,
        );
    }
    // The value comes first in C++, and after the test here.
    if (!target || hasSideEffects(whole.right, program) || affects(target, whole.right, program))
        return undefined;
    return ifElse(
        target,
        (left) => statementOf({ ...whole, start: left.start, end: left.end, left }),
        cx,
    );
}

export default defineRule({
    id: "conditional-statement",
    group: "expressions",
    summary: "Write `?:` as `if`/`else` where it is the whole value of a statement",
    example: {
        cpp: "int sign(int n) { return n > 0 ? 1 : n < 0 ? -1 : 0; }\n",
        cpp2: "sign: (n: int) -> int = {\n    if n > 0 {\n        return 1;\n    } else if n < 0 {\n        return -1;\n    } else {\n        return 0;\n    }\n}\n",
    },
    statement: { Return: returnStatement, ExpressionStatement: expressionStatement },
});
