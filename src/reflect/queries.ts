/** Questions about a description, under the names that C++26 gives them (P2996 and P3096). */
import { InputError } from "../text/diagnostics.js";
import { REFLECTION_FORMAT, REFLECTION_VERSION } from "./model.js";
import type {
    BaseInfo,
    ClassInfo,
    ConstructorInfo,
    EnumeratorInfo,
    EnumInfo,
    FieldInfo,
    MemberInfo,
    MethodInfo,
    ParameterInfo,
    Reflection,
    TypeInfo,
} from "./model.js";

export interface NamespaceInfo {
    kind: "namespace";
    identifier?: string;
    qualifiedName: string;
}

/** A type that the description does not define, such as `int` or `const geo::Point*`. */
export interface OtherTypeInfo {
    kind: "type";
    qualifiedName: string;
}

export type ScopeInfo = NamespaceInfo | TypeInfo;

export type Info =
    ScopeInfo | OtherTypeInfo | MemberInfo | BaseInfo | EnumeratorInfo | ParameterInfo;

interface Links {
    parent?: Info;
    scopes: Map<string, ScopeInfo>;
    /** The types and namespaces directly inside. */
    nested: ScopeInfo[];
}

/** Kept beside the description, which stays plain data. */
const links = new WeakMap<Info, Links>();

function partsOf(info: Info): Info[] {
    if ("bases" in info) return [...info.bases, ...info.members];
    return "enumerators" in info ? info.enumerators : "parameters" in info ? info.parameters : [];
}

/** Prepares a description for the queries below. */
export function link(reflection: Reflection): Reflection {
    const scopes = new Map<string, ScopeInfo>(
        reflection.types.map((type) => [type.qualifiedName, type]),
    );
    const attach = (info: Info, parent: Info | undefined): void => {
        links.set(info, { parent, scopes, nested: links.get(info)?.nested ?? [] });
        for (const part of partsOf(info)) attach(part, info);
    };
    const place = (info: ScopeInfo, parent: string | undefined): void => {
        const around = parent === undefined ? undefined : scopeNamed(parent);
        attach(info, around);
        if (around) links.get(around)!.nested.push(info);
    };
    const scopeNamed = (qualifiedName: string): ScopeInfo => {
        const path = qualifiedName.split("::");
        if (!scopes.has(qualifiedName)) {
            const info: NamespaceInfo = {
                kind: "namespace",
                identifier: path.at(-1) || undefined,
                qualifiedName,
            };
            scopes.set(qualifiedName, info);
            place(info, qualifiedName ? path.slice(0, -1).join("::") : undefined);
        }
        return scopes.get(qualifiedName)!;
    };
    for (const type of reflection.types) attach(type, undefined);
    for (const type of reflection.types) place(type, type.parent);
    return reflection;
}

/** Reads what `cpp2 reflect` printed. `name` is for error messages. */
export function readReflection(json: string, name = "reflection"): Reflection {
    let data: Partial<Reflection> | null;
    try {
        data = JSON.parse(json) as Partial<Reflection> | null;
    } catch (error) {
        throw new InputError(name, `it is not JSON: ${(error as Error).message}`);
    }
    if (data?.format !== REFLECTION_FORMAT || !Array.isArray(data.types)) {
        throw new InputError(name, "it is not the output of 'cpp2 reflect'");
    }
    if (data.version !== REFLECTION_VERSION) {
        throw new InputError(
            name,
            `it has format version ${data.version}, and this cpp2kit reads ${REFLECTION_VERSION}`,
        );
    }
    return link(data as Reflection);
}

/** What `^^geo::Point` is in C++26. */
export function reflect_type(reflection: Reflection, qualifiedName: string): TypeInfo | undefined {
    return reflection.types.find((type) => type.qualifiedName === qualifiedName);
}

/** A class's fields, constructors, methods and nested types, or what a namespace holds. */
export function members_of(scope: ScopeInfo): (MemberInfo | ScopeInfo)[] {
    return [...("members" in scope ? scope.members : []), ...(links.get(scope)?.nested ?? [])];
}

function fieldsOf(type: ClassInfo, isStatic: boolean): FieldInfo[] {
    return type.members.filter(
        (member): member is FieldInfo => member.kind === "field" && member.isStatic === isStatic,
    );
}

export function nonstatic_data_members_of(type: ClassInfo): FieldInfo[] {
    return fieldsOf(type, false);
}

export function static_data_members_of(type: ClassInfo): FieldInfo[] {
    return fieldsOf(type, true);
}

export function bases_of(type: ClassInfo): BaseInfo[] {
    return type.bases;
}

export function enumerators_of(type: EnumInfo): EnumeratorInfo[] {
    return type.enumerators;
}

export function parameters_of(callable: MethodInfo | ConstructorInfo): ParameterInfo[] {
    return callable.parameters;
}

function identifierIn(info: Info): string | undefined {
    if (info.kind === "base") return info.type.replace(/<.*/, "").split("::").at(-1);
    return "identifier" in info ? info.identifier : undefined;
}

export function has_identifier(info: Info): boolean {
    return identifierIn(info) !== undefined;
}

/** Throws for what has none, such as a constructor; ask `has_identifier` first. */
export function identifier_of(info: Info): string {
    const identifier = identifierIn(info);
    if (identifier === undefined) throw new TypeError(`This ${info.kind} has no identifier`);
    return identifier;
}

export function display_string_of(info: Info): string {
    if ("qualifiedName" in info) return info.qualifiedName;
    return info.kind === "base" ? info.type : (identifierIn(info) ?? info.kind);
}

/** Unset for the global namespace, and for a type that the description does not define. */
export function parent_of(info: Info): Info | undefined {
    return links.get(info)?.parent;
}

function typeNamed(from: Info, text: string): TypeInfo | OtherTypeInfo {
    const scope = links.get(from)?.scopes.get(text);
    return scope && scope.kind !== "namespace" ? scope : { kind: "type", qualifiedName: text };
}

export function type_of(
    info: FieldInfo | BaseInfo | ParameterInfo | EnumeratorInfo | MethodInfo,
): TypeInfo | OtherTypeInfo {
    if (info.kind === "enumerator") return parent_of(info) as EnumInfo;
    if (info.kind !== "method") return typeNamed(info, info.type);
    const sigils = { in: "", inout: "&", out: "&", move: "&&", forward: "&&" };
    const parameters = info.parameters.map(({ type, passing }) => type + sigils[passing]);
    return typeNamed(
        info,
        `${info.returnType}(${parameters.join(", ")})${info.isConst ? " const" : ""}`,
    );
}

export function return_type_of(method: MethodInfo): TypeInfo | OtherTypeInfo {
    return typeNamed(method, method.returnType);
}
