import type * as cpp from "../../src/cpp/ast.js";
import { withoutConst } from "../../src/cpp/make.js";
import { lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import type { Context, Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { spell } from "../types/spelling.js";
import { trait } from "../types/types.js";
import { variableType } from "../variables/arrays.js";
import { initialValue } from "../variables/initial-value.js";

export const GLOBAL_FORM: Reason = {
    id: "global-form",
    message: "Cpp2 cannot declare this kind of variable outside a function.",
    next: "Spell its type, or return it from a function that holds it as a `static` local.",
};

export function declaredPart(variable: cpp.Variable, cx: Context): cpp2.NamePart {
    if (variable.name?.parts.length !== 1) cx.decline(variable, GLOBAL_FORM);
    return identifier(lastPart(variable.name).text, variable, cx);
}

/** Cpp2 deduces no variable's type outside a function, so `auto` is spelled out. */
export function spelledType(variable: cpp.Variable, cx: Context): cpp2.Type {
    if (variable.type.kind === "ReferenceType") cx.decline(variable, GLOBAL_FORM, "reference");
    if (variable.type.kind !== "AutoType") return variableType(variable, cx);
    const type = spell(cx.program.declaredType(variable), variable, cx);
    return type ?? cx.decline(variable, GLOBAL_FORM, "auto");
}

export function valueOf(variable: cpp.Variable, cx: Context): cpp2.Expression {
    const isAuto = variable.type.kind === "AutoType";
    const type = (isAuto && cx.program.declaredType(variable)) || variable.type;
    return initialValue(withoutConst(type), variable.initializer, variable, cx);
}

/** `constexpr int limit = 4;` becomes `limit: int == 4;`. */
export function constant(variable: cpp.Variable, cx: Context): cpp2.ObjectAlias {
    const [value] = variable.initializer?.arguments ?? [];
    const isDeduced =
        variable.type.kind === "AutoType" &&
        variable.initializer?.style === "copy" &&
        variable.parent?.parent?.kind !== "ClassDeclaration" &&
        value?.kind !== "InitList";
    const converted = build.node("ObjectAlias", {
        name: declaredPart(variable, cx),
        type: isDeduced ? undefined : constantType(spelledType(variable, cx)),
        value: isDeduced && value ? cx.expression(value) : valueOf(variable, cx),
    });
    return cx.from(variable, converted);
}

/** cppfront writes `constexpr` after the type, where it cannot follow a `*`. */
function constantType(type: cpp2.Type): cpp2.Type {
    if (type.kind === "ConstType") return constantType(type.type);
    return type.kind === "PointerType" ? trait("add_pointer", type.pointee) : type;
}
