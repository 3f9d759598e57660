/** Forms besides function bodies that are valid in both eras, with different meanings. */
import type { CodemodContext } from "../../src/codemod/api.js";
import {
    functionsOf,
    specialRole,
    subobjectsOf,
    thatOf,
} from "../../src/compile/tree/declarations.js";
import { bareName } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { eraOf, isBefore } from "./era.js";

// `-> forward _` was `auto&&`, which is now `-> forward_ref _`; today it may return a copy.
export function referenceResult(node: ast.ReturnType, cx: CodemodContext): void {
    if (node.passing !== "forward" || node.type.kind !== "WildcardType") return;
    const { verdict, evidence } = cx.once(eraOf);
    if (verdict === "old") {
        cx.replace({ start: node.start, end: node.start + "forward".length }, "forward_ref");
        for (const parameter of returnedParameters(node, cx)) {
            const { start, passing = "" } = parameter;
            cx.replace({ start, end: start + passing.length }, passing ? "in_ref" : "in_ref ");
        }
        cx.note(node, `'forward_ref _' keeps this result a reference, because ${evidence}`);
    } else if (verdict === "partly-old") {
        cx.note(
            node,
            "needs a person: '-> forward _' always returned a reference before cppfront 0.8.0; 'forward_ref _' still does",
        );
    }
}

/** Only `in_ref` may be returned by reference now. With a deduced type, `in` was just that. */
function returnedParameters(result: ast.ReturnType, cx: CodemodContext): ast.Parameter[] {
    const [signature, owner] = cx.ancestorsOf(result) as [ast.Signature, ast.Node];
    const isReturned = (name: ast.Name): boolean => {
        const statement = cx.parentOf(name)!;
        return statement.kind === "Return" || cx.parentOf(statement) === owner;
    };
    return signature.parameters.filter(
        (parameter) =>
            (parameter.passing ?? "in") === "in" &&
            (parameter.type?.kind ?? "WildcardType") === "WildcardType" &&
            !["this", "that"].includes(parameter.name.text) &&
            cx.mentionsOf(parameter).some(isReturned),
    );
}

function edgeOperand(node: ast.Expression, side: 0 | -1): ast.Expression {
    return node.kind === "Binary" ? edgeOperand(node.operands.at(side)!, side) : node;
}

// Spacing once made `a & -b` a bitwise and. Today it is `(a&) - b`.
export function spacedOperator(node: ast.Binary, cx: CodemodContext): void {
    node.operators.forEach((sign, index) => {
        if (sign !== "-" && sign !== "+") return;
        const left = edgeOperand(node.operands[index]!, -1);
        const right = edgeOperand(node.operands[index + 1]!, 0);
        if (left.kind !== "Postfix") return;
        const between = cx.textOf({ start: left.operand.end, end: right.start });
        if (!/^\s+[*&]\s+[-+]$/.test(between)) return;
        const { verdict, evidence } = cx.once(eraOf);
        if (verdict === "old") {
            cx.insertBefore({ start: right.start - 1, end: right.end }, "(");
            cx.insertAfter(right, ")");
            cx.note(left, `parentheses keep this '${left.operator}' binary, because ${evidence}`);
        } else if (verdict !== "new") {
            cx.note(
                left,
                `needs a person: this '${left.operator}' was binary in early Cpp2 and is postfix now; if it is meant as binary, put the right operand in parentheses`,
            );
        }
    });
}

// Since 0.7.1, `@struct` adds constructors.
export function noteStruct(node: ast.TypeDeclaration, cx: CodemodContext): void {
    const isStruct = node.metafunctions?.some((name) => bareName(name) === "struct");
    if (!isStruct || subobjectsOf(node).length === 0) return;
    const hasConstructor = functionsOf(node).some((it) => specialRole(it) === "constructor");
    const isRecent = cx.from ? !isBefore(cx.from, "0.7.1") : cx.once(eraOf).verdict === "new";
    if (hasConstructor || isRecent) return;
    cx.note(
        node,
        `needs a person: since cppfront 0.7.1 '@struct' adds constructors, so '${node.name.text}' is no longer an aggregate; if code relies on that, write '@cpp1_rule_of_zero' and make the members 'public'`,
    );
}

// A copy constructor once also gave copy assignment to a type with its own move assignment.
export function noteLostAssignment(node: ast.TypeDeclaration, cx: CodemodContext): void {
    const written = functionsOf(node)
        .filter(thatOf)
        .map((it) => `${specialRole(it)} ${thatOf(it)!.passing ?? "in"}`);
    const isAffected =
        written.includes("constructor in") &&
        written.includes("assignment move") &&
        !written.includes("assignment in");
    if (!isAffected || cx.once(eraOf).verdict === "new") return;
    cx.note(
        node,
        `needs a person: beside its move assignment, '${node.name.text}' no longer gets a generated copy assignment; if it needs one, add 'operator=: (inout this, that) = { }'`,
    );
}
