// f: (copy n: int, in_ref s: std::string)  ->  f: (n: int, s: std::string)
//
// `in` passes a scalar by value and a class by const reference. Where that is what the parameter
// already is, only its uses matter. Where it is not, the function's type changes and the parameter
// starts or stops being an alias, so nothing may be able to tell.
import { type CodemodContext, defineCodemod } from "../src/codemod/api.js";
import { isTypeParameter, thisOf } from "../src/compile/tree/declarations.js";
import { bareName } from "../src/compile/tree/expressions.js";
import type * as ast from "../src/syntax/ast.js";
import { isPassing } from "../src/syntax/grammar/parameters.js";
import { findAll } from "../src/syntax/walk.js";
import {
    type AnyFunction,
    callThrough,
    functionsNamed,
    isFunction,
    isMentionedElsewhere,
    namesEndingIn,
} from "./facts/file.js";
import { isPlainData, isScalar } from "./facts/types.js";
import { changesOnlyLocals, usesOf } from "./facts/uses.js";
import { declaredType, isPure } from "./facts/values.js";

export default defineCodemod({
    id: "parameters",
    summary: "Turn `copy` and `in_ref` parameters into `in` where nothing can tell",
    visit: {
        Parameter(node, cx) {
            const { passing, name, type } = node;
            if ((passing !== "copy" && passing !== "in_ref") || !canBeIn(node, cx)) return;
            const word = { start: node.start, end: node.start + passing.length };
            // Without a kind before it, a name like `out` would be read as one.
            const needsKind =
                isPassing(name.text) || /^(?:implicit|override|final)$/.test(name.text);
            if (needsKind) cx.replace(word, "in");
            else cx.remove(word);
            if (type?.kind === "ConstType")
                cx.replace({ start: type.start, end: type.type.start }, "");
        },
    },
});

function canBeIn(parameter: ast.Parameter, cx: CodemodContext): boolean {
    const [parent, owner] = cx.ancestorsOf(parameter);
    if (parent!.kind === "For") return canBeInLoop(parameter, parent, cx);
    if (parent!.kind !== "Signature" || !isFunction(owner!) || parameter.isVariadic) return false;
    const type = declaredType(parameter, cx);
    const isByValue = parameter.passing === "copy";
    if (!isByValue && !isScalar(type)) return isSameReference(parameter, owner, cx);
    if (!isOnlyRead(parameter, cx) || mentionsTemplateParameter(parameter, owner)) return false;
    if (isByValue && isScalar(type)) return true;
    return (
        (isScalar(type) || isPlainData(type)) &&
        owner.kind === "FunctionDeclaration" &&
        owner.body !== undefined &&
        owner.signature.contracts.length === 0 &&
        changesOnlyLocals(owner.body, cx) &&
        isOnlyCalled(owner, cx)
    );
}

function isOnlyRead(parameter: ast.Parameter, cx: CodemodContext): boolean {
    const { type } = parameter;
    const isOmitted = type?.kind === "ConstType" && type.type.start === type.type.end;
    return !isOmitted && usesOf(parameter, cx).every((use) => use === "reads" || use === "copies");
}

/** A loop's `in` parameter refers to the element, so the body must leave the range alone. */
function canBeInLoop(parameter: ast.Parameter, loop: ast.For, cx: CodemodContext): boolean {
    if (parameter.passing === "in_ref" || parameter.type || loop.next) return false;
    const range = loop.range.kind === "Name" ? cx.declarationOf(loop.range) : undefined;
    const isUsedInBody = (name: ast.Name): boolean =>
        name.start >= loop.body.start && name.end <= loop.body.end;
    return (
        range !== undefined &&
        isPlainData(declaredType(range, cx)) &&
        !isReference(range, cx) &&
        !cx.mentionsOf(range).some(isUsedInBody) &&
        isOnlyRead(parameter, cx) &&
        changesOnlyLocals(loop.body, cx)
    );
}

/** A statement's or loop's parameter may be another name for a local. */
function isReference(declared: ast.Node, cx: CodemodContext): boolean {
    return declared.kind === "Parameter" && cx.parentOf(declared)!.kind !== "Signature";
}

function mentionsTemplateParameter({ type }: ast.Parameter, owner: AnyFunction): boolean {
    const own = new Set(owner.templateParameters?.map(({ name }) => name.text));
    return type !== undefined && findAll(type, "NamePart").some(({ text }) => own.has(text));
}

/** `in` gives `const&` too, and the function still deduces its template arguments. */
function isSameReference(
    parameter: ast.Parameter,
    owner: AnyFunction,
    cx: CodemodContext,
): boolean {
    // Only `in_ref` may be returned by reference.
    const { returns } = owner.signature;
    const mayReturnReference = returns
        ? cx.textOf(returns).includes("forward")
        : owner.body !== undefined && owner.body.kind !== "Block";
    if (mayReturnReference) return false;

    const { type } = parameter;
    if (!type || type.kind === "WildcardType") return true;
    const isOwnTypeParameter = (node: ast.Node): boolean =>
        owner.templateParameters?.some(
            (it) => isTypeParameter(it) && it.name.text === bareName(node),
        ) ?? false;
    if (isOwnTypeParameter(type)) return true;
    const kind = declaredType(parameter, cx)?.kind;
    if (type.kind !== "NamedType" || (kind !== "library" && kind !== "class")) return false;
    const given = type.name.parts.at(-1)!.templateArguments ?? [];
    return !mentionsTemplateParameter(parameter, owner) || given.some(isOwnTypeParameter);
}

/** No prototype, override, overload or pointer depends on its type, and no argument on another. */
function isOnlyCalled(owner: ast.FunctionDeclaration, cx: CodemodContext): boolean {
    const { text } = owner.name;
    const isPlainCall = (name: ast.Name): boolean =>
        callThrough(name, cx)?.arguments.every(
            ({ passing, value }) => !passing && isPure(value, cx),
        ) ?? false;
    return (
        !text.startsWith("operator") &&
        !thisOf(owner)?.specifier &&
        functionsNamed(text, cx).length === 1 &&
        !isMentionedElsewhere(text, cx) &&
        namesEndingIn(text, cx).every(isPlainCall)
    );
}
