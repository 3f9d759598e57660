/** Finds the settings of a file on disk: cpp2.json, then `.clang-format`, then `.editorconfig`. */
import { dirname, resolve } from "node:path";
import { findConfig } from "../../config/index.js";
import { findUp } from "../../system/paths.js";
import type { ClangStyle } from "../cpp/clang-format.js";
import type { Style } from "../style.js";
import { mergeStyles, resolveStyle } from "../style.js";
import { readClangFormatIgnore } from "./clang-format-ignore.js";
import { findClangFormatFile } from "./search.js";

export interface FormatSettings {
    style: Style;
    clangStyle?: ClangStyle;
    /** The `.clang-format` says `DisableFormat: true`, or `.clang-format-ignore` names the file. */
    disabled: boolean;
}

interface FolderSettings extends Omit<FormatSettings, "style"> {
    style: Partial<Style>;
    hasEditorConfig: boolean;
    ignores?: (file: string) => boolean;
}

/** `overrides` outrank every settings file. Throws an `InputError` for a malformed one. */
export function findFormatSettings(
    path: string,
    overrides: Partial<Style> = {},
): Promise<FormatSettings> {
    return new SettingsFinder(overrides).find(path);
}

/** Reads each folder's settings once. */
export class SettingsFinder {
    private readonly folders = new Map<string, Promise<FolderSettings>>();
    private readonly editorConfigs = new Map();

    constructor(private readonly overrides: Partial<Style> = {}) {}

    async find(path: string): Promise<FormatSettings> {
        const file = resolve(path);
        const folder = dirname(file);
        if (!this.folders.has(folder)) this.folders.set(folder, this.read(folder));
        const { style, hasEditorConfig, ignores, ...rest } = await this.folders.get(folder)!;
        const needsMore = hasEditorConfig && Object.values<unknown>(style).includes(undefined);
        const editor = needsMore ? await this.fromEditorConfig(file) : undefined;
        const disabled = rest.disabled || ignores?.(file) === true;
        return { ...rest, disabled, style: resolveStyle(style, editor) };
    }

    private async read(folder: string): Promise<FolderSettings> {
        const style = mergeStyles(this.overrides, (await findConfig(folder)).format);
        const hasEditorConfig = findUp(".editorconfig", folder) !== undefined;
        const ignoreFile = findUp(".clang-format-ignore", folder);
        const ignores = ignoreFile === undefined ? undefined : readClangFormatIgnore(ignoreFile);
        const path = findClangFormatFile(folder);
        if (!path) return { style, hasEditorConfig, ignores, disabled: false };
        const clang = await import("./clang-format-file.js");
        const file = clang.readClangFormatFile(path);
        return {
            style: mergeStyles(style, clang.styleOf(file)),
            clangStyle: clang.clangStyleOf(file, style),
            disabled: clang.disablesFormatting(file),
            hasEditorConfig,
            ignores,
        };
    }

    private async fromEditorConfig(file: string): Promise<Partial<Style>> {
        const { parse } = await import("editorconfig");
        const found: Record<string, unknown> = {
            ...(await parse(file, { cache: this.editorConfigs })),
        };
        const count = (value: unknown): number | undefined =>
            Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined;
        return {
            indentWidth: count(found.indent_size),
            lineWidth: count(found.max_line_length),
            useTabs: found.indent_style === undefined ? undefined : found.indent_style === "tab",
        };
    }
}
