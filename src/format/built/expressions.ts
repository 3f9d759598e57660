/** Adds to a built expression the parentheses without which Cpp2 would read it otherwise. */
import type * as ast from "../../syntax/ast.js";
import { list } from "../../syntax/build.js";
import { PRECEDENCE } from "../../syntax/precedence.js";
import { isType } from "../../syntax/walk.js";
import type { Link } from "../printer/postfix.js";
import { isLink, unchain } from "../printer/postfix.js";
import { firstNode, isWord, startsLikeOperand } from "./first-token.js";
import { prepare, prepareChildren, prepareStatement } from "./prepare.js";

/** The kind of token that comes after an expression. */
export type Follower =
    /** `,` `)` `]` or `;` */
    | "end"
    /** `{`, `do`, `while`, or a `;` with more to come that could continue an unbraced body */
    | "keyword"
    /** `next`, which is an identifier */
    | "next"
    | "call"
    | "operator";

export interface Place {
    /** The loosest precedence that needs no parentheses here. */
    level: number;
    follower: Follower;
    /** Operators that would end the construct around the expression. */
    forbidden?: RegExp;
}

export const Level = { any: 1, condition: 2, isAs: 13, prefix: 14, postfix: 15 } as const;
export const ENCLOSED: Place = { level: Level.any, follower: "end" };
export const TEMPLATE_ARGUMENT: Place = {
    level: Level.condition,
    follower: "operator",
    forbidden: /^(<<?|>>?|[<>]=)$/,
};

export function expression(node: ast.Expression, place: Place): ast.Expression {
    return needsParentheses(node, place) ? list([parts(node, ENCLOSED)]) : parts(node, place);
}

/** cppfront drops the parentheses in `x = (a | b) >> 2`, and so before `>` and `>=`. */
export function afterEquals(node: ast.Expression): ast.Expression {
    if (node.kind !== "Binary") return node;
    const first = node.operands[0]!;
    const isDropped = first.kind === "List" && node.operators[0]!.startsWith(">");
    const isSafe = first.kind === "List" && first.items[0]?.value.kind === "List";
    const kept = isDropped && !isSafe ? list([first]) : afterEquals(first);
    return kept === first ? node : { ...node, operands: node.operands.with(0, kept) };
}

/** After `is` a leading word is taken for the whole pattern. */
export function pattern(node: ast.TemplateArgument, place: Place): ast.Type | ast.Expression {
    if (isType(node)) return prepare(node);
    const printed = expression(node, place);
    const first = firstNode(printed);
    const isCut = first.kind === "Inspect" || (isWord(first) && first !== printed);
    return isCut ? list([expression(node, ENCLOSED)]) : printed;
}

function levelOf(node: ast.Expression): number {
    if (node.kind === "Binary") return PRECEDENCE.get(node.operators[0]!)!;
    if (node.kind === "Is" || node.kind === "As") return Level.isAs;
    return node.kind === "Prefix" ? Level.prefix : Level.postfix;
}

function needsParentheses(node: ast.Expression, { level, follower, forbidden }: Place): boolean {
    if (levelOf(node) < level) return true;
    const continues = follower === "operator" || follower === "call";
    switch (node.kind) {
        case "Binary":
            return forbidden !== undefined && node.operators.some((sign) => forbidden.test(sign));
        case "Postfix":
            // `p* next` and `fp*(x)` are multiplications.
            return /^[*&]$/.test(node.operator) && (follower === "next" || follower === "call");
        // The rest end in a whole expression, which would take in what follows.
        case "Range":
            return continues;
        case "Is":
            return continues && !isWord(node.pattern) && !isType(node.pattern);
        case "FunctionExpression":
            return node.body.kind !== "Block" && follower !== "end";
        case "ObjectExpression":
            return follower !== "end";
        default:
            return false;
    }
}

function parts(node: ast.Expression, place: Place): ast.Expression {
    if (isLink(node)) return chain(node);
    const last = { level: Level.any, follower: place.follower };
    switch (node.kind) {
        case "Binary":
            return binary(flattened(node), place);
        case "Prefix": {
            const operand = expression(node.operand, { ...last, level: Level.prefix });
            // cppfront writes `- -x` as `--x`.
            const fuses = operand.kind === "Prefix" && operand.operator === node.operator;
            const isWrapped = fuses && node.operator !== "!";
            return {
                ...node,
                operand: isWrapped ? list([expression(node.operand, ENCLOSED)]) : operand,
            };
        }
        case "Range":
            return {
                ...node,
                first: operandOf(node.first, Level.postfix),
                last: expression(node.last, last),
            };
        case "Is":
            return {
                ...node,
                operand: operandOf(node.operand, Level.prefix),
                pattern: pattern(node.pattern, last),
            };
        case "As":
            return {
                ...node,
                operand: operandOf(
                    node.operand,
                    node.operand.kind === "As" ? Level.isAs : Level.prefix,
                ),
                type: prepare(node.type),
            };
        case "Inspect":
            return inspect(node);
        default:
            return prepareChildren(node, "end");
    }
}

function operandOf(node: ast.Expression, level: number): ast.Expression {
    return expression(node, { level, follower: "operator" });
}

function chain(node: Link): ast.Expression {
    const { root, links } = unchain(node);
    const before = (link: Link): Place => ({
        level: Level.postfix,
        follower: link.kind === "Call" ? "call" : "operator",
    });
    let result = expression(root, before(links[0]!));
    links.forEach((link, index) => {
        const isWrapped = index > 0 && needsParentheses(result, before(link));
        const target = isWrapped ? list([result]) : result;
        if (link.kind === "Postfix") result = { ...link, operand: target };
        else if (link.kind === "Member") {
            result = { ...link, object: target, name: prepare(link.name) };
        } else {
            const items = link.arguments.map(prepare);
            result =
                link.kind === "Call"
                    ? { ...link, callee: target, arguments: items }
                    : { ...link, object: target, arguments: items };
        }
    });
    return result;
}

/** `(a + b) + c` is `a + b + c`, but `(a < b) < c` is not the chain `a < b < c`. */
function flattened(node: ast.Binary): ast.Binary {
    const level = levelOf(node);
    if (level === Level.any || /^([<>]=?|[=!]=|<=>)$/.test(node.operators[0]!)) return node;
    const spine = [node];
    let first = node.operands[0]!;
    while (first.kind === "Binary" && levelOf(first) === level && !first.trivia) {
        spine.push(first);
        first = first.operands[0]!;
    }
    spine.reverse();
    return {
        ...node,
        operands: [first, ...spine.flatMap((link) => link.operands.slice(1))],
        operators: spine.flatMap((link) => link.operators),
    };
}

function binary(node: ast.Binary, { follower, forbidden }: Place): ast.Binary {
    const level = levelOf(node) + 1;
    const operands = node.operands.map((operand, index) => {
        const isLast = index === node.operands.length - 1;
        const place: Place = { level, follower: isLast ? follower : "operator", forbidden };
        const sign = node.operators[index - 1];
        // `a * -b` is `(a*) - b`.
        if ((sign === "*" || sign === "&") && !startsLikeOperand(operand)) {
            const printed = expression(operand, place);
            return firstNode(printed).kind === "List"
                ? printed
                : list([expression(operand, ENCLOSED)]);
        }
        return sign === "=" ? afterEquals(expression(operand, place)) : expression(operand, place);
    });
    return { ...node, operands };
}

function inspect(node: ast.Inspect): ast.Inspect {
    const subject = operandOf(node.subject, Level.any);
    return {
        ...node,
        // `(inspect :() ...` reads as the declaration of a parameter.
        subject: firstNode(subject).kind === "FunctionExpression" ? list([subject]) : subject,
        resultType: node.resultType && prepare(node.resultType),
        alternatives: node.alternatives.map((arm, index) => ({
            ...arm,
            pattern: pattern(arm.pattern, { level: Level.postfix, follower: "operator" }),
            // The `is` of the next arm would apply to an unbraced function or object expression.
            body: prepareStatement(
                arm.body,
                index < node.alternatives.length - 1 ? "keyword" : "end",
                "=",
            ),
        })),
    };
}
