import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { objectAccess } from "../analysis/access.js";
import { isInside } from "../analysis/entities.js";
import { isScalar } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { declaredName } from "../names/identifiers.js";
import { restOfBlock } from "../statements/blocks.js";
import { spell } from "../types/spelling.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { variableType } from "./arrays.js";
import { initialization } from "./initial-value.js";
import { shieldedFromChecks } from "./pointers.js";
import { statementParameters } from "./statement-parameters.js";

const OWN_INITIALIZER: Reason = {
    id: "used-in-own-initializer",
    message: "Cpp2 does not let a variable appear in its own initialiser.",
    next: "Declare it first and assign it afterwards, or name its type.",
};

export interface Declared {
    /** Unset where it is deduced. */
    type?: cpp2.Type;
    initializer: cpp2.Expression;
}

function deducedType(variable: cpp.Variable, cx: Context): cpp2.Type | undefined {
    const { type, initializer } = variable;
    if (type.kind === "AutoType") {
        if (initializer?.style === "copy" && initializer.arguments[0]?.kind === "InitList") {
            cx.decline(variable, NO_CPP2_SYNTAX, "deduced initializer_list");
        }
        return type.isConst || type.constraint || type.isDecltype || type.isVolatile
            ? cx.type(type)
            : undefined;
    }
    // `auto* p` deduces what `auto p` does, but `const auto* p` may add a `const`.
    const pointer = type as cpp.PointerType;
    if (!pointer.pointee.isConst && !pointer.isConst) return undefined;
    return (
        spell(cx.program.declaredType(variable), variable, cx) ??
        cx.decline(variable, NO_CPP2_SYNTAX, "const auto*")
    );
}

/** The type and initialiser of a variable that is no reference. */
export function declared(variable: cpp.Variable, cx: Context): Declared {
    const { program } = cx;
    const { type, initializer } = variable;
    const isSelfish = (use: cpp.Name): boolean => {
        let at: cpp.Node | undefined = use;
        while (at && at !== initializer && at.kind !== "Lambda") at = at.parent;
        return at === initializer;
    };
    if (
        initializer &&
        program.usesOf(variable).some((use) => isInside(use, initializer) && isSelfish(use))
    ) {
        cx.decline(variable, OWN_INITIALIZER);
    }
    if (
        type.kind === "AutoType" ||
        (type.kind === "PointerType" && type.pointee.kind === "AutoType")
    ) {
        const { value } = initialization(
            { kind: "AutoType", start: -1, end: -1 },
            initializer,
            variable,
            cx,
        );
        const written = deducedType(variable, cx);
        return {
            type: written,
            initializer:
                written?.kind === "PointerType" ? value : shieldedFromChecks(value, variable, cx),
        };
    }
    const { value, namesType } = initialization(type, initializer, variable, cx);
    return {
        type:
            namesType && !type.isConst && !type.isVolatile ? undefined : variableType(variable, cx),
        initializer: value,
    };
}

function localVariable(variable: cpp.Variable, specifiers: string[], cx: Context): cpp2.Statement {
    const { program } = cx;
    const isStatic = specifiers.includes("static");
    if (variable.bindings || variable.type.kind === "ReferenceType") {
        if (specifiers.length === 0) return restOfBlock(statementParameters(variable, cx));
        if (variable.bindings || !isStatic)
            cx.decline(variable, NO_CPP2_SYNTAX, `${specifiers[0]} reference`);
    }
    const name = build.part(declaredName(variable, cx));
    const { type, initializer } = declared(variable, cx);
    if (!specifiers.includes("constexpr"))
        return build.node("ObjectDeclaration", { name, isStatic, type, initializer });

    // A constant whose address nobody keeps does not need to be `static`.
    const bare = type?.kind === "ConstType" ? type.type : type;
    if (
        !isStatic ||
        (isScalar(program.declaredType(variable), program) &&
            !objectAccess(variable, program).escapes)
    ) {
        return build.node("ObjectAlias", {
            name,
            type: bare?.kind === "WildcardType" ? undefined : bare,
            value: initializer,
        });
    }
    const constant = build.node("ConstType", { type: bare ?? build.node("WildcardType", {}) });
    return build.node("ObjectDeclaration", { name, isStatic, type: constant, initializer });
}

function localVariables(node: cpp.Variables, cx: Context): cpp2.Statement[] {
    if (node.defines) cx.statement(node.defines);
    const specifiers = node.specifiers.filter((word) => word !== "register");
    const unsupported = [
        ...specifiers.filter((word) => word !== "static" && word !== "constexpr"),
        ...node.attributes.filter((text) => !text.includes("maybe_unused")),
    ];
    if (unsupported.length > 0) cx.decline(node, NO_CPP2_SYNTAX, unsupported[0]);
    return node.variables.flatMap((variable) => {
        const converted = localVariable(variable, specifiers, cx);
        const mayBeUnused = node.attributes.length > 0 && converted.kind === "ObjectDeclaration";
        const statement = node.variables.length > 1 ? cx.from(variable, converted) : converted;
        return mayBeUnused
            ? [statement, build.discard(build.name(converted.name.text))]
            : [statement];
    });
}

export default defineRule({
    id: "local-variables",
    group: "variables",
    summary: "Declare each local as `name: type = value`, giving a value to one that had none",
    example: {
        cpp: "int next_id() {\n    static int last = 0;\n    constexpr int step = 2;\n    int id;\n    id = last += step;\n    return id;\n}\n",
        cpp2: "next_id: () -> int = {\n    static last: int = 0;\n    step: int == 2;\n    id: int = 0;\n    last += step;\n    id = last;\n    return id;\n}\n",
    },
    reasons: [OWN_INITIALIZER],
    statement: { Variables: localVariables },
});
