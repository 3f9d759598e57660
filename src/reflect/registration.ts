/** What registration code needs to know about each type, whichever library it is for. */
import { dirname, relative } from "node:path";
import type * as cpp from "../cpp/ast.js";
import * as make from "../cpp/make.js";
import type { Program } from "../cpp/program.js";
import { enclosing, findAll, identifierOf } from "../cpp/walk.js";
import { toPosix } from "../system/paths.js";
import { classNamedBy, functionsOf, isMemberAsBase } from "./classes.js";
import { allows, hasImplicitDefault, unreachableIn } from "./copying.js";
import { parameterNames } from "./describe.js";
import type { Described } from "./describe.js";
import type { ClassInfo, EnumInfo, FieldInfo, MemberInfo } from "./model.js";
import { cppText, passingOf, qualifiedNameOf, scopeNameOf, unwrapped } from "./types.js";

export interface Parameter {
    name?: string;
    /** Exactly as the function takes it. */
    type: string;
    /** The default, as an expression of the parameter's own type. */
    fallback?: string;
}

export interface Method {
    name: string;
    returns: string;
    parameters: Parameter[];
    /** `const`, `&` and the like. */
    qualifiers: string[];
    isStatic: boolean;
    isOverloaded: boolean;
}

export interface Field {
    name: string;
    isReadonly: boolean;
}

export interface ClassEntry {
    kind: "class";
    name: string;
    /** The public bases, and theirs. */
    bases: { name: string; isDirect: boolean }[];
    constructors: Parameter[][];
    fields: Field[];
    methods: Method[];
}

export interface EnumEntry {
    kind: "enum";
    name: string;
    enumerators: string[];
    /** A Cpp2 `@enum` is a class with constants. */
    isClass: boolean;
}

export interface Registration {
    includes: string[];
    entries: (ClassEntry | EnumEntry)[];
    /** What is public but could not be registered, and why. */
    omissions: string[];
}

/** Thrown for a member that no registration could compile with. */
class Omitted {
    constructor(readonly reason: string) {}
}

function reachable(program: Program, type: cpp.Type): string {
    const hidden = unreachableIn(program, type);
    if (hidden) throw new Omitted(`${hidden} is private or only declared`);
    return cppText(program, type);
}

/** The expression with its names qualified; unset if it uses one that is not public. */
function portableText(program: Program, expression: cpp.Expression): string | undefined {
    let text = program.textOf(expression);
    const names = findAll(expression, "Name").filter(
        (name) => !name.global && !(name.parent?.kind === "Member" && name.parent.name === name),
    );
    for (const name of names.sort((a, b) => b.start - a.start)) {
        const [entity] = program.lookup(name.parts[0]!.text, name);
        const holder =
            entity?.kind === "Variable" || entity?.kind === "Enumerator" ? entity.parent : entity;
        if (holder && "access" in holder && (holder.access ?? "public") !== "public")
            return undefined;
        const isBare =
            !entity &&
            name.parts.length === 1 &&
            program.libraryName(name) &&
            !program.macroAt(name.parts[0]!.text, name);
        const scope = entity ? scopeNameOf(program, entity) : isBare ? "std" : "";
        const at = name.start - expression.start;
        if (scope) text = `${text.slice(0, at)}${scope}::${text.slice(at)}`;
    }
    return text;
}

function parametersOf(program: Program, method: cpp.FunctionDeclaration): Parameter[] {
    if (method.isVariadic) throw new Omitted("it is variadic");
    const names = parameterNames(program, method);
    const parameters = method.parameters.map((parameter, index): Parameter => {
        const { passing, type } = passingOf(program, parameter);
        const exact = program.expand(program.declaredType(parameter) ?? parameter.type);
        if (passing === "out") throw new Omitted("it has an `out` parameter");
        if (passing === "move" || !allows(program, exact, "construct"))
            throw new Omitted("it moves from an argument");
        const isPlain = exact.kind === "ReferenceType" || !unwrapped(exact, "in");
        const value =
            parameter.defaultValue && passing === "in"
                ? portableText(program, parameter.defaultValue)
                : undefined;
        const object = cppText(program, type);
        const spelled = /^[\w:]+$/.test(object) ? object : `std::type_identity_t<${object}>`;
        const fallback =
            value && (value.startsWith("{") ? spelled + value : `${spelled}(${value})`);
        return {
            name: names[index],
            type: reachable(program, isPlain ? make.withoutConst(exact) : exact),
            fallback,
        };
    });
    // Defaults count only from the end.
    const lastWithout = parameters.findLastIndex((each) => each.fallback === undefined);
    return parameters.map((each, index) =>
        index < lastWithout ? { name: each.name, type: each.type } : each,
    );
}

function methodOf(program: Program, method: cpp.FunctionDeclaration): Method {
    const signature = program.declaredType(method);
    if (signature?.kind !== "FunctionType" || signature.returns.kind === "Opaque")
        throw new Omitted("its return type is deduced");
    if (method.qualifiers.includes("&&")) throw new Omitted("it can only be called on a temporary");
    const returns = program.expand(signature.returns);
    if (!allows(program, make.withoutReference(returns), "construct"))
        throw new Omitted("its result cannot be copied");
    const name = identifierOf(method)!;
    const owner = program.ownerOf(method)!;
    const isBroughtIn = owner.members!.some(
        (each) => each.kind === "Using" && each.name.parts.at(-1)!.text === name,
    );
    return {
        name,
        returns: reachable(program, returns),
        parameters: parametersOf(program, method),
        qualifiers: method.qualifiers.filter((word) => /^(?:const|volatile|&)$/.test(word)),
        isStatic: method.specifiers.includes("static"),
        isOverloaded:
            isBroughtIn ||
            functionsOf(owner).filter((each) => identifierOf(each) === name).length > 1,
    };
}

function fieldOf(program: Program, variable: cpp.Variable, info: FieldInfo): Field {
    const type = program.expand(program.declaredType(variable) ?? variable.type);
    if (variable.bitWidth || type.kind === "ReferenceType")
        throw new Omitted("it has no pointer to member");
    const declarations = program.redeclarations(variable);
    const isInline = (variable.parent as cpp.Variables).specifiers.some(
        (word) => word === "inline" || word === "constexpr",
    );
    if (info.isStatic && !isInline && variable.initializer && declarations.length === 1)
        throw new Omitted("it has no definition, and so no address");
    reachable(program, type);
    if (!allows(program, type, "construct")) throw new Omitted("it cannot be copied");
    return { name: info.identifier, isReadonly: !allows(program, type, "assign") };
}

function basesOf(
    program: Program,
    declaration: cpp.ClassDeclaration,
    isDirect = true,
): ClassEntry["bases"] {
    return declaration.bases.flatMap(({ type, access }) => {
        const definition = classNamedBy(program, type);
        if (access !== "public" || isMemberAsBase(definition) || unreachableIn(program, type))
            return [];
        // The bases of a template are spelled with its parameters.
        const above =
            definition && !definition.template && definition !== declaration
                ? basesOf(program, definition, false)
                : [];
        return [{ name: cppText(program, type), isDirect }, ...above];
    });
}

function isDestructible(declaration: cpp.ClassDeclaration): boolean {
    return functionsOf(declaration).every(
        (each) =>
            each.role !== "destructor" || (each.access === "public" && each.definedAs !== "delete"),
    );
}

function classEntry(
    program: Program,
    { declaration, origins }: Described,
    info: ClassInfo,
    omissions: string[],
): ClassEntry {
    const owner = declaration as cpp.ClassDeclaration;
    const bases = basesOf(program, owner);
    const isAmbiguous = (base: ClassEntry["bases"][number]): boolean =>
        bases.filter((other) => other.name === base.name).length > 1;
    const entry: ClassEntry = {
        kind: "class",
        name: info.qualifiedName,
        bases: bases.filter((base) => !isAmbiguous(base)),
        constructors: [],
        fields: [],
        methods: [],
    };
    const add = (member: MemberInfo): void => {
        const origin = origins.get(member);
        if (member.kind !== "field" && member.isTemplate) throw new Omitted("it is a template");
        if (member.kind === "field")
            entry.fields.push(fieldOf(program, origin as cpp.Variable, member));
        else if (member.kind === "method")
            entry.methods.push(methodOf(program, origin as cpp.FunctionDeclaration));
        else if (
            !info.isAbstract &&
            isDestructible(owner) &&
            (origin || hasImplicitDefault(program, owner))
        ) {
            entry.constructors.push(
                origin ? parametersOf(program, origin as cpp.FunctionDeclaration) : [],
            );
        }
    };
    for (const member of info.members.filter((each) => each.access === "public")) {
        try {
            add(member);
        } catch (failure) {
            if (!(failure instanceof Omitted)) throw failure;
            const name = member.kind === "constructor" ? info.identifier : member.identifier;
            omissions.push(`${info.qualifiedName}::${name}: ${failure.reason}`);
        }
    }
    return entry;
}

function enumEntry({ declaration }: Described, info: EnumInfo): EnumEntry {
    const enumerators = info.enumerators.map((each) => each.identifier);
    return {
        kind: "enum",
        name: info.qualifiedName,
        enumerators,
        isClass: declaration.kind === "ClassDeclaration",
    };
}

/** The type and the classes around it, innermost first. */
function nesting(
    program: Program,
    declaration: Described["declaration"],
): Described["declaration"][] {
    const owner = program.ownerOf(declaration);
    return [declaration, ...(owner ? nesting(program, owner) : [])];
}

/** `output` is where the code will be saved, which its `#include` lines start from. */
export function planRegistration(
    program: Program,
    types: Described[],
    output: string,
): Registration {
    const plan: Registration = { includes: [], entries: [], omissions: [] };
    const names = new Set<string>();
    for (const described of types) {
        const { declaration, info } = described;
        const around = nesting(program, declaration);
        const accesses = around.flatMap((each) =>
            program.redeclarations(each).map((other) => other.access ?? "public"),
        );
        if (accesses.some((access) => access !== "public")) continue;
        const reason = around.some((each) => each.template)
            ? "it is a template"
            : enclosing(declaration, "ConditionalGroup")
              ? "it is under #if"
              : names.has(info.qualifiedName)
                ? "another type has the same name"
                : undefined;
        if (reason) {
            plan.omissions.push(`${qualifiedNameOf(program, declaration)}: ${reason}`);
            continue;
        }
        names.add(info.qualifiedName);
        plan.includes.push(toPosix(relative(dirname(output), program.fileOf(declaration).path)));
        plan.entries.push(
            info.kind === "enum"
                ? enumEntry(described, info)
                : classEntry(program, described, info, plan.omissions),
        );
    }
    plan.includes = [...new Set(plan.includes)].sort();
    return plan;
}

/** `&T::f`, cast to choose among overloads. */
export function pointerTo(owner: string, method: Method): string {
    const address = `&${owner}::${method.name}`;
    if (!method.isOverloaded) return address;
    const list = `(${method.parameters.map((each) => each.type).join(", ")})`;
    const qualifiers = method.qualifiers.map((word) => ` ${word}`).join("");
    const type = `auto (${method.isStatic ? "" : `${owner}::`}*)${list}${qualifiers} -> ${method.returns}`;
    return `static_cast<${type}>(${address})`;
}

/** The comments and includes that a registration file starts with. */
export function preamble(plan: Registration, library: string, headers: string[]): string[] {
    return [
        `// Generated by \`cpp2 reflect --emit ${library}\`. Link it into the program.`,
        ...plan.omissions.map((omission) => `// Not registered: ${omission}`),
        "",
        ...plan.includes.map((path) => `#include "${path}"`),
        "",
        ...[...headers, "type_traits"].map((header) => `#include <${header}>`),
        "",
    ];
}

/** A chain of calls on one object, one to a line. */
export function chain(head: string, calls: string[]): string {
    return `    ${[head, ...calls].join("\n        ")};`;
}
