// cppfront defines Cpp2 variables after all the C++ of their file, so they are initialised after
// every variable that stays C++, and destroyed before it.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, lastPart } from "../../src/cpp/walk.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { isQuiet, startsQuietly } from "../classes/traits.js";
import { isHeader, namespaceMembers } from "../namespaces/project.js";
import { memoized } from "../unit-state.js";
import { isConstant, isScalarValue } from "./constant-expressions.js";

const INITIALISATION_ORDER: Reason = {
    id: "initialisation-order",
    message: "As Cpp2, the variable would be initialised after a later one that stays C++.",
    next: "Convert the later variable too, or move this one below it.",
};

/** It has its value before the program starts, and no destructor. */
export function isStaticallyInitialised(variable: cpp.Variable, program: Program): boolean {
    let type = program.declaredType(variable);
    while (type && program.category(type) === "array") type = program.elementType(type);
    if (!isScalarValue(type, program)) return false;
    return !variable.initializer || isConstant(variable.initializer, program);
}

/** Its construction and destruction touch nothing but the variable itself. */
function keepsToItself(variable: cpp.Variable, program: Program): boolean {
    if (isStaticallyInitialised(variable, program)) return true;
    const type = program.declaredType(variable);
    if (!type || type.kind === "ReferenceType" || !isQuiet(type, program)) return false;
    return variable.initializer
        ? isConstant(variable.initializer, program)
        : startsQuietly(type, program);
}

/** What a declaration runs before `main`, if that may involve other variables. */
function runsCode(declaration: cpp.Statement, program: Program): boolean {
    if (declaration.kind === "Opaque") return true;
    if (declaration.kind === "ClassDeclaration") {
        return (declaration.members ?? []).some((member) =>
            member.kind === "Variables"
                ? member.specifiers.includes("inline") && runsCode(member, program)
                : runsCode(member, program),
        );
    }
    if (declaration.kind !== "Variables" || declaration.specifiers.includes("constexpr"))
        return false;
    const isExtern = declaration.specifiers.includes("extern");
    return declaration.variables.some(
        (variable) => !(isExtern && !variable.initializer) && !keepsToItself(variable, program),
    );
}

const startupCode = memoized((file: cpp.File, program: Program): cpp.Statement[] =>
    namespaceMembers(file).filter((declaration) => {
        if (declaration.kind !== "Directive") return runsCode(declaration, program);
        if (declaration.keyword !== "include") return false;
        const name = declaration.argument.replace(/^.*[/"<](?=.)|[">]\s*$/g, "");
        const header = program.includesOf(file).find(({ path }) => path.endsWith(name));
        const reached = header ? [header, ...program.includesOf(header)] : [];
        return reached.some((other) => namespaceMembers(other).some((d) => runsCode(d, program)));
    }),
);

export function checkInitialisationOrder(node: cpp.Variables, cx: Context): void {
    const { program } = cx;
    if (node.variables.every((variable) => isStaticallyInitialised(variable, program))) return;
    const file = program.fileOf(node);
    const later = startupCode(file, program).find(
        (other) => other.start > node.start && (other.kind !== "Variables" || !cx.converts(other)),
    );
    if (later ?? isHeader(file)) {
        const [name] = later ? findAll(later, "Variable").flatMap((v) => v.name ?? []) : [];
        cx.decline(node, INITIALISATION_ORDER, name && lastPart(name).text);
    }
}

export default defineRule({
    id: "global-order",
    group: "variables",
    summary:
        "Convert a variable with a run-time initialiser only if it keeps its place in the order",
    example: {
        cpp: "int next();\n\nint first = next();\nthread_local int second = next();\n",
        cpp2: "int next();\n\nint first = next();\nthread_local int second = next();\n",
    },
    reasons: [INITIALISATION_ORDER],
});
