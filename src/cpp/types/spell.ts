/** From what a type means back to a type of the tree, which rules can print. */
import type * as cpp from "../ast.js";
import * as make from "../make.js";
import type { Model } from "../model.js";
import { containerOf, namespacePathOf } from "../names/found.js";
import { identifierOf } from "../walk.js";
import { LIBRARY_INTEGERS } from "./arithmetic.js";
import { isConst, somePart } from "./type.js";
import type { ClassTy, Ty } from "./type.js";

/** `keep` leaves aliases as written, `expand` all but the outermost, and `qualify` none. */
export type Spelling = "keep" | "expand" | "qualify";

/** Stands for a part that is unknown or has no name. */
function unspellable(): cpp.Opaque {
    return { kind: "Opaque", start: -1, end: -1, what: "other", identifiers: [] };
}

export function spellArgument(m: Model, type: Ty, mode: Spelling): cpp.TemplateArgument {
    if (type.kind === "value") {
        if (type.expression && (mode !== "qualify" || type.value === undefined))
            return type.expression;
        return type.value === undefined || type.value < 0n
            ? unspellable()
            : make.integer(type.value);
    }
    if (type.kind === "parameter" && type.declaration.parameterKind === "value") {
        return named(m, type, [make.namePart(type.declaration.name ?? "")]).name;
    }
    return spell(m, type, mode);
}

function named(m: Model, type: Ty, parts: cpp.NamePart[]): cpp.NamedType {
    const result = make.namedByParts(parts);
    m.spelled.set(
        result.name,
        make.changed(type, { isConst: false, isVolatile: false, written: undefined }),
    );
    return result;
}

/** The namespaces and classes around a declaration; none around a local one. */
function pathTo(
    m: Model,
    declaration: cpp.Node,
    outer: ClassTy | undefined,
    mode: Spelling,
): cpp.NamePart[] | undefined {
    if (outer) return classParts(m, outer, mode);
    const container = containerOf(declaration);
    if (container?.kind === "ClassDeclaration") {
        return container.template
            ? undefined
            : classParts(m, { kind: "class", declaration: container }, mode);
    }
    const path = container?.kind === "Namespace" ? namespacePathOf(declaration).split("::") : [];
    return path.filter(Boolean).map((text) => make.namePart(text));
}

function nameOf(declaration: cpp.ClassDeclaration | cpp.EnumDeclaration): string | undefined {
    const alias = declaration.parent?.kind === "Alias" ? declaration.parent : undefined;
    return identifierOf(declaration) ?? (alias?.type.kind === "NamedType" ? alias.name : undefined);
}

/** `__iterator<C, E, R>` is `C::iterator`, with `const_` and `reverse_` as `E` and `R` say. */
export function iteratorName({ arguments: [container, element, reversed] = [] }: ClassTy): string {
    const isReverse = reversed?.kind === "value" && reversed.value === 1n;
    const isSet =
        container?.kind === "class" && identifierOf(container.declaration)!.endsWith("set");
    const isConstant = element && isConst(element) && (!isSet || container.isConst);
    return `${isConstant ? "const_" : ""}${isReverse ? "reverse_" : ""}iterator`;
}

function classParts(m: Model, type: ClassTy, mode: Spelling): cpp.NamePart[] | undefined {
    const name = nameOf(type.declaration);
    if (name === "__iterator" && type.arguments?.[0]?.kind === "class") {
        const container = classParts(m, type.arguments[0], mode);
        return container && [...container, make.namePart(iteratorName(type))];
    }
    if (name === "__bit_reference")
        return make
            .named("std::vector", [make.builtin("bool")])
            .name.parts.concat(make.namePart("reference"));
    const path = pathTo(m, type.declaration, type.outer, mode);
    if (!name || !path || (name.startsWith("__") && m.isLibrary(type.declaration)))
        return undefined;
    const given = type.arguments?.map((each) => spellArgument(m, each, mode));
    return [...path, make.namePart(name, given)];
}

function partsFor(m: Model, type: Ty, mode: Spelling): cpp.NamePart[] | undefined {
    switch (type.kind) {
        case "class":
            return classParts(m, type, mode);
        case "enum": {
            const [path, name] = [
                pathTo(m, type.declaration, undefined, mode),
                nameOf(type.declaration),
            ];
            return path && name ? [...path, make.namePart(name)] : undefined;
        }
        case "parameter":
            return type.declaration.name ? [make.namePart(type.declaration.name)] : undefined;
        case "dependent": {
            const scope = type.of && partsFor(m, type.of, mode);
            const given = type.arguments?.map((each) => spellArgument(m, each, mode));
            return scope && [...scope, make.namePart(type.member, given)];
        }
        case "number":
            return (type.name === "ssize_t" ? [type.name] : ["std", type.name]).map((text) =>
                make.namePart(text),
            );
        case "nullptr":
            return [make.namePart("std"), make.namePart("nullptr_t")];
        default:
            return undefined;
    }
}

function spellParameter(m: Model, type: Ty, mode: Spelling): cpp.Parameter {
    const isPack = type.kind === "expansion";
    const spelled = spell(m, isPack ? type.pattern : type, mode);
    return { kind: "Parameter", start: -1, end: -1, type: spelled, isPack, attributes: [] };
}

function spellBare(m: Model, type: Ty, mode: Spelling): cpp.Type {
    const made = { start: -1, end: -1 };
    switch (type.kind) {
        case "void":
            return make.builtin("void");
        case "pointer":
            return make.pointerTo(spell(m, type.to, mode));
        case "reference":
            return make.referenceTo(spell(m, type.to, mode), type.isRvalue);
        case "array":
            return make.arrayOf(
                spell(m, type.of, mode),
                type.size && (spellArgument(m, type.size, mode) as cpp.Expression),
            );
        case "function": {
            const parameters = type.parameters.map((each) => spellParameter(m, each, mode));
            const { isVariadic } = type;
            return {
                kind: "FunctionType",
                ...made,
                returns: spell(m, type.returns, mode),
                parameters,
                isVariadic,
                isNoexcept: false,
            };
        }
        case "expansion":
            return { kind: "PackType", ...made, pattern: spell(m, type.pattern, mode) };
    }
    if (type.kind === "number" && !LIBRARY_INTEGERS.has(type.name))
        return make.builtin(type.name as cpp.BuiltinName);
    const parts = partsFor(m, type, mode);
    if (parts) {
        const result = named(m, type, parts);
        const isMember =
            type.kind === "dependent" ||
            (type.kind === "class" &&
                parts.slice(0, -1).some((part) => part.templateArguments) &&
                somePart(type, (part) => part.kind === "parameter"));
        return isMember ? make.changed(result, { keyword: "typename" }) : result;
    }
    if (type.written && type.kind !== "auto") return type.written;
    const placeholder = unspellable();
    // Its list survives the copies that rules make of a type.
    m.spelled.set(
        placeholder.identifiers,
        make.changed(type, { isConst: false, isVolatile: false }),
    );
    return placeholder;
}

export function spell(m: Model, type: Ty, mode: Spelling = "keep"): cpp.Type {
    if (mode === "keep" && type.written) return type.written;
    const bare = spellBare(m, type, mode === "expand" ? "keep" : mode);
    if (!type.isConst && !type.isVolatile) return bare;
    return make.changed(bare, { isConst: type.isConst, isVolatile: type.isVolatile });
}
