/** A class's members, sorted by the part that they play. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart } from "../../src/cpp/walk.js";
import { classOf } from "../analysis/value-types.js";
import { memoized } from "../unit-state.js";

export interface Field {
    name: string;
    variable: cpp.Variable;
}

export type Special =
    "copyConstructor" | "moveConstructor" | "copyAssignment" | "moveAssignment" | "destructor";

export type CopyFunction = Exclude<Special, "destructor">;

export type Definedness = "absent" | "defaulted" | "deleted" | "written";

export interface ClassModel {
    declaration: cpp.ClassDeclaration;
    /** The data members that are not static, in order. */
    fields: Field[];
    functions: cpp.FunctionDeclaration[];
    /** Other than for copying and moving. */
    constructors: cpp.FunctionDeclaration[];
    special: Partial<Record<Special, cpp.FunctionDeclaration>>;
}

export const modelOf = memoized(
    (declaration: cpp.ClassDeclaration, program: Program): ClassModel => {
        const model: ClassModel = {
            declaration,
            fields: [],
            functions: [],
            constructors: [],
            special: {},
        };
        for (const member of declaration.members ?? []) {
            if (member.kind === "Variables" && !member.specifiers.includes("static")) {
                for (const variable of member.variables) {
                    const name = variable.name ? lastPart(variable.name).text : "";
                    model.fields.push({ name, variable });
                }
            }
            if (member.kind !== "FunctionDeclaration") continue;
            model.functions.push(member);
            const special = specialKind(member, program);
            if (special) model.special[special] ??= member;
            else if (member.role === "constructor") model.constructors.push(member);
        }
        return model;
    },
);

/** The class whose body holds the member's declaration. */
export function classAround(member: cpp.Node): cpp.ClassDeclaration | undefined {
    return member.parent?.kind === "ClassDeclaration" ? member.parent : undefined;
}

export function className(declaration: cpp.ClassDeclaration): string {
    if (declaration.name) return lastPart(declaration.name).text;
    return declaration.parent?.kind === "Alias" ? declaration.parent.name : "";
}

export function functionName(declaration: cpp.FunctionDeclaration): string {
    return lastPart(declaration.name).text;
}

export function specialKind(
    member: cpp.FunctionDeclaration,
    program: Program,
): Special | undefined {
    if (member.role === "destructor") return "destructor";
    const isConstructor = member.role === "constructor";
    if (member.template || !(isConstructor || functionName(member) === "operator=")) {
        return undefined;
    }
    const [first, ...others] = member.parameters;
    if (!first || others.some((parameter) => !parameter.defaultValue)) return undefined;
    if (classOf(first.type, program) !== member.parent) return undefined;
    const type = program.expand(first.type);
    const moves = type.kind === "ReferenceType" && type.isRvalue;
    if (isConstructor) return moves ? "moveConstructor" : "copyConstructor";
    return moves ? "moveAssignment" : "copyAssignment";
}

/** Where a function has its body, `= default` or `= delete`. */
export function definitionOf(
    declaration: cpp.FunctionDeclaration,
    program: Program,
): cpp.FunctionDeclaration | undefined {
    const defines = (candidate: cpp.FunctionDeclaration): boolean =>
        candidate.body !== undefined || (candidate.definedAs ?? "pure") !== "pure";
    return defines(declaration) ? declaration : program.redeclarations(declaration).find(defines);
}

/** A private copy function that is never defined is how C++98 says `= delete`. */
export function definedness(
    member: cpp.FunctionDeclaration | undefined,
    program: Program,
): Definedness {
    if (!member) return "absent";
    const definition = definitionOf(member, program);
    if (!definition) {
        const special = specialKind(member, program);
        const isIdiom = member.access === "private" && special?.startsWith("copy");
        return isIdiom && member.definedAs !== "pure" ? "deleted" : "written";
    }
    if (definition.definedAs === "default") return "defaulted";
    return definition.definedAs === "delete" ? "deleted" : "written";
}

export function bodyStatements(definition: cpp.FunctionDeclaration | undefined): cpp.Statement[] {
    const body = definition?.body;
    if (!body) return [];
    if (body.kind !== "Block") return [body];
    return body.statements.filter((statement) => statement.kind !== "Empty");
}

export function isVirtual(member: cpp.FunctionDeclaration, program: Program): boolean {
    return (
        member.specifiers.includes("virtual") ||
        member.qualifiers.some((word) => word === "override" || word === "final") ||
        (program.overridden(member)?.length ?? 0) > 0
    );
}

export function isAggregate(model: ClassModel, program: Program): boolean {
    return (
        model.functions.every((f) => f.role !== "constructor" && !isVirtual(f, program)) &&
        model.fields.every(({ variable }) => accessOf(variable) === "public")
    );
}

export function accessOf(member: cpp.Node): cpp.Access | undefined {
    const holder = member.kind === "Variable" || member.kind === "Enumerator";
    const declaration = holder ? member.parent : member;
    return declaration && "access" in declaration ? declaration.access : undefined;
}

/** The types of the bases, then of the data members. */
export function subobjectTypes(model: ClassModel): cpp.Type[] {
    return [
        ...model.declaration.bases.map((base) => base.type),
        ...model.fields.map((field) => field.variable.type),
    ];
}

/** The bases that the project defines, direct or not, and the types of the others. */
export function ancestry(
    declaration: cpp.ClassDeclaration,
    program: Program,
): { known: cpp.ClassDeclaration[]; foreign: cpp.Type[] } {
    const seen = new Set([declaration]);
    const foreign: cpp.Type[] = [];
    for (const current of seen) {
        for (const base of current.bases) {
            const definition = classOf(base.type, program);
            if (definition) seen.add(definition);
            else foreign.push(base.type);
        }
    }
    return { known: [...seen].slice(1), foreign };
}

export function isOrDerivesFrom(
    candidate: cpp.ClassDeclaration | undefined,
    base: cpp.ClassDeclaration,
    program: Program,
): boolean {
    if (!candidate) return false;
    return candidate === base || ancestry(candidate, program).known.includes(base);
}

export function haveSameParameters(
    a: cpp.FunctionDeclaration,
    b: cpp.FunctionDeclaration,
    program: Program,
): boolean {
    return (
        a.parameters.length === b.parameters.length &&
        a.parameters.every(({ type }, index) => program.isSameType(type, b.parameters[index]?.type))
    );
}
