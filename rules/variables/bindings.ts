import type * as cpp from "../../src/cpp/ast.js";
import { withoutReference } from "../../src/cpp/make.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isOnlyRead } from "../analysis/access.js";
import { classOf, dataMembersOf, methodsOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { declaredName, identifier } from "../names/identifiers.js";

const BINDING_TYPE: Reason = {
    id: "binding-type-unknown",
    message:
        "Cpp2 has no structured bindings, and the parts of this type are not known for certain.",
    next: "Name the whole value and use its members.",
};

/** A name for the object that a structured binding takes apart. */
export function wholeName(variable: cpp.Variable, cx: Context): string {
    const name = cx.freshName(variable.parent?.kind === "RangeFor" ? "entry" : "parts");
    cx.rename(variable, name);
    return name;
}

function partOf(
    whole: cpp2.Expression,
    index: number,
    variable: cpp.Variable,
    cx: Context,
): cpp2.Expression {
    const { program } = cx;
    const known = program.declaredType(variable);
    const type = known && withoutReference(known);
    const library = program.libraryClass(type)?.name;
    const position = build.literal("integer", String(index));
    if (library === "pair") return build.member(whole, index === 0 ? "first" : "second");
    if (library === "tuple" || library === "array")
        return build.call(build.name("std::get", [position]), [whole]);
    const definition = classOf(type, program);
    const members = definition?.bases.length === 0 ? dataMembersOf(definition) : [];
    const member = members.length === variable.bindings?.length ? members[index] : undefined;
    // A class can also opt in to the tuple protocol.
    const mayBeTupleLike =
        methodsOf(definition).some(({ name }) => name.parts[0]?.text === "get") ||
        /\btuple_size\b/.test(definition ? program.fileOf(definition).text : "");
    if (!member?.name || member.bitWidth || mayBeTupleLike) cx.decline(variable, BINDING_TYPE);
    return build.member(whole, identifier(member.name.parts[0]!.text, variable, cx).text);
}

/** A reference to each part that is used. */
export function bindingParameters(
    variable: cpp.Variable,
    whole: string,
    cx: Context,
): cpp2.Parameter[] {
    const { program } = cx;
    return (variable.bindings ?? []).flatMap((binding, index) => {
        const uses = program.usesOf(binding);
        if (uses.some(({ parent }) => parent?.kind === "DecltypeType"))
            cx.decline(binding, BINDING_TYPE);
        const initializer = partOf(cx.from(binding, build.name(whole)), index, variable, cx);
        if (uses.length === 0 && program.possibleUsesOf(binding).length === 0) return [];
        const passing = isOnlyRead(binding, program) ? undefined : "inout";
        return [build.parameter(declaredName(binding, cx), { passing, initializer })];
    });
}

export default defineRule({
    id: "structured-bindings",
    group: "variables",
    summary: "Name the whole of a structured binding, and bind a reference to each part",
    example: {
        cpp: "#include <map>\n\nint weight(const std::map<int, int>& counts) {\n    int sum = 0;\n    for (const auto& [value, count] : counts) sum += value * count;\n    return sum;\n}\n",
        cpp2: "#include <map>\n\nweight: (counts: std::map<int, int>) -> int = {\n    sum: int = 0;\n    for counts do (entry) {\n        (value := entry.first, count := entry.second) {\n            sum += value * count;\n        }\n    }\n    return sum;\n}\n",
    },
    reasons: [BINDING_TYPE],
});
