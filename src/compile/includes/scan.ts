/** A rough reading of C++ text: which names it takes from elsewhere, and what it includes. */
import { wordSet } from "../../support/word-set.js";

export interface NameUses {
    /** Each `x` in `std::x`. */
    std: Set<string>;
    /** Each `x` in `cpp2::x` and `cpp2::rt::x`. */
    runtime: Set<string>;
    /** Unqualified names that are called, and so may also be found by their arguments' types. */
    called: Set<string>;
    /** Unqualified names that the text does not evidently declare. */
    undeclared: Set<string>;
    /** What follows each `#include`, with its brackets or quotes. */
    includes: Set<string>;
    /** `using namespace std` or `cpp2` is present, so any name may be a library's. */
    opensLibrary: boolean;
}

const TOKEN = new RegExp(
    [
        /\/\/.*|\/\*[^]*?\*\/|#[ \t]*(?:line|pragma|error|warning)\b.*/,
        /#[ \t]*include[ \t]*(?<included><.*?>|".*?"|\w+)/,
        /(?:u8|[uUL])?(?:R"(?<fence>[^(\s]*)\([^]*?\)\k<fence>"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+')\w*/,
        /\d[\w.']*|(?<word>[A-Za-z_]\w*)|::|->|\.\.\.|>>|\S/,
    ]
        .map((part) => part.source)
        .join("|"),
    "g",
);

/** A name after one of these is used, not declared. */
const USING_KEYWORDS = wordSet(`return else do case throw new delete sizeof const constexpr static
    inline extern virtual explicit friend mutable volatile typedef public protected private requires
    operator co_return co_await co_yield if ifdef ifndef elif defined and or not`);

const OTHER_KEYWORDS =
    wordSet(`auto bool char char8_t char16_t char32_t wchar_t short int long signed
    unsigned float double void true false nullptr this class struct union enum namespace using
    template typename concept consteval constinit thread_local decltype noexcept alignas alignof
    static_assert static_cast dynamic_cast const_cast reinterpret_cast for while switch default break
    continue goto try catch override final define undef endif nodiscard maybe_unused noreturn likely
    unlikely fallthrough deprecated std cpp2 __FILE__ __LINE__ __func__ __VA_ARGS__ __cplusplus`);

/** These end a type as often as they are operators. */
const AMBIGUOUS_LEADS = new Set(["*", "&", ">", ">>", "...", ")", "const"]);

interface Token {
    text: string;
    isWord: boolean;
}

export function scanNames(cpp: string): NameUses {
    const uses: NameUses = {
        std: new Set(),
        runtime: new Set(),
        called: new Set(),
        undeclared: new Set(),
        includes: new Set(),
        opensLibrary: false,
    };
    const tokens: Token[] = [];
    for (const { 0: text, groups } of cpp.matchAll(TOKEN)) {
        if (groups?.included) uses.includes.add(groups.included);
        else if (!/^(\/[/*]|#.)/.test(text)) tokens.push({ text, isWord: !!groups?.word });
    }

    const declared = new Set<string>();
    const textAt = (index: number): string => tokens[index]?.text ?? "";
    tokens.forEach(({ text: name, isWord }, index) => {
        if (!isWord) return;
        const [before, after] = [textAt(index - 1), textAt(index + 1)];
        const qualifier = before === "::" ? textAt(index - 2) : "";
        if (/^(namespace|::)$/.test(before) && /^(std|cpp2)$/.test(name) && after === ";") {
            uses.opensLibrary = true;
        } else if (qualifier === "std") {
            // `std::move(first, last, out)` is an algorithm, unlike `std::move(x)`.
            uses.std.add(name === "move" && hasComma(tokens, index + 1) ? "move_backward" : name);
        } else if (qualifier === "cpp2" || qualifier === "rt") {
            uses.runtime.add(name);
        } else if (before === "(" && textAt(index - 2).startsWith("CPP2_CALL")) {
            uses.called.add(name);
        } else if (!isKeyword(name) && before !== "." && !isScope(qualifier)) {
            const isCall = after === "(" || after === "<";
            if (declares(tokens[index - 1], name, tokens[index + 1])) declared.add(name);
            else if (before !== "->" || textAt(index - 2) === ")" || !isCall) {
                uses.undeclared.add(name);
                if (isCall) uses.called.add(name);
            }
        }
    });
    for (const name of declared) uses.undeclared.delete(name);
    return uses;
}

const isKeyword = (name: string): boolean => USING_KEYWORDS.has(name) || OTHER_KEYWORDS.has(name);

/** `a::x` and `A<T>::x` are qualified; `return ::x` is not. */
const isScope = (text: string): boolean => text === ">" || (/^\w/.test(text) && !isKeyword(text));

/** Whether the parentheses that open at `start` hold more than one argument. */
function hasComma(tokens: Token[], start: number): boolean {
    let depth = 0;
    for (let index = start; index < tokens.length; index++) {
        const { text } = tokens[index]!;
        if (text === "(") depth++;
        else if (text === ")") depth--;
        else if (text === "," && depth === 1) return true;
        if (depth === 0) break;
    }
    return false;
}

function declares(before: Token | undefined, name: string, after: Token | undefined): boolean {
    if (!before) return false;
    // `struct tm now;` uses the type that it names.
    const startsDeclarator = after?.isWord
        ? after.text !== "final"
        : /^[*&)]$/.test(after?.text ?? "");
    if (/^(struct|union)$/.test(before.text) && startsDeclarator) return false;
    if (before.isWord && !USING_KEYWORDS.has(before.text)) return true;
    // `a * name` may be a product. Libraries offer functions, macros and types, so trust only a
    // name that looks like none of them.
    const isCall = after?.text === "(" || after?.text === "<";
    return AMBIGUOUS_LEADS.has(before.text) && !isCall && /^(?!.*_t$|errno$)[a-z_]/.test(name);
}
