/** The members of a class, without the traces that lowering from Cpp2 leaves. */
import type * as cpp from "../cpp/ast.js";
import { flattened } from "../cpp/names/found.js";
import type { Program } from "../cpp/program.js";
import { findAll, identifierOf } from "../cpp/walk.js";
import { passingOf } from "./types.js";

export interface Field {
    variable: cpp.Variable;
    access: cpp.Access;
    isStatic: boolean;
}

export function declarationsOf(declaration: cpp.ClassDeclaration): cpp.Declaration[] {
    return flattened(declaration.members ?? []);
}

export function functionsOf(declaration: cpp.ClassDeclaration): cpp.FunctionDeclaration[] {
    return declarationsOf(declaration).filter((member) => member.kind === "FunctionDeclaration");
}

export function classNamedBy(program: Program, type: cpp.Type): cpp.ClassDeclaration | undefined {
    const definition = program.definitionOf(type);
    return definition?.kind === "ClassDeclaration" ? definition : undefined;
}

/** A Cpp2 data member that precedes a base is lowered to a base of its own. */
export function isMemberAsBase(declaration: cpp.ClassDeclaration | undefined): boolean {
    return declaration !== undefined && (identifierOf(declaration)?.endsWith("_as_base") ?? false);
}

export function fieldsOf(program: Program, declaration: cpp.ClassDeclaration): Field[] {
    const holders = declaration.bases
        .map((base) => classNamedBy(program, base.type))
        .filter(isMemberAsBase);
    const own = declarationsOf(declaration).flatMap((member): Field[] => {
        // The members of an anonymous union belong to the class.
        if (member.kind === "ClassDeclaration" && !member.name) {
            return fieldsOf(program, member).map(({ variable }) => ({
                variable,
                access: member.access!,
                isStatic: false,
            }));
        }
        if (member.kind !== "Variables" || member.template) return [];
        const isStatic = member.specifiers.includes("static");
        return member.variables.map((variable) => ({ variable, access: member.access!, isStatic }));
    });
    return [...holders.flatMap((holder) => fieldsOf(program, holder!)), ...own];
}

export function isCopyOrMove(program: Program, constructor: cpp.FunctionDeclaration): boolean {
    const [first, second] = constructor.parameters;
    return (
        first !== undefined &&
        !second &&
        classNamedBy(program, passingOf(program, first).type) === program.ownerOf(constructor)
    );
}

export function isVirtual(program: Program, method: cpp.FunctionDeclaration): boolean {
    const isMarked = [...method.specifiers, ...method.qualifiers].some((word) =>
        /^(?:virtual|override|final)$/.test(word),
    );
    return isMarked || (program.overridden(method)?.length ?? 0) > 0;
}

/** The class and the bases that the project defines, nearest first. */
export function lineageOf(
    program: Program,
    declaration: cpp.ClassDeclaration,
): cpp.ClassDeclaration[] {
    const classes = new Set([declaration]);
    for (const each of classes) {
        for (const base of each.bases) {
            const definition = classNamedBy(program, base.type);
            if (definition) classes.add(definition);
        }
    }
    return [...classes];
}

export function isAbstract(program: Program, declaration: cpp.ClassDeclaration): boolean {
    const methods = lineageOf(program, declaration).flatMap(functionsOf);
    const replaces = (method: cpp.FunctionDeclaration, pure: cpp.FunctionDeclaration): boolean =>
        program.overridden(method)?.includes(pure) ??
        (method !== pure && identifierOf(method) === identifierOf(pure));
    return methods.some((pure) => {
        if (pure.definedAs !== "pure") return false;
        if (pure.role === "destructor") return program.ownerOf(pure) === declaration;
        return !methods.some((method) => replaces(method, pure));
    });
}

/** What `@enum` and `@flag_enum` make: a class with one constant for each enumerator. */
export function loweredEnum(
    program: Program,
    declaration: cpp.ClassDeclaration,
): { underlying: cpp.Type; constants: cpp.Variable[] } | undefined {
    const methods = new Map(
        functionsOf(declaration).map((method) => [identifierOf(method), method]),
    );
    const underlying = methods.get("get_raw_value")?.returns;
    if (!underlying || !methods.has("from_code")) return undefined;
    const constants = fieldsOf(program, declaration)
        .filter(
            ({ variable, isStatic }) =>
                isStatic && classNamedBy(program, variable.type) === declaration,
        )
        .map(({ variable }) => variable);
    const isFlags = methods.has("has") && identifierOf(constants.at(-1) ?? declaration) === "none";
    return { underlying, constants: isFlags ? constants.slice(0, -1) : constants };
}

export function valueOfConstant(program: Program, constant: cpp.Variable): bigint | undefined {
    const { initializer } = program.redeclarations(constant).find((each) => each.initializer) ?? {};
    const [value] = initializer
        ? findAll(initializer, "InitList").flatMap((list) => list.elements)
        : [];
    const written = value ?? initializer?.arguments[0];
    return written && program.constantValue(written);
}
