/** Remembers compiler runs between migrations. Whatever goes wrong here only costs time. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeFileAtomic } from "../../system/write.js";

const FORMAT = "v1";
const MAX_AGE_MS = 30 * 24 * 3600 * 1000;

export function hashOf(...parts: (string | Uint8Array)[]): string {
    const hash = createHash("sha256");
    for (const part of parts) hash.update(part).update("\0");
    return hash.digest("hex").slice(0, 32);
}

export function defaultCacheDir(): string {
    const { CPP2_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    return (
        CPP2_CACHE_DIR ||
        join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "cpp2kit")
    );
}

export class Cache {
    readonly path: string;

    private constructor(folder: string) {
        this.path = join(folder, FORMAT);
    }

    /** Unset when the folder cannot be written. */
    static open(folder: string): Cache | undefined {
        const cache = new Cache(folder);
        try {
            fs.mkdirSync(join(cache.path, "results"), { recursive: true });
            fs.accessSync(cache.path, fs.constants.W_OK);
            // The tag tells backups, and our own search for sources, to pass the folder by.
            fs.writeFileSync(
                join(cache.path, "CACHEDIR.TAG"),
                "Signature: 8a477f597d28d172789f06886806bc55\n",
            );
            cache.pruneDaily();
            return cache;
        } catch {
            return undefined;
        }
    }

    get<Value>(key: string): Value | undefined {
        try {
            return JSON.parse(fs.readFileSync(join(this.path, "results", key), "utf8")) as Value;
        } catch {
            return undefined;
        }
    }

    set(key: string, value: unknown): void {
        try {
            writeFileAtomic(join(this.path, "results", key), JSON.stringify(value), {
                durable: false,
            });
        } catch {
            // A full disk must not fail the migration.
        }
    }

    private pruneDaily(): void {
        const stamp = join(this.path, "pruned");
        const age = (path: string): number =>
            Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
        if (age(stamp) < MAX_AGE_MS / 30) return;
        fs.writeFileSync(stamp, "");
        for (const name of fs.readdirSync(join(this.path, "results"))) {
            const path = join(this.path, "results", name);
            if (age(path) > MAX_AGE_MS) fs.rmSync(path, { force: true });
        }
    }
}
