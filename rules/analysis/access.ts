/** What the code around an expression does to the object that it denotes. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, lastPart } from "../../src/cpp/walk.js";
import { memoized } from "../unit-state.js";
import { argumentAccess, methodAccess, operatorAccess, targetAccess } from "./call-access.js";
import {
    callableOf,
    isCallee,
    isConstType,
    isInside,
    isReference,
    objectNamed,
    outermost,
    useExpression,
    type ObjectEntity,
} from "./entities.js";
import { COPY, ESCAPE, READ, UNKNOWN, WRITE, worst, type Access } from "./kinds-of-access.js";
import {
    MAPS,
    SMART_POINTERS,
    VIEWS,
    isContainer,
    isScalar,
    libraryClassName,
    visibleAt,
} from "./value-types.js";

export function accessOf(expression: cpp.Expression, program: Program): Access {
    const node = outermost(expression);
    const parent = node.parent;
    const type = program.typeOf(expression);
    if (!parent) return UNKNOWN;
    if (program.category(type) === "array" && decays(node)) return { ...ESCAPE, asRvalue: "same" };

    switch (parent.kind) {
        case "Member":
            if (parent.isArrow) return pointeeAccess(parent, type, program);
            return memberAccess(parent, program);
        case "Subscript":
            if (parent.object === node) return elementAccess(parent, type, program);
            return isScalar(type, program) ? READ : indexAccess(parent, program);
        case "Unary":
            if (parent.operator === "&") return ESCAPE;
            if (parent.operator === "*") return pointeeAccess(parent, type, program);
            return isScalar(type, program) ? READ : operatorAccess(parent, node, program);
        case "Update":
            return modification(parent, type, program);
        case "Assignment":
            if (parent.left === node) return modification(parent, type, program);
            return operatorAccess(parent, node, program);
        case "Binary":
            return operatorAccess(parent, node, program);
        case "Conditional": {
            if (parent.condition === node) return READ;
            if (program.valueCategory(parent) === "prvalue" && isScalar(type, program)) return READ;
            const result = accessOf(parent, program);
            return result === READ && isScalar(type, program)
                ? READ
                : { ...result, asRvalue: "differs" };
        }
        case "Call":
            if (parent.callee === node) return invocation(parent, type, program);
            return argumentAccess(parent, node, program);
        case "Initializer":
            if (parent.style === "parentheses") return argumentAccess(parent, node, program);
            return initialization(node, program);
        case "InitList":
        case "Return":
        case "Parameter":
            return initialization(node, program);
        case "Cast":
            return targetAccess(parent.type, node, program);
        case "Capture":
            if (parent.byReference) return ESCAPE;
            return program.isTrivial(type) ? READ : COPY;
        case "Throw":
            return program.isTrivial(type) ? READ : COPY;
        case "RangeFor": {
            if (!isReference(parent.variable, program)) return iteration(READ, type, program);
            const elements = {
                ...objectAccess(parent.variable, program),
                asRvalue: "same" as const,
            };
            if (!isConstType(parent.variable.type, program)) elements.writes = true;
            return iteration(elements, type, program);
        }
        case "Comma":
            return parent.operands.at(-1) === node ? accessOf(parent, program) : READ;
        case "PackExpansion":
            return accessOf(parent, program);
        case "If":
        case "While":
        case "DoWhile":
        case "For":
        case "Switch":
        case "Case":
        case "ExpressionStatement":
        case "TypeQuery":
        case "Delete":
        case "ArrayType":
        case "NamePart":
        case "StaticAssert":
            return READ;
        default:
            return UNKNOWN;
    }
}

/** An array used as anything but itself becomes a pointer. */
function decays(node: cpp.Expression): boolean {
    const parent = node.parent;
    if (parent?.kind === "Subscript") return parent.object !== node;
    return parent?.kind !== "TypeQuery" && parent?.kind !== "RangeFor";
}

function memberAccess(member: cpp.Member, program: Program): Access {
    if (isCallee(member) && !objectNamed(member, program)) {
        return methodAccess(member.parent as cpp.Call, member, program);
    }
    const data = objectNamed(member, program);
    return data && isReference(data, program) ? READ : accessOf(member, program);
}

function pointeeAccess(
    result: cpp.Member | cpp.Unary,
    type: cpp.Type | undefined,
    program: Program,
): Access {
    const library = libraryClassName(type, program);
    if (isScalar(type, program) || SMART_POINTERS.has(library) || library === "iterator") {
        return READ;
    }
    if (library !== "optional") return UNKNOWN;
    if (result.kind === "Unary") return accessOf(result, program);
    return { ...memberAccess(result, program), asRvalue: "same" };
}

function elementAccess(
    subscript: cpp.Subscript,
    type: cpp.Type | undefined,
    program: Program,
): Access {
    const library = libraryClassName(type, program);
    const category = program.category(type);
    if (category === "pointer" || SMART_POINTERS.has(library) || VIEWS.has(library)) return READ;
    if (category === "array") {
        const element = accessOf(subscript, program);
        // An element of an rvalue C array is an rvalue; one of a `std::array` is not.
        return isLocalArray(subscript, program) ? { ...element, asRvalue: "same" } : element;
    }
    if (!isContainer(library) && library !== "bitset") {
        return operatorAccess(subscript, subscript.object, program);
    }
    const element = accessOf(subscript, program);
    return { ...element, writes: element.writes || MAPS.has(library), asRvalue: "same" };
}

function isLocalArray(subscript: cpp.Subscript, program: Program): boolean {
    let object = subscript.object;
    while (object.kind === "Subscript") object = object.object;
    const entity = object.kind === "Name" ? objectNamed(object, program) : undefined;
    return entity?.kind === "Variable" && entity.type.kind === "ArrayType";
}

function indexAccess(subscript: cpp.Subscript, program: Program): Access {
    const library = libraryClassName(program.typeOf(subscript.object), program);
    return MAPS.has(library) ? COPY : operatorAccess(subscript, subscript.index, program);
}

function modification(
    change: cpp.Update | cpp.Assignment,
    type: cpp.Type | undefined,
    program: Program,
): Access {
    if (!isScalar(type, program) && libraryClassName(type, program) === "") return UNKNOWN;
    return { ...WRITE, escapes: accessOf(change, program).escapes };
}

function invocation(call: cpp.Call, type: cpp.Type | undefined, program: Program): Access {
    const callee = program.calleeOf(call);
    if (program.category(type) === "pointer" || libraryClassName(type, program) === "function") {
        return READ;
    }
    if (callee.kind === "object" && callee.lambda) {
        return callee.lambda.specifiers.includes("mutable") ? { ...WRITE, asRvalue: "same" } : READ;
    }
    if (libraryClassName(type, program) !== "") return { ...WRITE, asRvalue: "same" };
    // Lambdas, functions and the library's function objects do not mind being rvalues.
    const isDeduced = program.category(type) === "dependent" || type?.kind === "AutoType";
    if (isDeduced && !visibleAt(call, program).callOperator) return { ...WRITE, asRvalue: "same" };
    return operatorAccess(call, call.callee, program);
}

function iteration(elements: Access, range: cpp.Type | undefined, program: Program): Access {
    const isKnown = program.category(range) === "array" || libraryClassName(range, program) !== "";
    return isKnown ? elements : { ...UNKNOWN, asRvalue: "same" };
}

function initialization(value: cpp.Expression, program: Program): Access {
    const owner = value.parent?.kind === "Initializer" ? value.parent.parent : undefined;
    if (owner?.kind === "Variable" && isReference(owner, program) && callableOf(owner)) {
        const writes = !isConstType(owner.type, program);
        return { writes, escapes: true, asRvalue: "differs" };
    }
    const declared = owner?.kind === "Variable" ? owner.type : undefined;
    const target = program.targetType(value) ?? declared ?? deducedReturn(value);
    if (target) return targetAccess(target, value, program);
    // Only an aggregate's or a constructor's reference could bind to a list element.
    const list = value.parent?.kind === "InitList" ? value.parent : undefined;
    const whole = list && (program.targetType(list) ?? listOwnerType(list));
    if (!isContainer(libraryClassName(whole, program))) return UNKNOWN;
    return program.isTrivial(program.typeOf(value)) ? READ : COPY;
}

function listOwnerType(list: cpp.InitList): cpp.Type | undefined {
    const owner = list.parent?.kind === "Initializer" ? list.parent.parent : undefined;
    return owner && "type" in owner ? owner.type : undefined;
}

function deducedReturn(value: cpp.Expression): cpp.Type | undefined {
    if (value.parent?.kind !== "Return") return undefined;
    return callableOf(value)?.returns ?? { kind: "AutoType", start: -1, end: -1 };
}

const inProgress = new Set<ObjectEntity>();

const settledAccess = memoized((entity: ObjectEntity, program: Program): Access => {
    inProgress.add(entity);
    try {
        const bindings = entity.kind === "Variable" ? (entity.bindings ?? []) : [];
        const accesses = [
            ...program.usesOf(entity).map((use) => useAccess(use, entity, program)),
            ...bindings.map((binding) => objectAccess(binding, program)),
        ];
        return program.possibleUsesOf(entity).length > 0 ? UNKNOWN : worst(accesses);
    } finally {
        inProgress.delete(entity);
    }
});

/** The worst that any use does to a variable. */
export function objectAccess(entity: ObjectEntity, program: Program): Access {
    // A recursive call that passes the variable on does nothing that the other uses do not.
    if (inProgress.has(entity)) return inProgress.size === 1 ? READ : UNKNOWN;
    return inProgress.size > 20 ? UNKNOWN : settledAccess(entity, program);
}

function useAccess(use: cpp.Name, entity: ObjectEntity, program: Program): Access {
    if (use.parent?.kind === "Variable" || use.parent?.kind === "MemberInitializer") return READ;
    const access = accessOf(useExpression(use), program);
    const lambda = enclosing(use, "Lambda");
    if (!lambda || isInside(entity, lambda) || use.parent?.kind === "Capture") return access;
    const name = lastPart(use).text;
    const capture = lambda.captures.find((candidate) => candidate.name === name);
    const byReference = capture ? capture.byReference : lambda.defaultCapture === "&";
    return { ...access, escapes: access.escapes || byReference };
}

/** Nothing changes the variable after its initialisation, and it could be `const`. */
export function isOnlyRead(entity: ObjectEntity, program: Program): boolean {
    return !objectAccess(entity, program).writes;
}
