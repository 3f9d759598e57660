// cppfront defines a type's constants after all C++ code, and has no enums or variables in a
// type. An empty base can hold them: `Edge::Mark` and `Edge::LIMIT` then mean what they did.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, identifierOf, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import {
    isConstant,
    isScalarValue,
    mayBeConstant,
    needsConstant,
} from "../globals/constant-expressions.js";
import { constant } from "../globals/constant.js";
import { isInside } from "../analysis/entities.js";
import { declaredBy, functionAround, mentionedNear } from "../namespaces/project.js";
import { ancestry, classAround, className, isAggregate, type ClassModel } from "./model.js";
import { aggregateInitialisation } from "./uses.js";

const STATIC_DATA: Reason = {
    id: "static-data-member",
    message: "Cpp2 has no static data members, and this one is not a scalar with a constant value.",
    next: "Make it a variable at namespace scope; `--bridge` converts the method bodies as they are.",
};

const TIED_STATIC: Reason = {
    id: "tied-static-member",
    message: "A nested enum or static member has to move to a C++ base, and this one cannot.",
    next: "Declare it at namespace scope, before the class.",
};

const STATICS_BASE: Guard = {
    id: "statics-base",
    message: "An empty C++ base holds the nested enums and static members.",
};

const INDENT = "    ";

function isStaticData(member: cpp.Declaration): member is cpp.Variables {
    return member.kind === "Variables" && member.specifiers.includes("static");
}

/** A constant that nothing needs while compiling can be Cpp2's own `N: T == value;`. */
function isRuntimeConstant(member: cpp.Variables, owner: cpp.Node, cx: Context): boolean {
    const { program } = cx;
    if (owner !== cx.unit.declaration || member.template) return false;
    return member.variables.every(
        (variable) =>
            variable.initializer &&
            mayBeConstant(variable, program) &&
            program.possibleUsesOf(variable).length === 0 &&
            program
                .usesOf(variable)
                .every(
                    (use) =>
                        !needsConstant(use, program) &&
                        (functionAround(use) ?? isInside(use, owner)),
                ),
    );
}

/** The members that move to the base. */
export function staticsOf({ declaration }: ClassModel, cx: Context): cpp.Declaration[] {
    const statics = (declaration.members ?? []).filter(
        (member) => member.kind === "EnumDeclaration" || isStaticData(member),
    );
    const canStay = (member: cpp.Declaration): boolean =>
        isStaticData(member) && isRuntimeConstant(member, declaration, cx);
    return statics.every(canStay) ? [] : statics;
}

export function staticsBase(model: ClassModel, cx: Context): cpp2.ObjectDeclaration[] {
    const statics = staticsOf(model, cx);
    const [first] = statics;
    if (!first) return [];
    const { declaration } = model;
    const { program } = cx;
    for (const member of statics) checkMovable(member, statics, declaration, cx);
    if (isAggregate(model, program) && aggregateInitialisation(declaration, program)) {
        cx.decline(first, TIED_STATIC, "the class is initialised as an aggregate");
    }

    const name = baseName(declaration, program);
    const lines = [`struct ${[...declaration.attributes, name].join(" ")} {`];
    let access = "public";
    for (const member of statics) {
        // The class itself has to reach what was private.
        const wanted = "access" in member && member.access === "public" ? "public" : "protected";
        if (member !== first) lines.push("");
        if (wanted !== access) lines.push(`${(access = wanted)}:`);
        lines.push(...memberLines(member, cx));
    }
    cx.keepAbove([...lines, "};"].join("\n"));
    cx.guard(first, STATICS_BASE);
    return [build.variable("this", build.namedType(name), build.list([]))];
}

function baseName(declaration: cpp.ClassDeclaration, program: Program): string {
    let stem = "";
    for (let at: cpp.ClassDeclaration | undefined = declaration; at; at = classAround(at)) {
        stem = className(at) + stem;
    }
    let name = /^[a-z_\d]+$/.test(stem) ? `${stem}_statics` : `${stem}Statics`;
    while (mentionedNear(declaration, [name], program)) name += "_";
    return name;
}

/** The base comes before the class, so its members can only need each other and what is outside. */
function checkMovable(
    member: cpp.Declaration,
    statics: cpp.Declaration[],
    owner: cpp.ClassDeclaration,
    cx: Context,
): void {
    const { program } = cx;
    const outermost = cx.unit.declaration;
    const inherited = ancestry(owner, program).known.flatMap((base) => base.members ?? []);
    const isLeftBehind = (entity: cpp.Entity): boolean =>
        inherited.some((other) => isInside(entity, other)) ||
        (isInside(entity, outermost) && !statics.some((other) => isInside(entity, other)));
    const tie = findAll(member, "Name").find((name) => program.resolve(name).some(isLeftBehind));
    if (tie) cx.decline(tie, TIED_STATIC, program.textOf(tie));

    const taken = new Set(inherited.flatMap(declaredBy).map(identifierOf));
    const hiding = declaredBy(member)
        .map(identifierOf)
        .find((name) => name && taken.has(name));
    if (hiding) cx.decline(member, TIED_STATIC, hiding);
    if (member.kind === "EnumDeclaration" && !member.enumerators) cx.decline(member, TIED_STATIC);
}

/** The member's own text and comments, indented for the base. */
function memberLines(member: cpp.Declaration, cx: Context): string[] {
    const { text, comments } = cx.program.fileOf(member);
    const lineStart = (offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;
    let start = member.start;
    for (const comment of comments.filter(({ end }) => end <= member.start).toReversed()) {
        const startsLine = text.slice(lineStart(comment.start), comment.start).trim() === "";
        if (!startsLine || !/^[ \t\r]*\n[ \t]*$/.test(text.slice(comment.end, start))) break;
        start = comment.start;
    }
    const after = comments.find((comment) => comment.start >= member.end);
    const end =
        after && /^[ \t]*$/.test(text.slice(member.end, after.start)) ? after.end : member.end;

    const own = isStaticData(member) ? staticDataText(member, cx) : cx.program.textOf(member);
    const margin = /^[ \t]*/.exec(text.slice(lineStart(start), start))?.[0] ?? "";
    return (text.slice(start, member.start) + own + text.slice(member.end, end))
        .split(/\r?\n/)
        .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
        .map((line) => line && INDENT + line);
}

/** `static int made;` and `int Widget::made = 0;` become `inline static int made = 0;`. */
function staticDataText(member: cpp.Variables, cx: Context): string {
    const { program } = cx;
    const text = program.textOf(member);
    const [variable, ...others] = member.variables;
    const definitions = member.variables.flatMap((own) =>
        program.redeclarations(own).filter((other) => other !== own),
    );
    for (const { parent } of definitions) if (parent?.kind === "Variables") cx.absorb(parent);

    const isShared = findAll(cx.unit.declaration, "TemplateHead").some((head) =>
        isInside(member, head.parent ?? head),
    );
    const isFixed = member.variables.every((own) => mayBeConstant(own, program));
    // Each instance of a template has its own variable, and the base would have only one.
    if (!variable || member.template || (isShared && !isFixed)) cx.decline(member, STATIC_DATA);
    if (member.specifiers.some((word) => word === "constexpr" || word === "inline")) return text;
    if (definitions.length === 0 && member.variables.every((own) => own.initializer)) return text;

    const [definition] = definitions;
    const value = definition?.initializer;
    const isPlain =
        definition &&
        others.length === 0 &&
        isScalarValue(variable.type, program) &&
        !member.specifiers.includes("thread_local") &&
        (!value || (isConstant(value, program) && findAll(value, "Name").every(isLibraryName)));
    if (!isPlain) cx.decline(member, STATIC_DATA, variable.name && lastPart(variable.name).text);
    const initial = value?.arguments.map((argument) => program.textOf(argument)).join(", ");
    return `inline ${initial ? text.replace(/\s*;$/, () => ` = ${initial};`) : text}`;

    function isLibraryName(name: cpp.Name): boolean {
        return /^(NULL|std::.*)$/s.test(program.textOf(name));
    }
}

export default defineRule({
    id: "static-member",
    group: "classes",
    summary: "Make static constants `==` members, or keep them and nested enums in an empty base",
    example: {
        cpp: "struct Light {\n    enum Colour { red, green };\n    Colour colour = red;\n};\n",
        cpp2: "struct LightStatics {\n    enum Colour { red, green };\n};\nLight: @cpp1_rule_of_zero type = {\n    this: LightStatics = ();\n    public colour: Colour = red;\n}\n",
    },
    reasons: [STATIC_DATA, TIED_STATIC],
    guards: [STATICS_BASE],
    declaration: {
        Variables(node, cx) {
            if (!classAround(node) || !isStaticData(node)) return undefined;
            return node.variables.map((variable) => {
                const converted = constant(variable, cx);
                for (const { parent } of cx.program.redeclarations(variable)) {
                    if (parent && parent !== node) cx.from(parent, converted);
                }
                return converted;
            });
        },
    },
});
