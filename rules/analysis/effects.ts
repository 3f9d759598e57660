/** Side effects, and whether two pieces of code could notice each other's. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { lastPart, unparenthesized, walk } from "../../src/cpp/walk.js";
import { memoized } from "../unit-state.js";
import { objectAccess } from "./access.js";
import {
    contains,
    isAutomatic,
    isConstType,
    isInside,
    isReference,
    objectNamed,
    isAssertion,
    type ObjectEntity,
} from "./entities.js";
import * as library from "./library-facts.js";
import {
    MAPS,
    isContainer,
    isPlainValue,
    isScalar,
    isStream,
    libraryClassName,
} from "./value-types.js";

export interface Effects {
    /** Locals that are read or changed, and that nothing else can reach. */
    reads: Set<ObjectEntity>;
    writes: Set<ObjectEntity>;
    /** Any other memory. */
    readsShared: boolean;
    writesShared: boolean;
    /** It prints, or calls code that may do anything. */
    actsOutside: boolean;
}

/** A local that only its own name can reach. */
export function isPrivate(entity: ObjectEntity, program: Program): boolean {
    return (
        isAutomatic(entity) &&
        !isReference(entity, program) &&
        !objectAccess(entity, program).escapes
    );
}

/** The variable whose own storage or elements an lvalue is part of. */
export function rootObject(lvalue: cpp.Expression, program: Program): ObjectEntity | undefined {
    const bare = unparenthesized(lvalue);
    if (bare.kind === "Name") return objectNamed(bare, program);
    if (bare.kind === "Member" && !bare.isArrow) {
        const member = objectNamed(bare, program);
        return member && isReference(member, program)
            ? undefined
            : rootObject(bare.object, program);
    }
    if (bare.kind !== "Subscript") return undefined;
    const type = program.typeOf(bare.object);
    const owns = program.category(type) === "array" || isContainer(libraryClassName(type, program));
    return owns ? rootObject(bare.object, program) : undefined;
}

export const effectsOf = memoized((root: cpp.Node, program: Program): Effects => {
    const effects: Effects = {
        reads: new Set(),
        writes: new Set(),
        readsShared: false,
        writesShared: false,
        actsOutside: false,
    };
    const write = (lvalue: cpp.Expression): void => {
        const object = rootObject(lvalue, program);
        if (object && isPrivate(object, program)) effects.writes.add(object);
        else effects.writesShared = true;
    };
    const anything = (operands: cpp.Expression[] = []): void => {
        effects.readsShared = effects.writesShared = effects.actsOutside = true;
        for (const operand of operands) {
            const object = rootObject(operand, program);
            if (object && objectAccess(object, program).writes) write(operand);
        }
    };
    const operate = (...operands: cpp.Expression[]): void => {
        if (!operands.every((operand) => hasKnownOperators(operand, program))) anything(operands);
    };

    walk(root, (node) => {
        switch (node.kind) {
            case "Name": {
                const object = objectNamed(node, program);
                if (object && isPrivate(object, program)) effects.reads.add(object);
                else if (object && !isConstant(object, program)) effects.readsShared = true;
                break;
            }
            case "Member":
                effects.readsShared ||= node.isArrow;
                break;
            case "Unary":
                effects.readsShared ||= node.operator === "*";
                operate(node.operand);
                break;
            case "Subscript":
                effects.readsShared ||= rootObject(node, program) === undefined;
                if (MAPS.has(libraryClassName(program.typeOf(node.object), program)))
                    write(node.object);
                operate(node.object);
                break;
            case "Update":
                write(node.operand);
                operate(node.operand);
                break;
            case "Assignment":
                write(node.left);
                operate(node.left);
                break;
            case "Binary":
                if (node.operator === "<<" && isStream(program.typeOf(node.left), program)) {
                    effects.actsOutside = true;
                    operate(node.right);
                } else if (
                    node.operator === ">>" &&
                    !isScalar(program.typeOf(node.left), program)
                ) {
                    anything([node.left, node.right]);
                } else operate(node.left, node.right);
                break;
            case "Call":
                addCall(node, { write, anything }, effects, program);
                break;
            case "Construct":
            case "Variable":
                if (
                    !isPlainLibraryOrScalar(
                        program.declaredType(node as cpp.Variable) ?? node.type,
                        program,
                    )
                ) {
                    anything(node.initializer?.arguments);
                }
                break;
            case "New":
            case "Delete":
            case "Throw":
            case "Opaque":
                anything();
                break;
            case "TypeQuery":
                return node.keyword === "typeid";
            default:
        }
        return true;
    });
    return effects;
});

function isConstant(object: ObjectEntity, program: Program): boolean {
    return (
        object.kind === "Variable" &&
        !isReference(object, program) &&
        isConstType(object.type, program) &&
        isScalar(object.type, program)
    );
}

function isPlainLibraryOrScalar(type: cpp.Type | undefined, program: Program): boolean {
    if (type?.kind === "ReferenceType" || isScalar(type, program)) return true;
    const isLibrary = libraryClassName(type, program) !== "" || program.category(type) === "array";
    return isLibrary && isPlainValue(type, program);
}

/** Operators on a template's own types are taken to act like the built-in ones. */
function hasKnownOperators(operand: cpp.Expression, program: Program): boolean {
    const type = program.typeOf(operand);
    const category = program.category(type);
    if (category === "class") return libraryClassName(type, program) !== "";
    // The operands of an inner operation are judged when the walk reaches it.
    const { kind } = unparenthesized(operand);
    return category !== "unknown" || kind === "Name" || kind === "Literal" || kind === "Binary";
}

interface Recorder {
    write(lvalue: cpp.Expression): void;
    anything(operands: cpp.Expression[]): void;
}

function addCall(call: cpp.Call, record: Recorder, effects: Effects, program: Program): void {
    const callee = program.calleeOf(call);
    const object = call.callee.kind === "Member" ? [call.callee.object] : [];
    if (isAssertion(call)) return;
    if (callee.kind === "type" && isPlainLibraryOrScalar(callee.type, program)) return;
    if (callee.kind === "declared" && callee.candidates.every((each) => isPure(each, program))) {
        effects.readsShared = true;
        return;
    }
    if (callee.kind === "library" && call.callee.kind === "Member") {
        const name = lastPart(call.callee.name).text;
        const looks = [library.OBSERVERS, library.ELEMENT_ACCESSORS, library.POSITION_ACCESSORS];
        if (looks.some((names) => names.has(name))) return;
        const changes = library.MODIFIERS.has(name) || library.INSERTERS.has(name);
        const isPlain = !call.callee.isArrow && isPlainValue(program.typeOf(object[0]!), program);
        if (changes && isPlain) return record.write(object[0]!);
    } else if (callee.kind === "library") {
        const name = callee.name.split("::").at(-1)!;
        effects.readsShared ||= name.startsWith("str");
        if (library.PURE_FUNCTIONS.has(name)) return;
        if (name === "swap") return call.arguments.forEach(record.write);
    }
    record.anything([call.callee, ...object, ...call.arguments]);
}

const underway = new Set<cpp.FunctionDeclaration>();

/** It changes nothing but its own locals. */
function isPure(declaration: cpp.FunctionDeclaration, program: Program): boolean {
    const definition = program.redeclarations(declaration).find(({ body }) => body);
    if (!definition?.body || definition.role !== "function") return false;
    if (declaration.specifiers.includes("virtual") || program.overridden(declaration)?.length) {
        return false;
    }
    if (underway.has(definition)) return underway.size === 1;
    if (underway.size > 8) return false;
    underway.add(definition);
    try {
        const { writesShared, actsOutside } = effectsOf(definition.body, program);
        const copiesQuietly = definition.parameters.every(
            ({ type }) =>
                type.kind === "ReferenceType" ||
                program.category(type) !== "class" ||
                isPlainValue(type, program),
        );
        return !writesShared && !actsOutside && copiesQuietly;
    } finally {
        underway.delete(definition);
    }
}

export function hasSideEffects(node: cpp.Node, program: Program): boolean {
    const { writes, writesShared, actsOutside } = effectsOf(node, program);
    return writes.size > 0 || writesShared || actsOutside;
}

/** `first` may change what `second` computes. */
export function affects(first: cpp.Node, second: cpp.Node, program: Program): boolean {
    const [a, b] = [effectsOf(first, program), effectsOf(second, program)];
    if (a.actsOutside && b.actsOutside) return true;
    if (a.writesShared && (b.readsShared || b.writesShared)) return true;
    return [...a.writes].some((object) => b.reads.has(object) && !isInside(object, first));
}

/** Running them in the other order could show. */
export function interfere(a: cpp.Node, b: cpp.Node, program: Program): boolean {
    return affects(a, b, program) || affects(b, a, program);
}

/** It makes a temporary whose destruction could be noticed. */
export function makesNoticeableTemporary(root: cpp.Node, program: Program): boolean {
    return contains(root, (node) => {
        if (node.kind !== "Call" && node.kind !== "Construct") return false;
        const type = program.typeOf(node);
        return (
            program.category(type) === "class" &&
            program.valueCategory(node) === "prvalue" &&
            !isPlainValue(type, program)
        );
    });
}
