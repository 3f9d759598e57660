import { createColors, withoutControls } from "./colors.js";
import type { Diagnostic } from "./diagnostics.js";
import { LineMap } from "./line-map.js";

export interface NamedText {
    path: string;
    text: string;
}

export interface RenderOptions {
    color?: boolean;
}

/** Longer source lines are cut to a window around the finding. */
const EXCERPT_WIDTH = 160;

/**
 * Each diagnostic as `file:line:column: severity: message [id]`, the form editors and CI parse,
 * then its source line, a marker and the hint. Every line ends in a newline.
 */
export function renderDiagnostics(
    diagnostics: readonly Diagnostic[],
    source: NamedText,
    options: RenderOptions = {},
): string {
    if (diagnostics.length === 0) return "";
    const lines = new LineMap(source.text);
    const colors = createColors(options.color ?? false);
    const render = ({ severity, id, message, start, end, hint }: Diagnostic): string => {
        const { line, column } = lines.positionAt(start);
        const paint = severity === "error" ? colors.red : colors.yellow;
        const label = severity === "error" ? "error" : "warning";
        const place = colors.bold(`${withoutControls(source.path)}:${line}:${column}:`);
        const { shown, indent, width } = excerpt(lines.lineText(line), column - 1, end - start);
        const gutter = " ".repeat(String(line).length + 2);
        const rows = [
            `${place} ${paint(`${label}:`)} ${withoutControls(message)} ${colors.dim(`[${id}]`)}`,
            `${colors.dim(`  ${line} |`)} ${shown}`,
            `${colors.dim(`${gutter} |`)} ${indent}${paint("^".padEnd(width, "~"))}`,
        ];
        if (hint) rows.push(`${gutter} ${colors.cyan("hint:")} ${withoutControls(hint)}`);
        return `${rows.join("\n")}\n`;
    };
    return diagnostics.map(render).join("");
}

function excerpt(
    line: string,
    from: number,
    length: number,
): { shown: string; indent: string; width: number } {
    const first = line.length > EXCERPT_WIDTH ? Math.max(0, from - EXCERPT_WIDTH / 2) : 0;
    const last = first + EXCERPT_WIDTH;
    const before = (first > 0 ? "..." : "") + line.slice(first, from);
    const rest = line.slice(from, last);
    return {
        shown: withoutControls(before + rest + (last < line.length ? "..." : "")),
        // Tabs are repeated so that the marker lines up at any tab width.
        indent: before.replace(/[^\t]/gu, " "),
        width: Math.min(length, rest.length),
    };
}
