import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { isAtNamespaceScope } from "../namespaces/project.js";
import { isFlagSet, unsuitableUse } from "./enum-uses.js";

const ENUM_FORM: Reason = {
    id: "enum-form",
    message: "`@enum` needs a name, and literal values that start at zero, which `E{}` gives.",
    next: "Leave it: Cpp2 code can use a C++ enum freely.",
};

const ENUM_AS_INTEGER: Reason = {
    id: "enum-use",
    message: "`@enum` is a class, and this enum is used as an integer or a compile-time constant.",
    next: "Leave it: Cpp2 code can use a C++ enum freely.",
};

/** Members that the metafunctions add, and the locals of those members. */
const TAKEN = /^(_value|_val|get_raw_value|to_string(_impl)?|to_code|from_string|from_code)$/;
const TAKEN_BY_FLAGS = /^(none|has|set|clear|ret|sep|x|s)$/;

function valuesOf(enumerators: cpp.Enumerator[], cx: Context): bigint[] {
    let previous = -1n;
    return enumerators.map((enumerator) => {
        const { value } = enumerator;
        const isLiteral = !value || findAll(value, "Name", "TypeQuery", "Opaque").length === 0;
        const known = value ? cx.program.constantValue(value) : previous + 1n;
        if (!isLiteral || known === undefined || known >= 2n ** 31n || known < -(2n ** 31n)) {
            cx.decline(enumerator, ENUM_FORM, enumerator.name);
        }
        return (previous = known);
    });
}

function literalFor(value: bigint): cpp2.Expression {
    const digits = build.literal("integer", String(value < 0n ? -value : value));
    return value < 0n ? build.prefix("-", digits) : digits;
}

/** cppfront counts on from decimal values only, so other spellings stay only if all have one. */
function keepsSpelling(enumerators: cpp.Enumerator[], program: Program): boolean {
    return enumerators.every(({ value }) => value && !/^-?\s*\d+$/.test(program.textOf(value)));
}

function convertEnum(node: cpp.EnumDeclaration, cx: Context): cpp2.TypeDeclaration {
    const { program } = cx;
    const { name, enumerators = [], underlying } = node;
    const hasAttribute = [node, ...enumerators].some(({ attributes }) => attributes.length > 0);
    if (name?.parts.length !== 1 || !isAtNamespaceScope(node) || hasAttribute)
        cx.decline(node, ENUM_FORM);

    const values = valuesOf(enumerators, cx);
    const isFlags = isFlagSet(node, program);
    const taken = enumerators.find(
        (e) => TAKEN.test(e.name) || (isFlags && TAKEN_BY_FLAGS.test(e.name)),
    );
    const fits = isFlags
        ? values.every((value) => value >= 0n && (value & (value - 1n)) === 0n)
        : values[0] === 0n;
    if (taken ?? !fits)
        cx.decline(node, isFlags && !fits ? ENUM_AS_INTEGER : ENUM_FORM, taken?.name);
    const use = unsuitableUse(node, cx);
    if (use) {
        // A name alone says too little, and what surrounds anything else may be a whole file.
        const shown = use.kind === "Name" ? (use.parent ?? use) : use;
        cx.decline(node, ENUM_AS_INTEGER, program.textOf(shown).split("\n")[0]);
    }

    const isSpelled = keepsSpelling(enumerators, program);
    const members = enumerators.map((enumerator, index) => {
        const value = values[index] ?? 0n;
        const isImplied = !enumerator.value && !isFlags;
        const written =
            isSpelled && enumerator.value ? cx.expression(enumerator.value) : literalFor(value);
        const member = build.node("ObjectDeclaration", {
            name: identifier(enumerator.name, enumerator, cx),
            isStatic: false,
            initializer: isImplied ? undefined : written,
            isBare: isImplied,
        });
        return cx.from(enumerator, member);
    });
    // Without an argument, the metafunction would pick the narrowest type.
    const base = underlying ? cx.type(underlying) : build.namedType("int");
    return build.node("TypeDeclaration", {
        name: identifier(lastPart(name).text, node, cx),
        metafunctions: [build.name(isFlags ? "flag_enum" : "enum", [base])],
        isFinal: false,
        members,
    });
}

export default defineRule({
    id: "enum",
    group: "enums",
    summary: "Make an enum an `@enum` or `@flag_enum` type where all of its uses allow it",
    example: {
        cpp: "enum class Side { left, right };\n",
        cpp2: "Side: @enum<int> type = {\n    left;\n    right;\n}\n",
    },
    reasons: [ENUM_FORM, ENUM_AS_INTEGER],
    declaration: { EnumDeclaration: (node, cx) => [convertEnum(node, cx)] },
});
