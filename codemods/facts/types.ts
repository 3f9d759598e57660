/** The types that the text of one file proves. Anything else is unknown, and no idiom touches it. */
import type { CodemodContext } from "../../src/codemod/api.js";
import type * as ast from "../../src/syntax/ast.js";
import { isDeclared } from "./file.js";

export interface Integer {
    kind: "integer";
    /** Unset where the platform decides. */
    isSigned?: boolean;
    /** Set if the exact type is known. */
    name?: string;
}

/** A class of the standard library; `element` is its first template argument. */
export interface Library {
    kind: "library";
    name: string;
    element?: Known;
}

/** A `byte` is a one-byte integer, which streams print as a character; `text` is a literal. */
export type Known =
    | Integer
    | Library
    | { kind: "bool" | "char" | "byte" | "floating" | "text" }
    | { kind: "pointer"; pointee?: Known }
    | { kind: "class"; declaration: ast.TypeDeclaration };

const SIGNED = /^(?:short|int|long|longlong|i(?:16|32|64)|ptrdiff_t|int(?:16|32|64)_t)$/;
const UNSIGNED = /^(?:unsigned|u(?:short|long|longlong|16|32|64)|size_t|uint(?:16|32|64)_t)$/;
const BYTE = /^(?:[iu]8|_[su]char|u?int8_t)$/;
const LIBRARY = new Set(
    `string string_view vector array deque span list set map multiset multimap unordered_set
    unordered_map stack queue priority_queue pair tuple optional function unique_ptr shared_ptr
    ostream ostringstream stringstream ofstream`.split(/\s+/),
);

function usesStd({ file }: CodemodContext): boolean {
    return /^[ \t]*using\s+(?:namespace\s+std|std::_)\s*;/m.test(file.text);
}

/** `vector` for `std::vector<int>`, and for `vector<int>` where that means the same. */
export function standardName(name: ast.Name, cx: CodemodContext): string | undefined {
    const [first, second] = name.parts;
    if (second) return first!.text === "std" && name.parts.length === 2 ? second.text : undefined;
    const isVisible = first!.text.endsWith("_t") || cx.once(usesStd);
    return isVisible && !isDeclared(first!.text, cx) ? first!.text : undefined;
}

export function knownType(
    type: ast.TemplateArgument | undefined,
    cx: CodemodContext,
): Known | undefined {
    switch (type?.kind) {
        case "ConstType":
            return knownType(type.type, cx);
        case "PointerType":
            return { kind: "pointer", pointee: knownType(type.pointee, cx) };
        case "NamedType":
            return typeNamed(type.name, cx);
        case "Name":
            return typeNamed(type, cx);
        default:
            return undefined;
    }
}

function typeNamed(name: ast.Name, cx: CodemodContext): Known | undefined {
    const declared = cx.declarationOf(name);
    if (declared?.kind === "TypeDeclaration") return { kind: "class", declaration: declared };
    if (declared?.kind === "TypeAlias" && !declared.templateParameters) {
        return followed(declared, cx, () => knownType(declared.type, cx));
    }
    if (declared) return undefined;
    const standard = standardName(name, cx);
    // The other fundamental types are keywords; an escaped `u32` is the user's own.
    const { text } = name.parts.at(-1)!;
    const word = (text.endsWith("_t") ? standard : name.parts.length === 1 && text) || "";
    if (word === "bool" || word === "char") return { kind: word };
    if (word === "float" || word === "double") return { kind: "floating" };
    if (BYTE.test(word)) return { kind: "byte" };
    if (SIGNED.test(word)) return { kind: "integer", isSigned: true, name: word };
    if (UNSIGNED.test(word)) return { kind: "integer", isSigned: false, name: word };
    const argument = name.parts.at(-1)!.templateArguments?.[0];
    if (standard === "add_pointer_t") return { kind: "pointer", pointee: knownType(argument, cx) };
    if (!standard || !LIBRARY.has(standard)) return undefined;
    const element: Known | undefined = isString({ kind: "library", name: standard })
        ? { kind: "char" }
        : knownType(argument, cx);
    return { kind: "library", name: standard, element };
}

interface Following {
    known: Map<ast.Node, Known | undefined>;
    depth: number;
}

const following = (): Following => ({ known: new Map(), depth: 0 });
const MAX_FOLLOWED = 8;

/** Follows a name to its declaration once, and never in a circle or down a long chain. */
export function followed(
    declared: ast.Node,
    cx: CodemodContext,
    find: () => Known | undefined,
): Known | undefined {
    const state = cx.once(following);
    if (state.known.has(declared) || state.depth >= MAX_FOLLOWED) return state.known.get(declared);
    state.known.set(declared, undefined);
    state.depth++;
    const result = find();
    state.depth--;
    state.known.set(declared, result);
    return result;
}

export function isLibrary(type: Known | undefined, ...names: string[]): type is Library {
    return type?.kind === "library" && names.includes(type.name);
}

export function isString(type: Known | undefined): boolean {
    return isLibrary(type, "string", "string_view");
}

/** Indexed by position, with no user code involved. */
export function isIndexed(type: Known | undefined): type is Library {
    return isLibrary(type, "string", "string_view", "vector", "array", "deque", "span");
}

export function isStream(type: Known | undefined): boolean {
    return isLibrary(type, "ostream", "ostringstream", "stringstream", "ofstream");
}

export function isNumber(type: Known | undefined): boolean {
    return ["integer", "bool", "char", "byte", "floating"].includes(type?.kind ?? "");
}

export function isScalar(type: Known | undefined): boolean {
    return isNumber(type) || type?.kind === "pointer" || type?.kind === "text";
}

/** It owns only numbers and characters, so copying, moving or destroying it runs no user code. */
export function isPlainData(type: Known | undefined): boolean {
    if (isNumber(type)) return true;
    return (
        isLibrary(type, "string", "vector", "array", "deque", "list") && isPlainData(type.element)
    );
}
