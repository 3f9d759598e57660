/** Reads the `.clang-format` that governs a folder, as clang-format would. */
import { dirname } from "node:path";
import { parseAllDocuments } from "yaml";
import { displayPath } from "../../system/paths.js";
import { readSource } from "../../system/read.js";
import { InputError } from "../../text/diagnostics.js";
import type { ClangStyle } from "../cpp/clang-format.js";
import { clangSettings } from "../cpp/default-style.js";
import type { Style } from "../style.js";
import { findClangFormatFile } from "./search.js";

/** Every value is a string, a list or a nested map. */
type Settings = Record<string, unknown>;

export interface ClangFormatFile {
    path: string;
    /** The settings for C++, over those of the files that it inherits from. */
    settings: Settings;
    /** The file's own text, if that says it all. */
    text?: string;
}

/** Columns, indentation and tab width of the predefined styles that differ from LLVM's. */
const BASE_STYLES: Record<string, [number, number, number]> = {
    gnu: [79, 2, 8],
    microsoft: [120, 4, 4],
    webkit: [0, 4, 8],
};

export function readClangFormatFile(path: string): ClangFormatFile {
    const { text } = readSource(displayPath(path));
    const { BasedOnStyle: base, ...own } = settingsForCpp(text, displayPath(path));
    if (String(base).toLowerCase() !== "inheritparentconfig") {
        return { path, text, settings: base === undefined ? own : { BasedOnStyle: base, ...own } };
    }
    const above = dirname(dirname(path));
    const parent = above === dirname(path) ? undefined : findClangFormatFile(above);
    return { path, settings: overlay(parent ? readClangFormatFile(parent).settings : {}, own) };
}

export function disablesFormatting({ settings }: ClangFormatFile): boolean {
    return isTrue(settings.DisableFormat) || /^none$/i.test(String(settings.BasedOnStyle));
}

/** What the file says, or its base style implies, about width and indentation. */
export function styleOf({ settings }: ClangFormatFile): Partial<Style> {
    const base = BASE_STYLES[String(settings.BasedOnStyle).toLowerCase()] ?? [80, 2, 8];
    const [lineWidth, indentWidth, tabWidth] = ["ColumnLimit", "IndentWidth", "TabWidth"].map(
        (name, index) => Math.trunc(Number(settings[name] ?? base[index])),
    );
    const usesTabs = !/^(never|false|undefined)$/i.test(String(settings.UseTab));
    return {
        // 0 means no limit, which for Cpp2 would put each statement on one line.
        lineWidth: lineWidth! > 0 ? lineWidth : undefined,
        indentWidth: indentWidth! > 0 ? indentWidth : undefined,
        useTabs: usesTabs && tabWidth === indentWidth,
    };
}

/** The style to hand to clang-format, with the settings that outrank the file. */
export function clangStyleOf(file: ClangFormatFile, overrides: Partial<Style>): ClangStyle {
    const own = styleOf(file);
    const differs = (Object.keys(overrides) as (keyof Style)[]).some(
        (name) => overrides[name] !== undefined && overrides[name] !== own[name],
    );
    const path = displayPath(file.path);
    if (file.text !== undefined && !differs) return { path, text: file.text };
    const indentWidth = overrides.indentWidth ?? own.indentWidth;
    const settings = differs ? clangSettings({ ...overrides, indentWidth }) : {};
    return { path, text: JSON.stringify({ ...file.settings, ...settings }, undefined, 1) };
}

/** A first section without `Language` is the default for the others. */
function settingsForCpp(text: string, path: string): Settings {
    const sections = parseAllDocuments(text, { schema: "failsafe", uniqueKeys: false }).map(
        (document): Settings => {
            const [error] = document.errors;
            if (error) throw new InputError(path, error.message.replace(/:?\n[^]*/, ""));
            const value: unknown = document.toJS() || {};
            if (isMap(value)) return value;
            throw new InputError(path, "this is not a list of 'Name: value' settings");
        },
    );
    const shared = sections[0]?.Language === undefined ? sections[0] : undefined;
    const { Language: _language, ...own } = sections.find((s) => s.Language === "Cpp") ?? {};
    return own.BasedOnStyle === undefined ? overlay(shared ?? {}, own) : own;
}

function overlay(below: Settings, above: Settings): Settings {
    const merged = { ...below };
    for (const [name, value] of Object.entries(above)) {
        const previous = merged[name];
        merged[name] = isMap(previous) && isMap(value) ? overlay(previous, value) : value;
    }
    return merged;
}

function isMap(value: unknown): value is Settings {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isTrue(value: unknown): boolean {
    return /^(true|yes|on|y)$/i.test(String(value));
}
