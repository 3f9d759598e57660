import type * as cpp from "../../src/cpp/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { enclosing, identifierOf, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";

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

/** `"%" PRId64` stays C++, as a constant above the function. */
function keptConstant(literal: cpp.StringLiteral, cx: Context): cpp2.Expression | undefined {
    const { program } = cx;
    const macros = literal.pieces.filter((piece) => piece.kind === "Name");
    const user = enclosing(literal, "FunctionDeclaration");
    const isPlainText = literal.pieces.every(
        (piece) => piece.kind === "Name" || piece.text.startsWith('"'),
    );
    const isStable = (name: cpp.Name): boolean => {
        const macro = program.macroAt(lastPart(name).text, name);
        return (
            /^(?:PRI|SCN)\w+$/.test(lastPart(name).text) ||
            (program.fileOf(literal) === program.fileOf(cx.unit.declaration) &&
                macro?.body !== undefined &&
                !macro.changesLater &&
                /^"[^"]*"$/.test(macro.body.trim()))
        );
    };
    if (macros.length === 0 || !user || !isPlainText || !macros.every(isStable)) return undefined;
    if (literal.parent?.kind !== "Call" && literal.parent?.kind !== "Binary") return undefined;

    const owner = program.ownerOf(user);
    const words = [owner && identifierOf(owner), identifierOf(user)?.match(/\w+/)?.[0], "text"];
    const name = cx.freshName(words.filter(Boolean).join("_"));
    const isOverloaded = program
        .lookup(identifierOf(user) ?? "", literal)
        .some((each) => !program.redeclarations<cpp.Entity>(user).includes(each));
    if ((isOverloaded && !owner) || program.fileOf(literal).text.includes(name)) return undefined;
    cx.keepAbove(
        `constexpr char ${name}[] = ${literal.pieces.map((piece) => program.textOf(piece)).join(" ")};`,
    );
    return build.name(name);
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
            const kept = keptConstant(literal, cx);
            if (kept) return kept;
            const converted = literal.pieces.flatMap((piece) =>
                build
                    .stringLiteral(...pieces(piece, cx))
                    .pieces.map((made) => cx.from(piece, made)),
            );
            return build.node("StringLiteral", { pieces: converted });
        },
    },
});
