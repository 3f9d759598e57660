import { extensionOf } from "../text/file-kinds.js";

export const OUTPUT_FORMATS = ["patch", "json", "markdown", "sarif", "html"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export const REPORT_EXTENSIONS: Record<string, OutputFormat> = {
    ".patch": "patch",
    ".diff": "patch",
    ".json": "json",
    ".md": "markdown",
    ".sarif": "sarif",
    ".html": "html",
};

/** The format that a file's name asks for. */
export function formatOfFile(path: string): OutputFormat | undefined {
    return /\.sarif\.json$/i.test(path) ? "sarif" : REPORT_EXTENSIONS[extensionOf(path)];
}
