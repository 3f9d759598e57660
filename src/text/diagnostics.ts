/** A finding in one source text. Offsets become lines and columns only when it is shown. */
export interface Diagnostic {
    /** A portability warning marks code that stock cppfront mishandles. */
    severity: "error" | "warning" | "portability";
    /** Stable and kebab-case, such as `uninitialized-use`. */
    id: string;
    message: string;
    start: number;
    end: number;
    hint?: string;
}

/** Bad input rather than a fault of ours: commands show the message without a stack trace. */
export class InputError extends Error {
    override name = "InputError";

    constructor(
        readonly file: string,
        readonly reason: string,
    ) {
        super(`${file}: ${reason}`);
    }
}
