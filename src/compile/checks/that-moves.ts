/** In the moving form of an `operator=`, each `that.member` is a move, so it may come only once. */
import type * as ast from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import type { Report } from "../report.js";
import { statementsOf } from "../tree/declarations.js";
import { bareName, baseOf, isComparison, isDivision, isSuffix } from "../tree/expressions.js";

const WHOLE = "";

/** The first `initializers` statements set members; each of those is judged on its own. */
export function checkThatMoves(
    fn: ast.FunctionDeclaration,
    initializers: number,
    checksDivision: boolean,
    report: Report,
): void {
    const note = (node: ast.Node, member: string, moved: Set<string>): void => {
        if (moved.has(member) || moved.has(WHOLE) || (member === WHOLE && moved.size > 0)) {
            report.error(
                node,
                "that-moved-twice",
                `when this operator= moves, '${member ? `that.${member}` : "that"}' has already been moved from here`,
                "Name it once, as in '(other := that) { ... }', or write the moving form separately.",
            );
        }
        moved.add(member);
    };

    const visit = (node: ast.Node, moved: Set<string>): void => {
        if (node.kind === "Name" && bareName(node) === "that") return note(node, WHOLE, moved);
        if (isSuffix(node) && bareName(baseOf(node)) === "that") {
            if (node.kind === "Member") return note(node, bareName(node.name) ?? WHOLE, moved);
            return report.portability(
                node,
                "operator-on-that",
                "cppfront crashes when an operator= that moves applies anything but '.' to 'that'",
                "Also write the 'move that' form, without it.",
            );
        }
        const scope = isJudgedAlone(node) ? new Set(moved) : moved;
        if (node.kind !== "Binary") return forEachChild(node, (child) => visit(child, scope));
        for (const [index, operand] of node.operands.entries()) {
            const isChain = node.operators.length > 1 && isComparison(node.operators[0]!);
            visit(operand, isChain ? new Set(moved) : moved);
            // The check for division by zero names the dividend a second time.
            const divides = checksDivision && isDivision(node.operators[index] ?? "");
            if (divides) visit(operand, new Set(moved));
        }
    };

    const moved = new Set<string>();
    for (const [index, statement] of statementsOf(fn.body!).entries()) {
        visit(statement, index < initializers ? new Set() : moved);
    }
}

function isJudgedAlone({ kind }: ast.Node): boolean {
    return kind === "Contract" || kind === "Parameter";
}
