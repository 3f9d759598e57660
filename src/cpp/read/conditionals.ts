/**
 * Directives leave the token stream before parsing and return to the tree afterwards. All branches
 * of an `#if` are parsed one after another, unless their brackets only balance one at a time.
 */
import type * as cpp from "../ast.js";
import { firstAtOrAfter } from "../search.js";
import { identifiersIn, makeToken, pairBrackets } from "./lexer.js";
import type { DirectiveLine, Lexed, Token } from "./lexer.js";

const OPENERS = new Set(["if", "ifdef", "ifndef"]);
const BRANCHES = new Set(["elif", "elifdef", "elifndef", "else", "endif"]);

/** The lines of each `#if` to `#endif`, inner ones first, without the include guard. */
export function conditionalsOf({ tokens, directives }: Lexed): DirectiveLine[][] {
    const open: DirectiveLine[][] = [];
    const closed: DirectiveLine[][] = [];
    for (const line of directives) {
        if (OPENERS.has(line.keyword)) open.push([line]);
        else if (BRANCHES.has(line.keyword)) open.at(-1)?.push(line);
        if (line.keyword === "endif" && open.length > 0) closed.push(open.pop()!);
    }
    const lines = directives.filter((line) => line.keyword !== "pragma");
    const [first, last] = closed.at(-1) ?? [];
    const guard = /^(?:ifndef |if ! ?defined ?\(? ?)(\w+) ?\)?$/.exec(
        `${first?.keyword} ${first?.argument}`,
    )?.[1];
    const isGuard =
        first === lines[0] &&
        last === lines.at(-1) &&
        lines[1]?.keyword === "define" &&
        lines[1].argument.split(" ")[0] === guard &&
        (tokens.length === 0
            ? lines.length > 3 || lines[1].argument === guard
            : tokens[0]!.start > first!.end && tokens.at(-1)!.end < last!.start);
    if (isGuard) closed.pop();
    return [...closed, ...open.reverse()];
}

export function isNeverTaken(line: DirectiveLine): boolean {
    return /^(?:(?:el)?if (?:0|false)|ifndef __cplusplus)$/.test(
        `${line.keyword} ${line.argument}`,
    );
}

/** The tokens to parse, each carrying the directives before it, and an empty one to end them. */
export function selectBranches(lexed: Lexed, textLength: number): Token[] {
    const skipped = new Set<Token>();
    for (const lines of conditionalsOf(lexed)) {
        const isClosed = lines.at(-1)!.keyword === "endif";
        const group = { start: lines[0]!.start, end: isClosed ? lines.at(-1)!.end : textLength };
        for (const line of lines) line.group = group;
        let hasUnbalanced = false;
        for (const [index, line] of lines.slice(0, -1).entries()) {
            const all = lexed.tokens.slice(
                firstAtOrAfter(lexed.tokens, line.end),
                firstAtOrAfter(lexed.tokens, lines[index + 1]!.start),
            );
            if (all.length === 0) continue;
            const isBalanced = pairBrackets(all.filter((token) => !skipped.has(token))).isBalanced;
            if (isNeverTaken(line) || (hasUnbalanced && !isBalanced)) {
                for (const token of all) skipped.add(token);
                const span = { start: all[0]!.start, end: all.at(-1)!.end };
                const identifiers = identifiersIn(all);
                line.skipped = { kind: "Opaque", ...span, what: "directive", identifiers };
            } else hasUnbalanced ||= !isBalanced;
        }
    }
    const tokens = lexed.tokens.filter((token) => !skipped.has(token));
    tokens.push(makeToken("symbol", "", textLength, textLength));
    for (const line of lexed.directives) {
        (tokens[firstAtOrAfter(tokens, line.end)]!.directives ??= []).push(line);
    }
    return tokens;
}

/**
 * Puts the directives that stand between `items` among them. An item that an `#if` covers only in
 * part goes into its group whole.
 */
export function weave<Item extends cpp.Statement>(
    items: Item[],
    lines: DirectiveLine[],
): (Item | cpp.Declaration)[] {
    if (lines.length === 0) return items;
    const top: cpp.Statement[] = [];
    const open: { node: cpp.ConditionalGroup; until: number }[] = [];
    const seen = new Set<cpp.Span>();
    const contents = (): cpp.Statement[] => open.at(-1)?.node.contents ?? top;
    const openGroup = (start: number, group: cpp.Span): void => {
        const siblings = contents();
        const inside = siblings.splice(
            siblings.findLastIndex((sibling) => sibling.end <= group.start) + 1,
        );
        const span = { start: inside[0]?.start ?? start, end: start };
        const node: cpp.ConditionalGroup = { kind: "ConditionalGroup", ...span, contents: inside };
        siblings.push(node);
        open.push({ node, until: group.end });
        seen.add(group);
    };
    for (const next of [...items, ...lines].sort((a, b) => a.start - b.start)) {
        let end = next.end;
        if ("kind" in next) contents().push(next);
        else {
            next.isClaimed = true;
            const { keyword, argument, start, group, skipped } = next;
            if (!group) contents().push({ kind: "Directive", start, end, keyword, argument });
            else if (!seen.has(group)) openGroup(start, group);
            if (skipped) contents().push(skipped);
            end = skipped?.end ?? end;
        }
        for (const { node } of open) node.end = Math.max(node.end, end);
        while (open.length > 0 && open.at(-1)!.until <= end) open.pop();
    }
    return top as (Item | cpp.Declaration)[];
}
