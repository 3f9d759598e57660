/** What calls and overloaded operators do to their objects and arguments. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart } from "../../src/cpp/walk.js";
import { accessOf, objectAccess } from "./access.js";
import { contextOf, isConstType, isInside, isAssertion } from "./entities.js";
import { COPY, READ, UNKNOWN, WRITE, worst, type Access } from "./kinds-of-access.js";
import * as library from "./library-facts.js";
import {
    SMART_POINTERS,
    STRINGS,
    VIEWS,
    classOf,
    isNumber,
    isScalar,
    isStream,
    libraryClassName,
    methodsOf,
} from "./value-types.js";

function byValue(value: cpp.Expression, program: Program): Access {
    const type = program.typeOf(value);
    return isScalar(type, program) || program.isTrivial(type) ? READ : COPY;
}

/** `value` initialises something of type `target`. */
export function targetAccess(target: cpp.Type, value: cpp.Expression, program: Program): Access {
    const expanded = program.expand(target);
    const source = program.typeOf(value);
    if (expanded.kind === "AutoType" && expanded.isDecltype) return UNKNOWN;
    if (expanded.kind === "ReferenceType") {
        if (expanded.isRvalue || !isConstType(expanded, program)) return UNKNOWN;
        return { ...READ, escapes: true };
    }
    if (expanded.kind === "ArrayType" || expanded.kind === "FunctionType") return READ;
    if (expanded.kind === "AutoType" || program.isSameType(target, source)) {
        return byValue(value, program);
    }
    if (isScalar(target, program))
        return isScalar(source, program) ? READ : conversion(value, program);
    const name = libraryClassName(target, program);
    if (name === "reference_wrapper" || name === "span") return UNKNOWN;
    if (VIEWS.has(name)) return { ...READ, escapes: !isScalar(source, program) };
    if (name !== "" || program.category(target) === "dependent") return byValue(value, program);
    const constructors = methodsOf(classOf(target, program)).filter(
        ({ role }) => role === "constructor",
    );
    return constructors.length > 0 ? parameterAccess(constructors, 0, value, program) : UNKNOWN;
}

/** A class converts to a scalar through an operator; a dependent type may be either. */
function conversion(value: cpp.Expression, program: Program): Access {
    const type = program.typeOf(value);
    if (libraryClassName(type, program) !== "") return READ;
    const operators = methodsOf(classOf(type, program)).filter(({ role }) => role === "conversion");
    return operators.length > 0 ? objectOfMethods(operators) : { ...READ, asRvalue: "moves" };
}

function parameterAccess(
    candidates: { parameters: cpp.Parameter[]; kind: string }[],
    index: number,
    value: cpp.Expression,
    program: Program,
): Access {
    const parameters = candidates.flatMap(({ parameters: list }) => {
        const parameter = list[index] ?? (list.at(-1)?.isPack ? list.at(-1) : undefined);
        return parameter ? [parameter] : [];
    });
    if (parameters.length === 0) return byValue(value, program);
    return worst(
        parameters.map((parameter) => {
            const type = program.expand(parameter.type);
            if (type.kind !== "ReferenceType") {
                const converts =
                    classOf(type, program) && !program.isSameType(type, program.typeOf(value));
                if (converts) return UNKNOWN;
                return targetAccess(type, value, program);
            }
            if (type.isRvalue) return UNKNOWN;
            const escapes = keepsReference(parameter, program);
            return isConstType(type, program) ? { ...READ, escapes } : { ...WRITE, escapes };
        }),
    );
}

function keepsReference(parameter: cpp.Parameter, program: Program): boolean {
    const owner = parameter.parent;
    if (owner?.kind === "Lambda") return objectAccess(parameter, program).escapes;
    if (owner?.kind !== "FunctionDeclaration" || owner.specifiers.includes("virtual")) return true;
    const definition = program.redeclarations(owner).find(({ body }) => body);
    const defined = definition?.parameters[owner.parameters.indexOf(parameter)];
    return !defined || objectAccess(defined, program).escapes;
}

export function argumentAccess(
    call: cpp.Call | cpp.Initializer,
    value: cpp.Expression,
    program: Program,
): Access {
    if (isAssertion(call)) return READ;
    const index = call.arguments.indexOf(value);
    const callee = program.calleeOf(call);
    switch (callee.kind) {
        case "declared":
            return parameterAccess(viable(callee.candidates, call), index, value, program);
        case "library":
            return libraryArgument(callee.name, call, value, program);
        case "type":
            return constructorArgument(callee.type, call, value, program);
        case "object":
            if (callee.lambda) return parameterAccess([callee.lambda], index, value, program);
            break;
        case "macro":
            return UNKNOWN;
        default:
    }
    const owner = call.kind === "Initializer" ? call.parent : undefined;
    if (owner && "type" in owner && owner.type) {
        return constructorArgument(owner.type, call, value, program);
    }
    const target = program.targetType(value);
    return target ? targetAccess(target, value, program) : UNKNOWN;
}

function viable(
    candidates: cpp.FunctionDeclaration[],
    call: cpp.Call | cpp.Initializer,
): cpp.FunctionDeclaration[] {
    const count = call.arguments.length;
    return candidates.filter(
        ({ parameters, isVariadic }) =>
            parameters.length >= count || isVariadic || parameters.at(-1)?.isPack,
    );
}

function constructorArgument(
    type: cpp.Type,
    call: cpp.Call | cpp.Initializer,
    value: cpp.Expression,
    program: Program,
): Access {
    const constructors = methodsOf(classOf(type, program)).filter(
        ({ role }) => role === "constructor",
    );
    if (constructors.length > 0 && !program.isSameType(type, program.typeOf(value))) {
        const index = call.arguments.indexOf(value);
        return parameterAccess(viable(constructors, call), index, value, program);
    }
    if (/lock|thread|stream_iterator/.test(libraryClassName(type, program))) return UNKNOWN;
    return targetAccess(type, value, program);
}

function libraryArgument(
    qualified: string,
    call: cpp.Call | cpp.Initializer,
    value: cpp.Expression,
    program: Program,
): Access {
    const name = qualified.split("::").at(-1)!;
    const type = program.typeOf(value);
    if (name === "swap" || name === "advance") return WRITE;
    if (name === "getline")
        return call.arguments[0] === value ? { ...WRITE, asRvalue: "same" } : WRITE;
    if (name === "get" && call.kind === "Call" && call.callee.kind === "Name") {
        return accessOf(call, program);
    }
    if (library.REFERENCE_TAKERS.has(name) || /lock/.test(name)) return UNKNOWN;
    if (library.FORWARDERS.has(name)) return forwardedArgument(call, value, program);
    if (library.SELECTORS.has(name) && call.kind === "Call") {
        return { ...READ, escapes: accessOf(call, program).escapes };
    }
    if (isScalar(type, program) || libraryClassName(type, program) === "iterator") return READ;
    if (program.category(type) === "dependent" && library.PURE_FUNCTIONS.has(name)) return COPY;
    if (library.STORERS.has(name)) return byValue(value, program);
    if (library.INSPECTORS.has(name)) return READ;
    const target = program.targetType(value);
    return target ? targetAccess(target, value, program) : UNKNOWN;
}

/** `make_unique<T>(a)` and `emplace_back(a)` are as good as the constructor that gets `a`. */
function forwardedArgument(
    call: cpp.Call | cpp.Initializer,
    value: cpp.Expression,
    program: Program,
): Access {
    if (call.kind !== "Call") return UNKNOWN;
    const { callee } = call;
    const made =
        callee.kind === "Member"
            ? program.libraryClass(program.typeOf(callee.object))?.arguments[0]
            : program.libraryClass(program.typeOf(call))?.arguments[0];
    if (!made || !("isConst" in made || made.kind.endsWith("Type"))) return UNKNOWN;
    return constructorArgument(made as cpp.Type, call, value, program);
}

function objectOfMethods(methods: cpp.FunctionDeclaration[]): Access {
    const reads = methods.every(
        ({ qualifiers, specifiers }) =>
            specifiers.includes("static") ||
            (qualifiers.includes("const") && !qualifiers.includes("&&")),
    );
    return reads ? { ...READ, escapes: true } : UNKNOWN;
}

export function methodAccess(call: cpp.Call, member: cpp.Member, program: Program): Access {
    const owner = libraryClassName(program.typeOf(member.object), program);
    if (owner === "") {
        const methods = program
            .resolve(member.name)
            .filter((entity) => entity.kind === "FunctionDeclaration");
        return methods.length > 0 ? objectOfMethods(methods) : UNKNOWN;
    }
    const name = lastPart(member.name).text;
    if (library.OBSERVERS.has(name) || (STRINGS.has(owner) && name === "find")) return READ;
    if (SMART_POINTERS.has(owner) && name === "get") return READ;
    if (library.ELEMENT_ACCESSORS.has(name))
        return { ...accessOf(call, program), asRvalue: "same" };
    if (library.MODIFIERS.has(name)) return { ...WRITE, asRvalue: "same" };
    if (library.POSITION_ACCESSORS.has(name) || library.INSERTERS.has(name)) {
        const writes = name !== "c_str" && !name.startsWith("c");
        return { writes, escapes: !isShortLived(call, program), asRvalue: "same" };
    }
    // `str() &&` and `value() &&` give their contents away.
    const givesAway = name === "str" || name.startsWith("value");
    return { ...UNKNOWN, asRvalue: givesAway ? "moves" : "same" };
}

/** A position that is dropped, compared, or handed to an algorithm that returns none. */
function isShortLived(position: cpp.Expression, program: Program): boolean {
    const context = contextOf(position);
    if (context?.kind === "ExpressionStatement") return true;
    if (context?.kind === "Binary") {
        return isNumber(program.typeOf(context), program) || isShortLived(context, program);
    }
    if (context?.kind !== "Call" || program.calleeOf(context).kind !== "library") return false;
    if (library.STORERS.has(lastName(context.callee))) return false;
    return isNumber(program.typeOf(context), program) || isShortLived(context, program);
}

function lastName(callee: cpp.Expression): string {
    const name = callee.kind === "Member" ? callee.name : callee;
    return name.kind === "Name" ? lastPart(name).text : "";
}

type Operation = cpp.Binary | cpp.Assignment | cpp.Unary | cpp.Subscript | cpp.Call;

function operandsOf(operation: Operation): [string, cpp.Expression[]] {
    switch (operation.kind) {
        case "Unary":
            return [operation.operator, [operation.operand]];
        case "Subscript":
            return ["[]", [operation.object, operation.index]];
        case "Call":
            return ["()", [operation.callee, ...operation.arguments]];
        default:
            return [operation.operator, [operation.left, operation.right]];
    }
}

export function operatorAccess(
    operation: Operation,
    operand: cpp.Expression,
    program: Program,
): Access {
    const [operator, operands] = operandsOf(operation);
    const index = operands.findIndex((candidate) => isInside(operand, candidate));
    const types = operands.map((each) => program.typeOf(each));
    const isBuiltIn = (type: cpp.Type | undefined): boolean =>
        (isScalar(type, program) || program.category(type) === "array") &&
        (program.category(type) !== "enum" || operator !== ">>");
    if (types.every(isBuiltIn)) return READ;

    const overloads = projectOverloads(operator, operation, types, index, operand, program);
    const isLibrary = types.every(
        (type) => isBuiltIn(type) || libraryClassName(type, program) !== "",
    );
    if (operator === ">>" && index === 1) return WRITE;
    if (isStream(types[index], program)) {
        const isDropped =
            accessOf(operation, program) === READ || contextOf(operation)?.kind === "Binary";
        return isDropped && overloads.length === 0 ? { ...WRITE, asRvalue: "same" } : UNKNOWN;
    }
    if (isLibrary) {
        const steals = ["+", "="].includes(operator) ? byValue(operand, program) : READ;
        const isViewed = operator === "=" && VIEWS.has(libraryClassName(types[0], program));
        return worst([isViewed ? { ...READ, escapes: true } : steals, ...overloads]);
    }
    if (operator === "=" && overloads.length === 0) return byValue(operand, program);
    if (overloads.length > 0) return worst(overloads);
    return unknownOperator(operator, index, types[index], program);
}

/** An operator on a type that a template leaves open. Arithmetic and comparison only read. */
function unknownOperator(
    operator: string,
    index: number,
    type: cpp.Type | undefined,
    program: Program,
): Access {
    const isObject = index === 0 && ["[]", "()", "<<", ">>"].includes(operator);
    if (isScalar(type, program)) return operator === "()" ? UNKNOWN : READ;
    if (isObject || operator === "()") return UNKNOWN;
    const compares = ["==", "!=", "<", ">", "<=", ">=", "!", "&&", "||", "<<"].includes(operator);
    if (compares) return READ;
    return COPY;
}

/** What each of the project's operators of this name that could apply does to one operand. */
function projectOverloads(
    operator: string,
    place: cpp.Node,
    types: (cpp.Type | undefined)[],
    index: number,
    operand: cpp.Expression,
    program: Program,
): Access[] {
    const name = `operator${operator}`;
    const isNamed = (declaration: cpp.FunctionDeclaration): boolean =>
        lastPart(declaration.name).text === name;
    const members = methodsOf(classOf(types[0], program)).filter(isNamed);
    const friends = types
        .flatMap((type) => classOf(type, program)?.members ?? [])
        .flatMap((member) => (member.kind === "Friend" ? [member.declaration] : []))
        .filter((declaration) => declaration.kind === "FunctionDeclaration")
        .filter(isNamed);
    const free = program
        .lookup(name, place)
        .filter((entity) => entity.kind === "FunctionDeclaration")
        .filter((candidate) => !program.ownerOf(candidate) && mayApply(candidate, types, program));

    const accesses = [...friends, ...free].map((candidate) =>
        parameterAccess([candidate], index, operand, program),
    );
    if (members.length === 0) return accesses;
    const asMember =
        index === 0
            ? objectOfMethods(members)
            : parameterAccess(members, index - 1, operand, program);
    return [...accesses, asMember];
}

/** An overload for a class of the project does not apply to operands that are no such thing. */
function mayApply(
    candidate: cpp.FunctionDeclaration,
    types: (cpp.Type | undefined)[],
    program: Program,
): boolean {
    return candidate.parameters.every(({ type }, index) => {
        const isOther =
            isScalar(types[index], program) || libraryClassName(types[index], program) !== "";
        return !(
            isOther &&
            classOf(type, program) &&
            types.every((each) => !classOf(each, program))
        );
    });
}
