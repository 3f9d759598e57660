/** String literals and the `(expression)$` interpolations inside them. */
import type { Interpolation, Span, StringLiteral, StringPiece } from "../ast.js";
import { tokenize } from "../lexer.js";
import type { Token } from "../tokens.js";
import { Cursor } from "./cursor.js";
import { argumentList, soleArgument } from "./expressions.js";

export function stringLiteral(cursor: Cursor): StringLiteral {
    const pieces: StringPiece[] = [];
    while (cursor.token.kind === "string") {
        const token = cursor.next();
        const { text, start, end } = token;
        const interpolations = text.includes(")$") ? interpolationsOf(cursor, token) : [];
        pieces.push({ kind: "StringPiece", start, end, text, interpolations });
    }
    return {
        kind: "StringLiteral",
        start: pieces[0]!.start,
        end: cursor.end,
        pieces: pieces.slice(),
    };
}

/** An interpolation is found from its `)$` backwards, by counting parentheses and nothing else. */
function interpolationsOf(cursor: Cursor, token: Token): Interpolation[] {
    const { text } = token;
    const quote = text.indexOf('"');
    const isRaw = text[quote - 1] === "R";
    if (isRaw && text[0] !== "$") return [];
    const found: Interpolation[] = [];
    let from = isRaw ? text.indexOf("(") + 1 : quote + 1;
    const bodyEnd = text.lastIndexOf('"') - (isRaw ? from - quote - 1 : 0);
    for (
        let close;
        (close = text.indexOf(")$", from)) !== -1 && close < bodyEnd;
        from = close + 2
    ) {
        const open = matchingOpen(text, close, from);
        if (open === -1) {
            cursor.error(
                "unmatched-interpolation",
                "this ')$' ends an interpolation that has no '('",
                { start: token.start + close, end: token.start + close + 2 },
                "for the plain characters, write ')\\044'",
            );
        } else {
            found.push(interpolation(cursor, token.start + open, token.start + close, isRaw));
        }
    }
    return found;
}

function matchingOpen(text: string, close: number, from: number): number {
    let depth = 0;
    for (let at = close; at >= from && text[at] !== "\n"; at--) {
        if (text[at] === ")") depth++;
        else if (text[at] === "(" && --depth === 0) return at;
    }
    return -1;
}

/** The code without the backslashes that escape it, and where each character's spelling starts. */
function unescape(written: string): { code: string; offsets: number[] } {
    let code = "";
    const offsets: number[] = [];
    for (let at = 0; at < written.length; at++) {
        offsets.push(at);
        // The escape of a character literal, as in '\n', stays.
        if (written[at] === "\\" && written[at - 1] !== "'") at++;
        code += written[at] ?? "";
    }
    offsets.push(written.length);
    return { code, offsets };
}

function interpolation(outer: Cursor, open: number, close: number, isRaw: boolean): Interpolation {
    const written = outer.text.slice(open, close + 1);
    const unescaped = isRaw || !written.includes("\\") ? undefined : unescape(written);
    let code = unescaped?.code ?? written;
    let format: string | undefined;
    const colon = isRaw ? -1 : code.lastIndexOf(":");
    if (colon !== -1 && code[colon - 1] !== ":") {
        format = code.slice(colon + 1, -1);
        code = `${code.slice(0, colon)})`;
    }

    const { tokens, diagnostics } = tokenize(code);
    const place = (span: Span): void => {
        span.start = open + (unescaped?.offsets[span.start] ?? span.start);
        span.end = open + (unescaped?.offsets[span.end] ?? span.end);
    };
    tokens.forEach(place);
    diagnostics.forEach(place);
    for (const diagnostic of diagnostics) outer.diagnostics.push(diagnostic);

    const cursor = new Cursor(outer.text, tokens, outer.diagnostics);
    cursor.depth = outer.depth;
    cursor.canCapture = outer.canCapture;
    cursor.inExpression = true;
    cursor.next();
    const items = argumentList(cursor, ")");
    if (cursor.token.kind !== "end") cursor.expected("the end of the interpolation");
    outer.interpolatedTokens += tokens.length + cursor.interpolatedTokens;
    const span = { start: open, end: close + 2 };
    if (items.length === 0) {
        const hint = "for the plain characters, write '()\\044'";
        outer.error("empty-interpolation", "this interpolation holds no expression", span, hint);
    }
    const expression = soleArgument(items, open, cursor.end);
    return { kind: "Interpolation", start: span.start, end: span.end, expression, format };
}
