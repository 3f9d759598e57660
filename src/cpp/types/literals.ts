/** The types and values of literals. */
import type * as cpp from "../ast.js";
import { firstToHold } from "./arithmetic.js";
import { BOOL, lvalue, NO_OPERAND, number, qualified, UNKNOWN } from "./type.js";
import type { Operand, Ty } from "./type.js";

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?(?:ll?)?|ll?u)$/;
const FLOAT_SUFFIX = /^(?:0x[\da-f.]+p[-+]?\d+|[\d.]+(?:e[-+]?\d+)?)([fl]?)$/;
const FLOAT_TYPES: Record<string, string> = { "": "double", f: "float", l: "long double" };
const CHARACTER_TYPES: Record<string, string> = {
    "": "char",
    L: "wchar_t",
    u8: "char8_t",
    u: "char16_t",
    U: "char32_t",
};
const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const CHARACTER = /\\(?:x[\da-fA-F]+|[0-7]{1,3}|[^])|[^]/g;

function integerParts(
    text: string,
): { value: bigint; isDecimal: boolean; suffix: string } | undefined {
    const [, digits, suffix = ""] = INTEGER.exec(text.toLowerCase().replaceAll("'", "")) ?? [];
    if (!digits || /^0\d*[89]/.test(digits)) return undefined;
    return {
        value: BigInt(digits.replace(/^0(?=\d)/, "0o")),
        isDecimal: !/^0./.test(digits),
        suffix,
    };
}

function integerType(text: string): Ty {
    if (/^[1-9]?\d{1,8}$/.test(text)) return number("int");
    const parts = integerParts(text);
    if (!parts) return UNKNOWN;
    const sizes = ["int", "long", "long long"].slice(parts.suffix.replace("u", "").length);
    const candidates = sizes.flatMap((size) => {
        const unsigned = size === "int" ? "unsigned" : `unsigned ${size}`;
        return parts.suffix.includes("u")
            ? [unsigned]
            : parts.isDecimal
              ? [size]
              : [size, unsigned];
    });
    return firstToHold(candidates, parts.value) ?? UNKNOWN;
}

/** The code of a single ASCII character or escape. */
function characterCode(text: string): number | undefined {
    const [only, second] = /^\w*'(.*)'$/.exec(text)?.[1]?.match(CHARACTER) ?? [];
    if (!only || second) return undefined;
    if (only.length === 1) return only.charCodeAt(0) < 128 ? only.charCodeAt(0) : undefined;
    if (only[1] === "x") return Number.parseInt(only.slice(2), 16);
    if (/[0-7]/.test(only[1]!)) return Number.parseInt(only.slice(1), 8);
    return ESCAPES[only[1]!] ?? (/['"?\\]/.test(only[1]!) ? only.charCodeAt(1) : undefined);
}

export function literalType({ literalKind, text }: cpp.Literal): Ty {
    switch (literalKind) {
        case "boolean":
            return BOOL;
        case "nullptr":
            return { kind: "nullptr" };
        case "integer":
            return integerType(text);
        case "float": {
            const suffix = FLOAT_SUFFIX.exec(text.toLowerCase().replaceAll("'", ""))?.[1];
            return suffix === undefined ? UNKNOWN : number(FLOAT_TYPES[suffix]!);
        }
        default: {
            const prefix = text.slice(0, text.indexOf("'"));
            const isSingle =
                text.endsWith("'") && (prefix !== "" || characterCode(text) !== undefined);
            return isSingle ? number(CHARACTER_TYPES[prefix]!) : UNKNOWN;
        }
    }
}

export function literalValue({ literalKind, text }: cpp.Literal): bigint | undefined {
    if (literalKind === "boolean") return text === "true" ? 1n : 0n;
    if (literalKind === "integer") return integerParts(text)?.value;
    const code = literalKind === "character" ? characterCode(text) : undefined;
    // Whether `'\xff'` is negative depends on the platform.
    return code === undefined || code > 127 ? undefined : BigInt(code);
}

/** The suffix of `"a"s`, or an empty string. */
export function stringSuffix({ pieces }: cpp.StringLiteral): string {
    const suffixes = pieces.map((piece) =>
        piece.kind === "Name" ? "" : /\w*$/.exec(piece.text)![0],
    );
    return suffixes.find(Boolean) ?? "";
}

/** An array of constant characters, whose length is known when it is plain ASCII. */
export function stringOperand({ pieces }: cpp.StringLiteral): Operand {
    const texts = pieces.map((piece) => (piece.kind === "Name" ? undefined : piece.text));
    const prefix = texts.map((text) => /^(?:u8|[uUL])?/.exec(text ?? "")![0]).find(Boolean) ?? "";
    if (texts.every((text) => text === undefined)) return NO_OPERAND;
    const isCountable = texts.every(
        (text) => text && /^\w*?(?<!R)"[ -~]*"$/.test(text) && !/\\[uUN]|^\w*R"/.test(text),
    );
    const lengths = texts.map(
        (text = "") => text.slice(text.indexOf('"') + 1, -1).match(CHARACTER)?.length ?? 0,
    );
    const value = isCountable
        ? BigInt(lengths.reduce((sum, length) => sum + length, 1))
        : undefined;
    const of = qualified(number(CHARACTER_TYPES[prefix]!), { isConst: true });
    return lvalue({ kind: "array", of, size: { kind: "value", value } });
}
