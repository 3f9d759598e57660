import type { Diagnostic } from "../text/diagnostics.js";
import { InputError } from "../text/diagnostics.js";
import { LineMap } from "../text/line-map.js";

/** The text has a syntax error, or cannot be formatted safely. Offsets are in that text. */
export class FormatError extends InputError {
    override name = "FormatError";

    constructor(
        file: string,
        text: string,
        readonly diagnostics: Diagnostic[],
    ) {
        const { start, message } = diagnostics[0]!;
        const { line, column } = new LineMap(text).positionAt(start);
        super(file, message);
        this.message = `${file}:${line}:${column}: ${message}`;
    }
}

export function refusal(reason: string, start: number): Diagnostic {
    return {
        severity: "error",
        id: "unsafe-format",
        message: `not formatted, because ${reason}`,
        start,
        end: start,
        hint: "put '// cpp2fmt off' and '// cpp2fmt on' around this code",
    };
}
