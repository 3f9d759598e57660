/** Operators, from assignment down to the postfix forms. */
import type * as ast from "../ast.js";
import { MAX_TREE_DEPTH } from "../limits.js";
import { PRECEDENCE } from "../precedence.js";
import { type Token, isLiteral } from "../tokens.js";
import { treeDepth } from "../walk.js";
import type { Cursor } from "./cursor.js";
import { name } from "./names.js";
import { primary } from "./primaries.js";
import { startsType, type } from "./types.js";

/** Operators that end an expression in some places, unless inside brackets. */
export type Excluded = ReadonlySet<string>;

const ASSIGNMENTS = [...PRECEDENCE].filter(([, level]) => level === 1).map(([text]) => text);
export const ANY_OPERATOR: Excluded = new Set();
/** Conditions. */
export const NO_ASSIGNMENT: Excluded = new Set(ASSIGNMENTS);
/** A `requires` clause, which `=` or `==` follows. */
export const NO_DEFINITION: Excluded = new Set([...ASSIGNMENTS, "=="]);
/** Template arguments. */
export const NO_ANGLES: Excluded = new Set([...ASSIGNMENTS, "<", ">", "<=", ">=", "<<", ">>"]);

const OPENING_SYMBOLS = new Set(["(", "::", ":", "!", "-", "+", "not", "..."]);

export function startsExpression(token: Token): boolean {
    if (token.kind === "symbol") return OPENING_SYMBOLS.has(token.text);
    return token.kind !== "end";
}

export function expression(cursor: Cursor, excluded: Excluded = ANY_OPERATOR): ast.Expression {
    cursor.descend();
    let result: ast.Expression;
    if (cursor.inExpression) {
        result = binary(cursor, excluded, 1);
    } else {
        const before = cursor.index + cursor.interpolatedTokens;
        cursor.inExpression = true;
        result = binary(cursor, excluded, 1);
        cursor.inExpression = false;
        // A token, and a level of nesting, each deepen the tree by at most three nodes.
        const tokenCount = cursor.index + cursor.interpolatedTokens - before;
        if (3 * (tokenCount + cursor.depth) > MAX_TREE_DEPTH) checkDepth(cursor, result);
    }
    cursor.depth--;
    return result;
}

/** Chains like `a.b().c()` deepen the tree without nesting. */
function checkDepth(cursor: Cursor, root: ast.Expression): void {
    const room = MAX_TREE_DEPTH - 3 * cursor.depth;
    if (treeDepth(root) <= room) return;
    cursor.fail(
        "nesting-too-deep",
        `this expression is more than ${room} operations deep`,
        { start: root.start, end: root.start + 1 },
        "store a part of it in a variable",
    );
}

/** The binary operator at the cursor, joining the tokens of `>>`, `>=` and `>>=`. */
function operatorAt(cursor: Cursor): string {
    const { token } = cursor;
    if (token.text !== ">") return token.text;
    const second = cursor.peek(1);
    if (second.start !== token.end) return ">";
    if (second.text === ">") return cursor.peek(2).text === "=" ? ">>=" : ">>";
    return second.text === "=" ? ">=" : ">";
}

/** How tightly the operator at the cursor binds, or 0 if the expression ends here. */
function levelAt(cursor: Cursor, excluded: Excluded): number {
    const operator = operatorAt(cursor);
    const level = PRECEDENCE.get(operator);
    if (level === undefined || excluded.has(operator)) return 0;
    // With no operand after them, these belong to the construct around: `f<:(x) = x>;`.
    if (operator === "=") return cursor.peek(1).text === "{" ? 0 : level;
    if (operator[0] !== ">") return level;
    const after = cursor.peek(operator.length);
    return startsExpression(after) || MISPLACED_PREFIXES.has(after.text) ? level : 0;
}

function binary(cursor: Cursor, excluded: Excluded, lowest: number): ast.Expression {
    let left = cursor.token.kind === "symbol" ? prefix(cursor) : postfix(cursor);
    if (cursor.token.kind === "keyword") left = isAs(cursor, left);
    if (!PRECEDENCE.has(cursor.token.text)) return left;
    let level = levelAt(cursor, excluded);
    while (level >= lowest) {
        const chainLevel = level;
        const operands = [left];
        const operators: ast.BinaryOperator[] = [];
        do {
            const operator = operatorAt(cursor);
            if (chainLevel === 1 && operators.length === 1) {
                const hint = "instead of 'a = b = c;' write 'b = c; a = b;'";
                cursor.error("chained-assignment", "assignments do not chain", cursor.token, hint);
            }
            cursor.seek(cursor.index + (operator[0] === ">" ? operator.length : 1));
            operators.push(operator as ast.BinaryOperator);
            operands.push(binary(cursor, excluded, chainLevel + 1));
            level = levelAt(cursor, excluded);
        } while (level === chainLevel);
        left = {
            kind: "Binary",
            start: left.start,
            end: cursor.end,
            operands: operands.slice(),
            operators: operators.slice(),
        };
    }
    return left;
}

// is-as: prefix ('is' (type | expression) | ('as' type)*)
function isAs(cursor: Cursor, first: ast.Expression): ast.Expression {
    let operand = first;
    const { start } = operand;
    let previous = "";
    while (cursor.at("is") || cursor.at("as")) {
        const keyword = cursor.next();
        if (previous === "is" || (previous === "as" && keyword.text === "is")) {
            const message = `'${keyword.text}' cannot directly follow another '${previous}' test or cast`;
            cursor.error("chained-is-as", message, keyword, "put the first in parentheses");
        }
        previous = keyword.text;
        if (keyword.text === "as") {
            const target = type(cursor);
            operand = { kind: "As", start, end: cursor.end, operand, type: target };
        } else {
            const pattern = startsType(cursor.token) ? type(cursor) : expression(cursor);
            operand = { kind: "Is", start, end: cursor.end, operand, pattern };
        }
    }
    return operand;
}

const MISPLACED_PREFIXES = new Set(["++", "--", "*", "&", "~"]);

// prefix: ('!' | 'not' | '-' | '+')* postfix
function prefix(cursor: Cursor): ast.Expression {
    const { token } = cursor;
    if (token.kind !== "symbol") return postfix(cursor);
    const { text, start } = token;
    const isMisplaced = MISPLACED_PREFIXES.has(text);
    if (!isMisplaced && text !== "!" && text !== "-" && text !== "+" && text !== "not") {
        return postfix(cursor);
    }
    if (isMisplaced) {
        const message = `'${text}' goes after its operand in Cpp2`;
        cursor.error("cpp1-prefix-operator", message, token, `write 'x${text}', not '${text}x'`);
    }
    cursor.descend();
    cursor.next();
    const operand = prefix(cursor);
    cursor.depth--;
    if (isMisplaced) return operand;
    const { end } = cursor;
    if (text === "not") return { kind: "Prefix", start, end, operator: "!", operand, isWord: true };
    return { kind: "Prefix", start, end, operator: text as ast.Prefix["operator"], operand };
}

/** `*` and `&` are binary before these, whatever the spacing, and postfix before all else. */
function makesBinary(token: Token): boolean {
    return token.kind === "identifier" || token.text === "(" || isLiteral(token);
}

// postfix: primary (postfix-operator | '(' arguments ')' | '[' arguments ']'
//                   | ('.' | '..') name | ('..<' | '..=') expression)*
export function postfix(cursor: Cursor): ast.Expression {
    let operand = primary(cursor);
    const { start } = operand;
    let isCaptured = false;
    while (cursor.token.kind === "symbol") {
        const { token } = cursor;
        const operator = token.text;
        switch (operator) {
            case "(": {
                cursor.next();
                const items = argumentList(cursor, ")");
                const { end } = cursor;
                operand = { kind: "Call", start, end, callee: operand, arguments: items };
                break;
            }
            case ".":
            case "..": {
                cursor.next();
                const member = memberName(cursor, operand, token);
                const { end } = cursor;
                operand = { kind: "Member", start, end, object: operand, operator, name: member };
                break;
            }
            case "[": {
                cursor.next();
                const items = argumentList(cursor, "]");
                const { end } = cursor;
                operand = { kind: "Subscript", start, end, object: operand, arguments: items };
                break;
            }
            case "..<":
            case "..=": {
                cursor.next();
                const last = expression(cursor);
                operand = { kind: "Range", start, end: cursor.end, first: operand, operator, last };
                break;
            }
            case "*":
            case "&":
            case "++":
            case "--":
            case "~":
            case "...":
            case "$":
                if ((operator === "*" || operator === "&") && makesBinary(cursor.peek(1))) {
                    return operand;
                }
                if (operator === "$") {
                    checkCapture(cursor, isCaptured);
                    isCaptured = true;
                }
                cursor.next();
                operand = { kind: "Postfix", start, end: token.end, operator, operand };
                break;
            default:
                return operand;
        }
    }
    return operand;
}

function memberName(cursor: Cursor, object: ast.Expression, dot: Token): ast.Name {
    if (cursor.token.kind === "symbol" && object.kind === "Literal" && !cursor.at("::")) {
        const message = "a floating-point literal needs a digit after its point";
        cursor.fail("invalid-number", message, dot, `write '${object.text}.0'`);
    }
    return name(cursor, "a member's name");
}

function checkCapture(cursor: Cursor, isCaptured: boolean): void {
    if (isCaptured) {
        const hint = "capture once, as in 'x$.y' or 'x.y$'";
        cursor.error("repeated-capture", "this operand is already captured", cursor.token, hint);
    } else if (!cursor.canCapture) {
        const message = "'$' captures only inside a function expression or a postcondition";
        cursor.error("misplaced-capture", message, cursor.token, "remove the '$'");
    }
}

// arguments: (('out' | 'move' | 'forward')? expression ','?)*
/** Starts after the opening bracket and consumes the closing one. */
export function argumentList(cursor: Cursor, closer: string): ast.Argument[] {
    const items: ast.Argument[] = [];
    while (cursor.token.text !== closer) {
        const { text, start } = cursor.token;
        let passing: ast.Passing | undefined;
        if (text === "out" || text === "move" || text === "forward") {
            if (cursor.peek(1).kind === "identifier") passing = cursor.next().text as ast.Passing;
        }
        const value = expression(cursor);
        items.push({ kind: "Argument", start, end: cursor.end, passing, value });
        if (!cursor.accept(",")) break;
    }
    if (cursor.token.text !== closer) cursor.expected(`',' or '${closer}'`);
    cursor.next();
    // A pushed-to array keeps room for 17 items, which the garbage collector would have to copy.
    return items.slice();
}

/** What brackets that usually hold one plain expression hold. */
export function soleArgument(items: ast.Argument[], start: number, end: number): ast.Expression {
    const [first] = items;
    if (first && items.length === 1 && !first.passing) return first.value;
    return { kind: "List", start, end, items };
}
