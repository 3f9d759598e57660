import type { BinaryOperator } from "./ast.js";

const LEVELS: readonly (readonly BinaryOperator[])[] = [
    ["=", "*=", "/=", "%=", "+=", "-=", ">>=", "<<=", "&=", "^=", "|="],
    ["||"],
    ["&&"],
    ["|"],
    ["^"],
    ["&"],
    ["==", "!="],
    ["<", ">", "<=", ">="],
    ["<=>"],
    ["<<", ">>"],
    ["+", "-"],
    ["*", "/", "%"],
];

/** How tightly each binary operator binds; assignment is loosest, at 1. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
    LEVELS.flatMap((operators, index) => operators.map((operator) => [operator, index + 1])),
);

export function isAssignmentOperator(operator: string): boolean {
    return PRECEDENCE.get(operator) === 1;
}
