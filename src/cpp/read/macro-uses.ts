/** Macros that supply syntax rather than a value or a type. Their uses become `Opaque`. */
import { wordSet } from "../../support/word-set.js";
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import type { Range } from "./extents.js";
import type { DirectiveLine } from "./lexer.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { looksLikeMacro } from "./words.js";

const STARTS_DECLARATION = wordSet(`
    } class struct enum template namespace using typedef public protected private static_assert`);
const STANDS_ALONE = /^QT?_|(?:^|_)(?:BEGIN|END)(?:_|$)/;
const FOLLOWS_DECLARED_NAME = wordSet("( = ; , [ { :");

/** Other pragmas, such as `pack`, change what follows, and so stay part of it. */
function isWarningPragma(r: Reader, at: number): boolean {
    const head = [0, 1, 2].map((ahead) => r.text(at + ahead)).join("");
    return /^(?:__pragma\(warning$|_Pragma\("(?:GCC|clang) diagnostic )/.test(head);
}

/** The end of a macro use that needs no `;`, such as `Q_OBJECT` or `DECLARE(X)` on its own line. */
export function endOfMacroLine(r: Reader, first: number): number | undefined {
    if (!r.isIdentifier(first)) return undefined;
    const { text, start } = r.at(first);
    if (isWarningPragma(r, first)) return r.skip(first + 1);
    const macro = r.surroundings.macroRole(text, start);
    if (macro ? macro.role === "type" : !looksLikeMacro(text)) return undefined;
    const hasArguments = r.text(first + 1) === "(" && macro?.takesArguments !== false;
    const last = hasArguments ? r.skip(first + 1) : first;
    const next = r.at(last + 1);
    if (next.text === "" || STARTS_DECLARATION.has(next.text)) return last;
    const canStart = next.kind === "identifier" || next.kind === "keyword" || next.text === "~";
    if (!canStart || /^(?:const|noexcept|override|final|try)$/.test(next.text)) {
        return hasArguments || !STANDS_ALONE.test(text) || !canStart ? undefined : last;
    }
    const endsLine = r.source.text.slice(r.at(last).end, next.start).includes("\n");
    const isComplete = macro ? macro.role === "syntax" : hasArguments || STANDS_ALONE.test(text);
    return (isComplete || hasArguments) && (endsLine || text.startsWith("Q_")) ? last : undefined;
}

/** After `#define int long long`, the keyword no longer means what the tree would say. */
export function rejectHiddenSyntax(r: Reader, { first, last }: Range): void {
    if (!r.surroundings.hasKeywordMacros) return;
    for (let at = first; at <= last; at++) {
        const { kind, text, start } = r.at(at);
        const isMacro = kind === "keyword" && r.surroundings.macroRole(text, start);
        if (isMacro) unsupported("macro-syntax");
    }
}

function hasMacro(r: Reader, { first, last }: Range): boolean {
    return r.tokens.slice(first, last + 1).some(({ kind, text, start }, index) => {
        if (kind !== "identifier") return false;
        const role = r.surroundings.macroRole(text, start);
        if (role) return role.takesArguments || role.role === "syntax";
        const isCall = r.text(first + index + 1) === "(";
        return /^(?:emit|foreach|forever)$/.test(text) || (looksLikeMacro(text) && isCall);
    });
}

/** Names that stand where a declaration has the one it declares. */
function declaredNames(r: Reader, { first, last }: Range): string[] {
    const names: string[] = [];
    let isValue = /^(?:return|if|for|while|do|switch|throw|delete|goto|case)$/.test(r.text(first));
    for (let at = first + 1; at <= last; at = r.skip(at) + 1) {
        const [previous, text] = [r.at(at - 1), r.text(at)];
        if (text === "=" || text === ",") isValue = text === "=";
        const followsType = previous.kind !== "symbol" || /^(?:[*&>,}]|&&)$/.test(previous.text);
        if (isValue || !followsType) continue;
        if (text === "(" && r.text(at + 1) === "*") names.push(r.text(at + 2));
        if (text === "operator") names.push(`operator${r.text(at + 1)}`);
        if (r.isIdentifier(at) && FOLLOWS_DECLARED_NAME.has(r.text(at + 1))) names.push(text);
    }
    return names;
}

function bracesOpenedBy(r: Reader, item: cpp.Statement): number {
    if (item.kind !== "Opaque" || item.what !== "macro-syntax") return 0;
    const word = /^\w*/.exec(r.source.text.slice(item.start, item.end))![0];
    const known = r.surroundings.macroRole(word, item.start)?.openBraces;
    if (known || !word.includes("NAMESPACE")) return known ?? 0;
    return /BEGIN|START|OPEN/.test(word) ? 1 : /END|CLOSE/.test(word) ? -1 : 0;
}

/**
 * What lies between `BEGIN_NAMESPACE` and `END_NAMESPACE` is not in the scope that it seems to be
 * in. Such a pair is given to `weave` as if it were an `#if` and its `#endif`.
 */
export function macroBrackets(r: Reader, items: cpp.Statement[]): DirectiveLine[] {
    const lines: DirectiveLine[] = [];
    let depth = 0;
    for (const item of items) {
        const { start, end } = item;
        const braces = bracesOpenedBy(r, item);
        if (depth === 0 && braces > 0) {
            lines.push({ keyword: "", argument: "", start, end, group: { start, end } });
        }
        if (depth > 0) lines.at(-1)!.group!.end = end;
        depth = Math.max(0, depth + braces);
    }
    return lines;
}

/** Decorations with nothing left to decorate, before the token that ends a list. */
export function trailingDecorations(r: Reader, closer: number): cpp.Opaque[] {
    const decorations = r.at(closer).decorations;
    if (!decorations) return [];
    const texts = r.takeAttributes({ first: closer, last: closer });
    const identifiers = texts.join(" ").match(/\w+/g) ?? [];
    const span = { start: decorations[0]!.start, end: decorations.at(-1)!.end };
    return [{ kind: "Opaque", ...span, what: "macro-syntax", identifiers }];
}

/** A statement or declaration that could not be read, with the likeliest cause. */
export function opaqueDeclaration(r: Reader, range: Range, what: cpp.Opaque["what"]): cpp.Opaque {
    let cause = what;
    if (what === "syntax-error") {
        const inside = r.tokens.slice(range.first + 1, range.last + 1);
        if (inside.some((token) => token.directives)) cause = "directive";
        else if (hasMacro(r, range)) cause = "macro-syntax";
    }
    return changed(r.opaque(range, cause), { mayDeclare: declaredNames(r, range) });
}
