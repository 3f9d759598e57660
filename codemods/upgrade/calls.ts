/** What the calls in a file show about a function whose body has no braces. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { thisOf } from "../../src/compile/tree/declarations.js";
import { lexemes } from "../../src/generate/lexemes.js";
import type * as ast from "../../src/syntax/ast.js";
import { findAll } from "../../src/syntax/walk.js";
import { type AnyFunction, callsOf, functionsNamed, isFunction } from "../facts/file.js";

/** `f: () = g();` returned nothing before cppfront 0.8.0, and returns what `g` does since. */
export function hasAmbiguousResult(node: AnyFunction): boolean {
    const isFixed = "name" in node && ["main", "operator="].includes(node.name.text);
    return (
        !isFixed && !node.signature.returns && node.body !== undefined && node.body.kind !== "Block"
    );
}

export function isResultUsed(call: ast.Call, cx: CodemodContext): boolean {
    const statement = cx.parentOf(call)!;
    if (statement.kind !== "ExpressionStatement") return true;
    const owner = cx.parentOf(statement)!;
    return owner.kind === "Alternative" || (isFunction(owner) && !!owner.signature.returns);
}

/** Why today's deduced result cannot be what was meant, if it would not even build. */
export function whyNotDeduced(
    node: ast.FunctionDeclaration,
    cx: CodemodContext,
): string | undefined {
    const { text } = node.name;
    const specifier = thisOf(node)?.specifier;
    if (specifier && specifier !== "implicit") {
        return `'${text}' is virtual, so its result cannot be deduced`;
    }
    const calls = callsOf(text, cx);
    if (calls.some((call) => isResultUsed(call, cx))) return undefined;
    const defined = functionsNamed(text, cx)[0]!.start;
    // All C++ comes before the bodies of Cpp2 functions.
    const isEarly =
        cx.once(calledInCpp1).get(text) ??
        calls.some((call) => call.start < defined && !isInGenericCode(call, cx));
    return isEarly ? `'${text}' is called before its result could be deduced` : undefined;
}

/** For each word in the C++ sections, whether it only ever starts a statement that calls it. */
function calledInCpp1(cx: CodemodContext): Map<string, boolean> {
    const called = new Map<string, boolean>();
    for (const section of cx.file.sections.filter(({ kind }) => kind === "Cpp1Section")) {
        const words = [...lexemes(cx.textOf(section))].filter(({ kind }) => kind === "code");
        words.forEach(({ text }, at) => {
            const isCall = /^[;{}]$/.test(words[at - 1]?.text ?? "") && words[at + 1]?.text === "(";
            called.set(text, isCall && called.get(text) !== false);
        });
    }
    return called;
}

/** A template may call a function that is defined further down. */
function isInGenericCode(call: ast.Call, cx: CodemodContext): boolean {
    const isGeneric = ({ name, type }: ast.Parameter): boolean =>
        !["this", "that"].includes(name.text) &&
        (!type || findAll(type, "WildcardType").length > 0);
    return cx
        .ancestorsOf(call)
        .some(
            (outer) =>
                ("templateParameters" in outer && outer.templateParameters !== undefined) ||
                (isFunction(outer) && outer.signature.parameters.some(isGeneric)),
        );
}

/** It is called, and nothing in the file can be using its result. */
export function isOnlyCalledForEffect(
    { name }: ast.FunctionDeclaration,
    cx: CodemodContext,
): boolean {
    const calls = callsOf(name.text, cx);
    return (
        calls.length > 0 &&
        !calls.some((call) => isResultUsed(call, cx)) &&
        cx.once(calledInCpp1).get(name.text) !== false
    );
}
