/** Text edits that are taken in groups, and never overlap. */
import type { Comment, Span } from "../syntax/ast.js";

export interface Edit extends Span {
    text: string;
    /** An insertion that closes what precedes it, rather than opening what follows. */
    closes?: boolean;
}

const [FREE, FIRST, INSIDE] = [0, 1, 2];

export class EditSet {
    private readonly edits: Edit[] = [];
    /** For each character, whether an edit replaces it. */
    private readonly replaced: Uint8Array;
    private readonly hasInsertion: Uint8Array;

    constructor(
        private readonly text: string,
        private readonly comments: readonly Comment[],
    ) {
        this.replaced = new Uint8Array(text.length + 1);
        this.hasInsertion = new Uint8Array(text.length + 1);
    }

    /** Takes all of the edits or none, and says whether the text will change. */
    add(group: readonly Edit[]): boolean {
        const edits = group.filter((edit) => edit.text !== this.text.slice(edit.start, edit.end));
        if (edits.some((edit) => this.collides(edit)) || this.losesComment(edits)) return false;
        for (const edit of edits) {
            const { start, end } = edit;
            if (this.collides(edit)) throw new Error("two edits of one visit overlap");
            if (start === end) this.hasInsertion[start] = 1;
            else this.replaced.fill(INSIDE, start, end)[start] = FIRST;
            this.edits.push(edit);
        }
        return edits.length > 0;
    }

    /** Parents are visited first, so at one place the later closer and the earlier opener lead. */
    apply(): string {
        const rank = ({ start, end, closes }: Edit, index: number): number =>
            start < end ? this.edits.length : closes ? -1 - index : index;
        const sorted = this.edits
            .map((edit, index) => ({ edit, rank: rank(edit, index) }))
            .sort((a, b) => a.edit.start - b.edit.start || a.rank - b.rank);
        let result = "";
        let at = 0;
        for (const { edit } of sorted) {
            result += this.text.slice(at, edit.start) + edit.text;
            at = edit.end;
        }
        return result + this.text.slice(at);
    }

    private collides({ start, end }: Edit): boolean {
        if (start === end) return this.replaced[start] === INSIDE;
        return (
            this.replaced.subarray(start, end).some((state) => state !== FREE) ||
            this.hasInsertion.subarray(start + 1, end).includes(1)
        );
    }

    /** An edit may move a comment, or change the inside of one. */
    private losesComment(edits: readonly Edit[]): boolean {
        return edits.some((edit) =>
            this.commentsTouching(edit).some(
                (comment) =>
                    !(comment.start < edit.start && edit.end <= comment.end) &&
                    !edits.some(({ text }) => text.includes(comment.text)),
            ),
        );
    }

    private commentsTouching({ start, end }: Span): Comment[] {
        const { comments } = this;
        let low = 0;
        for (let high = comments.length; low < high;) {
            const middle = (low + high) >>> 1;
            if (comments[middle]!.end <= start) low = middle + 1;
            else high = middle;
        }
        let last = low;
        while (last < comments.length && comments[last]!.start < end) last++;
        return comments.slice(low, last);
    }
}

function lineStart(text: string, offset: number): number {
    return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function indentationAt(text: string, offset: number): string {
    return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}

function lengthAt(pattern: RegExp, text: string, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0].length ?? 0;
}

/** The span with the spaces after it, or with its lines if nothing else is on them. */
export function withLeftovers(text: string, { start, end }: Span): Span {
    const first = lineStart(text, start);
    const before = text.slice(first, start);
    const rest = lengthAt(/[ \t]*\r?\n/y, text, end);
    if (rest === 0) return { start, end: end + lengthAt(/[ \t]*/y, text, end) };
    if (before.trim() !== "") return { start: first + before.trimEnd().length, end };
    return { start: first, end: end + rest };
}
