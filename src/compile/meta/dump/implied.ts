import type * as ast from "../../../syntax/ast.js";
import { node } from "../../../syntax/build.js";

/** A function whose body is one expression returns `forward _` unless it says otherwise. */
export function returnsOf(
    fn: ast.FunctionDeclaration | ast.FunctionExpression,
): ast.ReturnType | ast.NamedReturns | undefined {
    const isSpecial = fn.kind === "FunctionDeclaration" && /^(operator=|main)$/.test(fn.name.text);
    if (fn.signature.returns || isSpecial || fn.body?.kind !== "ExpressionStatement") {
        return fn.signature.returns;
    }
    return node("ReturnType", { passing: "forward", type: node("WildcardType", {}) });
}
