// Cpp2 defines every member inside its type, so a definition elsewhere joins its declaration.
import type * as cpp from "../../src/cpp/ast.js";
import { findAll, identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { walk } from "../../src/syntax/walk.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertFunction, type FunctionParts } from "../functions/function.js";
import { declaredBy } from "../namespaces/project.js";
import { declineEmptyHead } from "../templates/template-head.js";
import { definitionOf, functionName } from "./model.js";
import { respellType } from "./rewrites.js";
import { standsFor } from "./spelling.js";

const MEMBER_UNDEFINED: Reason = {
    id: "member-not-defined",
    message:
        "A member function is declared, but no single definition that could join it was found.",
    next: "Migrate the file that defines it too, or remove the declaration.",
};

const TEMPLATE_NAMES_DIFFER: Reason = {
    id: "template-names-differ",
    message:
        "The definition names the template's parameters differently, and reuses the old names.",
    next: "Use the same names as in the class.",
};

/** The member's definition, which has to be part of the unit. */
export function requireDefinition(
    member: cpp.FunctionDeclaration,
    cx: Context,
): cpp.FunctionDeclaration {
    const { program } = cx;
    const definition = definitionOf(member, program);
    const all = program.redeclarations(member);

    const isOwn = definition === member || (definition && cx.unit.definitions.includes(definition));
    if (!definition || !isOwn || all.filter(({ body }) => body).length > 1) {
        cx.decline(member, MEMBER_UNDEFINED, functionName(member));
    }
    return definition;
}

/** Converts a member with a body, wherever the body is. */
export function convertMemberFunction(
    member: cpp.FunctionDeclaration,
    parts: Omit<FunctionParts, "declaration" | "definition">,
    cx: Context,
): cpp2.FunctionDeclaration {
    const definition = requireDefinition(member, cx);
    if (definition !== member) {
        useDeclaredSpelling(definition.returns, member.returns, cx);
        for (const [index, { type }] of definition.parameters.entries()) {
            useDeclaredSpelling(type, member.parameters[index]?.type, cx);
        }
    }
    const converted = convertFunction({ ...parts, declaration: member, definition }, cx);
    if (definition !== member) adoptTemplateNames(converted, member, definition, cx);
    return standsFor(member, converted, cx);
}

/** The signature stays in the class, which may not see the definition's `using namespace`. */
function useDeclaredSpelling(
    defined: cpp.Type | undefined,
    declared: cpp.Type | undefined,
    cx: Context,
): void {
    if (defined?.kind === "NamedType" && declared?.kind === "NamedType") {
        respellType(defined, declared, cx);
    } else if (defined && defined.kind === declared?.kind) {
        useDeclaredSpelling(innerType(defined), innerType(declared), cx);
    }
}

function innerType(type: cpp.Type): cpp.Type | undefined {
    if (type.kind === "PointerType") return type.pointee;
    if (type.kind === "ReferenceType") return type.referee;
    return type.kind === "ArrayType" ? type.element : undefined;
}

/** `template <class U> void Box<U>::f()` may call the class's `T` something else. */
function adoptTemplateNames(
    converted: cpp2.FunctionDeclaration,
    member: cpp.FunctionDeclaration,
    definition: cpp.FunctionDeclaration,
    cx: Context,
): void {
    const newNames = new Map<string, string>();
    let head = definition.template;
    for (let at: cpp.Node | undefined = member; at && head; at = at.parent) {
        if (!("template" in at) || !at.template) continue;
        for (const [index, { name }] of head.parameters.entries()) {
            const declared = at.template.parameters[index]?.name;
            if (name && name !== declared) newNames.set(name, declared ?? name);
        }
        head = head.outer;
    }
    if (newNames.size === 0) return;

    const wanted = new Set(newNames.values());
    const clash = findAll(definition, "NamePart", "Parameter", "TemplateParameter").find((node) =>
        wanted.has((node.kind === "NamePart" ? node.text : node.name) ?? ""),
    );
    if (clash) cx.decline(clash, TEMPLATE_NAMES_DIFFER);
    walk(converted, (node, ancestors) => {
        const above = ancestors.at(-1);
        if (node.kind !== "Name" || (above?.kind === "Member" && above.name === node)) return;
        const [first] = node.parts;
        if (first) first.text = newNames.get(first.text) ?? first.text;
    });
}

export default defineRule({
    id: "out-of-line",
    group: "classes",
    summary: "Move a member's definition into its type, with the comments from both places",
    example: {
        cpp: "struct Dial {\n    int value = 0;\n    // Turns it clockwise.\n    void turn(int steps = 1);\n};\n\nvoid Dial::turn(int steps) { value += steps; }\n",
        cpp2: "Dial: @cpp1_rule_of_zero type = {\n    public value: int = 0;\n\n    // Turns it clockwise.\n    turn: (inout this, steps: int = 1) = { value += steps; }\n}\n",
    },
    reasons: [MEMBER_UNDEFINED, TEMPLATE_NAMES_DIFFER],
    // Converting a class removes all of these, so each one has to have found its member.
    check({ declaration, definitions }, cx) {
        const members = new Set<cpp.Entity>(
            findAll(declaration, "FunctionDeclaration", "Variable").flatMap((member) =>
                definitions.length > 0 ? cx.program.redeclarations(member) : [],
            ),
        );
        for (const definition of definitions) {
            declineEmptyHead("template" in definition ? definition.template : undefined, cx);
            const stray = declaredBy(definition).find((entity) => !members.has(entity));
            if (stray) cx.decline(definition, MEMBER_UNDEFINED, identifierOf(stray));
        }
    },
});
