import { printNodes } from "../format/print.js";
import type * as ast from "../syntax/ast.js";
import type { Diagnostic } from "../text/diagnostics.js";
import { detectLineEnd } from "../text/encoding.js";
import type { CodemodContext, Declared } from "./api.js";
import { type Edit, indentationAt, withLeftovers } from "./edits.js";
import { Scopes } from "./scopes.js";

export interface Surroundings {
    path: string;
    from?: string;
    neighbours: readonly string[];
}

/** One pass over one text. Its methods are bound, so that a codemod may pass them around. */
export class Context implements CodemodContext {
    readonly path: string;
    readonly from?: string;
    readonly neighbours: readonly string[];
    readonly notes: { start: number; message: string }[] = [];
    /** The edits of the current visit. */
    pending: Edit[] = [];
    private readonly scopes: Scopes;
    private readonly remembered = new Map<unknown, unknown>();
    private readonly lineEnd: string;

    constructor(
        readonly file: ast.SourceFile,
        readonly oldForms: readonly Diagnostic[],
        surroundings: Surroundings,
    ) {
        ({ path: this.path, from: this.from, neighbours: this.neighbours } = surroundings);
        this.scopes = new Scopes(file);
        this.lineEnd = detectLineEnd(file.text);
    }

    textOf = ({ start, end }: ast.Span): string => this.file.text.slice(start, end);
    parentOf = (node: ast.Node): ast.Node | undefined => this.scopes.parentOf(node);
    ancestorsOf = (node: ast.Node): ast.Node[] => this.scopes.ancestorsOf(node);
    declarationOf = (name: ast.Name): Declared | undefined => this.scopes.declarationOf(name);
    mentionsOf = (declared: Declared): ast.Name[] => this.scopes.mentionsOf(declared);

    once = <Value>(compute: (cx: CodemodContext) => Value): Value => {
        if (!this.remembered.has(compute)) this.remembered.set(compute, compute(this));
        return this.remembered.get(compute) as Value;
    };

    replace = ({ start, end }: ast.Span, replacement: string | ast.Node): void => {
        const text =
            typeof replacement === "string"
                ? replacement
                : printNodes([replacement]).replace(
                      /\n(?=.)/g,
                      `\n${indentationAt(this.file.text, start)}`,
                  );
        this.edit({ start, end, text });
    };

    insertBefore = ({ start }: ast.Span, text: string): void => {
        this.edit({ start, end: start, text });
    };

    insertAfter = ({ end }: ast.Span, text: string): void => {
        this.edit({ start: end, end, text, closes: true });
    };

    remove = (span: ast.Span): void => {
        this.edit({ ...withLeftovers(this.file.text, span), text: "" });
    };

    note = ({ start }: ast.Span, message: string): void => {
        this.notes.push({ start, message });
    };

    private edit(edit: Edit): void {
        const { start, end, text } = edit;
        if (!(start >= 0 && start <= end && end <= this.file.text.length)) {
            throw new Error("an edit needs a node or span of the file, not one that was built");
        }
        this.pending.push({ ...edit, text: text.replace(/\r?\n/g, this.lineEnd) });
    }
}
