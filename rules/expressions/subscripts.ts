// Cpp2 checks `c[i]` against `size()` for anything with random access, by way of a function call.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { mayBeConstantEvaluated } from "../analysis/constant-context.js";
import { interfere } from "../analysis/effects.js";
import { contextOf, objectNamed, outermost } from "../analysis/entities.js";
import { isBelowSize } from "../analysis/index-bounds.js";
import { isNonNegative } from "../analysis/loop-counters.js";
import { reachesPastTheEnd } from "../analysis/off-by-one.js";
import { MAPS, STRINGS, classOf, libraryClassName, methodsOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { asMacroArgument } from "../names/macros.js";
import { withDecay } from "../variables/arrays.js";
import { OPERAND_ORDER, byValue } from "./comparisons.js";

const UNCHECKED_SUBSCRIPT: Guard = {
    id: "unchecked-subscript",
    message: "A valid program could fail Cpp2's bounds check here, as `s[s.size()]` does.",
};

const PAST_THE_END: Reason = {
    id: "past-the-end",
    message: "The index can reach the container's size, and Cpp2 would stop the program there.",
    next: "Correct the bound, or test the index first.",
};

const ORDERED_SUBSCRIPT: Guard = {
    id: "ordered-subscript",
    message: "`operator[]` is called by name, so that the container is evaluated before the index.",
};

/** Only an out-of-range index can fail the check, and that would be a fault in the C++ too. */
function isCheckSound(node: cpp.Subscript, program: Program): boolean {
    const type = program.typeOf(node.object);
    const category = program.category(type);
    const library = libraryClassName(type, program);
    if (
        category === "pointer" ||
        MAPS.has(library) ||
        library === "iterator" ||
        library === "unique_ptr"
    )
        return true;
    if (
        !["integer", "bool", "dependent", "unknown"].includes(
            program.category(program.typeOf(node.index)),
        )
    )
        return true;
    // The check builds a string, so it is no constant expression.
    if (mayBeConstantEvaluated(node)) return false;

    const context = contextOf(node);
    const takesAddress = context?.kind === "Unary" && context.operator === "&";
    if (category === "array")
        return (
            !takesAddress || program.constantValue(node.index) === 0n || isBelowSize(node, program)
        );
    if (STRINGS.has(library) || takesAddress) {
        const isStored =
            context?.kind === "Assignment" &&
            context.left === outermost(node) &&
            program.constantValue(context.right) !== 0n;
        return isStored || isBelowSize(node, program);
    }
    if (library !== "") return true;
    const definition = classOf(type, program);
    const has = (name: string): boolean =>
        methodsOf(definition).some((method) => lastPart(method.name).text === name);
    if (definition?.bases.length === 0 && !(has("size") && has("begin"))) return true;
    return isBelowSize(node, program) && isNonNegative(node.index, program);
}

/** Naming a container reads nothing, but a pointer is read before the index runs. */
function orderMatters(node: cpp.Subscript, program: Program): boolean {
    let object = unparenthesized(node.object);
    const isPointer = program.category(program.typeOf(object)) === "pointer";
    while (object.kind === "Member" && (!object.isArrow || object.object.kind === "This"))
        object = object.object;
    if (object.kind === "This" || (object.kind === "Name" && !isPointer)) return false;
    const named = object.kind === "Name" ? objectNamed(object, program) : undefined;
    if (
        named &&
        program
            .usesOf(named)
            .every((use) => use.parent?.kind !== "Assignment" && use.parent?.kind !== "Update")
    )
        return false;
    return interfere(node.object, node.index, program);
}

function subscript(node: cpp.Subscript, cx: Context): cpp2.Expression {
    const { program } = cx;
    const object = cx.expression(unparenthesized(node.object));
    const index = byValue(unparenthesized(node.index), cx);
    if (orderMatters(node, program)) {
        if (program.category(program.typeOf(node.object)) !== "class")
            cx.decline(node, OPERAND_ORDER);
        cx.guard(node, ORDERED_SUBSCRIPT);
        return build.call(build.member(object, "operator[]", ".."), [index]);
    }
    if (!isCheckSound(node, program)) {
        cx.guard(node, UNCHECKED_SUBSCRIPT);
        return build.call("unchecked_subscript", [object, index]);
    }
    if (reachesPastTheEnd(node, program)) cx.decline(node, PAST_THE_END, program.textOf(node));
    return build.node("Subscript", {
        object: asMacroArgument(object),
        arguments: [build.argument(asMacroArgument(index))],
    });
}

export default defineRule({
    id: "subscripts",
    group: "expressions",
    summary: "Let Cpp2 check a subscript, unless a valid program could fail the check",
    example: {
        cpp: "#include <string>\n#include <vector>\n\nint pick(const std::vector<int>& v, const std::string& s, int i) { return v[i] + s[i]; }\n",
        cpp2: "#include <string>\n#include <vector>\n\npick: (v: std::vector<int>, s: std::string, i: int) -> int = {\n    return v[i] + unchecked_subscript(s, i);\n}\n",
    },
    reasons: [PAST_THE_END],
    guards: [UNCHECKED_SUBSCRIPT, ORDERED_SUBSCRIPT],
    expression: { Subscript: (node, cx) => withDecay(node, subscript(node, cx), cx) },
});
