/** The reserved words of C++, by the part that they play. */
import { wordSet } from "../../support/word-set.js";

export const BUILTIN_WORDS = wordSet(`
    void bool char wchar_t char8_t char16_t char32_t short int long signed unsigned float double`);

export const CV_WORDS = wordSet("const volatile");

export const SPECIFIER_WORDS = wordSet(`
    static inline constexpr consteval constinit extern virtual explicit mutable thread_local
    register typedef friend`);

export const CLASS_KEYS = wordSet("class struct union");

export const ACCESS_WORDS = wordSet("public protected private");

export const CAST_WORDS = wordSet("static_cast dynamic_cast const_cast reinterpret_cast");

export const KEYWORDS = new Set([
    ...BUILTIN_WORDS,
    ...CV_WORDS,
    ...SPECIFIER_WORDS,
    ...CLASS_KEYS,
    ...ACCESS_WORDS,
    ...CAST_WORDS,
    ...wordSet(`
        alignas alignof asm __asm __asm__ auto break case catch concept continue co_await co_return
        co_yield decltype default delete do else enum export false for goto if namespace new
        noexcept nullptr operator requires return sizeof static_assert switch template this throw
        true try typeid typename using while`),
]);

export const ALTERNATIVE_TOKENS = new Map([
    ["and", "&&"],
    ["or", "||"],
    ["not", "!"],
    ["xor", "^"],
    ["bitand", "&"],
    ["bitor", "|"],
    ["compl", "~"],
    ["not_eq", "!="],
    ["and_eq", "&="],
    ["or_eq", "|="],
    ["xor_eq", "^="],
]);

/** The conventional spelling of a macro's name. */
export function looksLikeMacro(word: string): boolean {
    return /^_*[A-Z][A-Z0-9_]{2,}$/.test(word);
}
