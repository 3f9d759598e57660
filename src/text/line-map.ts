/** Lines and columns count from 1. */
export interface Position {
    line: number;
    column: number;
}

/** Converts between offsets and positions in one text. */
export class LineMap {
    private readonly starts: number[] = [0];

    constructor(private readonly text: string) {
        for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
            this.starts.push(at + 1);
        }
    }

    get lineCount(): number {
        return this.starts.length;
    }

    lineAt(offset: number): number {
        let low = 0;
        let high = this.starts.length;
        while (high - low > 1) {
            const middle = (low + high) >>> 1;
            if (this.starts[middle]! <= offset) low = middle;
            else high = middle;
        }
        return low + 1;
    }

    positionAt(offset: number): Position {
        const line = this.lineAt(offset);
        return { line, column: offset - this.lineStart(line) + 1 };
    }

    /** Past the last line this is the end of the text. */
    lineStart(line: number): number {
        return this.starts[line - 1] ?? this.text.length;
    }

    /** The line without its line end. */
    lineText(line: number): string {
        return this.text
            .slice(this.lineStart(line), this.lineStart(line + 1))
            .replace(/\r?\n$/, "");
    }
}
