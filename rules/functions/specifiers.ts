import type * as cpp from "../../src/cpp/ast.js";
import { defineRule, type Context, type Reason, type Relaxation } from "../api.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";

const NOEXCEPT: Reason = {
    id: "noexcept",
    message: "Cpp2 cannot say `noexcept`, and callers can tell.",
    next: "Migrate with --loose drop-noexcept, or with --bridge for a method.",
};

const DROP_NOEXCEPT: Relaxation = {
    id: "drop-noexcept",
    message: "`noexcept` is dropped: an exception propagates instead of ending the program.",
};

/** Declines for any of these words, which the caller could not express. */
export function checkSpecifiers(at: cpp.Node, words: string[], cx: Context): void {
    for (const word of words) {
        if (/^noexcept\s*\(\s*false\s*\)$/.test(word) || /^\[\[\s*nodiscard\b[^,]*\]\]$/.test(word))
            continue;
        if (!/^(?:noexcept|throw)\b/.test(word)) cx.decline(at, NO_CPP2_SYNTAX, word);
        if (!canDropNoexcept(at, cx) || !cx.relax(at, DROP_NOEXCEPT)) cx.decline(at, NOEXCEPT);
    }
}

/** A declaration that stays C++, or a base's, would no longer match. */
function canDropNoexcept(at: cpp.Node, cx: Context): boolean {
    if (at.kind !== "FunctionDeclaration") return true;
    const { program } = cx;
    if (!program.ownerOf(at)) return program.redeclarations(at).length === 1;
    return program.overridden(at)?.every((base) => cx.converts(base)) ?? false;
}

export default defineRule({
    id: "specifiers",
    group: "functions",
    summary: "Write `constexpr` as `==`; keep a function that needs a specifier that Cpp2 lacks",
    example: {
        cpp: "constexpr int square(int n) { return n * n; }\n\nint zero() noexcept { return 0; }\n",
        cpp2: "square: (n: int) -> int == { return n * n; }\n\nint zero() noexcept { return 0; }\n",
    },
    reasons: [NOEXCEPT],
    relaxations: [DROP_NOEXCEPT],
});
