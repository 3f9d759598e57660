/** The tables that all analysis shares, and its memory of answers. */
import { resolve } from "node:path";
import type * as cpp from "./ast.js";
import { Library } from "./library/library.js";
import { IncludeGraph } from "./project/includes.js";
import { MacroTable } from "./project/macro-table.js";
import { Symbols } from "./project/symbols.js";
import type { Grammar } from "./read/grammar.js";
import { lex } from "./read/lexer.js";

import type { Ty } from "./types/type.js";
import type { Source } from "./source.js";

export interface ProgramOptions {
    includeDirs?: readonly string[];
    /** As after `-D`: `NAME` or `NAME=VALUE`. */
    defines?: readonly string[];
}

interface Answers {
    recent: Map<unknown, unknown>;
    older?: Map<unknown, unknown>;
}

/** These grow with every line and are asked about a file at a time, so old answers are dropped. */
const ABOUT_CODE = new Set([
    "name",
    "meaning",
    "operand",
    "call",
    "operator",
    "constant",
    "entity",
]);
const MOST_RECENT_ANSWERS = 60_000;

const BUSY = Symbol("busy");
const ABSENT = Symbol("absent");
/** Questions that depend on each other more deeply than this have no answer, to spare the stack. */
const DEEPEST_QUESTION = 300;
const LONGEST_PLAIN_CLIMB = 32;

/** A link of `a << b << c` or of `else if`, which declares nothing. */
function isChainLink(node: cpp.Node | undefined): node is cpp.Node {
    if (node?.kind === "If") return !node.init && node.condition.kind !== "Variable";
    const kind = node?.kind;
    return kind === "Binary" || kind === "Call" || kind === "Member" || kind === "Subscript";
}

export class Model {
    readonly files: cpp.File[];
    readonly graph: IncludeGraph;
    readonly macros: MacroTable;
    readonly symbols = new Symbols(this);
    readonly library = new Library(this);
    /** What each name or placeholder in a made-up type means. */
    readonly spelled = new WeakMap<cpp.Name | cpp.Opaque["identifiers"], Ty>();
    readonly #answers = new Map<string, Answers>();
    readonly #chainTops = new Map<cpp.Node, cpp.Node>();
    #depth = 0;

    constructor(
        sources: readonly Source[],
        options: ProgramOptions,
        readonly grammar: Grammar,
    ) {
        this.files = sources.map((source) => this.#lazyFile(source));
        this.graph = new IncludeGraph(this.files, options.includeDirs ?? []);
        this.macros = new MacroTable(this.graph, options.defines ?? []);
        for (const file of this.files) {
            const lexed = lex(file.text);
            this.symbols.keep(file, lexed);
            this.graph.addDirectives(file, lexed.directives);
            this.macros.addFile(file, lexed);
        }
    }

    #lazyFile({ path, text }: Source): cpp.File {
        const symbols = this.symbols;
        const file: cpp.File = {
            kind: "File",
            start: 0,
            end: text.length,
            path: resolve(path),
            text,
            get declarations() {
                return symbols.contentsOf(file).declarations;
            },
            get comments() {
                return symbols.contentsOf(file).comments;
            },
        };
        return file;
    }

    /** Computes an answer once. A question that depends on itself gets `fallback`. */
    remember<Value>(question: string, key: unknown, compute: () => Value, fallback: Value): Value {
        let table = this.#answers.get(question);
        if (!table) this.#answers.set(question, (table = { recent: new Map() }));
        if (table.recent.size > MOST_RECENT_ANSWERS && ABOUT_CODE.has(question)) {
            table.older = table.recent;
            table.recent = new Map();
        }
        const answers = table.recent;
        const known = answers.get(key) ?? table.older?.get(key);
        if (known === BUSY || (known === undefined && this.#depth >= DEEPEST_QUESTION))
            return fallback;
        if (known !== undefined) return (known === ABSENT ? undefined : known) as Value;
        answers.set(key, BUSY);
        const value = this.deeper(compute, fallback);
        if (this.symbols.reading === 0) answers.set(key, value ?? ABSENT);
        else answers.delete(key);
        return value;
    }

    isRemembered(question: string, key: unknown): boolean {
        const table = this.#answers.get(question);
        return table !== undefined && (table.recent.has(key) || table.older?.has(key) === true);
    }

    /** For recursion that nothing else bounds, such as a template that derives from itself. */
    deeper<Value>(compute: () => Value, fallback: Value): Value {
        if (this.#depth >= DEEPEST_QUESTION) return fallback;
        this.#depth++;
        try {
            return compute();
        } finally {
            this.#depth--;
        }
    }

    /** The top of the chain that `node` hangs from, or the node itself. Long climbs are kept. */
    topOfChain(node: cpp.Node): cpp.Node {
        let reached = node;
        let steps = 0;
        let known: cpp.Node | undefined;
        while (!known && isChainLink(reached.parent)) {
            reached = reached.parent;
            if (++steps > LONGEST_PLAIN_CLIMB) known = this.#chainTops.get(reached);
        }
        const top = known ?? reached;
        if (steps > LONGEST_PLAIN_CLIMB) {
            for (let link = node; link !== reached; link = link.parent!) {
                this.#chainTops.set(link, top);
            }
        }
        return top;
    }

    /** Unset for a node that analysis or a rule made up. */
    findFile(node: cpp.Node): cpp.File | undefined {
        let top = node;
        while (top.parent) top = this.topOfChain(top.parent);
        return top.kind === "File" ? top : undefined;
    }

    fileOf(node: cpp.Node): cpp.File {
        const file = this.findFile(node);
        if (!file) throw new Error(`A made-up ${node.kind} is in no file`);
        return file;
    }

    isLibrary(node: cpp.Node): boolean {
        const file = this.findFile(node);
        return file !== undefined && this.library.owns(file);
    }
}
