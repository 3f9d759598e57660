import type * as cpp from "../../src/cpp/ast.js";
import { lastPart, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { isAssertion, isCallee } from "../analysis/entities.js";
import { libraryClassName, methodsOf, classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard } from "../api.js";
import { asMacroArgument } from "../names/macros.js";
import { convertName } from "../names/names.js";
import { withDecay } from "../variables/arrays.js";
import { OPERAND_ORDER } from "./comparisons.js";
import { asArgument } from "./move-and-forward.js";
import { dereference } from "./operators.js";

const ARROW_OPERATOR: Guard = {
    id: "arrow-operator",
    message: "The class's own `operator->` is called by name, because `p*.m` would use its `*`.",
};

export function convertArguments(values: cpp.Expression[], cx: Context): cpp2.Argument[] {
    return values.map((value) => cx.from(value, build.argument(asArgument(cx.expression(value)))));
}

function call(node: cpp.Call, cx: Context): cpp2.Expression {
    const callee = cx.expression(node.callee);
    const items = convertArguments(node.arguments, cx);
    if (cx.program.calleeOf(node).kind === "macro" || isAssertion(node)) {
        for (const item of items) item.value = asMacroArgument(item.value);
    }
    return build.call(callee, items);
}

function objectOf(node: cpp.Member, cx: Context): cpp2.Expression {
    const { program } = cx;
    if (!node.isArrow) return cx.expression(unparenthesized(node.object));
    const type = program.typeOf(node.object);
    const isOwnClass = program.category(type) === "class" && libraryClassName(type, program) === "";
    const isIterator =
        !classOf(type, program) &&
        type?.kind === "NamedType" &&
        lastPart(type.name).text.endsWith("iterator");
    if (!isOwnClass || isIterator) return dereference(node.object, cx);

    cx.guard(node, ARROW_OPERATOR);
    let object = cx.expression(node.object);
    // `->` goes on until it reaches a pointer.
    for (
        let definition = classOf(type, program), depth = 0;
        depth === 0 || (definition && depth < 8);
        depth++
    ) {
        object = build.call(build.member(object, "operator->", ".."));
        const arrow = methodsOf(definition).find(
            ({ name }) => lastPart(name).text === "operator->",
        );
        definition = classOf(arrow?.returns, program);
    }
    return build.postfix(object, "*");
}

function member(node: cpp.Member, cx: Context): cpp2.Expression {
    // `..` is C++'s member call. It cannot say `template`, which only the unified call supplies.
    const needsTemplate = node.name.parts[0]?.isTemplate === true;
    if (
        needsTemplate &&
        isCallee(node) &&
        hasSideEffects(node.object, cx.program) &&
        (node.parent as cpp.Call).arguments.some((value) => hasSideEffects(value, cx.program))
    ) {
        cx.decline(node, OPERAND_ORDER);
    }
    const operator = isCallee(node) && !needsTemplate ? ".." : ".";
    const converted = build.member(objectOf(node, cx), convertName(node.name, cx), operator);
    return withDecay(node, converted, cx);
}

export default defineRule({
    id: "calls",
    group: "expressions",
    summary: "Call members with `..`, which means what C++'s `.` does; `p->m` is `p*.m`",
    example: {
        cpp: "#include <string>\n\nbool is_blank(const std::string* text) { return text->empty(); }\n",
        cpp2: "#include <string>\n\nis_blank: (text: *const std::string) -> bool = { return text*..empty(); }\n",
    },
    guards: [ARROW_OPERATOR],
    expression: { Call: call, Member: member },
});
