/** Reads the errors that GCC and Clang print. */

export interface Location {
    /** As the compiler spelt it. */
    file: string;
    line: number;
}

export interface CompilerError {
    message: string;
    /** Where it is, and then the code that expanded or instantiated that place, innermost first. */
    trail: Location[];
    /** What its notes point at, such as a candidate function. */
    notes: Location[];
    /** GCC lets a narrowing conversion pass with a warning, but other compilers do not. */
    isNarrowing: boolean;
}

const LINE = /^(.+?):(\d+):(?:\d+:)? +(?:(fatal error|error|warning|note): )?(.*)/;
const LEADS_HERE =
    /^(?:required |recursively |in (?:expansion of|instantiation of|'constexpr' expansion)|while |expanded from)/;

export function parseErrors(output: string): CompilerError[] {
    const errors: CompilerError[] = [];
    let current: CompilerError | undefined;
    // GCC gives the instantiations before an error, and only once for several errors.
    let context: Location[] = [];
    for (const text of output.split("\n")) {
        if (/^\S.*: (?:In |At global scope)/.test(text)) context = [];
        const [, file, line, severity, message] = (/^\S/.test(text) && LINE.exec(text)) || [];
        if (file === undefined || message === undefined || file.startsWith("In file included"))
            continue;
        const location = { file, line: Number(line) };
        if (severity === undefined) {
            context.push(location);
        } else if (severity === "note") {
            current?.[LEADS_HERE.test(message) ? "trail" : "notes"].push(location);
        } else {
            const isNarrowing = severity === "warning" && message.includes("[-Wnarrowing]");
            const counts = severity !== "warning" || isNarrowing;
            current = counts
                ? { message, trail: [location, ...context], notes: [], isNarrowing }
                : undefined;
            if (current) errors.push(current);
        }
    }
    return errors;
}

/** For a message to the user: the first error with its place. */
export function firstError(output: string): string {
    const lines = output.split("\n");
    return (lines.find((line) => /\berror\b/.test(line)) ?? lines[0] ?? "")
        .replace(/^\.\//, "")
        .slice(0, 300);
}
