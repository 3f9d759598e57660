import fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { isInside } from "../../system/paths.js";
import { encode } from "../../text/encoding.js";

/**
 * A stand-in for the project in which some files have other text. `#include "x.h"` looks beside
 * the including file first, so no search path could do this. All else is linked, not copied.
 */
export class Mirror {
    private readonly realFolders = new Set<string>();
    private readonly texts = new Map<string, string>();

    /** `folders` hold the files that may change or include one that does. */
    constructor(
        private readonly root: string,
        readonly path: string,
        folders: Iterable<string>,
    ) {
        const wanted = new Set([root]);
        for (const folder of folders) {
            for (let at = folder; isInside(root, at) && !wanted.has(at); at = dirname(at))
                wanted.add(at);
        }
        for (const folder of wanted)
            fs.mkdirSync(join(path, relative(root, folder)), { recursive: true });
        for (const folder of wanted) {
            this.realFolders.add(folder);
            for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
                if (!wanted.has(join(folder, name))) this.link(join(folder, name));
            }
        }
    }

    /** How a compiler that runs in the mirror names a file. The same in every run, for ccache. */
    spell(path: string): string {
        return isInside(this.root, path) ? `./${relative(this.root, path)}` : path;
    }

    /** With no text, the file is the project's own again. */
    set(path: string, text: string | undefined): void {
        if (this.texts.get(path) === text) return;
        // Anywhere else the write would go through a link, into the project.
        if (!this.realFolders.has(dirname(path))) throw new Error(`${path} is outside the mirror`);
        const place = join(this.path, relative(this.root, path));
        fs.rmSync(place, { force: true });
        if (text === undefined) {
            this.texts.delete(path);
            if (fs.existsSync(path)) this.link(path);
            return;
        }
        this.texts.set(path, text);
        fs.writeFileSync(place, encode(text));
        // ccache distrusts a header that was written a moment ago.
        const earlier = new Date(Date.now() - 10_000);
        fs.utimesSync(place, earlier, earlier);
    }

    private link(original: string): void {
        const place = join(this.path, relative(this.root, original));
        const isFolder = fs.statSync(original, { throwIfNoEntry: false })?.isDirectory();
        try {
            fs.symlinkSync(original, place, isFolder ? "junction" : "file");
        } catch {
            // Windows lets only some users link to a file.
            fs.cpSync(original, place, { recursive: true });
        }
    }
}
