/** Tree-sitter's part: a range of tokens goes in, and a plain tree of token ranges comes out. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { Language, Parser, TreeCursor } from "web-tree-sitter";
import type { Range, TokenList } from "./extents.js";
import { Unreadable } from "./failure.js";
import { memberPointer, standInAt, typeAfterNew } from "./stand-ins.js";
import type { Bracket, Setting } from "./stand-ins.js";

/** A named node of tree-sitter's. Keywords and punctuation are found through the tokens. */
export interface Syntax extends Range {
    type: string;
    children: Syntax[];
}

/** Each form of fragment is parsed inside other code, and found again `depth` levels down. */
const FORMS = {
    declaration: { before: "", after: "", depth: 1, setting: "head" },
    function: { before: "", after: "{ }", depth: 1, setting: "head" },
    member: { before: "struct a {", after: "} ;", depth: 3, setting: "head" },
    method: { before: "struct a {", after: "{ } } ;", depth: 3, setting: "head" },
    parameter: { before: "int a (", after: ") { }", depth: 4, setting: "head" },
    type: { before: "using a =", after: ";", depth: 2, setting: "head" },
    statement: { before: "{", after: "}", depth: 2, setting: "code" },
    expression: { before: "return", after: ";", depth: 2, setting: "code" },
    initializers: { before: "a :: a ( )", after: "{ }", depth: 2, setting: "code" },
} satisfies Record<string, { before: string; after: string; depth: number; setting: Setting }>;

export type Form = keyof typeof FORMS;

/** The words shown to tree-sitter, and the tokens that each stands for (-1 for none). */
class Rendering {
    text = "";
    readonly firsts: number[] = [];
    readonly lasts: number[] = [];

    add(word: string, first: number, last: number, isGlued = false): void {
        this.text += isGlued ? word : ` ${word}`;
        this.firsts.push(first);
        this.lasts.push(last);
    }

    pad(words: string | undefined): void {
        if (words) for (const word of words.split(" ")) this.add(word, -1, -1);
    }
}

function bracketAt(list: TokenList, at: number): Bracket {
    if (list.text(at) !== "(") return "other";
    const previous = list.at(at - 1);
    if (previous.text === "decltype") return "decltype";
    const isLed =
        previous.kind === "symbol"
            ? /^[\])>]$/.test(previous.text) || list.text(at - 2) === "operator"
            : previous.text !== "return";
    return isLed ? "(" : "group";
}

function render(list: TokenList, { first, last }: Range, form: Form): Rendering {
    const { before, after, setting } = FORMS[form];
    const rendering = new Rendering();
    rendering.pad(before);
    const brackets: { kind: Bracket; end: number }[] = [
        { kind: form === "parameter" ? "(" : "none", end: last },
    ];
    for (let at = first; at <= last; at++) {
        const token = list.at(at);
        while (brackets.at(-1)!.end < at) brackets.pop();
        const newType = at > first ? typeAfterNew(list, at) : undefined;
        const standIn =
            newType ??
            memberPointer(list, at, last) ??
            standInAt(list, at, setting, brackets.at(-1)!.kind);
        if (standIn.last > last || standIn.last < at) throw new Unreadable("syntax-error");
        const hint = token.hint;
        rendering.pad(hint?.before);
        const word = hint?.instead ?? standIn.word;
        const previous = list.at(at - 1);
        const isShift = word === ">" && previous.text === ">" && previous.end === token.start;
        if (word) rendering.add(word, at, standIn.last, isShift);
        rendering.pad(hint?.after ?? standIn.padding);
        if (token.partner > standIn.last)
            brackets.push({ kind: bracketAt(list, at), end: token.partner });
        at = standIn.last;
    }
    rendering.pad(after);
    return rendering;
}

const LEAF_TYPES = /identifier$|^(?:number_literal|primitive_type|auto|this)$/;
const NO_CHILDREN: Syntax[] = [];
const MOST_REMEMBERED_SHAPES = 50_000;
const LONGEST_REMEMBERED_TEXT = 400;
const CLOSE = -1;

export class Grammar {
    readonly #parser: Parser;
    readonly #types: string[];
    readonly #isNamed: boolean[];
    readonly #isLeaf: boolean[];
    /** Stand-ins make most short fragments look like an earlier one. */
    readonly #shapes = new Map<string, number[] | undefined>();

    constructor(parser: Parser, language: Language) {
        this.#parser = parser;
        const ids = Array.from({ length: language.nodeTypeCount }, (_, id) => id);
        this.#types = ids.map((id) => language.nodeTypeForId(id) ?? "");
        this.#isNamed = ids.map((id) => language.nodeTypeIsNamed(id));
        this.#isLeaf = this.#types.map(
            (type, id) =>
                !this.#isNamed[id] || (LEAF_TYPES.test(type) && type !== "qualified_identifier"),
        );
    }

    /** Unset unless the tokens are exactly one fragment of that form. */
    parse(list: TokenList, range: Range, form: Form): Syntax | undefined {
        if (range.last < range.first) return undefined;
        const rendering = render(list, range, form);
        const shape = this.#shapeOf(rendering.text);
        let node = shape && this.#build(shape, rendering);
        for (let level = 0; level < FORMS[form].depth; level++) {
            node = node?.children.length === 1 ? node.children[0] : undefined;
        }
        return node;
    }

    #shapeOf(text: string): number[] | undefined {
        if (this.#shapes.has(text)) return this.#shapes.get(text);
        const tree = this.#parser.parse(text)!;
        const root = tree.rootNode;
        const shape = root.hasError ? undefined : this.#flatten(root.walk());
        tree.delete();
        if (this.#shapes.size >= MOST_REMEMBERED_SHAPES) this.#shapes.clear();
        if (text.length <= LONGEST_REMEMBERED_TEXT) this.#shapes.set(text, shape);
        return shape;
    }

    /**
     * The tree's type ids in order, each inner node ended by `CLOSE`. Every call here crosses into
     * WebAssembly, so positions are not asked for: the leaves are the rendered words, in order.
     */
    #flatten(cursor: TreeCursor): number[] {
        const shape: number[] = [];
        for (let depth = 0; ;) {
            const id = cursor.nodeTypeId;
            shape.push(id);
            if (!this.#isLeaf[id]) {
                if (cursor.gotoFirstChild()) {
                    depth++;
                    continue;
                }
                shape.push(0, CLOSE);
            }
            while (depth > 0 && !cursor.gotoNextSibling()) {
                cursor.gotoParent();
                shape.push(CLOSE);
                depth--;
            }
            if (depth === 0) break;
        }
        cursor.delete();
        return shape;
    }

    /** Nodes made of padding alone are left out. */
    #build(shape: number[], { firsts, lasts }: Rendering): Syntax | undefined {
        const open: Syntax[] = [{ type: "", first: -1, last: -1, children: [] }];
        let word = 0;
        for (const id of shape) {
            const type = this.#types[id]!;
            if (id > 0 && !this.#isLeaf[id]) {
                open.push({ type, first: -1, last: -1, children: [] });
                continue;
            }
            let node = id === CLOSE ? open.pop() : undefined;
            const first = node ? node.first : firsts[word]!;
            if (type === ">>") word++;
            const last = node ? node.last : lasts[word++]!;
            if (first < 0) continue;
            if (id > 0 && this.#isNamed[id]) node = { type, first, last, children: NO_CHILDREN };
            const parent = open.at(-1)!;
            if (parent.first < 0) parent.first = first;
            parent.last = last;
            if (node) parent.children.push(node);
        }
        return word === firsts.length ? open[0]!.children[0] : undefined;
    }
}

function grammarPath(): string {
    const bundled = fileURLToPath(new URL("tree-sitter-cpp.wasm", import.meta.url));
    if (existsSync(bundled)) return bundled;
    return createRequire(import.meta.url).resolve("tree-sitter-cpp/tree-sitter-cpp.wasm");
}

let loading: Promise<Grammar> | undefined;

export function loadGrammar(): Promise<Grammar> {
    loading ??= (async () => {
        // Optimising the grammar's huge lexer function costs more time than it ever saves.
        setFlagsFromString("--no-wasm-tier-up");
        setFlagsFromString("--no-wasm-dynamic-tiering");
        const treeSitter = await import("web-tree-sitter");
        await treeSitter.Parser.init();
        const language = await treeSitter.Language.load(readFileSync(grammarPath()));
        return new Grammar(new treeSitter.Parser().setLanguage(language), language);
    })();
    return loading;
}
