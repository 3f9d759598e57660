/** Decides whether the move that Cpp2 makes at a last use could be noticed. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import type { Context } from "../api.js";
import { accessOf } from "./access.js";
import { isPrivate } from "./effects.js";
import {
    contextOf,
    fullExpressionOf,
    isAutomatic,
    isConstType,
    isInside,
    isLibraryName,
    objectNamed,
    type ObjectEntity,
} from "./entities.js";
import { COPY, READ, type Access } from "./kinds-of-access.js";
import { instantiatesPlainly, isPlainAt } from "./template-arguments.js";
import { isScalar } from "./value-types.js";

export function isMoveHarmless(
    use: { name: cpp2.Name; variable: string },
    parents: Map<cpp2.Node, cpp2.Node>,
    cx: Context,
): boolean {
    const { program } = cx;
    const parent = parents.get(use.name);
    if (isExplicitlyPassed(parent) || isDiscarded(use.name, parent)) return true;
    const origin = cx.originsOf(use.name)[0];
    // Rules' own names stand for a switch's value, a hoisted capture or the whole of a binding.
    if (origin?.kind !== "Name") return origin === undefined && use.variable !== "this";
    const object = objectNamed(origin, program);
    if (!object) return false;
    // Cpp2's move is a call that is not declared `noexcept`.
    if (isAskedAboutExceptions(origin)) return false;
    const type = program.declaredType(object);
    const isCaptured = parent?.kind === "Postfix" && parent.operator === "$";
    const access = isCaptured ? COPY : accessHere(origin, use.name, parents, program);
    // C++ moves a returned local too.
    if (contextOf(origin)?.kind === "Return" && !isCaptured && isAutomatic(object)) return true;
    const isKnownScalar = isScalar(type, program);
    if (cx.guarded && !isKnownScalar) return false;
    if (access.asRvalue !== "moves") return access.asRvalue === "same";
    if (isKnownScalar || program.isTrivial(type) || isConstType(type, program)) return true;
    const isGeneric = object.kind === "Parameter" && object.type.kind === "AutoType";
    return (
        (isGeneric
            ? instantiatesPlainly(program.fileOf(origin), program)
            : isPlainAt(type, origin, program)) &&
        isPrivate(object, program) &&
        isReallyLast(origin, object, program)
    );
}

function isAskedAboutExceptions(node: cpp.Node): boolean {
    const query = enclosing(node, "TypeQuery");
    return query !== undefined && (query.keyword === "noexcept" || isAskedAboutExceptions(query));
}

/** `move x` and `forward x` say what the C++ said. */
function isExplicitlyPassed(parent: cpp2.Node | undefined): boolean {
    return parent?.kind === "Argument" && parent.passing !== undefined;
}

function isDiscarded(name: cpp2.Name, parent: cpp2.Node | undefined): boolean {
    const target =
        parent?.kind === "Binary" && parent.operators[0] === "=" ? parent.operands[0] : undefined;
    return target !== name && target?.kind === "Name" && target.parts[0]!.text === "_";
}

/** Rules turn some uses into plain reads: the `i` of `a[i++]` is stepped in another statement. */
function accessHere(
    origin: cpp.Name,
    name: cpp2.Name,
    parents: Map<cpp2.Node, cpp2.Node>,
    program: Program,
): Access {
    const parent = parents.get(name);
    const call = parent?.kind === "Argument" ? parents.get(parent) : undefined;
    const callee =
        call?.kind === "Call" && call.callee.kind === "Name" ? call.callee.parts.at(-1)!.text : "";
    const isSpelledMove =
        call?.kind === "Call" &&
        call.callee.kind === "Name" &&
        call.callee.global &&
        callee === "move";
    if (isSpelledMove || (callee === "unchecked_cast" && isForwardCall(origin.parent, program)))
        return READ;
    if (
        origin.parent?.kind === "Update" &&
        (parent?.kind === "Binary" || callee === "next" || callee === "prev")
    )
        return READ;
    const isRepeatedTarget =
        origin.parent?.kind === "Assignment" &&
        origin.parent.left === origin &&
        parent?.kind === "Binary" &&
        parent.operands[0] !== name;
    return isRepeatedTarget ? COPY : accessOf(origin, program);
}

function isForwardCall(node: cpp.Node | undefined, program: Program): boolean {
    return node?.kind === "Call" && isLibraryName(node.callee, program, "forward");
}

/** No other use of the variable can run after this one, or beside it in one expression. */
function isReallyLast(use: cpp.Name, object: ObjectEntity, program: Program): boolean {
    for (let at = use.parent; at && !isInside(object, at); at = at.parent) {
        if (["For", "While", "DoWhile", "RangeFor"].includes(at.kind)) return false;
    }
    const expression = fullExpressionOf(use);
    const body = enclosing(object, "FunctionDeclaration");
    if (body && /\bgoto\b/.test(program.textOf(body))) return false;
    return program
        .usesOf(object)
        .every(
            (other) =>
                other === use ||
                (!isInside(other, expression) &&
                    (other.start < use.start || areExclusive(use, other))),
        );
}

function areExclusive(earlier: cpp.Node, later: cpp.Node): boolean {
    for (let child = earlier, at = earlier.parent; at; child = at, at = at.parent) {
        if (at.kind === "Try") return false;
        if (isInside(later, at)) return at.kind === "If" && at.consequence === child;
    }
    return false;
}
