// A Cpp2 constructor starts with one assignment for each base and member, in their order, and
// cppfront turns those into the initialiser list.
import type * as cpp from "../../src/cpp/ast.js";
import { lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { interfere } from "../analysis/effects.js";
import {
    classOf,
    isNullConstant,
    isNumber,
    mayHaveListConstructor,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { identifier, isContractWord } from "../names/identifiers.js";
import { initialValue } from "../variables/initial-value.js";
import { baseType } from "./bases.js";
import { type ClassModel, type Field } from "./model.js";
import { assign, sidesOf } from "./spelling.js";

const BASE_INITIALISER: Reason = {
    id: "base-initialiser",
    message: "Cpp2 initialises a base with braces, which would do something else here.",
    next: "Give the base a constructor that takes these arguments in braces.",
};

/** A base or a data member. */
export type Slot = cpp.BaseClass | Field;

export interface Start {
    initializer: cpp.Initializer;
    /** What comments follow. */
    origin: cpp.Node;
}

export function slotsOf(model: ClassModel): Slot[] {
    return [...model.declaration.bases, ...model.fields];
}

export function isField(slot: Slot): slot is Field {
    return "variable" in slot;
}

export function typeOfSlot(slot: Slot): cpp.Type {
    return isField(slot) ? slot.variable.type : slot.type;
}

/** `= value`, for a value that the source did not write as an initialiser. */
export function copyOf(value: cpp.Expression): cpp.Initializer {
    const { start, end, parent } = value;
    return { kind: "Initializer", start, end, parent, style: "copy", arguments: [value] };
}

export function listedStarts(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
    cx: Context,
): Map<Slot, Start> {
    const starts = new Map<Slot, Start>();
    for (const origin of definition.memberInitializers) {
        const slot = origin.isPack ? undefined : slotNamed(origin.name, model, cx);
        if (!slot) cx.decline(origin, BASE_INITIALISER, cx.program.textOf(origin.name));
        starts.set(slot, { initializer: origin.initializer, origin });
    }
    return starts;
}

function slotNamed(name: cpp.Name, model: ClassModel, cx: Context): Slot | undefined {
    const { program } = cx;
    const { text } = lastPart(name);
    const field = model.fields.find((candidate) => candidate.name === text);
    if (field && name.parts.length === 1) return field;

    const [entity] = program.resolve(name);
    const bases = model.declaration.bases.filter(({ type }) => {
        if (entity?.kind === "Alias") return program.isSameType(entity.type, type);
        if (entity && entity === classOf(type, program)) return true;
        return type.kind === "NamedType" && lastPart(type.name).text === text;
    });
    const spelled = (node: cpp.Node): string => program.textOf(node).replace(/\s/g, "");
    return bases.length > 1 ? bases.find(({ type }) => spelled(type) === spelled(name)) : bases[0];
}

/** `shadows` are the parameters' names, which make a member need `this.`. */
export function targetOf(slot: Slot, shadows: string[], cx: Context): cpp2.Expression {
    if (!isField(slot)) return baseType(slot, cx).name;
    const name = build.name(identifier(slot.name, slot.variable, cx).text);
    const needsThis = shadows.includes(slot.name) || isContractWord(slot.name);
    return needsThis ? build.member(build.name("this"), name) : name;
}

/** `m = _;` keeps what C++ would do unasked: the default in a constructor, nothing otherwise. */
export function leaveAlone(slot: Slot, cx: Context): cpp2.Statement {
    return assign(targetOf(slot, [], cx), build.name("_"));
}

interface Listing {
    shadows?: string[];
    /** In a function of `that`, cppfront would copy a member that is left out. */
    listsAll?: boolean;
    /** C++ zeroes the members when `T()` calls a constructor that is not written out. */
    zeroes?: boolean;
}

export function initialiserStatements(
    model: ClassModel,
    starts: Map<Slot, Start>,
    { shadows = [], listsAll, zeroes }: Listing,
    cx: Context,
): cpp2.Statement[] {
    return slotsOf(model).flatMap((slot) => {
        const start = starts.get(slot);
        if (start) {
            const value = isField(slot)
                ? fieldValue(slot, start, cx)
                : baseValue(slot, start.initializer, cx);
            return cx.from(start.origin, assign(targetOf(slot, shadows, cx), value));
        }
        if (isField(slot) && slot.variable.initializer) return listsAll ? leaveAlone(slot, cx) : [];
        // Zeroing an array that C++ left alone would cost time.
        const isArray = cx.program.category(typeOfSlot(slot)) === "array";
        if (!zeroes && (isArray || cx.guarded)) return leaveAlone(slot, cx);
        return assign(targetOf(slot, shadows, cx), build.list([]));
    });
}

function valuesOf({ arguments: values }: cpp.Initializer): cpp.Expression[] {
    return values.length === 1 && values[0]?.kind === "InitList" ? values[0].elements : values;
}

function fieldValue(field: Field, { initializer, origin }: Start, cx: Context): cpp2.Expression {
    const { type } = field.variable;
    const [value, ...others] = valuesOf(initializer);
    // The ban on null initialisers does not reach a constructor's list.
    if (cx.program.category(type) === "pointer" && others.length === 0) {
        if (!value || isNullConstant(value)) return build.literal("nullptr", "nullptr");
    }
    return initialValue(type, initializer, origin, cx);
}

/** A base cannot be built from a temporary, so its arguments have to go into the braces. */
function baseValue(
    base: cpp.BaseClass,
    initializer: cpp.Initializer,
    cx: Context,
): cpp2.Expression {
    const { program } = cx;
    const values = valuesOf(initializer);
    if (initializer.style === "parentheses" && values.length > 0) {
        const reorders = values.some((a, i) =>
            values.slice(i + 1).some((b) => interfere(a, b, program)),
        );
        if (reorders || mayHaveListConstructor(base.type, base, program)) {
            cx.decline(initializer, BASE_INITIALISER, program.textOf(base.type));
        }
    }
    const items = values.map((value) => {
        const target = program.targetType(value);
        if (!target || !isNumber(target, program)) return cx.expression(value);
        const number = target.kind === "ReferenceType" ? target.referee : target;
        const isBound = target.kind === "ReferenceType" && !number.isConst;
        return isBound ? cx.expression(value) : initialValue(number, copyOf(value), value, cx);
    });
    // `(move x)` is a list of one already.
    return items.length === 1 && items[0]?.kind === "List" ? items[0] : build.list(items);
}

/** The member that cppfront takes a statement to initialise: it only reads the first name. */
function firstNameAssigned(statement: cpp2.Statement | undefined): string | undefined {
    let at = sidesOf(statement)?.target;
    let member: string | undefined;
    while (at && at.kind !== "Name") {
        if (at.kind === "Member") member = at.name.parts[0]?.text;
        if (at.kind === "Member" || at.kind === "Subscript") at = at.object;
        else if (at.kind === "Postfix") at = at.operand;
        else at = at.kind === "Call" ? at.callee : undefined;
    }
    const first = at?.parts[0]?.text;
    return first === "this" ? member : first;
}

/** Stops the first real statement, such as `items[0] = 1;`, from being read as an initialiser. */
export function closeInitialisers(
    statements: cpp2.Statement[],
    prologue: cpp2.Statement[],
    model: ClassModel,
    cx: Context,
): void {
    const end = statements.findLastIndex((statement) => prologue.includes(statement)) + 1;
    const indexOf = (statement: cpp2.Statement | undefined): number =>
        model.fields.findIndex(
            ({ name }) => name === firstNameAssigned(statement)?.replace("__identifier__", ""),
        );
    const next = indexOf(statements[end]);
    const field = model.fields[next];
    if (field && next > indexOf(prologue.at(-1))) statements.splice(end, 0, leaveAlone(field, cx));
}

export default defineRule({
    id: "member-initialisers",
    group: "classes",
    summary: "Start a constructor with an assignment to each base and member, in their order",
    example: {
        cpp: "struct Base {\n    Base(int id, int size) {}\n};\n\nstruct Part : Base {\n    int count;\n    Part(int id) : Base(id, 8), count(0) {}\n};\n",
        cpp2: "Base: @cpp1_rule_of_zero type = {\n    operator=: (out this, id: int, size: int) = { }\n}\n\nPart: @cpp1_rule_of_zero type = {\n    this: Base;\n    public count: int;\n    operator=: (implicit out this, id: int) = {\n        Base = (id, 8);\n        count = 0;\n    }\n}\n",
    },
    reasons: [BASE_INITIALISER],
});
