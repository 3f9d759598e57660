export interface Style {
    indentWidth: number;
    useTabs: boolean;
    lineWidth: number;
}

export const DEFAULT_STYLE: Style = { indentWidth: 4, useTabs: false, lineWidth: 100 };

/** Takes each setting from the first layer that has it, and otherwise from the default. */
export function resolveStyle(...layers: (Partial<Style> | undefined)[]): Style {
    const pick = <Key extends keyof Style>(key: Key): Style[Key] =>
        layers.find((layer) => layer?.[key] !== undefined)?.[key] ?? DEFAULT_STYLE[key];
    return {
        indentWidth: pick("indentWidth"),
        useTabs: pick("useTabs"),
        lineWidth: pick("lineWidth"),
    };
}
