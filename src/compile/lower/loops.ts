import type * as ast from "../../syntax/ast.js";
import { mark } from "../emit/marks.js";
import { identifier } from "../tree/expressions.js";
import type { Context, Loop } from "./context.js";
import { expression, initializer } from "./expressions.js";
import { parameter } from "./parameters.js";
import { block, statement } from "./statements.js";

export function loop(node: Loop["node"], cx: Context): string {
    const { loops } = cx.frame!;
    const state: Loop = { node, isLabelUsed: false };
    loops.push(state);
    const text = node.kind === "For" ? rangeLoop(node, state, cx) : conditionalLoop(node, cx);
    loops.pop();
    if (node.label && !state.isLabelUsed) {
        const { text: label } = node.label;
        const hint = `Remove it, or use it in 'break ${label};' or 'continue ${label};'.`;
        cx.report.error(node.label, "unused-label", `nothing jumps to '${label}'`, hint);
    }
    return text;
}

function labelled(body: string, { label }: Loop["node"]): string {
    return label ? `{ ${body} CPP2_LOOP_LABELS(${identifier(label)}) }` : body;
}

function conditionalLoop(node: ast.While | ast.DoWhile, cx: Context): string {
    const condition = expression(node.condition, cx);
    const next = node.next && expression(node.next, cx);
    const body = labelled(block(node.body, cx), node);
    if (node.kind === "While") {
        return next ? `for (; ${condition}; ${next}) ${body}` : `while (${condition}) ${body}`;
    }
    const test = next ? `[&] { ${next}; return true; }() && (${condition})` : condition;
    return `do ${body}${mark(node.condition)}while (${test});`;
}

function rangeLoop(node: ast.For, state: Loop, cx: Context): string {
    const { range } = node;
    const values = range.kind === "List" ? `{${initializer(range, cx)}}` : expression(range, cx);
    const head = `for (${parameter(node.parameter, cx)} : ${values})`;
    let body = cx.scoped(() =>
        node.body.kind === "Block" ? block(node.body, cx) : `{${statement(node.body, cx)} }`,
    );
    if (node.next) {
        // The inner loop lets `continue` reach the `next` expression.
        const exit = state.breakLabel ? ` continue; ${state.breakLabel}: break;` : "";
        body = `{ do ${body} while (false);${mark(node.next)}${expression(node.next, cx)};${exit} }`;
    }
    return `${head} ${labelled(body, node)}`;
}

export function jump(node: ast.Jump, cx: Context): string {
    const { loops } = cx.frame!;
    const { keyword } = node;
    if (!node.label) {
        const inner = loops.at(-1);
        if (keyword !== "break" || inner?.node.kind !== "For" || !inner.node.next) {
            return `${keyword};`;
        }
        cx.report.portability(
            node,
            "break-in-for-next",
            "in a 'for' with a 'next', cppfront makes 'break' act as 'continue'",
            "Label the loop and write 'break label;'.",
        );
        inner.breakLabel = `BREAK_${cx.numberOf(inner.node)}`;
        return `goto ${inner.breakLabel};`;
    }
    const label = identifier(node.label);
    const target = loops.find(
        (outer) => outer.node.label && identifier(outer.node.label) === label,
    );
    if (target) target.isLabelUsed = true;
    else {
        const message = `no enclosing loop is labelled '${label}'`;
        cx.report.error(node.label, "unknown-label", message, `Put '${label}:' before the loop.`);
    }
    return `goto ${keyword.toUpperCase()}_${label};`;
}
