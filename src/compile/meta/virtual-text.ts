import type { Span } from "../../syntax/ast.js";

/** Text that a metafunction wrote, and the `@name` that is to blame for it. */
export interface Chunk extends Span {
    text: string;
    origin: Span;
}

/** The source followed by all generated text, so that every node has offsets of its own. */
export class VirtualText {
    private readonly chunks: Chunk[] = [];

    constructor(readonly source: string) {}

    append(text: string, origin: Span): Chunk {
        const start = (this.chunks.at(-1)?.end ?? this.source.length) + 1;
        const chunk = { start, end: start + text.length, text, origin: this.originOf(origin) };
        this.chunks.push(chunk);
        return chunk;
    }

    chunkAt(offset: number): Chunk | undefined {
        if (offset <= this.source.length) return undefined;
        let [low, high] = [0, this.chunks.length - 1];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (offset > this.chunks[middle]!.end) low = middle + 1;
            else high = middle;
        }
        return this.chunks[low];
    }

    /** The place in the source to show for `span`. */
    originOf({ start, end }: Span): Span {
        return this.chunkAt(start)?.origin ?? { start, end };
    }

    slice({ start, end }: Span): string {
        const chunk = this.chunkAt(start);
        if (!chunk) return this.source.slice(start, end);
        return chunk.text.slice(start - chunk.start, end - chunk.start);
    }

    toString(): string {
        return [this.source, ...this.chunks.map(({ text }) => text)].join("\n");
    }
}
