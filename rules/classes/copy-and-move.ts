// C++ supplies the copy and move functions that a class leaves out by one set of rules, and Cpp2
// by another: a plain `type` has none, and one `that` function generates up to three more.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { classOf, mayHoldItself } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason, type Relaxation } from "../api.js";
import {
    declaredBy,
    filesReaching,
    mentionedNear,
    namespaceMembers,
} from "../namespaces/project.js";
import { memoized, perUnit } from "../unit-state.js";
import { defaultConstructor } from "./constructor.js";
import { isField, slotsOf, targetOf, typeOfSlot } from "./member-initialisers.js";
import {
    bodyStatements,
    classAround,
    definedness,
    definitionOf,
    isAggregate,
    isVirtual,
    modelOf,
    specialKind,
    subobjectTypes,
    type ClassModel,
    type Definedness,
    type CopyFunction,
} from "./model.js";
import { assign, drop, specialMember, standsFor, thisParameter } from "./spelling.js";
import { convertThatFunction, COPIES_FROM_RVALUE, thatAsLvalue } from "./that-function.js";
import { isQuiet, movesByCopying, supportsMemberwise } from "./traits.js";
import { aggregateInitialisation, isMovedExplicitly, isNeverMoved, mayBeAssigned } from "./uses.js";

const SPECIAL_MEMBERS: Reason = {
    id: "special-members",
    message: "No set of Cpp2 functions copies and moves the way that this class does.",
    next: "Declare all four copy and move functions, or none of them.",
};

const AGGREGATE: Reason = {
    id: "must-stay-aggregate",
    message:
        "The class is used as an aggregate or as plain data, which its Cpp2 type would not be.",
    next: "Give it a constructor, or remove its destructor and any `_` that starts a member's name.",
};

const THROWING_MOVE: Reason = {
    id: "throwing-move",
    message: "Cpp2 makes every move `noexcept`, so containers would move where they now copy.",
    next: "Mark the move functions `noexcept`, or allow `--loose noexcept-move`.",
};

const NOEXCEPT_MOVE: Relaxation = {
    id: "noexcept-move",
    message: "A move function became `noexcept`.",
};

const COPY_FUNCTIONS: CopyFunction[] = [
    "copyConstructor",
    "moveConstructor",
    "copyAssignment",
    "moveAssignment",
];

const NEED_AGGREGATE = ["is_aggregate", "is_aggregate_v"];
const NEED_TRIVIAL = ["is_trivial", "is_trivially_copyable", "is_pod"]
    .flatMap((name) => [name, `${name}_v`])
    .concat("union", "atomic", "bit_cast");

export interface CopyPlan {
    metafunctions: string[];
    /** The functions to write. The class's other declarations of them are implied. */
    written: CopyFunction[];
    /** A memberwise function that also serves rvalues has to take care not to move from them. */
    mustNotMove: boolean;
    keepsDestructor: boolean;
    /** Cpp2 then supplies no default constructor. */
    declaresConstructor: boolean;
}

const plans = perUnit(() => memoized(makePlan));

export function copyPlan(model: ClassModel, cx: Context): CopyPlan {
    return plans(cx)(model, cx);
}

type States = Record<CopyFunction, Definedness>;

/** What C++ ends up with, counting what it declares implicitly. */
function effectiveStates(model: ClassModel, program: Program): States {
    const { special } = model;
    const declaresMove = special.moveConstructor ?? special.moveAssignment;
    const declaresAny = Object.keys(special).length > 0;
    const copy = (kind: "copyConstructor" | "copyAssignment"): Definedness => {
        const state = definedness(special[kind], program);
        if (state === "written" || state === "deleted") return state;
        if (state === "absent" && declaresMove) return "deleted";
        return supportsMemberwise(kind, model, program) === "no" ? "deleted" : "defaulted";
    };
    // A defaulted move that the members cannot do is as good as undeclared.
    const move = (kind: CopyFunction): Definedness => {
        const state = declaresAny ? definedness(special[kind], program) : "defaulted";
        return state === "defaulted" && supportsMemberwise(kind, model, program) === "no"
            ? "absent"
            : state;
    };
    return {
        copyConstructor: copy("copyConstructor"),
        copyAssignment: copy("copyAssignment"),
        moveConstructor: move("moveConstructor"),
        moveAssignment: move("moveAssignment"),
    };
}

/** Whether anyone could notice if rvalues were moved from where C++ copies them. */
function movesWouldShow(model: ClassModel, program: Program): boolean {
    const { declaration, special } = model;
    const parts = subobjectTypes(model);
    if (parts.every((type) => movesByCopying(type, program))) return false;
    const destructor = special.destructor && definitionOf(special.destructor, program);
    const isUnobserved =
        bodyStatements(destructor).length === 0 &&
        parts.every((type) => isQuiet(type, program)) &&
        !isMovedExplicitly(declaration, program);
    return !isUnobserved && !isNeverMoved(declaration, program);
}

function makePlan(model: ClassModel, cx: Context): CopyPlan {
    const { program } = cx;
    const { special, declaration } = model;
    const states = effectiveStates(model, program);
    const declared = Object.values(special);
    const nothing = {
        written: [],
        mustNotMove: false,
        keepsDestructor: false,
        declaresConstructor: false,
    };
    if (model.functions.filter((f) => specialKind(f, program)).length > declared.length) {
        cx.decline(declaration, SPECIAL_MEMBERS);
    }
    // cppfront keeps names that start with `_` for the metafunctions' own use.
    const allowsMetafunction = (declaration.members ?? [])
        .filter((member) => member.kind !== "EnumDeclaration")
        .flatMap(declaredBy)
        .every((member) => !identifierOf(member)?.startsWith("_"));
    if (allowsMetafunction && isRuleOfZero(model, states, program)) {
        return { ...nothing, metafunctions: ["cpp1_rule_of_zero"] };
    }
    if (
        allowsMetafunction &&
        declared.length === 1 &&
        isPlainVirtualDestructor(special.destructor, program)
    ) {
        // The second metafunction adds the destructor, which the first would not allow.
        return { ...nothing, metafunctions: ["cpp1_rule_of_zero", "polymorphic_base"] };
    }
    checkNeedsNoTriviality(model, cx);

    const written = functionsToWrite(model, states, cx);
    const lacksMove = states.moveConstructor === "absent" || states.moveAssignment === "absent";
    const mustNotMove = written.length > 0 && lacksMove && movesWouldShow(model, program);
    const declaresConstructor = written.some((kind) => kind.endsWith("Constructor"));
    const plan = {
        metafunctions: [],
        written,
        mustNotMove,
        keepsDestructor: true,
        declaresConstructor,
    };
    const isDeclared = COPY_FUNCTIONS.some((kind) => special[kind]);
    if (mustNotMove || !declaresConstructor || isDeclared || !allowsMetafunction) return plan;
    const metafunction = written.includes("moveConstructor") ? "copy_constructible" : "copyable";
    return { ...plan, written: [], metafunctions: [metafunction] };
}

/** A type with `that` functions, or with none at all, is neither an aggregate nor trivial. */
function checkNeedsNoTriviality(model: ClassModel, cx: Context): void {
    const { program } = cx;
    const { declaration } = model;
    const isTrivial =
        Object.values(model.special).every((member) => member.definedAs === "default") &&
        subobjectTypes(model).every((type) => program.isTrivial(type));
    const needs = [
        ...(isTrivial ? NEED_TRIVIAL : []),
        ...(isAggregate(model, program) ? NEED_AGGREGATE : []),
    ];
    const word = mentionedNear(declaration, needs, program);
    if (word ?? (isAggregate(model, program) && aggregateInitialisation(declaration, program))) {
        cx.decline(declaration, AGGREGATE, word);
    }
}

function isRuleOfZero(model: ClassModel, states: States, program: Program): boolean {
    const declared = Object.values(model.special);
    const isImplied = (member: cpp.FunctionDeclaration): boolean =>
        member.definedAs === "default" &&
        member.access === "public" &&
        !member.specifiers.some((word) => word === "explicit" || word === "virtual");
    if (declared.length === 0) return true;
    if (!declared.every(isImplied)) return false;
    const canCopy = supportsMemberwise("copyConstructor", model, program) !== "no";
    if (canCopy && states.copyConstructor === "deleted") return false;
    const hasMoves =
        states.moveConstructor === "defaulted" && states.moveAssignment === "defaulted";
    return hasMoves || !canCopy || !movesWouldShow(model, program);
}

function isPlainVirtualDestructor(
    destructor: cpp.FunctionDeclaration | undefined,
    program: Program,
): boolean {
    if (destructor?.access !== "public" || !isVirtual(destructor, program)) return false;
    const definition = definitionOf(destructor, program);
    return (
        definition !== undefined &&
        bodyStatements(definition).length === 0 &&
        destructor.definedAs !== "pure" &&
        !destructor.qualifiers.some((word) => word.startsWith("noexcept("))
    );
}

function functionsToWrite(model: ClassModel, states: States, cx: Context): CopyFunction[] {
    const { program } = cx;
    const { declaration, special } = model;
    const exists = (kind: CopyFunction): boolean => /defaulted|written/.test(states[kind]);
    const refuse = (): never => cx.decline(declaration, SPECIAL_MEMBERS);

    if (!exists("copyConstructor") && !exists("moveConstructor")) {
        // Without a `that` constructor, cppfront deletes the copy assignment as well.
        const needsCopy =
            exists("copyAssignment") &&
            (special.copyAssignment ?? mayBeAssigned(declaration, program));
        return exists("moveAssignment") || needsCopy ? refuse() : [];
    }
    const memberwise = COPY_FUNCTIONS.filter((kind) => states[kind] === "defaulted");
    const isUnsure = memberwise.some(
        (kind) => supportsMemberwise(kind, model, program) === "unknown",
    );
    if (isUnsure) {
        const onlyDestructor = COPY_FUNCTIONS.every((kind) => !special[kind]);
        return onlyDestructor && isNeverMoved(declaration, program) ? [] : refuse();
    }
    const wraps = subobjectTypes(model).some((type) => mayHoldItself(type, declaration, program));
    const losesRvalues =
        (exists("copyConstructor") && states.moveConstructor === "deleted") ||
        (exists("copyAssignment") && states.moveAssignment === "deleted");
    if (losesRvalues || (wraps && memberwise.length > 0)) refuse();
    if (exists("moveConstructor") && exists("copyConstructor")) checkMoveIsNoexcept(model, cx);

    const written = COPY_FUNCTIONS.filter(exists);
    const accesses = new Set(written.map((kind) => special[kind]?.access ?? "public"));
    if (memberwise.length === 4 && accesses.size === 1) return ["copyConstructor"];
    if (exists("moveConstructor") || exists("moveAssignment")) return written;
    // A lone copy constructor generates the assignments from its own body.
    if (!exists("copyAssignment")) {
        return states.copyConstructor === "defaulted" ? [...written, "moveConstructor"] : refuse();
    }
    return memberwise.length === 2 && accesses.size === 1 ? ["copyConstructor"] : written;
}

function checkMoveIsNoexcept(model: ClassModel, cx: Context): void {
    const { program } = cx;
    const move = model.special.moveConstructor;
    if (move?.qualifiers.includes("noexcept")) return;
    const isSame =
        definedness(move, program) !== "written" &&
        subobjectTypes(model).every((type) => !hasThrowingMove(type, model, program));
    const at = move ?? model.declaration;
    if (!isSame && !cx.relax(at, NOEXCEPT_MOVE)) cx.decline(at, THROWING_MOVE);
}

/** A dependent type may be any class that the template's users can see. */
function hasThrowingMove(type: cpp.Type, holder: ClassModel, program: Program): boolean {
    const isThrowing = ({ special }: ClassModel): boolean => {
        const used = special.moveConstructor ?? special.copyConstructor;
        return definedness(used, program) === "written" && !used?.qualifiers.includes("noexcept");
    };
    if (program.category(type) === "dependent") {
        return filesReaching(program.fileOf(holder.declaration), program)
            .flatMap((file) => namespaceMembers(file))
            .some(
                (other) => other.kind === "ClassDeclaration" && isThrowing(modelOf(other, program)),
            );
    }
    const declaration = type.kind === "ReferenceType" ? undefined : classOf(type, program);
    const model = declaration && modelOf(declaration, program);
    if (!model || model === holder) return false;
    return (
        isThrowing(model) ||
        subobjectTypes(model).some((part) => hasThrowingMove(part, model, program))
    );
}

/** Whether cppfront also makes the move version of a copy function from its body. */
function servesRvalues(kind: CopyFunction, model: ClassModel, plan: CopyPlan): boolean {
    if (kind === "moveConstructor")
        return Object.keys(model.special).length > 0 && !model.special.moveConstructor;
    if (kind === "moveAssignment") return false;
    return !plan.written.includes(
        kind === "copyConstructor" ? "moveConstructor" : "moveAssignment",
    );
}

/** An empty body copies or moves each member. */
function memberwiseFunction(
    kind: CopyFunction,
    model: ClassModel,
    cx: Context,
): cpp2.FunctionDeclaration {
    const plan = copyPlan(model, cx);
    const guarded = plan.mustNotMove && servesRvalues(kind, model, plan) ? slotsOf(model) : [];
    const statements = guarded
        .filter((slot) => !movesByCopying(typeOfSlot(slot), cx.program))
        .map((slot) => {
            const target = targetOf(slot, [], cx);
            const source = thatAsLvalue(model, true, cx);
            const name =
                isField(slot) && target.kind === "Name" ? target.parts[0]?.text : undefined;
            return assign(target, name ? build.member(source, name) : source);
        });
    if (statements.length > 0) cx.guard(model.declaration, COPIES_FROM_RVALUE);
    const self = thisParameter(kind.endsWith("Constructor") ? "out" : "inout");
    const that = build.parameter("that", { passing: kind.startsWith("move") ? "move" : undefined });
    return specialMember([self, that], statements);
}

/** What C++ declared unasked, and Cpp2 needs written. */
export function impliedMembers(model: ClassModel, cx: Context): cpp2.FunctionDeclaration[] {
    const plan = copyPlan(model, cx);
    const hasDefault =
        plan.declaresConstructor &&
        model.functions.every(({ role }) => role !== "constructor") &&
        slotsOf(model).every((slot) => {
            if (isField(slot) && slot.variable.initializer) return true;
            return startsUnaided(typeOfSlot(slot), cx.program);
        });
    return [
        ...(hasDefault ? [defaultConstructor(model, false, cx)] : []),
        ...plan.written
            .filter((kind) => !model.special[kind])
            .map((kind) => memberwiseFunction(kind, model, cx)),
    ];
}

function startsUnaided(type: cpp.Type, program: Program): boolean {
    const declaration = classOf(type, program);
    if (type.kind === "ReferenceType" || !declaration)
        return !type.isConst && type.kind !== "ReferenceType";
    const constructors = modelOf(declaration, program).functions.filter(
        (f) => f.role === "constructor",
    );
    return (
        constructors.length === 0 ||
        constructors.some(
            (f) => f.parameters.every((p) => p.defaultValue) && f.definedAs !== "delete",
        )
    );
}

export default defineRule({
    id: "copy-and-move",
    group: "classes",
    summary: "Choose the metafunction or the `that` functions that copy and move as the class did",
    example: {
        cpp: "struct Handle {\n    int id = 0;\n    Handle() = default;\n    Handle(const Handle&) = delete;\n    Handle& operator=(const Handle&) = delete;\n};\n",
        cpp2: "Handle: type = {\n    public id: int = 0;\n}\n",
    },
    reasons: [SPECIAL_MEMBERS, AGGREGATE, THROWING_MOVE],
    relaxations: [NOEXCEPT_MOVE],
    declaration: {
        FunctionDeclaration(node, cx) {
            const owner = classAround(node);
            const kind = owner && specialKind(node, cx.program);
            if (!owner || !kind || kind === "destructor") return undefined;
            const model = modelOf(owner, cx.program);
            const plan = copyPlan(model, cx);
            if (!plan.written.includes(kind)) return drop(node, cx);
            if (definedness(node, cx.program) !== "written") {
                return [standsFor(node, memberwiseFunction(kind, model, cx), cx)];
            }
            return [convertThatFunction(node, model, servesRvalues(kind, model, plan), cx)];
        },
    },
});
