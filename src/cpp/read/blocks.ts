/**
 * Blocks. Each statement goes to tree-sitter by itself, with the blocks inside it left empty: an
 * error spoils only that statement, and most statements then look like one parsed before.
 */
import type * as cpp from "../ast.js";
import { weave } from "./conditionals.js";
import { readExpression } from "./expressions.js";
import type { Range } from "./extents.js";
import { Unreadable } from "./failure.js";
import { endOfMacroLine, opaqueDeclaration, rejectHiddenSyntax } from "./macro-uses.js";
import { trailingDecorations } from "./macro-uses.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { statement } from "./statements.js";
import { parameter } from "./types.js";

/** The `:` of a label that starts at `first`. */
function endOfLabel(r: Reader, first: number, limit: number): number | undefined {
    const text = r.text(first);
    if (text !== "case") {
        const isLabel = (text === "default" || r.isIdentifier(first)) && r.text(first + 1) === ":";
        return isLabel ? first + 1 : undefined;
    }
    let conditionals = 0;
    for (let at = first; at < limit && r.text(at) !== ";"; at = r.skip(at) + 1) {
        if (r.text(at) === "?") conditionals++;
        else if (r.text(at) === ":" && conditionals-- === 0) return at;
    }
    return undefined;
}

function label(r: Reader, range: Range): cpp.Statement {
    const { first, last } = range;
    if (r.isIdentifier(first)) return { kind: "Label", ...r.span(range), label: r.take(first) };
    const value =
        r.text(first) === "case"
            ? readExpression(r, { first: first + 1, last: last - 1 })
            : undefined;
    return { kind: "Case", ...r.span(range), value };
}

function item(r: Reader, first: number, limit: number): { node: cpp.Statement; last: number } {
    const colon = endOfLabel(r, first, limit);
    const endOfMacro = colon === undefined ? endOfMacroLine(r, first) : undefined;
    const range = {
        first,
        last: Math.max(first, colon ?? endOfMacro ?? r.endOfStatement(first, limit)),
    };
    try {
        if (endOfMacro !== undefined) unsupported("macro-syntax");
        rejectHiddenSyntax(r, range);
        const node = colon
            ? label(r, range)
            : r.read(range, "statement", (parsed) => statement(r, parsed));
        r.checkClaimed(range);
        return { node, last: range.last };
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        return { node: opaqueDeclaration(r, range, failure.what), last: range.last };
    }
}

/** From a `{` to its `}`. */
export function readBlock(r: Reader, range: Range): cpp.Block {
    const items: cpp.Statement[] = [];
    const starts = [range.last];
    r.scoped(() => {
        for (let first = range.first + 1; first < range.last;) {
            const { node, last } = item(r, first, range.last);
            items.push(node);
            starts.push(first);
            first = last + 1;
        }
    });
    const statements = weave(
        items.concat(trailingDecorations(r, range.last)),
        r.directivesAt(starts),
    );
    return {
        kind: "Block",
        start: r.start(range),
        end: r.end(range),
        parent: undefined,
        statements,
    };
}

/** The `catch` clauses of a function whose whole body is a `try`. */
export function readHandlers(r: Reader, { first, last }: Range): cpp.Handler[] {
    const handlers: cpp.Handler[] = [];
    for (let at = first; at < last;) {
        const open = r.skip(at + 1) + 1;
        const range = { first: at, last: r.skip(open) };
        const inside = { first: at + 2, last: open - 2 };
        r.scoped(() => {
            const caught = r.takeIf(inside.first, "...")
                ? undefined
                : r.read(inside, "parameter", (node) => parameter(r, node));
            const body = readBlock(r, { first: open, last: range.last });
            handlers.push({ kind: "Handler", ...r.span(range), parameter: caught, body });
        });
        at = range.last + 1;
    }
    return handlers;
}
