/**
 * The description of types, which is also the JSON format. It holds what a class offers, not how
 * either syntax spells that, so migration does not change it. Fields may be added within a
 * version, but none is removed or given another meaning.
 */
export const REFLECTION_FORMAT = "cpp2kit-reflection";
export const REFLECTION_VERSION = 1;

export interface Reflection {
    format: typeof REFLECTION_FORMAT;
    version: typeof REFLECTION_VERSION;
    /** Nested types too, sorted by qualified name. */
    types: TypeInfo[];
}

export type Access = "public" | "protected" | "private";

interface Named {
    identifier: string;
    qualifiedName: string;
    /** The qualified name of the class or namespace around it; empty for the global one. */
    parent: string;
    /** Set on a type that is nested in a class. */
    access?: Access;
}

export interface ClassInfo extends Named {
    kind: "class" | "union";
    templateParameters?: string[];
    isAbstract: boolean;
    isFinal: boolean;
    /** False when a macro, an `#if` or unreadable code may declare other members. */
    isComplete: boolean;
    bases: BaseInfo[];
    /** Data members, then constructors, then methods, each in the order of declaration. */
    members: MemberInfo[];
}

export interface EnumInfo extends Named {
    kind: "enum";
    underlyingType: string;
    enumerators: EnumeratorInfo[];
}

export type TypeInfo = ClassInfo | EnumInfo;

export interface BaseInfo {
    kind: "base";
    type: string;
    access: Access;
    isVirtual: boolean;
}

export interface EnumeratorInfo {
    kind: "enumerator";
    identifier: string;
    /** A string when a JSON number could not hold it; absent when it is not known. */
    value?: number | string;
}

export interface FieldInfo {
    kind: "field";
    identifier: string;
    type: string;
    access: Access;
    isStatic: boolean;
}

export interface ConstructorInfo {
    kind: "constructor";
    access: Access;
    isTemplate: boolean;
    parameters: ParameterInfo[];
}

export interface MethodInfo {
    kind: "method";
    identifier: string;
    access: Access;
    isStatic: boolean;
    isConst: boolean;
    isVirtual: boolean;
    isPureVirtual: boolean;
    isTemplate: boolean;
    returnType: string;
    parameters: ParameterInfo[];
}

export type MemberInfo = FieldInfo | ConstructorInfo | MethodInfo;

export interface ParameterInfo {
    kind: "parameter";
    identifier?: string;
    /** Without reference or top-level `const`; `passing` has those. */
    type: string;
    /** `in` is `T` or `const T&`, `inout` is `T&`, and `move` is `T&&`. */
    passing: "in" | "inout" | "out" | "move" | "forward";
    hasDefault: boolean;
}
