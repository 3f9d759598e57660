import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { objectNamed } from "../analysis/entities.js";
import { convertsWithoutNarrowing } from "../analysis/numbers.js";
import { isNullConstant, isNumber, isScalar } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { asMacroArgument } from "../names/macros.js";
import { isCheckedPointer, nullPointer } from "../variables/pointers.js";
import { listElements } from "./lists.js";
import { movedValue } from "./move-and-forward.js";
import { wholeValue } from "./parentheses.js";
import { byValue } from "./comparisons.js";

const NESTED_ASSIGNMENT: Reason = {
    id: "nested-assignment",
    message: "Cpp2 would put braces around the inner assignment, which may convert differently.",
    next: "Split it into two statements.",
};

function assignedValue(node: cpp.Assignment, cx: Context): cpp2.Expression {
    const { program } = cx;
    const { left, operator } = node;
    const right = unparenthesized(node.right);
    if (operator === "/=" || operator === "%=") return asMacroArgument(byValue(right, cx));
    if (operator !== "=") return cx.expression(right);
    if (right.kind === "InitList") return build.list(listElements(right, program.typeOf(left), cx));
    const target = unparenthesized(left).kind === "Name" ? objectNamed(left, program) : undefined;
    if (target && isNullConstant(right) && isCheckedPointer(target, cx)) return nullPointer();
    if (right.kind === "Assignment") {
        const type = program.typeOf(left);
        const isExact = isNumber(type, program)
            ? convertsWithoutNarrowing(right, type!, program)
            : isScalar(type, program);
        if (!isExact) cx.decline(node, NESTED_ASSIGNMENT);
        return build.list([cx.expression(right)]);
    }
    return movedValue(right, program.typeOf(left), cx) ?? wholeValue(right, cx);
}

/** `a = b = c;` is `b = c; a = b;` when naming `b` again does nothing. */
function splitChain(statement: cpp.ExpressionStatement, cx: Context): cpp2.Statement[] | undefined {
    const links: cpp.Assignment[] = [];
    for (
        let at = unparenthesized(statement.expression);
        at.kind === "Assignment";
        at = unparenthesized(at.right)
    ) {
        links.unshift(at);
    }
    const canRepeat = ({ left }: cpp.Assignment): boolean =>
        !hasSideEffects(left, cx.program) &&
        (isScalar(cx.program.typeOf(left), cx.program) ||
            cx.program.libraryClass(cx.program.typeOf(left)) !== undefined) &&
        !changesOwnPlace(left, cx);
    if (links.length < 2 || !links.slice(0, -1).every(canRepeat)) return undefined;
    if (hasSideEffects(links[0]!.right, cx.program) && links[0]!.left.kind !== "Name")
        return undefined;
    return links.map((link, index) =>
        build.statement(
            index === 0
                ? cx.expression(link)
                : build.binary(
                      cx.expression(link.left),
                      link.operator,
                      cx.expression(links[index - 1]!.left),
                  ),
        ),
    );
}

/** In `a[a[0]] = 1` or `p->next->next = q` the store may change what the left side means. */
function changesOwnPlace(left: cpp.Expression, cx: Context): boolean {
    const { program } = cx;
    const bare = unparenthesized(left);
    const inputs =
        bare.kind === "Subscript"
            ? [bare.object, bare.index]
            : bare.kind === "Member"
              ? [bare.object]
              : bare.kind === "Unary"
                ? [bare.operand]
                : [];
    return inputs.some(
        (input) =>
            (input.kind !== "Name" &&
                input.kind !== "Literal" &&
                input.kind !== "This" &&
                program.isSameType(program.typeOf(input), program.typeOf(left))) ||
            (input.kind !== "Name" && changesOwnPlace(input, cx)),
    );
}

export default defineRule({
    id: "assignments",
    group: "expressions",
    summary: "Keep assignments, and split a chain of them into statements",
    example: {
        cpp: "void reset(int& low, int& high) { low = high = 0; }\n",
        cpp2: "reset: (inout low: int, inout high: int) = {\n    high = 0;\n    low = high;\n}\n",
    },
    reasons: [NESTED_ASSIGNMENT],
    statement: { ExpressionStatement: splitChain },
    expression: {
        Assignment: (node, cx) =>
            build.binary(cx.expression(node.left), node.operator, assignedValue(node, cx)),
    },
});
