/** The part of Prettier that we use: its document builders and its line-breaking algorithm. */
import { builders, printer } from "prettier/doc";
import type { Style } from "../style.js";

export type Doc = builders.Doc;

export const {
    breakParent,
    group,
    hardline,
    ifBreak,
    indent,
    indentIfBreak,
    line,
    lineSuffix,
    lineSuffixBoundary,
    softline,
} = builders;

export function render(doc: Doc, { lineWidth, indentWidth, useTabs }: Style): string {
    const options = { printWidth: lineWidth, tabWidth: indentWidth, useTabs };
    return printer.printDocToString(doc, options).formatted;
}
