import { existsSync, readdirSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../text/diagnostics.js";
import { extensionOf } from "../text/file-kinds.js";
import { fileError } from "./errors.js";
import type { IgnoreFiles } from "./ignore-files.js";
import { displayPath, findUp, toPosix } from "./paths.js";

export interface FindOptions {
    /** Lower case, with the dot. They filter folders and globs; a file named outright always counts. */
    extensions: readonly string[];
    cwd?: string;
    /** False also finds what .gitignore and .cpp2ignore leave out. */
    useIgnoreFiles?: boolean;
    /** The file to read in place of .cpp2ignore. */
    ownIgnoreFile?: string;
}

export interface FoundFiles {
    /** Absolute, in the order of the arguments and sorted within each; one path per real file. */
    files: string[];
    /** Arguments that name nothing and folders that cannot be read. They do not stop the rest. */
    errors: InputError[];
    /** Files named outright that a .cpp2ignore leaves out. */
    ignored: string[];
}

const OWN_IGNORE_FILE = ".cpp2ignore";

/**
 * Expands files, folders and globs. Searches honour .gitignore and .cpp2ignore, and skip hidden
 * folders, node_modules, CMake's own files and symbolic links. Only .cpp2ignore also applies to a
 * file named outright, because hooks name every staged file.
 */
export async function findFiles(
    paths: readonly string[],
    options: FindOptions,
): Promise<FoundFiles> {
    const search = new Search(options);
    for (const path of paths) await search.add(path);
    return search.found;
}

class Search {
    readonly found: FoundFiles = { files: [], errors: [], ignored: [] };
    private readonly seen = new Set<string>();
    private readonly rules = new Map<string, IgnoreFiles>();
    private readonly cwd: string;
    private readonly ownNames: string[] = [];
    private readonly allNames: string[] = [];

    constructor(private readonly options: FindOptions) {
        this.cwd = resolve(options.cwd ?? ".");
        if (options.useIgnoreFiles === false) return;
        this.ownNames = [options.ownIgnoreFile ?? OWN_IGNORE_FILE];
        this.allNames = [".gitignore", ...this.ownNames];
    }

    async add(argument: string): Promise<void> {
        const path = resolve(this.cwd, argument);
        let stats: Stats;
        try {
            stats = statSync(path);
        } catch (error) {
            return /[*?[{]/.test(argument) ? this.addGlob(argument) : this.fail(argument, error);
        }
        if (stats.isDirectory()) {
            // A folder named outright is searched even if git ignores it.
            const isIgnored = (await this.rulesAt(path, this.allNames))?.ignores(path, true);
            const names = isIgnored ? this.ownNames : this.allNames;
            return this.walk(path, names, await this.rulesAt(path, names));
        }
        const rules = await this.rulesAt(dirname(path), this.ownNames);
        if (rules?.ignores(path)) this.found.ignored.push(path);
        else this.take(path);
    }

    private async addGlob(pattern: string): Promise<void> {
        const { glob } = await import("tinyglobby");
        const matches = await glob(toPosix(pattern), {
            cwd: this.cwd,
            absolute: true,
            followSymbolicLinks: false,
            ignore: ["**/node_modules/**", "**/CMakeFiles/**"],
        });
        const files = matches.map((match) => resolve(match)).filter((file) => this.wants(file));
        if (files.length === 0) {
            this.found.errors.push(new InputError(pattern, "no source file matches this pattern"));
        }
        for (const file of files.sort()) {
            if (!(await this.rulesAt(dirname(file), this.allNames))?.ignores(file)) this.take(file);
        }
    }

    private async walk(folder: string, names: string[], inherited?: IgnoreFiles): Promise<void> {
        let entries: Dirent[];
        try {
            entries = readdirSync(folder, { withFileTypes: true });
        } catch (error) {
            return this.fail(displayPath(folder, this.cwd), error);
        }
        const hasOwn = entries.some((entry) => names.includes(entry.name));
        const rules = hasOwn ? await this.rulesAt(folder, names) : inherited;
        for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
            const path = join(folder, entry.name);
            if (entry.name.startsWith(".")) continue;
            if (entry.isDirectory()) {
                const isWanted = !isForeign(entry.name, path) && !rules?.ignores(path, true);
                if (isWanted) await this.walk(path, names, rules);
            } else if (entry.isFile() && this.wants(path) && !rules?.ignores(path)) {
                this.take(path);
            }
        }
    }

    private wants(path: string): boolean {
        return this.options.extensions.includes(extensionOf(path));
    }

    private take(path: string): void {
        const real = realpathSync.native(path);
        if (!this.seen.has(real)) this.found.files.push(path);
        this.seen.add(real);
    }

    /** The `ignore` package is slow to load, so it waits until there is a file for it to read. */
    private async rulesAt(folder: string, names: string[]): Promise<IgnoreFiles | undefined> {
        if (!names.some((name) => findUp(name, folder))) return undefined;
        const { IgnoreFiles } = await import("./ignore-files.js");
        const key = names.join();
        if (!this.rules.has(key)) this.rules.set(key, new IgnoreFiles(names));
        return this.rules.get(key);
    }

    private fail(name: string, error: unknown): void {
        const explained = fileError(name, error);
        if (!(explained instanceof InputError)) throw explained;
        this.found.errors.push(explained);
    }
}

function isForeign(name: string, path: string): boolean {
    return (
        name === "node_modules" || name === "CMakeFiles" || existsSync(join(path, "CACHEDIR.TAG"))
    );
}
