/** Getting back on track after a syntax error, so that one run reports several. */
import { ABANDON, type Cursor } from "./cursor.js";

/**
 * Parses items up to a `}` or the end. An item with an error is left out, and parsing resumes
 * after it.
 */
export function sequence<Item>(cursor: Cursor, item: (cursor: Cursor) => Item): Item[] {
    const items: Item[] = [];
    const { depth, canCapture, inExpression, openTemplates, statementIndex } = cursor;
    while (cursor.token.text !== "}" && cursor.token.kind !== "end") {
        const first = cursor.index;
        cursor.statementIndex = first;
        try {
            if (cursor.token.text === ";") straySemicolon(cursor);
            else items.push(item(cursor));
        } catch (thrown) {
            if (thrown !== ABANDON) throw thrown;
            Object.assign(cursor, { depth, canCapture, inExpression, openTemplates });
            skipStatement(cursor, first);
        }
        if (cursor.hasGivenUp) cursor.seek(cursor.tokens.length);
    }
    cursor.statementIndex = statementIndex;
    return items;
}

function straySemicolon(cursor: Cursor): void {
    const message =
        cursor.peek(-1).text === "}"
            ? "no ';' follows this closing brace in Cpp2"
            : "Cpp2 has no empty statement";
    cursor.error("stray-semicolon", message, cursor.next(), "remove the ';'");
}

const CONTINUATIONS = new Set(["else", "catch", "next", ";", ")", ",", "(", ".", "<<"]);

/** Moves past the statement that starts at `first`, and at least to where the error was. */
function skipStatement(cursor: Cursor, first: number): void {
    const { tokens, index: failed } = cursor;
    const isDoLoop = tokens[first]!.text === "do";
    let braces = 0;
    let parentheses = 0;
    let index = first;
    for (; tokens[index]!.kind !== "end"; index++) {
        const { text } = tokens[index]!;
        if (text === "{") braces++;
        else if (text === "}" && --braces < 0) break;
        if (braces > 0) continue;
        if (text === "(") parentheses++;
        else if (text === ")") parentheses--;
        if (index < failed) continue;
        // A `;` inside parentheses, as in C++'s `for`, ends the statement only at a line's end.
        const isLast =
            text === ";"
                ? parentheses <= 0 || cursor.startsLine(index + 1)
                : text === "}" && !isDoLoop && !continues(cursor, index + 1);
        if (isLast) return cursor.seek(index + 1);
    }
    cursor.seek(Math.max(index, first + 1));
}

function continues(cursor: Cursor, index: number): boolean {
    const { text } = cursor.tokens[index]!;
    return CONTINUATIONS.has(text) && !(text === "(" && cursor.startsLine(index));
}
