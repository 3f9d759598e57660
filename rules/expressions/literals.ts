import type * as cpp from "../../src/cpp/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";

const LITERAL_FORM: Reason = {
    id: "literal-form",
    message: "Cpp2 cannot spell this literal exactly.",
    next: "Move it into a C++ constant.",
};

/** Cpp2 wants digits on both sides of the point, and has no hexadecimal floats. */
function floatText(literal: cpp.Literal, cx: Context): string {
    const hex = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)(f?)$/i.exec(
        literal.text.replaceAll("'", ""),
    );
    if (hex) {
        const [, whole = "", fraction = "", exponent, suffix] = hex;
        const mantissa = BigInt(`0x0${whole}${fraction}`);
        const value = Number(mantissa) * 2 ** (Number(exponent) - 4 * fraction.length);
        const isExact =
            mantissa < 1n << (suffix ? 24n : 53n) &&
            (value === 0 ? mantissa === 0n : value > 1e-30 && value < 1e30);
        if (!isExact) cx.decline(literal, LITERAL_FORM);
        return `${Number.isInteger(value) && value < 1e21 ? value.toFixed(1) : value}${suffix}`;
    }
    if (/^0x/i.test(literal.text)) cx.decline(literal, LITERAL_FORM);
    return literal.text.replace(/^\./, "0.").replace(/\.(?!\d)/, ".0");
}

/** Cpp2 reads only one digit of an octal escape in a character. */
function characterText(literal: cpp.Literal, cx: Context): string {
    const text = literal.text.replace(
        /^(\w*')\\([0-7]{2,3})'$/,
        (_, opening: string, digits: string) =>
            `${opening}\\x${Number.parseInt(digits, 8).toString(16).padStart(2, "0")}'`,
    );
    if (/\\\r?\n/.test(text)) cx.decline(literal, LITERAL_FORM);
    return text;
}

export default defineRule({
    id: "literals",
    group: "expressions",
    summary: "Respell the few numbers and characters that Cpp2 does not read",
    example: {
        cpp: "double half(double x) { return x * .5 + 2.; }\n",
        cpp2: "half: (x: double) -> double = { return x * 0.5 + 2.0; }\n",
    },
    reasons: [LITERAL_FORM],
    expression: {
        Literal(literal, cx) {
            const { literalKind: kind } = literal;
            if (kind === "float") return build.literal(kind, floatText(literal, cx));
            return build.literal(
                kind,
                kind === "character" ? characterText(literal, cx) : literal.text,
            );
        },
    },
});
