export const when = (condition: unknown, text: string): string => (condition ? text : "");

/** Shifts every line but the first, and leaves blank ones empty. */
export const indent = (text: string): string => text.replace(/\n(?!\n)/g, "\n    ");

export const terminated = (text: string): string => (text.endsWith(";") ? text : `${text};`);
