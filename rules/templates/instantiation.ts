// cppfront moves every Cpp2 body to the end of the file, and restates constraints as `requires`.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, identifierOf } from "../../src/cpp/walk.js";
import { defineRule, type Reason } from "../api.js";
import { filesSeeing, namespaceMembers } from "../namespaces/project.js";

const INSTANTIATED_EARLY: Reason = {
    id: "explicit-instantiation",
    message: "The template is instantiated explicitly, which would come before its Cpp2 bodies.",
    next: "Define the template in its header, and remove the instantiation.",
};

const REDECLARED_HEAD: Reason = {
    id: "redeclared-template",
    message: "Another declaration of the template, which stays C++, would no longer match it.",
    next: "Remove that declaration, or write constraints as a `requires` clause in both.",
};

function isInstantiated(template: cpp.Entity, program: Program): boolean {
    const name = identifierOf(template) ?? "";
    return filesSeeing(template, program).some((file) =>
        namespaceMembers(file).some(
            (member) =>
                member.kind === "Opaque" &&
                member.identifiers.includes(name) &&
                /^(extern\s+)?template\s+\w/.test(program.textOf(member)),
        ),
    );
}

export default defineRule({
    id: "template-declarations",
    group: "templates",
    summary: "Keep a template in C++ when other C++ declarations of it depend on its form",
    example: {
        cpp: "template <typename T>\nT twice(T x) { return x + x; }\n\ntemplate int twice<int>(int);\n",
        cpp2: "template <typename T>\nT twice(T x) { return x + x; }\n\ntemplate int twice<int>(int);\n",
    },
    reasons: [INSTANTIATED_EARLY, REDECLARED_HEAD],
    check({ declaration }, cx) {
        if (declaration.kind !== "FunctionDeclaration" && declaration.kind !== "ClassDeclaration")
            return;
        const head = declaration.template;
        if (!head) return;
        if (isInstantiated(declaration, cx.program)) cx.decline(declaration, INSTANTIATED_EARLY);

        const others = cx.program
            .redeclarations(declaration)
            .filter((other) => other !== declaration);
        const isRestated = head.parameters.some((parameter) => parameter.constraint);
        const hasDefaults = (other: cpp.Node): boolean =>
            declaration.kind === "ClassDeclaration" &&
            findAll(other, "TemplateParameter").some((parameter) => parameter.defaultValue);
        const clash = others.find(
            (other) => (isRestated && !cx.converts(other)) || hasDefaults(other),
        );
        if (clash) cx.decline(declaration, REDECLARED_HEAD);
    },
});
