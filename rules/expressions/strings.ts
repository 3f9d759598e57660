import type * as cpp from "../../src/cpp/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";

const STRING_FROM_MACRO: Reason = {
    id: "string-from-macro",
    message: "Cpp2 cannot join a string literal to a macro.",
    next: "Move the whole string into a C++ constant.",
};

const RAW = /^(\w*)R"([^(]*)\(([^]*)\)\2"(\w*)$/;

/**
 * cppfront finds the end of a definition without knowing raw strings, so one that holds a quote or
 * a line end becomes ordinary literals, one for each line.
 */
function rawPieces(match: RegExpExecArray): string[] {
    const [text, prefix, , content = "", suffix] = match;
    if (!/["\r\n]/.test(content)) return [text];
    const lines = content.replaceAll("\r\n", "\n").split(/(?<=\n)/);
    return lines.map((line) => {
        const escaped = line.replace(/[\\"]/g, "\\$&").replace("\n", "\\n").replaceAll("\r", "\\r");
        return ordinary(`${prefix}"${escaped}"${suffix}`);
    });
}

function ordinary(text: string): string {
    return (
        text
            .replace(/\\\r?\n/g, "")
            // `(x)$` would be interpolated.
            .replaceAll(")$", ")\\044")
            // cppfront takes the quote in `\\\"` for the end of the string.
            .replace(/\\[^]/g, (escape, at: number, whole: string) =>
                escape === '\\"' && whole[at - 1] === "\\" ? "\\042" : escape,
            )
    );
}

function pieces(piece: cpp.StringPiece | cpp.Name, cx: Context): string[] {
    if (piece.kind === "Name") cx.decline(piece, STRING_FROM_MACRO, cx.program.textOf(piece));
    const raw = RAW.exec(piece.text);
    return raw ? rawPieces(raw) : [ordinary(piece.text)];
}

export default defineRule({
    id: "strings",
    group: "expressions",
    summary: "Keep the bytes of a string, escaping what Cpp2 would interpolate or misread",
    example: {
        cpp: 'const char* price() { return "(net)$"; }\n',
        cpp2: 'price: () -> *const char = { return "(net)\\044"; }\n',
    },
    reasons: [STRING_FROM_MACRO],
    expression: {
        StringLiteral(literal, cx) {
            const converted = literal.pieces.flatMap((piece) =>
                build
                    .stringLiteral(...pieces(piece, cx))
                    .pieces.map((made) => cx.from(piece, made)),
            );
            return build.node("StringLiteral", { pieces: converted });
        },
    },
});
