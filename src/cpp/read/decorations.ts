/**
 * Attributes and the macros that stand for them leave the token stream, since tree-sitter accepts
 * them in few places: it reads `class API Foo {}` as a function. Declarations claim them back.
 */
import { wordSet } from "../../support/word-set.js";
import { pairBrackets } from "./lexer.js";
import type { Decoration, DirectiveLine, Token } from "./lexer.js";
import { BUILTIN_WORDS, CLASS_KEYS, looksLikeMacro, SPECIFIER_WORDS } from "./words.js";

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

const DECORATING_NAME = new RegExp(
    "(?:^|_)(?:API|EXPORTS?|DLL|DLLEXPORT|DECLSPEC|INLINE|CONSTEXPR|NODISCARD|NORETURN|DEPRECATED)_?$|" +
        "_ATTRIBUTE_",
);
const BEFORE_STATEMENT = wordSet("; { } : else do if for while");
const AFTER_PARAMETERS = wordSet("noexcept override final");

/** Whether the token before `index` ends the parameters or qualifiers of a function. */
function followsParameters(tokens: Token[], previous: Token | undefined, index: number): boolean {
    if (previous?.text === "const") return tokens[index - 2]?.text === ")";
    if (previous?.text !== ")") return AFTER_PARAMETERS.has(previous?.text ?? "");
    const name = tokens[previous.partner - 1];
    return name?.kind === "identifier" && !looksLikeMacro(name.text);
}

/**
 * The end of a macro from a header that we cannot see, or -1. It is known by standing where no
 * other name could, or by a telling name before a declaration.
 */
function endOfUnseen(tokens: Token[], index: number, previous: Token | undefined): number {
    const last = tokens[index + 1]!.text === "(" ? tokens[index + 1]!.partner : index;
    const [next, second] = [tokens[last + 1], tokens[last + 2]?.text ?? ";"];
    if (last < 0 || !next) return -1;
    if (CLASS_KEYS.has(previous?.text ?? "")) {
        const opensClass = second === "{" || second === ":" || second === "final";
        return next.kind === "identifier" && next.text !== "final" && opensClass ? last : -1;
    }
    if (followsParameters(tokens, previous, index)) {
        return /^[{;=:]$/.test(next.text) || looksLikeMacro(next.text) ? last : -1;
    }
    if (!DECORATING_NAME.test(tokens[index]!.text)) return -1;
    if (BUILTIN_WORDS.has(next.text) || SPECIFIER_WORDS.has(next.text)) return last;
    const followsType = previous && (BUILTIN_WORDS.has(previous.text) || previous.text === "*");
    if (next.kind === "identifier" && followsType) return last;
    const startsType = next.kind === "identifier" || next.text === "const";
    return startsType && !/^[(;=,){[:]$/.test(second) ? last : -1;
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
        return looksLikeMacro(token.text) ? endOfUnseen(tokens, index, previous) : -1;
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
