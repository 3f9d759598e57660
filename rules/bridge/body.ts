import type * as cpp from "../../src/cpp/ast.js";
import { findAll } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isCallee, simpleText } from "../analysis/entities.js";
import { classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { accessOf, ancestry, functionName, isOrDerivesFrom } from "../classes/model.js";
import { convertFunction } from "../functions/function.js";
import { identifier } from "../names/identifiers.js";
import { functionAround, namespacePath } from "../namespaces/project.js";
import { classesAround, classPath, holderOf, replaceThis } from "./member-names.js";
import { bridgedMethod, hasSelf, selfName, type BridgedMethod } from "./method.js";
import { handoverOf, implFunctionName, isReturned } from "./stub.js";

const BODY_NEEDED_IN_PLACE: Reason = {
    id: "bridge-needs-body",
    message: "The method's callers or its own signature depend on its body being where it is.",
    next: "Spell its return type, and take objects that it returns by reference.",
};

const UNSEEN_MEMBER: Reason = {
    id: "bridge-unseen-member",
    message: "The name may be a member that a macro uses or that comes from outside the project.",
    next: "Write `this->` before members, and `::` before other functions.",
};

const BORROWED_ACCESS: Reason = {
    id: "bridge-access",
    message: "The body uses a friendship that cannot be extended to its Cpp2 function.",
    next: "Put both classes in one namespace.",
};

const QT_CLASS = /^Q[A-Z]\w+$/;

function checkName(name: cpp.Name, method: BridgedMethod, cx: Context): void {
    const { program } = cx;
    const { owner, declaration } = method;
    const [entity] = program.resolve(name);
    const holder = entity && holderOf(entity, program);
    if (entity && holder) {
        const declared = program.redeclarations(entity).find((other) => accessOf(other));
        if (declared && accessOf(declared) !== "public") checkAccess(name, holder, owner, cx);
    }

    const text = simpleText(name);
    const isAfterDot = name.parent?.kind === "Member" && name.parent.name === name;
    if (text === undefined || isAfterDot || holder) return;
    const isRenamed = implFunctionName(method, program) !== functionName(declaration);
    if (/^__(func|FUNCTION)__$/.test(text) && isRenamed)
        cx.decline(name, BODY_NEEDED_IN_PLACE, text);

    const hasForeignBase = classesAround(owner).some(
        (c) => ancestry(c, program).foreign.length > 0,
    );
    const macro = program.macroAt(text, name);
    if (macro) {
        const usesMember =
            /\bthis\b/.test(macro.body ?? "") ||
            macro.mentions.some(
                (word) =>
                    word === "this" || program.lookup(word, name).some((e) => holderOf(e, program)),
            );
        if (usesMember) cx.decline(name, UNSEEN_MEMBER, text);
        return;
    }
    // A member of the unseen base would win over a function of the C library, or of the project.
    const isType = name.parent?.kind === "NamedType" || (isCallee(name) && QT_CLASS.test(text));
    if (hasForeignBase && !entity && !isType) cx.decline(name, UNSEEN_MEMBER, text);
}

/** The Impl type is made a friend of its class, and of that class's befrienders in its namespace. */
function checkAccess(
    name: cpp.Name,
    holder: cpp.ClassDeclaration,
    owner: cpp.ClassDeclaration,
    cx: Context,
): void {
    const { program } = cx;
    const own = classesAround(owner);
    if (functionAround(holder) ?? own.some((scope) => isOrDerivesFrom(scope, holder, program)))
        return;
    const befriends = (grantor: cpp.ClassDeclaration): boolean =>
        namespacePath(grantor).join() === namespacePath(owner).join() &&
        (grantor.members ?? []).some(
            (member) =>
                member.kind === "Friend" &&
                (member.declaration.kind === "FunctionDeclaration"
                    ? program.ownerOf(member.declaration)
                    : classOf(member.declaration, program)) === owner,
        );
    const object = name.parent?.kind === "Member" ? program.typeOf(name.parent.object) : undefined;
    const through = classOf(object?.kind === "PointerType" ? object.pointee : object, program);
    if (!befriends(holder) && !(through && befriends(through))) {
        cx.decline(name, BORROWED_ACCESS, program.textOf(name));
    }
}

function selfParameter(method: BridgedMethod, cx: Context): cpp2.Parameter[] {
    if (!hasSelf(method)) return [];
    const type = build.node("NamedType", {
        name: build.node("Name", { global: false, parts: classPath(method.owner, cx) }),
    });
    const passing = method.definition.qualifiers.includes("const") ? "in_ref" : "inout";
    return [build.parameter(selfName(cx), { passing, type })];
}

/** Makes the function's parameters those that the stub passes. */
function matchStub(
    converted: cpp2.Parameter[],
    { definition }: BridgedMethod,
    cx: Context,
): cpp2.Parameter[] {
    return converted.filter((parameter, index) => {
        const original = definition.parameters[index];
        const handover = original && handoverOf(original, cx.program);
        if (original && handover === "by-reference") {
            // Returning a parameter moves from it, and returning a reference copies.
            if (!original.type.isConst && isReturned(original, cx.program)) {
                cx.decline(original, BODY_NEEDED_IN_PLACE, original.name);
            }
            parameter.passing =
                parameter.type?.kind === "ConstType" || !parameter.passing ? "in_ref" : "inout";
            if (parameter.type?.kind === "ConstType") parameter.type = parameter.type.type;
        }
        return handover !== "omitted";
    });
}

function convertBody(method: BridgedMethod, cx: Context): cpp2.FunctionDeclaration {
    const { declaration, definition, owner } = method;
    const isFixed =
        [declaration, definition].some(({ specifiers }) => specifiers.includes("constexpr")) ||
        definition.role === "conversion" ||
        findAll(definition, "AutoType").some(
            (type) => type.start < (definition.body?.start ?? 0),
        ) ||
        classesAround(owner).some(({ template }) => template);
    if (isFixed || definition.template || !definition.body)
        cx.decline(definition, BODY_NEEDED_IN_PLACE);
    for (const name of findAll(definition.body, "Name")) checkName(name, method, cx);

    const self = selfParameter(method, cx);
    const converted = convertFunction(
        {
            declaration: definition,
            name: identifier(implFunctionName(method, cx.program), definition, cx).text,
            leadingParameters: self,
            leaveOut: ["noexcept", "attributes", "defaults"],
        },
        cx,
    );
    replaceThis(converted, cx);
    const { signature } = converted;
    signature.parameters = [
        ...self,
        ...matchStub(signature.parameters.slice(self.length), method, cx),
    ];
    // `-> forward T` implies `const` only in a function of `this`.
    const { returns } = signature;
    if (
        returns?.kind === "ReturnType" &&
        returns.passing === "forward" &&
        self[0]?.passing === "in_ref"
    ) {
        returns.type = build.node("ConstType", { type: returns.type });
    }
    return converted;
}

export default defineRule({
    id: "bridge",
    group: "classes",
    summary: "With `--bridge`, move each method body of a class that stays C++ to a Cpp2 function",
    example: {
        bridge: true,
        cpp: "class Pool {\n    mutable int reads = 0;\n    int size = 4;\n\npublic:\n    int total(int k) const noexcept;\n};\n\nint Pool::total(int k) const noexcept {\n    reads += 1;\n    if (k < 0) return 0;\n    return size * k + reads;\n}\n",
        cpp2: "class Pool {\n    mutable int reads = 0;\n    int size = 4;\n\npublic:\n    int total(int k) const noexcept;\n    friend class PoolImpl;\n};\n\nPoolImpl: type = {\n    total: (in_ref self: Pool, k: int) -> int = {\n        self.reads += 1;\n        if k < 0 { return 0; }\n        return self.size * k + self.reads;\n    }\n}\n\nint Pool::total(int k) const noexcept { return PoolImpl::total(*this, k); }\n",
    },
    reasons: [BODY_NEEDED_IN_PLACE, UNSEEN_MEMBER, BORROWED_ACCESS],
    declaration: {
        FunctionDeclaration(node, cx) {
            const method = bridgedMethod(cx);
            return method?.definition === node ? [convertBody(method, cx)] : undefined;
        },
    },
});
