/** Questions about declared things and where they live. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import {
    enclosing,
    formsChains,
    parentPastChain,
    unparenthesized,
    walk,
} from "../../src/cpp/walk.js";

export type ObjectEntity = cpp.Variable | cpp.Parameter | cpp.Binding | cpp.Capture;
export type Callable = cpp.FunctionDeclaration | cpp.Lambda;

export function isObject(entity: cpp.Node | undefined): entity is ObjectEntity {
    return ["Variable", "Parameter", "Binding", "Capture"].includes(entity?.kind ?? "");
}

/** The variable, parameter or data member that an expression names. */
export function objectNamed(
    expression: cpp.Expression,
    program: Program,
): ObjectEntity | undefined {
    const bare = unparenthesized(expression);
    const name = bare.kind === "Member" ? bare.name : bare;
    const found = name.kind === "Name" ? program.resolve(name)[0] : undefined;
    return isObject(found) ? found : undefined;
}

export function specifiersOf(entity: ObjectEntity): string[] {
    const variable = entity.kind === "Binding" ? entity.parent : entity;
    return variable?.parent?.kind === "Variables" ? variable.parent.specifiers : [];
}

export function isInside(node: cpp.Node, ancestor: cpp.Node): boolean {
    let at: cpp.Node | undefined = node;
    while (at && at !== ancestor) at = formsChains(ancestor.kind) ? at.parent : parentPastChain(at);
    return at !== undefined;
}

/** The function or lambda that a node runs in. A capture's initialiser runs outside its lambda. */
export function callableOf(node: cpp.Node): Callable | undefined {
    const found = enclosing(node, "FunctionDeclaration", "Lambda", "Capture");
    return found?.kind === "Capture" ? callableOf(found.parent!) : found;
}

/** A parameter, or a variable in a body, static or not. */
export function isLocal(entity: ObjectEntity): boolean {
    const scope = enclosing(entity, "FunctionDeclaration", "Lambda", "ClassDeclaration");
    return scope !== undefined && scope.kind !== "ClassDeclaration";
}

export function isAutomatic(entity: ObjectEntity): boolean {
    const specifiers = specifiersOf(entity);
    return isLocal(entity) && !specifiers.includes("static") && !specifiers.includes("extern");
}

export function isReference(entity: ObjectEntity, program: Program): boolean {
    if (entity.kind === "Binding") return true;
    if (entity.kind === "Capture") return entity.byReference;
    if (entity.type.kind === "AutoType" && entity.type.isDecltype) return true;
    return program.expand(entity.type).kind === "ReferenceType";
}

export function isConstType(type: cpp.Type | undefined, program: Program): boolean {
    if (!type) return false;
    const expanded = program.expand(type);
    if (expanded.kind === "ReferenceType") return isConstType(expanded.referee, program);
    if (expanded.kind === "ArrayType") return isConstType(expanded.element, program);
    return expanded.isConst === true;
}

export function isCallee(node: cpp.Node): boolean {
    return node.parent?.kind === "Call" && node.parent.callee === node;
}

/** The node above, skipping parentheses. */
export function contextOf(node: cpp.Node): cpp.Node | undefined {
    return outermost(node).parent;
}

/** The node with the parentheses that surround it. */
export function outermost<Node extends cpp.Node>(node: Node): Node | cpp.Parenthesized {
    let outer: Node | cpp.Parenthesized = node;
    while (outer.parent?.kind === "Parenthesized") outer = outer.parent;
    return outer;
}

/** For the name after a `.` or `->`, the whole member access. */
export function useExpression(use: cpp.Name): cpp.Expression {
    return use.parent?.kind === "Member" && use.parent.name === use ? use.parent : use;
}

const EXPRESSION_HOLDERS = new Set<cpp.Node["kind"]>([
    "ExpressionStatement",
    "Variable",
    "Return",
    "If",
    "Switch",
    "While",
    "DoWhile",
    "For",
    "RangeFor",
    "MemberInitializer",
    "Parameter",
]);

/** The whole expression or initialiser that a node is part of. */
export function fullExpressionOf(node: cpp.Node): cpp.Node {
    let top = node;
    while (top.parent && !EXPRESSION_HOLDERS.has(top.parent.kind)) top = top.parent;
    return top;
}

/** Whether any node at or below `root` passes the test. */
export function contains(root: cpp.Node, test: (node: cpp.Node) => boolean): boolean {
    let found = false;
    walk(root, (node) => !(found ||= test(node)));
    return found;
}

export function isLibraryName(
    expression: cpp.Expression,
    program: Program,
    ...names: string[]
): boolean {
    return expression.kind === "Name" && names.includes(program.libraryName(expression) ?? "");
}

/** The text of a name of one part. */
export function simpleText(expression: cpp.Node): string | undefined {
    if (expression.kind !== "Name" || expression.global) return undefined;
    return expression.parts.length === 1 ? expression.parts[0]!.text : undefined;
}

/** C's `assert`, or a project's own: it only tests its argument, and quotes it when that fails. */
export function isAssertion(node: cpp.Node | undefined): boolean {
    if (node?.kind !== "Call" || node.arguments.length !== 1) return false;
    const text = simpleText(node.callee) ?? "";
    return (
        text === "assert" ||
        (/^[A-Z_]*ASSERT$/.test(text) && node.parent?.kind === "ExpressionStatement")
    );
}
