import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";

const SPECIALISATION: Reason = {
    id: "template-specialisation",
    message: "Cpp2 has no template specialisations.",
    next: "Leave it: C++ can specialise a template that is written in Cpp2.",
};

const TEMPLATE_TEMPLATE_PARAMETER: Reason = {
    id: "template-template-parameter",
    message: "Cpp2 has no template template parameters.",
    next: "Pass the instantiated type instead.",
};

const TEMPLATE_PARAMETER_FORM: Reason = {
    id: "template-parameter-form",
    message: "Cpp2 cannot spell this template parameter's type or default.",
    next: "Name the type with an alias.",
};

export interface ConvertedHead {
    templateParameters?: cpp2.Parameter[];
    requires?: cpp2.Expression;
}

/** `template <std::integral T, int N = 3>` becomes `<T, N: int = 3>` and `requires std::integral<T>`. */
export function templateHead(head: cpp.TemplateHead | undefined, cx: Context): ConvertedHead {
    if (!head) return {};
    declineEmptyHead(head, cx);

    const constraints: cpp2.Expression[] = [];
    const templateParameters = head.parameters.map((parameter) => {
        const converted = cx.from(parameter, templateParameter(parameter, cx));
        if (parameter.constraint) constraints.push(constraintOn(parameter, converted, cx));
        return converted;
    });
    if (head.requires) constraints.push(cx.expression(head.requires));
    return { templateParameters, requires: conjunction(constraints) };
}

/** Joins constraints with `&&`. */
export function conjunction(constraints: cpp2.Expression[]): cpp2.Expression | undefined {
    if (constraints.length <= 1) return constraints[0];
    const operators = constraints.slice(1).map((): cpp2.BinaryOperator => "&&");
    return build.node("Binary", { operands: constraints, operators });
}

/** For `template <>`. */
export function declineEmptyHead(head: cpp.TemplateHead | undefined, cx: Context): void {
    if (head?.parameters.length === 0) cx.decline(head, SPECIALISATION);
}

export function declineSpecialisation(name: cpp.Name | undefined, cx: Context): void {
    if (name?.parts.at(-1)?.templateArguments) cx.decline(name, SPECIALISATION);
}

function templateParameter(parameter: cpp.TemplateParameter, cx: Context): cpp2.Parameter {
    if (parameter.parameterKind === "template") cx.decline(parameter, TEMPLATE_TEMPLATE_PARAMETER);
    const name = parameter.name ?? (parameter.constraint ? cx.freshName("T") : "_");
    const isVariadic = parameter.isPack;
    const { type, defaultValue } = parameter;

    if (parameter.parameterKind === "type") {
        if (!defaultValue) return build.parameter(name, { isVariadic });
        const initializer = defaultType(defaultValue, cx);
        return build.parameter(name, { isVariadic, type: build.namedType("type"), initializer });
    }
    if (!type || type.kind === "ReferenceType" || (type.kind === "AutoType" && type.constraint)) {
        cx.decline(parameter, TEMPLATE_PARAMETER_FORM, parameter.name);
    }
    return build.parameter(name, {
        isVariadic,
        // A value parameter is constant anyway, and cppfront rejects saying so.
        type: cx.type({ ...type, isConst: false }),
        initializer: defaultValue && cx.expression(defaultValue as cpp.Expression),
    });
}

/** cppfront reads a default as an expression, so only a name will do. */
function defaultType(value: cpp.TemplateArgument, cx: Context): cpp2.TemplateArgument {
    if (value.kind === "Name") return cx.expression(value);
    const type = cx.type(value as cpp.Type);
    if (type.kind === "NamedType") return type;
    if (type.kind === "PointerType") return build.namedType("std::add_pointer_t", [type.pointee]);
    if (type.kind === "ConstType") return build.namedType("std::add_const_t", [type.type]);
    return cx.decline(value, TEMPLATE_PARAMETER_FORM);
}

/** Cpp2 reads `T: std::integral` as a value parameter, so the constraint moves to `requires`. */
function constraintOn(
    parameter: cpp.TemplateParameter,
    converted: cpp2.Parameter,
    cx: Context,
): cpp2.Expression {
    const concept = parameter.constraint && cx.expression(parameter.constraint);
    const last = concept?.kind === "Name" ? concept.parts.at(-1) : undefined;
    if (!concept || !last) cx.decline(parameter, TEMPLATE_PARAMETER_FORM, parameter.name);

    last.templateArguments = [build.name(converted.name.text), ...(last.templateArguments ?? [])];
    if (!parameter.isPack) return concept;
    return build.list([build.binary(concept, "&&", build.node("Ellipsis", {}))]);
}

export default defineRule({
    id: "template-head",
    group: "templates",
    summary: "Move template parameters after the name, and their constraints to `requires`",
    example: {
        cpp: "#include <concepts>\n\ntemplate <std::integral T, int N = 2>\nT scaled(const T& x) { return x * N; }\n",
        cpp2: "#include <concepts>\n\nscaled: <T, N: int = 2> (x: T) -> T requires std::integral<T> = { return x * N; }\n",
    },
    reasons: [SPECIALISATION, TEMPLATE_TEMPLATE_PARAMETER, TEMPLATE_PARAMETER_FORM],
});
