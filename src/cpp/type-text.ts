/** Writes a type as C++. */
import type * as cpp from "./ast.js";
import { isType } from "./walk.js";

/** Gives the source text of an expression or of opaque code; empty for a made-up node. */
export type TextOf = (node: cpp.Node) => string;

/** Stands for a part of a type that is not known. */
export const UNKNOWN_TEXT = "?";

function argumentText(argument: cpp.TemplateArgument, textOf: TextOf): string {
    if (isType(argument)) return typeText(argument, textOf);
    if (argument.kind === "Name") return nameText(argument, textOf);
    return argument.kind === "Literal" ? argument.text : textOf(argument) || UNKNOWN_TEXT;
}

export function nameText(name: cpp.Name, textOf: TextOf): string {
    const parts = name.parts.map(({ text, templateArguments, isTemplate }) => {
        const given = templateArguments?.map((argument) => argumentText(argument, textOf));
        return `${isTemplate ? "template " : ""}${text}${given ? `<${given.join(", ")}>` : ""}`;
    });
    return (name.global ? "::" : "") + parts.join("::");
}

function specifierText(type: cpp.Type, textOf: TextOf): string {
    switch (type.kind) {
        case "BuiltinType":
            return type.name;
        case "NamedType":
            return (type.keyword === "typename" ? "typename " : "") + nameText(type.name, textOf);
        case "AutoType": {
            const constraint = type.constraint ? `${nameText(type.constraint, textOf)} ` : "";
            return constraint + (type.isDecltype ? "decltype(auto)" : "auto");
        }
        case "DecltypeType":
            return `decltype(${textOf(type.expression)})`;
        default:
            return textOf(type) || UNKNOWN_TEXT;
    }
}

/** `declarator` is what the type wraps: a name, or the part of the type written so far. */
export function typeText(type: cpp.Type, textOf: TextOf, declarator = ""): string {
    const qualifiers = `${type.isConst ? " const" : ""}${type.isVolatile ? " volatile" : ""}`;
    const spaced = /^\w/.test(declarator) ? ` ${declarator}` : declarator;
    const grouped = /^(?:[*&]|[\w:]+::\*)/.test(declarator) ? ` (${declarator})` : declarator;
    switch (type.kind) {
        case "PointerType":
            return typeText(type.pointee, textOf, `*${qualifiers}${spaced}`);
        case "ReferenceType":
            return typeText(type.referee, textOf, `${type.isRvalue ? "&&" : "&"}${spaced}`);
        case "MemberPointerType": {
            const owner = nameText(type.owner, textOf);
            return typeText(type.member, textOf, `${owner}::*${qualifiers}${spaced}`);
        }
        case "ArrayType": {
            const size = type.size ? argumentText(type.size, textOf) : "";
            return typeText(type.element, textOf, `${grouped}[${size}]`);
        }
        case "FunctionType": {
            const parameters = type.parameters.map(
                (each) => typeText(each.type, textOf) + (each.isPack ? "..." : ""),
            );
            const list = [...parameters, ...(type.isVariadic ? ["..."] : [])].join(", ");
            const tail = qualifiers + (type.isNoexcept ? " noexcept" : "");
            return typeText(type.returns, textOf, `${grouped}(${list})${tail}`);
        }
        case "PackType":
            return `${typeText(type.pattern, textOf, declarator)}...`;
        default:
            return `${qualifiers} ${specifierText(type, textOf)}${spaced}`.trimStart();
    }
}
