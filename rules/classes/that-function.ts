// Copy and move functions with a body. Where `that` may be an rvalue, cppfront moves from it at
// every mention, allows each member only once, and crashes on `that&`. So a body that does more
// than read a member gets the source under its old name: `(other := that) { ... }`.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { accessOf } from "../analysis/access.js";
import { contextOf, isInside, isLibraryName } from "../analysis/entities.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { isScalarValue } from "../globals/constant-expressions.js";
import { filesReaching } from "../namespaces/project.js";
import { trait } from "../types/types.js";
import { finishAssignment, prepareAssignment } from "./assignment.js";
import { startsOf } from "./constructor.js";
import { initialiserStatements, type Slot, type Start } from "./member-initialisers.js";
import { isVirtual, subobjectTypes, type ClassModel } from "./model.js";
import { convertMemberFunction, requireDefinition } from "./out-of-line.js";
import { respellName } from "./rewrites.js";
import { isNamed, ownType, sidesOf, statementsOf, thisParameter } from "./spelling.js";
import { isQuiet } from "./traits.js";
import { hasThrowingCopy, mayThrow } from "./uses.js";

const COPY_FORM: Reason = {
    id: "copy-function-form",
    message:
        "A Cpp2 copy or move function takes `const T&` or `T&&` alone, and a move cannot throw.",
    next: "Use the usual signatures, and write the move functions out as `noexcept`.",
};

export const COPIES_FROM_RVALUE: Guard = {
    id: "that-as-lvalue",
    message: "A cast keeps Cpp2 from moving out of `that`.",
};

export function thatAsLvalue(model: ClassModel, isConst: boolean, cx: Context): cpp2.Expression {
    const own = ownType(model.declaration, cx);
    const type = isConst ? build.node("ConstType", { type: own }) : own;
    return build.call(trait("add_lvalue_reference", type).name, [build.name("that")]);
}

/** The member that a use of the source reads, when an rvalue would do as well. */
function memberRead(use: cpp.Name, program: Program): string | undefined {
    const member = use.parent;
    if (member?.kind !== "Member" || member.object !== use || enclosing(use, "Lambda")) return;
    const above = contextOf(member);
    if (above?.kind === "Unary" && above.operator === "&") return;
    const isRead =
        isScalarValue(program.typeOf(member), program) && !accessOf(member, program).writes;
    return isRead ? lastPart(member.name).text : undefined;
}

function isMovedFrom(use: cpp.Name, program: Program): boolean {
    const call = contextOf(use.parent?.kind === "Member" ? use.parent : use);
    return call?.kind === "Call" && isLibraryName(call.callee, program, "move");
}

function checkForm(
    member: cpp.FunctionDeclaration,
    definition: cpp.FunctionDeclaration,
    { model, becomesNoexcept }: { model: ClassModel; becomesNoexcept: boolean },
    cx: Context,
): void {
    const { program } = cx;
    const type = member.parameters[0]?.type;
    const isUsual =
        member.parameters.length === 1 &&
        type?.kind === "ReferenceType" &&
        type.isRvalue !== (type.referee.isConst ?? false) &&
        !member.specifiers.includes("explicit") &&
        !isVirtual(member, program);
    const partsMayThrow = (): boolean =>
        (model.declaration.template !== undefined ||
            subobjectTypes(model).some((part) => !isQuiet(part, program))) &&
        filesReaching(program.fileOf(member), program).some((file) =>
            hasThrowingCopy(file, program),
        );
    if (!isUsual || (becomesNoexcept && (mayThrow(definition, program) || partsMayThrow()))) {
        cx.decline(member, COPY_FORM);
    }
}

export function convertThatFunction(
    member: cpp.FunctionDeclaration,
    model: ClassModel,
    servesRvalues: boolean,
    cx: Context,
): cpp2.FunctionDeclaration {
    const { program } = cx;
    const definition = requireDefinition(member, cx);
    const [source] = definition.parameters;
    const isMove = source?.type.kind === "ReferenceType" && source.type.isRvalue;
    const takesRvalue = isMove || servesRvalues;
    const becomesNoexcept = takesRvalue && !member.qualifiers.includes("noexcept");
    checkForm(member, definition, { model, becomesNoexcept }, cx);

    const isConstructor = member.role === "constructor";
    const starts = isConstructor ? startsOf(definition, model, cx) : new Map<Slot, Start>();
    if (!isConstructor) prepareAssignment(definition, model, cx);

    const uses = source ? program.usesOf(source) : [];
    const inList = (use: cpp.Name): boolean =>
        [...starts.values()].some(({ origin }) => isInside(use, origin));
    const inBody = uses.filter((use) => !inList(use));
    const reads = inBody.map((use) => memberRead(use, program));
    const needsOldName = takesRvalue
        ? reads.some((name, index) => !name || reads.indexOf(name) !== index)
        : inBody.some((use) => enclosing(use, "Lambda"));

    for (const use of needsOldName ? uses.filter(inList) : uses) {
        if (enclosing(use, "Lambda")) cx.decline(use, COPY_FORM);
        const isPlain =
            !takesRvalue || memberRead(use, program) || (isMove && isMovedFrom(use, program));
        if (!isPlain) cx.guard(use, COPIES_FROM_RVALUE);
        respellName(use, cx, () =>
            isPlain ? build.name("that") : thatAsLvalue(model, !isMove, cx),
        );
    }

    let prologue: cpp2.Statement[] = [];
    const converted = convertMemberFunction(
        member,
        {
            name: "operator=",
            leadingParameters: [thisParameter(isConstructor ? "out" : "inout")],
            leaveOut: isMove ? ["noexcept"] : [],
            prologue: () =>
                (prologue = isConstructor
                    ? initialiserStatements(model, starts, { listsAll: true }, cx)
                    : []),
        },
        cx,
    );
    const { parameters } = converted.signature;
    const oldName = parameters[1]?.name.text ?? "_";
    parameters[1] = build.parameter("that", { passing: isMove ? "move" : undefined });

    // The old name is a reference now, which Cpp2 never moves from.
    const statements = statementsOf(converted);
    const body = statements
        .splice(statements.findLastIndex((s) => prologue.includes(s)) + 1)
        .filter((statement) => {
            const sides = sidesOf(statement);
            return !(isNamed(sides?.target, "_") && isNamed(sides?.value, oldName));
        });
    const bind = (inner: cpp2.Statement[]): cpp2.Statement[] => {
        if (!needsOldName) return inner;
        const binding = isMove
            ? { passing: "inout" as const, initializer: thatAsLvalue(model, false, cx) }
            : { initializer: build.name("that") };
        const parameters = [build.parameter(oldName, binding)];
        return [build.node("ParameterizedStatement", { parameters, body: build.block(inner) })];
    };
    statements.push(...(isConstructor ? bind(body) : body));
    if (!isConstructor) finishAssignment(converted, model, cx, bind);
    return converted;
}

export default defineRule({
    id: "that-function",
    group: "classes",
    summary: "Convert hand-written copy and move functions to functions of `that`",
    example: {
        cpp: "struct Cell {\n    int* value = new int(0);\n    Cell() {}\n    Cell(const Cell& other) : value(new int(*other.value)) {}\n    ~Cell() { delete value; }\n};\n",
        cpp2: "Cell: type = {\n    public value: *int = new<int>(0)..release();\n    operator=: (implicit out this) = { }\n    operator=: (out this, that) = { value = new<int>(that.value*)..release(); }\n    operator=: (inout this, that) = { }\n    operator=: (move this) = { std::default_delete<int>()(value); }\n}\n",
    },
    reasons: [COPY_FORM],
    guards: [COPIES_FROM_RVALUE],
});
