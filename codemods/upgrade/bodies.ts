/** Function bodies without braces. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { indentationAt } from "../../src/codemod/edits.js";
import type * as ast from "../../src/syntax/ast.js";
import { isAssignmentOperator } from "../../src/syntax/precedence.js";
import { type AnyFunction, callsOf } from "../facts/file.js";
import { hasAmbiguousResult, isOnlyCalledForEffect, isResultUsed, whyNotDeduced } from "./calls.js";
import { eraOf } from "./era.js";
import { isOldAt, tokensBetween } from "./spellings.js";

// f: (a) a + 1;  ->  f: (a) -> _ = a + 1;
export function giveBodyAnEquals(node: AnyFunction, cx: CodemodContext): boolean {
    const { signature, requires, body } = node;
    if (!body || !isOldAt("old-function-body", body, cx)) return false;
    const isMain = "name" in node && node.name.text === "main";
    const result = isMain ? "-> int" : "-> _";
    const [clause] = signature.contracts;
    if (clause) cx.insertBefore(clause, `${result} `);
    else if (requires) cx.insertAfter(signature, ` ${result}`);
    const inserted = clause || requires ? "=" : `${result} =`;
    const head = requires ?? signature;
    const gap = cx.textOf({ start: head.end, end: body.start });
    // Before the body, it keeps columns that the author lined up.
    if (/^[ \t]+$/.test(gap)) cx.insertBefore(body, `${inserted} `);
    else cx.insertAfter(head, ` ${inserted}${gap === "" ? " " : ""}`);
    return true;
}

// f: () = g();  ->  f: () = { g(); }
export function braceIfVoid(node: AnyFunction, cx: CodemodContext): void {
    if (!hasAmbiguousResult(node)) return;
    const subject = "name" in node ? `'${node.name.text}'` : "this function expression";
    const evidence = whyVoid(node, cx);
    if (evidence) {
        addBraces(node, node.body!, cx);
        cx.note(node, `${subject} gets braces and still returns nothing, because ${evidence}`);
    } else if (cx.once(eraOf).verdict !== "new" && mayBeMeantAsVoid(node, cx)) {
        cx.note(
            node,
            `needs a person: ${subject} returned nothing before cppfront 0.8.0 and returns its expression now; if the file is older, pass --from 0.7`,
        );
    }
}

function whyVoid(node: AnyFunction, cx: CodemodContext): string | undefined {
    const { verdict, evidence } = cx.once(eraOf);
    if (verdict === "new" || verdict === "unknown") return undefined;
    if (node.kind === "FunctionExpression") return verdict === "old" ? evidence : undefined;
    if (verdict === "old")
        return cx.from === undefined && isSurelyUsed(node, cx) ? undefined : evidence;
    const isForEffect = isOnlyCalledForEffect(node, cx);
    return (
        whyNotDeduced(node, cx) ??
        (isForEffect ? `${evidence}, and no call uses a result` : undefined)
    );
}

/** Someone has already begun to rely on the new meaning. */
function isSurelyUsed(node: ast.FunctionDeclaration, cx: CodemodContext): boolean {
    return callsOf(node.name.text, cx).some(
        (call) =>
            call.callee.kind === "Name" &&
            cx.declarationOf(call.callee) === node &&
            isResultUsed(call, cx) &&
            !isPassedOn(call, cx),
    );
}

/** `_ = f();` and `return f();` also take a function that returns nothing. */
function isPassedOn(call: ast.Call, cx: CodemodContext): boolean {
    const parent = cx.parentOf(call)!;
    return parent.kind === "Binary"
        ? cx.textOf(parent.operands[0]!) === "_"
        : parent.kind === "Return" || parent.kind === "ExpressionStatement";
}

/** The body is there for its effect, and nobody is seen to want its value. */
function mayBeMeantAsVoid(node: AnyFunction, cx: CodemodContext): boolean {
    if ("name" in node && callsOf(node.name.text, cx).some((call) => isResultUsed(call, cx))) {
        return false;
    }
    if (node.body?.kind !== "ExpressionStatement") return false;
    const { expression } = node.body;
    if (expression.kind === "Postfix") return ["++", "--"].includes(expression.operator);
    if (expression.kind !== "Binary") return expression.kind === "Call" && "name" in node;
    const [operator] = expression.operators;
    return operator === "<<" || isAssignmentOperator(operator!);
}

function addBraces(node: AnyFunction, body: ast.Statement, cx: CodemodContext): void {
    const { text } = cx.file;
    const semicolon = /[;}]/.test(text[body.end - 1]!) && !omitsSemicolon(body) ? "" : ";";
    const equals = tokensBetween((node.requires ?? node.signature).end, body.start, cx)[0]!;
    const restOfLine = /[ \t]*(?:\/\/[^\r\n]*)?(?=\r?\n)/y;
    restOfLine.lastIndex = body.end;
    const startsBelow = text.slice(equals.end, body.start).includes("\n");
    if (node.kind === "FunctionDeclaration" && startsBelow && restOfLine.test(text)) {
        const lineEnd = { start: restOfLine.lastIndex, end: restOfLine.lastIndex };
        cx.insertAfter(equals, " {");
        cx.insertAfter(lineEnd, `\n${indentationAt(text, node.start)}}`);
    } else {
        cx.insertBefore(body, "{ ");
        cx.insertAfter(body, `${semicolon} }`);
    }
}

function omitsSemicolon(body: ast.Statement): boolean {
    return body.kind === "ExpressionStatement" && body.omitsSemicolon === true;
}
