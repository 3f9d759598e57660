import type { Leaf, Scope } from "./leaves.js";

/** `isOriginal` marks the first opening and the last closing of a namespace that is split. */
export type Step<Kind extends Leaf> =
    | { kind: "leaf"; leaf: Kind }
    | { kind: "open"; scope: Scope; isOriginal: boolean }
    | { kind: "close"; scope: Scope; isOriginal: boolean };

/** The two syntaxes cannot nest, so each run of one syntax opens and closes all its namespaces. */
export class ScopeWalk {
    private readonly first = new Map<Scope, Leaf>();
    private readonly last = new Map<Scope, Leaf>();

    constructor(all: Leaf[]) {
        for (const leaf of all) {
            for (const scope of leaf.scopes) {
                if (!this.first.has(scope)) this.first.set(scope, leaf);
                this.last.set(scope, leaf);
            }
        }
    }

    *steps<Kind extends Leaf>(run: Kind[]): Generator<Step<Kind>> {
        for (const [index, leaf] of run.entries()) {
            for (const scope of leaf.scopes.slice(sharedDepth(leaf, run[index - 1]))) {
                yield { kind: "open", scope, isOriginal: this.first.get(scope) === leaf };
            }
            yield { kind: "leaf", leaf };
            for (const scope of leaf.scopes.slice(sharedDepth(leaf, run[index + 1])).reverse()) {
                yield { kind: "close", scope, isOriginal: this.last.get(scope) === leaf };
            }
        }
    }
}

function sharedDepth(leaf: Leaf, other: Leaf | undefined): number {
    const depth = leaf.scopes.findIndex((scope, index) => other?.scopes[index] !== scope);
    return depth === -1 ? leaf.scopes.length : depth;
}
