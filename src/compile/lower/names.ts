import type * as ast from "../../syntax/ast.js";
import { identifier, isUnqualified } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { templateArgument } from "./types.js";

const words = (text: string): string[] => text.split(" ");

/** Keywords of Cpp2, which the escape prefix turns back into ordinary names. */
const FIXED_TYPES = new Set(
    words("i8 i16 i32 i64 u8 u16 u32 u64 ushort ulong longlong ulonglong longdouble _schar _uchar"),
);

/** C++ keywords that Cpp2 leaves free for use as names. */
const RECLAIMED = new Set([
    ...words("and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq"),
    ...words("new class struct enum union default"),
]);

const UNCHECKED = words(
    "narrow cast div dereference subscript cmp_less cmp_less_eq cmp_greater cmp_greater_eq",
);

const UNQUALIFIED_SPELLINGS = new Map([
    ["this", "(*this)"],
    ["type_of", "CPP2_TYPEOF"],
    ...[
        ...words("finally cpp1_ref cpp1_rvalue_ref"),
        ...UNCHECKED.map((w) => `unchecked_${w}`),
    ].map((name) => [name, `cpp2::${name}`] as const),
]);

const RESPELLED = new Set([...FIXED_TYPES, ...RECLAIMED, ...UNQUALIFIED_SPELLINGS.keys()]);

/** The C++ spelling of an identifier. */
export function spell(part: ast.NamePart, isQualified = false): string {
    const name = identifier(part);
    if (!RESPELLED.has(name)) return name;
    if (RECLAIMED.has(name)) return `cpp2_${name}`;
    if (isQualified) return name;
    return FIXED_TYPES.has(part.text) ? `cpp2::${name}` : (UNQUALIFIED_SPELLINGS.get(name) ?? name);
}

export function namePart(part: ast.NamePart, isQualified: boolean, cx: Context): string {
    const text = spell(part, isQualified);
    if (!part.templateArguments) return text;
    return `${text}<${part.templateArguments.map((item) => templateArgument(item, cx)).join(", ")}>`;
}

/** A name as written, whatever it refers to. */
export function plainName(name: ast.Name, cx: Context): string {
    if (isUnqualified(name)) return namePart(name.parts[0]!, false, cx);
    const text = name.parts.map((part) => namePart(part, true, cx)).join("::");
    return name.global ? `::${text}` : text;
}

/** A name in an expression, unwrapped if it is deferred and moved from if this is its last use. */
export function nameExpression(name: ast.Name, cx: Context): string {
    let text = plainName(name, cx);
    const mention = cx.mentions.get(name);
    if (!mention) return text;
    if (mention.binding.isDeferred && !mention.initializes) text += ".value()";
    if (name === cx.forwarded || mention.transfer === "forward") return `CPP2_FORWARD(${text})`;
    if (name === cx.spared) return text;
    if (mention.transfer !== "move" && !(cx.movesThat && text === "that")) return text;
    // Moving the object rather than the member leaves a member of reference type alone.
    return mention.isImplicitMember ? `cpp2::move(*this).${text}` : `cpp2::move(${text})`;
}

export function usingStatement({ name }: ast.Using, cx: Context): string {
    const last = identifier(name.parts.at(-1)!);
    const text = plainName(name, cx);
    if (last === "_") return `using namespace ${text.slice(0, -"::_".length)};`;
    cx.locals.push({ name: last, isUndeduced: false });
    return `using ${text};`;
}
