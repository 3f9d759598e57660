/**
 * Each change to the tree is also noted as a change to the text. That gives a declaration's
 * current source, and the output of `--expand`, with the comments still in place.
 */
import type { Span, TypeDeclaration } from "../../syntax/ast.js";
import type { VirtualText } from "./virtual-text.js";

export interface Edit extends Span {
    /** The declaration or block that changes. */
    subject: Span;
    /** What replaces the span. A span stands for that text, with its own edits. */
    parts: (string | Span)[];
    /** The type whose `@name` made the change. */
    target: TypeDeclaration;
    /** Whether cppfront has that metafunction too. */
    isStandard: boolean;
    /** Names the property that is set; only its last setting counts. */
    property?: string;
}

export const encloses = (outer: Span, inner: Span): boolean =>
    outer.start <= inner.start && inner.end <= outer.end;

const length = ({ start, end }: Span): number => end - start;

export function editedText(text: VirtualText, range: Span, allEdits: readonly Edit[]): string {
    const latest = new Map<string | Edit, Edit>();
    for (const edit of allEdits) {
        if (!encloses(range, edit.subject)) continue;
        latest.set(edit.property ? `${edit.property} ${edit.subject.start}` : edit, edit);
    }
    const edits = [...latest.values()].sort(
        (a, b) => a.start - b.start || length(b.subject) - length(a.subject) || a.end - b.end,
    );

    let result = "";
    let position = range.start;
    for (const edit of edits) {
        if (edit.start < position) continue;
        result += text.slice({ start: position, end: edit.start });
        for (const part of edit.parts) {
            result += typeof part === "string" ? part : editedText(text, part, allEdits);
        }
        position = edit.end;
    }
    return result + text.slice({ start: position, end: range.end });
}
