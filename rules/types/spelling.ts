/** Writes a type that analysis worked out, at a place where the source does not name it. */
import type * as cpp from "../../src/cpp/ast.js";
import { integer, namePart } from "../../src/cpp/make.js";
import { enclosing, identifierOf, isType } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import type { Context } from "../api.js";

/** Unset where the type has no name at that place. */
export function spell(
    type: cpp.Type | undefined,
    place: cpp.Node,
    cx: Context,
): cpp2.Type | undefined {
    const visible = type && visibleForm(type, place, cx);
    return visible && cx.type(visible);
}

function visibleForm(type: cpp.Type, place: cpp.Node, cx: Context): cpp.Type | undefined {
    const madeUp = { start: -1, end: -1, parent: undefined };
    switch (type.kind) {
        case "BuiltinType":
            return { ...type, ...madeUp };
        case "PointerType": {
            const pointee = visibleForm(type.pointee, place, cx);
            return pointee && { ...type, ...madeUp, pointee };
        }
        case "ReferenceType":
            return visibleForm(type.referee, place, cx);
        case "FunctionType":
            return type;
        case "NamedType": {
            const name =
                type.keyword === "typename" ? undefined : visibleName(type.name, place, cx);
            if (name) return { ...type, ...madeUp, keyword: undefined, name };
            const expanded = cx.program.expand(type);
            return expanded.kind === "NamedType" ? undefined : visibleForm(expanded, place, cx);
        }
        default:
            return undefined;
    }
}

function visibleName(name: cpp.Name, place: cpp.Node, cx: Context): cpp.Name | undefined {
    const parts: cpp.NamePart[] = [];
    for (const part of name.parts) {
        const templateArguments = part.templateArguments?.map((argument) =>
            isType(argument) ? visibleForm(argument, place, cx) : constant(argument, place, cx),
        );
        if (templateArguments?.includes(undefined) || !/^\w+$/.test(part.text)) return undefined;
        parts.push(namePart(part.text, templateArguments as cpp.TemplateArgument[] | undefined));
    }
    const bare: cpp.Name = { kind: "Name", start: -1, end: -1, global: name.global, parts };
    const [entity] = cx.program.resolve(name);
    if (!entity) {
        const isLibrary = cx.program.libraryName(name) !== undefined;
        // The library's iterators have made-up names.
        return isLibrary && !/iterator/.test(parts.at(-1)!.text) ? bare : undefined;
    }
    const head = cx.program.lookup(parts[0]!.text, place);
    const same = cx.program.redeclarations(entity);
    if (parts.length === 1 ? head.some((found) => same.includes(found)) : head.length > 0)
        return bare;
    const scopes = scopesOf(entity);
    return scopes && { ...bare, parts: [...scopes.map((text) => namePart(text)), parts.at(-1)!] };
}

function constant(value: cpp.Expression, place: cpp.Node, cx: Context): cpp.Expression | undefined {
    const known = cx.program.constantValue(value);
    if (value.kind === "Literal") return { ...value, start: -1, end: -1 };
    const name = value.kind === "Name" ? visibleName(value, place, cx) : undefined;
    if (name) return name;
    const isInteger = cx.program.category(cx.program.typeOf(value)) === "integer";
    return known !== undefined && known >= 0n && isInteger ? integer(known) : undefined;
}

/** The namespaces and classes around a type that can be named from outside. */
function scopesOf(entity: cpp.Entity): string[] | undefined {
    if (entity.kind === "TemplateParameter" || enclosing(entity, "Block")) return undefined;
    const scope = enclosing(entity, "Namespace", "ClassDeclaration");
    if (!scope) return [];
    const outer = scopesOf(scope);
    if (scope.kind === "Namespace") return outer && [...outer, ...scope.names];
    const name = identifierOf(scope);
    const isPublic = !("access" in entity) || entity.access === "public";
    return outer && name && isPublic && !scope.template ? [...outer, name] : undefined;
}
