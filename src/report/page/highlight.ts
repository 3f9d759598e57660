import { wordSet } from "../../support/word-set.js";
export type Token = [className: string, text: string];

const KEYWORDS = wordSet(
    "alignas alignof break case catch class co_await co_return co_yield concept const const_cast consteval " +
        "constexpr constinit continue decltype default delete do dynamic_cast else enum explicit export extern " +
        "final for friend goto if inline mutable namespace new noexcept operator override private protected " +
        "public reinterpret_cast requires return sizeof static static_assert static_cast struct switch template " +
        "this thread_local throw try typedef typeid typename union using virtual volatile while",
);
const CPP2_KEYWORDS = wordSet("as implicit in_ref inout inspect is that forward_ref");
/** These are ordinary names too, so each counts only when the text after it says otherwise. */
const CPP2_CONTEXTUAL = wordSet("copy move forward out in next");
const TYPES = wordSet(
    "auto bool char char8_t char16_t char32_t double float int long short signed unsigned void wchar_t size_t " +
        "i8 i16 i32 i64 u8 u16 u32 u64 uchar ushort uint ulong longlong ulonglong longdouble",
);
const CONSTANTS = wordSet("true false nullptr NULL");

const LEXEME = new RegExp(
    [
        String.raw`(?<comment>//(?:\\\n|.)*|/\*[^]*?(?:\*/|$))`,
        String.raw`(?<string>(?:u8|[uUL])?R"(?<tag>[^(\s]{0,16})\([^]*?(?:\)\k<tag>"|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)`,
        String.raw`(?<directive>#[ \t]*include[ \t]*<[^>\n]*>|[#@][ \t]*\w+)`,
        String.raw`(?<number>\.?\d(?:[eEpP][+-]|[\w']|\.(?!\.))*)`,
        String.raw`(?<word>[\p{L}_][\p{L}\p{N}_]*)`,
    ].join("|"),
    "gu",
);

/** The tokens of each line. A whole file is read at once, because comments and strings span lines. */
export function highlight(text: string, isCpp2: boolean): Token[][] {
    const lines: Token[][] = [[]];
    const add = (className: string, content: string): void => {
        content.split("\n").forEach((part, at) => {
            if (at > 0) lines.push([]);
            const previous = lines.at(-1)!.at(-1);
            if (previous?.[0] === className) previous[1] += part;
            else if (part) lines.at(-1)!.push([className, part]);
        });
    };
    let position = 0;
    for (const match of text.matchAll(LEXEME)) {
        const end = match.index + match[0].length;
        const kind = ["comment", "string", "directive", "number"].find(
            (name) => match.groups![name],
        );
        add("", text.slice(position, match.index));
        add(kind ?? wordClass(match[0], text.slice(end, end + 8), isCpp2), match[0]);
        position = end;
    }
    add("", text.slice(position));
    return lines;
}

function wordClass(word: string, following: string, isCpp2: boolean): string {
    if (KEYWORDS.has(word)) return "keyword";
    if (TYPES.has(word)) return "type";
    if (CONSTANTS.has(word)) return "number";
    if (isCpp2) {
        if (CPP2_KEYWORDS.has(word) || (word === "type" && following.startsWith(" =")))
            return "keyword";
        if (CPP2_CONTEXTUAL.has(word) && /^ \w/.test(following)) return "keyword";
        if (/^: [(<]/.test(following)) return "function";
    }
    return following.startsWith("(") ? "function" : "";
}
