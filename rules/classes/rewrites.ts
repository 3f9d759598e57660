/** Lets a member's rule leave out or respell parts of a body that other rules convert. */
import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import type { Context, Rule } from "../api.js";
import { perUnit } from "../unit-state.js";

const rewritesOf = perUnit(() => ({
    names: new Map<cpp.Node, () => cpp2.Expression>(),
    typeNames: new Map<cpp.Name, cpp.NamedType>(),
    statements: new Map<cpp.Node, () => cpp2.Statement[]>(),
}));

/** Writes one named type as another spelling of the same type. */
export function respellType(type: cpp.NamedType, spelling: cpp.NamedType, cx: Context): void {
    rewritesOf(cx).typeNames.set(type.name, spelling);
}

export function respellName(name: cpp.Name, cx: Context, spell: () => cpp2.Expression): void {
    rewritesOf(cx).names.set(name, spell);
}

export function replaceStatement(
    statement: cpp.ExpressionStatement | cpp.Return,
    cx: Context,
    replace: () => cpp2.Statement[],
): void {
    rewritesOf(cx).statements.set(statement, replace);
}

const replaced = (node: cpp.Node, cx: Context): cpp2.Statement[] | undefined =>
    rewritesOf(cx).statements.get(node)?.();

export const REWRITE_VISITORS: Pick<Rule, "expression" | "statement" | "type"> = {
    expression: { Name: (node, cx) => rewritesOf(cx).names.get(node)?.() },
    statement: { ExpressionStatement: replaced, Return: replaced },
    type: {
        NamedType(node, cx) {
            const spelling = rewritesOf(cx).typeNames.get(node.name);
            return spelling && cx.type({ ...spelling, isConst: node.isConst });
        },
    },
};
