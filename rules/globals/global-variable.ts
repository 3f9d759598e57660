import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isConstType } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { isAtNamespaceScope, isHeader, namesakes, namespacePath } from "../namespaces/project.js";
import { declineSpecialisation, templateHead } from "../templates/template-head.js";
import { constant, declaredPart, GLOBAL_FORM, spelledType, valueOf } from "./constant.js";
import { isConstant, isScalarValue, mayBeConstant, needsConstant } from "./constant-expressions.js";
import { checkInitialisationOrder } from "./initialisation-order.js";

const HEADER_VARIABLE: Reason = {
    id: "variable-in-header",
    message: "A Cpp2 variable is defined once, and every file that includes this one defines it.",
    next: "Declare it `extern` here and define it in a source file, or make it `constexpr`.",
};

const MAYBE_CONSTANT: Reason = {
    id: "maybe-constant",
    message: "The variable is used as a constant, but its value could not be shown to be one.",
    next: "Declare it `constexpr`.",
};

const UNSPELLABLE = ["thread_local", "constinit", "__thread", "_Thread_local"];

/** A C++ `const` is private to its file and a Cpp2 one is not, which shows when names repeat. */
function hasNamesake(variable: cpp.Variable, program: Program): boolean {
    const own = program.fileOf(variable);
    const path = namespacePath(variable).join();
    const programs = namesakes("main", program).map((main) => program.fileOf(main));
    return namesakes(identifierOf(variable), program).some((other) => {
        const file = program.fileOf(other);
        const isOtherProgram = programs.includes(file) && programs.includes(own);
        return file !== own && !isOtherProgram && namespacePath(other).join() === path;
    });
}

function isCompileTime(variable: cpp.Variable, node: cpp.Variables, program: Program): boolean {
    if (node.specifiers.includes("constexpr")) return true;
    const type = program.declaredType(variable);
    return (
        variable.initializer !== undefined &&
        isConstType(type, program) &&
        isScalarValue(type, program) &&
        isConstant(variable.initializer, program)
    );
}

function plainVariable(variable: cpp.Variable, node: cpp.Variables, cx: Context): cpp2.Declaration {
    const { program } = cx;
    if (node.template) cx.decline(node, GLOBAL_FORM, "variable template");
    if (isHeader(program.fileOf(node)) || node.specifiers.includes("inline")) {
        cx.decline(variable, HEADER_VARIABLE, identifierOf(variable));
    }
    const isNeeded = (use: cpp.Name): boolean => needsConstant(use, program);
    if (mayBeConstant(variable, program) && program.usesOf(variable).some(isNeeded)) {
        cx.decline(variable, MAYBE_CONSTANT, identifierOf(variable));
    }
    const converted = build.node("ObjectDeclaration", {
        name: declaredPart(variable, cx),
        isStatic: false,
        type: spelledType(variable, cx),
        initializer: valueOf(variable, cx),
    });
    return cx.from(variable, converted);
}

function convertGlobals(node: cpp.Variables, cx: Context): (cpp2.Declaration | cpp2.Using)[] {
    const { program } = cx;
    const { specifiers, variables } = node;
    const isExtern = specifiers.includes("extern");
    if (isExtern && variables.some((variable) => !variable.initializer))
        cx.decline(node, GLOBAL_FORM, "extern");
    const odd = specifiers.find((word) => UNSPELLABLE.includes(word)) ?? node.attributes[0];
    if (odd) cx.decline(node, GLOBAL_FORM, odd);
    const { defines } = node;
    const isNamedClass = defines?.kind === "ClassDeclaration" && defines.name;
    if (defines && (!isNamedClass || specifiers.length > 0)) cx.decline(node, GLOBAL_FORM);
    for (const { name } of variables) declineSpecialisation(name, cx);

    const isShared = (variable: cpp.Variable): boolean =>
        isExtern || program.redeclarations(variable).length > 1;
    const converted = variables.map((variable) => {
        if (isCompileTime(variable, node, program) && !isShared(variable)) {
            return Object.assign(constant(variable, cx), templateHead(node.template, cx));
        }
        if (specifiers.includes("constexpr")) cx.decline(variable, GLOBAL_FORM, "extern constexpr");
        return plainVariable(variable, node, cx);
    });
    if (!specifiers.includes("constexpr")) checkInitialisationOrder(node, cx);

    const isPrivate = (variable: cpp.Variable): boolean => {
        if (specifiers.includes("static") && !isHeader(program.fileOf(node))) return true;
        const isConst =
            specifiers.includes("constexpr") ||
            isConstType(program.declaredType(variable), program);
        return (
            isConst &&
            !isShared(variable) &&
            !specifiers.includes("inline") &&
            hasNamesake(variable, program)
        );
    };
    if (variables.some(isPrivate)) {
        const isExported = (variable: cpp.Variable): boolean =>
            !isPrivate(variable) &&
            !isConstType(variable.type, program) &&
            !specifiers.includes("constexpr");
        if (variables.some(isExported)) cx.decline(node, GLOBAL_FORM);
        cx.makeInternal();
    }
    return [...(defines ? cx.declaration(defines) : []), ...converted];
}

export default defineRule({
    id: "global-variable",
    group: "variables",
    summary: "Convert variables at namespace scope, and make constants `==` aliases",
    example: {
        cpp: "const int limit = 3;\nint used;\nstatic double rate = 0.5;\n",
        cpp2: "limit: int == 3;\nused: int = 0;\n_: namespace = {\n    rate: double = 0.5;\n}\n",
    },
    reasons: [GLOBAL_FORM, HEADER_VARIABLE, MAYBE_CONSTANT],
    declaration: {
        Variables: (node, cx) => (isAtNamespaceScope(node) ? convertGlobals(node, cx) : undefined),
    },
});
