/** Names in the runtime that have changed. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { type Lexeme, lexemes } from "../../src/generate/lexemes.js";
import type * as ast from "../../src/syntax/ast.js";
import { type OldName, RENAMED, findOldNames } from "../../src/syntax/old-names.js";
import { callThrough, isDeclared } from "../facts/file.js";

export function oldCpp2Names(cx: CodemodContext): OldName[] {
    return findOldNames(cx.file);
}

/** `cpp2::Bounds`, and a `.has_handler` right after it. */
export function oldCpp1Names(section: ast.Span, cx: CodemodContext): OldName[] {
    const text = cx.textOf(section);
    if (!text.includes("cpp2")) return [];
    const words = [...lexemes(text)].filter(({ kind }) => kind !== "comment");
    const renamed = (word: Lexeme, today: string): OldName => ({
        text: word.text,
        today: today === "default" ? "cpp2_default" : today,
        start: section.start + word.start,
        end: section.start + word.end,
    });
    return words.flatMap((word, at) => {
        if (word.text !== "cpp2" || words[at + 1]?.text !== ":") return [];
        const [name, dot, method] = words.slice(at + 3, at + 6);
        const today = name && RENAMED.get(name.text);
        const isTest = dot?.text === "." && method?.text === "has_handler";
        return [
            ...(today ? [renamed(name, today)] : []),
            ...(isTest ? [renamed(method, "is_active")] : []),
        ];
    });
}

export function renameInCpp1(section: ast.Cpp1Section, cx: CodemodContext): void {
    for (const name of oldCpp1Names(section, cx)) cx.replace(name, name.today);
}

export function renameInCpp2(file: ast.SourceFile, cx: CodemodContext): void {
    for (const name of cx.once(oldCpp2Names)) {
        // `unsafe_narrow` once took any type; `unchecked_narrow` takes only numbers.
        const isToPointer = name.text === "unsafe_narrow" && file.text.startsWith("<*", name.end);
        cx.replace(name, isToPointer ? "unchecked_cast" : name.today);
    }
}

export function noteGroupMethod(node: ast.Member, cx: CodemodContext): void {
    const { name } = node;
    const method = cx.textOf(name);
    const isRenamed = (span: ast.Span): boolean =>
        cx.once(oldCpp2Names).some(({ end }) => end === span.end);
    if (method === "set_handler") {
        if (callThrough(name, cx)?.arguments.length !== 1 || !isRenamed(node.object)) return;
        cx.note(
            name,
            "needs a person: where <source_location> exists, a handler now also takes a 'std::source_location'",
        );
    } else if (method === "get_handler" && !isDeclared(method, cx)) {
        cx.note(
            name,
            "needs a person: a contract group no longer has 'get_handler'; keep the handler in a variable when you set it",
        );
    } else if (method === "has_handler" && !isDeclared(method, cx) && !isRenamed(name)) {
        cx.note(
            name,
            "needs a person: if this is a contract group, 'has_handler' is now 'is_active'",
        );
    }
}
