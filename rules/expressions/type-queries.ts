import type * as cpp from "../../src/cpp/ast.js";
import { isType, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { contains } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertName } from "../names/names.js";
import { typeAsExpression } from "../types/types.js";

const QUERY_SEES_CHECKS: Reason = {
    id: "query-sees-checks",
    message: "The answer would change, because Cpp2 adds checks to the operand.",
    next: "Ask about a named reference or a type instead.",
};

function query(node: cpp.TypeQuery, cx: Context): cpp2.Expression {
    const { keyword, operand } = node;
    if (keyword === "sizeof...") {
        const pack = operand.kind === "NamedType" ? operand.name : operand;
        if (pack.kind === "Name") return build.node("SizeofPack", { pack: convertName(pack, cx) });
    }
    if (isType(operand)) return build.call(keyword, [typeAsExpression(cx.type(operand))]);
    const bare = unparenthesized(operand);
    // `typeid(*p)` throws for a null pointer, where Cpp2's check would end the program.
    const mayThrow =
        keyword === "typeid" &&
        bare.kind === "Unary" &&
        bare.operator === "*" &&
        bare.operand.kind !== "This" &&
        cx.program.category(cx.program.typeOf(bare.operand)) !== "class";
    const isChecked = (part: cpp.Node): boolean =>
        ["Subscript", "Binary", "Unary"].includes(part.kind) ||
        (part.kind === "Member" && part.isArrow);
    if (mayThrow || (keyword === "noexcept" && contains(bare, isChecked)))
        cx.decline(node, QUERY_SEES_CHECKS);
    return build.call(keyword, [cx.expression(bare)]);
}

export default defineRule({
    id: "type-queries",
    group: "expressions",
    summary: "Keep `sizeof`, `alignof`, `typeid` and `noexcept`",
    example: {
        cpp: "bool is_wide() { return sizeof(void*) == sizeof(long long); }\n",
        cpp2: "is_wide: () -> bool = { return sizeof(std::add_pointer_t<void>) == sizeof(longlong); }\n",
    },
    reasons: [QUERY_SEES_CHECKS],
    expression: { TypeQuery: query },
});
