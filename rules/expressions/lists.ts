// In Cpp2 only the outermost parentheses of an initialiser are braces, so inner lists name a type.
import type * as cpp from "../../src/cpp/ast.js";
import { arrayOf, named, withConst, withoutConst, withoutReference } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { isType, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isLibraryName } from "../analysis/entities.js";
import {
    MAPS,
    SEQUENCES,
    SETS,
    classOf,
    dataMembersOf,
    decayed,
    isScalar,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { explicitConversion } from "../casts/conversions.js";
import { spell } from "../types/spelling.js";
import { asArgument } from "./move-and-forward.js";
import { convertName } from "../names/names.js";

const LIST_TYPE_UNKNOWN: Reason = {
    id: "list-type-unknown",
    message: "Cpp2 needs the type of this braced list, and it is not known for certain.",
    next: "Write the type before the braces.",
};

const DESIGNATED: Reason = {
    id: "designated-initializer",
    message: "Cpp2 has no designated initialisers, and the skipped members cannot be filled in.",
    next: "List every member in order.",
};

/** The type of each element, where the list's own type settles it. */
function elementTypeOf(type: cpp.Type | undefined, program: Program): cpp.Type | undefined {
    const expanded = type && program.expand(withoutReference(type));
    if (expanded?.kind === "ArrayType") return expanded.element;
    const library = program.libraryClass(type);
    const [first, second] = library?.arguments.filter(isType) ?? [];
    if (!library || !first) return undefined;
    if (MAPS.has(library.name)) return second && named("std::pair", [withConst(first), second]);
    return SEQUENCES.has(library.name) || SETS.has(library.name) ? first : undefined;
}

/** For a standard container, `T({a, b})` is `T{a, b}`. */
export function soleList(
    type: cpp.Type | undefined,
    values: cpp.Expression[],
    program: Program,
): cpp.InitList | undefined {
    const [only] = values;
    return values.length === 1 &&
        only?.kind === "InitList" &&
        program.libraryClass(type) &&
        elementTypeOf(type, program)
        ? only
        : undefined;
}

function containerFromList(call: cpp.Call, cx: Context): cpp2.Expression | undefined {
    if (call.arguments[0]?.kind !== "InitList" || call.callee.kind !== "Name") return undefined;
    const callee = cx.program.calleeOf(call);
    const list =
        callee.kind === "type" ? soleList(callee.type, call.arguments, cx.program) : undefined;
    if (callee.kind !== "type" || !list) return undefined;
    return temporary(
        build.node("NamedType", { name: convertName(call.callee, cx) }),
        listElements(list, callee.type, cx),
    );
}

/** The members in order, with those that a designated list skips filled in. */
function positional(
    list: cpp.InitList,
    type: cpp.Type | undefined,
    cx: Context,
): (cpp.Expression | cpp.Variable)[] {
    const { designators } = list;
    if (!designators) return list.elements;
    const definition = classOf(type, cx.program);
    if (!definition || definition.keyword === "union" || definition.bases.length > 0)
        cx.decline(list, DESIGNATED);
    const members = dataMembersOf(definition);
    const given = members.map(
        (member) => list.elements[designators.indexOf(member.name?.parts[0]?.text ?? "")],
    );
    if (given.filter(Boolean).length !== list.elements.length) cx.decline(list, DESIGNATED);
    return members
        .slice(0, given.findLastIndex(Boolean) + 1)
        .map((member, index) => given[index] ?? member);
}

function skippedMember(member: cpp.Variable, list: cpp.InitList, cx: Context): cpp2.Expression {
    const given = member.initializer?.arguments[0];
    const value =
        given?.kind === "InitList" && given.elements.length === 1 ? given.elements[0] : given;
    const type = spell(withoutConst(member.type), list, cx);
    if (!type || (value && value.kind !== "Literal" && value.kind !== "StringLiteral"))
        cx.decline(list, DESIGNATED);
    const items = value ? [cx.expression({ ...value, start: -1, end: -1 })] : [];
    return type.kind === "NamedType" && isScalar(member.type, cx.program)
        ? build.call(type.name, items)
        : temporary(type, items);
}

/** `:T = (a, b)` is C++'s `T{a, b}`. */
function temporary(type: cpp2.Type, items: (cpp2.Expression | cpp2.Argument)[]): cpp2.Expression {
    if (type.kind === "PointerType" && items.length === 0)
        return build.literal("nullptr", "nullptr");
    if (type.kind === "PointerType")
        return explicitConversion(type, build.argument(items[0]!).value);
    return build.node("ObjectExpression", { type, initializer: build.list(items) });
}

/** What goes between the parentheses for a list that initialises a `type`. */
export function listElements(
    list: cpp.InitList,
    type: cpp.Type | undefined,
    cx: Context,
): cpp2.Argument[] {
    const { program } = cx;
    const element = elementTypeOf(type, program);
    const [only] = list.elements;
    // The extra braces of `std::array<int, 2>{{1, 2}}` belong to its one member.
    if (
        program.libraryClass(type)?.name === "array" &&
        list.elements.length === 1 &&
        only?.kind === "InitList"
    ) {
        return listElements(only, element && arrayOf(element), cx);
    }
    // No scalar takes two values, so `vector<int>{{1, 2}}` passes the inner list on.
    if (
        list.elements.length === 1 &&
        only?.kind === "InitList" &&
        only.elements.length > 1 &&
        isScalar(element, program)
    ) {
        return listElements(only, type, cx);
    }
    return positional(list, type, cx).flatMap((value) => {
        if (value.kind === "Variable") return [build.argument(skippedMember(value, list, cx))];
        if (value.kind !== "InitList")
            return [cx.from(value, build.argument(asArgument(cx.expression(value))))];
        const own =
            element ??
            partOfPair(type, list.elements.indexOf(value), program) ??
            program.targetType(value);
        const isMemberArray = !element && program.category(own) === "array";
        if (isMemberArray) return flattened(value, own!, value === list.elements.at(-1), cx);
        return [cx.from(value, build.argument(typedList(value, own, cx)))];
    });
}

function partOfPair(
    type: cpp.Type | undefined,
    index: number,
    program: Program,
): cpp.Type | undefined {
    const pair = program.libraryClass(type);
    return pair?.name === "pair" ? pair.arguments.filter(isType)[index] : undefined;
}

/** The braces of a member that is an array may be left out, if every element is given. */
function flattened(
    list: cpp.InitList,
    type: cpp.Type,
    isLast: boolean,
    cx: Context,
): cpp2.Argument[] {
    const { program } = cx;
    const array = program.expand(type) as cpp.ArrayType;
    const size = array.size && program.constantValue(array.size);
    const missing = size === undefined ? undefined : Number(size) - list.elements.length;
    const isRow = program.category(array.element) === "array";
    if (
        missing === undefined ||
        list.elements.length === 0 ||
        (missing > 0 && !isLast && (!program.arithmetic(array.element) || missing > 8))
    ) {
        cx.decline(list, LIST_TYPE_UNKNOWN);
    }
    const items = isRow
        ? list.elements.flatMap((row) =>
              row.kind === "InitList"
                  ? flattened(row, array.element, isLast && row === list.elements.at(-1), cx)
                  : cx.decline(row, LIST_TYPE_UNKNOWN),
          )
        : listElements(list, array, cx);
    const zeros = Array.from({ length: isLast ? 0 : missing }, () =>
        build.argument(build.literal("integer", "0")),
    );
    return [...items, ...zeros];
}

/** A C array's row is a `std::array` once its variable converts. */
function asObjectType(type: cpp.Type): cpp.Type {
    const bare = withoutConst(withoutReference(type));
    if (bare.kind !== "ArrayType" || !bare.size) return bare;
    return named("std::array", [asObjectType(bare.element), bare.size]);
}

function typedList(list: cpp.InitList, target: cpp.Type | undefined, cx: Context): cpp2.Expression {
    const type = spell(target && asObjectType(target), list, cx);
    if (!type) cx.decline(list, LIST_TYPE_UNKNOWN);
    return temporary(type, listElements(list, target, cx));
}

/** `std::max({a, b, c})` deduces a list of its elements' type. */
function deducedListType(list: cpp.InitList, program: Program): cpp.Type | undefined {
    const call = list.parent;
    if (call?.kind !== "Call" || !isLibraryName(call.callee, program, "min", "max", "minmax"))
        return undefined;
    const type = list.elements.map((element) => program.typeOf(element)).find(Boolean);
    return type && named("std::initializer_list", [decayed(type, program)]);
}

/** `map.insert({key, {...}})` adds one entry, since a key is no entry itself. */
function mapEntryType(list: cpp.InitList, program: Program): cpp.Type | undefined {
    const call = list.parent;
    if (call?.kind !== "Call" || call.callee.kind !== "Member" || call.arguments.length !== 1)
        return undefined;
    const map = call.callee.isArrow
        ? undefined
        : program.libraryClass(program.typeOf(call.callee.object));
    const key = list.elements[0] && program.typeOf(list.elements[0]);
    const isEntry =
        MAPS.has(map?.name ?? "") &&
        lastPart(call.callee.name).text === "insert" &&
        list.elements.length === 2 &&
        key !== undefined &&
        !["pair", "iterator"].includes(program.libraryClass(key)?.name ?? "");
    return isEntry ? elementTypeOf(program.typeOf(call.callee.object), program) : undefined;
}

function argumentList(list: cpp.InitList, cx: Context): cpp2.Expression {
    const target =
        mapEntryType(list, cx.program) ??
        cx.program.targetType(list) ??
        deducedListType(list, cx.program);
    const isArgument = list.parent?.kind === "Call" || list.parent?.kind === "Initializer";
    if (list.elements.length === 0 && isArgument && !spell(target, list, cx)) return build.list([]);
    if (cx.program.category(target) === "array") cx.decline(list, LIST_TYPE_UNKNOWN);
    return typedList(list, target, cx);
}

function construct(node: cpp.Construct, cx: Context): cpp2.Expression {
    const { initializer } = node;
    const [first] = initializer.arguments;
    const type = cx.type(node.type);
    if (initializer.style !== "braces" || first?.kind !== "InitList") {
        return explicitConversion(
            type,
            ...initializer.arguments.map((value) => cx.expression(value)),
        );
    }
    return temporary(type, listElements(first, cx.program.typeOf(node) ?? node.type, cx));
}

export default defineRule({
    id: "braced-lists",
    group: "expressions",
    summary: "Give each inner braced list its type, as `:T = (a, b)`",
    example: {
        cpp: "#include <vector>\n\nstd::vector<std::vector<int>> grid() { return {{1, 2}, {3}}; }\n",
        cpp2: "#include <vector>\n\ngrid: () -> std::vector<std::vector<int>> = {\n    return (:std::vector<int> = (1, 2), :std::vector<int> = (3));\n}\n",
    },
    reasons: [LIST_TYPE_UNKNOWN, DESIGNATED],
    expression: { Call: containerFromList, InitList: argumentList, Construct: construct },
});
