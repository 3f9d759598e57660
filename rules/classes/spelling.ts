/** Pieces of Cpp2 that several member rules build. */
import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import type { Context } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { className, definitionOf } from "./model.js";

export function thisParameter(
    passing?: cpp2.Passing,
    specifier?: cpp2.ThisSpecifier,
): cpp2.Parameter {
    return build.parameter("this", { passing, specifier });
}

export function ownType(declaration: cpp.ClassDeclaration, cx: Context): cpp2.NamedType {
    const parts = [identifier(className(declaration), declaration, cx)];
    return build.node("NamedType", { name: build.node("Name", { global: false, parts }) });
}

/** An `operator=` that has no C++ body to convert. */
export function specialMember(
    parameters: cpp2.Parameter[],
    statements: cpp2.Statement[],
): cpp2.FunctionDeclaration {
    return build.node("FunctionDeclaration", {
        name: build.part("operator="),
        signature: build.signature(parameters),
        isConstexpr: false,
        body: build.block(statements),
    });
}

export function assign(target: cpp2.Expression, value: cpp2.Expression): cpp2.ExpressionStatement {
    return build.statement(build.binary(target, "=", value));
}

/** The two sides of a statement `a = b;`. */
export function sidesOf(
    statement: cpp2.Statement | undefined,
): { target: cpp2.Expression; value: cpp2.Expression } | undefined {
    if (statement?.kind !== "ExpressionStatement") return undefined;
    const { expression } = statement;
    if (expression.kind !== "Binary" || expression.operators[0] !== "=") return undefined;
    const [target, value] = expression.operands;
    return target && value && { target, value };
}

export function isNamed(expression: cpp2.Expression | undefined, text: string): boolean {
    if (expression?.kind !== "Name") return false;
    return expression.parts.length === 1 && expression.parts[0]?.text === text;
}

/** The live statement list of a converted function. */
export function statementsOf(converted: cpp2.FunctionDeclaration): cpp2.Statement[] {
    if (converted.body?.kind !== "Block") {
        converted.body = build.block(converted.body ? [converted.body] : []);
    }
    return converted.body.statements;
}

/** Marks a member as standing for both its declaration and its definition. */
export function standsFor<Node extends cpp2.Node>(
    member: cpp.FunctionDeclaration,
    converted: Node,
    cx: Context,
): Node {
    cx.from(member, converted);
    const definition = definitionOf(member, cx.program);
    return definition && definition !== member ? cx.from(definition, converted) : converted;
}

/** For a member that Cpp2 implies: it has no spelling, but its comments are kept. */
export function drop(member: cpp.FunctionDeclaration, cx: Context): [] {
    const definition = definitionOf(member, cx.program);
    cx.absorb(member);
    if (definition && definition !== member) cx.absorb(definition);
    return [];
}
