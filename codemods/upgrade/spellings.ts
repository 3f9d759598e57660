/** Old spellings that today's Cpp2 rejects, and whose meaning is therefore never in doubt. */
import type { CodemodContext } from "../../src/codemod/api.js";
import type * as ast from "../../src/syntax/ast.js";
import type { OldFormId } from "../../src/syntax/grammar/old-forms.js";
import { type Token, tokenize } from "../../src/syntax/lexer.js";

function oldFormKeys(cx: CodemodContext): Set<string> {
    return new Set(cx.oldForms.map(({ id, start }) => `${id} ${start}`));
}

export function isOldAt(id: OldFormId, { start }: ast.Span, cx: CodemodContext): boolean {
    return cx.once(oldFormKeys).has(`${id} ${start}`);
}

export function tokensBetween(start: number, end: number, cx: CodemodContext): Token[] {
    return tokenize(cx.file.text, start, end).tokens.slice(0, -1);
}

/** Replaces the tokens and the space between two places, and keeps any comment that is there. */
function replaceGap(start: number, end: number, text: string, cx: CodemodContext): void {
    const kept = tokenize(cx.file.text, start, end).comments.map(
        (comment) => `${comment.text}${comment.text.startsWith("//") ? "\n" : " "}`,
    );
    cx.replace({ start, end }, text + kept.join(""));
}

// using namespace n;  ->  using n::_;
export function usingDirective(node: ast.Using, cx: CodemodContext): void {
    const word = tokensBetween(node.start, node.name.start, cx)[1];
    if (!word) return;
    cx.remove(word);
    cx.insertAfter(node.name, "::_");
}

// [[assert Bounds: c]]  ->  assert<Bounds>(c);  The group is renamed with the other old names.
export function contract(node: ast.Contract, cx: CodemodContext): void {
    if (!isOldAt("old-contract", node, cx)) return;
    const { keyword, group, condition } = node;
    if (group) replaceGap(node.start, group.start, `${keyword}<`, cx);
    replaceGap(group?.end ?? node.start, condition.start, group ? ">(" : `${keyword}(`, cx);

    const last = node.message ?? condition;
    const closers = tokensBetween(last.end, node.end, cx);
    const gap = cx.textOf({ start: last.end, end: closers[0]!.start });
    const isStatement = cx.parentOf(node)?.kind !== "Signature";
    replaceGap(gap.trim() ? closers[0]!.start : last.end, node.end, isStatement ? ");" : ")", cx);
}

// inout x: const T  ->  in_ref x: T
export function constParameter(node: ast.Parameter, cx: CodemodContext): void {
    if (!isOldAt("old-inout-const", node, cx)) return;
    const type = node.type!.kind === "ConstrainedType" ? node.type!.type : node.type!;
    if (type.kind !== "ConstType") return;
    const inout = { start: node.start, end: node.start + "inout".length };
    const qualifier = { start: type.start, end: type.start + "const".length };
    if (cx.parentOf(node)?.kind !== "ParameterizedStatement") {
        cx.replace(inout, "in_ref");
        const isOmitted = type.type.start === type.type.end;
        if (isOmitted) cx.replace(qualifier, "_");
        else cx.remove(qualifier);
    } else if (type.type.kind === "WildcardType") {
        // A statement's parameter cannot be `in_ref`, but with a deduced type `in` is a reference.
        cx.remove(inout);
        cx.replace(type, "_");
    } else {
        cx.replace({ start: type.start, end: type.type.start }, "std::add_const_t<");
        cx.insertAfter(type, ">");
    }
}

// for r do :(x) = { }  ->  for r do (x) { }
export function forLoop(node: ast.For, cx: CodemodContext): void {
    const { range, next, parameter, body } = node;
    const [keyword, colon, open] = tokensBetween((next ?? range).end, parameter.start, cx);
    if (colon?.text !== ":") return;
    replaceGap(colon.start, open!.start, keyword!.end === colon.start ? " " : "", cx);
    cx.remove(tokensBetween(parameter.end, body.start, cx)[1]!);
}
