// std::cout << "n = " << n << "\n";  ->  std::cout << "n = (n)$\n";
// "Hi, " + name + "!"                ->  "Hi, (name)$!"
//
// Only strings, characters and integers qualify: interpolation writes a `bool` as `true` and 0.5 as
// `0.500000`. Its parts are also evaluated in any order, and ignore the state of the stream.
import { type CodemodContext, defineCodemod } from "../src/codemod/api.js";
import type * as ast from "../src/syntax/ast.js";
import { parseExpression } from "../src/syntax/parser.js";
import { findAll } from "../src/syntax/walk.js";
import { isOutsideRuntimeCode } from "./facts/file.js";
import { streamState } from "./facts/streams.js";
import { isLibrary, isScalar, isString, standardName } from "./facts/types.js";
import { isOutputChain } from "./facts/uses.js";
import { isPure, typeOf } from "./facts/values.js";

/** An operand as it would stand between the quotes. */
interface Piece {
    operand: ast.Expression;
    text: string;
    isValue: boolean;
}

export default defineCodemod({
    id: "interpolate",
    summary: 'Join `<<` chains and concatenations into "(x)$" where the text stays the same',
    visit: {
        Binary(node, cx) {
            const isOutput = isOutputChain(node, cx);
            const isConcatenation = !isOutput && isLibrary(typeOf(node, cx), "string");
            if (!(isOutput || isConcatenation) || isOutsideRuntimeCode(node, cx)) return;
            const pieces = isOutput ? outputPieces(node, cx) : concatenated(node, cx);
            for (const run of runsOf(pieces, cx)) join(run, cx);
        },
    },
});

function pieceOf(
    operand: ast.Expression,
    takesIntegers: boolean,
    cx: CodemodContext,
): Piece | undefined {
    const written = cx.textOf(operand);
    if (operand.kind === "StringLiteral" || operand.kind === "Literal") {
        const [, quote, body] = /^(["'])((?:(?!\1)[^\\\n]|\\[^0-7x])*)\1$/.exec(written) ?? [];
        // A numeric escape could be a NUL, or take in a digit that follows it.
        if (body === undefined || !findAll(operand, "Interpolation").every(isSafe))
            return undefined;
        const text = quote === "'" ? body.replace(/^"$/, '\\"').replace("\\'", "'") : body;
        return { operand, text, isValue: false };
    }
    const type = typeOf(operand, cx);
    const isSameText =
        isString(type) || type?.kind === "char" || (takesIntegers && type?.kind === "integer");
    // A `:` would start a format, and quotes and backslashes would need escaping.
    if (!isSameText || !isPure(operand, cx) || /["'\\\n]|\/[/*]|(?<!:):(?!:)/.test(written))
        return undefined;
    return {
        operand,
        text: operand.kind === "List" ? `${written}$` : `(${written})$`,
        isValue: true,
    };

    function isSafe({ expression }: ast.Interpolation): boolean {
        return isPure(expression, cx) && typeOf(expression, cx)?.kind !== "class";
    }
}

function outputPieces(chain: ast.Binary, cx: CodemodContext): (Piece | undefined)[] {
    const state = cx.once(streamState);
    const [stream, ...items] = chain.operands;
    // A stream that is handed in may be in any state.
    const declared = stream!.kind === "Name" ? cx.declarationOf(stream) : stream;
    const isForeign = declared !== undefined && cx.parentOf(declared)!.kind !== "Block";
    const takesIntegers = !isForeign && !state.reformatsIntegers;
    return items.map((item, index) => {
        const before = typeOf(items[index - 1], cx);
        const mayBePadded =
            index === 0
                ? isForeign || state.leavesWidth
                : (isForeign || state.setsWidth) && !isScalar(before) && !isString(before);
        return mayBePadded ? undefined : pieceOf(item, takesIntegers, cx);
    });
}

/** An impure operand anywhere could change a variable that another operand reads. */
function concatenated(sum: ast.Binary, cx: CodemodContext): (Piece | undefined)[] {
    const pieces = sum.operands.map((operand) => {
        const isConversion =
            operand.kind === "Call" &&
            operand.callee.kind === "Name" &&
            standardName(operand.callee, cx) === "to_string";
        if (!isConversion) return pieceOf(operand, false, cx);
        const number = operand.arguments[0]!.value;
        const piece =
            typeOf(number, cx)?.kind === "integer" ? pieceOf(number, true, cx) : undefined;
        return piece && { ...piece, operand };
    });
    return pieces.includes(undefined) ? [] : pieces;
}

/** Neighbouring pieces on one line, so that the author's line breaks and comments stay. */
function runsOf(pieces: (Piece | undefined)[], cx: CodemodContext): Piece[][] {
    const runs: Piece[][] = [];
    pieces.forEach((piece, index) => {
        if (!piece) return;
        const previous = pieces[index - 1]?.operand;
        const gap = previous && cx.textOf({ start: previous.end, end: piece.operand.start });
        if (gap !== undefined && /^[ \t]*(?:<<|\+)[ \t]*$/.test(gap)) runs.at(-1)!.push(piece);
        else runs.push([piece]);
    });
    return runs;
}

function join(run: Piece[], cx: CodemodContext): void {
    const values = run.filter(({ isValue }) => isValue).length;
    if (values === 0 || values === run.length) return;
    const literal = `"${run.map(({ text }) => text).join("")}"`;
    // Joining must not make a `)$` of its own, nor the `\\\"` that cppfront's splitter misjudges.
    const expected = run.reduce((count, { text }) => count + text.split(")$").length - 1, 0);
    const { node } = parseExpression(literal);
    if (!node || findAll(node, "Interpolation").length !== expected) return;
    if (literal.includes('\\\\\\"')) return;
    cx.replace({ start: run[0]!.operand.start, end: run.at(-1)!.operand.end }, literal);
}
