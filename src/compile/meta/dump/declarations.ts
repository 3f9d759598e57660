/**
 * The listing that `@print` shows, in the layout of cppfront's documentation. Each piece is
 * written as if at the left margin, and `indent` shifts it when it is nested.
 */
import type * as ast from "../../../syntax/ast.js";
import { expression } from "./expressions.js";
import { returnsOf } from "./implied.js";
import { indent, terminated, when } from "./layout.js";
import { block, statement } from "./statements.js";

export function dump(node: ast.Declaration): string {
    const isStatic = node.kind === "ObjectDeclaration" && node.isStatic;
    const names = (node.metafunctions ?? []).map((name) => ` @${expression(name)}`).join("");
    const lead = `${when(isStatic, "static ")}${when(node.access, `${node.access} `)}`;
    return `\n${lead}${node.name.text}:${when(names, `/*${names} */`)}${definition(node)}`;
}

function definition(node: ast.Declaration): string {
    if (node.kind === "FunctionDeclaration") return functionDefinition(node);
    const [head, condition] = [templateHead(node), requiresClause(node)];
    switch (node.kind) {
        case "ObjectDeclaration": {
            const value = node.initializer ? ` = ${expression(node.initializer)}` : "";
            return terminated(`${head} ${typeOrWildcard(node.type)}${condition}${value}`);
        }
        case "TypeDeclaration":
            return `${head} ${when(node.isFinal, "final ")}type = ${members(node.members)}`;
        case "NamespaceDeclaration":
            return ` namespace = ${members(node.members)}`;
        case "TypeAlias":
            return `${head} type${condition} == ${expression(node.type)};`;
        case "NamespaceAlias":
            return ` namespace == ${expression(node.target)};`;
        case "ObjectAlias": {
            const type = node.type ? ` ${expression(node.type)}` : "";
            return terminated(`${head}${type}${condition} == ${expression(node.value)}`);
        }
    }
}

function members(list: (ast.Declaration | ast.Using)[]): string {
    const isSpaced = (member: ast.Declaration | ast.Using, index: number): boolean =>
        index > 0 && member.kind !== "Using" && !("members" in member && member.members.length > 0);
    return block(
        list.map((member, index) => when(isSpaced(member, index), "\n") + statement(member)),
    );
}

export function functionDefinition(fn: ast.FunctionDeclaration | ast.FunctionExpression): string {
    const returns = returnsOf(fn);
    const head = templateHead(fn) + signature({ ...fn.signature, returns }) + requiresClause(fn);
    if (!fn.body) return `${head};`;

    let body = statement(fn.body, { isInline: true });
    if (fn.body.kind === "Block" && returns?.kind === "NamedReturns") {
        const { statements } = fn.body;
        const implied = statements.at(-1)?.kind === "Return" ? [] : ["\nreturn;"];
        body = block([...statements.map((item) => statement(item)), ...implied]);
    }
    const sign = fn.isConstexpr ? "==" : "=";
    return `${head} ${sign} ${fn.kind === "FunctionExpression" ? indent(body) : body}`;
}

export function signature({ parameters, throws, returns, contracts }: ast.Signature): string {
    let result = "";
    if (returns?.kind === "NamedReturns") {
        result = indent(parameterList(returns.values, "out"));
    } else if (returns && expression(returns.type) !== "void") {
        result = `${returns.passing ?? "move"} ${expression(returns.type)}`;
    }
    const conditions = indent(contracts.map((contract) => statement(contract)).join(""));
    return (
        parameterList(parameters) +
        when(throws, " throws") +
        when(result, ` -> ${result}`) +
        conditions
    );
}

export function parameter(node: ast.Parameter, passing: ast.Passing = "in"): string {
    const lead = `${when(node.specifier, `${node.specifier} `)}${node.passing ?? passing} `;
    return lead + (/^(this|that)$/.test(node.name.text) ? node.name.text : declarator(node, "_"));
}

function declarator(
    { name, isVariadic, type, initializer }: ast.Parameter,
    implied: string,
): string {
    const value = initializer ? ` = ${expression(initializer)}` : "";
    return `${name.text}${when(isVariadic, "...")}: ${type ? expression(type) : implied}${value}`;
}

export const parameterList = (list: ast.Parameter[], passing?: ast.Passing): string =>
    `(${commaList(list.map((item) => parameter(item, passing)))})`;

/** Every item ends with a comma, and has a line of its own unless it is alone. */
const commaList = (items: string[]): string =>
    items.length > 1
        ? `${indent(items.map((item) => `\n${item}, `).join(""))}\n`
        : items.map((item) => `${item}, `).join("");

const templateHead = ({ templateParameters }: { templateParameters?: ast.Parameter[] }): string =>
    templateParameters
        ? indent(` <${commaList(templateParameters.map((item) => declarator(item, "type")))}>`)
        : "";

const requiresClause = ({ requires }: { requires?: ast.Expression }): string =>
    requires ? ` requires (${expression(requires)})` : "";

export const typeOrWildcard = (type: ast.Type | undefined): string =>
    type ? expression(type) : "_";
