/** Which file includes which, and so which declarations each file can see. */
import { dirname, basename, resolve, sep } from "node:path";
import { append } from "../../support/maps.js";
import { wordSet } from "../../support/word-set.js";
import type * as cpp from "../ast.js";
import type { DirectiveLine } from "../read/lexer.js";

export interface Inclusion {
    file: cpp.File;
    /** Where the `#include` stands in the including file. */
    offset: number;
}

/** Each included file, in the order that they end, with the `#include` that first reaches it. */
export type Closure = Map<cpp.File, number>;

/** A project file of one of these names is not what `<name>` means, unless `-I` says so. */
const SYSTEM_HEADERS = wordSet(`
    assert.h ctype.h errno.h fcntl.h float.h inttypes.h limits.h locale.h math.h memory.h signal.h
    stdarg.h stddef.h stdint.h stdio.h stdlib.h string.h strings.h time.h unistd.h wchar.h`);

/** Of the argument of an `#include`. Qt's headers have no extension either, but capitals. */
export function isStandardHeader(argument: string): boolean {
    const name = /^<(.+)>$/.exec(argument)?.[1] ?? "";
    return /^[a-z_]+$/.test(name) || SYSTEM_HEADERS.has(name) || name === "bits/stdc++.h";
}

/** Closures are rebuilt on demand: all of them at once can take quadratic space. */
const MOST_CACHED_ENTRIES = 2_000_000;

function sharedLength(a: string, b: string): number {
    let length = 0;
    while (length < a.length && a[length] === b[length]) length++;
    return a.lastIndexOf(sep, length - 1);
}

export class IncludeGraph {
    readonly #byPath = new Map<string, cpp.File>();
    readonly #byBaseName = new Map<string, cpp.File[]>();
    readonly #includes = new Map<cpp.File, Inclusion[]>();
    readonly #includers = new Map<cpp.File, Inclusion[]>();
    readonly #closures = new Map<cpp.File, Closure>();
    #cachedEntries = 0;

    constructor(
        files: readonly cpp.File[],
        private readonly includeDirs: readonly string[],
    ) {
        for (const file of files) {
            this.#byPath.set(file.path, file);
            append(this.#byBaseName, basename(file.path), file);
        }
    }

    addDirectives(file: cpp.File, lines: DirectiveLine[]): void {
        for (const { keyword, argument, start: offset } of lines) {
            const target = keyword.startsWith("include") ? this.find(argument, file) : undefined;
            if (!target || target === file) continue;
            append(this.#includes, file, { file: target, offset });
            append(this.#includers, target, { file, offset });
        }
    }

    /** The project file that `"a.h"` or `<a.h>` names; `a.h2` stands in for a migrated `a.h`. */
    find(argument: string, from: cpp.File): cpp.File | undefined {
        const [, opening, written] = /^(["<])(.+)[">]$/.exec(argument) ?? [];
        if (!written) return undefined;
        const folders = [...(opening === '"' ? [dirname(from.path)] : []), ...this.includeDirs];
        const spellings = [written, written.replace(/\.(?:h|hh|hpp|hxx|h\+\+)$/i, ".h2")];
        for (const folder of folders) {
            for (const spelling of spellings) {
                const file = this.#byPath.get(resolve(folder, spelling));
                if (file) return file;
            }
        }
        if (opening === "<" && (SYSTEM_HEADERS.has(written) || !written.includes("."))) {
            return undefined;
        }
        return this.#nearest(spellings[0]!, from) ?? this.#nearest(spellings[1]!, from);
    }

    /** Without the build's flags: the one closest file whose path ends as written. */
    #nearest(written: string, from: cpp.File): cpp.File | undefined {
        const ending = sep + written.replace(/^(?:\.\.?\/)+/, "").replaceAll("/", sep);
        const [best, second] = (this.#byBaseName.get(basename(written)) ?? [])
            .filter((file) => file.path.endsWith(ending))
            .map((file) => ({ file, shared: sharedLength(file.path, from.path) }))
            .sort((a, b) => b.shared - a.shared);
        return best?.shared === second?.shared ? undefined : best?.file;
    }

    directIncludes(file: cpp.File): Inclusion[] {
        return this.#includes.get(file) ?? [];
    }

    directIncluders(file: cpp.File): Inclusion[] {
        return this.#includers.get(file) ?? [];
    }

    closure(file: cpp.File): Closure {
        const cached = this.#closures.get(file);
        if (cached) return cached;
        const closure: Closure = new Map();
        const seen = new Set([file]);
        for (const { file: top, offset } of this.directIncludes(file)) {
            for (const reached of this.inOrder(top, seen)) closure.set(reached, offset);
        }
        this.#cachedEntries += closure.size;
        if (this.#cachedEntries > MOST_CACHED_ENTRIES) {
            this.#closures.clear();
            this.#cachedEntries = closure.size;
        }
        this.#closures.set(file, closure);
        return closure;
    }

    /** `root` and what it includes, each after its own includes. Adds them to `seen`. */
    inOrder(root: cpp.File, seen: Set<cpp.File>): cpp.File[] {
        const order: cpp.File[] = [];
        const path = seen.has(root) ? [] : [{ file: root, next: 0 }];
        seen.add(root);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const file = this.directIncludes(top.file)[top.next++]?.file;
            if (!file) order.push(path.pop()!.file);
            else if (!seen.has(file)) {
                seen.add(file);
                path.push({ file, next: 0 });
            }
        }
        return order;
    }

    /** The files that include `file`, directly or not, each with its own `#include` on the way. */
    includers(file: cpp.File): Map<cpp.File, number> {
        const found = new Map([[file, 0]]);
        for (const included of found.keys()) {
            for (const { file: includer, offset } of this.directIncluders(included)) {
                if (!found.has(includer)) found.set(includer, offset);
            }
        }
        found.delete(file);
        return found;
    }

    /** The part of a table by file that `file` includes, in the order of inclusion. */
    included<Value>(file: cpp.File, table: Map<cpp.File, Value>): [Value, number][] {
        const closure = this.closure(file);
        const result: [Value, number][] = [];
        for (const other of (closure.size < table.size ? closure : table).keys()) {
            const [value, offset] = [table.get(other), closure.get(other)];
            if (value !== undefined && offset !== undefined) result.push([value, offset]);
        }
        return result.sort((a, b) => a[1] - b[1]);
    }
}
