/** No arithmetic on, and no null in, a name that the syntax shows to be a pointer. */
import type * as ast from "../../syntax/ast.js";
import type { Recorder } from "../analysis/recorder.js";
import type { Report } from "../report.js";
import {
    firstOperand,
    identifier,
    isAssignment,
    isUnqualified,
    primaryOf,
    type Suffix,
} from "../tree/expressions.js";

/** A function counts as a pointer when it returns one. */
function isPointer(node: ast.Expression, scopes: Recorder): boolean {
    if (node.kind !== "Name" || !isUnqualified(node)) return false;
    const binding = scopes.lookUp(identifier(node.parts[0]!));
    return binding !== undefined && binding.isTracked && binding.indirection > 0;
}

function reportArithmetic(at: ast.Span, operator: string, report: Report): void {
    report.error(
        at,
        "pointer-arithmetic",
        `'${operator}' on a pointer is pointer arithmetic, which Cpp2 forbids`,
        "Use std::span, or std::next and unchecked_subscript.",
    );
}

export function checkPointerSuffix(
    name: ast.Name,
    suffixes: Suffix[],
    scopes: Recorder,
    report: Report,
): void {
    const suffix = suffixes[suffixes[0]!.kind === "Call" ? 1 : 0];
    if (suffix?.kind !== "Subscript" && suffix?.kind !== "Postfix") return;
    if (!isPointer(name, scopes)) return;
    const operator = suffix.kind === "Subscript" ? "[]" : suffix.operator;
    if (operator === "~") {
        const message = "the bits of a pointer cannot be manipulated";
        report.error(suffix, "pointer-bits", message, "Convert it with std::bit_cast first.");
    } else if (operator.length === 2) reportArithmetic(suffix, operator, report);
}

export function checkPointerOperator(node: ast.Binary, scopes: Recorder, report: Report): void {
    const operator = node.operators[0]!;
    const isAdditive = operator[0] === "+" || operator[0] === "-";
    if (!isAdditive && !isAssignment(node)) return;
    let left = node.operands[0]!;
    while (left.kind === "Binary") left = left.operands.at(-1)!;
    if (!isPointer(firstOperand(left), scopes)) return;
    if (isAssignment(node) && isNullOrNumber(primaryOf(firstOperand(node.operands[1]!)))) {
        report.error(
            node,
            "pointer-from-null",
            "a pointer cannot be assigned null or a number",
            "Leave it uninitialized until it has something to point to.",
        );
    } else if (isAdditive) reportArithmetic(node, operator, report);
}

function isNullOrNumber(node: ast.Expression): boolean {
    return node.kind === "Literal" && /^(\d|nullptr$)/.test(node.text);
}
