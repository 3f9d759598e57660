import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { callableOf, isAutomatic, objectNamed, type Callable } from "../analysis/entities.js";
import { defineRule, type Context, type Guard } from "../api.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { allowingArithmetic } from "../variables/pointers.js";

const REFERENCE_RETURN: Guard = {
    id: "reference-return",
    message: "The reference is part of the type, because `-> forward` would refuse or add `const`.",
};

function returnedValues(callable: Callable): cpp.Expression[] {
    const returns = callable.body ? findAll(callable.body, "Return") : [];
    return returns.flatMap((node) =>
        node.value && callableOf(node) === callable ? [node.value] : [],
    );
}

export function returnsNothing(callable: Callable, program: Program): boolean {
    const { returns } = callable;
    if (returns && returns.kind !== "AutoType") return program.category(returns) === "void";
    return returnedValues(callable).length === 0;
}

/** cppfront refuses to forward what starts with a local, or with a parameter that it deems a value. */
function isForwardable(value: cpp.Expression, callable: Callable, program: Program): boolean {
    let first = unparenthesized(value);
    for (;;) {
        if (first.kind === "Conditional")
            return [first.consequence, first.alternative].every((arm) =>
                isForwardable(arm, callable, program),
            );
        if (first.kind === "Member" || first.kind === "Subscript")
            first = unparenthesized(first.object);
        else if (first.kind === "Call") first = unparenthesized(first.callee);
        else if (first.kind === "Unary" || first.kind === "Update")
            first = unparenthesized(first.operand);
        else break;
    }
    const isConstMethod =
        callable.kind === "FunctionDeclaration" && callable.qualifiers.includes("const");
    if (first.kind === "This") return !isConstMethod;
    if (first.kind === "Literal" || first.kind === "StringLiteral") return false;
    const object = first.kind === "Name" ? objectNamed(first, program) : undefined;
    if (!object || !isAutomatic(object)) return true;
    if (object.kind !== "Parameter" || object.type.kind !== "ReferenceType" || object.type.isRvalue)
        return false;
    return (
        !object.type.referee.isConst ||
        ["integer", "floating", "bool", "pointer"].includes(program.category(object.type))
    );
}

function referenceReturn(
    callable: Callable,
    type: cpp.ReferenceType,
    cx: Context,
): cpp2.ReturnType {
    const { referee } = type;
    const values = returnedValues(callable);
    const canForward = values.every((value) => isForwardable(value, callable, cx.program));
    if (referee.kind === "AutoType") {
        const areLvalues = values.every((value) => cx.program.valueCategory(value) === "lvalue");
        // `forward_ref _` is `auto&&`, which is `auto&` for an lvalue.
        if (!canForward || referee.isConst || !(type.isRvalue || areLvalues))
            cx.decline(type, NO_CPP2_SYNTAX, "deduced reference");
        return build.node("ReturnType", {
            passing: "forward_ref",
            type: build.node("WildcardType", {}),
        });
    }
    // In a `const` method `-> forward T` is `const T&` already.
    const addsConst =
        callable.kind === "FunctionDeclaration" && callable.qualifiers.includes("const");
    if (canForward && !type.isRvalue && (referee.isConst || !addsConst)) {
        return build.node("ReturnType", {
            passing: "forward",
            type: cx.type(addsConst ? withoutConst(referee) : referee),
        });
    }
    cx.guard(type, REFERENCE_RETURN);
    return build.node("ReturnType", { type: cx.type(type) });
}

/** A declaration that stays C++ and says `auto` does not match a definition that says `void`. */
function mustSayAuto(callable: Callable, program: Program): boolean {
    if (callable.kind !== "FunctionDeclaration" || callable.returns?.kind !== "AutoType")
        return false;
    if (!callable.body) return true;
    const mayKeepPrototype =
        callable.specifiers.includes("static") ||
        callable.attributes.length > 0 ||
        program.redeclarations(callable).length > 1;
    return mayKeepPrototype && !program.ownerOf(callable);
}

export function returnClause(callable: Callable, cx: Context): cpp2.ReturnType | undefined {
    const { returns } = callable;
    const wildcard = build.node("WildcardType", {});
    if (callable.kind === "FunctionDeclaration" && !returns) return undefined;
    if (returnsNothing(callable, cx.program) && !mustSayAuto(callable, cx.program))
        return undefined;
    if (!returns) return build.node("ReturnType", { type: wildcard });
    if (returns.kind === "ReferenceType") return referenceReturn(callable, returns, cx);
    if (returns.kind === "AutoType") {
        if (returns.isConst || returns.constraint)
            cx.decline(returns, NO_CPP2_SYNTAX, "qualified deduced return type");
        return build.node("ReturnType", {
            passing: returns.isDecltype ? "forward" : undefined,
            type: wildcard,
        });
    }
    const type = cx.type(returns);
    return build.node("ReturnType", {
        type: callable.kind === "Lambda" ? type : allowingArithmetic(type, callable, cx),
    });
}

export default defineRule({
    id: "return-types",
    group: "functions",
    summary: "Write the return type after `->`, and a reference as `forward`",
    example: {
        cpp: "const int& larger(const int& a, const int& b) {\n    if (a < b) return b;\n    return a;\n}\n",
        cpp2: "larger: (in_ref a: int, in_ref b: int) -> forward const int = {\n    if a < b { return b; }\n    return a;\n}\n",
    },
    guards: [REFERENCE_RETURN],
});
