/** What a codemod is, and what it is given. Users' codemods are written against this too. */
import type * as ast from "../syntax/ast.js";
import type { Diagnostic } from "../text/diagnostics.js";

export type Visitors = {
    [Kind in ast.Node["kind"]]?: (
        node: Extract<ast.Node, { kind: Kind }>,
        cx: CodemodContext,
    ) => void;
};

/** Rewrites Cpp2 files in place. */
export interface Codemod {
    id: string;
    summary: string;
    /** Also takes files whose only errors are forms of earlier Cpp2. */
    readsOldForms?: boolean;
    /**
     * Each is called for every node of its kind, parents first. The edits of one call are made
     * together or not at all: not if they would delete a comment, and only in a later pass over
     * the new text if they overlap earlier edits. Passes repeat until nothing changes.
     */
    visit: Visitors;
}

/** Turns files of another language into C++, which is then migrated. */
export interface Importer {
    id: string;
    summary: string;
    /** With its dot. */
    extension: string;
    /** Throws an `InputError` on text that it cannot read. */
    translate(text: string, path: string): string;
}

export function defineCodemod(codemod: Codemod): Codemod {
    return codemod;
}

export type Declared = ast.Declaration | ast.Parameter;

export interface CodemodContext {
    file: ast.SourceFile;
    path: string;
    /** The cppfront version that the code was written for, if the user said. */
    from?: string;
    /** The forms of earlier Cpp2 in the file; see `readsOldForms`. */
    oldForms: readonly Diagnostic[];
    /** The texts of the other files that include, are included by or link with this one. */
    neighbours: readonly string[];

    textOf(span: ast.Span): string;
    parentOf(node: ast.Node): ast.Node | undefined;
    /** From the parent outwards. */
    ancestorsOf(node: ast.Node): ast.Node[];
    /** What an unqualified name means. Unset unless the Cpp2 of this file alone settles it. */
    declarationOf(name: ast.Name): Declared | undefined;
    /** The unqualified names that mean this declaration. */
    mentionsOf(declared: Declared): ast.Name[];
    /** Computes something about the file on the first call, and then remembers it. */
    once<Value>(compute: (cx: CodemodContext) => Value): Value;

    /** A node is printed by the formatter. Line ends become those of the file. */
    replace(span: ast.Span, replacement: string | ast.Node): void;
    insertBefore(span: ast.Span, text: string): void;
    insertAfter(span: ast.Span, text: string): void;
    /** Also removes the space or the line that would be left over. */
    remove(span: ast.Span): void;
    /** Tells the user about a decision, or about something that needs a person. */
    note(span: ast.Span, message: string): void;
}
