// `as` allows only lossless conversions and checks signs, so a cast is spelled `T(x)` instead.
import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { simpleText } from "../analysis/entities.js";
import { isScalar } from "../analysis/value-types.js";
import { defineRule, type Context } from "../api.js";
import { asArgument } from "../expressions/move-and-forward.js";
import { typeAsExpression } from "../types/types.js";

/** `T(x)` is a C-style cast in both languages. */
export function explicitConversion(type: cpp2.Type, ...values: cpp2.Expression[]): cpp2.Call {
    return build.call(typeAsExpression(type), values.map(asArgument));
}

/** `T(x)` for a type as the source writes it, which may be a macro for several words. */
export function convertTo(type: cpp.Type, value: cpp.Expression, cx: Context): cpp2.Call {
    const target = cx.type(isScalar(type, cx.program) ? withoutConst(type) : type);
    const operand = cx.expression(unparenthesized(value));
    const text = type.kind === "NamedType" && type.start >= 0 ? simpleText(type.name) : undefined;
    if (text !== undefined && /\s/.test(cx.program.macroAt(text, type)?.body?.trim() ?? "")) {
        return build.call(build.name("unchecked_narrow", [target]), [operand]);
    }
    return explicitConversion(target, operand);
}

export default defineRule({
    id: "value-casts",
    group: "casts",
    summary: "Write `static_cast`, `const_cast` and C-style casts as `T(x)`",
    example: {
        cpp: "double mean(int sum, int count) { return static_cast<double>(sum) / (float)count; }\n",
        cpp2: "mean: (sum: int, count: int) -> double = { return double(sum) / float(count); }\n",
    },
    expression: { Cast: ({ type, operand }, cx) => convertTo(type, operand, cx) },
});
