/**
 * `#include "x.h"` looks beside the including file first, and no search path can stand in for that.
 * When output goes to another folder, C++ files that reach a generated file this way move with it,
 * and what moves names in full the neighbours that it leaves behind.
 */
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { toPosix } from "../system/paths.js";
import { readSource } from "../system/read.js";
import { CPP2_EXTENSIONS } from "../text/file-kinds.js";
import { generatedBanner, isGenerated, outputsOf, withExtension } from "./markers.js";
import type { GeneratedFile } from "./outputs.js";

const QUOTED_INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)"([^"\n]+)"/gm;

export function isHandWritten(path: string): boolean {
    return existsSync(path) && !isGenerated(readSource(path).text);
}

function comesFromCpp2(path: string): boolean {
    return CPP2_EXTENSIONS.map((extension) => withExtension(path, extension)).some(
        (source) => existsSync(source) && outputsOf(source, readSource(source).text).main === path,
    );
}

export class Relocation {
    private readonly neighbours = new Map<string, string[]>();

    /** Whether a C++ file has to be copied to the output folder. */
    moves(path: string): boolean {
        const reached = new Set([path]);
        for (const file of reached) {
            if (comesFromCpp2(file)) return true;
            for (const neighbour of this.neighboursOf(file)) reached.add(neighbour);
        }
        return false;
    }

    copyOf(path: string, text: string): GeneratedFile {
        return {
            path,
            text: `${generatedBanner(path)}#line 1 ${JSON.stringify(toPosix(path))}\n${text}`,
        };
    }

    /** The text of a file for its place in the output folder. */
    moved({ path, text }: GeneratedFile): string {
        return text.replace(QUOTED_INCLUDE, (whole, directive: string, name: string) => {
            const neighbour = resolve(dirname(path), name);
            const stays = isFile(neighbour) && !this.moves(neighbour);
            return stays ? `${directive}"${toPosix(neighbour)}"` : whole;
        });
    }

    private neighboursOf(path: string): string[] {
        if (!this.neighbours.has(path)) {
            const includes = isFile(path)
                ? [...readSource(path).text.matchAll(QUOTED_INCLUDE)]
                : [];
            this.neighbours.set(
                path,
                includes.map((match) => resolve(dirname(path), match[2]!)),
            );
        }
        return this.neighbours.get(path)!;
    }
}

function isFile(path: string): boolean {
    return existsSync(path) && statSync(path).isFile();
}
