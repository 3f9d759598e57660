/**
 * Attributes and the macros that stand for them leave the token stream, since tree-sitter accepts
 * them in few places: it reads `class API Foo {}` as a function. Declarations claim them back.
 */
import { pairBrackets } from "./lexer.js";
import type { Decoration, DirectiveLine, Token } from "./lexer.js";
import { BUILTIN_WORDS, CLASS_KEYS, looksLikeMacro, SPECIFIER_WORDS, wordSet } from "./words.js";

/** What a project's macro stands for, as far as reading its uses goes. */
export interface MacroRole {
    takesArguments: boolean;
    /** How many more braces it opens than it closes. */
    openBraces: number;
    role: "empty" | "decoration" | "type" | "value" | "syntax" | "other";
}

export type MacroRoles = (word: string, offset: number) => MacroRole | undefined;

export const ATTRIBUTE_CALLS = wordSet("__attribute__ __attribute __declspec alignas _Alignas");

export const ATTRIBUTE_WORDS = wordSet(`
    __cdecl __stdcall __fastcall __thiscall __vectorcall __forceinline __inline __inline__
    __restrict __restrict__ __extension__ _Noreturn __thread WINAPI CALLBACK APIENTRY
    Q_INVOKABLE Q_SLOT Q_SIGNAL Q_DECL_EXPORT Q_DECL_IMPORT Q_DECL_OVERRIDE Q_DECL_FINAL
    Q_DECL_NOEXCEPT Q_DECL_CONSTEXPR Q_REQUIRED_RESULT`);

const EXPORT_NAME = /(?:^|_)(?:API|EXPORTS?|DLL|DLLEXPORT|DECLSPEC|INLINE|NODISCARD|DEPRECATED)_?$/;
const BEFORE_STATEMENT = wordSet("; { } : else do if for while");
const AFTER_PARAMETERS = wordSet("const noexcept override final");

/** A macro from a header that we cannot see, judged by standing where no other name could. */
function isUnseenDecoration(tokens: Token[], index: number, previous: Token | undefined): boolean {
    const [next, second] = [tokens[index + 1]!, tokens[index + 2]];
    if (CLASS_KEYS.has(previous?.text ?? "")) {
        const opensClass = second?.text === "{" || second?.text === ":" || second?.text === "final";
        return next.kind === "identifier" && next.text !== "final" && opensClass;
    }
    if (AFTER_PARAMETERS.has(previous?.text ?? "") && (next.text === "{" || next.text === ";")) {
        return previous!.text !== "const" || tokens[index - 2]?.text === ")";
    }
    if (!EXPORT_NAME.test(tokens[index]!.text)) return false;
    if (BUILTIN_WORDS.has(next.text) || SPECIFIER_WORDS.has(next.text)) return true;
    const followsType = previous && (BUILTIN_WORDS.has(previous.text) || previous.text === "*");
    if (next.kind === "identifier" && followsType) return true;
    const startsType = next.kind === "identifier" || next.text === "const";
    return startsType && !["(", ";", "=", ",", ")", "{", "[", ":"].includes(second?.text ?? ";");
}

/** The last token of the decoration that starts at `index`, or -1. */
function endOfDecoration(
    tokens: Token[],
    index: number,
    previous: Token | undefined,
    roles: MacroRoles,
): number {
    const token = tokens[index]!;
    const next = tokens[index + 1];
    if (!next) return -1;
    if (token.text === "[") {
        return next.text === "[" && next.partner === token.partner - 1 ? token.partner : -1;
    }
    const endOfCall = next.text === "(" ? next.partner : -1;
    if (ATTRIBUTE_CALLS.has(token.text)) return endOfCall;
    if (token.kind !== "identifier") return -1;
    const macro = roles(token.text, token.start);
    if (!macro) {
        if (ATTRIBUTE_WORDS.has(token.text)) return index;
        const isUnseen = looksLikeMacro(token.text) && isUnseenDecoration(tokens, index, previous);
        return isUnseen ? index : -1;
    }
    if (macro.role !== "decoration" && macro.role !== "empty") return -1;
    const last = macro.takesArguments ? endOfCall : index;
    // `TRACE(x);` is a statement, also in a build where it expands to nothing.
    const before = previous?.text === ")" ? tokens[previous.partner - 1] : previous;
    const isStatement =
        macro.role === "empty" &&
        tokens[last + 1]?.text === ";" &&
        BEFORE_STATEMENT.has(before?.text ?? ";");
    return isStatement ? -1 : last;
}

/** The tokens less their decorations, with brackets paired. */
export function liftDecorations(tokens: Token[], roles: MacroRoles): Token[] {
    const kept: Token[] = [];
    let decorations: Decoration[] | undefined;
    let directives: DirectiveLine[] | undefined;
    for (let index = 0; index < tokens.length; index++) {
        const token = tokens[index]!;
        const last = endOfDecoration(tokens, index, kept.at(-1), roles);
        if (last < 0) {
            token.decorations = decorations;
            if (directives) token.directives = [...directives, ...(token.directives ?? [])];
            decorations = directives = undefined;
            kept.push(token);
            continue;
        }
        (decorations ??= []).push({ start: token.start, end: tokens[last]!.end, isClaimed: false });
        for (const lifted of tokens.slice(index, last + 1)) {
            if (lifted.directives) (directives ??= []).push(...lifted.directives);
        }
        index = last;
    }
    if (kept.length < tokens.length) pairBrackets(kept);
    return kept;
}
