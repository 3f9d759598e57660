/** Lowers a program, and the Cpp2 headers that it reaches, into a scratch folder. */
import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { displayPath } from "../../system/paths.js";
import { readSource } from "../../system/read.js";
import { writeIfChanged } from "../../system/write.js";
import { fileKind } from "../../text/file-kinds.js";

export interface Lowered {
    cpp: string;
    /** The definitions of a header that keeps them apart. */
    hpp?: string;
}

/** Gives nothing when the source has an error, which it has reported. */
export type Lower = (
    source: { path: string; text: string },
    outputName: string,
) => Lowered | undefined;

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(?:"([^"\n]+)"|<([^>\n]+)>)/gm;

/**
 * The scratch folder mirrors the disk, and C++ headers on the way are copied too, so that every
 * relative include finds the same file as it would have.
 */
export class Stage {
    hasErrors = false;
    private readonly staged = new Set<string>();

    constructor(
        private readonly scratch: string,
        private readonly includeFolders: readonly string[],
        private readonly lower: Lower,
    ) {}

    /** The place in the scratch folder that stands for `path`. */
    mirror(path: string): string {
        return join(this.scratch, "sources", resolve(path).replace(/^(\w):/, "$1"));
    }

    /** Stages `path` under the name `as`, with all that it includes. */
    add(path: string, as: string): void {
        if (this.staged.has(as)) return;
        this.staged.add(as);
        const source = readSource(displayPath(path));
        const isCpp2 = path !== as || fileKind(path)?.startsWith("cpp2");
        const lowered = isCpp2
            ? this.lower(source, basename(as))
            : { cpp: `#line 1 ${JSON.stringify(source.path)}\n${source.text}` };
        if (!lowered) this.hasErrors = true;
        if (lowered) writeIfChanged(this.mirror(as), lowered.cpp);
        if (lowered && fileKind(path) === "cpp2-header" && as.endsWith(".h")) {
            writeIfChanged(this.mirror(`${as}pp`), lowered.hpp ?? "");
        }
        for (const [, quoted, angled] of source.text.matchAll(INCLUDE)) {
            this.addIncluded((quoted ?? angled)!, [
                ...(quoted ? [dirname(path)] : []),
                ...this.includeFolders,
            ]);
        }
    }

    /** After a migration, includers still say `node.h` where there is only `node.h2`. */
    private addIncluded(name: string, folders: readonly string[]): void {
        for (const folder of folders) {
            const named = resolve(folder, name);
            const as = fileKind(named) === "cpp2-header" ? named.slice(0, -1) : named;
            const migrated =
                fileKind(named) === "cpp-header" ? [named.replace(/\.[^.]*$/, ".h2")] : [];
            const found = [...migrated, named].find(isFile);
            if (found) return this.add(found, as);
        }
    }
}

function isFile(path: string): boolean {
    try {
        return statSync(path).isFile();
    } catch {
        return false;
    }
}
