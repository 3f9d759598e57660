import type * as ast from "../../syntax/ast.js";
import { checkDeclaration } from "../checks/declarations.js";
import { closingBrace, mark } from "../emit/marks.js";
import { bareName, isInterpolated } from "../tree/expressions.js";
import { contract, returnStatement } from "./bodies.js";
import type { Context } from "./context.js";
import { expression } from "./expressions.js";
import { jump, loop } from "./loops.js";
import { usingStatement } from "./names.js";
import { alias, objectDefinition } from "./objects.js";
import { parameter, statementParameter } from "./parameters.js";

export function statements(nodes: ast.Statement[], cx: Context): string {
    let text = "";
    let hasReturned = false;
    for (const node of nodes) {
        if (node.kind === "ExpressionStatement") checkHasEffect(node.expression, cx);
        // After `return x; _ = x;` g++ would warn that control reaches the end of the function.
        if (!hasReturned || !isPin(node, cx)) text += statement(node, cx);
        hasReturned ||= node.kind === "Return";
    }
    return text;
}

/** `_ = x;` for an ordinary local `x`, which only keeps earlier uses from being the last. */
function isPin(node: ast.Statement, cx: Context): boolean {
    if (node.kind !== "ExpressionStatement" || node.expression.kind !== "Binary") return false;
    const [target, value] = node.expression.operands;
    const mention = value?.kind === "Name" ? cx.mentions.get(value) : undefined;
    return bareName(target) === "_" && (mention?.binding.mentions.length ?? 0) > 1;
}

function checkHasEffect(node: ast.Expression, cx: Context): void {
    const isLiteral = node.kind === "Literal" || node.kind === "StringLiteral";
    if (node.kind !== "Name" && (!isLiteral || isInterpolated(node))) return;
    const message = "a name or literal on its own does nothing";
    cx.report.error(node, "unused-expression", message, "To discard it, write '_ = value;'.");
}

export function block(node: ast.Block, cx: Context): string {
    return `{${cx.scoped(() => statements(node.statements, cx))}${closingBrace(node)}`;
}

export function statement(node: ast.Statement, cx: Context): string {
    return mark(node) + unmarked(node, cx);
}

function unmarked(node: ast.Statement, cx: Context): string {
    switch (node.kind) {
        case "ExpressionStatement":
            return `${expression(node.expression, cx)};`;
        case "Block":
            return block(node, cx);
        case "If":
            return choice(node, cx);
        case "While":
        case "DoWhile":
        case "For":
            return loop(node, cx);
        case "Jump":
            return jump(node, cx);
        case "Return":
            return returnStatement(node, cx);
        case "Contract":
            return contract(node, cx);
        case "Using":
            return usingStatement(node, cx);
        case "Try":
            return `try ${block(node.body, cx)}${node.handlers.map((h) => handler(h, cx)).join("")}`;
        case "ParameterizedStatement":
            return cx.scoped(() => parameterized(node, cx));
        case "Inspect":
            return `${expression(node, cx)};`;
        default:
            return localDeclaration(node, cx);
    }
}

function localDeclaration(node: ast.Declaration, cx: Context): string {
    if (!checkDeclaration(node, "function", cx.report)) return "";
    const isAlias = node.kind !== "ObjectDeclaration";
    if (cx.droppedLocals === "all" || (cx.droppedLocals === "aliases" && isAlias)) {
        cx.report.portability(
            node.name,
            "local-in-early-closure",
            "cppfront drops the declarations of a function expression in a default value or an alias",
            "Move the body into a named function.",
        );
    }
    switch (node.kind) {
        case "ObjectDeclaration":
            return objectDefinition(node, "function", cx);
        case "ObjectAlias":
        case "TypeAlias":
        case "NamespaceAlias":
            return alias(node, "function", cx).declaration;
        default:
            return "";
    }
}

function choice(node: ast.If, cx: Context): string {
    const branches = node.branches.map((branch, index) => {
        const keyword = `${index > 0 ? `${mark(branch)}else ` : ""}if${branch.isConstexpr ? " constexpr" : ""}`;
        return `${keyword} (${expression(branch.condition, cx)}) ${block(branch.body, cx)}`;
    });
    const { otherwise } = node;
    return branches.join("") + (otherwise ? `${mark(otherwise)}else ${block(otherwise, cx)}` : "");
}

function handler(node: ast.Handler, cx: Context): string {
    const { name, type, passing = "in" } = node.parameter;
    if (passing !== "in") {
        const message = "an exception can only be caught as an 'in' parameter";
        cx.report.error(node.parameter, "handler-passing", message, `Remove '${passing}'.`);
    }
    const caught = name.text === "_" && !type ? "..." : parameter(node.parameter, cx);
    return `${mark(node)}catch (${caught}) ${block(node.body, cx)}`;
}

function parameterized(node: ast.ParameterizedStatement, cx: Context): string {
    const { parameters, body } = node;
    const unset = parameters.find((candidate) => !candidate.initializer);
    if (!unset) {
        const locals = parameters.map((p, at) => mark(p) + statementParameter(p, at + 1, cx));
        return `{${locals.join("")}${statement(body, cx)} }`;
    }
    const call = body.kind === "ExpressionStatement" ? expression(body.expression, cx) : "";
    if (parameters.length > 1 || unset.type || unset.passing || !call.startsWith("(")) {
        const message = "a statement's parameter needs a value";
        cx.report.error(unset, "statement-parameter-value", message, "Write '(name := value)'.");
        return "";
    }
    cx.report.portability(
        unset,
        "parenthesized-callee",
        "cppfront reads this as a declaration, and calls nothing",
        "Drop the parentheses, or start the statement with '_ ='.",
    );
    return `(${unset.name.text})${call};`;
}
