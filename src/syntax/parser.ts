/**
 * Parses mixed C++ and Cpp2 files, and pieces of Cpp2. Nothing here throws on bad input: a tree
 * comes with diagnostics, and lacks the statements that could not be read.
 */
import type { Diagnostic } from "../text/diagnostics.js";
import type * as ast from "./ast.js";
import { ABANDON, Cursor } from "./grammar/cursor.js";
import { declaration, member } from "./grammar/declarations.js";
import { expression } from "./grammar/expressions.js";
import { isOldForm } from "./grammar/old-forms.js";
import { sequence } from "./grammar/recovery.js";
import { blockItem } from "./grammar/statements.js";
import { type } from "./grammar/types.js";
import { tokenize } from "./lexer.js";
import { MAX_ERRORS, MAX_SOURCE_LENGTH } from "./limits.js";
import { oldNameWarnings } from "./old-names.js";
import { splitLines } from "./splitter.js";

export interface ParseResult {
    file: ast.SourceFile;
    /** In source order. Includes warnings, so check `severity`. */
    diagnostics: Diagnostic[];
}

export function parse(text: string): ParseResult {
    const file: ast.SourceFile = {
        kind: "SourceFile",
        start: 0,
        end: text.length,
        text,
        lineKinds: [],
        sections: [],
        comments: [],
    };
    if (text.length > MAX_SOURCE_LENGTH) {
        const message = `the file is larger than the limit of ${MAX_SOURCE_LENGTH / 2 ** 20} MiB`;
        const tooLarge = { id: "file-too-large", message, start: 0, end: 0, hint: "split it up" };
        return { file, diagnostics: [{ severity: "error", ...tooLarge }] };
    }
    const {
        lineKinds,
        lineStarts,
        diagnostics: fromSplitter,
    } = splitLines(text, { lenient: true });
    const diagnostics: Diagnostic[] = [];
    file.lineKinds = lineKinds;
    for (let first = 0, last = 0; first < lineKinds.length; first = last) {
        const isCpp2 = lineKinds[first] === "cpp2";
        while (last < lineKinds.length && (lineKinds[last] === "cpp2") === isCpp2) last++;
        const start = lineStarts[first]!;
        const end = lineStarts[last]!;
        if (isCpp2) file.sections.push(cpp2Section(file, start, end, diagnostics));
        else file.sections.push({ kind: "Cpp1Section", start, end });
    }
    return { file, diagnostics: tidy(diagnostics.concat(fromSplitter, oldNameWarnings(file))) };
}

function cpp2Section(
    file: ast.SourceFile,
    start: number,
    end: number,
    diagnostics: Diagnostic[],
): ast.Cpp2Section {
    const lexed = tokenize(file.text, start, end);
    for (const comment of lexed.comments) file.comments.push(comment);
    for (const diagnostic of lexed.diagnostics) diagnostics.push(diagnostic);
    const cursor = new Cursor(file.text, lexed.tokens, diagnostics);
    cursor.endsSection = true;
    const declarations = allOf(cursor, () => declaration(cursor, "file"));
    return { kind: "Cpp2Section", start, end, declarations };
}

function allOf<Item>(cursor: Cursor, item: (cursor: Cursor) => Item): Item[] {
    let items = sequence(cursor, item);
    while (cursor.at("}")) {
        cursor.error("unmatched-bracket", "there is no open '{' to close here", cursor.next());
        items = items.concat(sequence(cursor, item));
    }
    return items;
}

/** Sorts, keeps one error for each place, and cuts off after too many. */
function tidy(found: Diagnostic[]): Diagnostic[] {
    const kept: Diagnostic[] = [];
    let errors = 0;
    let lastErrorStart = -1;
    for (const diagnostic of found.sort((a, b) => a.start - b.start)) {
        const { severity, id, start, end } = diagnostic;
        if (severity === "error" && !isOldForm(id)) {
            if (start === lastErrorStart) continue;
            lastErrorStart = start;
            if (++errors > MAX_ERRORS) {
                const message = `stopped after ${MAX_ERRORS} errors`;
                kept.push({ severity, id: "too-many-errors", message, start, end });
                break;
            }
        }
        kept.push(diagnostic);
    }
    return kept;
}

/** A piece of Cpp2. Offsets count from its own start. */
export interface Fragment<T> {
    /** Unset if there is an error. */
    node?: T;
    comments: ast.Comment[];
    diagnostics: Diagnostic[];
}

function fragment<T>(text: string, read: (cursor: Cursor) => T): Fragment<T> {
    const { tokens, comments, diagnostics } = tokenize(text);
    const cursor = new Cursor(text, tokens, diagnostics);
    // The piece may be meant for the inside of a function expression.
    cursor.canCapture = true;
    let node: T | undefined;
    try {
        node = read(cursor);
        if (cursor.token.kind !== "end") cursor.expected("nothing more");
    } catch (thrown) {
        if (thrown !== ABANDON) throw thrown;
    }
    const failed = diagnostics.some(({ severity }) => severity === "error");
    return { node: failed ? undefined : node, comments, diagnostics: tidy(diagnostics) };
}

/** Members of a type or a namespace. Only a type may hold a bare name, such as `red;`. */
export function parseDeclarations(
    text: string,
    scope: "type" | "namespace" = "type",
): Fragment<(ast.Declaration | ast.Using)[]> {
    return fragment(text, (cursor) => allOf(cursor, () => member(cursor, scope)));
}

export function parseStatement(text: string): Fragment<ast.Statement> {
    return fragment(text, blockItem);
}

export function parseStatements(text: string): Fragment<ast.Statement[]> {
    return fragment(text, (cursor) => allOf(cursor, blockItem));
}

export function parseExpression(text: string): Fragment<ast.Expression> {
    return fragment(text, (cursor) => expression(cursor));
}

export function parseType(text: string): Fragment<ast.Type> {
    return fragment(text, (cursor) => type(cursor, { functions: true, constraint: true }));
}
