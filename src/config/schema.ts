/** What one setting accepts. */
export type Setting =
    | { type: "boolean" | "string" | "strings" }
    /** Resolved against the folder of cpp2.json. */
    | { type: "path" | "paths" }
    | { type: "integer"; min: number; max: number }
    | { type: "choice"; values: readonly string[] }
    | { type: "section"; settings: Record<string, Setting> };

export const CONFIG_FILE = "cpp2.json";

/** The newest layout of cpp2.json. A file without `version` is read as version 1. */
export const CONFIG_VERSION = 1;

export interface FormatConfig {
    indentWidth?: number;
    useTabs?: boolean;
    lineWidth?: number;
}

export interface MigrateConfig {
    /** Not `run`: the project's programs run only when the command line asks for it. */
    verify?: "parse" | "compile";
    cppfront?: string;
    compileCommands?: string;
    flags?: string[];
    only?: string[];
    skip?: string[];
    loose?: string[];
    bridge?: boolean;
    rules?: string[];
    jobs?: number;
    /** Seconds that one verification run may take. */
    timeout?: number;
    cache?: boolean;
}

export interface Config {
    /** The cpp2.json that the settings came from. Its folder is the project root. */
    path?: string;
    format: FormatConfig;
    migrate: MigrateConfig;
}

export const FORMAT_LIMITS = {
    indentWidth: { min: 1, max: 16 },
    lineWidth: { min: 20, max: 1000 },
};

const format: Record<keyof FormatConfig, Setting> = {
    indentWidth: { type: "integer", ...FORMAT_LIMITS.indentWidth },
    useTabs: { type: "boolean" },
    lineWidth: { type: "integer", ...FORMAT_LIMITS.lineWidth },
};

const migrate: Record<keyof MigrateConfig, Setting> = {
    verify: { type: "choice", values: ["parse", "compile"] },
    cppfront: { type: "path" },
    compileCommands: { type: "path" },
    flags: { type: "strings" },
    only: { type: "strings" },
    skip: { type: "strings" },
    loose: { type: "strings" },
    bridge: { type: "boolean" },
    rules: { type: "paths" },
    jobs: { type: "integer", min: 1, max: 1024 },
    timeout: { type: "integer", min: 1, max: 86_400 },
    cache: { type: "boolean" },
};

export const CONFIG_SCHEMA: Setting = {
    type: "section",
    settings: {
        $schema: { type: "string" },
        version: { type: "integer", min: 1, max: CONFIG_VERSION },
        format: { type: "section", settings: format },
        migrate: { type: "section", settings: migrate },
    },
};
