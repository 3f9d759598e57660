/** Guards that are written as calls, or around them. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { bareName } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { findAll } from "../../src/syntax/walk.js";
import { isFunction, isOutsideRuntimeCode } from "../facts/file.js";
import { isLibrary, isPlainData, knownType } from "../facts/types.js";
import { CHANGING_METHODS, isDiscarded } from "../facts/uses.js";
import { builtInCallType, calledFunction, isPure, typeOf } from "../facts/values.js";
import { calleeName, plainArguments } from "./checks.js";
import { discardedBy } from "./pins.js";

// std::exchange(i, i + 1);  ->  i++;  when the old value is not used
export function oldValue(call: ast.Call, cx: CodemodContext): boolean {
    const [target, stepped] = calleeName(call) === "std::exchange" ? plainArguments(call) : [];
    if (target?.kind !== "Name" || typeOf(target, cx)?.kind !== "integer" || !stepped) return false;
    const name = cx.textOf(target);
    const sign = ["+", "-"].find((it) => cx.textOf(stepped).replace(/\s/g, "") === `${name}${it}1`);
    const [parent, statement] = cx.ancestorsOf(call);
    const whole = discardedBy(statement) === call ? (parent as ast.Expression) : call;
    if (!sign || !isDiscarded(whole, cx)) return false;
    cx.replace(whole, `${name}${sign}${sign}`);
    return true;
}

// unchecked_narrow<int>(n)  ->  n  when n is an int
export function sameTypeCast(call: ast.Call, cx: CodemodContext): boolean {
    if (!/^unchecked_(?:narrow|cast)$/.test(calleeName(call))) return false;
    const [value] = plainArguments(call);
    const target = knownType((call.callee as ast.Name).parts.at(-1)!.templateArguments?.[0], cx);
    const source = typeOf(value, cx);
    const isSame =
        source?.kind === "integer" &&
        target?.kind === "integer" &&
        !!source.name &&
        source.name === target.name;
    // Anywhere else the cast may also group its operand, or make a copy of it.
    const parent = cx.parentOf(call)!;
    const isWholeValue =
        parent.kind === "ObjectDeclaration" ||
        (parent.kind === "Binary" && parent.operators[0] === "=");
    if (!isSame || !isWholeValue || !isPure(value!, cx) || value!.kind === "List") return false;
    cx.replace({ start: call.start, end: value!.start }, "");
    cx.replace({ start: value!.end, end: call.end }, "");
    return true;
}

// v..size()  ->  v.size()   and   p..operator->()*  ->  p*
// A unified call passes through a lambda, which matters to its arguments' order and types.
export function memberCall(call: ast.Call, cx: CodemodContext): boolean {
    const { callee } = call;
    if (callee.kind !== "Member" || callee.operator !== "..") return false;
    const object = typeOf(callee.object, cx);
    const method = bareName(callee.name) ?? "";
    const parent = cx.parentOf(call)!;
    if (method === "operator->") {
        const isDereferenced = parent.kind === "Postfix" && parent.operator === "*";
        if (!isDereferenced || !isLibrary(object, "unique_ptr", "shared_ptr")) return false;
        cx.replace({ start: callee.object.end, end: call.end }, "");
        return true;
    }
    const isQuery = builtInCallType(call, cx) !== undefined && !isDiscarded(call, cx);
    const isChange = isPlainData(object) && CHANGING_METHODS.test(method);
    const hasPlainOperands =
        isPure(callee.object, cx) &&
        call.arguments.every(({ passing, value }) => !passing && isPure(value, cx));
    if (!(isQuery || isChange) || !hasPlainOperands || isOutsideRuntimeCode(call, cx)) return false;
    const dots = { start: callee.object.end, end: callee.name.start };
    cx.replace(dots, cx.textOf(dots).replace("..", "."));
    return true;
}

// _ = f();  ->  f();  when f returns nothing
export function discardOfNothing(statement: ast.ExpressionStatement, cx: CodemodContext): void {
    const call = discardedBy(statement);
    const called = call?.kind === "Call" ? calledFunction(call, cx) : undefined;
    // At the start of a statement, these words are contracts.
    if (!called || /^(?:pre|post|assert)$/.test(called.name.text)) return;
    const { returns } = called.signature;
    const isVoid = returns ? cx.textOf(returns) === "void" : called.body?.kind === "Block";
    if (isVoid) cx.replace({ start: statement.start, end: call!.start }, "");
}

// `_ = x$;` holds a capture that the function expression would not otherwise have.
export function keptCapture(statement: ast.ExpressionStatement, cx: CodemodContext): void {
    const capture = discardedBy(statement);
    if (capture?.kind !== "Postfix" || capture.operator !== "$") return;
    const ownerOf = (node: ast.Node): ast.Node | undefined =>
        cx
            .ancestorsOf(node)
            .find((outer) => isFunction(outer) || outer.kind === "ObjectExpression");
    const owner = ownerOf(statement);
    if (!owner || cx.parentOf(statement)!.kind !== "Block") return;
    // Captures are made in order of their first mention, so only an earlier one stands in.
    const isRepeated = findAll(owner, "Postfix").some(
        (other) =>
            other.start < capture.start &&
            cx.textOf(other) === cx.textOf(capture) &&
            ownerOf(other) === owner,
    );
    const isCopied = capture.operand.kind === "Name" && isPlainData(typeOf(capture.operand, cx));
    if (isRepeated && isCopied) cx.remove(statement);
}
