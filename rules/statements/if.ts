import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context } from "../api.js";
import { declaredName } from "../names/identifiers.js";
import { statementParameters } from "../variables/statement-parameters.js";
import { convertBlock, nestScopes } from "./blocks.js";

export function condition(test: cpp.Condition, cx: Context): cpp2.Expression {
    if (test.kind === "Variable") return build.name(declaredName(test, cx));
    return cx.expression(unparenthesized(test));
}

/** Gives a statement what C++ declares or runs in its head: `(copy x := e) if x { }`. */
export function withHead(
    init: cpp.Statement | undefined,
    test: cpp.Condition | undefined,
    makeStatement: () => cpp2.Statement[],
    cx: Context,
): cpp2.Statement[] {
    const declared = [
        ...(init?.kind === "Variables" ? init.variables : []),
        ...(test?.kind === "Variable" ? [test] : []),
    ];
    const isOrdinary = init?.kind !== "Variables" || init.specifiers.length === 0;
    const before = init && (init.kind !== "Variables" || !isOrdinary) ? cx.statement(init) : [];
    const parameters = (isOrdinary ? declared : declared.filter((each) => each === test)).flatMap(
        (variable) => statementParameters(variable, cx),
    );
    const statements = makeStatement();
    const [only] = statements;
    const body =
        statements.length === 1 && only?.kind !== "ParameterizedStatement"
            ? only!
            : build.block(statements);
    const all = [
        ...before,
        ...(parameters.length > 0
            ? [build.node("ParameterizedStatement", { parameters, body })]
            : statements),
    ];
    const declares = init !== undefined && init.kind !== "ExpressionStatement" && before.length > 0;
    return declares ? [build.block(nestScopes(all, cx))] : all;
}

function chain(first: cpp.If, cx: Context): cpp2.Statement[] {
    const branches: cpp2.Branch[] = [];
    let at: cpp.Statement | undefined = first;
    // Only the first `if` of a chain can have a head, so a later one nests.
    while (at?.kind === "If" && (at === first || (!at.init && at.condition.kind !== "Variable"))) {
        const { isConstexpr } = at;
        const branch = {
            isConstexpr,
            condition: condition(at.condition, cx),
            body: convertBlock(at.consequence, cx),
        };
        branches.push(cx.from(at, build.node("Branch", branch)));
        at = at.alternative;
    }
    return [build.node("If", { branches, otherwise: at && convertBlock(at, cx) })];
}

export default defineRule({
    id: "if",
    group: "statements",
    summary: "Drop the parentheses of an `if`, and move what it declares in front of it",
    example: {
        cpp: "int half(int n) {\n    if (int rest = n % 2; rest != 0) return -1;\n    return n / 2;\n}\n",
        cpp2: "half: (n: int) -> int = {\n    (copy rest: int = n % 2) if rest != 0 {\n        return -1;\n    }\n    return n / 2;\n}\n",
    },
    statement: { If: (node, cx) => withHead(node.init, node.condition, () => chain(node, cx), cx) },
});
