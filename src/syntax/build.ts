/** Short constructors for tree nodes that have no source text. */
import type * as ast from "./ast.js";

type Fields<Kind extends ast.Node["kind"]> = Omit<
    Extract<ast.Node, { kind: Kind }>,
    "kind" | "start" | "end"
>;

export function node<Kind extends ast.Node["kind"]>(
    kind: Kind,
    fields: Fields<Kind>,
): Extract<ast.Node, { kind: Kind }> {
    // A spread after other fields takes V8's slow path.
    const made: object = Object.assign({ kind, start: -1, end: -1 }, fields);
    return made as Extract<ast.Node, { kind: Kind }>;
}

export function part(text: string, templateArguments?: ast.TemplateArgument[]): ast.NamePart {
    return node("NamePart", { text, templateArguments });
}

/** `name("std::vector", [int])`: the template arguments go on the last part. */
export function name(qualified: string, templateArguments?: ast.TemplateArgument[]): ast.Name {
    const global = qualified.startsWith("::");
    const texts = (global ? qualified.slice(2) : qualified).split("::");
    const parts = texts.map((text, index) =>
        part(text, index === texts.length - 1 ? templateArguments : undefined),
    );
    return node("Name", { global, parts });
}

export function namedType(
    qualified: string,
    templateArguments?: ast.TemplateArgument[],
): ast.NamedType {
    return node("NamedType", { name: name(qualified, templateArguments) });
}

export function literal(literalKind: ast.Literal["literalKind"], text: string): ast.Literal {
    return node("Literal", { literalKind, text });
}

/** Each text is a whole literal, quotes included, that interpolates nothing. */
export function stringLiteral(...texts: string[]): ast.StringLiteral {
    const pieces = texts.map((text) => node("StringPiece", { text, interpolations: [] }));
    return node("StringLiteral", { pieces });
}

export function argument(
    value: ast.Expression | ast.Argument,
    passing?: ast.Passing,
): ast.Argument {
    return value.kind === "Argument" ? value : node("Argument", { passing, value });
}

export function list(items: (ast.Expression | ast.Argument)[]): ast.List {
    return node("List", { items: items.map((item) => argument(item)) });
}

export function call(
    callee: ast.Expression | string,
    items: (ast.Expression | ast.Argument)[] = [],
): ast.Call {
    return node("Call", {
        callee: typeof callee === "string" ? name(callee) : callee,
        arguments: items.map((item) => argument(item)),
    });
}

export function member(
    object: ast.Expression,
    memberName: ast.Name | string,
    operator: ast.Member["operator"] = ".",
): ast.Member {
    const named = typeof memberName === "string" ? name(memberName) : memberName;
    return node("Member", { object, operator, name: named });
}

export function prefix(operator: ast.Prefix["operator"], operand: ast.Expression): ast.Prefix {
    return node("Prefix", { operator, operand });
}

export function postfix(operand: ast.Expression, operator: ast.Postfix["operator"]): ast.Postfix {
    return node("Postfix", { operator, operand });
}

export function binary(
    left: ast.Expression,
    operator: ast.BinaryOperator,
    right: ast.Expression,
): ast.Binary {
    return node("Binary", { operands: [left, right], operators: [operator] });
}

export function statement(expression: ast.Expression): ast.ExpressionStatement {
    return node("ExpressionStatement", { expression });
}

/** `_ = value;` */
export function discard(value: ast.Expression): ast.ExpressionStatement {
    return statement(binary(name("_"), "=", value));
}

export function block(statements: ast.Statement[]): ast.Block {
    return node("Block", { statements });
}

export function variable(
    text: string,
    type: ast.Type | undefined,
    initializer: ast.Expression | undefined,
): ast.ObjectDeclaration {
    return node("ObjectDeclaration", { name: part(text), isStatic: false, type, initializer });
}

export function parameter(
    text: string,
    fields: Partial<Omit<Fields<"Parameter">, "name">> = {},
): ast.Parameter {
    return node("Parameter", { name: part(text), isVariadic: false, ...fields });
}

export function signature(
    parameters: ast.Parameter[],
    returns?: ast.Signature["returns"],
): ast.Signature {
    return node("Signature", { parameters, throws: false, returns, contracts: [] });
}
