/** Finds what a linker would complain of, from the symbols of each object file. */
import { append } from "../../support/maps.js";
import type { Candidate } from "../model.js";

/** Demangled. */
export interface Symbols {
    /** Defined, and an error if another object defines it too. */
    strong: string[];
    weak: string[];
    undefined: string[];
}

export function parseSymbols(listing: string): Symbols {
    const symbols: Symbols = { strong: [], weak: [], undefined: [] };
    for (const [, letter, name] of listing.matchAll(/^[\da-f ]* (\w) (.+)/gm)) {
        // The library's own instantiations are most of the list, and never ours to blame.
        if (
            /^(?:\S+ )?(?:std|__gnu_cxx|cpp2)::[^ ]*[(<]/.test(name!) &&
            letter !== "U" &&
            letter !== "T"
        )
            continue;
        symbols[letter === "U" ? "undefined" : /[WVwvu]/.test(letter!) ? "weak" : "strong"].push(
            name!,
        );
    }
    return symbols;
}

/** Finds the unit that a symbol belongs to. */
export class SymbolOwners {
    private readonly byName = new Map<string, Candidate[]>();

    constructor(live: Candidate[]) {
        for (const candidate of live)
            append(this.byName, candidate.bridge?.implName ?? candidate.name, candidate);
    }

    /** Several when the name is overloaded. */
    of(symbol: string): Candidate[] {
        const head = symbol
            .replace(/\(anonymous namespace\)::|\[abi:\w+\]|^\w+ for /g, "")
            .replace(/(?<!operator)\(.*/, "");
        let bare = head;
        while (/(?<!operator<?)<[^<>]*>/.test(bare))
            bare = bare.replace(/(?<!operator<?)<[^<>]*>/g, "");
        const parts = bare.slice(bare.lastIndexOf(" ") + 1).split("::");
        for (let length = parts.length; length > 0; length--) {
            const found = this.byName.get(parts.slice(0, length).join("::"));
            if (found) return found;
        }
        return [];
    }
}
