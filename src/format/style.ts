export interface Style {
    indentWidth: number;
    useTabs: boolean;
    lineWidth: number;
}

export const DEFAULT_STYLE: Style = { indentWidth: 4, useTabs: false, lineWidth: 100 };

type Layer = Partial<Style> | undefined;

/** Takes each setting from the first layer that has it. */
export function mergeStyles(...layers: Layer[]): Partial<Style> {
    const pick = <Key extends keyof Style>(key: Key): Style[Key] | undefined =>
        layers.find((layer) => layer?.[key] !== undefined)?.[key];
    return {
        indentWidth: pick("indentWidth"),
        useTabs: pick("useTabs"),
        lineWidth: pick("lineWidth"),
    };
}

export function resolveStyle(...layers: Layer[]): Style {
    return mergeStyles(...layers, DEFAULT_STYLE) as Style;
}

/** Commands check their flags and settings themselves; this is for callers of the library. */
export function checkStyle(style: Style): Style {
    for (const name of ["indentWidth", "lineWidth"] as const) {
        if (Number.isInteger(style[name]) && style[name] > 0) continue;
        throw new RangeError(`${name} must be a whole number of 1 or more, not ${style[name]}`);
    }
    return style;
}
