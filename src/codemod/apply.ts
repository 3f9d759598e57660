/** Applies a codemod to one text. */
import type * as ast from "../syntax/ast.js";
import { isOldForm } from "../syntax/grammar/old-forms.js";
import { parse } from "../syntax/parser.js";
import { isDeclaration, walk } from "../syntax/walk.js";
import { type Diagnostic, InputError } from "../text/diagnostics.js";
import { LineMap, type Position } from "../text/line-map.js";
import type { Codemod, CodemodContext } from "./api.js";
import { Context, type Surroundings } from "./context.js";
import { EditSet } from "./edits.js";

export interface ApplyOptions extends Partial<Surroundings> {
    /** Makes only the changes of these parts. */
    only?: ReadonlySet<number>;
}

export interface CodemodNote extends Position {
    message: string;
}

/** A declaration at file or namespace scope, by its number; -1 is all that lies outside them. */
export interface ChangedPart {
    index: number;
    name?: string;
    line: number;
}

/** Positions are those of the original text. */
export interface Applied {
    text: string;
    notes: CodemodNote[];
    parts: ChangedPart[];
}

const MAX_PASSES = 16;

/** Throws an `InputError` if the text does not parse, or if the codemod fails or breaks it. */
export function applyCodemod(codemod: Codemod, text: string, options: ApplyOptions = {}): Applied {
    const { path = "input.cpp2", from, neighbours = [], only } = options;
    const lines = new LineMap(text);
    const changed = new Set<number>();
    let first: { cx: Context; parts: ast.Declaration[] } | undefined;
    let current = text;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const { file, oldForms } = read(current, codemod, path, pass > 0);
        const cx = new Context(file, oldForms, { path, from, neighbours });
        const { edits, parts } = visitAll(codemod, cx, changed, only);
        first ??= { cx, parts };
        const next = edits.apply();
        if (next !== current) {
            current = next;
            continue;
        }
        const original = first.parts;
        return {
            text: current,
            notes: first.cx.notes
                .sort((a, b) => a.start - b.start)
                .map(({ start, message }) => ({ ...lines.positionAt(start), message })),
            parts: [...changed]
                .sort((a, b) => a - b)
                .map((index) => ({
                    index,
                    name: original[index]?.name.text,
                    line: lines.lineAt(original[index]?.start ?? 0),
                })),
        };
    }
    throw new InputError(
        path,
        `the codemod '${codemod.id}' still changes its own result after ${MAX_PASSES} passes`,
    );
}

function read(
    text: string,
    codemod: Codemod,
    path: string,
    isResult: boolean,
): { file: ast.SourceFile; oldForms: Diagnostic[] } {
    const { file, diagnostics } = parse(text);
    const error = diagnostics.find(
        ({ severity, id }) => severity === "error" && !(codemod.readsOldForms && isOldForm(id)),
    );
    if (!error) return { file, oldForms: diagnostics.filter(({ id }) => isOldForm(id)) };
    const lines = new LineMap(text);
    const line = lines.lineAt(error.start);
    throw new InputError(
        path,
        isResult
            ? `the codemod '${codemod.id}' wrote code that does not parse: ${error.message}, in: ${lines.lineText(line).trim().slice(0, 120)}`
            : `line ${line}: ${error.message}${error.hint ? ` (${error.hint})` : ""}`,
    );
}

type Visitor = (node: ast.Node, cx: CodemodContext) => void;

function visitAll(
    codemod: Codemod,
    cx: Context,
    changed: Set<number>,
    only: ReadonlySet<number> | undefined,
): { edits: EditSet; parts: ast.Declaration[] } {
    const edits = new EditSet(cx.file.text, cx.file.comments);
    const parts: ast.Declaration[] = [];
    walk(cx.file, (node) => {
        const isInPart = (parts.at(-1)?.end ?? 0) > node.start;
        const startsPart = !isInPart && isDeclaration(node) && node.kind !== "NamespaceDeclaration";
        if (startsPart) parts.push(node);
        const part = isInPart || startsPart ? parts.length - 1 : -1;
        const visitor = codemod.visit[node.kind] as Visitor | undefined;
        if (!visitor) return;
        cx.pending = [];
        try {
            visitor(node, cx);
            if ((!only || only.has(part)) && edits.add(cx.pending)) changed.add(part);
        } catch (error) {
            const line = new LineMap(cx.file.text).lineAt(node.start);
            const cause = error instanceof Error ? error.message : String(error);
            const reason = `line ${line}: the codemod '${codemod.id}' failed: ${cause}`;
            throw new InputError(cx.path, reason);
        }
    });
    return { edits, parts };
}
