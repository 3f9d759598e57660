import { displayPath, findUp } from "../system/paths.js";
import { readSource } from "../system/read.js";
import { CONFIG_FILE, type Config } from "./schema.js";

export type { Config, FormatConfig, MigrateConfig } from "./schema.js";

/** The settings of the nearest cpp2.json in `folder` or above it; empty sections if there is none. */
export async function findConfig(folder: string): Promise<Config> {
    const path = findUp(CONFIG_FILE, folder);
    return path === undefined ? { format: {}, migrate: {} } : loadConfig(displayPath(path));
}

/** Throws an `InputError` with the line and column of the first mistake. */
export async function loadConfig(path: string): Promise<Config> {
    // Loaded only when there is a file to read, to keep start-up short.
    const { parseConfig } = await import("./parse.js");
    return parseConfig(readSource(path).text, path);
}
