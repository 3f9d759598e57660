/** Describes where a call goes, and which names are the library's, in the terms of `Program`. */
import type * as cpp from "./ast.js";
import { libraryPath } from "./library/names.js";
import type { Model } from "./model.js";
import { containerOf } from "./names/found.js";
import { resolveName } from "./names/resolve.js";
import type { Callee } from "./program.js";
import { resolveCall } from "./types/calls.js";
import type { FunctionsTarget } from "./types/calls.js";
import { constructionOf, constructorsOf } from "./types/construction.js";
import { meaning } from "./types/meaning.js";
import { libraryClassName, objectTypeOf } from "./types/members.js";
import type { Match } from "./types/overloads.js";
import { spell } from "./types/spell.js";
import { constructionBy, initializedType } from "./types/targets.js";
import type { Ty } from "./types/type.js";
import { identifierOf, lastPart, unparenthesized } from "./walk.js";

const UNKNOWN_CALLEE: Callee = { kind: "unknown" };

export function publicClassName(m: Model, type: Ty): string | undefined {
    const name = libraryClassName(m, type);
    return name?.replace(/^__bit_reference$/, "vector::reference").replace(/^__/, "");
}

export function libraryNameOf(m: Model, name: cpp.Name): string | undefined {
    const written = name.parts.map((part) => part.text);
    if (m.spelled.has(name) || !name.parent)
        return written[0] === "std" ? written.slice(1).join("::") : undefined;
    if (name.parent.kind === "Member" && name.parent.name === name) return undefined;
    const call =
        name.parent.kind === "Call" && name.parent.callee === name
            ? resolveCall(m, name.parent)
            : undefined;
    const { found, scope, qualifiers } = resolveName(m, name);
    const isOverloaded = call?.kind === "functions" && !call.isObject;
    const viable = isOverloaded ? call.viable.map((match) => match.declaration) : [];
    const all = viable.length > 0 ? viable : isOverloaded ? call.found : found;
    const entities = all.filter((each) => each.kind !== "Opaque");
    if (!entities.every((each) => m.isLibrary(each) || each.kind === "Namespace")) return undefined;
    if (typeof scope === "string" && /^std(?:::|$)/.test(scope))
        return `${scope}::${written.at(-1)}`.slice(5);
    const outer = qualifiers.at(-1)?.[0];
    if (typeof scope === "object" && outer && outer.kind !== "Opaque" && m.isLibrary(outer)) {
        return `${libraryPath(outer)}::${written.at(-1)}`;
    }
    const entity = entities[0];
    if (!entity) return written[0] === "std" ? written.slice(1).join("::") : undefined;
    return m.isLibrary(entity) && containerOf(entity)?.kind !== "ClassDeclaration"
        ? libraryPath(entity)
        : undefined;
}

function declared(m: Model, found: cpp.FunctionDeclaration[], chosen: Match | undefined): Callee {
    const candidates = found.filter((each) => !m.isLibrary(each));
    return { kind: "declared", candidates, chosen: chosen?.declaration };
}

function ofFunctions(m: Model, call: cpp.Call, target: FunctionsTarget): Callee {
    const inPlay =
        target.viable.length > 0 ? target.viable.map((match) => match.declaration) : target.found;
    const [first] = inPlay;
    if (!first) return target.isObject ? { kind: "object" } : UNKNOWN_CALLEE;
    if (!inPlay.every((each) => m.isLibrary(each))) return declared(m, target.found, target.chosen);
    const container = containerOf(first);
    if (container?.kind !== "ClassDeclaration")
        return { kind: "library", name: libraryPath(first) };
    const callee = unparenthesized(call.callee);
    const object =
        callee.kind === "Member" && !target.isObject
            ? publicClassName(m, objectTypeOf(m, callee))
            : undefined;
    return { kind: "library", name: identifierOf(first)!, owner: object ?? libraryPath(container) };
}

/** A function of the library that our tables lack. */
function ofUnlisted(m: Model, call: cpp.Call): Callee {
    const callee = unparenthesized(call.callee);
    const owner =
        callee.kind === "Member" ? publicClassName(m, objectTypeOf(m, callee)) : undefined;
    if (owner && callee.kind === "Member")
        return { kind: "library", name: lastPart(callee.name).text, owner };
    const name = callee.kind === "Name" ? libraryNameOf(m, callee) : undefined;
    return name ? { kind: "library", name } : UNKNOWN_CALLEE;
}

function ofCall(m: Model, call: cpp.Call): Callee {
    const target = resolveCall(m, call);
    switch (target.kind) {
        case "functions":
            return ofFunctions(m, call, target);
        case "type": {
            const name = unparenthesized(call.callee) as cpp.Name;
            const isNamed = name.kind === "Name";
            const type: cpp.Type = { kind: "NamedType", start: name.start, end: name.end, name };
            return { kind: "type", type: isNamed ? type : spell(m, target.type) };
        }
        case "object":
            return { kind: "object", lambda: target.lambda };
        case "macro":
            return target;
        default:
            return ofUnlisted(m, call);
    }
}

export function calleeOf(
    m: Model,
    node: cpp.Call | cpp.Construct | cpp.New | cpp.Initializer,
): Callee {
    if (node.kind === "Call") return ofCall(m, node);
    const initializer = node.kind === "Initializer" ? node : node.initializer;
    const type = node.kind === "Initializer" ? initializedType(m, node) : meaning(m, node.type);
    if (type.kind === "unknown") return UNKNOWN_CALLEE;
    const library = publicClassName(m, type);
    if (library) return { kind: "library", name: library, owner: library };
    const constructors =
        type.kind === "class"
            ? constructorsOf(m, type).candidates.map((each) => each.declaration)
            : [];
    if (constructors.length === 0) return { kind: "type", type: spell(m, type) };
    const construction = initializer ? constructionBy(m, initializer) : constructionOf(m, type, []);
    return declared(m, constructors, construction.chosen);
}
