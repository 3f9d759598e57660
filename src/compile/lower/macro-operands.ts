import type { Span } from "../../syntax/ast.js";
import type { Context } from "./context.js";

const LITERAL_OR_PUNCTUATION =
    /R"([^(]*)\([^]*?\)\1"|"(?:\\.|[^"\\])*"|\d[\w']*|'(?:\\.|[^'\\])+'|[(),]/g;

/**
 * cppfront hands the operands of `[]`, `/`, `%` and `type_of` to macros, whose arguments end at
 * any comma outside parentheses, as in `f<1, 2>()` or `:T = (1, 2)`.
 */
export function checkMacroOperand(cpp: string, at: Span, cx: Context): void {
    if (!cpp.includes(",")) return;
    let depth = 0;
    for (const [token] of cpp.matchAll(LITERAL_OR_PUNCTUATION)) {
        if (token === "(") depth++;
        else if (token === ")") depth--;
        else if (token === "," && depth === 0) {
            return cx.report.error(
                at,
                "comma-in-checked-operand",
                "an operand of '[]', '/', '%' or 'type_of' cannot hold a comma outside parentheses",
                "Put the operand in parentheses.",
            );
        }
    }
}
