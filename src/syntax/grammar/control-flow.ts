/** Branches, loops and exception handlers. */
import type * as ast from "../ast.js";
import type { Cursor } from "./cursor.js";
import { NO_ASSIGNMENT, expression } from "./expressions.js";
import { reportOldForm } from "./old-forms.js";
import { parameter } from "./parameters.js";
import { block, statement } from "./statements.js";

function condition(cursor: Cursor): ast.Expression {
    const result = expression(cursor, NO_ASSIGNMENT);
    if (cursor.at("=")) {
        const hint = "compare with '==', or assign in a statement of its own";
        cursor.fail("assignment-in-condition", "a condition cannot assign", cursor.token, hint);
    }
    return result;
}

// if: 'if' 'constexpr'? condition block ('else' (if | block))?
export function ifStatement(cursor: Cursor): ast.If {
    const branches: ast.Branch[] = [];
    let otherwise: ast.Block | undefined;
    for (;;) {
        const { start } = cursor.next();
        const isConstexpr = cursor.accept("constexpr");
        const test = condition(cursor);
        const body = block(cursor, "around the body of 'if'");
        branches.push({ kind: "Branch", start, end: body.end, isConstexpr, condition: test, body });
        if (!cursor.accept("else")) break;
        if (cursor.at("if")) continue;
        otherwise = block(cursor, "around the body of 'else'");
        break;
    }
    return { kind: "If", start: branches[0]!.start, end: cursor.end, branches, otherwise };
}

function nextClause(cursor: Cursor): ast.Expression | undefined {
    return cursor.accept("next") ? expression(cursor) : undefined;
}

// loop: 'while' condition next? block
//     | 'do' block next? 'while' condition ';'
//     | 'for' expression next? 'do' '(' parameter ')' statement
export function loop(cursor: Cursor, label: ast.NamePart | undefined): ast.Statement {
    const keyword = cursor.next();
    const { start } = label ?? keyword;
    if (keyword.text === "for") return forLoop(cursor, start, label);
    if (keyword.text === "while") {
        const test = condition(cursor);
        const next = nextClause(cursor);
        const body = block(cursor, "around the body of 'while'");
        return { kind: "While", start, end: body.end, label, condition: test, next, body };
    }
    const body = block(cursor, "around the body of 'do'");
    const next = nextClause(cursor);
    cursor.expect("while", "after the body of 'do'");
    const test = condition(cursor);
    cursor.expectSemicolon();
    return { kind: "DoWhile", start, end: cursor.end, label, body, next, condition: test };
}

function forLoop(cursor: Cursor, start: number, label: ast.NamePart | undefined): ast.For {
    const range = expression(cursor);
    if (cursor.at(",")) {
        const hint = "combine them first, as with 'std::views::zip'";
        cursor.fail("multiple-ranges", "a 'for' loop takes one range", cursor.token, hint);
    }
    const next = nextClause(cursor);
    cursor.expect("do", "after the range", "write 'for range do (x) { }'");
    const colon = cursor.at(":") ? cursor.next() : undefined;
    const element = soleParameter(cursor, "do");
    if (colon) {
        cursor.expect("=", "before the loop's body");
        reportOldForm(cursor, "old-for-body", { start: colon.start, end: cursor.end });
    }
    const body = statement(cursor);
    return { kind: "For", start, end: cursor.end, label, range, next, parameter: element, body };
}

function soleParameter(cursor: Cursor, keyword: string): ast.Parameter {
    cursor.expect("(", `and a parameter after '${keyword}'`);
    if (keyword === "catch" && cursor.at("...")) {
        const message = "a handler for every exception is spelled with '_'";
        cursor.fail("cpp1-catch-all", message, cursor.token, "write 'catch (_) { }'");
    }
    const result = parameter(cursor, "unnamed");
    cursor.expect(")", "after the parameter", "write one parameter, as 'name' or 'name: type'");
    return result;
}

// try: 'try' block ('catch' '(' parameter ')' block)+
export function tryStatement(cursor: Cursor): ast.Try {
    const keyword = cursor.next();
    const body = block(cursor, "around the body of 'try'");
    const handlers: ast.Handler[] = [];
    while (cursor.at("catch")) {
        const { start } = cursor.next();
        const caught = soleParameter(cursor, "catch");
        const handler = block(cursor, "around the body of 'catch'");
        handlers.push({
            kind: "Handler",
            start,
            end: handler.end,
            parameter: caught,
            body: handler,
        });
    }
    if (handlers.length === 0) {
        const hint = "add 'catch (e: std::exception) { }'";
        cursor.error("missing-handler", "this 'try' has no 'catch'", keyword, hint);
    }
    return { kind: "Try", start: keyword.start, end: cursor.end, body, handlers };
}
