// `Node(int d) { next = nullptr; data = d; }` reads best with those assignments as its
// initialisers. That is exact when nothing can tell assigning from initialising, or their order.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, unparenthesized } from "../../src/cpp/walk.js";
import { hasSideEffects, interfere } from "../analysis/effects.js";
import { objectNamed } from "../analysis/entities.js";
import { classOf, isNullConstant } from "../analysis/value-types.js";
import { isConstant, isScalarValue } from "../globals/constant-expressions.js";
import {
    copyOf,
    isField,
    slotsOf,
    typeOfSlot,
    type Slot,
    type Start,
} from "./member-initialisers.js";
import { bodyStatements, type ClassModel, type Field } from "./model.js";
import { isQuiet, startsQuietly } from "./traits.js";

export interface Hoisted {
    field: Field;
    statement: cpp.ExpressionStatement;
    value: cpp.Expression;
}

function fieldNamed(
    expression: cpp.Expression,
    model: ClassModel,
    program: Program,
): Field | undefined {
    const bare = unparenthesized(expression);
    if (bare.kind === "Member" && unparenthesized(bare.object).kind !== "This") return undefined;
    const object = objectNamed(bare, program);
    return model.fields.find(({ variable }) => variable === object);
}

/** The members of this object that the code reads; unset if it may reach any of them. */
function fieldsUsed(root: cpp.Node, model: ClassModel, program: Program): Field[] | undefined {
    const used: Field[] = [];
    for (const node of findAll(root, "Name", "This", "Lambda", "Opaque")) {
        const member = node.parent?.kind === "Member" ? node.parent : undefined;
        if (node.kind === "Name") {
            if (member?.name === node) continue;
            const [entity] = program.resolve(node);
            if (entity?.kind === "FunctionDeclaration" && program.ownerOf(entity)) return undefined;
            if (program.macroAt(node.parts[0]?.text ?? "", node)?.mentions.length) return undefined;
            used.push(...model.fields.filter(({ variable }) => variable === entity));
        } else {
            const field = node.kind === "This" && member && fieldNamed(member, model, program);
            if (!field) return undefined;
            used.push(field);
        }
    }
    return used;
}

function assignsLikeInitialising(type: cpp.Type, value: cpp.Expression, program: Program): boolean {
    if (isScalarValue(type, program)) return value.kind !== "InitList";
    const library = program.libraryClass(type)?.name ?? "";
    const source = program.typeOf(value);
    if (/^(unique|shared)_ptr$/.test(library)) {
        return isNullConstant(value) || program.isSameType(type, source);
    }
    if (library === "string" && value.kind === "StringLiteral") return true;
    const isValue = library !== "" || classOf(type, program) !== undefined;
    return isValue && isQuiet(type, program) && program.isSameType(type, source);
}

export function leadingAssignments(
    definition: cpp.FunctionDeclaration,
    model: ClassModel,
    listed: Map<Slot, Start>,
    program: Program,
): Hoisted[] {
    const slots = slotsOf(model);
    const codeOf = (slot: Slot): cpp.Initializer | undefined =>
        listed.get(slot)?.initializer ?? (isField(slot) ? slot.variable.initializer : undefined);
    const hoisted: Hoisted[] = [];

    const canHoist = (field: Field, value: cpp.Expression): boolean => {
        const position = slots.indexOf(field);
        const { type, initializer } = field.variable;
        if (listed.has(field) || hoisted.some((other) => other.field === field)) return false;
        if (initializer && !isConstant(initializer, program)) return false;
        if (!assignsLikeInitialising(type, value, program)) return false;
        const reads = fieldsUsed(value, model, program);
        if (!reads?.every((other) => slots.indexOf(other) < position)) return false;

        // The value now runs before the later members start, and before earlier assignments to them.
        const overtakes = (code: cpp.Node): boolean =>
            !(fieldsUsed(code, model, program)?.includes(field) ?? true) &&
            !interfere(code, value, program);
        const earlierStatementsAllow = hoisted.every((other) =>
            slots.indexOf(other.field) > position
                ? overtakes(other.value)
                : !fieldsUsed(other.value, model, program)?.includes(field),
        );
        const laterSlotsAllow = slots.slice(position + 1).every((slot) => {
            const code = codeOf(slot);
            const isSilent = code
                ? isQuiet(typeOfSlot(slot), program)
                : startsQuietly(typeOfSlot(slot), program);
            return (!code || overtakes(code)) && (isSilent || isSettled(value, program));
        });
        return earlierStatementsAllow && laterSlotsAllow;
    };

    for (const statement of bodyStatements(definition)) {
        if (statement.kind !== "ExpressionStatement") break;
        const { expression } = statement;
        if (expression.kind !== "Assignment" || expression.operator !== "=") break;
        const field = fieldNamed(expression.left, model, program);
        const value = expression.right;
        if (!field || findAll(value, "Assignment", "Update", "Comma").length > 0) break;
        if (!canHoist(field, value)) break;
        hoisted.push({ field, statement, value });
    }
    return hoisted;
}

/** Its value is the same whenever it is computed. */
function isSettled(value: cpp.Expression, program: Program): boolean {
    const object = value.kind === "Name" ? objectNamed(value, program) : undefined;
    if (object?.kind === "Parameter") return isScalarValue(object.type, program);
    return isConstant(value, program) && !hasSideEffects(value, program);
}

export function startOf({ statement, value }: Hoisted): Start {
    return { initializer: copyOf(value), origin: statement };
}
