// Cpp2's `new` gives a `unique_ptr` and there is no `delete`, so ownership is handed over by hand.
import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst, withoutReference } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { objectNamed } from "../analysis/entities.js";
import {
    classOf,
    isNullConstant,
    isPlainValue,
    isScalar,
    mayHaveListConstructor,
    methodsOf,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { explicitConversion } from "../casts/conversions.js";
import { spell } from "../types/spelling.js";
import { arrayTemplateArgument, trait, typeAsExpression } from "../types/types.js";
import { byValue } from "./comparisons.js";
import { listElements } from "./lists.js";
import { asArgument } from "./move-and-forward.js";

const ALLOCATION_FORM: Reason = {
    id: "allocation-form",
    message:
        "Cpp2 allocates through the library, which cannot do exactly what this `new` or `delete` does.",
    next: "Use a container or a smart pointer, or wrap it in a small C++ function.",
};

/** The library is no friend of the class. */
function hasHidden(
    role: "constructor" | "destructor",
    type: cpp.Type | undefined,
    program: Program,
): boolean {
    return methodsOf(classOf(type, program)).some(
        (method) =>
            method.access !== "public" &&
            method.definedAs !== "delete" &&
            ((method.role === role && !isCopyConstructor(method, program)) ||
                /^operator (?:new|delete)/.test(lastPart(method.name).text)),
    );
}

function isCopyConstructor(method: cpp.FunctionDeclaration, program: Program): boolean {
    const first = method.parameters[0]?.type;
    return first?.kind === "ReferenceType" && classOf(first.referee, program) === method.parent;
}

/** An argument is forwarded, so a null constant needs a type and a temporary is moved once more. */
function forwardedArgument(value: cpp.Expression, cx: Context): cpp2.Expression | cpp2.Argument {
    const { program } = cx;
    const target = program.targetType(value);
    if (isNullConstant(value) && program.category(target) === "pointer")
        return build.literal("nullptr", "nullptr");
    const type = program.typeOf(value);
    const isTemporary =
        program.valueCategory(value) !== "lvalue" && program.valueCategory(value) !== "xvalue";
    const isNoticeable = classOf(type, program) !== undefined && !isPlainValue(type, program);
    if (isTemporary && isNoticeable && target?.kind !== "ReferenceType")
        cx.decline(value, ALLOCATION_FORM);
    return asArgument(byValue(value, cx));
}

function ownerOfNew(node: cpp.New, cx: Context): cpp2.Expression {
    const { program } = cx;
    const { type, initializer } = node;
    const [first] = initializer?.arguments ?? [];
    if (type.kind === "ArrayType") {
        const isEmpty =
            !first ||
            (first.kind === "InitList" &&
                first.elements.every(
                    (value) =>
                        program.constantValue(value) === 0n && program.arithmetic(type.element),
                ));
        if (!type.size || !isEmpty) cx.decline(node, ALLOCATION_FORM);
        const array = arrayTemplateArgument({ ...type, size: undefined }, cx);
        return build.call(build.name("std::make_unique", [array]), [cx.expression(type.size)]);
    }
    const made = cx.type(type);
    const mayTakeList = mayHaveListConstructor(type, node, program);
    if (first?.kind !== "InitList" || initializer?.style !== "braces") {
        // `new<T>` prefers braces.
        const maker = mayTakeList && first ? "std::make_unique" : "new";
        return build.call(
            build.name(maker, [made]),
            (initializer?.arguments ?? []).map((value) => forwardedArgument(value, cx)),
        );
    }
    const arrivesAsItIs = (value: cpp.Expression): boolean => {
        const target = program.targetType(value);
        if (value.kind === "InitList" || !target) return false;
        return program.isSameType(program.typeOf(value), target) || !program.arithmetic(target);
    };
    // Braces evaluate from left to right, and a call need not.
    const isOrdered =
        first.elements.filter((value) => hasSideEffects(value, program)).length === 0 ||
        first.elements.length === 1;
    if (!first.designators && isOrdered && !mayTakeList && first.elements.every(arrivesAsItIs)) {
        return build.call(
            build.name("new", [made]),
            first.elements.map((value) => forwardedArgument(value, cx)),
        );
    }
    if (
        !isPlainValue(type, program) ||
        (!isScalar(type, program) &&
            methodsOf(classOf(type, program)).some(({ role }) => role === "constructor"))
    ) {
        cx.decline(node, ALLOCATION_FORM);
    }
    const value = build.node("ObjectExpression", {
        type: cx.type(type),
        initializer: build.list(listElements(first, type, cx)),
    });
    return build.call(build.name("std::make_unique", [made]), [value]);
}

function allocation(node: cpp.New, cx: Context): cpp2.Expression {
    const element = node.type.kind === "ArrayType" ? node.type.element : node.type;
    const isHidden =
        hasHidden("constructor", element, cx.program) ||
        hasHidden("destructor", element, cx.program);
    if (node.placement || node.isGlobal || isHidden || element.kind === "AutoType")
        cx.decline(node, ALLOCATION_FORM);
    return build.call(build.member(ownerOfNew(node, cx), "release", ".."));
}

function deallocation(node: cpp.Delete, cx: Context): cpp2.Expression {
    const { program } = cx;
    const operand = unparenthesized(node.operand);
    const declared = objectNamed(operand, program);
    const written =
        declared && "type" in declared && declared.type.kind === "PointerType"
            ? declared.type
            : undefined;
    const known = program.typeOf(operand) ?? written;
    const pointer = known && program.expand(withoutReference(known));
    const pointee = pointer?.kind === "PointerType" ? withoutConst(pointer.pointee) : undefined;
    if (
        node.isGlobal ||
        hasHidden("destructor", pointee, program) ||
        program.category(pointee) === "void"
    ) {
        cx.decline(node, ALLOCATION_FORM);
    }
    const spelled = pointer?.kind === "PointerType" ? spell(pointer.pointee, node, cx) : undefined;
    const type =
        spelled ??
        trait(
            "remove_pointer",
            build.node("DecltypeType", { keyword: "type_of", expression: cx.expression(operand) }),
        );
    const deleted = node.isArray
        ? build.node("Subscript", { object: typeAsExpression(type), arguments: [] })
        : type;
    const deleter = explicitConversion(build.namedType("std::default_delete", [deleted]));
    return build.call(deleter, [cx.expression(operand)]);
}

export default defineRule({
    id: "new-and-delete",
    group: "expressions",
    summary: "Allocate with `new<T>` and release the pointer; free it with `std::default_delete`",
    example: {
        cpp: "int round_trip(int n) {\n    int* p = new int(n);\n    int value = *p;\n    delete p;\n    return value;\n}\n",
        cpp2: "round_trip: (n: int) -> int = {\n    p: *int = new<int>(n)..release();\n    value: int = p*;\n    std::default_delete<int>()(p);\n    return value;\n}\n",
    },
    reasons: [ALLOCATION_FORM],
    expression: { New: allocation, Delete: deallocation },
});
