/** Chains of binary operators. A continuation line starts with its operator. */
import type * as ast from "../../syntax/ast.js";
import { isAssignmentOperator } from "../../syntax/precedence.js";
import type { Doc } from "./doc.js";
import { group, hardline, indent, indentIfBreak, line } from "./doc.js";
import { assigned } from "./initializers.js";
import type { Printer } from "./printer.js";

export function binary(node: ast.Binary, p: Printer): Doc {
    if (!isAssignmentOperator(node.operators[0]!)) return group(operatorChain(node, p));
    return [
        p.print(node.operands[0]!),
        node.operators.map((operator, index) => [
            " ",
            operatorToken(p, operator),
            assigned(p, node.operands[index + 1]!),
        ]),
    ];
}

/** Conditions break at every operator; sums and `<<` chains fill their lines. */
export function operatorChain({ operands, operators }: ast.Binary, p: Printer): Doc {
    const fills = operators[0] !== "&&" && operators[0] !== "||";
    let first = p.print(operands[0]!);
    let rest: Doc[] = [];
    let mayHug = fills && operands[0]!.kind !== "Inspect";
    let label: Doc[] | undefined;
    operators.forEach((operator, index) => {
        const [previous, operand] = [operands[index]!, operands[index + 1]!];
        const breaksBefore = p.tokens.breakAhead();
        const sign = operatorToken(p, operator);
        if (p.tokens.breakAhead() && !breaksBefore) {
            // `a && // why` keeps its operator, so that the comment stays on the line of `a`.
            label = undefined;
            rest.push(" ", sign, hardline, p.print(operand));
            return;
        }
        const term = [sign, " ", p.print(operand)];
        const previousLabel = label;
        label = undefined;
        if (mayHug && operand.kind === "Inspect") {
            // `out << inspect x -> T {` stays on one line if it can, and its arms indent from that.
            const id = Symbol("before inspect");
            const before = group([first, indent([rest, line])], { id, shouldBreak: breaksBefore });
            first = [before, indentIfBreak(term, { groupId: id })];
            rest = [];
            mayHug = false;
        } else if (!fills || breaksBefore || endsOutputLine(previous)) {
            rest.push(line, term);
        } else if (previousLabel && operand.kind !== "StringLiteral") {
            previousLabel.push(group([line, term]));
        } else {
            const contents = [line, term];
            if (operator === "<<" && isLabel(operand)) label = contents;
            rest.push(group(contents));
        }
    });
    return [first, indent(rest)];
}

/** cppfront also reads `>> =` as `>>=`. */
function operatorToken(p: Printer, operator: string): Doc {
    const isSplit = operator === ">>=" && !p.tokens.has(operator, true);
    return isSplit ? [p.token(">>"), p.token("=")] : p.token(operator);
}

function lastText(node: ast.Expression): string {
    if (node.kind === "StringLiteral") return node.pieces.at(-1)!.text;
    if (node.kind === "Name") return node.parts.at(-1)!.text;
    return node.kind === "Literal" ? node.text : "";
}

/** A chain that has to break does so where the text that it builds does. */
function endsOutputLine(node: ast.Expression): boolean {
    return /^endl$|\\n["']$/.test(lastText(node));
}

/** `<< "size: " << n` is kept together. */
function isLabel(node: ast.Expression): boolean {
    return node.kind === "StringLiteral" && /[:=] ?"$/.test(lastText(node));
}
