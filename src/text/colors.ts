export type Paint = (text: string) => string;

export type Colors = Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", Paint>;

/** Terminal styles, or functions that change nothing when colour is off. */
export function createColors(enabled: boolean): Colors {
    const style = (on: number, off: number): Paint =>
        enabled ? (text) => `\x1b[${on}m${text}\x1b[${off}m` : (text) => text;
    return {
        bold: style(1, 22),
        dim: style(2, 22),
        red: style(31, 39),
        green: style(32, 39),
        yellow: style(33, 39),
        cyan: style(36, 39),
    };
}

/** Source text and file names are shown, never obeyed: control characters become U+FFFD. */
export function withoutControls(text: string): string {
    return text.replace(/(?![\t\n])[\p{Cc}\p{Surrogate}]/gu, "\ufffd");
}
