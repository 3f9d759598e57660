/** Types. */
import type { Type } from "../ast.js";
import type { Token } from "../tokens.js";
import type { Cursor } from "./cursor.js";
import { argumentList, soleArgument } from "./expressions.js";
import { name, startsName } from "./names.js";
import { signature } from "./signatures.js";

/** The forms that only some places allow. */
export interface TypeForms {
    /** `(x: int) -> int` */
    functions?: boolean;
    /** Qualifiers alone, as in `x: const = 1`. */
    omitted?: boolean;
    /** `_ is std::integral` */
    constraint?: boolean;
}

const PLAIN: TypeForms = {};

export function startsType(token: Token): boolean {
    return startsName(token) || token.text === "*";
}

// type: ('const' | '*')* (name | '_' | ('decltype' | 'type_of') '(' expression ')' | signature)
export function type(cursor: Cursor, forms: TypeForms = PLAIN): Type {
    const result = qualifiedType(cursor, forms);
    if (!forms.constraint || !cursor.at("is") || !isDeduced(result)) return result;
    cursor.next();
    const constraint = type(cursor);
    const { start } = result;
    return { kind: "ConstrainedType", start, end: cursor.end, type: result, constraint };
}

/** `_`, with any qualifiers. */
export function isDeduced(candidate: Type): boolean {
    switch (candidate.kind) {
        case "ConstType":
        case "ConstrainedType":
            return isDeduced(candidate.type);
        case "PointerType":
            return isDeduced(candidate.pointee);
        default:
            return candidate.kind === "WildcardType";
    }
}

/** Uses none of the `TypeForms`. */
export function isPlainType(candidate: Type): boolean {
    if (candidate.kind === "ConstType") return isPlainType(candidate.type);
    if (candidate.kind === "PointerType") return isPlainType(candidate.pointee);
    const { kind, start, end } = candidate;
    return kind !== "FunctionType" && kind !== "ConstrainedType" && start < end;
}

/** The type is written as just this word. */
export function isTypeNamed(candidate: Type | undefined, word: string): boolean {
    if (candidate?.kind !== "NamedType") return false;
    const { parts } = candidate.name;
    return parts.length === 1 && parts[0]!.text === word;
}

function qualifiedType(cursor: Cursor, forms: TypeForms): Type {
    const { text, start } = cursor.token;
    let result: Type;
    if (text === "*" || text === "const") {
        cursor.descend();
        cursor.next();
        if (text === "const" && cursor.at("const")) {
            cursor.error("repeated-const", "this 'const' repeats the one before it", cursor.token);
        }
        const inner = qualifiedType(cursor, forms);
        result =
            text === "*"
                ? { kind: "PointerType", start, end: cursor.end, pointee: inner }
                : { kind: "ConstType", start, end: cursor.end, type: inner };
        cursor.depth--;
    } else if (text === "decltype" || text === "type_of") {
        result = decltype(cursor, text);
    } else if (startsName(cursor.token)) {
        const named = name(cursor);
        result =
            text === "_" && named.end === start + 1
                ? { kind: "WildcardType", start, end: named.end }
                : { kind: "NamedType", start, end: named.end, name: named };
    } else if (text === "(" && forms.functions) {
        cursor.descend();
        const shape = signature(cursor, "type");
        result = { kind: "FunctionType", start, end: cursor.end, signature: shape };
        cursor.depth--;
    } else if (forms.omitted) {
        result = { kind: "WildcardType", start: cursor.end, end: cursor.end };
    } else {
        const hint = text === "(" ? "name a function type first: 'F: type == (x: T) -> R;'" : "";
        cursor.expected("a type", hint || undefined);
    }
    return result;
}

function decltype(cursor: Cursor, keyword: "decltype" | "type_of"): Type {
    const word = cursor.next();
    if (keyword === "decltype" && cursor.peek(1).text === "auto" && cursor.peek(2).text === ")") {
        const hint = "for a function's result write '-> forward _'";
        cursor.error("cpp1-auto", "Cpp2 has no 'decltype(auto)'", word, hint);
    }
    const { start } = cursor.token;
    cursor.expect("(", `after '${keyword}'`);
    const items = argumentList(cursor, ")");
    if (items.length !== 1) cursor.fail("decltype-operand", `'${keyword}' takes one operand`, word);
    const expression = soleArgument(items, start, cursor.end);
    return { kind: "DecltypeType", start: word.start, end: cursor.end, keyword, expression };
}
