import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { objectAccess } from "../analysis/access.js";
import { affects } from "../analysis/effects.js";
import { isScalar } from "../analysis/value-types.js";
import { defineRule, type Context } from "../api.js";
import { listElements } from "../expressions/lists.js";
import { wholeValue } from "../expressions/parentheses.js";
import { convertParameter } from "../functions/parameters.js";
import { declaredName } from "../names/identifiers.js";
import { bindingParameters, wholeName } from "../variables/bindings.js";
import { convertBlock } from "./blocks.js";
import { withHead } from "./if.js";
import { labelledLoop } from "./jumps.js";

/** `auto x` may be Cpp2's default, a `const` reference, when neither it nor the range changes. */
function canAliasElement(node: cpp.RangeFor, cx: Context): boolean {
    const { program } = cx;
    const { writes, escapes } = objectAccess(node.variable, program);
    const element = program.declaredType(node.variable);
    const isQuiet = isScalar(element, program) || program.isTrivial(element);
    return (
        isQuiet &&
        !writes &&
        !escapes &&
        !cx.guarded &&
        !affects(node.body, node.range, program) &&
        !affectsElements(node, cx)
    );
}

/** Elements that the range does not own itself can change without its name being written. */
function affectsElements(node: cpp.RangeFor, cx: Context): boolean {
    const name = cx.program.libraryClass(cx.program.typeOf(node.range))?.name;
    const range = unparenthesized(node.range);
    return (
        (range.kind !== "Name" && range.kind !== "InitList") ||
        name === "span" ||
        name === "string_view" ||
        (!name &&
            range.kind === "Name" &&
            cx.program.category(cx.program.typeOf(range)) !== "array")
    );
}

function loopParameter(node: cpp.RangeFor, cx: Context): cpp2.Parameter {
    const { variable } = node;
    const name = variable.bindings ? wholeName(variable, cx) : declaredName(variable, cx);
    if (
        withoutConst(variable.type).kind === "AutoType" &&
        !variable.bindings &&
        canAliasElement(node, cx)
    ) {
        return cx.from(variable, build.parameter(name));
    }
    return cx.from(variable, convertParameter(variable, name, cx));
}

function rangeFor(node: cpp.RangeFor, cx: Context): cpp2.For {
    const source = unparenthesized(node.range);
    const range =
        source.kind === "InitList"
            ? build.list(listElements(source, undefined, cx))
            : wholeValue(source, cx);
    const parameter = loopParameter(node, cx);
    const parameters =
        node.variable.bindings && bindingParameters(node.variable, parameter.name.text, cx);
    const body = convertBlock(node.body, cx);
    if (!parameters?.length) return build.node("For", { range, parameter, body });
    return build.node("For", {
        range,
        parameter,
        body: build.block([build.node("ParameterizedStatement", { parameters, body })]),
    });
}

export default defineRule({
    id: "range-for",
    group: "statements",
    summary: "Write a range-for as `for ... do`, with the parameter kind that its variable had",
    example: {
        cpp: "#include <vector>\n\nvoid double_all(std::vector<int>& values) {\n    for (auto& value : values) value *= 2;\n}\n",
        cpp2: "#include <vector>\n\ndouble_all: (inout values: std::vector<int>) = {\n    for values do (inout value) { value *= 2; }\n}\n",
    },
    statement: {
        RangeFor: (node, cx) =>
            withHead(
                node.init,
                undefined,
                () => [labelledLoop(node, () => rangeFor(node, cx), cx)],
                cx,
            ),
    },
});
