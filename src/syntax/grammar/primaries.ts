/** The operands of expressions. */
import type * as ast from "../ast.js";
import type { Cursor } from "./cursor.js";
import { argumentList, expression, postfix } from "./expressions.js";
import { unnamedDeclaration } from "./functions.js";
import { name } from "./names.js";
import { expressionBody } from "./statements.js";
import { stringLiteral } from "./strings.js";
import { startsType, type } from "./types.js";

const WORDS_OF_NOTE = new Set("true false nullptr inspect throw sizeof".split(" "));

// primary: name | literal | '(' arguments ')' | '...' | inspect | unnamed-declaration
export function primary(cursor: Cursor): ast.Expression {
    const { kind, text, start, end } = cursor.token;
    switch (kind) {
        case "identifier":
        case "keyword":
            return WORDS_OF_NOTE.has(text) ? specialWord(cursor) : name(cursor);
        case "string":
            return stringLiteral(cursor);
        case "integer":
        case "float":
        case "character":
            cursor.next();
            return { kind: "Literal", start, end, literalKind: kind, text };
    }
    if (cursor.accept("(")) {
        const items = argumentList(cursor, ")");
        return { kind: "List", start, end: cursor.end, items };
    }
    if (text === "::") return name(cursor);
    if (text === ":") return unnamedDeclaration(cursor);
    if (cursor.accept("...")) return { kind: "Ellipsis", start, end };
    return missingOperand(cursor);
}

function missingOperand(cursor: Cursor): never {
    const { token } = cursor;
    if (token.text === "." && cursor.peek(1).kind === "integer") {
        const message = "a floating-point literal needs a digit before its point";
        cursor.fail("invalid-number", message, token, `write '0.${cursor.peek(1).text}'`);
    }
    if (token.text === "[") {
        const hint = "write ':(x) = x + y$', where '$' captures 'y'";
        cursor.fail("cpp1-lambda", "a Cpp2 function expression starts with ':'", token, hint);
    }
    const listHint = "a list of values goes in parentheses: '(1, 2)'";
    cursor.expected("an expression", token.text === "{" ? listHint : undefined);
}

function specialWord(cursor: Cursor): ast.Expression {
    const { token } = cursor;
    const { text, start, end } = token;
    switch (text) {
        case "inspect":
            return inspect(cursor);
        case "throw":
            if (cursor.peek(1).text === "(") return name(cursor);
            return cursor.fail(
                "cpp1-throw",
                "'throw' takes its operand in parentheses",
                token,
                cursor.peek(1).text === ";"
                    ? "write 'std::rethrow_exception(std::current_exception());'"
                    : "write 'throw(e);'",
            );
        case "sizeof":
            return sizeofPack(cursor) ?? name(cursor);
    }
    cursor.next();
    const literalKind = text === "nullptr" ? "nullptr" : "boolean";
    return { kind: "Literal", start, end, literalKind, text };
}

function sizeofPack(cursor: Cursor): ast.SizeofPack | undefined {
    if (cursor.peek(1).text !== "..." || cursor.peek(2).text !== "(") return undefined;
    const { start } = cursor.token;
    cursor.seek(cursor.index + 3);
    const pack = name(cursor, "the name of a pack");
    cursor.expect(")", "after the name of the pack");
    return { kind: "SizeofPack", start, end: cursor.end, pack };
}

// inspect: 'inspect' 'constexpr'? expression '->' type '{' alternative+ '}'
export function inspect(cursor: Cursor): ast.Inspect {
    const keyword = cursor.next();
    const isConstexpr = cursor.accept("constexpr");
    const subject = expression(cursor);
    cursor.expect("->", "and the type of the result", "write 'inspect x -> T { is _ = value; }'");
    const resultType = type(cursor);
    cursor.expect("{", "before the alternatives");
    const alternatives: ast.Alternative[] = [];
    while (!cursor.accept("}")) alternatives.push(alternative(cursor));
    if (alternatives.length === 0) {
        const hint = "add 'is _ = value;'";
        cursor.error("empty-inspect", "'inspect' needs at least one alternative", keyword, hint);
    }
    const { start } = keyword;
    return {
        kind: "Inspect",
        start,
        end: cursor.end,
        isConstexpr,
        subject,
        resultType,
        alternatives,
    };
}

// alternative: ('is' | 'as') (type | postfix) '=' expression ';'
function alternative(cursor: Cursor): ast.Alternative {
    const { text: keyword, start } = cursor.token;
    if (keyword !== "is" && keyword !== "as") {
        const isNamed = cursor.peek(1).text === ":";
        cursor.expected("'is', 'as' or '}'", isNamed ? "an alternative has no name" : undefined);
    }
    cursor.next();
    const hint = "put a computed or negative value in parentheses: 'is (-1) ='";
    if (cursor.at("-") || cursor.at("!")) cursor.expected("a type or a value", hint);
    const pattern = startsType(cursor.token) ? type(cursor) : postfix(cursor);
    cursor.expect("=", "after the pattern", hint);
    const body = expressionBody(cursor, "an alternative", "required");
    return { kind: "Alternative", start, end: cursor.end, keyword, pattern, body };
}
