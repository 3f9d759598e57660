import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { callableOf, isLibraryName, objectNamed } from "../analysis/entities.js";
import { isPlainAt } from "../analysis/template-arguments.js";
import { isScalar, libraryClassName, mayHoldItself } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { isForwarding } from "../functions/parameters.js";

const SPELLED_MOVE: Guard = {
    id: "spelled-move",
    message: "The move is spelled as a call, because Cpp2 would put `(move x)` in braces here.",
};

const FORWARD_OTHER: Reason = {
    id: "forward-of-other",
    message: "Cpp2 forwards only a forwarding parameter, as its own type.",
    next: "Forward the parameter itself.",
};

function operandOf(
    expression: cpp.Expression,
    name: string,
    cx: Context,
): cpp.Expression | undefined {
    const call = unparenthesized(expression);
    if (call.kind !== "Call" || call.arguments.length !== 1) return undefined;
    return isLibraryName(call.callee, cx.program, name)
        ? unparenthesized(call.arguments[0]!)
        : undefined;
}

function spelledMove(operand: cpp2.Expression, at: cpp.Node, cx: Context): cpp2.Expression {
    cx.guard(at, SPELLED_MOVE);
    return build.call("::std::move", [operand]);
}

/** `move` and `forward` must be followed by an identifier. */
function startsWithIdentifier(expression: cpp2.Expression): boolean {
    switch (expression.kind) {
        case "Name":
            return !expression.global && expression.parts[0]!.text !== "this";
        case "Member":
        case "Subscript":
            return startsWithIdentifier(expression.object);
        case "Postfix":
            return startsWithIdentifier(expression.operand);
        case "Call":
            return startsWithIdentifier(expression.callee);
        default:
            return false;
    }
}

function transfer(call: cpp.Expression, cx: Context): cpp2.Expression | undefined {
    const moved = operandOf(call, "move", cx);
    if (moved) {
        const operand = cx.expression(moved);
        if (!startsWithIdentifier(operand)) return spelledMove(operand, call, cx);
        return build.list([build.argument(operand, "move")]);
    }
    const forwarded = operandOf(call, "forward", cx);
    if (!forwarded) return undefined;
    const parameter = forwarded.kind === "Name" ? objectNamed(forwarded, cx.program) : undefined;
    if (
        parameter?.kind !== "Parameter" ||
        parameter.parent !== callableOf(call) ||
        !isForwarding(parameter, cx.program) ||
        !forwardsAsItself(call, parameter, cx)
    ) {
        cx.decline(call, FORWARD_OTHER);
    }
    return build.list([build.argument(cx.expression(forwarded), "forward")]);
}

function forwardsAsItself(call: cpp.Expression, parameter: cpp.Parameter, cx: Context): boolean {
    const { program } = cx;
    const callee = (unparenthesized(call) as cpp.Call).callee as cpp.Name;
    const written = callee.parts.at(-1)?.templateArguments?.[0];
    const given = written && program.textOf(written).replace(/\s/g, "");
    const own = program.textOf((parameter.type as cpp.ReferenceType).referee);
    return given === own || given === `${own}&&` || given === `decltype(${parameter.name})`;
}

/** An argument of a call: `(move x)` loses its parentheses. */
export function asArgument(value: cpp2.Expression): cpp2.Expression | cpp2.Argument {
    const only = value.kind === "List" && value.items.length === 1 ? value.items[0] : undefined;
    return only?.passing ? only : value;
}

/** A move or forward after `=` or `return`, where its parentheses become braces. */
export function movedValue(
    value: cpp.Expression,
    target: cpp.Type | undefined,
    cx: Context,
): cpp2.Expression | undefined {
    const { program } = cx;
    const converted = transfer(value, cx);
    if (converted?.kind !== "List") return converted;
    const source = program.typeOf(value);
    const isKnown =
        isScalar(target, program) ||
        libraryClassName(target, program) !== "" ||
        (program.category(target) === "dependent" && isPlainAt(target, value, program));
    if (
        isKnown &&
        program.isSameType(source, target) &&
        !mayHoldItself(target, value, program) &&
        program.expand(target!).kind !== "ReferenceType"
    ) {
        return converted;
    }
    const { passing, value: operand } = converted.items[0]!;
    if (passing === "move") return spelledMove(operand, value, cx);
    const own = build.node("DecltypeType", {
        keyword: "decltype",
        expression: cx.expression(operandOf(value, "forward", cx)!),
    });
    cx.guard(value, SPELLED_MOVE);
    return build.call(build.name("unchecked_cast", [own]), [operand]);
}

export default defineRule({
    id: "move-and-forward",
    group: "expressions",
    summary: "Write `std::move(x)` and `std::forward<T>(x)` as `move x` and `forward x`",
    example: {
        cpp: "#include <string>\n#include <vector>\n\nvoid add(std::vector<std::string>& all, std::string name) { all.push_back(std::move(name)); }\n",
        cpp2: "#include <string>\n#include <vector>\n\nadd: (inout all: std::vector<std::string>, copy name: std::string) = { all..push_back(move name); }\n",
    },
    reasons: [FORWARD_OTHER],
    guards: [SPELLED_MOVE],
    expression: { Call: transfer },
});
