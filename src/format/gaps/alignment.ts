/** Keeps a run of trailing comments aligned if it was. */
import type { Style } from "../style.js";
import { isMultiLine } from "../tokens/source-stream.js";
import type { Gaps } from "./gaps.js";
import { indentationOf } from "./gaps.js";

interface Trailing {
    index: number;
    line: number;
    indentation: string;
    /** The width of the formatted code before it. */
    codeWidth: number;
    /** Its source column if its line had had the formatted indentation, which makes that moot. */
    column: number;
    isPadded: boolean;
    /** The comments below that carry on its text. */
    continuations: number[];
}

export function alignTrailingComments(gaps: Gaps, style: Style): void {
    if (!gaps.lexemes.some((lexeme) => lexeme.isComment)) return;
    let run: Trailing[] = [];
    for (const comment of trailingComments(gaps, style)) {
        const last = run.at(-1);
        const follows = last && last.line + last.continuations.length + 1 === comment.line;
        if (!follows || last.column !== comment.column) {
            align(gaps, run, style);
            run = [];
        }
        run.push(comment);
    }
    align(gaps, run, style);
}

function align(gaps: Gaps, run: readonly Trailing[], style: Style): void {
    const isAligned = run.some((comment) => comment.isPadded);
    const widest = run.reduce((width, comment) => Math.max(width, comment.codeWidth), 0);
    for (const { index, codeWidth, continuations, indentation } of run) {
        const column = (isAligned ? widest : codeWidth) + 1;
        gaps.before[index] = " ".repeat(column - codeWidth);
        const padding = " ".repeat(column - widthOf(indentation, style));
        for (const below of continuations) gaps.before[below] = `\n${indentation}${padding}`;
    }
}

function trailingComments(gaps: Gaps, style: Style): Trailing[] {
    const { lexemes, before, text, kept } = gaps;
    const found: Trailing[] = [];
    let line = 0;
    let lineStart = 0;
    let sourceLineStart = 0;
    lexemes.forEach((lexeme, index) => {
        if (lexeme.newlines > 0) sourceLineStart = index;
        if (gaps.startsLine(index)) {
            line += before[index]!.startsWith("\n\n") ? 2 : 1;
            lineStart = index;
        }
        if (!lexeme.isComment || lexeme.newlines > 0 || index === 0 || kept.has(index)) return;
        if (index + 1 < lexemes.length && !gaps.startsLine(index + 1)) return;
        if (lineStart === index || lexemes.slice(lineStart, index).some(isMultiLine)) return;

        const indentation = indentationOf(before[lineStart]!);
        let code = indentation + lexemes[lineStart]!.shown;
        for (let at = lineStart + 1; at < index; at++) code += before[at]! + lexemes[at]!.shown;
        const indent = widthOf(indentation, style);
        const offset = widthOf(text.slice(lexemes[sourceLineStart]!.start, lexeme.start), style);
        found.push({
            index,
            line,
            indentation,
            codeWidth: widthOf(code, style),
            column: indent + offset,
            isPadded: gaps.source(index) !== " ",
            continuations: continuationsOf(gaps, index, indent, offset, style),
        });
    });
    return found;
}

/** Line comments right below that start where the trailing one does, well right of the code. */
function continuationsOf(
    gaps: Gaps,
    index: number,
    indent: number,
    offset: number,
    style: Style,
): number[] {
    const found: number[] = [];
    for (let below = index + 1; gaps.lexemes[below]?.shown.startsWith("//"); below++) {
        const column = widthOf(indentationOf(gaps.source(below)), style);
        const isFarRight = column >= offset && offset > 2 * indent + style.indentWidth;
        const continues = isFarRight || (column === indent + offset && offset > style.indentWidth);
        if (gaps.lexemes[below]!.newlines !== 1 || gaps.kept.has(below) || !continues) break;
        found.push(below);
    }
    return found;
}

function widthOf(text: string, { indentWidth }: Style): number {
    if (!/[^ -~]/.test(text)) return text.length;
    let width = 0;
    for (const character of text) {
        width += character === "\t" ? indentWidth - (width % indentWidth) : 1;
    }
    return width;
}
