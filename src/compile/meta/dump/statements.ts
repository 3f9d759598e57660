import type * as ast from "../../../syntax/ast.js";
import { dump, parameter, parameterList } from "./declarations.js";
import { expression } from "./expressions.js";
import { indent, terminated, when } from "./layout.js";

export const block = (lines: string[], lead = ""): string =>
    `\n${lead}{${indent(lines.join(""))}\n}`;

const body = ({ statements }: ast.Block, lead?: string): string =>
    block(
        statements.map((item) => statement(item)),
        lead,
    );

/** Starts with a line break, except for an expression that follows `=` or `do (x)`. */
export function statement(node: ast.Statement, { isInline = false } = {}): string {
    switch (node.kind) {
        case "ExpressionStatement": {
            const text = expression(node.expression);
            return when(!isInline, "\n") + (node.omitsSemicolon ? text : terminated(text));
        }
        case "Block":
            return body(node);
        case "If": {
            const branches = node.branches.map(
                (branch) =>
                    `if ${when(branch.isConstexpr, "constexpr ")}${expression(branch.condition)}${body(branch.body)}`,
            );
            return `\n${[...branches, ...(node.otherwise ? [body(node.otherwise)] : [])].join("\nelse ")}`;
        }
        case "While":
        case "DoWhile":
        case "For":
            return `\n${when(node.label, `${node.label?.text}: `)}${loop(node)}`;
        case "Return":
            return terminated(`\nreturn${node.value ? ` ${expression(node.value)}` : ""}`);
        case "Jump":
            return `\n${node.keyword}${when(node.label, ` ${node.label?.text}`)};`;
        case "Using":
            return `\nusing ${expression(node.name).replace(/^(.*)::_$/, "namespace $1")};`;
        case "Try":
            return [
                body(node.body, "try "),
                ...node.handlers.map(
                    (it) => `\ncatch (${parameter(it.parameter)} ) ${body(it.body)}`,
                ),
            ].join("");
        case "Contract": {
            const group = node.group
                ? `<${[node.group, ...node.flags].map(expression).join(",")}>`
                : "";
            const parts = [node.condition, ...(node.message ? [node.message] : [])].map(expression);
            return `\n${node.keyword}${group}( ${parts.join(", ")} )${when(node.keyword === "assert", ";")}`;
        }
        case "Inspect":
            return `\n${expression(node)}`;
        case "ParameterizedStatement":
            return `\n${parameterList(node.parameters)}${statement(node.body)}`;
        default:
            return dump(node);
    }
}

function loop(node: ast.While | ast.DoWhile | ast.For): string {
    const next = node.next ? `\nnext ${expression(node.next)}` : "";
    const repeated = indent(statement(node.body, { isInline: true }));
    if (node.kind === "For") {
        return `for ${expression(node.range)}${next}\ndo (${parameter(node.parameter)})${repeated}`;
    }
    const condition = `while ${expression(node.condition)}`;
    return node.kind === "While"
        ? condition + next + repeated
        : `do ${repeated}${next}\n${condition};`;
}
