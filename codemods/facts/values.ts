/** The types of expressions, and which expressions do nothing but give a value. */
import type { CodemodContext, Declared } from "../../src/codemod/api.js";
import { bareName, isInterpolated } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { PRECEDENCE, isAssignmentOperator } from "../../src/syntax/precedence.js";
import { isMentionedElsewhere } from "./file.js";
import {
    type Integer,
    type Known,
    followed,
    isIndexed,
    isLibrary,
    isNumber,
    isScalar,
    isString,
    knownType,
    standardName,
} from "./types.js";

const INT: Integer = { kind: "integer", isSigned: true, name: "int" };
const SIZE: Integer = { kind: "integer", isSigned: false, name: "size_t" };
const SIGNED: Integer = { kind: "integer", isSigned: true };
const BOOL: Known = { kind: "bool" };
const STRING: Known = { kind: "library", name: "string", element: { kind: "char" } };

/** Const methods of the standard containers that return a number. */
const QUERIES = new Map<string, Known>([
    ["size", SIZE],
    ["length", SIZE],
    ["ssize", SIGNED],
    ["empty", BOOL],
]);

export function isQuery(method: string): boolean {
    return QUERIES.has(method);
}

const typesFound = (): Map<ast.Node, Known | undefined> => new Map();

export function typeOf(node: ast.Node | undefined, cx: CodemodContext): Known | undefined {
    if (!node) return undefined;
    const found = cx.once(typesFound);
    if (!found.has(node)) found.set(node, findType(node, cx));
    return found.get(node);
}

function findType(node: ast.Node, cx: CodemodContext): Known | undefined {
    switch (node.kind) {
        case "Literal":
            return literalType(node);
        case "StringLiteral":
            if (!node.pieces.every(({ text }) => /^"[^]*"$/.test(text))) return undefined;
            return isInterpolated(node) ? STRING : { kind: "text" };
        case "Name": {
            const declared = cx.declarationOf(node);
            if (declared) return declaredType(declared, cx);
            const isStream = /^(?:cout|cerr|clog)$/.test(standardName(node, cx) ?? "");
            return isStream ? { kind: "library", name: "ostream" } : undefined;
        }
        case "List":
            return node.items.length === 1 ? typeOf(node.items[0]!.value, cx) : undefined;
        case "Prefix": {
            const operand = typeOf(node.operand, cx);
            if (node.operator !== "!") return arithmetic(operand, operand);
            return isScalar(operand) ? BOOL : undefined;
        }
        case "Postfix":
            return postfixType(node, cx);
        case "Binary":
            return binaryType(node, cx);
        case "Subscript":
            return elementType(typeOf(node.object, cx));
        case "Member":
            return memberType(node, cx);
        case "Call":
            return callType(node, cx);
        case "As":
        case "ObjectExpression":
            return knownType(node.type, cx);
        default:
            return undefined;
    }
}

function postfixType({ operator, operand }: ast.Postfix, cx: CodemodContext): Known | undefined {
    const type = typeOf(operand, cx);
    // A class may overload `&`.
    if (operator === "&" && type && type.kind !== "class")
        return { kind: "pointer", pointee: type };
    if (operator !== "*") return undefined;
    if (type?.kind === "pointer") return type.pointee;
    return isLibrary(type, "unique_ptr", "shared_ptr") ? type.element : undefined;
}

/** `vector<bool>` gives a proxy instead. */
function elementType(container: Known | undefined): Known | undefined {
    return isIndexed(container) && container.element?.kind !== "bool"
        ? container.element
        : undefined;
}

export function declaredType(declared: Declared, cx: CodemodContext): Known | undefined {
    const isValue = ["Parameter", "ObjectDeclaration", "ObjectAlias"].includes(declared.kind);
    if (!isValue || !("type" in declared) || ("isVariadic" in declared && declared.isVariadic)) {
        return undefined;
    }
    return followed(declared, cx, () => {
        const { type } = declared;
        const owner = cx.parentOf(declared)!;
        const isDeduced = (type?.kind === "ConstType" ? type.type : type)?.kind ?? "WildcardType";
        if (isDeduced !== "WildcardType") return knownType(type, cx);
        if (owner.kind === "For") return elementType(typeOf(owner.range, cx));
        // A default argument fixes no type, and a metafunction may change what a member is.
        const isTyped = ["Block", "ParameterizedStatement"].includes(owner.kind);
        if (declared.kind === "ObjectAlias") return typeOf(declared.value, cx);
        return isTyped && "initializer" in declared ? typeOf(declared.initializer, cx) : undefined;
    });
}

function literalType({ literalKind, text }: ast.Literal): Known | undefined {
    if (literalKind === "boolean") return BOOL;
    if (literalKind === "nullptr") return { kind: "pointer" };
    if (literalKind === "character") return /^'.*'$/.test(text) ? { kind: "char" } : undefined;
    if (literalKind === "float")
        return /[\dfF]$/.test(text) && !text.includes("_") ? { kind: "floating" } : undefined;
    const [, digits, suffix] = /^(0x[\da-f']+|0b[01']+|[\d']+)(u?l{0,2})$/i.exec(text) ?? [];
    if (digits === undefined) return undefined;
    if (/u/i.test(suffix!)) return { kind: "integer", isSigned: false };
    const fitsInt = Number(digits.replaceAll("'", "")) < 2 ** 31;
    return fitsInt && suffix === "" ? INT : { kind: "integer", isSigned: fitsInt || undefined };
}

function promoted(type: Known): Integer {
    if (type.kind !== "integer" || /short|16/.test(type.name ?? "")) return INT;
    return type;
}

function arithmetic(left: Known | undefined, right: Known | undefined): Known | undefined {
    if (!isNumber(left) || !isNumber(right)) return undefined;
    if (left!.kind === "floating" || right!.kind === "floating") return { kind: "floating" };
    const [a, b] = [promoted(left!), promoted(right!)];
    if (a.name !== undefined && a.name === b.name) return a;
    // No unsigned type that is left after promotion is narrower than `int`.
    if (a.name === "int" || b.name === "int") return a.name === "int" ? b : a;
    return { kind: "integer", isSigned: a.isSigned === b.isSigned ? a.isSigned : undefined };
}

function binaryType({ operands, operators }: ast.Binary, cx: CodemodContext): Known | undefined {
    const [operator] = operators;
    if (isAssignmentOperator(operator!) || operator === "<=>") return undefined;
    const types = operands.map((operand) => typeOf(operand, cx));
    const isText = (type: Known | undefined): boolean => isString(type) || type?.kind === "text";
    if (["||", "&&", "==", "<"].some((it) => PRECEDENCE.get(it) === PRECEDENCE.get(operator!))) {
        return types.every(isScalar) || types.every(isText) ? BOOL : undefined;
    }
    if (operator === "<<" || operator === ">>") {
        return types.every(isNumber) ? arithmetic(types[0], types[0]) : undefined;
    }
    const isConcatenation =
        operators.every((it) => it === "+") &&
        types.slice(0, 2).some((type) => isLibrary(type, "string")) &&
        types.every(
            (type) => isLibrary(type, "string") || type?.kind === "text" || type?.kind === "char",
        );
    return isConcatenation ? STRING : types.reduce(arithmetic);
}

/** The data member that `object.name` is, if the object's class is in this file. */
export function fieldOf(node: ast.Member, cx: CodemodContext): ast.ObjectDeclaration | undefined {
    const object = bareName(node.object) === "this" ? undefined : typeOf(node.object, cx);
    const owner =
        bareName(node.object) === "this"
            ? cx.ancestorsOf(node).find((outer) => outer.kind === "TypeDeclaration")
            : object?.kind === "class" && object.declaration;
    if (!owner || !keepsMembers(owner)) return undefined;
    const field = owner.members.find(
        (it) => it.kind !== "Using" && it.name.text === bareName(node.name),
    );
    return field?.kind === "ObjectDeclaration" ? field : undefined;
}

function keepsMembers({ metafunctions = [] }: ast.TypeDeclaration): boolean {
    return !metafunctions.some(({ parts }) => /enum|union/.test(parts[0]!.text));
}

function memberType(node: ast.Member, cx: CodemodContext): Known | undefined {
    const field = fieldOf(node, cx);
    return field && declaredType(field, cx);
}

/** The one function that a call can mean. */
export function calledFunction(
    { callee }: ast.Call,
    cx: CodemodContext,
): ast.FunctionDeclaration | undefined {
    const declared = callee.kind === "Name" ? cx.declarationOf(callee) : undefined;
    if (declared?.kind !== "FunctionDeclaration") return undefined;
    const isMethod = cx.parentOf(declared)!.kind === "TypeDeclaration";
    return isMethod || !isMentionedElsewhere(declared.name.text, cx) ? declared : undefined;
}

function callType(node: ast.Call, cx: CodemodContext): Known | undefined {
    if (bareName(node.callee) === "unchecked_subscript") {
        return elementType(typeOf(node.arguments[0]?.value, cx));
    }
    const returns = calledFunction(node, cx)?.signature.returns;
    return returns?.kind === "ReturnType" ? knownType(returns.type, cx) : builtInCallType(node, cx);
}

/** A conversion between numbers, or a library function that only computes its result. */
export function builtInCallType(node: ast.Call, cx: CodemodContext): Known | undefined {
    const { callee } = node;
    const given = node.arguments.map(({ value }) => typeOf(value, cx));
    if (callee.kind === "Member") {
        const isContainer = given.length === 0 && isSized(typeOf(callee.object, cx));
        return isContainer ? QUERIES.get(bareName(callee.name) ?? "") : undefined;
    }
    if (callee.kind !== "Name" || given.length !== 1) return undefined;
    const standard = standardName(callee, cx);
    if (standard === "ssize" || standard === "size") {
        return isSized(given[0]) ? QUERIES.get(standard) : undefined;
    }
    if (!isNumber(given[0])) return undefined;
    if (standard === "to_string") return STRING;
    const [first] = callee.parts;
    const isCast = /^unchecked_(?:narrow|cast)$/.test(first!.text);
    const target = knownType(isCast ? first!.templateArguments?.[0] : callee, cx);
    return isNumber(target) ? target : undefined;
}

function isSized(type: Known | undefined): boolean {
    return type?.kind === "library" && !/stream|ptr|pair|tuple|optional|function/.test(type.name);
}

/** Evaluating it changes nothing and runs no user code, so it may move past its neighbours. */
export function isPure(node: ast.Expression, cx: CodemodContext): boolean {
    return typeOf(node, cx) !== undefined && hasPureParts(node, cx);
}

function hasPureParts(node: ast.Expression, cx: CodemodContext): boolean {
    const all = (items: ast.Argument[]): boolean =>
        items.every(({ passing, value }) => !passing && isPure(value, cx));
    switch (node.kind) {
        case "Literal":
        case "Name":
            return true;
        case "StringLiteral":
            return !isInterpolated(node);
        case "List":
            return all(node.items);
        case "Prefix":
        case "Postfix":
            return hasPureParts(node.operand, cx);
        case "Binary":
            return node.operands.every((operand) => hasPureParts(operand, cx));
        case "Member":
            return hasPureParts(node.object, cx);
        case "Subscript":
            return hasPureParts(node.object, cx) && all(node.arguments);
        case "As":
            return (
                isNumber(typeOf(node.operand, cx)) &&
                isNumber(typeOf(node, cx)) &&
                hasPureParts(node.operand, cx)
            );
        case "Call":
            return (
                builtInCallType(node, cx) !== undefined &&
                hasPureParts(node.callee, cx) &&
                all(node.arguments)
            );
        default:
            return false;
    }
}
