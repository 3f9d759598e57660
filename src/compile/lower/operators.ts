import type * as ast from "../../syntax/ast.js";
import { PRECEDENCE } from "../../syntax/precedence.js";
import { withoutMarks } from "../emit/marks.js";
import { bareName, isComparison, isDivision, isFold } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { expression, initializer, items } from "./expressions.js";
import { checkMacroOperand } from "./macro-operands.js";
import { tightOperand } from "./strings.js";

const CHECKED_COMPARISONS: Partial<Record<string, string>> = {
    "<": "less",
    "<=": "less_eq",
    ">": "greater",
    ">=": "greater_eq",
};

export function binary(node: ast.Binary, cx: Context): string {
    const { operands, operators } = node;
    const first = operators[0]!;
    if (first === "=") return assignment(operands[0]!, operands[1]!, cx);
    if (isComparison(first)) {
        const values = operands.map((operand) => expression(operand, cx));
        return operators.length > 1
            ? comparisonChain(node, values, cx)
            : comparison(values[0]!, first, values[1]!, cx);
    }
    if (first === ">>") checkShiftedGroup(operands[0]!, cx);
    const isProduct = first === "*" || first === "/" || first === "%";
    let previous = (isProduct ? tightOperand : expression)(operands[0]!, cx);
    let text = previous;
    for (let index = 0; index < operators.length; index++) {
        const operator = operators[index]!;
        const operand = operands[index + 1]!;
        const value = (isProduct || operator === "-" ? tightOperand : expression)(operand, cx);
        if (isDivision(operator) && cx.checks.division) {
            checkMacroOperand(previous, operands[index]!, cx);
            text += ` ${operator} ${divisor(previous, value, operand, cx)}`;
        } else text += ` ${operator} ${value}`;
        previous = value;
    }
    return text;
}

/** cppfront takes the `(a | b)` of `x = (a | b) >> 2` for a whole initialiser, and unwraps it. */
function checkShiftedGroup(left: ast.Expression, cx: Context): void {
    const inner = left.kind === "List" ? left.items.at(-1)?.value : undefined;
    if (inner?.kind !== "Binary") return;
    if (PRECEDENCE.get(inner.operators[0]!)! >= PRECEDENCE.get(">>")!) return;
    const before = cx.text.slice(Math.max(0, left.start - 200), left.start).trimEnd();
    if (!/[^-+*/%&|^<>=!]=$/.test(before)) return;
    cx.report.portability(
        left,
        "shifted-parentheses",
        "between '=' and '>>', cppfront drops these parentheses",
        "Double them.",
    );
}

function divisor(dividend: string, value: string, node: ast.Expression, cx: Context): string {
    checkMacroOperand(value, node, cx);
    if (node.kind === "Literal") {
        if (/^[\d']+(h|min|[mun]?s|d|y)$/.test(value)) {
            cx.report.portability(
                node,
                "divide-by-suffixed-literal",
                "cppfront emits C++ that does not compile for this divisor",
                "Put it in parentheses.",
            );
        }
        // A lambda in the dividend's `decltype` can fail to compile, which must not go unseen.
        const isNonZero = node.literalKind === "float" || /^[1-9][\d']*[uUlL]*$/.test(value);
        if (isNonZero && !/\[(&|_\d|\])/.test(dividend)) return value;
    }
    return `cpp2::rt::divisor<CPP2_TYPEOF(${withoutMarks(dividend)})>(${value})`;
}

function comparison(left: string, operator: string, right: string, cx: Context): string {
    const checked = cx.checks.comparisons && CHECKED_COMPARISONS[operator];
    return checked ? `cpp2::rt::${checked}(${left}, ${right})` : `${left} ${operator} ${right}`;
}

/** `a < b < c` means `a < b && b < c`, with each operand evaluated and copied once. */
function comparisonChain(node: ast.Binary, values: string[], cx: Context): string {
    const { operators } = node;
    const direction = operators[0]![0];
    if (operators.some((operator) => operator === "!=" || operator[0] !== direction)) {
        cx.report.error(
            node,
            "mixed-comparison-chain",
            "a chain of comparisons must use only '<' and '<=', only '>' and '>=', or only '=='",
            "Split it with '&&', or add parentheses.",
        );
    }
    const captures = values.map((value, index) => `_${index} = ${value}`);
    const links = operators.map((operator, at) => comparison(`_${at}`, operator, `_${at + 1}`, cx));
    return `[${captures.join(", ")}] { return ${links.join(" && ")}; }()`;
}

function assignment(target: ast.Expression, value: ast.Expression, cx: Context): string {
    const isDiscard = bareName(target) === "_";
    const left = isDiscard ? "" : expression(target, cx);
    const constructs = target.kind === "Name" && cx.mentions.get(target)?.initializes;
    if (value.kind === "List" && (isDiscard || isFold(value))) {
        cx.report.portability(
            value,
            "assigned-parentheses",
            "cppfront turns these parentheses into braces, and the C++ does not compile",
            isFold(value) ? "Initialize a new variable with the fold." : "Drop the parentheses.",
        );
    }
    if (constructs) return `${left}.construct(${initializer(value, cx)})`;
    if (isDiscard) return `static_cast<void>(${expression(value, cx)})`;
    if (value.kind !== "List" || isFold(value)) return `${left} = ${expression(value, cx)}`;
    return `${left} = {${items(value.items, cx)}}`;
}
