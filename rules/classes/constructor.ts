import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { defineRule, type Context, type Reason } from "../api.js";
import {
    checkExplicit,
    renameShadowingParameter,
    settleAssignment,
} from "./converting-constructor.js";
import { copyPlan } from "./copy-and-move.js";
import { delegatedStarts, delegationOf } from "./delegation.js";
import { leadingAssignments, startOf } from "./leading-assignments.js";
import {
    closeInitialisers,
    initialiserStatements,
    listedStarts,
    type Slot,
    type Start,
} from "./member-initialisers.js";
import { declineDeleted } from "./method.js";
import { classAround, definedness, modelOf, type ClassModel } from "./model.js";
import { convertMemberFunction, requireDefinition } from "./out-of-line.js";
import { replaceStatement } from "./rewrites.js";
import { drop, specialMember, standsFor, statementsOf, thisParameter } from "./spelling.js";

const CONSTRUCTOR_TRY: Reason = {
    id: "constructor-try-block",
    message: "Cpp2 cannot catch what a constructor's initialisers or a destructor's members throw.",
    next: "Catch the exception where the object is created.",
};

export function declineTryBlock(definition: cpp.FunctionDeclaration, cx: Context): void {
    if (definition.body?.kind === "Try") cx.decline(definition, CONSTRUCTOR_TRY);
}

/** What each base and member starts as. Assignments that join in leave the body. */
export function startsOf(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): Map<Slot, Start> {
    declineTryBlock(definition, cx);
    const call = delegationOf(definition, model);
    if (call) return delegatedStarts(definition, call, model, cx);

    const starts = listedStarts(definition, model, cx);
    for (const hoisted of leadingAssignments(definition, model, starts, cx.program)) {
        starts.set(hoisted.field, startOf(hoisted));
        replaceStatement(hoisted.statement, cx, () => []);
    }
    return starts;
}

/** `T() = default;` where Cpp2 would not supply one. Zeroing covers both `T x;` and `T()`. */
export function defaultConstructor(
    model: ClassModel,
    isExplicit: boolean,
    cx: Context,
): cpp2.FunctionDeclaration {
    const self = thisParameter("out", isExplicit ? undefined : "implicit");
    const statements = initialiserStatements(model, new Map(), { zeroes: true }, cx);
    return specialMember([self], statements);
}

function convertConstructor(
    member: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): cpp2.FunctionDeclaration[] {
    const { program } = cx;
    const hasOthers =
        copyPlan(model, cx).declaresConstructor ||
        model.constructors.some((c) => c !== member && definedness(c, program) !== "deleted");
    const state = definedness(member, program);
    if (state === "deleted" && member.parameters.length === 0 && hasOthers) return drop(member, cx);
    declineDeleted(member, cx);

    const isExplicit = member.specifiers.some((word) => word.startsWith("explicit"));
    const definition = requireDefinition(member, cx);
    if (state === "defaulted") {
        const isImplied = definition === member && member.access === "public" && !isExplicit;
        if (isImplied && !hasOthers) return drop(member, cx);
        return [standsFor(member, defaultConstructor(model, isExplicit, cx), cx)];
    }

    if (isExplicit) checkExplicit(member, model, cx);
    renameShadowingParameter(definition, model, cx);
    const starts = startsOf(definition, model, cx);
    const shadows = definition.parameters.flatMap((p) => cx.renamed(p) ?? p.name ?? []);
    const converts = member.parameters.slice(1).every((parameter) => parameter.defaultValue);
    let prologue: cpp2.Statement[] = [];
    const converted = convertMemberFunction(
        member,
        {
            name: "operator=",
            leadingParameters: [
                thisParameter("out", converts && !isExplicit ? "implicit" : undefined),
            ],
            prologue: () => (prologue = initialiserStatements(model, starts, { shadows }, cx)),
        },
        cx,
    );
    closeInitialisers(statementsOf(converted), prologue, model, cx);
    settleAssignment({ member, model, starts, prologue, converted }, cx);
    return [converted];
}

export default defineRule({
    id: "constructor",
    group: "classes",
    summary:
        "Write a constructor as `operator=` with `out this`, starting with every member's value",
    example: {
        cpp: "#include <vector>\n\nclass Grid {\n    int width;\n    std::vector<int> cells;\n\npublic:\n    Grid(int w, int h) : cells(w * h, 0) { width = w; }\n};\n",
        cpp2: "#include <vector>\n\nGrid: @cpp1_rule_of_zero type = {\n    width: int;\n    cells: std::vector<int>;\n\n    operator=: (out this, w: int, h: int) = {\n        width = w;\n        cells = std::vector<int>(w * h, 0);\n    }\n}\n",
    },
    reasons: [CONSTRUCTOR_TRY],
    declaration: {
        FunctionDeclaration(node, cx) {
            const owner = classAround(node);
            if (!owner || node.role !== "constructor") return undefined;
            return convertConstructor(node, modelOf(owner, cx.program), cx);
        },
    },
});
