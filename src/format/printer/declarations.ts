import type * as ast from "../../syntax/ast.js";
import { braces } from "./blocks.js";
import type { Doc } from "./doc.js";
import { group } from "./doc.js";
import { functionHead, requiresClause, templateParameters, withClauses } from "./functions.js";
import { assigned, bodyAfterEquals } from "./initializers.js";
import { spacedType } from "./names-and-types.js";
import type { NodePrinters, Printer } from "./printer.js";

export const DECLARATIONS: NodePrinters = {
    FunctionDeclaration(node, p) {
        const { body } = node;
        const name = [declaredName(p, node), p.token(":"), metafunctions(p, node), " "];
        const doc = [name, functionHead(p, node)];
        if (!body) return [doc, p.semicolon()];
        const settled = body.kind === "Block" ? p.settled(doc, " { }".length) : doc;
        return [settled, bodyAfterEquals(p, body, true)];
    },
    ObjectDeclaration(node, p) {
        const name = declaredName(p, node);
        if (node.isBare && !node.type && !node.initializer) return [name, p.semicolon()];
        return [name, objectRest(p, node, "=", node.initializer)];
    },
    ObjectAlias: (node, p) => [declaredName(p, node), objectRest(p, node, "==", node.value)],
    TypeDeclaration: (node, p) => [
        declaredName(p, node),
        head(p, node, "=", () => [" ", p.word(node.isFinal && "final"), p.token("type")]),
        members(p, node),
    ],
    NamespaceDeclaration: (node, p) => [
        declaredName(p, node),
        head(p, node, "=", () => [" ", p.token("namespace")]),
        members(p, node),
    ],
    TypeAlias: (node, p) => alias(p, node, "type", node.type),
    NamespaceAlias: (node, p) => alias(p, node, "namespace", node.target),
};

function declaredName(p: Printer, node: ast.Declaration): Doc {
    // The grammar allows `static` and `...` on any declaration, though few can use them.
    return [
        p.word(p.tokens.has("static", "isStatic" in node && node.isStatic === true) && "static"),
        p.word(node.access),
        p.print(node.name),
        p.optional("...", false),
    ];
}

function metafunctions(p: Printer, node: ast.Declaration): Doc {
    return node.metafunctions?.map((name) => [" ", p.token("@"), p.print(name)]) ?? "";
}

/** From the colon to the sign. */
function head(p: Printer, node: ast.Declaration, sign: string | undefined, type: () => Doc): Doc {
    const { requires } = node;
    const doc = [
        p.token(":"),
        metafunctions(p, node),
        node.templateParameters ? [" ", templateParameters(p, node)] : "",
        type(),
    ];
    return withClauses(p, doc, requires ? [() => requiresClause(p, requires)] : [], sign);
}

function objectRest(
    p: Printer,
    node: ast.ObjectDeclaration | ast.ObjectAlias,
    sign: string,
    value: ast.Expression | undefined,
): Doc {
    const isDeduced = value && !node.type && !node.templateParameters && !node.requires;
    return [
        isDeduced
            ? [" ", p.token(":"), p.token(sign)]
            : head(p, node, value && sign, () => spacedType(p, node.type)),
        value ? assigned(p, value) : "",
        p.semicolon(),
    ];
}

function alias(p: Printer, node: ast.Declaration, keyword: string, target: ast.Node): Doc {
    return [
        declaredName(p, node),
        head(p, node, "==", () => [" ", p.token(keyword)]),
        assigned(p, target),
        p.semicolon(),
    ];
}

/** Like a one-statement body, `@enum type = { red; green; }` may stay on its line. */
function members(p: Printer, node: ast.TypeDeclaration | ast.NamespaceDeclaration): Doc {
    const isEnumerator = (member: ast.Node): boolean =>
        member.kind === "ObjectDeclaration" && !member.type;
    const mayShareLine = node.members.length <= 1 || node.members.every(isEnumerator);
    return [" ", p.tokens.leading(), group(braces(p, node, node.members, mayShareLine))];
}
