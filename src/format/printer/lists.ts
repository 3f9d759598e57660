/** Bracketed, comma-separated lists. */
import type * as ast from "../../syntax/ast.js";
import type { Doc } from "./doc.js";
import { group, hardline, ifBreak, indent, indentIfBreak, line, softline } from "./doc.js";
import { functionExpressionParts } from "./functions.js";
import type { Printer } from "./printer.js";
import { hasPieces } from "./strings.js";

export type Brackets = "()" | "[]" | "<>";

/** What becomes of a list that is too long. */
type Layout =
    /** One item a line. */
    | "stacked"
    /** All items on one indented line if they fit, else stacked. */
    | "compact"
    /** As many items a line as fit. The rows of a table are kept. */
    | "filled"
    | "unbroken";

/** Not grouped, so that the caller can make more text count in deciding to break. */
export function list(
    p: Printer,
    owner: ast.Node | undefined,
    brackets: Brackets,
    items: readonly ast.Node[],
    layout: Layout,
): Doc {
    const { tokens } = p;
    const open = p.token(brackets[0]!);
    if (items.length === 0 && !tokens.hasLeading && !owner?.trivia)
        return [open, p.token(brackets[1]!)];
    const keepsRows = layout === "filled" && tokens.newlineAhead(false);
    const parts: Doc[] = [];
    let stacks = layout === "stacked";
    let endsWithComma = false;
    for (let index = 0; index < items.length; index++) {
        const item = items[index]!;
        const blank = index > 0 && tokens.blankLineAhead();
        const newRow = tokens.breakAhead() || (keepsRows && tokens.newlineAhead(false));
        const doc = p.print(item);
        const comma = index < items.length - 1 ? p.token(",") : p.optional(",", false);
        endsWithComma = comma !== "";
        if (index === 0) parts.push(doc, comma);
        else if (blank) parts.push(hardline, hardline, doc, comma);
        else if (newRow) parts.push(hardline, doc, comma);
        else if (layout === "filled") parts.push(group([line, doc, comma]));
        else parts.push(layout === "unbroken" ? " " : line, doc, comma);
    }
    // A comment after the last item is about that item, not about a line of them.
    stacks ||= endsWithComma || tokens.lineCommentAhead();
    const staysOpen = keepsRows || (endsWithComma && tokens.newlineAhead(false));
    const mustBreak = tokens.breakAhead();
    const dangling = tokens.dangling(owner);
    const close = p.token(brackets[1]!);
    if (items.length === 0) return [open, indent(dangling), close];
    if (layout === "unbroken" && !mustBreak) return [open, parts, close];
    const edge = staysOpen ? hardline : softline;
    return [
        open,
        indent([edge, stacks || items.length === 1 ? parts : group(parts), dangling]),
        edge,
        close,
    ];
}

/** The arguments of a call or subscript, or the items of a parenthesised list. */
export function argumentList(
    p: Printer,
    owner: ast.Node,
    brackets: Brackets,
    items: readonly ast.Argument[],
): Doc {
    if (endsWithFunctionBody(items)) return huggingFunction(p, owner, brackets, items);
    return group(list(p, owner, brackets, items, argumentLayout(owner, items)));
}

export function endsWithFunctionBody(items: readonly ast.Argument[]): boolean {
    const last = items[items.length - 1];
    return (
        last?.value.kind === "FunctionExpression" &&
        last.value.body.kind === "Block" &&
        !last.passing
    );
}

function argumentLayout(owner: ast.Node, items: readonly ast.Argument[]): Layout {
    if (items.length === 1) {
        if (hasPieces(items[0]!.value)) return "compact";
        const { kind } = items[0]!.value;
        const hugs = kind === "List" || kind === "ObjectExpression" || kind === "Inspect";
        return hugs || owner.kind === "List" || owner.kind === "Subscript" ? "unbroken" : "compact";
    }
    const isTable = items.length > 3 && items.every(({ value }) => isShortLiteral(value));
    return isTable ? "filled" : "compact";
}

function isShortLiteral(value: ast.Expression): boolean {
    const bare = value.kind === "Prefix" ? value.operand : value;
    if (bare.kind !== "StringLiteral") return bare.kind === "Literal";
    return bare.pieces.length === 1 && bare.pieces[0]!.text.length <= 12;
}

/**
 *     for_each(items, :(x) = {
 *         use(x);
 *     });
 *
 * The arguments stack only when the text up to the opening brace does not fit.
 */
function huggingFunction(
    p: Printer,
    owner: ast.Node,
    brackets: Brackets,
    items: readonly ast.Argument[],
): Doc {
    const { tokens } = p;
    const open = p.token(brackets[0]!);
    const others = items.slice(0, -1).map((item) => [p.print(item), p.token(","), line]);
    const last = items.at(-1)!;
    const leading = [tokens.enter(last), tokens.enter(last.value)];
    const { head, body } = functionExpressionParts(p, last.value as ast.FunctionExpression);
    tokens.leave(last.value);
    tokens.leave(last);
    const comma = p.optional(",", false);
    const id = Symbol("arguments");
    const upToBody = indent([softline, others, leading, head]);
    return [
        open,
        group(upToBody, { id, shouldBreak: tokens.breakAhead() }),
        indentIfBreak([body, comma, tokens.dangling(owner)], { groupId: id }),
        ifBreak(softline, "", { groupId: id }),
        p.token(brackets[1]!),
    ];
}
