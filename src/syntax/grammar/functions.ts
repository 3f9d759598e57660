/** Function bodies, and the functions and objects that are declared inside expressions. */
import type * as ast from "../ast.js";
import { walk } from "../walk.js";
import type { Cursor } from "./cursor.js";
import { startsDeclaration } from "./declarations.js";
import { NO_DEFINITION, expression, startsExpression } from "./expressions.js";
import { initializer, objectType } from "./objects.js";
import { reportOldForm } from "./old-forms.js";
import { looksLikeParameters, parameterList } from "./parameters.js";
import { signature } from "./signatures.js";
import { type Semicolon, statement } from "./statements.js";
import { isDeduced } from "./types.js";

export function requiresClause(cursor: Cursor): ast.Expression | undefined {
    return cursor.accept("requires") ? expression(cursor, NO_DEFINITION) : undefined;
}

export function templateParameterList(cursor: Cursor): ast.Parameter[] | undefined {
    return cursor.at("<") ? parameterList(cursor, "template") : undefined;
}

/** Words that C++ puts after a parameter list, which are no old-style body. */
const QUALIFIER_HINTS = new Map([
    ["const", "a member function is const unless it takes 'inout this'"],
    ["override", "write '(override this)'"],
    ["final", "write '(final this)'"],
    ["noexcept", ""],
]);

/** From the `=` or `==`. */
export function functionBody(
    cursor: Cursor,
    shape: ast.Signature,
    semicolon: Semicolon,
): ast.Statement {
    if (cursor.accept("=") || cursor.accept("==")) return statement(cursor, semicolon);
    const hint = cursor.at("{") ? "write '= {'" : QUALIFIER_HINTS.get(cursor.token.text);
    const isOldForm = hint === undefined && !shape.returns && startsExpression(cursor.token);
    if (!isOldForm || startsDeclaration(cursor)) cursor.expected("'=' before the body", hint);
    const body = statement(cursor, semicolon);
    reportOldForm(cursor, "old-function-body", body);
    return body;
}

// unnamed-declaration: ':' template-parameters? signature requires? ('=' | '==') statement
//                    | ':' type '=' expression
export function unnamedDeclaration(cursor: Cursor): ast.FunctionExpression | ast.ObjectExpression {
    const { canCapture } = cursor;
    const { start } = cursor.next();
    cursor.canCapture = true;
    const templateParameters = templateParameterList(cursor);
    const result =
        templateParameters || cursor.at("(")
            ? functionExpression(cursor, start, templateParameters)
            : objectExpression(cursor, start);
    cursor.canCapture = canCapture;
    return result;
}

function functionExpression(
    cursor: Cursor,
    start: number,
    templateParameters: ast.Parameter[] | undefined,
): ast.FunctionExpression {
    if (!cursor.at("(")) cursor.expected("the function's parameters");
    const shape = signature(cursor, "expression");
    const requires = requiresClause(cursor);
    const isConstexpr = cursor.at("==");
    const body = functionBody(cursor, shape, "optional");
    settleSemicolon(cursor, body);
    return {
        kind: "FunctionExpression",
        start,
        end: cursor.end,
        templateParameters,
        signature: shape,
        requires,
        isConstexpr,
        body,
    };
}

function objectExpression(cursor: Cursor, start: number): ast.ObjectExpression {
    const type = objectType(cursor, true);
    if (!type && !cursor.at("=")) cursor.expected("a type or parameters after ':'");
    if (!type || isDeduced(type)) {
        const span = { start, end: cursor.end };
        const hint = "write ':T = value', or just the value";
        cursor.error("deduced-unnamed-object", "an unnamed object needs a type", span, hint);
    }
    cursor.expect("=", "and a value", "write ':T = ()' for the default value");
    const body = initializer(cursor, type, "optional");
    settleSemicolon(cursor, body);
    const { end } = cursor;
    const hasSemicolon = !body.omitsSemicolon;
    return {
        kind: "ObjectExpression",
        start,
        end,
        type,
        initializer: body.expression,
        hasSemicolon,
    };
}

/** Whether what follows an unnamed declaration's body belongs to the expression around it. */
function continuesExpression(cursor: Cursor): boolean {
    const { text } = cursor.token;
    if (text === "(") return looksLikeParameters(cursor) !== "surely";
    if (text === "do") return cursor.peek(1).text !== "{";
    return [")", ",", ">", "]", "is", "as"].includes(text);
}

/**
 * One `;` ends both the body and the statement around it in `f := :(x) = x;`, so the body hands it
 * back. It keeps the `;` when the outer expression goes on, as in `:(x) = x;(1)`.
 */
function settleSemicolon(cursor: Cursor, body: ast.Statement): void {
    const last = cursor.peek(-1).text;
    if (last === "}") return;
    if (continuesExpression(cursor)) return;
    if (last !== ";") {
        if (cursor.token.kind === "end") return;
        cursor.expected("';' or the end of the list", "put this ':' expression in parentheses");
    }
    if (cursor.token.kind === "end" && cursor.endsSection) {
        cursor.diagnostics.push({
            severity: "portability",
            id: "unnamed-declaration-at-end",
            message: "cppfront cannot read a run of Cpp2 lines that ends in a ':' expression",
            start: body.start,
            end: body.end,
            hint: "put braces around the body of the function",
        });
    }
    cursor.seek(cursor.index - 1);
    walk(body, (node) => {
        if (node.end <= cursor.end) return false;
        node.end = cursor.end;
        if (node.kind === "ExpressionStatement") node.omitsSemicolon = true;
        return true;
    });
}
