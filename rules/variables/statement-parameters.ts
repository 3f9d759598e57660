// Cpp2 has no local references, but a parameter of a statement can be one: `(inout r := e) { }`.
import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isConstType } from "../analysis/entities.js";
import { initialExpression } from "../analysis/loop-counters.js";
import { isCertainlyClass, isScalar } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { listElements } from "../expressions/lists.js";
import { wholeValue } from "../expressions/parentheses.js";
import { declaredName } from "../names/identifiers.js";
import { bindingParameters, wholeName } from "./bindings.js";
import { initialization } from "./initial-value.js";
import { declared } from "./local-variables.js";
import { allowingArithmetic, shieldedFromChecks } from "./pointers.js";

const REFERENCE_FORM: Reason = {
    id: "reference-form",
    message: "No kind of Cpp2 parameter is certain to bind as this reference does.",
    next: "Use `auto&` or `const auto&`, or a variable by value.",
};

type Fields = Pick<cpp2.Parameter, "passing" | "type" | "initializer">;

function reference(variable: cpp.Variable, type: cpp.ReferenceType, cx: Context): Fields {
    const { program } = cx;
    const { referee } = type;
    const list = variable.initializer?.arguments[0];
    if (
        list?.kind === "InitList" &&
        variable.initializer?.style === "copy" &&
        referee.kind !== "AutoType" &&
        program.category(referee) === "class"
    ) {
        return {
            passing: "copy",
            type: cx.type(referee),
            initializer: build.list(listElements(list, referee, cx)),
        };
    }
    const given = initialExpression(variable) ?? cx.decline(variable, REFERENCE_FORM);
    const category = program.valueCategory(given);
    const isDeduced = referee.kind === "AutoType";
    const isSame = isDeduced || program.isSameType(program.typeOf(given), referee);
    const isConst = isConstType(referee, program);
    if (type.isRvalue && category !== "lvalue" && !(category === "prvalue" && isSame && !isConst))
        cx.decline(variable, REFERENCE_FORM);

    if (isConst && !isSame && program.category(referee) !== "class") {
        // A number of another type is converted into a temporary.
        const source = program.typeOf(given);
        if (!program.arithmetic(source) || !program.arithmetic(referee))
            cx.decline(variable, REFERENCE_FORM);
        const bare = withoutConst(referee);
        return {
            type: cx.type(bare),
            initializer: initialization(bare, variable.initializer, variable, cx).value,
        };
    }
    const value = wholeValue(unparenthesized(given), cx);
    const written = (): cpp2.Type =>
        allowingArithmetic(cx.type(withoutConst(referee)), variable, cx);
    // With a type, `in` would copy a scalar; without one it is always a reference.
    if (isDeduced || (isConst && isSame && !isCertainlyClass(referee, program))) {
        const passing = isConst
            ? undefined
            : category === "prvalue" && type.isRvalue
              ? "copy"
              : "inout";
        return { passing, initializer: shieldedFromChecks(value, variable, cx) };
    }
    return {
        passing: isConst ? undefined : type.isRvalue ? "copy" : "inout",
        type: written(),
        initializer: value,
    };
}

function byValue(variable: cpp.Variable, cx: Context): Fields {
    const { type, initializer } = declared(variable, cx);
    if (type?.kind !== "ConstType") {
        return { passing: "copy", type, initializer };
    }
    if (type.type.kind !== "WildcardType") return { passing: "copy", type, initializer };
    // cppfront drops the `const` of a deduced `copy` parameter.
    const isConstUnseen =
        variable.bindings !== undefined || isScalar(cx.program.declaredType(variable), cx.program);
    if (isConstUnseen) return { passing: "copy", initializer };
    if (cx.program.valueCategory(initialExpression(variable)!) !== "prvalue")
        cx.decline(variable, REFERENCE_FORM);
    return { initializer };
}

/** The variable, and the names of a structured binding, as parameters of a statement. */
export function statementParameters(variable: cpp.Variable, cx: Context): cpp2.Parameter[] {
    const { type, bindings } = variable;
    const fields =
        type.kind === "ReferenceType" ? reference(variable, type, cx) : byValue(variable, cx);
    const name = bindings ? wholeName(variable, cx) : declaredName(variable, cx);
    const own = cx.from(variable, build.parameter(name, fields));
    if (
        !fields.passing &&
        /^(?:in|out|inout|copy|move|forward|in_ref|final|override|implicit)$/.test(name)
    )
        own.passing = "in";
    return bindings ? [own, ...bindingParameters(variable, name, cx)] : [own];
}

export default defineRule({
    id: "local-references",
    group: "variables",
    summary: "Make a local reference a parameter of the rest of its block",
    example: {
        cpp: "#include <vector>\n\nvoid bump(std::vector<int>& v) {\n    int& last = v.back();\n    last += 1;\n}\n",
        cpp2: "#include <vector>\n\nbump: (inout v: std::vector<int>) = {\n    (inout last: int = v..back()) {\n        last += 1;\n    }\n}\n",
    },
    reasons: [REFERENCE_FORM],
});
