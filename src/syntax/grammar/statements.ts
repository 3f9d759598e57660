/** Statements and blocks. */
import type * as ast from "../ast.js";
import { ifStatement, loop, tryStatement } from "./control-flow.js";
import { ABANDON, type Cursor } from "./cursor.js";
import { declaration, startsDeclaration } from "./declarations.js";
import { ANY_OPERATOR, type Excluded, expression, startsExpression } from "./expressions.js";
import { explainHabit } from "./habits.js";
import { name, namePart } from "./names.js";
import { reportOldForm } from "./old-forms.js";
import { looksLikeParameters, parameterList } from "./parameters.js";
import { inspect } from "./primaries.js";
import { sequence } from "./recovery.js";
import { contract, startsContract } from "./signatures.js";

/** The `;` is optional after a parameter's default and the body of an unnamed declaration. */
export type Semicolon = "required" | "optional";

/** Reads `{ items }`; `where` completes "expected '{' ...". */
export function braced<Item>(
    cursor: Cursor,
    where: string,
    item: (cursor: Cursor) => Item,
): Item[] {
    const open = cursor.token;
    cursor.expect("{", where);
    const items = sequence(cursor, item);
    if (cursor.accept("}")) return items;
    // Only the innermost open brace is worth reporting.
    if (cursor.hasGivenUp || cursor.diagnostics.at(-1)?.id === "unclosed-bracket") throw ABANDON;
    return cursor.fail("unclosed-bracket", "this '{' is never closed", open);
}

// block: '{' (parameters? statement)* '}'
export function block(cursor: Cursor, where: string): ast.Block {
    const { start } = cursor.token;
    const statements = braced(cursor, where, blockItem);
    return { kind: "Block", start, end: cursor.end, statements };
}

/** Whatever can be parameters is: `(f)(3);` declares `f` and calls nothing. */
export function blockItem(cursor: Cursor): ast.Statement {
    if (!cursor.at("(")) return statement(cursor);
    if (cursor.peek(1).text === "...") {
        const message = "a statement cannot start with '(...', which reads as a parameter pack";
        cursor.error("unnamed-pack", message, cursor.peek(1), "start the statement with '_ ='");
    }
    const likeness = looksLikeParameters(cursor);
    if (likeness === "no") return statement(cursor);
    const { start } = cursor.token;
    const isAmbiguous = likeness === "maybe";
    cursor.descend();
    const parameters = parameterList(cursor, "statement");
    if (isAmbiguous && !cursor.at("{") && !startsExpression(cursor.token)) {
        cursor.fail(
            "parenthesized-statement",
            "names in parentheses at the start of a statement are its parameters",
            { start, end: cursor.end },
            "drop the parentheses, or start the statement with '_ ='",
        );
    }
    cursor.depth--;
    const body = statement(cursor);
    return { kind: "ParameterizedStatement", start, end: cursor.end, parameters, body };
}

const STATEMENT_WORDS = new Set(
    "{ [ if while do for return break continue using try inspect assert pre post".split(" "),
);

const RESERVED_NAMES = new Set(["assert", "pre", "post", "inspect"]);

/** Only in a file's outermost scope can a declaration start with a word that starts a statement. */
export function checkLeadingName(cursor: Cursor): void {
    const { token } = cursor;
    if (!RESERVED_NAMES.has(token.text) || cursor.peek(1).text !== ":") return;
    const message = `'${token.text}' starts a statement here, so it cannot be declared`;
    const hint = `choose another name; a member can be written 'public ${token.text}:'`;
    cursor.fail("reserved-name", message, token, hint);
}

/** These start a C++ declaration, never an expression statement. */
const CPP1_WORDS = new Set(["auto", "class", "struct", "namespace"]);

export function statement(
    cursor: Cursor,
    semicolon: Semicolon = "required",
    excluded: Excluded = ANY_OPERATOR,
): ast.Statement {
    const { text, start } = cursor.token;
    const isSpecial = STATEMENT_WORDS.has(text);
    if (isSpecial || startsDeclaration(cursor)) {
        cursor.descend();
        const result = isSpecial ? keywordStatement(cursor) : labelOrDeclaration(cursor);
        cursor.depth--;
        if (result) return result;
    }
    if (CPP1_WORDS.has(text)) {
        cursor.statementIndex = cursor.index;
        cursor.expected("a statement");
    }
    const value = expression(cursor, excluded);
    if (semicolon === "optional" && !cursor.at(";")) {
        const { end } = cursor;
        return { kind: "ExpressionStatement", start, end, expression: value, omitsSemicolon: true };
    }
    if (!cursor.at(";")) explainLeftover(cursor, value);
    cursor.expectSemicolon();
    return { kind: "ExpressionStatement", start, end: cursor.end, expression: value };
}

/** Reports what the text after a whole-statement expression most likely meant. */
function explainLeftover(cursor: Cursor, value: ast.Expression): void {
    const { token, tokens, statementIndex } = cursor;
    if (token.text === "=" && cursor.peek(1).text === "{") {
        cursor.next();
        cursor.expected("an expression", "a list of values goes in parentheses: '(1, 2)'");
    }
    if (value.kind !== "Name" || tokens[statementIndex]!.start !== value.start) return;
    if (token.text === ",") {
        const hint = "give each name a declaration of its own";
        cursor.fail("multiple-names", "a declaration has exactly one name", token, hint);
    }
    if (token.kind === "identifier" && !cursor.startsLine(cursor.index) && !explainHabit(cursor)) {
        const written = cursor.text.slice(value.start, value.end);
        const hint =
            cursor.peek(1).text === "("
                ? `write '${token.text}: (parameters) -> ${written} = { }'`
                : `write '${token.text}: ${written} = value;'`;
        cursor.fail("cpp1-declaration", "a Cpp2 declaration starts with its name", value, hint);
    }
}

/** Where the grammar reads a statement but only an expression makes sense. */
export function expressionBody(
    cursor: Cursor,
    what: string,
    semicolon: Semicolon,
    excluded: Excluded = ANY_OPERATOR,
): ast.ExpressionStatement {
    const { token } = cursor;
    const message = `${what} must be an expression`;
    if (token.text === "{") {
        const hint = "a list of values goes in parentheses: '(1, 2)'";
        cursor.fail("expected-expression", message, token, hint);
    }
    const body = statement(cursor, semicolon, excluded);
    if (body.kind === "ExpressionStatement") return body;
    if (body.kind === "Inspect") throw ABANDON;
    return cursor.fail("expected-expression", message, token);
}

function labelOrDeclaration(cursor: Cursor): ast.Statement {
    const keyword = cursor.peek(2).text;
    const isLoop = keyword === "while" || keyword === "do" || keyword === "for";
    if (isLoop && cursor.token.kind === "identifier" && cursor.peek(1).text === ":") {
        const label = namePart(cursor, "a label");
        cursor.next();
        return loop(cursor, label);
    }
    return declaration(cursor, "block");
}

function keywordStatement(cursor: Cursor): ast.Statement | undefined {
    checkLeadingName(cursor);
    switch (cursor.token.text) {
        case "{":
            return block(cursor, "");
        case "if":
            return ifStatement(cursor);
        case "while":
        case "do":
        case "for":
            return loop(cursor, undefined);
        case "return":
            return returnStatement(cursor);
        case "break":
        case "continue":
            return jump(cursor);
        case "using":
            return using(cursor);
        case "try":
            return tryStatement(cursor);
        case "inspect":
            return inspectStatement(cursor);
        default:
            return startsContract(cursor) ? assertion(cursor) : undefined;
    }
}

function returnStatement(cursor: Cursor): ast.Return {
    const { start } = cursor.next();
    const value = cursor.at(";") ? undefined : expression(cursor);
    cursor.expectSemicolon();
    return { kind: "Return", start, end: cursor.end, value };
}

function jump(cursor: Cursor): ast.Jump {
    const { text, start } = cursor.next();
    const label = cursor.token.kind === "identifier" ? namePart(cursor, "a label") : undefined;
    cursor.expectSemicolon();
    return { kind: "Jump", start, end: cursor.end, keyword: text as ast.Jump["keyword"], label };
}

// using: 'using' name ('::' '_')? ';'
export function using(cursor: Cursor): ast.Using {
    const { start } = cursor.next();
    const isOld = cursor.at("namespace");
    if (isOld) reportOldForm(cursor, "old-using-namespace", cursor.next());
    const used = name(cursor);
    if (isOld) {
        used.parts.push({ kind: "NamePart", start: used.end, end: used.end, text: "_" });
    } else if (cursor.at("=")) {
        const hint = `write '${used.parts[0]!.text}: type == other;'`;
        cursor.fail("cpp1-declaration", "'using' declares no alias in Cpp2", used, hint);
    } else if (used.parts.length === 1 && !used.global) {
        const hint = "write 'using space::name;', or 'using space::_;' for all its names";
        cursor.error("unqualified-using", "'using' needs a qualified name", used, hint);
    }
    cursor.expectSemicolon();
    return { kind: "Using", start, end: cursor.end, name: used };
}

function inspectStatement(cursor: Cursor): ast.Inspect {
    cursor.error(
        "inspect-statement",
        "'inspect' cannot start a statement, an initializer or a function's body",
        cursor.token,
        "give it a result type and put it in parentheses or after 'return'; otherwise use 'if x is T'",
    );
    const reported = cursor.diagnostics.length;
    try {
        const result = inspect(cursor);
        cursor.accept(";");
        return result;
    } finally {
        cursor.diagnostics.length = reported;
    }
}

function assertion(cursor: Cursor): ast.Contract {
    const isOld = cursor.at("[");
    const result = contract(cursor);
    if (result.keyword !== "assert") {
        const message = `'${result.keyword}' belongs in a function's signature`;
        const hint = `write 'assert' here, or '::${result.keyword}' to call a function`;
        cursor.error("misplaced-contract", message, result, hint);
    }
    if (isOld) cursor.accept(";");
    else cursor.expectSemicolon();
    result.end = cursor.end;
    return result;
}
