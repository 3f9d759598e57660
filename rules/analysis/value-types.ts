/** What kinds of types are, as far as the rules care. */
import type * as cpp from "../../src/cpp/ast.js";
import { pointerTo } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { isType, lastPart, unparenthesized } from "../../src/cpp/walk.js";
import { wordSet } from "../../src/support/word-set.js";
import { memoized } from "../unit-state.js";
import { simpleText } from "./entities.js";

export const STRINGS = wordSet("string wstring u8string u16string u32string basic_string");
export const SEQUENCES = wordSet("vector deque list forward_list array valarray initializer_list");
export const MAPS = wordSet("map multimap unordered_map unordered_multimap");
export const SETS = wordSet("set multiset unordered_set unordered_multiset");
export const SMART_POINTERS = wordSet("unique_ptr shared_ptr weak_ptr");
export const VIEWS = wordSet("string_view wstring_view basic_string_view span reference_wrapper");
export const WRAPPERS = wordSet(
    "pair tuple optional variant stack queue priority_queue complex bitset",
);
const SCALARS = wordSet("bool integer floating enum pointer nullptr member-pointer");
const NUMBERS = wordSet("bool integer floating");

export function libraryClassName(type: cpp.Type | undefined, program: Program): string {
    return program.libraryClass(type)?.name ?? "";
}

export function isScalar(type: cpp.Type | undefined, program: Program): boolean {
    return SCALARS.has(program.category(type));
}

export function isNumber(type: cpp.Type | undefined, program: Program): boolean {
    return NUMBERS.has(program.category(type));
}

/** The library may make an iterator a plain pointer. */
export function isCertainlyClass(type: cpp.Type, program: Program): boolean {
    return program.category(type) === "class" && libraryClassName(type, program) !== "iterator";
}

export function isStream(type: cpp.Type | undefined, program: Program): boolean {
    return libraryClassName(type, program).endsWith("stream");
}

export function isContainer(name: string): boolean {
    return STRINGS.has(name) || SEQUENCES.has(name) || MAPS.has(name) || SETS.has(name);
}

export function classOf(
    type: cpp.Type | undefined,
    program: Program,
): cpp.ClassDeclaration | undefined {
    const definition = type && program.definitionOf(type);
    return definition?.kind === "ClassDeclaration" ? definition : undefined;
}

export function methodsOf(definition: cpp.ClassDeclaration | undefined): cpp.FunctionDeclaration[] {
    return (definition?.members ?? []).filter((member) => member.kind === "FunctionDeclaration");
}

export function dataMembersOf(definition: cpp.ClassDeclaration): cpp.Variable[] {
    return (definition.members ?? []).flatMap((member) =>
        member.kind === "Variables" && !member.specifiers.includes("static")
            ? member.variables
            : [],
    );
}

/**
 * Nobody can tell whether such a value was moved or copied, or when it was destroyed: it is made
 * of scalars, strings and containers, with no special member that runs the project's code.
 */
export function isPlainValue(type: cpp.Type | undefined, program: Program, depth = 0): boolean {
    if (!type || depth > 8) return false;
    if (isScalar(type, program) || program.isTrivial(type)) return true;
    const plain = (inner: cpp.Type): boolean => isPlainValue(inner, program, depth + 1);
    const expanded = program.expand(type);
    if (expanded.kind === "ReferenceType") return plain(expanded.referee);
    if (expanded.kind === "ArrayType") return plain(expanded.element);

    const library = program.libraryClass(type);
    if (library) {
        const { name } = library;
        if (name === "iterator" || VIEWS.has(name)) return true;
        if (!isContainer(name) && !WRAPPERS.has(name)) return false;
        return library.arguments.every((argument) => !isType(argument) || plain(argument));
    }
    const definition = classOf(type, program);
    return (
        definition?.members !== undefined &&
        definition.bases.every((base) => plain(base.type)) &&
        definition.members.every(
            (member) => !["Opaque", "ConditionalGroup"].includes(member.kind),
        ) &&
        !methodsOf(definition).some((method) => isHandWrittenCopyOrDestructor(method, program)) &&
        dataMembersOf(definition).every((member) => plain(member.type))
    );
}

export function hasDefaultConstructor(definition: cpp.ClassDeclaration | undefined): boolean {
    const constructors = methodsOf(definition).filter(({ role }) => role === "constructor");
    return (
        constructors.length === 0 ||
        constructors.some(({ parameters }) => parameters.every((each) => each.defaultValue))
    );
}

export function isHandWrittenCopyOrDestructor(
    method: cpp.FunctionDeclaration,
    program: Program,
): boolean {
    if (method.definedAs === "default") return false;
    if (method.role === "destructor" || lastPart(method.name).text === "operator=") return true;
    const first = method.parameters[0]?.type;
    if (method.role !== "constructor" || first?.kind !== "ReferenceType") return false;
    return method.template !== undefined || classOf(first.referee, program) === method.parent;
}

export function isHeader(file: cpp.File): boolean {
    return !/\.(?:c|cc|cp|cpp|cxx|c\+\+|cpp2)$/i.test(file.path);
}

/** nlohmann's `json` as a type, rather than the word in a path or a comment. */
const JSON_TYPE = /\bnlohmann\b|(?:\b|_)json(?:::|\s*[&*>({]|\s+\w+\s*[=;,(){])/;

const wordsVisibleIn = memoized((file: cpp.File, program: Program) => {
    const texts = [file, ...program.includesOf(file)].map(({ text }) => text);
    const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    return {
        listConstructor: has(/\binitializer_list\b/),
        holdsAnything: has(/\bstd::any\b|(?<!include\s*)<\s*any\s*>/) || has(JSON_TYPE),
        callOperator: isHeader(file) || has(/\boperator\s*\(\s*\)/),
        postfixOperator: has(/\boperator\s*(?:\+\+|--)\s*\(\s*int\b/),
    };
});

/** What a template could be instantiated with, going by the code that the place can see. */
export function visibleAt(place: cpp.Node, program: Program): ReturnType<typeof wordsVisibleIn> {
    return wordsVisibleIn(program.fileOf(place), program);
}

/** `T{x}` may pick an `initializer_list` constructor where `T(x)` would not. */
export function mayHaveListConstructor(type: cpp.Type, place: cpp.Node, program: Program): boolean {
    if (isScalar(type, program)) return false;
    const library = program.libraryClass(type);
    if (library) return isContainer(library.name) && library.name !== "array";
    const definition = classOf(type, program);
    if (!definition) {
        return program.category(type) !== "dependent" || visibleAt(place, program).listConstructor;
    }
    const takesList = (method: cpp.FunctionDeclaration): boolean =>
        method.role === "constructor" &&
        libraryClassName(method.parameters[0]?.type, program) === "initializer_list";
    const inherits = definition.members?.some((member) => member.kind === "Using") ?? false;
    return methodsOf(definition).some(takesList) || (inherits && definition.bases.length > 0);
}

/** `T{t}` may wrap `t` as the only element rather than copy it, as `vector<any>` does. */
export function mayHoldItself(
    type: cpp.Type | undefined,
    place: cpp.Node,
    program: Program,
): boolean {
    if (isScalar(type, program)) return false;
    const library = program.libraryClass(type);
    const definition = classOf(type, program);
    if (!type || (!library && !definition)) return visibleAt(place, program).holdsAnything;
    if (!mayHaveListConstructor(type, place, program)) return false;
    const elements = library
        ? library.arguments.slice(0, 1)
        : methodsOf(definition).flatMap(({ parameters }) => {
              const list = program.libraryClass(parameters[0]?.type);
              return list?.name === "initializer_list" ? list.arguments : [];
          });
    return elements.filter(isType).some((element) => acceptsWhole(element, type, place, program));
}

function acceptsWhole(
    element: cpp.Type,
    whole: cpp.Type,
    place: cpp.Node,
    program: Program,
): boolean {
    if (isScalar(element, program)) return false;
    const library = program.libraryClass(element);
    if (library) return library.name === "any" || library.name === "variant";
    const definition = classOf(element, program);
    if (!definition) return visibleAt(place, program).holdsAnything;
    const container = libraryClassName(whole, program);
    const converts = ({ role, template, parameters }: cpp.FunctionDeclaration): boolean =>
        role === "constructor" &&
        parameters.length > 0 &&
        (template !== undefined ||
            (container !== "" && libraryClassName(parameters[0]!.type, program) === container));
    return definition === classOf(whole, program) || methodsOf(definition).some(converts);
}

/** `nullptr`, `NULL`, or a literal zero. */
export function isNullConstant(expression: cpp.Expression): boolean {
    const bare = unparenthesized(expression);
    if (bare.kind !== "Literal") return simpleText(bare) === "NULL";
    return bare.literalKind === "nullptr" || /^0+[uUlL]*$/.test(bare.text);
}

/** The type of a conditional's result or of a deduced variable: arrays have become pointers. */
export function decayed(type: cpp.Type, program: Program): cpp.Type {
    const expanded = program.expand(type);
    if (expanded.kind === "ReferenceType") return decayed(expanded.referee, program);
    if (expanded.kind !== "ArrayType") return type.isConst ? { ...type, isConst: false } : type;
    return pointerTo(expanded.element);
}
