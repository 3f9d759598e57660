import { braces } from "./blocks.js";
import { group, indent } from "./doc.js";
import { functionExpressionParts } from "./functions.js";
import { assigned, bodyAfterEquals } from "./initializers.js";
import { argumentList } from "./lists.js";
import { binary } from "./operators.js";
import { postfixChain } from "./postfix.js";
import type { NodePrinters } from "./printer.js";
import { startingItsLine, stringPieces } from "./strings.js";

export const EXPRESSIONS: NodePrinters = {
    Literal: ({ text }, p) => p.token(text),
    StringLiteral: (node, p) => stringPieces(p, node, indent),
    StringPiece: ({ text }, p) => p.token(text),
    Ellipsis: (_node, p) => p.token("..."),
    SizeofPack: ({ pack }, p) => [
        p.token("sizeof"),
        p.token("..."),
        p.token("("),
        p.print(pack),
        p.token(")"),
    ],
    List: (node, p) => argumentList(p, node, "()", node.items),
    Argument: ({ passing, value }, p) =>
        passing ? [p.word(passing), p.print(value)] : startingItsLine(p, value),

    Prefix: ({ operator, operand, isWord }, p) => [
        isWord ? p.word("not") : p.token(operator),
        p.print(operand),
    ],
    Postfix: postfixChain,
    Call: postfixChain,
    Subscript: postfixChain,
    Member: postfixChain,
    Binary: binary,
    Range: ({ first, operator, last }, p) => [p.print(first), " ", p.word(operator), p.print(last)],
    Is: ({ operand, pattern }, p) => [p.print(operand), " ", p.word("is"), p.print(pattern)],
    As: ({ operand, type }, p) => [p.print(operand), " ", p.word("as"), p.print(type)],

    Inspect(node, p) {
        const head = [
            p.word("inspect"),
            p.word(node.isConstexpr && "constexpr"),
            p.print(node.subject),
            " ",
            node.resultType ? [p.word("->"), p.print(node.resultType), " "] : "",
        ];
        // Two arms are how Cpp2 spells `?:`.
        const oneLine = node.trivia?.oneLine ?? node.alternatives.length <= 2;
        const arms = p.indented(Infinity, () => braces(p, node, node.alternatives, true, oneLine));
        return [head, group(arms)];
    },
    Alternative: ({ keyword, pattern, body }, p) => [
        p.word(keyword),
        p.print(pattern),
        " ",
        p.token("="),
        bodyAfterEquals(p, body, true),
    ],

    FunctionExpression(node, p) {
        const { head, body } = functionExpressionParts(p, node);
        return [head, body];
    },
    ObjectExpression: ({ type, initializer }, p) => [
        p.token(":"),
        type ? [p.print(type), " "] : "",
        p.token("="),
        assigned(p, initializer),
        p.optional(";", false),
    ],
};
