/** Reads formatted text afresh and compares it with the original. */
import type { Cpp2Section, Node, SourceFile } from "../syntax/ast.js";
import { parse } from "../syntax/parser.js";
import type { Diagnostic } from "../text/diagnostics.js";
import { refusal } from "./errors.js";
import { COMMENT_OR_LITERAL } from "./regions.js";

const WHITESPACE = /[ \t-\r]+/g;

/** What formatting changed in the Cpp2 of a file besides whitespace, if anything. */
export function findCpp2Change(before: SourceFile, formatted: string): Diagnostic | undefined {
    const { file: after, diagnostics } = parse(formatted);
    const [was, now] = [cpp2Sections(before), cpp2Sections(after)];
    for (const [index, section] of was.entries()) {
        const other = now[index];
        if (!other || squeezed(before, section) !== squeezed(after, other)) {
            return refusal("its tokens or its split into C++ and Cpp2 would change", section.start);
        }
        const changed = firstDifference(section, other);
        if (changed) return refusal("this would be parsed differently", changed.start);
    }
    if (now.length > was.length) return refusal("some of its C++ would be taken for Cpp2", 0);
    const comment = before.comments.find(
        ({ text }, index) => squeeze(text) !== squeeze(after.comments[index]?.text ?? ""),
    );
    if (comment) return refusal("this comment would change", comment.start);
    const error = diagnostics.find(({ severity }) => severity === "error");
    return error && refusal(`the result would have an error (${error.message})`, 0);
}

/** Whether two C++ texts have the same literals and comments, and the same characters between. */
export function isSameCpp(before: string, after: string): boolean {
    const essence = (text: string): string => {
        const parts: string[] = [];
        let at = 0;
        for (const { 0: match, index } of text.matchAll(COMMENT_OR_LITERAL)) {
            const isComment = match[0] === "/";
            parts.push(code(text.slice(at, index)), isComment ? code(match) : match);
            at = index + match.length;
        }
        return [...parts, code(text.slice(at))].join("\0");
    };
    // A macro may be continued at other places.
    const code = (text: string): string => squeeze(text.replace(/\\[ \t]*\r?\n/g, ""));
    return essence(before) === essence(after);
}

function cpp2Sections(file: SourceFile): Cpp2Section[] {
    return file.sections.filter((section) => section.kind === "Cpp2Section");
}

function squeezed(file: SourceFile, { start, end }: Cpp2Section): string {
    return squeeze(file.text.slice(start, end));
}

function squeeze(text: string): string {
    return text.replace(WHITESPACE, "");
}

type Fields = Record<string, unknown>;

/** The first node at or below `left` that differs from its counterpart other than in offsets. */
function firstDifference(left: Node, right: Node | undefined): Node | undefined {
    if (left.kind !== right?.kind) return left;
    for (const field in left) {
        const ours = (left as unknown as Fields)[field];
        const theirs = (right as unknown as Fields)[field];
        if (ours === theirs || typeof ours === "number") continue;
        if (typeof ours !== "object" || typeof theirs !== "object") return left;
        const changed = Array.isArray(ours)
            ? firstInList(left, ours, theirs as Node[])
            : firstDifference(ours as Node, theirs as Node);
        if (changed) return changed;
    }
    return undefined;
}

/** A list holds nodes or operators. */
function firstInList(owner: Node, left: Node[], right: Node[]): Node | undefined {
    if (left.length !== right.length) return owner;
    for (let index = 0; index < left.length; index++) {
        const item = left[index]!;
        if (item === right[index]) continue;
        const changed = typeof item === "object" ? firstDifference(item, right[index]) : owner;
        if (changed) return changed;
    }
    return undefined;
}
