// cppfront declares every Cpp2 type at the top of the file, above all of its C++ and `#include`s.
import type * as cpp from "../../src/cpp/ast.js";
import { findAll, lastPart } from "../../src/cpp/walk.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { namespacePath, namesStartingWith } from "./project.js";

const HEAD_NAMES_CPP: Reason = {
    id: "template-head-names-cpp",
    message:
        "The class template's head names something that is not declared at the top of the file.",
    next: "Check the constraint with a `static_assert` in a method, or drop the default.",
};

const HIDES_EARLIER_NAME: Reason = {
    id: "type-hides-earlier-name",
    message:
        "Earlier code uses this name for something else, which a Cpp2 type would hide from it.",
    next: "Qualify the earlier use, or rename the type.",
};

/** Library names whose headers cppfront's own does not include. */
const NOT_YET_INCLUDED =
    /^(list|deque|queue|stack|priority_queue|complex|bitset|mutex|atomic|ratio|chrono|filesystem)$/;

function checkHead(head: cpp.TemplateHead, cx: Context): void {
    const { program } = cx;
    for (const name of findAll(head, "Name")) {
        const [entity] = program.resolve(name);
        const first = name.parts[0]?.text ?? "";
        const isVisible = entity
            ? entity.kind === "TemplateParameter" ||
              (entity.kind === "ClassDeclaration" &&
                  entity.parent === head.parent?.parent &&
                  name.parts.length === 1 &&
                  cx.converts(entity))
            : head.parameters.some((parameter) => parameter.name === first) ||
              /^(size_t|ptrdiff_t|u?int\d+_t)$/.test(first) ||
              (first === "std" && !NOT_YET_INCLUDED.test(name.parts[1]?.text ?? ""));
        if (!isVisible) cx.decline(name, HEAD_NAMES_CPP, program.textOf(name));
    }
}

function checkEarlierUses(type: cpp.ClassDeclaration | cpp.EnumDeclaration, cx: Context): void {
    const { program } = cx;
    if (!type.name) return;
    const { text } = lastPart(type.name);
    const scope = namespacePath(type).join("::");
    const own: cpp.Entity[] = program.redeclarations(type);
    const hidden = namesStartingWith(text, program.fileOf(type)).find((name) => {
        const { parent } = name;
        if (name.start >= type.start || name.global || parent?.kind === "Member") return false;
        if (parent && "name" in parent && parent.name === name && parent.kind !== "NamedType")
            return false;
        if (!`${namespacePath(name).join("::")}::`.startsWith(scope && `${scope}::`)) return false;
        const [found] = program.lookup(text, name);
        if (!found) return program.libraryName(name) !== undefined;
        const isNearer = namespacePath(found).length >= namespacePath(type).length;
        return !own.includes(found) && !isNearer;
    });
    if (hidden) cx.decline(type, HIDES_EARLIER_NAME, text);
}

export default defineRule({
    id: "type-declared-first",
    group: "namespaces",
    summary: "Keep a class in C++ if declaring it at the top of the file would fail or hide a name",
    example: {
        cpp: "enum Mode { fast, safe };\n\ntemplate <Mode M>\nstruct Engine {};\n",
        cpp2: "enum Mode { fast, safe };\n\ntemplate <Mode M>\nstruct Engine {};\n",
    },
    reasons: [HEAD_NAMES_CPP, HIDES_EARLIER_NAME],
    check({ declaration }, cx) {
        const type =
            "defines" in declaration && declaration.defines ? declaration.defines : declaration;
        if (type?.kind !== "ClassDeclaration" && type?.kind !== "EnumDeclaration") return;
        if (type.template) checkHead(type.template, cx);
        checkEarlierUses(type, cx);
    },
});
