import type * as ast from "../../../syntax/ast.js";
import { functionDefinition, signature, typeOrWildcard } from "./declarations.js";
import { indent, when } from "./layout.js";
import { statement } from "./statements.js";

export function expression(node: ast.Expression | ast.Type): string {
    switch (node.kind) {
        case "Name":
            return when(node.global, "::") + node.parts.map(namePart).join("::");
        case "NamedType":
            return expression(node.name);
        case "WildcardType":
            return "_";
        case "PointerType":
            return `* ${expression(node.pointee)}`;
        case "ConstType":
            return `const ${expression(node.type)}`;
        case "DecltypeType":
            return `${node.keyword}(${expression(node.expression)})`;
        case "FunctionType":
            return signature(node.signature);
        case "ConstrainedType":
            return `${expression(node.type)} is ${expression(node.constraint)}`;
        case "Literal":
            return node.text;
        case "StringLiteral":
            return node.pieces.map(stringPiece).join(" ");
        case "List":
            return `(${argumentList(node.items)})`;
        case "Ellipsis":
            return "...";
        case "SizeofPack":
            return `sizeof...(${expression(node.pack)})`;
        case "Prefix":
            return node.operator + expression(node.operand);
        case "Postfix":
            return expression(node.operand) + node.operator;
        case "Call":
            return `${expression(node.callee)}(${argumentList(node.arguments)})`;
        case "Subscript":
            return `${expression(node.object)}[${argumentList(node.arguments)}]`;
        case "Member":
            return expression(node.object) + node.operator + expression(node.name);
        case "Range":
            return expression(node.first) + node.operator + expression(node.last);
        case "Is":
            return `${expression(node.operand)} is ${expression(node.pattern)}`;
        case "As":
            return `${expression(node.operand)} as ${expression(node.type)}`;
        case "Binary":
            return node.operands
                .map(
                    (operand, index) =>
                        when(index > 0, ` ${node.operators[index - 1]} `) + expression(operand),
                )
                .join("");
        case "Inspect":
            return inspect(node);
        case "FunctionExpression":
            return `:${functionDefinition(node)}`;
        case "ObjectExpression":
            return `: ${typeOrWildcard(node.type)} = ${expression(node.initializer)}`;
    }
}

const namePart = ({ text, templateArguments }: ast.NamePart): string =>
    templateArguments ? `${text}<${templateArguments.map(expression).join(", ")}>` : text;

const argumentList = (items: ast.Argument[]): string =>
    items.map(({ passing, value }) => when(passing, `${passing} `) + expression(value)).join(", ");

/** Interpolations are shown as the concatenation that they stand for. */
function stringPiece({ text, start, interpolations }: ast.StringPiece): string {
    if (text.startsWith("$R")) return text;
    return interpolations.reduceRight((result, hole) => {
        const format = hole.format === undefined ? "" : `, "{:${hole.format}}"`;
        const call = `" + cpp2::to_string(${expression(hole.expression)}${format}) + "`;
        return result.slice(0, hole.start - start) + call + result.slice(hole.end - start);
    }, text);
}

function inspect({ isConstexpr, subject, resultType, alternatives }: ast.Inspect): string {
    const result = resultType ? ` -> ${expression(resultType)}` : "";
    const lines = alternatives.map(
        ({ keyword, pattern, body }) =>
            `\n${keyword} ${expression(pattern)} = ${indent(statement(body, { isInline: true }))}`,
    );
    return `inspect ${when(isConstexpr, "constexpr ")}${expression(subject)}${result} {${indent(lines.join(""))}\n}`;
}
