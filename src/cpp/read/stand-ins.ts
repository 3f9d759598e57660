/**
 * What tree-sitter is shown in place of the real tokens. Names and literals shrink to one letter or
 * digit, which rids it of its own ideas about them (`-1`, `size_t`, `TRUE`), and each form that its
 * grammar lacks or gets wrong becomes one that it has. The tree is then read off the real tokens.
 */
import { wordSet } from "../../support/word-set.js";
import type { TokenList } from "./extents.js";
import { Unreadable } from "./failure.js";
import { BUILTIN_WORDS, CAST_WORDS, CLASS_KEYS, SPECIFIER_WORDS } from "./words.js";

export interface StandIn {
    /** One word; an empty one hides the tokens. */
    word: string;
    last: number;
    /** Words that follow it and stand for no token. */
    padding?: string;
}

/** A declaration's head and the code in a body give a few words different meanings. */
export type Setting = "head" | "code";

/** The innermost bracket around a token; a `group` is a `(` that no name or keyword leads. */
export type Bracket = "none" | "(" | "group" | "decltype" | "other";

export const NAME = "a";
export const VALUE = "1";
/** Any prefix operator: the tree takes precedence from the real one. */
export const PREFIX = "!";

/** Shows `T x(a)` as `T x = f(a)`, which cannot be a function. */
export const AS_INITIALIZER = { before: `= ${NAME}` };

const BEFORE_QUALIFIER = wordSet(") const volatile & && mutable constexpr consteval");
const AFTER_QUALIFIER = wordSet("{ ; = ) > , -> noexcept override final requires try");
const AFTER_OPERAND = wordSet("; ) : , ] }");
const POSTFIXES = wordSet("[ ( . -> ++ --");

function endOfStrings(list: TokenList, first: number): number {
    let last = first;
    while (list.at(last + 1).kind === "string" || list.isIdentifier(last + 1)) last++;
    return last;
}

function forIdentifier(list: TokenList, at: number, setting: Setting): StandIn {
    const text = list.text(at);
    if (list.at(at + 1).kind === "string") return { word: VALUE, last: endOfStrings(list, at) };
    if (setting === "head" && (text === "override" || text === "final")) {
        let before = at - 1;
        while (before > at - 30 && !/^[;{}(),=]?$/.test(list.text(before))) before--;
        if (list.text(before) === ")") return { word: "final", last: at };
    }
    return { word: NAME, last: at };
}

/** `T*` in `new T*[n]`: tree-sitter knows only a bare type name there. */
export function typeAfterNew(list: TokenList, at: number): StandIn | undefined {
    const previous = list.at(at - 1);
    const keyword = previous.text === ")" ? previous.partner - 1 : at - 1;
    if (list.text(keyword) !== "new" || list.text(keyword - 1) === "operator") return undefined;
    const last = list.endOfSimpleType(at, ["*"]);
    const isBare = last === list.endOfName(at) || last === at;
    return last < 0 || isBare ? undefined : { word: NAME, last };
}

/** `T::*`, which tree-sitter accepts in few declarators. */
export function memberPointer(list: TokenList, at: number, limit: number): StandIn | undefined {
    const next = list.text(at + 1);
    if (!list.isIdentifier(at) || (next !== "::" && next !== "<")) return undefined;
    const last = list.endOfName(at) + 2;
    const isPointer =
        last > at && last <= limit && list.text(last - 1) === "::" && list.text(last) === "*";
    return isPointer ? { word: "*", last } : undefined;
}

function forTypeKeyword(list: TokenList, at: number): StandIn {
    const last = list.typeDefinitionAt(at)?.last;
    if (last === undefined) return { word: "struct", last: at };
    return { word: "int", last, padding: list.text(last + 1) === ";" ? NAME : undefined };
}

function forKeyword(list: TokenList, at: number, setting: Setting): StandIn {
    const [previous, text, next] = [list.text(at - 1), list.text(at), list.text(at + 1)];
    const withArguments = next === "(" ? list.skip(at + 1) : at;
    if (BUILTIN_WORDS.has(text)) return { word: "int", last: list.endOfBuiltin(at) };
    if (CLASS_KEYS.has(text) || text === "enum") return forTypeKeyword(list, at);
    if (CAST_WORDS.has(text)) return { word: NAME, last: at };
    if (SPECIFIER_WORDS.has(text) && previous !== "if") {
        return { word: "const", last: text === "explicit" ? withArguments : at };
    }
    switch (text) {
        case "true":
        case "false":
        case "nullptr":
            return { word: VALUE, last: at };
        case "operator":
            return { word: NAME, last: list.endOfOperatorName(at) };
        case "typename":
            return { word: "", last: at };
        case "template":
            if (next === "for") throw new Unreadable("reflection");
            return { word: "", last: at };
        case "noexcept":
            return { word: BEFORE_QUALIFIER.has(previous) ? text : VALUE, last: withArguments };
        case "throw":
            if (setting === "head" && next === "(" && BEFORE_QUALIFIER.has(previous)) {
                return { word: "noexcept", last: withArguments };
            }
            return { word: AFTER_OPERAND.has(next) ? VALUE : PREFIX, last: at };
        case "sizeof":
            if (next === "...") return { word: VALUE, last: list.skip(at + 2) };
            return next !== "(" || POSTFIXES.has(list.text(withArguments + 1))
                ? { word: PREFIX, last: at }
                : { word: VALUE, last: withArguments };
        case "alignof":
        case "typeid":
            return { word: VALUE, last: withArguments };
        case "delete":
            return { word: PREFIX, last: next === "[" && list.text(at + 2) === "]" ? at + 2 : at };
        case "requires": {
            const last = list.endOfRequiresExpression(at);
            if (last >= 0) return { word: VALUE, last };
            return { word: "", last: list.endOfRequiresClause(at) };
        }
        case "using":
        case "namespace":
        case "static_assert":
            return { word: "break", last: list.endOfStatement(at, list.tokens.length - 1) - 1 };
        case "co_await":
        case "co_yield":
        case "co_return":
            throw new Unreadable("coroutine");
        case "asm":
        case "__asm":
        case "__asm__":
            throw new Unreadable("assembly");
        default:
            return { word: text, last: at };
    }
}

function forSymbol(list: TokenList, at: number, bracket: Bracket): StandIn {
    const [previous, text, next] = [list.text(at - 1), list.text(at), list.text(at + 1)];
    switch (text) {
        case "^^":
            throw new Unreadable("reflection");
        case "[":
            if (next === ":") throw new Unreadable("reflection");
            break;
        case "...":
            // Tree-sitter knows `T... a` and `T&... a`, but not `T*... a`.
            if (/^(?:\*|const)$/.test(previous) && list.isIdentifier(at + 1))
                return { word: "", last: at };
            break;
        case ",":
            if (bracket === "decltype") return { word: "%", last: at };
            break;
        case "&&": {
            // Tree-sitter would split it to read `(a) && b` as a cast of `&&b`.
            const isAfterOperand =
                previous === ")" && list.text(list.at(at - 1).partner - 1) !== "decltype";
            if (isAfterOperand && !AFTER_QUALIFIER.has(next)) return { word: "||", last: at };
            break;
        }
        // It would also split these to close a template.
        case ">=":
            return { word: "<=", last: at };
        case ">>=":
            return { word: "<<=", last: at };
        case ".*":
        case "->*":
            return { word: "%", last: at };
        case "::":
            if (next === "delete") return { word: PREFIX, last: standInAt(list, at + 1).last };
            break;
        case "*":
            // An unnamed pointer parameter with a default.
            if (next === "=") return { word: text, last: at, padding: NAME };
            break;
        case "{":
            if (previous === "=" && bracket === "(") return { word: VALUE, last: list.skip(at) };
            if (list.opensBlock(at)) return { word: text, last: list.skip(at), padding: "}" };
            break;
        case "=":
            // Tree-sitter cannot read `(a = b, c)`. As for any operator, its precedence is not used.
            if (bracket === "group" && next !== "{") return { word: "%", last: at };
            break;
        case "<": {
            const isCertain = CAST_WORDS.has(previous) || list.text(at - 2) === "template";
            if (isCertain && next !== ">") return { word: text, last: at, padding: "int ," };
            const close = previous === "]" ? endOfLambdaHead(list, at) : -1;
            if (close >= 0) return { word: "", last: close };
            // Where no template can start, `<=` keeps tree-sitter from trying one.
            const followsName =
                list.isIdentifier(at - 1) ||
                list.text(at - 2) === "operator" ||
                list.text(at - 3) === "operator";
            if (!followsName || list.endOfAngles(at) < 0) return { word: "<=", last: at };
            break;
        }
        case "#":
        case "##":
        case "\\":
        case '"':
        case "'":
            throw new Unreadable("syntax-error");
    }
    return { word: text, last: at };
}

/** The `>` of `[]<typename T>(`, or -1. */
function endOfLambdaHead(list: TokenList, open: number): number {
    const before = list.at(list.at(open - 1).partner - 1);
    if (before.kind === "identifier" || before.text === ")" || before.text === "]") return -1;
    return before.kind === "string" || before.text === "this" ? -1 : list.endOfAngles(open);
}

export function standInAt(
    list: TokenList,
    at: number,
    setting: Setting = "code",
    bracket: Bracket = "none",
): StandIn {
    switch (list.at(at).kind) {
        case "identifier":
            return forIdentifier(list, at, setting);
        case "keyword":
            return forKeyword(list, at, setting);
        case "string":
            return { word: VALUE, last: endOfStrings(list, at) };
        case "symbol":
            return forSymbol(list, at, bracket);
        default:
            return { word: VALUE, last: at };
    }
}
