/** Copies a built tree, with the parentheses and braces that its text needs made explicit. */
import type * as ast from "../../syntax/ast.js";
import { block, list } from "../../syntax/build.js";
import type { Follower, Place } from "./expressions.js";
import { afterEquals, ENCLOSED, expression, Level, TEMPLATE_ARGUMENT } from "./expressions.js";
import { firstNode, isWord, withFirstNode } from "./first-token.js";

const REQUIRES: Place = { level: Level.condition, follower: "operator", forbidden: /^==$/ };

// prettier-ignore
const EXPRESSION_KINDS = new Set<ast.Node["kind"]>([
    "Name", "Literal", "StringLiteral", "List", "Ellipsis", "SizeofPack", "Prefix", "Postfix",
    "Call", "Subscript", "Member", "Range", "Is", "As", "Binary", "Inspect", "FunctionExpression",
    "ObjectExpression",
]);

export function prepareRoots(nodes: readonly ast.Node[]): ast.Node[] {
    return nodes.map((node) =>
        node.kind === "ExpressionStatement" ? prepareStatement(node, "end") : prepare(node),
    );
}

/** For a node that keeps its kind, or an expression that nothing around can disturb. */
export function prepare<N extends ast.Node>(node: N): N {
    return within(node, ENCLOSED) as N;
}

/** `lead` is the token before a statement that is not directly inside braces. */
export function prepareStatement(
    node: ast.Statement,
    follower: Follower,
    lead?: "=" | "other",
): ast.Statement {
    if (node.kind !== "ExpressionStatement") return prepareChildren(node, follower);
    const value = expression(node.expression, { level: Level.any, follower });
    const first = firstNode(value);
    // `(f)(3);` starts with statement parameters, and `inspect` starts a statement of its own.
    const isMisread = first.kind === "Inspect" || (!lead && readsAsParameters(first));
    const safe = isMisread ? withFirstNode(value, list([first])) : value;
    return { ...node, expression: lead === "=" ? afterEquals(safe) : safe };
}

/** `follower` is what comes after the `;` that the node ends with, if it does. */
export function prepareChildren<N extends ast.Node>(node: N, follower: Follower): N {
    if (node.kind === "StringLiteral") return node;
    const copy: Record<string, unknown> = { ...node };
    for (const field in copy) {
        const value = copy[field];
        if (typeof value !== "object" || field === "trivia") continue;
        copy[field] = Array.isArray(value)
            ? prepareItems(field, value)
            : prepareChild(node, field, value as ast.Node, follower);
    }
    return copy as unknown as N;
}

function within(node: ast.Node, place: Place): ast.Node {
    return EXPRESSION_KINDS.has(node.kind)
        ? expression(node as ast.Expression, place)
        : prepareChildren(node, "end");
}

function prepareItems(field: string, items: ast.Node[]): ast.Node[] {
    if (field === "statements") return prepareStatements(items as ast.Statement[]);
    if (field === "templateArguments") return items.map((item) => within(item, TEMPLATE_ARGUMENT));
    if (field !== "templateParameters") return items.map(prepare);
    return (items as ast.Parameter[]).map(({ initializer, ...rest }) => ({
        ...prepare<ast.Parameter>(rest),
        initializer: initializer && (within(initializer, TEMPLATE_ARGUMENT) as ast.Expression),
    }));
}

/** In `f := :(x) = x; (p*)(1);` the second statement would call the function expression. A `do`
 * would likewise leave the `;` to it. */
function prepareStatements(statements: ast.Statement[]): ast.Statement[] {
    let follower: Follower = "end";
    const backwards = statements.toReversed().map((statement) => {
        const prepared = prepareStatement(statement, follower);
        const opens =
            prepared.kind === "ExpressionStatement" &&
            firstNode(prepared.expression).kind === "List";
        follower = opens || (prepared.kind === "DoWhile" && !prepared.label) ? "keyword" : "end";
        return prepared;
    });
    return backwards.reverse();
}

function prepareChild(parent: ast.Node, field: string, child: ast.Node, end: Follower): ast.Node {
    const beforeNext = "next" in parent && parent.next && parent.kind !== "DoWhile";
    const inHead: Follower = beforeNext ? "next" : "keyword";
    switch (field) {
        case "body":
        case "otherwise":
            return prepareBody(parent, child as ast.Statement, end);
        case "requires":
            return within(child, REQUIRES);
        case "condition": {
            const inLoopHead = parent.kind === "Branch" || parent.kind === "While";
            const follower = inLoopHead ? inHead : parent.kind === "DoWhile" ? end : "end";
            return within(child, { level: Level.condition, follower });
        }
        case "range":
            return within(child, { level: Level.any, follower: inHead });
        case "next":
            return within(child, { level: Level.any, follower: "keyword" });
        case "initializer": {
            const value = within(child, { level: Level.any, follower: end }) as ast.Expression;
            // The initialiser is a statement, and `inspect` would start one of its own.
            const first = firstNode(value);
            return afterEquals(
                first.kind === "Inspect" ? withFirstNode(value, list([first])) : value,
            );
        }
        default:
            return within(child, { level: Level.any, follower: field === "value" ? end : "end" });
    }
}

function prepareBody(parent: ast.Node, body: ast.Statement, follower: Follower): ast.Statement {
    // Only a statement right inside braces can have parameters.
    if (body.kind === "ParameterizedStatement") return prepare(block([body]));
    if (body.kind !== "Block") {
        const isAssigned = "isConstexpr" in parent && !parent.isConstexpr;
        return prepareStatement(body, follower, isAssigned ? "=" : "other");
    }
    const prepared = commentsInside(prepare(body));
    if (parent.kind !== "FunctionExpression") return prepared;
    return { ...prepared, trivia: { ...prepared.trivia, oneLine: body.trivia?.oneLine ?? true } };
}

/** An opening brace stays on the line of its head, so the comments before it move past it. */
function commentsInside(body: ast.Block): ast.Block {
    if (!body.trivia) return body;
    const { leading = [], inner = [], trailing, oneLine } = body.trivia;
    const [first, ...rest] = body.statements;
    if (!first) return { ...body, trivia: { inner: [...leading, ...inner], trailing, oneLine } };
    const trivia = { ...first.trivia, leading: [...leading, ...(first.trivia?.leading ?? [])] };
    const statements = [{ ...first, trivia }, ...rest];
    return { ...body, statements, trivia: { inner, trailing, oneLine } };
}

function readsAsParameters(node: ast.Expression): boolean {
    if (node.kind !== "List") return false;
    return node.items.every(({ value }) => {
        const name = value.kind === "Postfix" && value.operator === "..." ? value.operand : value;
        return name.kind === "Name" ? !name.global && name.parts.length === 1 : isWord(name);
    });
}
