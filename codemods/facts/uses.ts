/** What a mention does with its variable, and what a piece of code can change. */
import type { CodemodContext, Declared } from "../../src/codemod/api.js";
import { bareName } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { isAssignmentOperator } from "../../src/syntax/precedence.js";
import { isType, walk } from "../../src/syntax/walk.js";
import { isFunction } from "./file.js";
import {
    type Known,
    isIndexed,
    isLibrary,
    isNumber,
    isPlainData,
    isScalar,
    isStream,
    isString,
    knownType,
} from "./types.js";
import {
    builtInCallType,
    calledFunction,
    declaredType,
    fieldOf,
    isPure,
    isQuery,
    typeOf,
} from "./values.js";

/**
 * - `reads`: the same for a const object and for an rvalue.
 * - `copies`: the same for a const object, but it would take the value out of an rvalue.
 * - `lends`: like `reads`, but to a function, which could keep the address.
 * - `changes`: writes to it in place.
 * Unset for any other use, such as taking its address.
 */
export type Use = "reads" | "copies" | "lends" | "changes" | undefined;

/** Methods of the standard containers that return nothing, and take values or const references. */
export const CHANGING_METHODS =
    /^(?:push_back|push_front|pop_back|pop_front|clear|resize|reserve)$/;
const STRING_READERS =
    /^(?:substr|r?find|find_(?:first|last)_(?:not_)?of|compare|(?:starts|ends)_with)$/;

export function useOf(node: ast.Expression, cx: CodemodContext): Use {
    const type = typeOf(node, cx);
    const parent = cx.parentOf(node)!;
    if (!type) return undefined;
    const ifScalar = isScalar(type) ? "reads" : undefined;
    switch (parent.kind) {
        case "Branch":
        case "While":
        case "DoWhile":
        case "Contract":
        case "Prefix":
        case "Range":
            return ifScalar;
        case "As":
            return isNumber(knownType(parent.type, cx)) ? ifScalar : undefined;
        case "Interpolation":
            return isString(type) ? "reads" : ifScalar;
        case "Postfix":
            if (parent.operator === "*" || parent.operator === "~") return ifScalar;
            return ifScalar && isStep(parent) && isDiscarded(parent, cx) ? "changes" : undefined;
        case "Binary":
            return operandUse(node, type, parent, cx);
        case "Subscript":
            return partUse(parent, isIndexed(type) && !isView(type), cx);
        case "Member":
            return memberUse(parent, type, cx);
        case "For":
            return isPlainData(type) && isReadOnlyLoop(parent, cx) ? "reads" : undefined;
        case "Argument":
            return parent.passing ? undefined : argumentUse(parent, type, cx);
        case "ObjectDeclaration":
            return storedAs(type, declaredType(parent, cx));
        case "Parameter":
            return parent.passing === "copy" ? storedAs(type, declaredType(parent, cx)) : undefined;
        case "Return":
        case "ExpressionStatement":
            return resultUse(parent, type, cx);
        default:
            return undefined;
    }
}

const isStep = ({ operator }: ast.Postfix): boolean => operator === "++" || operator === "--";
const isView = (type: Known): boolean => isLibrary(type, "span", "string_view");

export function isDiscarded(node: ast.Expression, cx: CodemodContext): boolean {
    const parent = cx.parentOf(node)!;
    if ("next" in parent && parent.next === node) return true;
    return parent.kind === "ExpressionStatement" && cx.parentOf(parent)!.kind === "Block";
}

/** Into a variable or result of a type that cannot refer back to the source. */
function storedAs(source: Known, target: Known | undefined): Use {
    if (isScalar(source)) return isScalar(target) ? "reads" : undefined;
    const isSame = source.kind === "library" && isLibrary(target, source.name);
    return isSame && isPlainData(source) ? "copies" : undefined;
}

function operandUse(
    node: ast.Expression,
    type: Known,
    parent: ast.Binary,
    cx: CodemodContext,
): Use {
    const [first] = parent.operands;
    const [operator] = parent.operators;
    if (isAssignmentOperator(operator!)) {
        if (first === node) return isDiscarded(parent, cx) ? "changes" : undefined;
        const target = typeOf(first, cx);
        if (bareName(first) === "_" || (operator === "+=" && isLibrary(target, "string"))) {
            return "reads";
        }
        return storedAs(type, target);
    }
    if (first !== node && isOutputChain(parent, cx)) {
        return isScalar(type) || isString(type) ? "reads" : undefined;
    }
    if (!typeOf(parent, cx)) return undefined;
    return operator === "+" && !isScalar(type) ? "copies" : "reads";
}

const outputChains = (): Map<ast.Binary, boolean> => new Map();

export function isOutputChain(node: ast.Binary, cx: CodemodContext): boolean {
    if (node.operators[0] !== "<<") return false;
    const known = cx.once(outputChains);
    if (!known.has(node)) {
        known.set(node, isStream(typeOf(node.operands[0], cx)) && !node.operators.includes(">>"));
    }
    return known.get(node)!;
}

/** What is done to an element or field is done to the whole. */
function partUse(part: ast.Expression, isPart: boolean, cx: CodemodContext): Use {
    return isPart ? useOf(part, cx) : undefined;
}

function memberUse(member: ast.Member, type: Known, cx: CodemodContext): Use {
    if (type.kind !== "library") return partUse(member, fieldOf(member, cx) !== undefined, cx);
    const method = bareName(member.name) ?? "";
    if (isQuery(method) || (isString(type) && STRING_READERS.test(method))) return "reads";
    return CHANGING_METHODS.test(method) ? "changes" : undefined;
}

function isReadOnlyLoop({ parameter }: ast.For, cx: CodemodContext): boolean {
    if (parameter.passing === "copy") return true;
    const isIn = (parameter.passing ?? "in").startsWith("in") && parameter.passing !== "inout";
    return isIn && usesOf(parameter, cx).every((use) => use === "reads" || use === "copies");
}

function argumentUse(argument: ast.Argument, type: Known, cx: CodemodContext): Use {
    const list = cx.parentOf(argument)!;
    if (list.kind === "List") return list.items.length === 1 ? useOf(list, cx) : undefined;
    if (list.kind === "Subscript") {
        const object = typeOf(list.object, cx);
        return isNumber(type) && (isIndexed(object) || object?.kind === "pointer")
            ? "reads"
            : undefined;
    }
    if (list.kind !== "Call") return undefined;
    if (builtInCallType(list, cx)) return "reads";
    const { callee } = list;
    if (callee.kind === "Member") {
        const object = typeOf(callee.object, cx);
        if (!isPlainData(object) || memberUse(callee, object!, cx) === undefined) return undefined;
        return isScalar(type) ? "reads" : isPlainData(type) ? "copies" : undefined;
    }
    if (bareName(callee) === "unchecked_subscript" && typeOf(list, cx)) {
        return isNumber(type) ? "reads" : partUse(list, !isView(type), cx);
    }
    if (bareName(callee)?.startsWith("unchecked_cmp_")) {
        return list.arguments.every(({ value }) => isNumber(typeOf(value, cx)))
            ? "reads"
            : undefined;
    }
    const parameters = calledFunction(list, cx)?.signature.parameters ?? [];
    const parameter = parameters.filter(({ name }) => name.text !== "this")[
        list.arguments.indexOf(argument)
    ];
    const passing = parameter?.passing ?? "in";
    const use = parameter && storedAs(type, declaredType(parameter, cx));
    if (passing === "copy" || (passing === "in" && use === "reads")) return use;
    return use && (passing === "in" || passing === "in_ref") ? "lends" : undefined;
}

function resultUse(statement: ast.Statement, type: Known, cx: CodemodContext): Use {
    const owner = cx.ancestorsOf(statement).find(isFunction);
    const returns = owner?.signature.returns;
    if (statement.kind !== "Return" && owner?.body !== statement) return undefined;
    if (returns?.kind !== "ReturnType" || returns.passing?.startsWith("forward")) return undefined;
    return storedAs(
        type,
        returns.type.kind === "WildcardType" ? type : knownType(returns.type, cx),
    );
}

export function usesOf(declared: Declared, cx: CodemodContext): Use[] {
    return cx.mentionsOf(declared).map((name) => useOf(name, cx));
}

/** A local that holds its own value, rather than referring to another's. */
export function isOwnedLocal(declared: Declared | undefined, cx: CodemodContext): boolean {
    if (declared?.kind === "Parameter") {
        return declared.passing === "copy" || cx.parentOf(declared)!.kind === "NamedReturns";
    }
    const isLocal =
        declared?.kind === "ObjectDeclaration" && cx.parentOf(declared)!.kind === "Block";
    return isLocal && !declared.isStatic;
}

/** It runs no user code, prints only to the standard streams, and writes only to its own locals. */
export function changesOnlyLocals(code: ast.Statement, cx: CodemodContext): boolean {
    const isOwnData = (target: ast.Expression): boolean => {
        if (target.kind === "Subscript") return isOwnData(target.object);
        const declared = target.kind === "Name" ? cx.declarationOf(target) : undefined;
        return isOwnedLocal(declared, cx) && isPlainData(declaredType(declared!, cx));
    };
    let isHarmless = true;
    walk(code, (node) => {
        if (isType(node) || node.kind === "Name") return false;
        isHarmless &&= isHarmlessStep(node, isOwnData, cx);
        return isHarmless;
    });
    return isHarmless;
}

const STRUCTURE = new Set<ast.Node["kind"]>([
    "Block",
    "If",
    "Branch",
    "While",
    "DoWhile",
    "Jump",
    "ExpressionStatement",
    "NamePart",
    "ParameterizedStatement",
    "Literal",
    "StringLiteral",
    "StringPiece",
    "List",
    "Member",
]);

function isHarmlessStep(
    node: ast.Node,
    isOwnData: (target: ast.Expression) => boolean,
    cx: CodemodContext,
): boolean {
    const isData = (value: ast.Node | undefined): boolean => {
        const type = typeOf(value, cx);
        return isScalar(type) || isString(type) || isPlainData(type);
    };
    switch (node.kind) {
        case "Argument":
            return !node.passing && isData(node.value);
        case "Interpolation":
            return isData(node.expression);
        case "Return":
            return !node.value || useOf(node.value, cx) !== undefined;
        case "For":
            return isData(node.range);
        case "ObjectDeclaration":
        case "Parameter": {
            const isList = node.initializer?.kind === "List";
            const hasData = !node.initializer || isList || isData(node.initializer);
            return hasData && isPlainData(declaredType(node, cx));
        }
        case "Postfix":
            return isStep(node) ? isOwnData(node.operand) : isPure(node, cx);
        case "Call":
            if (bareName(node.callee) === "unchecked_subscript") return isData(node);
            if (node.callee.kind !== "Member") return builtInCallType(node, cx) !== undefined;
            if (useOf(node.callee.object, cx) === "reads") return true;
            return useOf(node.callee.object, cx) === "changes" && isOwnData(node.callee.object);
        case "Binary": {
            const [first, ...rest] = node.operands;
            if (isAssignmentOperator(node.operators[0]!)) {
                return (bareName(first) === "_" || isOwnData(first!)) && rest.every(isData);
            }
            if (!isOutputChain(node, cx)) return typeOf(node, cx) !== undefined;
            const isStandard = first!.kind === "Name" && !cx.declarationOf(first!);
            return (
                isStandard &&
                rest.every((it) => isData(it) || /^(?:std::)?endl$/.test(cx.textOf(it)))
            );
        }
        case "Prefix":
        case "Subscript":
        case "As":
            return typeOf(node, cx) !== undefined;
        default:
            return STRUCTURE.has(node.kind);
    }
}
