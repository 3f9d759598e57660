// cppfront starts an `operator=` by resetting every member that its first statements do not
// assign, and ends it with `return *this`. It has no other way to return.
import type * as cpp from "../../src/cpp/ast.js";
import { findAll, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { callableOf } from "../analysis/entities.js";
import { classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { declineTryBlock } from "./constructor.js";
import { isField, leaveAlone, slotsOf } from "./member-initialisers.js";
import { declineDeleted } from "./method.js";
import {
    bodyStatements,
    classAround,
    functionName,
    isVirtual,
    modelOf,
    type ClassModel,
} from "./model.js";
import { convertMemberFunction, requireDefinition } from "./out-of-line.js";
import { replaceStatement } from "./rewrites.js";
import { isNamed, sidesOf, statementsOf, thisParameter } from "./spelling.js";

const ASSIGNMENT_FORM: Reason = {
    id: "assignment-form",
    message: "A Cpp2 `operator=` returns `this` at its end, and cannot return sooner or otherwise.",
    next: "Return `*this` once, as the last statement.",
};

function returnsThis({ value }: cpp.Return): boolean {
    const bare = value && unparenthesized(value);
    if (bare?.kind !== "Unary") return !bare;
    return bare.operator === "*" && unparenthesized(bare.operand).kind === "This";
}

/** `if (this == &other) return *this;` among the body's own statements. */
function isEarlyExit(exit: cpp.Return, definition: cpp.FunctionDeclaration): boolean {
    const branch =
        exit.parent?.kind === "Block" && exit.parent.statements.length === 1 ? exit.parent : exit;
    const test = branch.parent;
    return (
        test?.kind === "If" && !test.alternative && !test.init && test.parent === definition.body
    );
}

export function prepareAssignment(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): void {
    declineTryBlock(definition, cx);
    const { returns } = definition;
    const returnsNothing = returns?.kind === "BuiltinType" && returns.name === "void";
    const returnsSelf =
        returns?.kind === "ReferenceType" && classOf(returns, cx.program) === model.declaration;
    if (!returnsNothing && !returnsSelf) cx.decline(definition, ASSIGNMENT_FORM);

    const last = bodyStatements(definition).at(-1);
    for (const exit of findAll(definition, "Return")) {
        if (callableOf(exit) !== definition) continue;
        if (!returnsThis(exit) || (exit !== last && !isEarlyExit(exit, definition))) {
            cx.decline(exit, ASSIGNMENT_FORM);
        }
        replaceStatement(exit, cx, () => (exit === last ? [] : [build.node("Return", {})]));
    }
}

/** `if c { return; } rest` becomes `if !c { rest }`. */
function withoutEarlyExits(statements: cpp2.Statement[]): cpp2.Statement[] {
    const index = statements.findIndex(
        (s) => s.kind === "If" && s.branches[0]?.body.statements[0]?.kind === "Return",
    );
    const test = statements[index];
    const [branch] = test?.kind === "If" ? test.branches : [];
    if (!test || !branch) return statements;

    const { condition } = branch;
    const comparesAddresses =
        condition.kind === "Binary" &&
        condition.operators.join() === "==" &&
        condition.operands.every((side) => side.kind === "Postfix" && side.operator === "&");
    if (comparesAddresses) condition.operators = ["!="];
    else branch.condition = build.prefix("!", condition);
    branch.body.statements = withoutEarlyExits(statements.slice(index + 1));
    return [...statements.slice(0, index), test];
}

/** `bind` wraps the statements of a body that needs a name for `that`. */
export function finishAssignment(
    converted: cpp2.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
    bind = (statements: cpp2.Statement[]): cpp2.Statement[] => statements,
): void {
    converted.signature.returns = undefined;
    const statements = statementsOf(converted);
    const body = bind(withoutEarlyExits(statements.splice(0)));
    const shadows = converted.signature.parameters.map(({ name }) => name.text);
    for (const slot of slotsOf(model)) {
        const sides = sidesOf(body[0]);
        const assignsIt =
            isField(slot) &&
            !shadows.includes(slot.name) &&
            isNamed(sides?.target, slot.name) &&
            sides?.value.kind !== "List";
        statements.push(...(assignsIt ? body.splice(0, 1) : [leaveAlone(slot, cx)]));
    }
    statements.push(...body);
}

export default defineRule({
    id: "assignment-operator",
    group: "classes",
    summary: "Keep the members that an `operator=` does not set, with `member = _;`",
    example: {
        cpp: "struct Gauge {\n    int reading = 0;\n    int updates = 0;\n    Gauge& operator=(int value) {\n        reading = value;\n        ++updates;\n        return *this;\n    }\n};\n",
        cpp2: "Gauge: @cpp1_rule_of_zero type = {\n    public reading: int = 0;\n    public updates: int = 0;\n    operator=: (inout this, value: int) = {\n        reading = value;\n        updates = _;\n        updates++;\n    }\n}\n",
    },
    reasons: [ASSIGNMENT_FORM],
    declaration: {
        FunctionDeclaration(node, cx) {
            const owner = classAround(node);
            if (!owner || functionName(node) !== "operator=") return undefined;
            declineDeleted(node, cx);
            if (isVirtual(node, cx.program) || node.qualifiers.includes("const")) {
                cx.decline(node, ASSIGNMENT_FORM);
            }
            const model = modelOf(owner, cx.program);
            const definition = requireDefinition(node, cx);
            prepareAssignment(definition, model, cx);
            const leadingParameters = [thisParameter("inout")];
            const converted = convertMemberFunction(node, { leadingParameters }, cx);
            finishAssignment(converted, model, cx);
            return [converted];
        },
    },
});
