// Cpp2's `i++` is C++'s `++i`: nothing yields the old value.
import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, findAll, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { effectsOf, hasSideEffects, isPrivate } from "../analysis/effects.js";
import { contains, isAssertion, objectNamed, outermost } from "../analysis/entities.js";
import { classOf, isScalar, libraryClassName, visibleAt } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { currentStatement, hoistAfter } from "../statements/hoisting.js";
import { cannotBindReference } from "./comparisons.js";
import type { Program } from "../../src/cpp/program.js";

const OLD_VALUE: Guard = {
    id: "old-value",
    message: "The value before the step is used, and Cpp2's `++` yields the one after.",
};

const STEP_NOT_EXACT: Reason = {
    id: "postfix-value",
    message: "The old value of this operand is used, and Cpp2 cannot yield it exactly.",
    next: "Step it in a statement of its own.",
};

export function isValueUnused(node: cpp.Expression): boolean {
    const outer = outermost(node);
    const parent = outer.parent;
    if (parent?.kind === "Comma") return parent.operands.at(-1) !== outer || isValueUnused(parent);
    return (
        parent?.kind === "ExpressionStatement" || (parent?.kind === "For" && parent.step === outer)
    );
}

/** `a[i++] = x;` may be `a[i] = x; i++;` when nothing in between can tell. */
function canStepAfterwards(node: cpp.Update, cx: Context): boolean {
    const { program } = cx;
    const statement = currentStatement(cx);
    const operand = unparenthesized(node.operand);
    const object = objectNamed(operand, program);
    if (!statement || !object || !isScalar(program.typeOf(operand), program)) return false;
    const isSimple =
        statement.kind === "ExpressionStatement" ||
        (statement.kind === "Variables" &&
            statement.variables.length === 1 &&
            statement.variables[0]!.type.kind !== "ReferenceType" &&
            statement.specifiers.length === 0);
    if (
        !isSimple ||
        (statement.parent?.kind === "For" && statement.parent.init === statement) ||
        !alwaysRuns(node, statement)
    )
        return false;
    const mentions = findAll(statement, "Name").filter(
        (name) => objectNamed(name, program) === object,
    );
    if (mentions.length !== 1 || enclosing(statement, "Try")) return false;
    if (operand.kind === "Name" && isPrivate(object, program)) return true;

    // Other code can see the variable, so the statement may run none, nor store to an alias of it.
    const storesToAlias = (part: cpp.Node): boolean =>
        part.kind === "Assignment" && unparenthesized(part.left).kind !== "Subscript";
    const isOwn =
        operand.kind === "Name" || (operand.kind === "Member" && operand.object.kind === "This");
    const readsAlias = (part: cpp.Node): boolean =>
        part.kind === "Call" || (part.kind === "Unary" && part.operator === "*");
    return (
        isOwn &&
        !effectsOf(statement, program).actsOutside &&
        !contains(statement, (part) => storesToAlias(part) || readsAlias(part))
    );
}

function alwaysRuns(node: cpp.Node, statement: cpp.Statement): boolean {
    for (let child = node, at = node.parent; at && at !== statement; child = at, at = at.parent) {
        const isOptional =
            at.kind === "Binary"
                ? ["&&", "||"].includes(at.operator) && at.right === child
                : ["Conditional", "Lambda", "TypeQuery", "Fold", "PackExpansion", "Throw"].includes(
                      at.kind,
                  );
        if (isOptional || isAssertion(at)) return false;
    }
    return true;
}

function postfix(node: cpp.Update, cx: Context): cpp2.Expression {
    const { program } = cx;
    const { operand, operator } = node;
    const type = program.typeOf(operand);
    const category = program.category(type);
    const isBuiltIn = category === "integer" || category === "floating" || category === "pointer";
    const isIterator = libraryClassName(type, program) === "iterator";
    const mayBeOverloaded =
        !isBuiltIn &&
        libraryClassName(type, program) === "" &&
        visibleAt(node, program).postfixOperator;
    const step = (): cpp2.Expression => build.postfix(cx.expression(operand), operator);

    if (isValueUnused(node) && !mayBeOverloaded) return step();
    if (isBuiltIn && canStepAfterwards(node, cx)) {
        hoistAfter(build.statement(step()), cx);
        return cx.expression(operand);
    }
    cx.guard(node, OLD_VALUE);
    if (
        category === "class" &&
        !isIterator &&
        (!classOf(type, program) || hasMemberOperator(node, cx))
    ) {
        const method = build.member(cx.expression(operand), `operator${operator}`, "..");
        return build.call(method, [build.literal("integer", "0")]);
    }
    const isStepped = isBuiltIn || isIterator;
    if (!isStepped || !isRepeatable(operand, program) || cannotBindReference(operand, program)) {
        cx.decline(node, STEP_NOT_EXACT);
    }
    const stepped =
        category === "integer" || category === "floating"
            ? build.binary(
                  cx.expression(operand),
                  operator === "++" ? "+" : "-",
                  build.literal("integer", "1"),
              )
            : build.call(operator === "++" ? "std::next" : "std::prev", [cx.expression(operand)]);
    return build.call("std::exchange", [cx.expression(operand), stepped]);
}

/** Naming it a second time does nothing more: a map makes its entry only once. */
function isRepeatable(operand: cpp.Expression, program: Program): boolean {
    const bare = unparenthesized(operand);
    if (bare.kind !== "Subscript" || libraryClassName(program.typeOf(bare.object), program) === "")
        return !hasSideEffects(bare, program);
    return isRepeatable(bare.object, program) && !hasSideEffects(bare.index, program);
}

function hasMemberOperator(node: cpp.Update, cx: Context): boolean {
    const members = classOf(cx.program.typeOf(node.operand), cx.program)?.members ?? [];
    return members.some(
        (member) =>
            member.kind === "FunctionDeclaration" &&
            member.name.parts[0]?.text === `operator${node.operator}` &&
            member.parameters.length === 1,
    );
}

export default defineRule({
    id: "increments",
    group: "expressions",
    summary: "Write `++i` as `i++`; where `i++` yields its old value, step afterwards or exchange",
    example: {
        cpp: "int countdown(int* out, int n) {\n    int used = 0;\n    while (n--) out[used++] = n;\n    return used;\n}\n",
        cpp2: "countdown: (in out: std::add_pointer_t<int>, copy n: int) -> int = {\n    used: int = 0;\n    while std::exchange(n, n - 1) {\n        out[used] = n;\n        used++;\n    }\n    return used;\n}\n",
    },
    reasons: [STEP_NOT_EXACT],
    guards: [OLD_VALUE],
    expression: {
        Update: (node, cx) =>
            node.isPostfix
                ? postfix(node, cx)
                : build.postfix(cx.expression(node.operand), node.operator),
    },
});
