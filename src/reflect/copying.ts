/** RTTR and EnTT copy values in and out, so what cannot be copied needs other treatment. */
import type * as cpp from "../cpp/ast.js";
import type { Program } from "../cpp/program.js";
import { identifierOf, isType, walk } from "../cpp/walk.js";
import { classNamedBy, fieldsOf, functionsOf, isAbstract, isCopyOrMove } from "./classes.js";
import { passingOf } from "./types.js";

const NEVER_COPIED =
    /^(?:unique_ptr|atomic\w*|j?thread|\w*mutex|\w*lock\w*|condition_variable|future|promise|random_device|\w*stream|ios\w*)$/;
const SHARES_ITS_ARGUMENT = /^(?:shared_ptr|weak_ptr|function|reference_wrapper|span|iterator)$/;

type Operation = "construct" | "assign";

function classAllows(
    program: Program,
    declaration: cpp.ClassDeclaration,
    operation: Operation,
    seen: Set<cpp.Node>,
): boolean {
    const special = functionsOf(declaration).filter(
        (each) =>
            (each.role === "constructor" || identifierOf(each) === "operator=") &&
            isCopyOrMove(program, each),
    );
    const isMove = (each: cpp.FunctionDeclaration): boolean =>
        passingOf(program, each.parameters[0]!).passing === "move";
    const copy = special.find(
        (each) => !isMove(each) && (each.role === "constructor") === (operation === "construct"),
    );
    if (copy && (copy.definedAs === "delete" || copy.access !== "public")) return false;
    if (copy && copy.definedAs !== "default") return true;
    if (!copy && special.some(isMove)) return false;
    const fields = fieldsOf(program, declaration).filter((field) => !field.isStatic);
    const parts = [...declaration.bases, ...fields.map((field) => field.variable)];
    return parts.every((part) => {
        const base = part.kind === "BaseClass" ? classNamedBy(program, part.type) : undefined;
        if (!base) return allows(program, part.type, operation, seen);
        // A base may copy itself for its derived classes alone.
        const isForHeirs = functionsOf(base).some(
            (each) =>
                each.access === "protected" &&
                each.definedAs !== "delete" &&
                isCopyOrMove(program, each),
        );
        return (
            isForHeirs || seen.has(base) || classAllows(program, base, operation, seen.add(base))
        );
    });
}

/** What we know nothing about is taken to allow it. */
export function allows(
    program: Program,
    written: cpp.Type,
    operation: Operation,
    seen = new Set<cpp.Node>(),
): boolean {
    const type = program.expand(written);
    if (operation === "assign" && (type.isConst || type.kind === "ReferenceType")) return false;
    if (type.kind === "ReferenceType") return true;
    if (type.kind === "ArrayType") return allows(program, type.element, operation, seen);
    const library = program.libraryClass(type);
    const given =
        library?.arguments ??
        (type.kind === "NamedType" ? (type.name.parts.at(-1)!.templateArguments ?? []) : []);
    if (library && (NEVER_COPIED.test(library.name) || SHARES_ITS_ARGUMENT.test(library.name)))
        return !NEVER_COPIED.test(library.name);
    if (!given.filter(isType).every((each) => allows(program, each, operation, seen))) return false;
    const declaration = classNamedBy(program, type);
    if (!declaration || seen.has(declaration)) return true;
    return (
        !isAbstract(program, declaration) &&
        classAllows(program, declaration, operation, seen.add(declaration))
    );
}

/** The first class in a type that no file here defines, or that its owner keeps private. */
export function unreachableIn(program: Program, type: cpp.Type): string | undefined {
    let found: string | undefined;
    walk(program.qualify(type), (node) => {
        for (const entity of node.kind === "Name" ? program.resolve(node) : []) {
            if (entity.kind !== "ClassDeclaration" && entity.kind !== "EnumDeclaration") continue;
            const isIncomplete = entity.kind === "ClassDeclaration" && !entity.members;
            if (isIncomplete || (entity.access ?? "public") !== "public")
                found ??= identifierOf(entity);
        }
    });
    return found;
}

function isDefaultConstructible(program: Program, written: cpp.Type): boolean {
    const type = program.expand(written);
    if (type.kind === "ArrayType") return isDefaultConstructible(program, type.element);
    const declaration = classNamedBy(program, type);
    if (type.kind === "ReferenceType" || (type.isConst && program.category(type) !== "class"))
        return false;
    const constructors = declaration
        ? functionsOf(declaration).filter((each) => each.role === "constructor")
        : [];
    if (constructors.length === 0) return !declaration || hasImplicitDefault(program, declaration);
    return constructors.some(
        (each) =>
            each.definedAs !== "delete" &&
            each.access !== "private" &&
            each.parameters.every((parameter) => parameter.defaultValue),
    );
}

/** For a class that declares no constructor: whether the one that it gets can be used. */
export function hasImplicitDefault(program: Program, declaration: cpp.ClassDeclaration): boolean {
    const fields = fieldsOf(program, declaration).filter(
        ({ variable, isStatic }) => !isStatic && !variable.initializer,
    );
    const parts = [...declaration.bases, ...fields.map((field) => field.variable)];
    return parts.every(
        ({ type }) =>
            classNamedBy(program, type) !== declaration && isDefaultConstructible(program, type),
    );
}
