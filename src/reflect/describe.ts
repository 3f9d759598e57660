/** Builds the description of the types in a program. */
import type * as cpp from "../cpp/ast.js";
import * as make from "../cpp/make.js";
import { isSpecialization } from "../cpp/names/found.js";
import type { Program } from "../cpp/program.js";
import { identifierOf, walk } from "../cpp/walk.js";
import {
    classNamedBy,
    declarationsOf,
    fieldsOf,
    functionsOf,
    isAbstract,
    isCopyOrMove,
    isMemberAsBase,
    isVirtual,
    loweredEnum,
    valueOfConstant,
} from "./classes.js";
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
    TypeInfo,
} from "./model.js";
import { describedText, passingOf, qualifiedNameOf, scopeNameOf } from "./types.js";

export type TypeDeclaration = cpp.ClassDeclaration | cpp.EnumDeclaration;

/** A description, with the declarations that registration code needs. */
export interface Described {
    info: TypeInfo;
    declaration: TypeDeclaration;
    /** An implicit constructor has none. */
    origins: Map<MemberInfo, cpp.Variable | cpp.FunctionDeclaration>;
}

const UNNAMED_PARAMETER = /^(?:_|unnamed_param_\d+)$/;

/** Migration names parameters as the definition does. */
export function parameterNames(
    program: Program,
    method: cpp.FunctionDeclaration,
): (string | undefined)[] {
    const all = program.redeclarations(method);
    const definition = all.find((each) => each.body) ?? method;
    return definition.parameters.map(({ name }) =>
        name && !UNNAMED_PARAMETER.test(name) ? name : undefined,
    );
}

function describeParameters(program: Program, method: cpp.FunctionDeclaration): ParameterInfo[] {
    const names = parameterNames(program, method);
    return method.parameters.map((parameter, index) => {
        const { passing, type } = passingOf(program, parameter);
        const text = describedText(program, type) + (parameter.isPack ? "..." : "");
        return {
            kind: "parameter",
            identifier: names[index],
            type: text,
            passing,
            hasDefault: parameter.defaultValue !== undefined,
        };
    });
}

function isTemplate(method: cpp.FunctionDeclaration): boolean {
    const isDeduced = ({ type }: cpp.Parameter): boolean =>
        make.withoutReference(type).kind === "AutoType";
    return method.template !== undefined || method.parameters.some(isDeduced);
}

function describeConstructor(
    program: Program,
    constructor: cpp.FunctionDeclaration,
    fields: FieldInfo[],
): ConstructorInfo {
    const parameters = describeParameters(program, constructor);
    // In Cpp2 a constructor's only parameter cannot share a field's name, so `n` becomes `n_`.
    const only = parameters.length === 1 ? parameters[0]! : undefined;
    const original = only?.identifier?.replace(
        /^new_(.*)$|^(.*)_$/,
        (_, stem, plain) => plain ?? `${stem}_`,
    );
    const isField = (name: string | undefined): boolean =>
        fields.some((field) => field.identifier === name);
    if (only && isField(original) && !isField(only.identifier)) only.identifier = original;
    return {
        kind: "constructor",
        access: constructor.access!,
        isTemplate: isTemplate(constructor),
        parameters,
    };
}

function describeMethod(program: Program, method: cpp.FunctionDeclaration): MethodInfo {
    const signature = program.declaredType(method);
    const returns =
        signature?.kind === "FunctionType" && signature.returns.kind !== "Opaque"
            ? signature.returns
            : method.returns!;
    return {
        kind: "method",
        identifier: identifierOf(method)!,
        access: method.access!,
        isStatic: method.specifiers.includes("static"),
        isConst: method.qualifiers.includes("const"),
        isVirtual: isVirtual(program, method),
        isPureVirtual: method.definedAs === "pure",
        isTemplate: isTemplate(method),
        returnType: describedText(program, make.withoutConst(returns)),
        parameters: describeParameters(program, method),
    };
}

/** Migration adds an `&&` overload to a method that is called on temporaries. */
function isTwinForTemporaries(
    program: Program,
    method: cpp.FunctionDeclaration,
    all: cpp.FunctionDeclaration[],
): boolean {
    const key = (each: cpp.FunctionDeclaration): string =>
        `${identifierOf(each)} ${describeParameters(program, each).map(({ type }) => type)}`;
    return (
        method.qualifiers.includes("&&") &&
        all.some((other) => !other.qualifiers.includes("&&") && key(other) === key(method))
    );
}

function describeMembers(
    program: Program,
    declaration: cpp.ClassDeclaration,
    origins: Described["origins"],
): MemberInfo[] {
    const from = <Info extends MemberInfo>(
        origin: cpp.Variable | cpp.FunctionDeclaration,
        info: Info,
    ): Info => {
        origins.set(info, origin);
        return info;
    };
    const fields = fieldsOf(program, declaration).map(({ variable, access, isStatic }) => {
        const type = describedText(program, program.declaredType(variable) ?? variable.type);
        return from<FieldInfo>(variable, {
            kind: "field",
            identifier: identifierOf(variable)!,
            type,
            access,
            isStatic,
        });
    });
    const all = functionsOf(declaration);
    const usable = all.filter((each) => each.definedAs !== "delete");
    const constructors = usable
        .filter((each) => each.role === "constructor" && !isCopyOrMove(program, each))
        .sort((a, b) => Math.sign(a.parameters.length) - Math.sign(b.parameters.length))
        .map((each) => from(each, describeConstructor(program, each, fields)));
    if (!all.some((each) => each.role === "constructor")) {
        constructors.push({
            kind: "constructor",
            access: "public",
            isTemplate: false,
            parameters: [],
        });
    }
    const methods = usable
        .filter((each) => each.role === "function" && !/^operator\b/.test(identifierOf(each)!))
        .filter((each) => !isTwinForTemporaries(program, each, usable))
        .map((each) => from(each, describeMethod(program, each)));
    return [...fields, ...constructors, ...methods];
}

function naming(
    program: Program,
    declaration: TypeDeclaration,
): Pick<TypeInfo, "identifier" | "qualifiedName" | "parent" | "access"> {
    const qualifiedName = qualifiedNameOf(program, declaration);
    const access = program.redeclarations(declaration).find((each) => each.access)?.access;
    return {
        identifier: qualifiedName.split("::").at(-1)!,
        qualifiedName,
        parent: scopeNameOf(program, declaration),
        access,
    };
}

function describeClass(
    program: Program,
    declaration: cpp.ClassDeclaration,
    origins: Described["origins"],
): ClassInfo {
    const bases = declaration.bases
        .filter((base) => !isMemberAsBase(classNamedBy(program, base.type)))
        .map(({ type, access, isVirtual }): BaseInfo => ({
            kind: "base",
            type: describedText(program, type),
            access,
            isVirtual,
        }));
    const isUnsure = (member: cpp.Declaration): boolean =>
        member.kind === "Opaque" || member.parent !== declaration;
    return {
        kind: declaration.keyword === "union" ? "union" : "class",
        ...naming(program, declaration),
        templateParameters: declaration.template?.parameters.map(
            (each) => (each.name ?? "_") + (each.isPack ? "..." : ""),
        ),
        isAbstract: isAbstract(program, declaration),
        isFinal: declaration.isFinal,
        isComplete: !declarationsOf(declaration).some(isUnsure),
        bases,
        members: describeMembers(program, declaration, origins),
    };
}

function enumerator(identifier: string, value: bigint | undefined): EnumeratorInfo {
    const isExact = Number.isSafeInteger(Number(value));
    return { kind: "enumerator", identifier, value: isExact ? Number(value) : value?.toString() };
}

function describeEnum(
    program: Program,
    declaration: TypeDeclaration,
    underlying: cpp.Type | undefined,
    enumerators: EnumeratorInfo[],
): EnumInfo {
    const underlyingType = underlying ? describedText(program, underlying) : "int";
    return { kind: "enum", ...naming(program, declaration), underlyingType, enumerators };
}

function describe(program: Program, declaration: TypeDeclaration): Described {
    const origins: Described["origins"] = new Map();
    let info: TypeInfo;
    if (declaration.kind === "EnumDeclaration") {
        const values = declaration.enumerators!.map((each) =>
            enumerator(each.name, program.enumeratorValue(each)),
        );
        info = describeEnum(program, declaration, declaration.underlying, values);
    } else {
        const lowered = loweredEnum(program, declaration);
        const values = lowered?.constants.map((each) =>
            enumerator(identifierOf(each)!, valueOfConstant(program, each)),
        );
        info = values
            ? describeEnum(program, declaration, lowered!.underlying, values)
            : describeClass(program, declaration, origins);
    }
    return { info, declaration, origins };
}

/** The named classes and enums that the files define outside functions. */
export function describeTypes(program: Program, files: cpp.File[]): Described[] {
    const found: Described[] = [];
    const visit = (node: cpp.Node): boolean => {
        if (node.kind !== "ClassDeclaration" && node.kind !== "EnumDeclaration")
            return node.kind !== "FunctionDeclaration" && node.kind !== "Variable";
        const isDefined =
            node.kind === "ClassDeclaration"
                ? node.members && !isMemberAsBase(node)
                : node.enumerators;
        const isNamed = node.name ? !isSpecialization(node) : node.parent?.kind === "Alias";
        if (isDefined && isNamed) found.push(describe(program, node));
        return isNamed;
    };
    for (const file of files) walk(file, visit);
    const key = ({ info }: Described): string => info.qualifiedName;
    return found.sort((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}
