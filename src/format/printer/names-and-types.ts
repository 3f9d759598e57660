import type * as ast from "../../syntax/ast.js";
import { argument } from "../../syntax/build.js";
import type { Doc } from "./doc.js";
import { group } from "./doc.js";
import { signatureHead } from "./functions.js";
import { argumentList, list } from "./lists.js";
import type { NodePrinters, Printer } from "./printer.js";

export const NAMES_AND_TYPES: NodePrinters = {
    Name: ({ global, parts }, p) =>
        parts.map((part, index) => [index > 0 || global ? p.token("::") : "", p.print(part)]),

    NamePart(node, p) {
        const { text } = node;
        const name = text.startsWith("operator") ? operatorName(p, text) : p.token(text);
        const items = node.templateArguments;
        if (!items) return name;
        return [name, group(list(p, node, "<>", items, items.length > 1 ? "compact" : "unbroken"))];
    },

    NamedType: ({ name }, p) => p.print(name),
    WildcardType: (_node, p) => p.optional("_", true),
    PointerType: ({ pointee }, p) => [p.token("*"), p.print(pointee)],
    ConstType: ({ type }, p) => [p.token("const"), spacedType(p, type)],
    DecltypeType: (node, p) => [
        p.token(node.keyword),
        argumentList(p, node, "()", [argument(node.expression)]),
    ],
    FunctionType: ({ signature }, p) => p.around(signature, () => signatureHead(p, signature)),
    ConstrainedType: ({ type, constraint }, p) => [
        p.print(type),
        " ",
        p.word("is"),
        p.print(constraint),
    ],
};

/** A space and the type, or nothing where it is left to be deduced: `x: const = 1`. */
export function spacedType(p: Printer, type: ast.Type | undefined): Doc {
    const omitted = !type || (type.kind === "WildcardType" && !p.tokens.has("_", true));
    return omitted ? "" : [" ", p.print(type)];
}

/** The source may have spaces or comments inside `operator ( )`. */
function operatorName(p: Printer, text: string): Doc {
    if (p.tokens.has(text, true) || /^operator(\w|[^\0-\x7f])/.test(text)) return p.token(text);
    return ["operator", ...text.slice("operator".length)].map((piece) => p.token(piece));
}
