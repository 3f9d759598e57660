/** Source lines that must not be broken, however long. */
import type { Span } from "../../syntax/ast.js";
import type { Gaps } from "./gaps.js";

const SUPPRESSION = /\bNOLINT(NEXTLINE)?\b/;

/** A clang-tidy suppression covers one line. */
export function keepSuppressedLines(gaps: Gaps): void {
    const { lexemes } = gaps;
    const lineEnd = (from: number): number => {
        let last = from;
        while (lexemes[last + 1]?.newlines === 0) last++;
        return last;
    };
    let lineStart = 0;
    lexemes.forEach((lexeme, index) => {
        if (lexeme.newlines > 0) lineStart = index;
        const match = lexeme.isComment && SUPPRESSION.exec(lexeme.shown);
        if (!match) return;
        const first = match[1] ? lineEnd(index) + 1 : lineStart;
        if (first < lexemes.length) gaps.joinLines(first, lineEnd(first));
    });
}

/**
 * cppfront ends a top-level definition with the line of its first outermost `}` or `;`, so the
 * rest of `x: int = :() -> int = { return 1; }() + f(2);` has to be on that line too.
 */
export function keepDefinitionEnds(gaps: Gaps, declarations: readonly Span[]): void {
    const { lexemes } = gaps;
    let index = 0;
    for (const declaration of declarations) {
        let outermost = "";
        let depth = 0;
        let ending: number | undefined;
        for (; index < lexemes.length && lexemes[index]!.start < declaration.end; index++) {
            const { shown } = lexemes[index]!;
            if (ending !== undefined || shown.length > 1) continue;
            if (depth === 0 && (shown === "{" || shown === "(")) outermost = shown;
            if (shown === outermost) depth++;
            else if (shown === (outermost === "{" ? "}" : ")")) depth--;
            if (depth === 0 && (shown === "}" || shown === ";")) ending = index;
        }
        if (ending !== undefined) gaps.joinLines(ending, index - 1);
    }
}
