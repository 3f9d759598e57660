// Cpp2 has no `friend`. An operator without `this` is one implicitly, a comparison can be a
// member, and a friend that uses nothing private needs no friendship.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, findAll, identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason, type Relaxation } from "../api.js";
import { convertFunction } from "../functions/function.js";
import { isInside } from "../analysis/entities.js";
import { declaredBy, isInUnit, namesakes } from "../namespaces/project.js";
import { memoized } from "../unit-state.js";
import { convertsImplicitly } from "./converting-constructor.js";
import {
    accessOf,
    ancestry,
    classAround,
    definitionOf,
    functionName,
    isOrDerivesFrom,
    modelOf,
} from "./model.js";
import { checkComparisonResult, COMPARISON, defaultedComparison } from "./operator.js";
import { respellName } from "./rewrites.js";
import { thisParameter } from "./spelling.js";

const FRIEND: Reason = {
    id: "friend",
    message: "Cpp2 has no friends, and this one needs its access.",
    next: "Allow `--loose public-for-friends`; `--bridge` converts the method bodies as they are.",
};

const FRIEND_FUNCTION: Reason = {
    id: "friend-function",
    message: "Cpp2 cannot define this friend function inside its class.",
    next: "Define it after the class, or make it a member.",
};

const PUBLIC_FOR_FRIENDS: Relaxation = {
    id: "public-for-friends",
    message: "The members that friends use became public.",
};

const FRIEND_OPERATOR = /^operator(<<|>>|[-+*/%])$/;

function friendsOf(owner: cpp.ClassDeclaration): cpp.Friend[] {
    return (owner.members ?? []).filter((member) => member.kind === "Friend");
}

/** The definition of a friend operator that can become part of the type. */
function movableDefinition(
    { declaration, template }: cpp.Friend,
    owner: cpp.ClassDeclaration,
    program: Program,
): cpp.FunctionDeclaration | undefined {
    if (declaration.kind !== "FunctionDeclaration" || declaration.name.parts.length > 1) return;
    const definition = definitionOf(declaration, program);
    if (!definition || (template ?? definition.template)) return;
    if (program.fileOf(definition) !== program.fileOf(owner)) return;
    const name = functionName(declaration);
    if (COMPARISON.test(name)) {
        return canBeMember(definition, owner, program) ? definition : undefined;
    }
    // cppfront defines it at namespace scope, where the class's own names are not visible.
    const needsClassScope = findAll(definition, "Name").some(
        (use) =>
            use.parent?.kind !== "Member" &&
            use.parts.length === 1 &&
            program.resolve(use).some((entity) => entity !== owner && isMemberOf(entity, owner)),
    );
    const isPlain = !owner.template && !classAround(owner) && !needsClassScope;
    return isPlain && FRIEND_OPERATOR.test(name) ? definition : undefined;

    function isMemberOf(entity: cpp.Entity, of: cpp.ClassDeclaration): boolean {
        const holder = entity.kind === "Parameter" ? undefined : program.ownerOf(entity);
        return !enclosing(entity, "Friend") && !!holder && isOrDerivesFrom(of, holder, program);
    }
}

/** A member's left operand is never converted, so nothing may convert to the class. */
function canBeMember(
    definition: cpp.FunctionDeclaration,
    owner: cpp.ClassDeclaration,
    program: Program,
): boolean {
    const [left] = definition.parameters;
    if (left?.type.kind !== "ReferenceType" || !left.type.referee.isConst) return false;
    return (
        classOf(left.type, program) === owner &&
        !modelOf(owner, program).constructors.some(convertsImplicitly) &&
        program.usesOf(left).every((use) => !enclosing(use, "Lambda")) &&
        program.usesOf(definition).length === 0
    );
}

/** The members that code outside the class can only be using through friendship. */
const reachedByFriends = memoized((owner: cpp.ClassDeclaration, program: Program): cpp.Entity[] => {
    const moving = friendsOf(owner).map((friend) => movableDefinition(friend, owner, program));
    if (moving.every((definition) => definition)) return [];

    // `template <class> friend class Own;` opens each instance to the others.
    const befriendsKin = friendsOf(owner).some(
        ({ template, declaration }) =>
            template && program.textOf(declaration).split(/\s+/).at(-1) === identifierOf(owner),
    );
    const hasOwnAccess = (use: cpp.Node, access: cpp.Access | undefined): boolean => {
        if (moving.some((definition) => definition && isInside(use, definition))) return true;
        if (enclosing(use, "Friend")) return false;
        for (let at: cpp.Node | undefined = use; at; at = at.parent) {
            const scope = at.kind === "FunctionDeclaration" ? program.ownerOf(at) : at;
            if (scope?.kind !== "ClassDeclaration") continue;
            const throughThis = use.parent?.kind !== "Member" || use.parent.object.kind === "This";
            const isQualified = use.kind === "Name" && use.parts.length > 1;
            if (isInside(scope, owner)) return !befriendsKin || (throughThis && !isQualified);
            const inherits = access === "protected" && isOrDerivesFrom(scope, owner, program);
            if (inherits && throughThis) return true;
        }
        return false;
    };
    const isReached = (entity: cpp.Entity): boolean => {
        // Constructors, destructors and operators are used without being named.
        const isUnnamed =
            entity.kind === "FunctionDeclaration" &&
            (entity.role !== "function" || /^operator\W/.test(functionName(entity)));
        if (isUnnamed) return definitionOf(entity, program)?.body !== undefined;
        const uses = [...program.usesOf(entity), ...program.possibleUsesOf(entity)];
        return uses.some((use) => !hasOwnAccess(use, accessOf(entity)));
    };
    const inherited = ancestry(owner, program)
        .known.flatMap((base) => base.members ?? [])
        .flatMap(declaredBy)
        .filter((entity) => accessOf(entity) === "protected" && entity.kind === "Variable");
    const hidden = (owner.members ?? [])
        .flatMap(declaredBy)
        .filter((e) => accessOf(e) !== "public");
    return [...hidden, ...inherited].filter(isReached);
});

export function accessAfterFriends(member: cpp.Declaration, cx: Context): cpp.Access | undefined {
    const owner = classAround(member);
    const reached = owner ? reachedByFriends(owner, cx.program) : [];
    return declaredBy(member).some((e) => reached.includes(e)) ? "public" : accessOf(member);
}

function convertOperator(
    definition: cpp.FunctionDeclaration,
    cx: Context,
): cpp2.FunctionDeclaration {
    const parts = { declaration: definition, definition };
    if (!COMPARISON.test(functionName(definition))) return convertFunction(parts, cx);

    checkComparisonResult(definition, cx);
    if (definition.definedAs === "default") return defaultedComparison(definition, cx);
    for (const use of definition.parameters[0] ? cx.program.usesOf(definition.parameters[0]) : []) {
        respellName(use, cx, () => build.name("this"));
    }
    const converted = convertFunction(parts, cx);
    converted.signature.parameters[0] = thisParameter();
    return converted;
}

function dropFriendship(node: cpp.Friend, owner: cpp.ClassDeclaration, cx: Context): [] {
    const { program } = cx;
    const { declaration } = node;
    const isFunction = declaration.kind === "FunctionDeclaration";
    const name = program.textOf(isFunction ? declaration.name : declaration);
    if (isFunction && (declaration.body ?? declaration.definedAs)) {
        cx.decline(node, FRIEND_FUNCTION, name);
    }
    // What a friend from outside the project needs cannot be seen.
    const isKnown = isFunction
        ? definitionOf(declaration, program)
        : (classOf(declaration, program) ??
          namesakes(name.replace(/^\w+\s+/, ""), program).some(
              (other) => "members" in other && other.members,
          ));
    if (!isKnown) cx.decline(node, FRIEND, name);

    const reached = reachedByFriends(owner, program);
    const canPublish = reached.every(
        (entity) => isInUnit(entity, cx.unit) && isPlainMember(entity),
    );
    if (reached[0] && !(canPublish && cx.relax(node, PUBLIC_FOR_FRIENDS))) {
        cx.decline(node, FRIEND, `${name} uses ${identifierOf(reached[0])}`);
    }
    if (isFunction && declaration.name.parts.length === 1) {
        // The friend declaration may be the only one that callers see.
        if (node.template ?? owner.template ?? classAround(owner)) cx.decline(node, FRIEND, name);
        cx.keepAbove(program.textOf(node).replace(/\bfriend\s+/, ""));
    }
    cx.absorb(node);
    return [];
}

function isPlainMember(entity: cpp.Entity): boolean {
    if (entity.kind === "Enumerator" || entity.kind === "EnumDeclaration") return false;
    return entity.parent?.kind !== "Variables" || !entity.parent.specifiers.includes("static");
}

export default defineRule({
    id: "friend-declaration",
    group: "classes",
    summary: "Turn friend operators into members of the type, and drop friendships that go unused",
    example: {
        cpp: "class Money {\n    int cents = 0;\n\n    friend bool operator<(const Money& a, const Money& b) { return a.cents < b.cents; }\n};\n",
        cpp2: "Money: @cpp1_rule_of_zero type = {\n    cents: int = 0;\n\n    operator<: (this, b: Money) -> bool = { return this.cents < b.cents; }\n}\n",
    },
    reasons: [FRIEND, FRIEND_FUNCTION],
    relaxations: [PUBLIC_FOR_FRIENDS],
    declaration: {
        Friend(node, cx) {
            const owner = classAround(node);
            if (!owner) return undefined;
            const definition = movableDefinition(node, owner, cx.program);
            if (!definition) return dropFriendship(node, owner, cx);
            if (definition !== node.declaration) cx.absorb(definition);
            return [cx.from(definition, convertOperator(definition, cx))];
        },
    },
});
