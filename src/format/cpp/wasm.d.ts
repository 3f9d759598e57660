/** The package's own wrapper keeps one instance for ever; this lets us replace a crashed one. */
declare module "@wasm-fmt/clang-format/clang-format.js" {
    export interface Result {
        status: unknown;
        content: string;
    }

    export interface Formatter {
        with_style(style: string): void;
        format(code: string, fileName: string): Result;
        format_line(code: string, fileName: string, first: number, last: number): Result;
        delete(): void;
    }

    export interface Instance {
        ClangFormat: new () => Formatter;
        ResultStatus: Record<"Success" | "Error" | "Unchanged", unknown>;
    }

    export function createModule(options: {
        wasm: Uint8Array;
        printErr: (line: string) => void;
    }): Instance;
}
