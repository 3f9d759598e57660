// cppfront leaves a function's declaration in place and moves its body to the end of the file.
// Until then it cannot be evaluated by the compiler, and a deduced result has no type.
import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, findAll } from "../../src/cpp/walk.js";
import { specifiersOf } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { classAround, functionName } from "../classes/model.js";
import { needsConstant } from "../globals/constant-expressions.js";
import { functionAround, isInUnit } from "./project.js";

const EVALUATED_EARLY: Reason = {
    id: "constexpr-needed-early",
    message: "The compiler has to evaluate this function before the place where Cpp2 defines it.",
    next: "Leave it, or move it to a header that this file includes.",
};

const DEDUCED_EARLY: Reason = {
    id: "deduced-type-needed-early",
    message: "Code that stays C++ needs this function's deduced type before Cpp2 defines it.",
    next: "Spell the return type.",
};

/** The use comes before the Cpp2 bodies. */
export function comesEarly(use: cpp.Node, entity: cpp.Node, cx: Context): boolean {
    if (cx.program.fileOf(use) !== cx.program.fileOf(entity)) return false;
    return !functionAround(use) || !(isInUnit(use, cx.unit) || cx.converts(use));
}

/** It is evaluated while compiling: by demand, or as a global's value before any code runs. */
export function isEvaluatedEarly(use: cpp.Node, entity: cpp.Node, cx: Context): boolean {
    const variable = enclosing(use, "Variable", "Parameter", "Lambda");
    const isStatic =
        variable?.kind === "Variable" &&
        !functionAround(use) &&
        (variable.parent?.parent?.kind !== "ClassDeclaration" ||
            specifiersOf(variable).includes("static"));
    const isConstexpr =
        variable?.kind === "Variable" && specifiersOf(variable).includes("constexpr");
    const isTypeArgument =
        use.parent?.kind === "NamedType" && use.parent.parent?.kind === "NamePart";
    const isEvaluated =
        isStatic || isConstexpr || (!isTypeArgument && needsConstant(use, cx.program));
    return isEvaluated && comesEarly(use, entity, cx);
}

function checkFunction(member: cpp.FunctionDeclaration, cx: Context): void {
    const { program } = cx;
    const isConstexpr = member.specifiers.includes("constexpr");
    const isDeduced =
        member.returns && findAll(member.returns, "AutoType").length > 0 && !member.definedAs;
    if (!isConstexpr && !isDeduced) return;

    // Constructors and operators are used without being named, by whoever names their class.
    const name = functionName(member);
    const isUnnamed = member.role !== "function" || /^operator\W/.test(name);
    const owner = isUnnamed ? classAround(member) : undefined;
    const uses = [member, ...(owner ? [owner] : [])]
        .flatMap((entity) => [...program.usesOf(entity), ...program.possibleUsesOf(entity)])
        .filter((use) => !(owner && isInUnit(use, cx.unit) && !enclosing(use, "Variable")));

    const isNeeded = (use: cpp.Node): boolean =>
        use.kind === "Opaque" || use.kind === "Directive"
            ? comesEarly(use, member, cx)
            : isEvaluatedEarly(use, member, cx);
    if (isConstexpr && uses.some(isNeeded)) cx.decline(member, EVALUATED_EARLY, name);

    const needsType = (use: cpp.Node): boolean =>
        use.parent?.kind !== "Using" &&
        (!owner || !!functionAround(use)) &&
        comesEarly(use, member, cx);
    if (isDeduced && uses.some(needsType)) cx.decline(member, DEDUCED_EARLY, name);
}

export default defineRule({
    id: "needed-before-definition",
    group: "namespaces",
    summary: "Keep a `constexpr` or `auto` function in C++ when its body is needed in place",
    example: {
        cpp: "constexpr int cube(int n) { return n * n * n; }\n\nconstexpr int volume = cube(2);\n",
        cpp2: "constexpr int cube(int n) { return n * n * n; }\n\nvolume: int == cube(2);\n",
    },
    reasons: [EVALUATED_EARLY, DEDUCED_EARLY],
    check({ declaration }, cx) {
        const isBridged =
            declaration.kind === "FunctionDeclaration" && cx.program.ownerOf(declaration);
        if (isBridged) return;
        for (const member of findAll(declaration, "FunctionDeclaration")) checkFunction(member, cx);
    },
});
