/** `a.b(c)[d]*.e()`, printed in a loop because such a chain can be thousands long. */
import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { group, indent, indentIfBreak, softline } from "./doc.js";
import { argumentList, endsWithFunctionBody } from "./lists.js";
import type { Printer } from "./printer.js";

export type Link = ast.Postfix | ast.Call | ast.Subscript | ast.Member;

export function isLink(node: ast.Node): node is Link {
    const { kind } = node;
    return kind === "Call" || kind === "Member" || kind === "Postfix" || kind === "Subscript";
}

export function targetOf(link: Link): ast.Expression {
    if (link.kind === "Call") return link.callee;
    return link.kind === "Postfix" ? link.operand : link.object;
}

/** The expression that a chain starts with, and what is applied to it, in source order. */
export function unchain(node: ast.Expression): { root: ast.Expression; links: Link[] } {
    const links: Link[] = [];
    let root = node;
    for (; isLink(root); root = targetOf(root)) links.push(root);
    return { root, links: links.reverse() };
}

export function postfixChain(node: Link, p: Printer): Doc {
    const target = targetOf(node);
    if (!isLink(target) && node.kind !== "Member") return [p.print(target), printLink(p, node)];
    const { root, links } = unchain(node);
    const isMethodCall = (index: number): boolean =>
        links[index]!.kind === "Member" && links[index + 1]?.kind === "Call";
    let calls = 0;
    for (let index = links.length - 2; index >= 0; index--) {
        p.tokens.enter(links[index]!);
        if (isMethodCall(index)) calls++;
    }

    const head: Doc[] = [p.print(root)];
    const tail: Doc[] = [];
    const firstCall = links.findIndex((link) => link.kind === "Call");
    links.forEach((link, index) => {
        const mayBreak = isMethodCall(index) && (calls > 2 || index > firstCall);
        if (mayBreak || (link.kind === "Member" && p.tokens.breakAhead())) tail.push(softline);
        (tail.length > 0 ? tail : head).push(printLink(p, link));
        if (link !== node) p.tokens.leave(link);
    });
    if (tail.length === 0) return head;
    if (node.kind !== "Call" || (calls > 2 && !endsWithFunctionBody(node.arguments))) {
        return group([head, indent(tail)]);
    }
    // The last arguments break in preference to the chain.
    const lastArguments = tail.pop()!;
    const id = Symbol("chain");
    return [group([head, indent(tail)], { id }), indentIfBreak(lastArguments, { groupId: id })];
}

function printLink(p: Printer, link: Link): Doc {
    switch (link.kind) {
        case "Postfix":
            return p.token(link.operator);
        case "Member":
            return [p.token(link.operator), p.print(link.name)];
        case "Call":
            return argumentList(p, link, "()", link.arguments);
        case "Subscript":
            return argumentList(p, link, "[]", link.arguments);
    }
}
