/** Ends a metafunction, and becomes an error at its `@name`. */
export class MetafunctionError extends Error {
    constructor(
        message: string,
        readonly id = "metafunction-misuse",
        readonly hint?: string,
    ) {
        super(message);
    }

    static from(thrown: unknown): MetafunctionError {
        if (thrown instanceof MetafunctionError) return thrown;
        const where =
            thrown instanceof Error &&
            /file:\/\/\S*\/([^/?]+)\?[\d.]+(:\d+)/.exec(thrown.stack ?? "");
        return new MetafunctionError(
            `threw ${String(thrown)}`,
            "metafunction-threw",
            where ? `It was thrown at ${where[1]}${where[2]}.` : undefined,
        );
    }
}

export const quote = (text: string): string => text.replace(/^/gm, "    | ");
