/** The C++ functions that one Cpp2 function stands for. */
import type * as ast from "../../syntax/ast.js";
import {
    functionsOf,
    isBase,
    isIncrementOrDecrement,
    passingOf,
    specialRole,
    type SpecialRole,
    thatOf,
    thisOf,
} from "../tree/declarations.js";
import type { Context } from "./context.js";
import { type } from "./types.js";

export interface Form {
    role: SpecialRole | "ordinary" | "postfix";
    movesThat: boolean;
}

const form = (role: Form["role"], movesThat = false): Form => ({ role, movesThat });

export function formsOf(fn: ast.FunctionDeclaration, cx: Context): Form[] {
    const owner = cx.owners.at(-1);
    const role = specialRole(fn);
    if (!role || !owner) {
        const hasPostfix = isIncrementOrDecrement(fn) && (!owner || mayBeCopyable(owner, cx));
        if (!hasPostfix) return [form("ordinary")];
        if (fn.name.text === "operator--") warnOfDecrement(fn, cx);
        return [form("ordinary"), form("postfix")];
    }
    const that = thatOf(fn);
    if (that) return passingOf(that) === "move" ? [form(role, true)] : copyForms(role, owner);
    const converts = role === "constructor" && fn.signature.parameters.length === 2;
    return converts && needsAssignment(fn, owner, cx)
        ? [form(role), form("assignment")]
        : [form(role)];
}

/** A copy also serves as the move, and a lone copy constructor as all four operations. */
function copyForms(role: SpecialRole, owner: ast.TypeDeclaration): Form[] {
    const written = functionsOf(owner).filter((fn) => specialRole(fn) && thatOf(fn));
    if (role === "constructor" && written.length === 1) {
        return [form(role), form("assignment"), form(role, true), form("assignment", true)];
    }
    const hasMove = written.some(
        (fn) => specialRole(fn) === role && thatOf(fn)!.passing === "move",
    );
    return hasMove ? [form(role)] : [form(role), form(role, true)];
}

function needsAssignment(
    constructor: ast.FunctionDeclaration,
    owner: ast.TypeDeclaration,
    cx: Context,
): boolean {
    const functions = functionsOf(owner);
    if (owner.members.some(isBase)) return false;
    if (functions.some((fn) => thisOf(fn)?.specifier === "virtual")) return false;
    const sourceOf = (fn: ast.FunctionDeclaration): string => {
        const written = fn.signature.parameters[1]!.type;
        return written ? type(written, cx) : "auto";
    };
    return !functions.some(
        (fn) =>
            specialRole(fn) === "assignment" &&
            !thatOf(fn) &&
            sourceOf(fn) === sourceOf(constructor),
    );
}

export function hasCopyOrMoveConstructor(owner: ast.TypeDeclaration): boolean {
    return functionsOf(owner).some((fn) => specialRole(fn) === "constructor" && thatOf(fn));
}

function mayBeCopyable(owner: ast.TypeDeclaration, cx: Context): boolean {
    return cx.traits.get(owner)?.noGeneratedMembers === true || hasCopyOrMoveConstructor(owner);
}

function warnOfDecrement(fn: ast.FunctionDeclaration, cx: Context): void {
    cx.report.portability(
        fn.name,
        "postfix-decrement",
        "the postfix '--' that cppfront generates for C++ callers increments instead",
        "Define this operator in C++.",
    );
}
