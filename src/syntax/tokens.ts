import type { Span } from "./ast.js";

/** `invalid` is text that the lexer has already reported. */
export type TokenKind =
    | "identifier"
    | "keyword"
    | "integer"
    | "float"
    | "character"
    | "string"
    | "symbol"
    | "invalid"
    | "end";

/** `>>`, `>=` and `>>=` are runs of single tokens, since each `>` may close a template. */
export interface Token extends Span {
    kind: TokenKind;
    /** As written, with any literal suffix. An operator's name has no spaces. */
    text: string;
}

/** Words that C++ combines into one type, as in `unsigned long`. */
export const TYPE_WORDS: ReadonlySet<string> = new Set(
    "char char8_t char16_t char32_t double float int long short signed unsigned".split(" "),
);

/** Cpp2's own names for fundamental types. */
export const FIXED_TYPES: ReadonlySet<string> = new Set(
    "i8 i16 i32 i64 u8 u16 u32 u64 ushort ulong longlong ulonglong longdouble _schar _uchar".split(
        " ",
    ),
);

/**
 * A keyword may still stand wherever a name may. The difference shows after `*` and `&`, which are
 * binary before an identifier and postfix before a keyword, and after `move`, `out` and `forward`.
 */
export const KEYWORDS: ReadonlySet<string> = new Set([
    ...TYPE_WORDS,
    ...FIXED_TYPES,
    ...`alignas alignof as asm auto bool break case catch co_await co_return co_yield concept const
        const_cast consteval constexpr constinit continue decltype default do dynamic_cast else enum
        explicit export extern for friend goto if import inline is module mutable namespace noexcept
        operator private protected public register reinterpret_cast requires return sizeof static
        static_assert static_cast switch template this thread_local throw throws try typedef typeid
        typename using virtual void volatile wchar_t while`.split(/\s+/),
]);

export function isWord(token: Token): boolean {
    return token.kind === "identifier" || token.kind === "keyword";
}

export function isLiteral({ kind }: Token): boolean {
    return kind === "string" || kind === "integer" || kind === "character" || kind === "float";
}
