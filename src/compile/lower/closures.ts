import type * as ast from "../../syntax/ast.js";
import { loweredFirst } from "../analysis/positions.js";
import { checkParameterNames } from "../checks/functions.js";
import { withoutMarks } from "../emit/marks.js";
import { returnsOf, thisOf } from "../tree/declarations.js";
import { functionBody } from "./bodies.js";
import type { Captures, Context, Frame } from "./context.js";
import { parameterList, requiresClause, templateParameterList } from "./parameters.js";
import { base } from "./suffixes.js";
import { returnType } from "./types.js";

export function closure(fn: ast.FunctionExpression, cx: Context): string {
    checkParameterNames(fn, false, cx.report);
    const seesThis = cx.frame !== undefined && thisOf(cx.frame.fn) !== undefined;
    const captures: Captures = new Map();
    const returns = returnsOf(fn, false);
    const frame: Frame = { fn, returns, loops: [] };
    const { templateParameters = [] } = fn;

    const inside = { captures, frame, templateParameters };
    return cx.with({ ...inside, isNonLocal: false, isInObjectExpression: false }, () =>
        cx.scoped(() => {
            const head = templateParameterList(fn.templateParameters, true, cx);
            const parameters = parameterList(fn.signature.parameters, cx);
            const result = returns?.kind === "ReturnType" ? returnType(returns, false, cx) : "void";
            const requires = requiresClause(fn.requires, parameters.conditions, cx);
            const body = functionBody(frame, fn.body, cx, { prologue: parameters.prologue });
            const mutable = captures.size > 0 && !fn.isConstexpr ? " mutable" : "";
            const signature = `${head}${parameters.withDefaults}${mutable} -> ${result}${requires}`;
            return `${introducer(captures, seesThis)}${signature} ${body}`;
        }),
    );
}

export function introducer(captures: Captures, byReference: boolean): string {
    const entries = [...captures.values()].map(({ name, value }) => `${name} = ${value}`);
    return `[${(byReference ? ["&", ...entries] : entries).join(", ")}]`;
}

/** Captures with the same text share one copy, made from the last of them, which may be a move. */
export function capture({ operand }: ast.Postfix, cx: Context): string {
    const value = base(operand, cx);
    const { captures } = cx;
    if (cx.isInObjectExpression) {
        cx.report.portability(
            operand,
            "capture-in-unnamed-object",
            "cppfront crashes on a capture inside ':T = ...'",
            "Write 'T(...)', or first copy the capture into a local variable.",
        );
    }
    if (!captures) return value;
    const key = withoutMarks(cx.with({ spared: loweredFirst(operand) }, () => base(operand, cx)));
    const name = captures.get(key)?.name ?? `_${captures.size}`;
    captures.set(key, { name, value });
    return name;
}
