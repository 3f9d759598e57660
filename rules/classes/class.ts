import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { isAtNamespaceScope } from "../namespaces/project.js";
import { declineSpecialisation, templateHead } from "../templates/template-head.js";
import { convertBases } from "./bases.js";
import { copyPlan, impliedMembers } from "./copy-and-move.js";
import { accessAfterFriends } from "./friend.js";
import { className, modelOf } from "./model.js";
import { REWRITE_VISITORS } from "./rewrites.js";
import { staticsBase, staticsOf } from "./statics.js";

type Member = cpp2.Declaration | cpp2.Using;

const UNION: Reason = {
    id: "union",
    message: "A Cpp2 `@union` has a tag and accessors, so it cannot stand in for a C++ union.",
    next: "Leave it, or change its users to `std::variant` first.",
};

const CLASS_FORM: Reason = {
    id: "class-form",
    message: "A Cpp2 type needs a name, and has to be defined where it is first declared.",
    next: "Name the class, and define nested classes inside their parent.",
};

const CLASS_ATTRIBUTE: Reason = {
    id: "class-attribute",
    message: "Cpp2 cannot put this attribute on a type.",
    next: "Leave the class in C++; `--bridge` still converts its method bodies.",
};

const MEMBER_KIND: Reason = {
    id: "member-kind",
    message: "A Cpp2 type cannot hold directives, macros or static assertions.",
    next: "Move it out of the class; `--bridge` still converts the method bodies.",
};

const USING_ACCESS: Reason = {
    id: "using-access",
    message: "A `using` in a Cpp2 type takes the access of the member before it, and none fits.",
    next: "Forward to the base with a method instead.",
};

const EXPORTED_CLASS: Guard = {
    id: "exported-class",
    message: "A C++ declaration above the type carries its attributes.",
};

/** Attributes that apply to a class from any of its declarations. */
const CARRIED_FORWARD = /^(\[\[(nodiscard|deprecated|maybe_unused)\b.*|.*visibility.*|\w+)$/s;
const CHANGES_LAYOUT = /align|pack/i;

export function convertClass(node: cpp.ClassDeclaration, cx: Context): cpp2.TypeDeclaration {
    if (node.keyword === "union") cx.decline(node, UNION);

    declineSpecialisation(node.name, cx);
    if (!node.members || !className(node) || (node.name?.parts.length ?? 1) > 1) {
        cx.decline(node, CLASS_FORM, node.name && cx.program.textOf(node.name));
    }
    carryAttributes(node, cx);

    const model = modelOf(node, cx.program);
    const plan = copyPlan(model, cx);
    const statics = staticsOf(model, cx);
    const members: Member[] = [...convertBases(node, cx), ...staticsBase(model, cx)];
    const usings = new Map<Member, cpp.Using>();
    const implied = impliedMembers(model, cx);

    for (const member of node.members) {
        if (member.kind === "AccessLabel" || member.kind === "Empty") continue;
        if (statics.includes(member)) continue;
        if (member.kind === "FunctionDeclaration" && member.role === "destructor") {
            members.push(...implied.splice(0));
        }
        for (const converted of convertMember(member, cx)) {
            if (member.kind === "Using") usings.set(converted, member);
            else setAccess(converted, accessAfterFriends(member, cx));
            members.push(converted);
        }
    }
    members.push(...implied);
    for (const [converted, origin] of usings) placeUsing(converted, origin, members, cx);

    const converted = build.node("TypeDeclaration", {
        name: identifier(className(node), node, cx),
        metafunctions: plan.metafunctions.map((name) => build.name(name)),
        ...templateHead(node.template, cx),
        isFinal: node.isFinal,
        members,
    });
    return cx.from(node, converted);
}

function convertMember(member: cpp.Declaration, cx: Context): Member[] {
    switch (member.kind) {
        case "ConditionalGroup":
        case "Directive":
        case "StaticAssert":
        case "Opaque":
            return cx.decline(member, MEMBER_KIND, cx.program.textOf(member).split("\n")[0]);
        default:
            return cx.declaration(member);
    }
}

/** Data is private in Cpp2 unless it says otherwise, and everything else is public. */
function defaultAccess(member: cpp2.Declaration): cpp.Access {
    return member.kind === "ObjectDeclaration" ? "private" : "public";
}

function setAccess(member: Member, access: cpp.Access | undefined): void {
    if (member.kind !== "Using" && !member.access && access && access !== defaultAccess(member)) {
        member.access = access;
    }
}

function placeUsing(using: Member, origin: cpp.Using, members: Member[], cx: Context): void {
    const [last, before] = origin.name.parts.toReversed();
    const inheritsConstructors = last?.text === before?.text;
    if (inheritsConstructors) return;

    const isAnchor = (member: Member): member is cpp2.Declaration =>
        member.kind !== "Using" && member.name.text !== "this";
    const fits = (member: Member | undefined): boolean =>
        member !== undefined && isAnchor(member)
            ? (member.access ?? defaultAccess(member)) === origin.access
            : member === undefined && origin.access === "private";

    const place = members.indexOf(using);
    if (fits(members.slice(0, place).findLast(isAnchor))) return;
    members.splice(place, 1);
    const next = members.findIndex((member, index) => index >= place && fits(member));
    const anchor = next >= 0 ? next : members.findLastIndex(fits);
    if (anchor < 0) cx.decline(origin, USING_ACCESS, cx.program.textOf(origin.name));
    members.splice(anchor + 1, 0, using);
}

/** `class API Widget { };` keeps `class API Widget;`, from which compilers take the attribute. */
function carryAttributes(node: cpp.ClassDeclaration, cx: Context): void {
    const [first] = node.attributes;
    if (first === undefined) return;
    const unfit = node.attributes.find(
        (text) =>
            !CARRIED_FORWARD.test(text) ||
            CHANGES_LAYOUT.test(`${text} ${cx.program.macroAt(text, node)?.body ?? ""}`),
    );
    if (unfit ?? node.template ?? !isAtNamespaceScope(node)) {
        cx.decline(node, CLASS_ATTRIBUTE, unfit ?? first);
    }
    cx.keepAbove(`class ${node.attributes.join(" ")} ${className(node)};`);
    cx.guard(node, EXPORTED_CLASS);
}

/** `struct Node;` inside a class can go when nothing needs it before the definition. */
function isNeedlessDeclaration(node: cpp.ClassDeclaration, cx: Context): boolean {
    const definition = cx.program.redeclarations(node).find((other) => other.members);
    if (!definition || definition.parent !== node.parent || node.template) return false;
    const file = cx.program.fileOf(node);
    return !cx.program
        .usesOf(definition)
        .some((use) => cx.program.fileOf(use) === file && use.start < definition.start);
}

export default defineRule({
    id: "class",
    group: "classes",
    summary: "Turn a class, with the members that it defines out of line, into a type",
    example: {
        cpp: "class Counter {\n    int count = 0;\n\npublic:\n    int next();\n};\n\nint Counter::next() { return ++count; }\n",
        cpp2: "Counter: @cpp1_rule_of_zero type = {\n    count: int = 0;\n\n    next: (inout this) -> int = { return count++; }\n}\n",
    },
    reasons: [UNION, CLASS_FORM, CLASS_ATTRIBUTE, MEMBER_KIND, USING_ACCESS],
    guards: [EXPORTED_CLASS],
    declaration: {
        ClassDeclaration(node, cx) {
            if (!node.members && isNeedlessDeclaration(node, cx)) {
                cx.absorb(node);
                return [];
            }
            return [convertClass(node, cx)];
        },
    },
    ...REWRITE_VISITORS,
});
