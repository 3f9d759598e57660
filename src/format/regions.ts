import type { Span } from "../syntax/ast.js";

/** Comments, and the literals that could hide something like one. */
export const COMMENT_OR_LITERAL =
    /\/\/.*|\/\*[^]*?\*\/|\$?R"([^(\s"]{0,16})\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|(?<!\w)\d[\w.']*|'(?:\\.|[^'\\\n])+'/g;

const SWITCH = /^\/[/*]\s*(?:cpp2fmt|clang-format) (off|on)(?::.*|\s*\*\/|\s*)$/;

/** "off" or "on" for a comment that switches formatting. */
export function switchOf(comment: string): string | undefined {
    return SWITCH.exec(comment)?.[1];
}

/** From each `cpp2fmt off` or `clang-format off` comment to the end of the next `on`. */
export function disabledRegions(text: string): Span[] {
    if (!/(?:cpp2fmt|clang-format) off/.test(text)) return [];
    const regions: Span[] = [];
    let start: number | undefined;
    for (const match of text.matchAll(COMMENT_OR_LITERAL)) {
        const state = switchOf(match[0]);
        if (state === "off") start ??= match.index;
        if (state === "on" && start !== undefined) {
            regions.push({ start, end: match.index + match[0].length });
            start = undefined;
        }
    }
    return start === undefined ? regions : [...regions, { start, end: text.length + 1 }];
}
