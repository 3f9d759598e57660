import type * as ast from "../../syntax/ast.js";
import { isType } from "../../syntax/walk.js";
import { coreType } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { expression } from "./expressions.js";
import { checkMacroOperand } from "./macro-operands.js";
import { plainName } from "./names.js";
import { parameterList } from "./parameters.js";

export function type(node: ast.Type, cx: Context): string {
    switch (node.kind) {
        case "NamedType":
            return plainName(node.name, cx);
        case "WildcardType":
            return "auto";
        case "ConstType":
            return `${type(node.type, cx)} const`;
        case "ConstrainedType":
            return type(node.type, cx);
        case "FunctionType":
            return functionType(node, "", cx);
        case "PointerType":
            if (node.pointee.kind !== "FunctionType") return `${type(node.pointee, cx)}*`;
            cx.report.portability(
                node,
                "function-pointer-type",
                "cppfront drops this '*' unless the type is that of an initialized object or a parameter",
                "Write std::add_pointer_t<(...) -> R>.",
            );
            return `std::add_pointer_t<${type(node.pointee, cx)}>`;
        case "DecltypeType": {
            const operand = expression(node.expression, cx);
            if (node.keyword === "decltype") return `decltype(${operand})`;
            checkMacroOperand(operand, node.expression, cx);
            return `CPP2_TYPEOF(${operand})`;
        }
    }
}

export function templateArgument(node: ast.TemplateArgument, cx: Context): string {
    return isType(node) ? type(node, cx) : expression(node, cx);
}

export function isFunctionType(node: ast.Type | undefined): boolean {
    return node !== undefined && coreType(node).kind === "FunctionType";
}

/** `T name`; a pointer to a function is declared inside out, as `R (*name)(A)`. */
export function declarator(node: ast.Type, name: string, cx: Context): string {
    if (!isFunctionType(node)) return `${type(node, cx)} ${name}`;
    while (node.kind !== "FunctionType") {
        if (node.kind === "PointerType") [name, node] = [`*${name}`, node.pointee];
        else [name, node] = [`const ${name}`, (node as ast.ConstType).type];
    }
    return functionType(node, `(${name})`, cx);
}

/** The concept in `_ is C`. */
export function constraintOf(node: ast.Type | undefined): ast.Type | undefined {
    if (node?.kind === "ConstrainedType") return node.constraint;
    if (node?.kind === "ConstType") return constraintOf(node.type);
    return node?.kind === "PointerType" ? constraintOf(node.pointee) : undefined;
}

function functionType(node: ast.FunctionType, name: string, cx: Context): string {
    const { parameters, returns } = node.signature;
    if (returns?.kind !== "ReturnType") {
        cx.report.portability(
            node,
            "function-type-without-return",
            "cppfront emits C++ that does not compile for a function type without '->'",
            "Add '-> void'.",
        );
    }
    const result = returns?.kind === "ReturnType" ? returnType(returns, false, cx) : "void";
    return `${result}${name}${parameterList(parameters, cx).withoutDefaults}`;
}

/** `isConst` makes a `forward` return a reference to const. */
export function returnType(node: ast.ReturnType, isConst: boolean, cx: Context): string {
    if (node.passing !== "forward" && node.passing !== "forward_ref") return type(node.type, cx);
    if (coreType(node.type).kind === "WildcardType") {
        return node.passing === "forward" ? "decltype(auto)" : "auto&&";
    }
    return `${type(node.type, cx)}${isConst ? " const&" : "&"}`;
}
