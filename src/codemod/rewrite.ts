import type { Source } from "../migrate/model.js";
import type { Codemod } from "./api.js";
import { type Applied, type ApplyOptions, type ChangedPart, applyCodemod } from "./apply.js";

/** A codemod's work on one file, from which verification may take parts back. */
export class Rewrite {
    text: string;
    parts: ChangedPart[];
    readonly notes: string[];

    constructor(
        readonly source: Source,
        private readonly codemod: Codemod,
        private readonly options: ApplyOptions,
    ) {
        const applied: Applied = applyCodemod(codemod, source.text, options);
        this.text = applied.text;
        this.parts = applied.parts;
        this.notes = applied.notes.map(({ line, message }) => `line ${line}: ${message}`);
    }

    get isChanged(): boolean {
        return this.text !== this.source.text;
    }

    /** The text with only these parts changed. */
    textWith(parts: readonly ChangedPart[]): string {
        if (parts.length === 0) return this.source.text;
        const only = new Set(parts.map(({ index }) => index));
        return applyCodemod(this.codemod, this.source.text, { ...this.options, only }).text;
    }

    withdraw(part: ChangedPart, why: string): void {
        this.parts = this.parts.filter((other) => other !== part);
        this.text = this.textWith(this.parts);
        const subject =
            part.name === undefined ? "the code outside declarations" : `'${part.name}'`;
        this.notes.push(
            `line ${part.line}: ${subject} is left as it was, because with the change ${why}`,
        );
    }
}
