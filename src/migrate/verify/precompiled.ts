/** Precompiles the runtime header, which otherwise takes most of the time of each check. */
import fs from "node:fs";
import { join } from "node:path";
import { toPosix } from "../../system/paths.js";
import { hashOf } from "./cache.js";

/** Each is about a hundred megabytes. */
const MAX_KEPT = 4;
const HEADER = "cpp2util.h";

export class PrecompiledHeaders {
    private readonly built = new Map<string, Promise<string>>();

    /** `build` runs the compiler with the arguments and says whether that worked. */
    constructor(
        private readonly folder: string,
        private readonly build: (args: string[]) => Promise<boolean>,
    ) {}

    /** What to pass to `-include`. GCC and Clang both look for a precompiled form beside it. */
    headerFor(includeDir: string, flags: string[], identity: string): Promise<string> {
        const key = hashOf(identity, includeDir, ...flags);
        if (!this.built.has(key))
            this.built.set(key, this.make(join(this.folder, key), includeDir, flags));
        return this.built.get(key)!;
    }

    private async make(folder: string, includeDir: string, flags: string[]): Promise<string> {
        const header = join(folder, HEADER);
        const staged = `${header}.${process.pid}.tmp`;
        try {
            if (fs.existsSync(`${header}.gch`)) {
                fs.utimesSync(folder, new Date(), new Date());
                return header;
            }
            fs.mkdirSync(folder, { recursive: true });
            this.prune();
            if (!fs.existsSync(header))
                fs.writeFileSync(header, `#include "${toPosix(join(includeDir, HEADER))}"\n`);
            if (
                await this.build([
                    ...flags,
                    "-isystem",
                    includeDir,
                    "-x",
                    "c++-header",
                    header,
                    "-o",
                    staged,
                ])
            ) {
                fs.renameSync(staged, `${header}.gch`);
                return header;
            }
        } catch {
            // The plain header does the same, only slower.
        } finally {
            fs.rmSync(staged, { force: true });
        }
        return join(includeDir, HEADER);
    }

    private prune(): void {
        const folders = fs
            .readdirSync(this.folder)
            .map((name) => ({
                path: join(this.folder, name),
                used: fs.statSync(join(this.folder, name)).mtimeMs,
            }))
            .sort((a, b) => b.used - a.used);
        // One that was used within the hour may be in use by another run now.
        for (const { path, used } of folders.slice(MAX_KEPT)) {
            if (Date.now() - used > 3_600_000) fs.rmSync(path, { recursive: true, force: true });
        }
    }
}
