/** What copying, assigning and destroying a type do. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { isType } from "../../src/cpp/walk.js";
import { classOf, isScalar } from "../analysis/value-types.js";
import {
    definedness,
    modelOf,
    subobjectTypes,
    type ClassModel,
    type CopyFunction,
} from "./model.js";

export type Verdict = "yes" | "no" | "unknown";

/** These hold values of their type arguments, and do nothing else that a program can see. */
const CONTAINERS =
    /^(vector|array|deque|list|forward_list|(unordered_)?(multi)?(map|set)|stack|queue|priority_queue|pair|tuple|optional|variant|valarray|complex)$/;
const PLAIN_VALUES =
    /^((basic_|w|u8|u16|u32)?string(_view)?|span|bitset|(const_)?iterator|path|mt19937(_64)?|less|greater|hash|equal_to|\w+_distribution|duration|time_point)$/;
const COPYABLE =
    /^(shared_ptr|weak_ptr|function|any|regex|exception|\w+_error|out_of_range|invalid_argument|enable_shared_from_this)$/;
const UNCOPYABLE =
    /^(unique_ptr|\w*mutex|atomic\w*|j?thread|\w*stream|condition_variable\w*|future|promise|packaged_task|lock_guard|\w+_lock|random_device)$/;

const MOVE_ONLY =
    /^(unique_ptr|j?thread|\w*(f|string)stream|future|promise|packaged_task|unique_lock)$/;
const HOLDS_IN_PLACE = /^(array|pair|tuple|optional|variant)$/;

function typeArguments(library: { arguments: cpp.TemplateArgument[] }): cpp.Type[] {
    return library.arguments.filter((argument) => isType(argument));
}

function worst(verdicts: Verdict[]): Verdict {
    if (verdicts.includes("no")) return "no";
    return verdicts.includes("unknown") ? "unknown" : "yes";
}

const COPY_FOR: Record<CopyFunction, CopyFunction> = {
    copyConstructor: "copyConstructor",
    moveConstructor: "copyConstructor",
    copyAssignment: "copyAssignment",
    moveAssignment: "copyAssignment",
};

/** A template's members count as able, since they are only compiled for types that use them. */
function supports(
    operation: CopyFunction,
    written: cpp.Type,
    program: Program,
    open: ClassModel[],
): Verdict {
    const type = program.expand(written);
    const isConst = type.isConst || written.isConst;
    if (operation.endsWith("Assignment") && (isConst || type.kind === "ReferenceType")) return "no";
    const wanted = isConst ? COPY_FOR[operation] : operation;
    const moves = wanted.startsWith("move");
    if (type.kind === "ReferenceType") return type.isRvalue && !moves ? "no" : "yes";
    if (type.kind === "ArrayType") return supports(wanted, type.element, program, open);
    if (isScalar(type, program) || program.category(type) === "dependent") return "yes";

    const library = program.libraryClass(type);
    if (library) {
        const { name } = library;
        if (UNCOPYABLE.test(name)) return moves && MOVE_ONLY.test(name) ? "yes" : "no";
        if (PLAIN_VALUES.test(name) || COPYABLE.test(name)) return "yes";
        if (!CONTAINERS.test(name)) return "unknown";
        if (moves && !HOLDS_IN_PLACE.test(name)) return "yes";
        return worst(typeArguments(library).map((part) => supports(wanted, part, program, open)));
    }
    const declaration = classOf(type, program);
    if (!declaration) return "unknown";
    const model = modelOf(declaration, program);
    const { special } = model;
    const state = definedness(special[wanted], program);
    if (state === "written" || state === "deleted") return state === "written" ? "yes" : "no";
    if (state === "absent" && moves && Object.keys(special).length > 0) {
        return supports(COPY_FOR[wanted], type, program, open);
    }
    if (state === "absent" && (special.moveConstructor ?? special.moveAssignment)) return "no";
    return supportsMemberwise(wanted, model, program, open);
}

export function supportsMemberwise(
    operation: CopyFunction,
    model: ClassModel,
    program: Program,
    open: ClassModel[] = [],
): Verdict {
    if (open.includes(model)) return "yes";
    const inner = [...open, model];
    return worst(subobjectTypes(model).map((type) => supports(operation, type, program, inner)));
}

/** No code of the project's runs when a value of the type is made, copied, moved or destroyed. */
export function isQuiet(written: cpp.Type, program: Program, open: ClassModel[] = []): boolean {
    const type = program.expand(written);
    if (type.kind === "ReferenceType" || isScalar(type, program)) return true;
    if (type.kind === "ArrayType") return isQuiet(type.element, program, open);
    const library = program.libraryClass(type);
    if (library) {
        if (PLAIN_VALUES.test(library.name)) return true;
        if (!CONTAINERS.test(library.name)) return false;
        return typeArguments(library).every((argument) => isQuiet(argument, program, open));
    }
    const declaration = classOf(type, program);
    if (!declaration) return false;
    const model = modelOf(declaration, program);
    if (open.includes(model)) return true;
    return (
        [...Object.values(model.special), ...model.constructors].every(
            (member) => definedness(member, program) !== "written",
        ) &&
        model.fields.every(
            ({ variable }) => !variable.initializer || isInert(variable.initializer),
        ) &&
        subobjectTypes(model).every((part) => isQuiet(part, program, [...open, model]))
    );
}

function isInert(initializer: cpp.Initializer): boolean {
    const inert = (e: cpp.Expression): boolean =>
        e.kind === "InitList" ? e.elements.every(inert) : e.kind.endsWith("Literal");
    return initializer.arguments.every(inert);
}

/** Default-constructing it runs no code of the project's. */
export function startsQuietly(type: cpp.Type, program: Program): boolean {
    const library = program.libraryClass(type);
    if (!library || HOLDS_IN_PLACE.test(library.name)) {
        return isQuiet(type, program);
    }
    return [CONTAINERS, PLAIN_VALUES, COPYABLE, UNCOPYABLE].some((n) => n.test(library.name));
}

/** Moving from it leaves it as it was. */
export function movesByCopying(written: cpp.Type, program: Program): boolean {
    if (program.expand(written).kind === "ReferenceType" || program.isTrivial(written)) return true;
    const declaration = classOf(written, program);
    if (!declaration) return false;
    const model = modelOf(declaration, program);
    if (definedness(model.special.moveConstructor, program) === "written") return false;
    if (definedness(model.special.moveAssignment, program) === "written") return false;
    return subobjectTypes(model).every((type) => movesByCopying(type, program));
}
