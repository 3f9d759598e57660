/** Namespaces and types, and the dispatch over their members. */
import type * as ast from "../../syntax/ast.js";
import { checkDeclaration, type Scope } from "../checks/declarations.js";
import { markLine } from "../emit/marks.js";
import { functionsOf, isBase, specialRole, subobjectsOf } from "../tree/declarations.js";
import { concatenate, type Context, type Lowered, lowered } from "./context.js";
import { initializer } from "./expressions.js";
import { hasCopyOrMoveConstructor } from "./forms.js";
import { namedFunction } from "./functions.js";
import { earlyMembers, holderName } from "./member-initializers.js";
import { spell, usingStatement } from "./names.js";
import { alias, namespaceObject, objectDefinition } from "./objects.js";
import { constrainedHead } from "./parameters.js";
import { declarator, type } from "./types.js";

type Member = ast.Declaration | ast.Using;

export function members(nodes: Member[], scope: Scope, cx: Context): Lowered {
    return concatenate(
        nodes.map((node) => {
            const part = member(node, scope, cx);
            cx.locals.length = 0;
            return part;
        }),
    );
}

function member(node: Member, scope: Scope, cx: Context): Lowered {
    if (node.kind === "Using") {
        const text = markLine(node) + usingStatement(node, cx);
        return scope === "type" ? lowered(text) : lowered(text, text, text);
    }
    if (!checkDeclaration(node, scope, cx.report, cx.owners)) return lowered();
    const byDefault = node.kind === "ObjectDeclaration" ? "private" : "public";
    const access = scope === "type" ? `${node.access ?? byDefault}: ` : "";
    if (node.kind === "NamespaceDeclaration") return namespace(node, cx);
    if (node.kind === "TypeDeclaration") return classType(node, access, cx);
    if (node.kind === "FunctionDeclaration") {
        noteBody(node.body, cx);
        const isMain = scope === "file" && node.name.text === "main";
        return namedFunction(node, { isMain, access }, cx);
    }
    let part: Lowered;
    if (node.kind !== "ObjectDeclaration") part = alias(node, scope, cx);
    else if (scope !== "type") part = namespaceObject(node, cx);
    else part = lowered(cx.with({ isNonLocal: false }, () => objectDefinition(node, scope, cx)));
    if (part.definition) noteBody(node.kind === "ObjectDeclaration" ? node.initializer : node, cx);
    const start = markLine(node);
    return lowered(start + access + part.declaration, part.definition && start + part.definition);
}

function noteBody(body: ast.Span | undefined, cx: Context): void {
    if (body) cx.bodies.push(body);
}

function namespace(node: ast.NamespaceDeclaration, cx: Context): Lowered {
    const name = node.name.text === "_" ? "" : `${spell(node.name)} `;
    const wrap = (text: string): string =>
        `${markLine(node)}namespace ${name}{${text}${closingLine(node)}`;
    const { declaration, definition, forward } = members(node.members, "namespace", cx);
    // Even when empty it is declared first, so that C++ code above it can name it.
    return lowered(wrap(declaration), definition && wrap(definition), wrap(forward));
}

function closingLine({ end }: ast.Span): string {
    return `${markLine({ start: end - 1, end })}}`;
}

function classType(node: ast.TypeDeclaration, access: string, cx: Context): Lowered {
    const isNested = cx.owners.length > 0;
    const name = spell(node.name);
    const early = earlyMembers(node);
    const inherited = subobjectsOf(node).filter(
        (object) => isBase(object) || early.includes(object),
    );
    const valid = inherited.filter((object) => checkDeclaration(object, "type", cx.report));
    const holders = valid.filter((object) => !isBase(object)).map((m) => holder(node, m, cx));
    const bases = valid.map(
        (object) => `public ${isBase(object) ? type(object.type!, cx) : holderName(node, object)}`,
    );
    const head = `${constrainedHead(node, isNested, cx)}class ${name}${node.isFinal ? " final" : ""}`;

    cx.owners.push(node);
    const own = node.members.filter((other) => !(inherited as Member[]).includes(other));
    const body = members(own, "type", cx);
    cx.owners.pop();

    const opening = `${access}${head}${bases.length > 0 ? ` : ${bases.join(", ")}` : ""} {`;
    return lowered(
        `${holders.join("")}${markLine(node)}${opening}${body.declaration}${implicitMembers(node, cx)}${closingLine(node)};`,
        body.definition,
        isNested ? "" : `${markLine(node)}${constrainedHead(node, true, cx)}class ${name};`,
    );
}

function hasConstructor(node: ast.TypeDeclaration): boolean {
    return functionsOf(node).some((fn) => specialRole(fn) === "constructor");
}

function holder(owner: ast.TypeDeclaration, node: ast.ObjectDeclaration, cx: Context): string {
    let field = declarator(node.type!, spell(node.name), cx);
    if (node.initializer && !hasConstructor(owner)) {
        field += `{${initializer(node.initializer, cx)}}`;
        cx.report.portability(
            node.initializer,
            "early-member-default",
            "cppfront drops the default value of a member before a base unless the type has a constructor",
            "Add 'operator=: (out this) = { }'.",
        );
    }
    return `${markLine(node)}struct ${holderName(owner, node)} { ${field}; };`;
}

/** Unlike a C++ class, a Cpp2 type can be copied only if it says how. */
function implicitMembers(node: ast.TypeDeclaration, cx: Context): string {
    if (cx.traits.get(node)?.noGeneratedMembers) return "";
    const name = spell(node.name);
    const generated = hasConstructor(node) ? [] : [`${name}() = default;`];
    if (!hasCopyOrMoveConstructor(node)) {
        generated.push(`${name}(${name} const&) = delete;`);
        generated.push(`auto operator=(${name} const&) -> void = delete;`);
    }
    return generated.map((text) => `${markLine(node)}    public: ${text}`).join("");
}
