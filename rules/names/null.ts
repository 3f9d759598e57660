// Cpp2 bans `NULL`. It is an integer, so `nullptr` is the same only where it becomes a pointer.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { contextOf, outermost } from "../analysis/entities.js";
import { isNumber } from "../analysis/value-types.js";
import type { Context, Reason } from "../api.js";

export const NULL_AS_NUMBER: Reason = {
    id: "null-as-number",
    message: "`NULL` is an integer of the compiler's choosing, and its type matters here.",
    next: "Write `nullptr` or `0`, whichever is meant.",
};

/** Whether the overload that is called, or what it deduces, could differ for `nullptr`. */
function affectsCall(call: cpp.Call | cpp.Initializer, use: cpp.Node, program: Program): boolean {
    const callee = program.calleeOf(call);
    if (callee.kind !== "declared") return false;
    const index = call.arguments.indexOf(use as cpp.Expression);
    return callee.candidates.some(({ parameters, template }) => {
        const type = parameters[index]?.type;
        if (!type || parameters.length < call.arguments.length) return false;
        const category = program.category(type);
        const isDeduced = type.kind === "AutoType" || (category === "dependent" && !!template);
        return isDeduced || ["integer", "floating", "nullptr"].includes(category);
    });
}

function isCertainlyNumber(name: cpp.Name, program: Program): boolean {
    const context = contextOf(name);
    if (context?.kind === "Binary" && ["==", "!="].includes(context.operator)) {
        const other = context.left === outermost(name) ? context.right : context.left;
        return isNumber(program.typeOf(other), program);
    }
    if (context?.kind === "Cast") return isNumber(context.type, program);
    if (context?.kind === "Call" || context?.kind === "Initializer") {
        const callee = program.calleeOf(context);
        if (callee.kind === "declared" && callee.candidates.length > 1) return false;
    }
    return isNumber(program.targetType(outermost(name) as cpp.Expression), program);
}

function typeMatters(name: cpp.Name, program: Program): boolean {
    const context = contextOf(name);
    switch (context?.kind) {
        case "DecltypeType":
        case "TypeQuery":
            return true;
        case "Binary":
            return context.operator === "<<";
        case "Initializer":
            if (context.parent?.kind === "Variable" && context.parent.type.kind === "AutoType")
                return true;
            return affectsCall(context, outermost(name), program);
        case "Call":
            return affectsCall(context, outermost(name), program);
        default:
            return false;
    }
}

export function nullMacro(name: cpp.Name, cx: Context): cpp2.Expression {
    if (isCertainlyNumber(name, cx.program)) return build.literal("integer", "0");
    if (typeMatters(name, cx.program)) cx.decline(name, NULL_AS_NUMBER);
    return build.literal("nullptr", "nullptr");
}
