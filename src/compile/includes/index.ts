/**
 * Chooses the `#include` lines of a lowered file. cppfront's header brings in much of the standard
 * library and code may rely on that, so whatever cannot be accounted for gets the whole runtime.
 */
import { isGlobalRuntimeName, RUNTIME_PARTS } from "./runtime-names.js";
import { scanNames, type NameUses } from "./scan.js";
import { C_NAMES, IMPLIED_HEADERS, OTHER_HEADERS, STD_NAMES } from "./std-names.js";

export interface IncludeOptions {
    /** A header's includers are unknown, and may rely on anything. */
    isHeader?: boolean;
    /** The whole standard library is available without including it. */
    allStd?: boolean;
    /** The file, its includes and its includers all include the standard headers they use. */
    lean?: boolean;
}

const words = (text: string): string[] => text.match(/[\w.]+/g) ?? [];

const byName = (table: Record<string, string>): Map<string, string> =>
    new Map(
        Object.entries(table).flatMap(([header, names]) =>
            words(names).map((name) => [name, header] as const),
        ),
    );

const buildTables = () => {
    const global = byName(C_NAMES).set("typeid", "typeinfo");
    return {
        global,
        std: new Map([...global, ...byName(STD_NAMES)]),
        runtime: byName(RUNTIME_PARTS),
        implied: new Set(words(IMPLIED_HEADERS)),
        standard: new Set(
            [...Object.keys(STD_NAMES), ...Object.keys(C_NAMES), ...words(OTHER_HEADERS)].map(
                (header) => `<${header}>`,
            ),
        ),
    };
};
let cachedTables: ReturnType<typeof buildTables> | undefined;
const tables = () => (cachedTables ??= buildTables());

/** Names that lowering makes up, in places where `scanNames` sees no declaration. */
const isGeneratedName = (name: string): boolean => /^(_\d|_$|CONTINUE_|BREAK_)/.test(name);

export function runtimeIncludes(cpp: string, options: IncludeOptions = {}): string[] {
    const everything = ['#include "cpp2util.h"'];
    if (options.allStd) everything.push('#include "cpp2/std_all.h"');
    if (options.isHeader && !options.lean) return everything;

    const uses = scanNames(cpp);
    const { headers, isComplete } = standardHeaders(uses, options);
    if (!isComplete && (options.allStd || !options.lean)) return everything;
    return [
        ...runtimeParts(uses).map((part) => `#include "cpp2/${part}.h"`),
        ...headers.map((header) => `#include <${header}>`),
    ];
}

function runtimeParts({ runtime, undeclared, called }: NameUses): string[] {
    const names = [...runtime, ...[...undeclared, ...called].filter(isGlobalRuntimeName)];
    return ["core", ...new Set(names.flatMap((name) => tables().runtime.get(name) ?? []).sort())];
}

function standardHeaders(
    uses: NameUses,
    { allStd }: IncludeOptions,
): { headers: string[]; isComplete: boolean } {
    const { global, std, implied, standard } = tables();
    const headers = new Set<string>();
    /** Adding a header that cppfront does not give would accept code that it refuses. */
    const provide = (header: string | undefined): boolean => {
        if (header === undefined) return false;
        if (header === "") return true;
        if (!allStd && !implied.has(header)) return uses.includes.has(`<${header}>`);
        headers.add(header);
        return true;
    };

    for (const name of uses.called) provide(std.get(name));
    const accounted = [
        !uses.opensLibrary,
        ...[...uses.includes].map((included) => standard.has(included)),
        ...[...uses.std].map((name) => provide(std.get(name))),
        ...[...uses.undeclared].map(
            (name) =>
                isGlobalRuntimeName(name) ||
                isGeneratedName(name) ||
                provide((uses.called.has(name) ? std : global).get(name)),
        ),
    ];
    return { headers: [...headers].sort(), isComplete: accounted.every(Boolean) };
}
