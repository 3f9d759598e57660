/**
 * What is known about a project's C++. An answer is either right or absent: rules stake a
 * program's behaviour on these, so "unknown" is always better than a good guess.
 */
import type * as cpp from "./ast.js";

export type TypeCategory =
    | "void"
    | "bool"
    | "integer"
    | "floating"
    | "enum"
    | "pointer"
    | "nullptr"
    | "member-pointer"
    | "array"
    | "function"
    | "class"
    /** A template parameter, or a member of one. `std::vector<T>` is still a class. */
    | "dependent"
    | "unknown";

/** A `bool`, character, integer or floating type, across the usual 32- and 64-bit platforms. */
export interface Arithmetic {
    isFloating: boolean;
    /** Unset for plain `char` and `wchar_t`, where platforms differ. */
    isSigned?: boolean;
    /** `long` is 32 to 64, `bool` 1 to 1. */
    minBits: number;
    maxBits: number;
}

export interface Macro {
    name: string;
    /** Unset on an object-like macro. */
    parameters?: string[];
    /** The replacement text; unset for a macro of the standard library. */
    body?: string;
    /** What the replacement is when it parses as one: `(a + b)`, `3`; `a + b` is "open". */
    shape: "closed-expression" | "open-expression" | "statement" | "type" | "empty" | "other";
    /** It uses `#` or `##`, itself or through another macro. */
    quotesArguments: boolean;
    /** Identifiers that it expands to, other than its parameters, through all levels. */
    mentions: string[];
    /** A later `#undef` or `#define` in the translation unit changes it. */
    changesLater: boolean;
    /** It has more than one definition, under `#if`; the fields above hold for the worst. */
    isConditional: boolean;
}

/** Where a call, construction or overloaded operator goes. */
export type Callee =
    /** `chosen` is set when overload resolution is certain. */
    | { kind: "declared"; candidates: cpp.FunctionDeclaration[]; chosen?: cpp.FunctionDeclaration }
    /** `name` has no `std::`. `owner` is the library class of a method, such as `vector`. */
    | { kind: "library"; name: string; owner?: string }
    /** `T(a)` */
    | { kind: "type"; type: cpp.Type }
    /** A lambda, function pointer or other object. */
    | { kind: "object"; lambda?: cpp.Lambda }
    | { kind: "macro"; macro: Macro }
    | { kind: "unknown" };

export interface Program {
    readonly files: readonly cpp.File[];
    fileOf(node: cpp.Node): cpp.File;
    textOf(node: cpp.Node): string;
    /** The project files that `file` includes, directly or not. */
    includesOf(file: cpp.File): cpp.File[];
    includersOf(file: cpp.File): cpp.File[];
    /** The project file that an `#include` names. */
    includedBy(directive: cpp.Directive): cpp.File | undefined;

    /**
     * Every declaration that a name (also a `Member`'s) finds at its place: several for overloads
     * and redeclarations, none for a name from outside the project.
     */
    resolve(name: cpp.Name): cpp.Entity[];
    /** Like `resolve`, as if the name stood at the end of its translation unit. */
    resolveAtEnd(name: cpp.Name): cpp.Entity[];
    /** Looks up an unqualified identifier as if it were written at `place`. */
    lookup(identifier: string, place: cpp.Node): cpp.Entity[];
    /** `vector` for `std::vector`, also through `using`; `size_t` or `strlen` for the C library. */
    libraryName(name: cpp.Name): string | undefined;
    /** Whether the standard library, as far as we know it, has a function of this plain name. */
    isLibraryFunctionName(identifier: string): boolean;
    /** All declarations of the same function, variable or class in the project, itself included. */
    redeclarations<Entity extends cpp.Entity>(entity: Entity): Entity[];
    /** The class that a member belongs to, also for a definition out of line. */
    ownerOf(entity: cpp.Entity): cpp.ClassDeclaration | undefined;
    /** The class or enum that a type names, if the project defines it. */
    definitionOf(type: cpp.Type): cpp.ClassDeclaration | cpp.EnumDeclaration | undefined;
    /** Base-class virtuals that a method overrides; unset when a base is unknown. */
    overridden(method: cpp.FunctionDeclaration): cpp.FunctionDeclaration[] | undefined;
    /** Names that refer to the entity, or that qualify another name with it, in all files. */
    usesOf(entity: cpp.Entity): cpp.Name[];
    /** Places that may use it: opaque code, macro bodies, members of objects of unknown type. */
    possibleUsesOf(entity: cpp.Entity): cpp.Node[];
    /** The macro that an identifier would expand at `place`; knows `assert`, `NULL` and kin. */
    macroAt(identifier: string, place: cpp.Node): Macro | undefined;

    /** Without reference, keeping `const` and alias names (`v.size()` is `std::size_t`). */
    typeOf(expression: cpp.Expression): cpp.Type | undefined;
    valueCategory(expression: cpp.Expression): "lvalue" | "xvalue" | "prvalue" | undefined;
    /** With `auto` deduced and references kept; an array parameter is a pointer. */
    declaredType(entity: cpp.Entity): cpp.Type | undefined;
    /**
     * Expands aliases, `decltype` and members like `vector<T>::value_type` at the top level, and
     * qualifies library names with `std::`. `std::size_t`, `std::int64_t` and `std::string` stay.
     */
    expand(type: cpp.Type): cpp.Type;
    /**
     * Expands aliases at every level and qualifies every name, so that the type means the same
     * elsewhere. A part that has no name, such as a lambda's type, is an `Opaque`.
     */
    qualify(type: cpp.Type): cpp.Type;
    /** Looks through aliases and references. */
    category(type: cpp.Type | undefined): TypeCategory;
    arithmetic(type: cpp.Type | undefined): Arithmetic | undefined;
    /** A library class: `vector` and its arguments. An iterator is `iterator` with its container. */
    libraryClass(
        type: cpp.Type | undefined,
    ): { name: string; arguments: cpp.TemplateArgument[] } | undefined;
    /** Certainly the same type on every platform, top-level `const` and references aside. */
    isSameType(a: cpp.Type | undefined, b: cpp.Type | undefined): boolean;
    /** Copying, moving and destroying it certainly run no code. */
    isTrivial(type: cpp.Type | undefined): boolean;
    /** What a range-for over the type yields, without reference. */
    elementType(range: cpp.Type | undefined): cpp.Type | undefined;
    calleeOf(call: cpp.Call | cpp.Construct | cpp.New | cpp.Initializer): Callee;
    /**
     * The type that an expression initialises, references kept: the parameter for an argument
     * (library functions and constructors too), the variable, member or element for an
     * initialiser or list element, the return type, the left side of `=`.
     */
    targetType(expression: cpp.Expression): cpp.Type | undefined;
    /** The value of an integer, character, `bool` or enum constant expression. */
    constantValue(expression: cpp.Expression): bigint | undefined;
    enumeratorValue(enumerator: cpp.Enumerator): bigint | undefined;
}
