/**
 * What we know of the standard library, kept as simplified C++ declarations so that the same
 * lookup and overload resolution serve it and the project. Each name is parsed when first used.
 */
import type * as cpp from "../ast.js";
import type { Model } from "../model.js";
import { declaredBy, parentPath } from "../names/found.js";
import type { Declared } from "../names/found.js";
import { readFile } from "../read/file.js";
import type { Grammar } from "../read/grammar.js";
import { lex } from "../read/lexer.js";
import { typeOfFound } from "../types/meaning.js";
import type { Ty } from "../types/type.js";
import { ALGORITHMS } from "./algorithms.js";
import { C_LIBRARY, GLOBAL_ONLY } from "./c-library.js";
import { CONTAINERS } from "./containers.js";
import { CPP2_RUNTIME } from "./cpp2-runtime.js";
import type { Table } from "./table.js";
import { TEXT } from "./text.js";
import { UTILITIES } from "./utilities.js";

const LIBRARY_PATH = "<standard library>";

const sources = new Map<string, string>();
/** The C names, which `std` has too. */
const alsoInStd = new Set<string>();
const parsed = new Map<string, Declared[]>();

function addTable(table: Table, prefix: string): string[] {
    return table.flatMap(([names, declarations]) =>
        names
            .trim()
            .split(/\s+/)
            .map((name) => {
                const text = declarations.replaceAll("$", name.replace(/^(?:\w+::)+/, ""));
                sources.set(prefix + name, (sources.get(prefix + name) ?? "") + text);
                return name;
            }),
    );
}

function loadTables(): void {
    sources.set("std", "namespace std {}");
    for (const table of [CONTAINERS, TEXT, ALGORITHMS, UTILITIES]) addTable(table, "std::");
    for (const name of addTable(C_LIBRARY, "")) alsoInStd.add(name);
    addTable([...GLOBAL_ONLY, ...CPP2_RUNTIME], "");
}

/** Every name in the tables, with its namespace. */
export function libraryKeys(): string[] {
    if (sources.size === 0) loadTables();
    return [...sources.keys()];
}

export function parseEntry(key: string, grammar: Grammar): { file: cpp.File; found: Declared[] } {
    const path = parentPath(key);
    const text = path ? `namespace ${path} { ${sources.get(key)} }` : sources.get(key)!;
    const file: cpp.File = {
        kind: "File",
        start: 0,
        end: text.length,
        path: LIBRARY_PATH,
        text,
        declarations: [],
        comments: [],
    };
    const found: Declared[] = [];
    const declare = (node: cpp.Declaration): void => {
        if (node.kind !== "Namespace")
            found.push(
                ...declaredBy(node)
                    .filter(([name]) => key.endsWith(name))
                    .map(([, declared]) => declared),
            );
        else if (node.parent !== file || !path) found.push(node);
    };
    Object.assign(
        file,
        readFile(file, lex(text), {
            grammar,
            macroRole: () => undefined,
            kindOf: () => undefined,
            declare,
        }),
    );
    return { file, found };
}

export class Library {
    constructor(private readonly m: Model) {
        if (sources.size === 0) loadTables();
    }

    owns(file: cpp.File): boolean {
        return file.path === LIBRARY_PATH;
    }

    /** `key` is a qualified name such as `std::vector`. */
    find(key: string): Declared[] {
        if (!sources.has(key)) {
            const inC = key.startsWith("std::") && alsoInStd.has(key.slice(5));
            return inC ? this.find(key.slice(5)) : [];
        }
        if (!parsed.has(key)) parsed.set(key, parseEntry(key, this.m.grammar).found);
        return parsed.get(key)!;
    }

    type(key: string): Ty {
        return typeOfFound(this.m, { found: this.find(key) as cpp.Entity[] }, undefined);
    }
}
