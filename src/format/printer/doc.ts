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
    return printer.printDocToString(compacted(doc), options).formatted;
}

/** The algorithm visits each part several times, so lists are first flattened and their text joined. */
function compacted(doc: Doc): Doc {
    const parts: Doc[] = [];
    const text = compactInto(parts, doc, "");
    if (text !== "") parts.push(text);
    return parts.length === 1 ? parts[0]! : parts;
}

/** Takes and returns the text that has yet to be added to `parts`. */
function compactInto(parts: Doc[], doc: Doc, pending: string): string {
    if (typeof doc === "string") return pending + doc;
    if (Array.isArray(doc)) {
        let text = pending;
        for (let index = 0; index < doc.length; index++) {
            const part = doc[index]!;
            text = typeof part === "string" ? text + part : compactInto(parts, part, text);
        }
        return text;
    }
    if (doc.type === "group" || doc.type === "indent" || doc.type === "indent-if-break") {
        const wrapper = doc as builders.Group;
        const contents = compacted(wrapper.contents);
        if (typeof contents === "string" && !wrapper.id && !wrapper.break)
            return pending + contents;
        wrapper.contents = contents;
    }
    if (pending !== "") parts.push(pending);
    parts.push(doc);
    return "";
}

/** The text of a document on one line, unless something in it forces a break. */
export function flatText(doc: Doc): string | undefined {
    if (typeof doc === "string") return doc;
    if (Array.isArray(doc)) {
        let text = "";
        for (let index = 0; index < doc.length; index++) {
            const part = doc[index]!;
            const flat = typeof part === "string" ? part : flatText(part);
            if (flat === undefined) return undefined;
            text += flat;
        }
        return text;
    }
    switch (doc.type) {
        case "group":
            return doc.break ? undefined : flatText(doc.contents);
        case "line":
            return doc.hard ? undefined : doc.soft ? "" : " ";
        case "indent":
        case "indent-if-break":
            return flatText((doc as builders.Indent).contents);
        case "if-break":
            return flatText(doc.flatContents);
        default:
            return undefined;
    }
}
