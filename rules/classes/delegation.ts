// Cpp2 has no delegating constructors. Where the other constructor only passes its parameters on
// to members, this one can give those members its arguments itself.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, lastPart, unparenthesized } from "../../src/cpp/walk.js";
import { hasSideEffects } from "../analysis/effects.js";
import { isLibraryName, objectNamed } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { leadingAssignments, startOf } from "./leading-assignments.js";
import { copyOf, isField, listedStarts, type Slot, type Start } from "./member-initialisers.js";
import { bodyStatements, className, definitionOf, type ClassModel } from "./model.js";
import { isQuiet } from "./traits.js";

const DELEGATION: Reason = {
    id: "delegating-constructor",
    message: "Cpp2 has no delegating constructors, and the other one does more than set members.",
    next: "Move the shared work to a private method, or use default arguments.",
};

export function delegationOf(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
): cpp.MemberInitializer | undefined {
    const [first] = definition.memberInitializers;
    const isOwn = first && lastPart(first.name).text === className(model.declaration);
    return isOwn && first.name.parts.length === 1 ? first : undefined;
}

/** The parameter that is all of an initialiser: `(p)`, `{p}` or `(std::move(p))`. */
function parameterPassedOn(initializer: cpp.Initializer, program: Program): cpp.Node | undefined {
    let values = initializer.arguments;
    for (;;) {
        const value = values.length === 1 && values[0] ? unparenthesized(values[0]) : undefined;
        if (value?.kind === "InitList") values = value.elements;
        else if (value?.kind === "Call" && isLibraryName(value.callee, program, "move")) {
            values = value.arguments;
        } else return value?.kind === "Name" ? objectNamed(value, program) : undefined;
    }
}

export function delegatedStarts(
    definition: cpp.FunctionDeclaration,
    call: cpp.MemberInitializer,
    model: ClassModel,
    cx: Context,
): Map<Slot, Start> {
    const { program } = cx;
    const callee = program.calleeOf(call.initializer);
    const chosen = callee.kind === "declared" ? callee.chosen : undefined;
    const target = chosen && !chosen.template ? definitionOf(chosen, program) : undefined;
    // A delegating constructor that throws runs the destructor.
    const runsDestructor = model.special.destructor && bodyStatements(definition).length > 0;
    if (!chosen || !target || delegationOf(target, model) || runsDestructor) {
        cx.decline(call, DELEGATION);
    }

    const starts = listedStarts(target, model, cx);
    const hoisted = leadingAssignments(target, model, starts, program);
    for (const assignment of hoisted) starts.set(assignment.field, startOf(assignment));

    const written = call.initializer.arguments;
    const given =
        call.initializer.style === "braces" && written[0]?.kind === "InitList"
            ? written[0].elements
            : written;
    const values = chosen.parameters.map((parameter, i) => given[i] ?? parameter.defaultValue);
    const effects = [...values, ...[...starts.values()].map((start) => start.initializer)].filter(
        (code) => code && hasSideEffects(code, program) && !isOnlyMove(code, program),
    );
    if (hoisted.length < bodyStatements(target).length || effects.length > 1) {
        cx.decline(call, DELEGATION);
    }

    const ownNames = new Set(definition.parameters.map((parameter) => parameter.name));
    const pending = new Set(values.filter((value) => value && hasSideEffects(value, program)));
    const delegated = new Map<Slot, Start>();
    for (const [slot, { initializer }] of starts) {
        const index = target.parameters.findIndex(
            (p) => p === parameterPassedOn(initializer, program),
        );
        const [parameter, value] = [target.parameters[index], values[index]];
        if (parameter && value) {
            const type = isField(slot) ? slot.variable.type : undefined;
            const isCopy = type && type.kind !== "ReferenceType" && isQuiet(type, program);
            const isOnce = program.usesOf(parameter).length === 1;
            if (!isCopy || !isOnce || !program.isSameType(type, parameter.type)) {
                cx.decline(call, DELEGATION);
            }
            pending.delete(value);
            delegated.set(slot, { initializer: copyOf(value), origin: value });
            continue;
        }
        const means = (name: cpp.Name): boolean =>
            objectNamed(name, program)?.kind === "Parameter" || ownNames.has(lastPart(name).text);
        if (findAll(initializer, "Name").some(means)) cx.decline(call, DELEGATION);
        delegated.set(slot, { initializer, origin: call });
    }
    if (pending.size > 0) cx.decline(call, DELEGATION);
    return delegated;
}

function isOnlyMove(code: cpp.Node, program: Program): boolean {
    return code.kind === "Initializer" && parameterPassedOn(code, program) !== undefined;
}

export default defineRule({
    id: "delegation",
    group: "classes",
    summary: "Give a delegating constructor the initialisers of the one that it calls",
    example: {
        cpp: "struct Size {\n    int width, height;\n    Size(int w, int h) : width(w), height(h) {}\n    Size() : Size(80, 24) {}\n};\n",
        cpp2: "Size: @cpp1_rule_of_zero type = {\n    public width: int;\n    public height: int;\n    operator=: (out this, w: int, h: int) = {\n        width = w;\n        height = h;\n    }\n    operator=: (implicit out this) = {\n        width = 80;\n        height = 24;\n    }\n}\n",
    },
    reasons: [DELEGATION],
});
