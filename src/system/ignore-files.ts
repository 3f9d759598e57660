import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import { decode } from "../text/encoding.js";
import { fileError } from "./errors.js";
import { toPosix } from "./paths.js";

interface Layer {
    folder: string;
    patterns: Ignore;
}

/** Files in .gitignore syntax. As in git, a deeper file overrides one further up. */
export class IgnoreFiles {
    private readonly layers = new Map<string, Layer[]>();

    constructor(private readonly names: readonly string[]) {}

    /** `path` is absolute. */
    ignores(path: string, isFolder = false): boolean {
        for (const { folder, patterns } of this.layersOf(dirname(path))) {
            const verdict = patterns.test(toPosix(relative(folder, path)) + (isFolder ? "/" : ""));
            if (verdict.ignored || verdict.unignored) return verdict.ignored;
        }
        return false;
    }

    /** Nearest first, up to the top of the repository. */
    private layersOf(folder: string): Layer[] {
        let layers = this.layers.get(folder);
        if (!layers) {
            const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
            layers = [...this.read(folder), ...(isTop ? [] : this.layersOf(dirname(folder)))];
            this.layers.set(folder, layers);
        }
        return layers;
    }

    private read(folder: string): Layer[] {
        const files = this.names
            .map((name) => join(folder, name))
            .filter((file) => existsSync(file));
        if (files.length === 0) return [];
        const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
        for (const file of files) {
            try {
                patterns.add(decode(readFileSync(file), file).text);
            } catch (error) {
                throw fileError(file, error);
            }
        }
        return [{ folder, patterns }];
    }
}
