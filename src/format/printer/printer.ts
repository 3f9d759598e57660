import type * as ast from "../../syntax/ast.js";
import type { Style } from "../style.js";
import type { TokenStream } from "../tokens/stream.js";
import type { Doc } from "./doc.js";
import { flatText } from "./doc.js";

const NOT_ASCII = /[^ -~]/;

type Kind = ast.Node["kind"];

export type NodePrinters = {
    [K in Kind]?: (node: Extract<ast.Node, { kind: K }>, p: Printer) => Doc;
};

/** Printing consumes tokens, so each function must visit its parts in source order, once. */
export class Printer {
    /** The columns left after the indentation of the statement being printed, or fewer. */
    private room: number;

    constructor(
        readonly tokens: TokenStream,
        private readonly printers: NodePrinters,
        private readonly style: Style,
    ) {
        this.room = style.lineWidth;
    }

    /** A statement or member, which starts a line unless all around it is on one. */
    statement(node: ast.Node): Doc {
        const leading = this.tokens.enter(node);
        const startsLine = !this.tokens.afterInlineComment();
        const doc = this.contents(node);
        this.tokens.leave(node);
        const settled = startsLine ? this.settled(doc, 0) : doc;
        return leading === "" ? settled : [leading, settled];
    }

    /**
     * Plain text for a line that is sure to fit with `margin` columns to spare. Most lines are, and
     * this spares the layout algorithm, which is the slowest step, from visiting their parts.
     */
    settled(doc: Doc, margin: number): Doc {
        if (this.room <= 0) return doc;
        const text = flatText(doc);
        const fits = text !== undefined && text.length + margin <= this.room;
        return fits && !NOT_ASCII.test(text) ? text : doc;
    }

    /** Prints what stands `levels` further in; `Infinity` where the layout has yet to decide. */
    indented(levels: number, print: () => Doc): Doc {
        const { room } = this;
        this.room -= levels * this.style.indentWidth;
        const doc = print();
        this.room = room;
        return doc;
    }

    print(node: ast.Node): Doc {
        if (!this.tokens.hasLeading && !node.trivia) {
            // Half of all nodes are plain names.
            const only = node.kind === "Name" && !node.global && node.parts.length === 1;
            return only ? this.print(node.parts[0]!) : this.contents(node);
        }
        const leading = this.tokens.enter(node);
        const doc = this.contents(node);
        this.tokens.leave(node);
        return leading === "" ? doc : [leading, doc];
    }

    /** For a node that the caller has entered. */
    contents(node: ast.Node): Doc {
        const print = this.printers[node.kind] as ((node: ast.Node, p: Printer) => Doc) | undefined;
        if (!print) throw new Error(`a ${node.kind} node cannot be printed on its own`);
        return print(node, this);
    }

    /** For a node whose parent decides its layout. */
    around(node: ast.Node, print: () => Doc): Doc {
        const doc = [this.tokens.enter(node), print()];
        this.tokens.leave(node);
        return doc;
    }

    token(text: string): Doc {
        return this.tokens.token(text);
    }

    /** A word and the space after it, or nothing. */
    word(text: string | false | undefined): Doc {
        return text ? [this.tokens.token(text), " "] : "";
    }

    optional(text: string, usual: boolean): Doc {
        return this.tokens.has(text, usual) ? this.token(text) : "";
    }

    /** One `;` can end both a statement and the function expression that it ends with. */
    semicolon(): Doc {
        return this.optional(";", true);
    }
}
