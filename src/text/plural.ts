/** `1 file`, `1,200 files`. */
export function plural(count: number, one: string, many = `${one}s`): string {
    return `${groupDigits(count)} ${count === 1 ? one : many}`;
}

/** `toLocaleString` would load ICU data, which start-up cannot afford. */
export function groupDigits(count: number): string {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
