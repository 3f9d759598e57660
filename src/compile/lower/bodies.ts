/** Function bodies: named results, contracts and `return`. */
import type * as ast from "../../syntax/ast.js";
import { checkReturn } from "../checks/returns.js";
import { closingBrace, mark } from "../emit/marks.js";
import { statementsOf } from "../tree/declarations.js";
import { isDeduced } from "../tree/expressions.js";
import { introducer } from "./closures.js";
import type { Captures, Context, Frame } from "./context.js";
import { expression, initializer, isInitializerList } from "./expressions.js";
import { spell } from "./names.js";
import { statement, statements } from "./statements.js";
import { type } from "./types.js";

const BUILT_IN_GROUPS = /^(cpp2_default|bounds_safety|null_safety|type_safety|testing)$/;

export interface BodyParts {
    prologue: string;
    /** How many leading statements have become member initialisers. */
    skip?: number;
}

export function functionBody(
    frame: Frame,
    body: ast.Statement,
    cx: Context,
    { prologue, skip = 0 }: BodyParts,
): string {
    const { returns, assignment } = frame;
    const rest = statementsOf(body).slice(skip);
    let text = `{${prologue}`;
    if (returns?.kind === "NamedReturns") {
        for (const value of returns.values) text += mark(value) + resultVariable(value, cx);
    }
    text += contracts(frame.fn.signature.contracts, cx);

    if (body.kind === "Block") text += statements(rest, cx);
    else if (body.kind !== "ExpressionStatement") text += unbracedStatement(body, cx);
    else if (returns) text += `${mark(body)}return ${returnedValue(body.expression, frame, cx)};`;
    else if (rest.length > 0) text += `${mark(body)}${initializer(body.expression, cx)};`;

    const fallsOff = rest.at(-1)?.kind !== "Return";
    if (assignment || (fallsOff && returns?.kind === "NamedReturns")) {
        text += ` ${assignment ? "return *this;" : bareReturn(frame)}`;
    }
    return text + (body.kind === "Block" ? closingBrace(body) : " }");
}

function unbracedStatement(body: ast.Statement, cx: Context): string {
    if (body.kind === "Return") {
        const message = "a body without braces is the value itself, so it takes no 'return'";
        cx.report.error(body, "return-without-braces", message, "Drop 'return', or add '{ }'.");
    } else {
        const message = "cppfront emits C++ that does not compile for a statement as a body";
        cx.report.portability(body, "statement-as-body", message, "Put it in '{ }'.");
    }
    return statement(body, cx);
}

function resultVariable(node: ast.Parameter, cx: Context): string {
    const [written, name] = [type(node.type!, cx), spell(node.name)];
    if (!node.initializer) return `cpp2::rt::deferred<${written}> ${name};`;
    return `${written} ${name}{${initializer(node.initializer as ast.Expression, cx)}};`;
}

function contracts(nodes: ast.Contract[], cx: Context): string {
    let text = "";
    const postconditions: string[] = [];
    for (const node of nodes) {
        if (node.keyword !== "post") text += mark(node) + contract(node, cx);
        else {
            const captures: Captures = new Map();
            const check = cx.with({ captures }, () => contract(node, cx));
            postconditions.push(`${mark(node)}${introducer(captures, true)} { ${check} }`);
        }
    }
    if (postconditions.length === 0) return text;
    return `${text} cpp2::rt::postconditions cpp2_post{${postconditions.join(",")}};`;
}

export function contract(node: ast.Contract, cx: Context): string {
    let group = node.group ? expression(node.group, cx) : "_";
    if (group === "unevaluated") return "";
    if (group === "_") group = "cpp2_default";
    if (BUILT_IN_GROUPS.test(group)) group = `cpp2::${group}`;
    const flags = node.flags.map((flag) => `${expression(flag, cx)} && `).join("");
    const violated = `${flags}${group}.is_active() && !(${expression(node.condition, cx)})`;
    const message = node.message ? `cpp2::rt::message(${expression(node.message, cx)})` : '""';
    return `if (${violated}) { ${group}.report_violation(${message}); }`;
}

export function returnStatement(node: ast.Return, cx: Context): string {
    const frame = cx.frame!;
    const { report } = cx;
    const takesValue = frame.returns?.kind === "ReturnType";
    if (node.value && !takesValue) {
        const hint = frame.returns
            ? "Assign to the named results, then write 'return;'."
            : "Declare a return type with '->'.";
        report.error(node, "unexpected-return-value", "this function cannot return a value", hint);
    } else if (!node.value && takesValue) {
        const message = "a function with a return type must return a value";
        const hint = "A function that returns nothing needs no '-> void'.";
        report.error(node, "missing-return-value", message, hint);
    } else if (frame.assignment === "written") {
        const message = "cppfront emits C++ that does not compile for 'return' in an assignment";
        report.portability(node, "return-in-assignment", message, "Use 'if' and 'else' instead.");
    }
    if (!node.value) return bareReturn(frame);
    return `${checkPostconditions(frame)}return ${returnedValue(node.value, frame, cx)};`;
}

function checkPostconditions({ fn }: Frame): string {
    const hasAny = fn.signature.contracts.some(({ keyword }) => keyword === "post");
    return hasAny ? "cpp2_post.run(); " : "";
}

function bareReturn(frame: Frame): string {
    const { returns } = frame;
    const before = checkPostconditions(frame);
    if (frame.assignment) return `${before}return *this;`;
    if (returns?.kind !== "NamedReturns") return `${before}return;`;
    const isSingle = returns.values.length === 1;
    const values = returns.values.map(({ name, initializer: value }) => {
        if (!value) return `std::move(${spell(name)}.value())`;
        return isSingle ? spell(name) : `std::move(${spell(name)})`;
    });
    return `${before}return ${isSingle ? values[0] : `{${values.join(", ")}}`};`;
}

function returnedValue(value: ast.Expression, frame: Frame, cx: Context): string {
    const { returns, fn } = frame;
    if (returns?.kind !== "ReturnType") return expression(value, cx);
    checkReturn(value, fn, returns, cx.mentions, cx.report);
    const isBody = fn.body?.kind === "ExpressionStatement";
    const isBraced = isBody ? isInitializerList(value) : value.kind === "List";
    const text = initializer(value, cx);
    return isBraced && !isDeduced(returns.type) ? `{${text}}` : text;
}
