/** Guards against the checks that Cpp2 puts on comparisons and subscripts. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { bareName, qualifiedName } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { PRECEDENCE } from "../../src/syntax/precedence.js";
import { isOutsideRuntimeCode } from "../facts/file.js";
import { type Known, isIndexed, isLibrary, isString } from "../facts/types.js";
import { changesOnlyLocals, useOf } from "../facts/uses.js";
import { isPure, typeOf } from "../facts/values.js";

const UNCHECKED = new Map([
    ["unchecked_cmp_less", "<"],
    ["unchecked_cmp_less_eq", "<="],
    ["unchecked_cmp_greater", ">"],
    ["unchecked_cmp_greater_eq", ">="],
    ["std::is_lt", "<"],
    ["std::is_lteq", "<="],
    ["std::is_gt", ">"],
    ["std::is_gteq", ">="],
    ["operator<", "<"],
    ["operator<=", "<="],
    ["operator>", ">"],
    ["operator>=", ">="],
]);
const COMPARISON_LEVEL = PRECEDENCE.get("<")!;

export function calleeName({ callee }: ast.Call): string {
    return callee.kind === "Name" ? qualifiedName(callee).replace(/^cpp2::/, "") : "";
}

export function plainArguments(call: ast.Call): ast.Expression[] {
    return call.arguments.some(({ passing }) => passing)
        ? []
        : call.arguments.map((it) => it.value);
}

/** Cpp2's `<` refuses `bool`s and mixed signs. */
function passesSignCheck(left: Known | undefined, right: Known | undefined): boolean {
    if (left?.kind === "integer" && right?.kind === "integer") {
        return left.isSigned !== undefined && left.isSigned === right.isSigned;
    }
    const kinds = [left?.kind, right?.kind].sort().join();
    return ["char,char", "floating,floating", "floating,integer"].includes(kinds);
}

function comparedBy(call: ast.Call): ast.Expression[] {
    const given = plainArguments(call);
    if (!calleeName(call).startsWith("std::")) return given;
    return given[0]?.kind === "Binary" && given[0].operators[0] === "<=>" ? given[0].operands : [];
}

// unchecked_cmp_less(a, b)  and  std::is_lt(a <=> b)  ->  a < b
export function comparison(call: ast.Call, cx: CodemodContext): boolean {
    const operator = UNCHECKED.get(calleeName(call));
    const [left, right, extra] = operator ? comparedBy(call) : [];
    if (!left || !right || extra || !isPure(left, cx) || !isPure(right, cx)) return false;
    const types = [typeOf(left, cx), typeOf(right, cx)] as const;
    const areStrings = types.every((type) => isLibrary(type, "string"));
    if (!areStrings && !passesSignCheck(...types)) return false;
    // `p* next` would be a multiplication, and `<` ends a template argument.
    const isInTemplate = cx.ancestorsOf(call).some(({ kind }) => kind === "NamePart");
    if (right.kind === "Postfix" || /[*&]$/.test(cx.textOf(right)) || isInTemplate) return false;

    const brackets = (needed: boolean): [string, string] => (needed ? ["(", ")"] : ["", ""]);
    const bindsLoosely = (node: ast.Node): boolean =>
        node.kind === "Binary" && PRECEDENCE.get(node.operators[0]!)! <= COMPARISON_LEVEL;
    // cppfront drops the parentheses of `(a & b) > c` after an `=`.
    if (bindsLoosely(left) || bindsLoosely(right) || left.kind === "List") return false;
    const [open, close] = brackets(!standsAlone(call, cx));
    cx.replace({ start: call.start, end: left.start }, open);
    cx.replace({ start: left.end, end: right.start }, ` ${operator} `);
    cx.replace({ start: right.end, end: call.end }, close);
    return true;
}

/** A comparison needs no parentheses in its place. */
function standsAlone(node: ast.Expression, cx: CodemodContext): boolean {
    const parent = cx.parentOf(node)!;
    if (parent.kind === "Binary")
        return PRECEDENCE.get(parent.operators[0]!)! <= PRECEDENCE.get("&&")!;
    return !["Prefix", "Postfix", "Is", "As", "Range", "Member"].includes(parent.kind);
}

// +x < n  ->  x < n, since a Cpp2 variable is never a bit-field
export function promotion(node: ast.Prefix, cx: CodemodContext): void {
    const parent = cx.parentOf(node)!;
    const type = typeOf(node.operand, cx);
    const isCompared =
        parent.kind === "Binary" && PRECEDENCE.get(parent.operators[0]!) === COMPARISON_LEVEL;
    const isPromoted = type?.kind === "integer" && type === typeOf(node, cx);
    const isVariable = node.operand.kind === "Name" || node.operand.kind === "Member";
    if (node.operator === "+" && isCompared && isPromoted && isVariable) {
        cx.replace({ start: node.start, end: node.operand.start }, "");
    }
}

// unchecked_subscript(v, i)  and  v..operator[](i)  ->  v[i]
export function subscript(call: ast.Call, cx: CodemodContext): boolean {
    const { callee } = call;
    const isByName = callee.kind === "Member" && bareName(callee.name) === "operator[]";
    if (!isByName && calleeName(call) !== "unchecked_subscript") return false;
    const [object, index, extra] = [...(isByName ? [callee.object] : []), ...plainArguments(call)];
    if (!object || !index || extra || !["Name", "Member", "Subscript"].includes(object.kind))
        return false;
    const container = typeOf(object, cx);
    const isOrdinary =
        isIndexed(container) &&
        typeOf(index, cx)?.kind === "integer" &&
        isPure(object, cx) &&
        isPure(index, cx) &&
        !isOutsideRuntimeCode(call, cx);
    if (!isOrdinary) return false;
    // `s[s.size()]` and `&v[v.size()]` work in C++, and fail the check.
    const parent = cx.parentOf(call)!;
    const mayBeAtEnd =
        isString(container) || (parent.kind === "Postfix" && parent.operator === "&");
    if (mayBeAtEnd && !isBelowSize(call, object, index, cx)) return false;
    cx.replace({ start: call.start, end: object.start }, "");
    cx.replace({ start: object.end, end: index.start }, "[");
    cx.replace({ start: index.end, end: call.end }, "]");
    return true;
}

/** An `if` or `while` around it has tested `i < s.size()`, and nothing since can change either. */
function isBelowSize(
    use: ast.Node,
    object: ast.Expression,
    index: ast.Expression,
    cx: CodemodContext,
): boolean {
    if (object.kind !== "Name" || index.kind !== "Name") return false;
    const [s, i] = [cx.textOf(object), cx.textOf(index)];
    const sizes = [".", ".."].flatMap((dot) =>
        ["size", "ssize", "length"].map((it) => `${s}${dot}${it}()`),
    );
    const tests = [...sizes, `std::ssize(${s})`].flatMap((size) => [
        `${i}<${size}`,
        `unchecked_cmp_less(${i},${size})`,
    ]);
    return cx.ancestorsOf(use).some((outer) => {
        if ((outer.kind !== "While" && outer.kind !== "Branch") || use.start < outer.body.start) {
            return false;
        }
        const { condition, body } = outer;
        const staysTheSame = (name: ast.Name): boolean => {
            const declared = cx.declarationOf(name)!;
            const inBody = cx
                .mentionsOf(declared)
                .filter((it) => it.start > body.start && it.end < body.end);
            const isRead = (it: ast.Name): boolean => useOf(it, cx) === "reads";
            return declared.end <= condition.start && inBody.every(isRead);
        };
        return (
            tests.includes(cx.textOf(condition).replace(/\s/g, "")) &&
            staysTheSame(object) &&
            staysTheSame(index) &&
            changesOnlyLocals(body, cx)
        );
    });
}
