/** Variables, data members, concepts and aliases. */
import type * as ast from "../../syntax/ast.js";
import type { Scope } from "../checks/declarations.js";
import { isConcept, nameOf } from "../tree/declarations.js";
import { isDeduced, pointerDepth } from "../tree/expressions.js";
import { type Context, type Lowered, lowered } from "./context.js";
import { expression, initializer } from "./expressions.js";
import { plainName, spell } from "./names.js";
import { constrainedHead, memberScope, templateHead } from "./parameters.js";
import { constraintOf, declarator, isFunctionType, type } from "./types.js";

const DROPPED_IN_ALIAS: Partial<Record<Scope, Context["droppedLocals"]>> = {
    file: "aliases",
    type: "none",
};

/** In a function type here, only the declaration's own template parameters count as dependent. */
function withOwnTemplate(node: ast.Declaration, cx: Context, lower: () => string): string {
    const { templateParameters = [] } = node;
    const isSame = templateParameters.length === 0 && cx.templateParameters.length === 0;
    return isSame ? lower() : cx.with({ templateParameters }, lower);
}

function objectName(node: ast.ObjectDeclaration | ast.ObjectAlias, cx: Context): string {
    return node.name.text === "_" ? `auto_${cx.numberOf(node)}` : spell(node.name);
}

function declared(node: ast.ObjectDeclaration, cx: Context): string {
    const name = objectName(node, cx);
    const constraint = constraintOf(node.type);
    const text = node.type
        ? withOwnTemplate(node, cx, () => declarator(node.type!, name, cx))
        : `auto ${name}`;
    return constraint && isDeduced(node.type) ? `${type(constraint, cx)} ${text}` : text;
}

/** The initialiser of an object or alias, in whose scope its name is already declared. */
function ownValue(
    node: ast.ObjectDeclaration | ast.ObjectAlias,
    value: ast.Expression,
    cx: Context,
): string {
    const lower = (): string => initializer(value, cx);
    return cx.declaring(nameOf(node), isDeduced(node.type), lower);
}

export function objectDefinition(node: ast.ObjectDeclaration, scope: Scope, cx: Context): string {
    const unused = node.name.text === "_" && scope !== "type" ? "[[maybe_unused]] " : "";
    const head = `${constrainedHead(node, scope === "type", cx)}${unused}${node.isStatic ? "static " : ""}`;
    if (node.initializer) {
        const declaration = head + declared(node, cx);
        const value = ownValue(node, node.initializer, cx);
        return isFunctionType(node.type)
            ? `${declaration} = ${value};`
            : `${declaration}{${value}};`;
    }
    if (scope !== "function") return `${head}${declared(node, cx)};`;
    return `${head}cpp2::rt::deferred<${type(node.type!, cx)}> ${objectName(node, cx)};`;
}

export function namespaceObject(node: ast.ObjectDeclaration, cx: Context): Lowered {
    if (isConcept(node)) {
        const condition = expression(node.initializer!, cx);
        return lowered(
            `${templateHead(node, true, cx)}concept ${spell(node.name)} = ${condition};`,
        );
    }
    return lowered(
        `${constrainedHead(node, true, cx)}extern ${declared(node, cx)};`,
        cx.with({ droppedLocals: "none" }, () => objectDefinition(node, "namespace", cx)),
    );
}

export function alias(
    node: ast.TypeAlias | ast.NamespaceAlias | ast.ObjectAlias,
    scope: Scope,
    cx: Context,
): Lowered {
    const head = constrainedHead(node, true, cx);
    if (node.kind === "NamespaceAlias") {
        return lowered(`namespace ${spell(node.name)} = ${plainName(node.target, cx)};`);
    }
    if (node.kind === "TypeAlias") {
        const target = withOwnTemplate(node, cx, () => type(node.type, cx));
        return lowered(`${head}using ${spell(node.name)} = ${target};`);
    }
    const written = node.type ? type(node.type, cx) : "auto";
    const name = objectName(node, cx);
    const droppedLocals = DROPPED_IN_ALIAS[scope] ?? cx.droppedLocals;
    const value = `{${cx.with({ droppedLocals }, () => ownValue(node, node.value, cx))}};`;
    if (scope !== "type") {
        if (node.type && pointerDepth(node.type) > 0) {
            cx.report.portability(
                node.type,
                "pointer-alias",
                "cppfront emits C++ that does not compile for an alias of pointer type",
                "Leave the type out, or write std::add_pointer_t<T>.",
            );
        }
        const unused = node.name.text === "_" ? "[[maybe_unused]] " : "";
        const storage = scope === "function" ? "constexpr" : "inline constexpr";
        return lowered(`${head}${unused}${storage} ${written} ${name}${value}`);
    }
    // Defined after the class, so that it may have the type of the class itself.
    const { heads, qualifier } = memberScope(cx);
    const own = constrainedHead(node, false, cx);
    return lowered(
        `${head}static const ${written} ${name};`,
        `${heads}${own}inline constexpr ${written} ${qualifier}${name}${value}`,
    );
}
