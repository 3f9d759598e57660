// Cpp2 has no capture list: each use says `x$` for a copy, or `x&$*` for the variable itself.
import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, identifierOf } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import {
    callableOf,
    isAutomatic,
    isCallee,
    isInside,
    objectNamed,
    specifiersOf,
    type ObjectEntity,
} from "../analysis/entities.js";
import type { Context, Reason } from "../api.js";
import { perUnit } from "../unit-state.js";

export const CAPTURE_FORM: Reason = {
    id: "capture-form",
    message: "Cpp2 cannot write this capture exactly.",
    next: "Declare a local before the lambda and capture that.",
};

interface Closure {
    /** What stands before the `$` for an init-capture. */
    sources: Map<cpp.Capture, () => cpp2.Expression>;
    /** References that pass captures on to inner lambdas, which can only capture names. */
    relays: Map<ObjectEntity, cpp2.Parameter>;
    used: Set<ObjectEntity>;
}

const closures = perUnit(() => new Map<cpp.Lambda, Closure>());

export function closureOf(lambda: cpp.Lambda, cx: Context): Closure {
    const known = closures(cx);
    if (!known.has(lambda))
        known.set(lambda, { sources: new Map(), relays: new Map(), used: new Set() });
    return known.get(lambda)!;
}

function lambdaAround(node: cpp.Node): cpp.Lambda | undefined {
    const callable = callableOf(node);
    return callable?.kind === "Lambda" ? callable : undefined;
}

function isOwnOf(lambda: cpp.Lambda, object: ObjectEntity): boolean {
    return object.kind !== "Capture"
        ? isInside(object, lambda)
        : object.parent !== lambda && isInside(object, lambda);
}

/** The object as code directly inside `lambda` must write it. */
export function accessFrom(
    lambda: cpp.Lambda | undefined,
    object: ObjectEntity,
    plain: cpp2.Expression,
    cx: Context,
): cpp2.Expression {
    if (!lambda || isOwnOf(lambda, object)) return plain;
    const closure = closureOf(lambda, cx);
    closure.used.add(object);
    const capture = lambda.captures.find(({ name }) => name === identifierOf(object));
    const byReference = capture ? capture.byReference : lambda.defaultCapture === "&";
    const source =
        closure.sources.get(object as cpp.Capture)?.() ??
        relayed(lambdaAround(lambda), object, plain, cx);
    return byReference
        ? build.postfix(build.postfix(build.postfix(source, "&"), "$"), "*")
        : build.postfix(source, "$");
}

function relayed(
    outer: cpp.Lambda | undefined,
    object: ObjectEntity,
    plain: cpp2.Expression,
    cx: Context,
): cpp2.Expression {
    if (!outer || isOwnOf(outer, object)) return plain;
    const { relays } = closureOf(outer, cx);
    if (!relays.has(object)) {
        const name = cx.freshName(`outer_${identifierOf(object)}`);
        relays.set(
            object,
            build.parameter(name, {
                passing: "inout",
                initializer: accessFrom(outer, object, plain, cx),
            }),
        );
    }
    return build.name(relays.get(object)!.name.text);
}

export function capturedAccess(name: cpp.Name, plain: cpp2.Name, cx: Context): cpp2.Expression {
    const lambda = lambdaAround(name);
    if (!lambda) return plain;
    const object = objectNamed(name, cx.program);
    if (object && isAutomatic(object)) {
        // A constant needs no capture where only its value or type counts.
        const isConstant =
            !isOwnOf(lambda, object) &&
            (enclosing(
                name,
                "NamePart",
                "ArrayType",
                "Case",
                "StaticAssert",
                "DecltypeType",
                "Block",
            )?.kind ?? "Block") !== "Block";
        if (isConstant || (!isInside(name, lambda.body) && !isOwnOf(lambda, object))) return plain;
        if (object.kind === "Parameter" && object.isPack && !isOwnOf(lambda, object))
            cx.decline(name, CAPTURE_FORM);
        return accessFrom(lambda, object, plain, cx);
    }
    const entity = cx.program.resolve(name)[0];
    const isStatic = object
        ? specifiersOf(object).includes("static")
        : entity?.kind !== "FunctionDeclaration";
    if (!entity || isStatic || !cx.program.ownerOf(entity) || !copiesThis(name, cx)) return plain;
    return build.member(capturedThis(name, cx), plain, isCallee(name) ? ".." : ".");
}

function copiesThis(node: cpp.Node, cx: Context): boolean {
    const innermost = lambdaAround(node);
    // Cpp2 captures `this` by itself only inside a function, not in a member's initialiser.
    if (innermost && !enclosing(innermost, "FunctionDeclaration"))
        cx.decline(node, CAPTURE_FORM, "this");
    for (let lambda = innermost; lambda; lambda = lambdaAround(lambda)) {
        if (!lambda.captures.some(({ name, byReference }) => name === "this" && !byReference))
            continue;
        if (lambda !== innermost) cx.decline(node, CAPTURE_FORM, "*this");
        return true;
    }
    return false;
}

/** The object that `this` points to. A bare `this` in a lambda is live, like C++'s `[this]`. */
export function capturedThis(node: cpp.Node, cx: Context): cpp2.Expression {
    return copiesThis(node, cx) ? build.postfix(build.name("this"), "$") : build.name("this");
}
