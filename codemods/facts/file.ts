/** What a file declares and mentions, by name alone. */
import type { CodemodContext } from "../../src/codemod/api.js";
import type { AnyFunction } from "../../src/compile/tree/declarations.js";
import { lexemes } from "../../src/generate/lexemes.js";
import { append } from "../../src/support/maps.js";
import type * as ast from "../../src/syntax/ast.js";
import { isDeclaration, walk } from "../../src/syntax/walk.js";

export type { AnyFunction };

export function isFunction(node: ast.Node): node is AnyFunction {
    return node.kind === "FunctionDeclaration" || node.kind === "FunctionExpression";
}

interface Index {
    declarations: Map<string, (ast.Declaration | ast.Parameter)[]>;
    /** By the last part of the name. */
    names: Map<string, ast.Name[]>;
}

function indexOf(cx: CodemodContext): Index {
    const index: Index = { declarations: new Map(), names: new Map() };
    walk(cx.file, (node) => {
        if (node.kind === "Name") append(index.names, node.parts.at(-1)!.text, node);
        else if (node.kind === "Parameter" || isDeclaration(node)) {
            append(index.declarations, node.name.text, node);
        }
    });
    return index;
}

export function isDeclared(word: string, cx: CodemodContext): boolean {
    return cx.once(indexOf).declarations.has(word);
}

export function functionsNamed(word: string, cx: CodemodContext): ast.FunctionDeclaration[] {
    const declared = cx.once(indexOf).declarations.get(word) ?? [];
    return declared.filter((node) => node.kind === "FunctionDeclaration");
}

export function namesEndingIn(word: string, cx: CodemodContext): ast.Name[] {
    return cx.once(indexOf).names.get(word) ?? [];
}

/** The call whose function or method this name gives. */
export function callThrough(name: ast.Name, cx: CodemodContext): ast.Call | undefined {
    const parent = cx.parentOf(name)!;
    const callee = parent.kind === "Member" && parent.name === name ? parent : name;
    const call = cx.parentOf(callee)!;
    return call.kind === "Call" && call.callee === callee ? call : undefined;
}

export function callsOf(word: string, cx: CodemodContext): ast.Call[] {
    return namesEndingIn(word, cx).flatMap((name) => callThrough(name, cx) ?? []);
}

/** The tokens of the file's C++ sections. */
function cpp1Words(cx: CodemodContext): Set<string> {
    const words = new Set<string>();
    for (const section of cx.file.sections.filter(({ kind }) => kind === "Cpp1Section")) {
        for (const { kind, text } of lexemes(cx.textOf(section))) {
            if (kind !== "comment") words.add(text);
        }
    }
    return words;
}

const mentionedWords = (): Map<string, boolean> => new Map();

/** C++ in this file, or any code in a neighbour, may declare or use the name. */
export function isMentionedElsewhere(name: string, cx: CodemodContext): boolean {
    const word = name.replace(/^operator\W.*/, "operator");
    const known = cx.once(mentionedWords);
    if (!known.has(word)) {
        const whole = new RegExp(`(?<!\\w)${word}(?!\\w)`);
        const mentions = (text: string): boolean => text.includes(word) && whole.test(text);
        known.set(word, cx.once(cpp1Words).has(word) || cx.neighbours.some(mentions));
    }
    return known.get(word)!;
}

/** Code here may have to be a constant expression, or stand where a lambda cannot. */
export function isOutsideRuntimeCode(node: ast.Node, cx: CodemodContext): boolean {
    const ancestors = cx.ancestorsOf(node);
    const body = ancestors.findLast(isFunction)?.body;
    return (
        !body ||
        node.start < body.start ||
        ancestors.some(
            (outer) =>
                ["ObjectAlias", "NamePart", "DecltypeType", "TypeAlias"].includes(outer.kind) ||
                ("isConstexpr" in outer && outer.isConstexpr) ||
                (outer.kind === "Call" && UNEVALUATED.test(cx.textOf(outer.callee))),
        )
    );
}

/** Capitals are taken for a macro, which may turn its argument into text. */
const UNEVALUATED = /^(?:static_assert|assert|sizeof|decltype|type_of|noexcept|[A-Z][A-Z\d_]+)$/;
