// Outside its class, a body has to say where each member comes from: `self.count`, `Pool::Slot`.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { findAll } from "../../src/syntax/walk.js";
import { callableOf, isCallee, specifiersOf } from "../analysis/entities.js";
import { defineRule, type Context } from "../api.js";
import { ancestry, classAround, className, isOrDerivesFrom } from "../classes/model.js";
import { CAPTURE_FORM } from "../lambdas/captures.js";
import { identifier } from "../names/identifiers.js";
import { convertName } from "../names/names.js";
import { namespacePath } from "../namespaces/project.js";
import { withDecay } from "../variables/arrays.js";
import { bridgedMethod, hasSelf, selfName, type BridgedMethod } from "./method.js";

/** The class and those that it is nested in, from the inside out. */
export function classesAround(owner: cpp.ClassDeclaration): cpp.ClassDeclaration[] {
    const outer = classAround(owner);
    return outer ? [owner, ...classesAround(outer)] : [owner];
}

export function classPath(owner: cpp.ClassDeclaration, cx: Context): cpp2.NamePart[] {
    return classesAround(owner)
        .toReversed()
        .flatMap((scope) => scope.name?.parts.map(({ text }) => text) ?? className(scope))
        .map((text) => identifier(text, owner, cx));
}

/** The class that declares an entity as one of its members. */
export function holderOf(entity: cpp.Entity, program: Program): cpp.ClassDeclaration | undefined {
    const scope = enclosing(
        entity,
        "ClassDeclaration",
        "FunctionDeclaration",
        "Friend",
        "TemplateHead",
    );
    if (scope?.kind !== "ClassDeclaration") return scope ? undefined : program.ownerOf(entity);
    const isAnonymous = !className(scope) && scope.parent?.kind === "ClassDeclaration";
    return isAnonymous ? holderOf(scope, program) : scope;
}

function needsObject(entity: cpp.Entity, program: Program): boolean {
    if (!holderOf(entity, program)) return false;
    return program.redeclarations(entity).every((declared) => {
        if (declared.kind === "Variable") return !specifiersOf(declared).includes("static");
        if (declared.kind !== "FunctionDeclaration") return false;
        return declared.role === "function" && !declared.specifiers.includes("static");
    });
}

/** `self`, captured by reference where C++ captures `this`. */
function self(at: cpp.Node, cx: Context): cpp2.Expression {
    const plain = build.name(selfName(cx));
    const lambda = callableOf(at);
    if (lambda?.kind !== "Lambda") return plain;
    const copiesObject = lambda.captures.some(
        ({ name, byReference }) => name === "this" && !byReference,
    );
    if (copiesObject || callableOf(lambda)?.kind === "Lambda") cx.decline(at, CAPTURE_FORM, "this");
    return build.postfix(build.postfix(build.postfix(plain, "&"), "$"), "*");
}

/** The class through which a name's first part has to be reached. */
function scopeOf(
    name: cpp.Name,
    { owner, definition }: BridgedMethod,
    program: Program,
): cpp.ClassDeclaration | undefined {
    const first = name.parts[0]?.text;
    if (name.global || first === undefined) return undefined;
    // The return type of a definition out of line is not looked up in the class.
    const isOutside = name.start >= definition.start && name.end <= definition.name.start;
    const place = name.start >= 0 ? name : (definition.body ?? definition);
    const [entity] = isOutside ? [] : program.lookup(first, place);
    if (!entity) return undefined;
    const holder = holderOf(entity, program);
    const isConstructor = entity.kind === "FunctionDeclaration" && entity.role === "constructor";
    const named = isConstructor ? holder : entity;
    if (named?.kind === "ClassDeclaration" && classesAround(owner).includes(named))
        return classAround(named);

    const isDistantBase =
        named?.kind === "ClassDeclaration" &&
        ancestry(owner, program).known.includes(named) &&
        (classAround(named) ?? namespacePath(named).join() !== namespacePath(owner).join());
    if (isDistantBase) return owner;
    return holder && !isConstructor
        ? classesAround(owner).find((scope) => isOrDerivesFrom(scope, holder, program))
        : undefined;
}

function qualified(name: cpp.Name, method: BridgedMethod, cx: Context): cpp2.Name | undefined {
    const scope = scopeOf(name, method, cx.program);
    if (!scope) return undefined;
    const converted = convertName(name, cx);
    converted.parts.unshift(...classPath(scope, cx));
    return converted;
}

function memberName(name: cpp.Name, cx: Context): cpp2.Expression | undefined {
    const method = bridgedMethod(cx);
    if (!method) return undefined;
    const { program } = cx;
    const isMemberPointer =
        name.parts.length > 1 && name.parent?.kind === "Unary" && name.parent.operator === "&";
    const isOwn = (entity: cpp.Entity): boolean => {
        const holder = holderOf(entity, program);
        return (
            !!holder &&
            isOrDerivesFrom(method.owner, holder, program) &&
            needsObject(entity, program)
        );
    };
    if (!hasSelf(method) || isMemberPointer || !program.resolve(name).some(isOwn)) {
        const converted = qualified(name, method, cx);
        return converted && withDecay(name, converted, cx);
    }
    const member = name.parts.length > 1 ? qualified(name, method, cx) : undefined;
    const operator = isCallee(name) ? ".." : ".";
    return withDecay(
        name,
        build.member(self(name, cx), member ?? convertName(name, cx), operator),
        cx,
    );
}

/** The `this` of the bridged method, and not of a class inside it. */
function isSelf(node: cpp.This, cx: Context): boolean {
    const method = bridgedMethod(cx);
    return !!method && enclosing(node, "FunctionDeclaration") === method.definition;
}

/** `*this` and `this->` are spelled as the object itself, without a visit to the pointer. */
export function replaceThis(converted: cpp2.Node, cx: Context): void {
    for (const name of findAll(converted, "Name")) {
        const [origin] = cx.originsOf(name);
        if (origin?.kind === "This" && isSelf(origin, cx)) Object.assign(name, self(origin, cx));
    }
}

export default defineRule({
    id: "bridge-member-names",
    group: "classes",
    summary: "In a bridged body, reach members through `self` or the name of their class",
    example: {
        bridge: true,
        cpp: "struct Gate {\n    enum State { shut, open };\n    mutable State state = shut;\n    bool toggle() const;\n};\n\nbool Gate::toggle() const {\n    if (state == open) state = shut;\n    else state = open;\n    return this->state == open;\n}\n",
        cpp2: "struct Gate {\n    enum State { shut, open };\n    mutable State state = shut;\n    bool toggle() const;\n};\n\nGateImpl: type = {\n    toggle: (in_ref self: Gate) -> bool = {\n        if self.state == Gate::open {\n            self.state = Gate::shut;\n        } else {\n            self.state = Gate::open;\n        }\n        return self.state == Gate::open;\n    }\n}\n\nbool Gate::toggle() const { return GateImpl::toggle(*this); }\n",
    },
    expression: {
        Name: memberName,
        This: (node, cx) => (isSelf(node, cx) ? build.postfix(self(node, cx), "&") : undefined),
    },
    type: {
        NamedType(node, cx) {
            const method = bridgedMethod(cx);
            const name = method && qualified(node.name, method, cx);
            if (!name) return undefined;
            const type = build.node("NamedType", { name });
            const plain = node.isVolatile ? build.namedType("std::add_volatile_t", [type]) : type;
            return node.isConst ? build.node("ConstType", { type: plain }) : plain;
        },
    },
});
