/** Arithmetic types. An answer is given only when it holds on every platform in the table. */
import type { Arithmetic } from "../program.js";
import { memoized } from "../search.js";
import { number } from "./type.js";
import type { NumberTy } from "./type.js";

/** The columns of the tables: 64-bit Linux, macOS and Windows, and 32-bit Linux. */
const PLATFORMS = [0, 1, 2, 3];
const LONG_BITS = [64, 64, 32, 32];

const INT64 = ["long", "long long", "long long", "long long"];
const POINTER_SIZED = ["long", "long", "long long", "int"];
const WIDEST = ["long", "long", "long long", "long long"];

function unsigned(name: string): string {
    return name === "int" ? "unsigned" : `unsigned ${name.replace("signed ", "")}`;
}

function withUnsigned(signed: string, other: string, names: string[]): [string, string[]][] {
    const all = PLATFORMS.map((platform) => names[platform] ?? names[0]!);
    return [
        [signed, all],
        [other, all.map(unsigned)],
    ];
}

/** The library's integer types, and what each is on each platform. */
export const LIBRARY_INTEGERS = new Map<string, string[]>([
    ...withUnsigned("ptrdiff_t", "size_t", POINTER_SIZED),
    ...withUnsigned("intptr_t", "uintptr_t", ["long", "long", "long long", "int"]),
    ...withUnsigned("intmax_t", "uintmax_t", WIDEST),
    ...["", "_least"].flatMap((infix) =>
        Object.entries({ 8: ["signed char"], 16: ["short"], 32: ["int"], 64: INT64 }).flatMap(
            ([bits, names]) => withUnsigned(`int${infix}${bits}_t`, `uint${infix}${bits}_t`, names),
        ),
    ),
    ...withUnsigned("int_fast8_t", "uint_fast8_t", ["signed char"]),
    ...withUnsigned("int_fast16_t", "uint_fast16_t", ["long", "short", "int", "int"]),
    ...withUnsigned("int_fast32_t", "uint_fast32_t", ["long", "int", "int", "int"]),
    ...withUnsigned("int_fast64_t", "uint_fast64_t", INT64),
    ["ssize_t", POINTER_SIZED],
    ["streamsize", POINTER_SIZED],
    ["streamoff", INT64],
    ["time_t", ["long", "long", "long long", "long"]],
    ["clock_t", ["long", "unsigned long", "long", "long"]],
]);

const FLOATING = ["float", "double", "long double"];
const RANKS = ["int", "long", "long long"];
const FIXED_BITS = new Map([
    ["bool", 1],
    ["char", 8],
    ["char8_t", 8],
    ["short", 16],
    ["char16_t", 16],
    ["int", 32],
    ["char32_t", 32],
    ["float", 32],
    ["long long", 64],
    ["double", 64],
]);

function on(platform: number, name: string): string {
    return LIBRARY_INTEGERS.get(name)?.[platform] ?? name;
}

function withoutSign(name: string): string {
    return name === "unsigned" ? "int" : name.replace(/^(?:un)?signed /, "");
}

function bitsOn(platform: number, name: string): number {
    const base = withoutSign(on(platform, name));
    if (base === "wchar_t") return platform === 2 ? 16 : 32;
    if (base === "long double") return [128, 64, 64, 96][platform]!;
    return FIXED_BITS.get(base) ?? LONG_BITS[platform]!;
}

function isSignedOn(platform: number, name: string): boolean | undefined {
    const actual = on(platform, name);
    if (actual === "char" || actual === "wchar_t") return undefined;
    return !/^(?:unsigned|bool|char\d)/.test(actual);
}

export function isFloating(type: NumberTy): boolean {
    return FLOATING.includes(type.name);
}

const descriptions = new Map<string, Arithmetic>();

export function describeNumber(type: NumberTy): Arithmetic {
    return memoized(descriptions, type.name, () => describe(type));
}

function describe(type: NumberTy): Arithmetic {
    const bits = PLATFORMS.map((platform) => bitsOn(platform, type.name));
    const [isSigned, other] = new Set(PLATFORMS.map((platform) => isSignedOn(platform, type.name)));
    return {
        isFloating: isFloating(type),
        isSigned: other === undefined ? isSigned : undefined,
        minBits: Math.min(...bits),
        maxBits: Math.max(...bits),
    };
}

/** Unset when the platforms disagree. */
export function isSameNumber(a: NumberTy, b: NumberTy): boolean | undefined {
    if (a.name === b.name) return true;
    const same = PLATFORMS.filter((platform) => on(platform, a.name) === on(platform, b.name));
    return same.length === 0 ? false : same.length === PLATFORMS.length ? true : undefined;
}

/** The same for two names that are the same type everywhere. */
export function numberKey({ name }: NumberTy): string {
    return new Set(PLATFORMS.map((platform) => on(platform, name))).size === 1
        ? on(0, name)
        : PLATFORMS.map((platform) => on(platform, name)).join("/");
}

function promoteOn(platform: number, name: string): string {
    const actual = on(platform, name);
    if (actual === "char32_t") return "unsigned";
    return bitsOn(platform, actual) < 32 || actual === "wchar_t" ? "int" : actual;
}

function commonOn(platform: number, a: string, b: string): string {
    const [left, right] = [promoteOn(platform, a), promoteOn(platform, b)];
    const floating = FLOATING[Math.max(FLOATING.indexOf(left), FLOATING.indexOf(right))];
    if (floating) return floating;
    const rank = (name: string): number => RANKS.indexOf(withoutSign(name));
    const [high, low] = rank(left) >= rank(right) ? [left, right] : [right, left];
    if (!isSignedOn(platform, high) || isSignedOn(platform, low)) return high;
    return bitsOn(platform, high) > bitsOn(platform, low) ? high : unsigned(high);
}

/** One name for the results on all platforms; an operand's own spelling comes first. */
function nameFor(results: string[], preferred: string[]): NumberTy | undefined {
    const fits = (name: string): boolean =>
        PLATFORMS.every((each) => on(each, name) === results[each]);
    const name = [...preferred, results[0]!, "size_t", "uint64_t", "intmax_t", "uintmax_t"].find(
        fits,
    );
    return name ? number(name) : undefined;
}

export function promoted(type: NumberTy): NumberTy | undefined {
    return commonNumber(type, type);
}

const commonTypes = new Map<string, NumberTy | undefined>();

/** The usual arithmetic conversions. The result keeps an operand's spelling where it can. */
export function commonNumber(a: NumberTy, b: NumberTy): NumberTy | undefined {
    const common = memoized(commonTypes, `${a.name},${b.name}`, () =>
        nameFor(
            PLATFORMS.map((platform) => commonOn(platform, a.name, b.name)),
            [a.name, b.name],
        ),
    );
    return common?.name === a.name ? a : common?.name === b.name ? b : common;
}

/** Whether the type holds the value on every platform. */
export function alwaysHolds(type: NumberTy, value: bigint): boolean {
    const { isSigned, minBits } = describeNumber(type);
    const limit = 1n << BigInt(isSigned === false ? minBits : minBits - 1);
    return value < limit && value >= (isSigned ? -limit : 0n);
}

/** The first of the candidates to hold the value, as an integer literal picks its type. */
export function firstToHold(candidates: string[], value: bigint): NumberTy | undefined {
    const results = PLATFORMS.map((platform) => {
        const holds = (name: string): boolean =>
            value < 1n << BigInt(bitsOn(platform, name) - (isSignedOn(platform, name) ? 1 : 0));
        return candidates.find(holds) ?? "";
    });
    if (results.includes("")) return undefined;

    return nameFor(results, []);
}
