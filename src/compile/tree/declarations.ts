/** Questions about functions and the members of types. */
import type * as ast from "../../syntax/ast.js";
import { bareName, identifier } from "./expressions.js";

export type AnyFunction = ast.FunctionDeclaration | ast.FunctionExpression;

export function nameOf(declared: { name: ast.NamePart }): string {
    return identifier(declared.name);
}

export function passingOf(parameter: ast.Parameter): ast.Passing {
    return parameter.passing ?? "in";
}

export function thisOf(fn: AnyFunction): ast.Parameter | undefined {
    const first = fn.signature.parameters[0];
    return first?.name.text === "this" ? first : undefined;
}

export function thatOf(fn: AnyFunction): ast.Parameter | undefined {
    const second = fn.signature.parameters[1];
    return second?.name.text === "that" ? second : undefined;
}

export type SpecialRole = "constructor" | "assignment" | "destructor";

/** What an `operator=` is, going by its `this`. */
export function specialRole(fn: ast.FunctionDeclaration): SpecialRole | undefined {
    if (fn.name.text !== "operator=") return undefined;
    const passing = thisOf(fn)?.passing;
    if (passing === "out") return "constructor";
    if (passing === "move") return "destructor";
    return passing === "inout" && fn.signature.parameters.length > 1 ? "assignment" : undefined;
}

export function isDefaultable(fn: ast.FunctionDeclaration): boolean {
    return fn.name.text === "operator==" || fn.name.text === "operator<=>";
}

export function isIncrementOrDecrement(fn: ast.FunctionDeclaration): boolean {
    return fn.name.text === "operator++" || fn.name.text === "operator--";
}

export function isCompoundAssignment(fn: ast.FunctionDeclaration): boolean {
    return (
        /^operator([-+*/%&|^]|<<|>>)=$/.test(fn.name.text) &&
        fn.signature.parameters.length > 1 &&
        thisOf(fn)?.passing === "inout"
    );
}

export function isTypeParameter(parameter: ast.Parameter): boolean {
    return !parameter.type || bareName(parameter.type) === "type";
}

export function isConcept(object: ast.ObjectDeclaration): boolean {
    return bareName(object.type) === "concept";
}

export function isBase(member: ast.Declaration | ast.Using): boolean {
    return member.kind === "ObjectDeclaration" && member.name.text === "this";
}

export function functionsOf(type: ast.TypeDeclaration): ast.FunctionDeclaration[] {
    return type.members.filter((member) => member.kind === "FunctionDeclaration");
}

/** The bases and data members, in the order they are initialised. */
export function subobjectsOf(type: ast.TypeDeclaration): ast.ObjectDeclaration[] {
    return type.members.filter((member) => member.kind === "ObjectDeclaration");
}

export function statementsOf(body: ast.Statement): ast.Statement[] {
    return body.kind === "Block" ? body.statements : [body];
}

const FORWARD_DEDUCED: ast.ReturnType = {
    kind: "ReturnType",
    start: -1,
    end: -1,
    passing: "forward",
    type: { kind: "WildcardType", start: -1, end: -1 },
};

/** A body without braces returns `forward _`, except where the language fixes the return type. */
export function returnsOf(fn: AnyFunction, isMain: boolean): ast.Signature["returns"] {
    if (fn.signature.returns || !fn.body || fn.body.kind === "Block") return fn.signature.returns;
    const isFixed = isMain || (fn.kind === "FunctionDeclaration" && fn.name.text === "operator=");
    return isFixed ? undefined : FORWARD_DEDUCED;
}
