// `x: T = e` is always `T x{e}`: braces refuse narrowing and prefer a list constructor.
import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { convertsWithoutNarrowing } from "../analysis/numbers.js";
import {
    STRINGS,
    classOf,
    isContainer,
    isNullConstant,
    isNumber,
    isScalar,
    libraryClassName,
    mayHaveListConstructor,
    mayHoldItself,
    methodsOf,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { convertTo } from "../casts/conversions.js";
import { convertArguments } from "../expressions/calls.js";
import { listElements, soleList } from "../expressions/lists.js";
import { wholeValue } from "../expressions/parentheses.js";
import { typeAsExpression } from "../types/types.js";
import { nullPointer } from "./pointers.js";

const HOLDS_ITSELF: Reason = {
    id: "copy-would-nest",
    message:
        "Cpp2 initialises with braces, which would wrap this value in a list instead of copying it.",
    next: "Default-construct the variable and then assign it.",
};

const EXPLICIT_COMPETES: Reason = {
    id: "explicit-constructor-competes",
    message:
        "Cpp2's initialisation also considers `explicit` constructors, and one could win here.",
    next: "Convert the value to the intended parameter type.",
};

export const EXPLICIT_NARROWING: Guard = {
    id: "explicit-narrowing",
    message:
        "An implicit conversion is spelled out, because Cpp2's initialisation refuses to narrow.",
};

export interface InitialValue {
    value: cpp2.Expression;
    /** The value is `T(...)`, so a variable need not name its type again. */
    namesType: boolean;
}

const plain = (value: cpp2.Expression): InitialValue => ({ value, namesType: false });

function constructed(
    type: cpp.Type,
    values: cpp.Expression[],
    at: cpp.Node,
    cx: Context,
): InitialValue {
    if (mayHoldItself(type, at, cx.program)) cx.decline(at, HOLDS_ITSELF);
    const value = build.call(
        typeAsExpression(cx.type(withoutConst(type))),
        convertArguments(values, cx),
    );
    return { value, namesType: true };
}

function hasCompetingExplicit(type: cpp.Type, value: cpp.Expression, cx: Context): boolean {
    const { program } = cx;
    const constructors = methodsOf(classOf(type, program)).filter(
        ({ role, parameters }) =>
            role === "constructor" &&
            parameters.length > 0 &&
            parameters.slice(1).every((each) => each.defaultValue),
    );
    const isExplicit = ({ specifiers }: cpp.FunctionDeclaration): boolean =>
        specifiers.some((word) => word.startsWith("explicit"));
    const matchesExactly = (constructor: cpp.FunctionDeclaration): boolean =>
        !isExplicit(constructor) &&
        program.isSameType(constructor.parameters[0]!.type, program.typeOf(value));
    const source = program.typeOf(value);
    const mayAccept = ({ parameters: [first] }: cpp.FunctionDeclaration): boolean =>
        !(
            isNumber(first!.type, program) &&
            program.category(first!.type) !== "bool" &&
            ["pointer", "array"].includes(program.category(source))
        );
    return constructors.filter(isExplicit).some(mayAccept) && !constructors.some(matchesExactly);
}

/** Braces around this one value pick the constructor that `=` or parentheses would. */
function bracesAgree(type: cpp.Type, value: cpp.Expression, cx: Context): boolean {
    const { program } = cx;
    const source = program.typeOf(value);
    const library = libraryClassName(type, program);
    if (STRINGS.has(library))
        return ["pointer", "array", "class"].includes(program.category(source));
    if (isContainer(library))
        return (
            libraryClassName(source, program) === library &&
            !mayHoldItself(type, value, program) &&
            program.isSameType(source, type)
        );
    if (mayHaveListConstructor(type, value, program)) return false;
    // A number may be narrowed on its way into a parameter.
    const mayBeNumber =
        isNumber(source, program) || ["unknown", "dependent"].includes(program.category(source));
    if (!mayBeNumber || ["function", "optional", "any", "variant", "iterator"].includes(library))
        return (
            program.category(type) !== "dependent" ||
            (isScalar(source, program) === false && program.category(source) === "class")
        );
    if (program.category(type) === "dependent")
        return program.constantValue(value) === 0n || program.constantValue(value) === 1n;
    const target = program.calleeOf(value.parent as cpp.Initializer);
    const parameter = target.kind === "declared" ? target.chosen?.parameters[0]?.type : undefined;
    return (
        parameter !== undefined &&
        isNumber(parameter, program) &&
        convertsWithoutNarrowing(value, parameter, program)
    );
}

function fromOneValue(
    type: cpp.Type,
    given: cpp.Expression,
    isCopy: boolean,
    cx: Context,
): InitialValue {
    const { program } = cx;
    const value = unparenthesized(given);
    const source = program.typeOf(value);
    const category = program.category(type);
    if (category === "pointer" && isNullConstant(value)) return plain(nullPointer());
    if (type.kind === "AutoType" || program.isSameType(source, type)) {
        if (value.kind !== "Lambda" && mayHoldItself(source, given, program))
            cx.decline(given, HOLDS_ITSELF);
        return plain(wholeValue(value, cx));
    }
    if (isNumber(type, program)) {
        if (convertsWithoutNarrowing(value, type, program)) return plain(wholeValue(value, cx));
        cx.guard(given, EXPLICIT_NARROWING);
        return { value: convertTo(type, value, cx), namesType: true };
    }
    if (
        isScalar(type, program) ||
        category === "array" ||
        program.expand(type).kind === "ReferenceType"
    ) {
        return plain(wholeValue(value, cx));
    }
    if (isCopy && hasCompetingExplicit(type, value, cx)) cx.decline(given, EXPLICIT_COMPETES);
    if (bracesAgree(type, given, cx) && !cx.guarded) {
        // `s: Stack = (5)` reads as a constructor call, as the original did.
        const isCall = !isCopy && given.parent?.parent?.kind === "Variable";
        return plain(isCall ? build.list(convertArguments([value], cx)) : wholeValue(value, cx));
    }
    return constructed(type, [value], given, cx);
}

/** What `T{}` is, as a person would write it. */
function defaultValue(type: cpp.Type, cx: Context): cpp2.Expression {
    switch (cx.program.category(type)) {
        case "pointer":
            return nullPointer();
        case "bool":
            return build.literal("boolean", "false");
        case "integer":
        case "floating":
            return build.literal("integer", "0");
        default:
            return build.list([]);
    }
}

export function initialization(
    type: cpp.Type,
    initializer: cpp.Initializer | undefined,
    at: cpp.Node,
    cx: Context,
): InitialValue {
    const { program } = cx;
    const values = initializer?.arguments ?? [];
    const [first] = values;
    const list =
        initializer?.style === "parentheses"
            ? soleList(type, values, program)
            : first?.kind === "InitList"
              ? first
              : undefined;
    if (!first || list?.elements.length === 0) {
        return plain(defaultValue(type, cx));
    }
    if (list) {
        const [only] = list.elements;
        const isOneScalar =
            list.elements.length === 1 &&
            only!.kind !== "InitList" &&
            only!.kind !== "PackExpansion" &&
            isScalar(type, program);
        if (isOneScalar) return fromOneValue(type, only!, false, cx);
        return plain(cx.from(list, build.list(listElements(list, type, cx))));
    }
    if (values.length > 1 || first.kind === "InitList" || first.kind === "PackExpansion")
        return constructed(type, values, at, cx);
    return fromOneValue(type, first, initializer?.style === "copy", cx);
}

/** What goes after the `=` in `x: T = ...`. */
export function initialValue(
    type: cpp.Type,
    initializer: cpp.Initializer | undefined,
    at: cpp.Node,
    cx: Context,
): cpp2.Expression {
    return initialization(type, initializer, at, cx).value;
}

export default defineRule({
    id: "initialization",
    group: "variables",
    summary: "Keep the constructor and the conversion that an initialiser chose",
    example: {
        cpp: "#include <vector>\n\nint count() {\n    std::vector<int> ones(5, 1);\n    int size = ones.size();\n    return size;\n}\n",
        cpp2: "#include <vector>\n\ncount: () -> int = {\n    ones := std::vector<int>(5, 1);\n    size := int(ones..size());\n    return size;\n}\n",
    },
    reasons: [HOLDS_ITSELF, EXPLICIT_COMPETES],
    guards: [EXPLICIT_NARROWING],
});
