/** C++ words that Cpp2 rejects wherever they stand, and what to write instead. */
import type { LexicalProblem } from "./literals.js";

function banned(word: string, id: string, hint: string): [string, LexicalProblem] {
    return [word, { id, message: `Cpp2 has no '${word}'`, hint }];
}

export const BANNED_WORDS: ReadonlyMap<string, LexicalProblem> = new Map([
    banned(
        "static_cast",
        "cpp1-cast",
        "write 'x as T'; where that could lose data, 'unchecked_narrow<T>(x)' or 'unchecked_cast<T>(x)'",
    ),
    banned("dynamic_cast", "cpp1-cast", "test with 'p* is Derived', then write 'p* as Derived'"),
    banned("const_cast", "cpp1-cast", "pass the object as 'inout' if it has to change"),
    banned("co_await", "coroutine", "keep this function in C++"),
    banned("co_yield", "coroutine", "keep this function in C++"),
    banned("NULL", "cpp1-null", "compare with 'nullptr', and declare a pointer without a value"),
    banned("delete", "cpp1-delete", "'new<T>()' and 'shared.new<T>()' free the object themselves"),
]);

/** The escape prefix makes a keyword a name, but cppfront knows these by their text alone. */
const UNESCAPABLE = new Set(
    `NULL delete co_await co_yield that inspect type_of decltype throw pre post assert break
    continue using public protected private static implicit virtual override final in in_ref copy
    inout out move forward forward_ref`.split(/\s+/),
);

export const ESCAPE_PREFIX = "__identifier__";

export function escapeProblem(word: string): LexicalProblem | undefined {
    const escaped = word.slice(ESCAPE_PREFIX.length);
    if (!word.startsWith(ESCAPE_PREFIX) || !UNESCAPABLE.has(escaped)) return undefined;
    return {
        severity: "portability",
        id: "ineffective-escape",
        message: `cppfront gives '${word}' the same meaning as '${escaped}'`,
        hint: "choose another name",
    };
}

function oneWordSpelling(words: string[]): string {
    const isUnsigned = words.includes("unsigned");
    const longs = words.filter((word) => word === "long").length;
    if (words.includes("char")) return isUnsigned ? "_uchar" : "_schar";
    if (words.includes("double")) return "longdouble";
    const size = words.includes("short") ? "short" : "long".repeat(Math.min(longs, 2));
    if (size === "") return isUnsigned ? "unsigned" : "int";
    return isUnsigned ? `u${size}` : size;
}

export function multiWordType(words: string[]): LexicalProblem {
    return {
        id: "multi-word-type",
        message: `a type's name is one word in Cpp2, so '${words.join(" ")}' is not one`,
        hint: `write '${oneWordSpelling(words)}'`,
    };
}
