import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { group, hardline, indent, line } from "./doc.js";
import { assigned, bodyAfterEquals } from "./initializers.js";
import { list } from "./lists.js";
import { spacedType } from "./names-and-types.js";
import type { NodePrinters, Printer } from "./printer.js";

export const SIGNATURES: NodePrinters = {
    Parameter: parameter,
    Signature: (node, p) => [signatureHead(p, node), node.contracts.map((c) => [" ", p.print(c)])],
    ReturnType: ({ passing, type }, p) => [p.word(passing), p.print(type)],
    NamedReturns: (node, p) => group(list(p, node, "()", node.values, "stacked")),
    Contract: contract,
};

/** From the template parameters to the `=`, which an undefined function lacks. */
export function functionHead(
    p: Printer,
    node: ast.FunctionDeclaration | ast.FunctionExpression,
): Doc {
    const { signature } = node;
    const templateHead = templateParameters(p, node);
    const head = [
        templateHead === "" ? "" : [templateHead, " "],
        p.tokens.enter(signature),
        signatureHead(p, signature),
    ];
    const clauses = signature.contracts.map((clause) => () => p.print(clause));
    if (node.requires) clauses.push(() => requiresClause(p, node.requires!));
    const doc = withClauses(p, head, clauses, node.body && (node.isConstexpr ? "==" : "="));
    p.tokens.leave(signature);
    return doc;
}

export function functionExpressionParts(
    p: Printer,
    node: ast.FunctionExpression,
): { head: Doc; body: Doc } {
    const head = [p.token(":"), functionHead(p, node)];
    return { head, body: p.indented(Infinity, () => bodyAfterEquals(p, node.body, false)) };
}

/**
 *     f: (x: int) -> int
 *         pre(x > 0)
 *         post(x < 9)
 *     = {
 *
 * A single clause may share the line of the head, if it did.
 */
export function withClauses(p: Printer, head: Doc, clauses: (() => Doc)[], sign?: string): Doc {
    if (clauses.length === 0) return [head, sign ? [" ", p.token(sign)] : ""];
    const separator = clauses.length > 1 || p.tokens.newlineAhead(false) ? hardline : line;
    const printed = clauses.map((clause) => [separator, clause()]);
    return group([head, indent(printed), sign ? [line, p.token(sign)] : ""]);
}

export function requiresClause(p: Printer, condition: ast.Expression): Doc {
    return [p.word("requires"), p.print(condition)];
}

export function templateParameters(
    p: Printer,
    node: ast.Declaration | ast.FunctionExpression,
): Doc {
    const items = node.templateParameters;
    if (!items) return "";
    const isShort = items.length === 1 && !items[0]!.initializer;
    return group(list(p, undefined, "<>", items, isShort ? "unbroken" : "stacked"));
}

/** The parameters break before the return type does, but after named return values. */
export function signatureHead(p: Printer, node: ast.Signature): Doc {
    const isShort = node.parameters.length === 1 && !node.parameters[0]!.type;
    const parameters = [
        list(p, node, "()", node.parameters, isShort ? "unbroken" : "stacked"),
        node.throws ? [" ", p.token("throws")] : "",
    ];
    if (!node.returns) return group(parameters);
    // A comment before the arrow is no reason to stack the parameters.
    const apart = node.returns.kind === "NamedReturns" || p.tokens.breakAhead();
    const returns = [" ", p.word("->"), p.print(node.returns)];
    return apart ? [group(parameters), returns] : group([parameters, returns]);
}

function parameter(node: ast.Parameter, p: Printer): Doc {
    const name = [
        p.word(node.specifier),
        p.word(node.passing),
        p.print(node.name),
        node.isVariadic ? p.token("...") : "",
    ];
    if (!node.initializer) {
        return [name, p.optional(":", node.type !== undefined), spacedType(p, node.type)];
    }
    const head = node.type
        ? [p.token(":"), spacedType(p, node.type), " ", p.token("=")]
        : [" ", p.token(":"), p.token("=")];
    return [name, head, assigned(p, node.initializer)];
}

function contract(node: ast.Contract, p: Printer): Doc {
    const { keyword, group: name, flags, condition, message } = node;
    return [
        p.token(keyword),
        name ? list(p, undefined, "<>", [name, ...flags], "unbroken") : "",
        group(list(p, node, "()", message ? [condition, message] : [condition], "compact")),
        keyword === "assert" ? p.semicolon() : "",
    ];
}
