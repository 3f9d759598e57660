/** Calls, subscripts, member access, ranges and the postfix operators. */
import type * as ast from "../../syntax/ast.js";
import { functionsOf, nameOf } from "../tree/declarations.js";
import { bareName, identifier, isUnqualified, type Suffix } from "../tree/expressions.js";
import { capture } from "./closures.js";
import type { Context } from "./context.js";
import { expression, items } from "./expressions.js";
import { checkMacroOperand } from "./macro-operands.js";
import { namePart, plainName } from "./names.js";
import { tightOperand } from "./strings.js";

export function suffix(node: Suffix, cx: Context): string {
    switch (node.kind) {
        case "Member":
            return `${object(node, cx)}.${plainName(node.name, cx)}`;
        case "Call":
            return call(node, cx);
        case "Subscript":
            return subscript(node, cx);
        case "Postfix":
            return postfix(node, cx);
        case "Range": {
            const bounds = `${base(node.first, cx)}, ${expression(node.last, cx)}`;
            return `cpp2::range(${bounds}${node.operator === "..=" ? ", true" : ""})`;
        }
    }
}

/** The left side of a C++ suffix, where `x*` needs the parentheses of `(*x)`. */
export function base(node: ast.Expression, cx: Context): string {
    const isPrefixed = node.kind === "Postfix" && node.operator !== "$" && node.operator !== "...";
    return isPrefixed ? `(${postfix(node, cx)})` : tightOperand(node, cx);
}

function postfix(node: ast.Postfix, cx: Context): string {
    if (node.operator === "$") return capture(node, cx);
    if (node.operator === "...") return `${tightOperand(node.operand, cx)}...`;
    const isThat = bareName(node.operand) === "that";
    const operand = isThat ? "that" : tightOperand(node.operand, cx);
    const isChecked = node.operator === "*" && cx.checks.nullPointers;
    return isChecked ? `*cpp2::rt::not_null(${operand})` : node.operator + operand;
}

function object(node: ast.Member, cx: Context): string {
    const isNew = node.operator === "." && node.name.parts[0]!.text === "new";
    const arena = isNew ? bareName(node.object) : undefined;
    return arena === "unique" || arena === "shared" ? `cpp2::${arena}` : base(node.object, cx);
}

function subscript(node: ast.Subscript, cx: Context): string {
    const container = base(node.object, cx);
    const index = items(node.arguments, cx);
    if (!cx.checks.subscripts || node.arguments.length !== 1) return `${container}[${index}]`;
    checkMacroOperand(container, node.object, cx);
    checkMacroOperand(index, node.arguments[0]!, cx);
    return `cpp2::rt::at(${container}, ${index})`;
}

function callArguments(node: ast.Call, cx: Context): string {
    cx.isInArguments = true;
    const text = items(node.arguments, cx);
    cx.isInArguments = false;
    return text;
}

function call(node: ast.Call, cx: Context): string {
    const { callee } = node;
    if (callee.kind !== "Member" || callee.operator === ".." || isUndeduced(callee.name, cx)) {
        const target = base(callee, cx);
        const operands = callArguments(node, cx);
        if (target === "CPP2_TYPEOF") checkMacroOperand(operands, node, cx);
        return `${target}(${operands})`;
    }
    const self = object(callee, cx);
    const dispatch = unifiedCall(callee.name, cx);
    const rest = callArguments(node, cx);
    return `${dispatch}(${self}${rest === "" ? "" : ", "}${rest})`;
}

/** In `x := y.x();` looking for a free `x` finds the variable itself, so it must be a member. */
function isUndeduced(name: ast.Name, cx: Context): boolean {
    if (!isUnqualified(name)) return false;
    const text = identifier(name.parts[0]!);
    return cx.locals.findLast((local) => local.name === text)?.isUndeduced ?? false;
}

/** The callable that tries `x.f(...)` and then `f(x, ...)`. */
function unifiedCall(name: ast.Name, cx: Context): string {
    const text = plainName(name, cx);
    const last = name.parts.at(-1)!;
    const place = cx.isNonLocal ? "_NONLOCAL" : "";
    const mention = cx.mentions.get(name);
    if (mention?.binding.isDeferred) {
        cx.report.portability(
            name,
            "call-named-like-deferred",
            `cppfront confuses this function with the variable '${text}', and the C++ does not compile`,
            "Call a member with '..', or rename the variable.",
        );
    }
    if (mention?.transfer && mention.isImplicitMember && isEarlierMethod(name, cx)) {
        return `cpp2::move(*this).${text}`;
    }
    if (!last.templateArguments?.length) {
        if (!mention?.transfer || place) return `CPP2_CALL${place}(${text})`;
        return `CPP2_CALL_${mention.transfer.toUpperCase()}(${text})`;
    }
    if (isUnqualified(name)) return `CPP2_CALL_TEMPLATE${place}(${text})`;
    const member = namePart(last, true, cx);
    return `CPP2_CALL_QUALIFIED${place}((${text.slice(0, -member.length)}), ${member})`;
}

function isEarlierMethod(name: ast.Name, cx: Context): boolean {
    const text = identifier(name.parts[0]!);
    return functionsOf(cx.owners.at(-1)!).some(
        (fn) => nameOf(fn) === text && fn.start < name.start,
    );
}
