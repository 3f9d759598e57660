/** How the project uses a class as a whole. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, lastPart, walk } from "../../src/cpp/walk.js";
import { outermost } from "../analysis/entities.js";
import { classOf } from "../analysis/value-types.js";
import { filesReaching, filesSeeing } from "../namespaces/project.js";
import { memoized } from "../unit-state.js";
import { definitionOf, modelOf, specialKind, subobjectTypes } from "./model.js";

const HOLDS_BY_POINTER =
    /^(unique_ptr|shared_ptr|weak_ptr|make_unique|make_shared|enable_shared_from_this)$/;
const MAKES_RVALUE = /^(move|swap|exchange|forward|move_if_noexcept|iter_swap)$/;

const FILLS = /^(fill|fill_n|iota|replace|replace_if)$/;

interface Assigning {
    left: cpp.Expression;
    right: cpp.Expression;
    /** `left` only points to what is assigned. */
    throughIterator?: boolean;
}

interface Sites {
    lists: cpp.InitList[];
    assignments: Assigning[];
    moved: cpp.Expression[];
}

const sitesIn = memoized((file: cpp.File): Sites => {
    const sites: Sites = { lists: [], assignments: [], moved: [] };
    walk(file, (node) => {
        if (node.kind === "InitList" && node.elements.length > 0) sites.lists.push(node);
        if (node.kind === "Assignment" && node.operator === "=") sites.assignments.push(node);
        if (node.kind !== "Call" || node.callee.kind !== "Name") return;
        const { text } = lastPart(node.callee);
        const [left, right] = [node.arguments[0], node.arguments.at(-1)];
        if (!left || !right) return;
        if (MAKES_RVALUE.test(text)) sites.moved.push(left);
        if (text === "exchange" || FILLS.test(text)) {
            sites.assignments.push({ left, right, throughIterator: text !== "exchange" });
        }
    });
    return sites;
});

function listsSeeing(declaration: cpp.ClassDeclaration, program: Program): cpp.InitList[] {
    return filesSeeing(declaration, program).flatMap((file) => sitesIn(file).lists);
}

/** Whether `std::move` or its kin may be applied to an object of the class. */
export function isMovedExplicitly(declaration: cpp.ClassDeclaration, program: Program): boolean {
    return filesReaching(program.fileOf(declaration), program).some((file) =>
        sitesIn(file).moved.some((operand) => {
            const type = program.typeOf(operand);
            if (["dependent", "unknown"].includes(program.category(type))) return true;
            return holds(classOf(type, program), declaration, program);
        }),
    );
}

/** Moving an `outer` moves a `part`: it is one, or has one as a base or member. */
function holds(
    outer: cpp.ClassDeclaration | undefined,
    part: cpp.ClassDeclaration,
    program: Program,
): boolean {
    const reached = new Set(outer ? [outer] : []);
    for (const current of reached) {
        for (const type of subobjectTypes(modelOf(current, program))) {
            const inner = type.kind === "ReferenceType" ? undefined : classOf(type, program);
            if (inner) reached.add(inner);
        }
    }
    return reached.has(part);
}

/** Places that may assign something else than another object to an object of the class. */
export function convertingAssignments(
    declaration: cpp.ClassDeclaration,
    program: Program,
): Assigning[] {
    const isOwn = (type: cpp.Type | undefined): boolean => classOf(type, program) === declaration;
    const converts = ({ left, right, throughIterator }: Assigning): boolean => {
        const [written, given] = [program.typeOf(left), program.typeOf(right)];
        const target = !throughIterator
            ? written
            : written?.kind === "PointerType"
              ? written.pointee
              : program.elementType(written);
        if (isOwn(target)) return right.kind === "InitList" || !isOwn(given);
        const isOpen =
            !throughIterator && ["dependent", "unknown"].includes(program.category(target));
        return (
            isOpen &&
            (right.kind === "InitList" ||
                right.kind.endsWith("Literal") ||
                !!program.arithmetic(given))
        );
    };
    return filesReaching(program.fileOf(declaration), program)
        .flatMap((file) => sitesIn(file).assignments)
        .filter(converts);
}

export function mayBeAssigned(declaration: cpp.ClassDeclaration, program: Program): boolean {
    const assigns = ({ left }: Assigning): boolean =>
        holds(classOf(program.typeOf(left), program), declaration, program);
    return (
        isTemplateArgument(declaration, program) ||
        filesSeeing(declaration, program).some((file) => sitesIn(file).assignments.some(assigns))
    );
}

/** `std::vector<T> v{3}` is three objects only as long as `3` does not convert to one. */
export function hasCountInBraces(declaration: cpp.ClassDeclaration, program: Program): boolean {
    return listsSeeing(declaration, program).some(
        (list) =>
            program.libraryClass(typeOfList(list, program)) !== undefined &&
            classOf(program.elementType(typeOfList(list, program)), program) === declaration &&
            program.arithmetic(list.elements[0] && program.typeOf(list.elements[0])) !== undefined,
    );
}

function typeOfList(list: cpp.InitList, program: Program): cpp.Type | undefined {
    const holder = list.parent?.kind === "Initializer" ? list.parent.parent : undefined;
    return holder && "type" in holder ? holder.type : program.targetType(list);
}

/** The names of the class, and of aliases for it. */
export function mentionsOf(entity: cpp.ClassDeclaration | cpp.Alias, program: Program): cpp.Name[] {
    return program.usesOf(entity).flatMap((use) => {
        const holder = use.parent?.parent;
        return holder?.kind === "Alias" && holder !== entity
            ? [use, ...mentionsOf(holder, program)]
            : [use];
    });
}

/** A place that gives values to the members of an aggregate by their position. */
export function aggregateInitialisation(
    declaration: cpp.ClassDeclaration,
    program: Program,
): cpp.Node | undefined {
    const holdsClass = (type: cpp.Type | undefined): boolean => {
        const element = program.category(type) === "array" ? program.elementType(type) : undefined;
        return element ? holdsClass(element) : classOf(type, program) === declaration;
    };
    return listsSeeing(declaration, program).find((list) => holdsClass(typeOfList(list, program)));
}

/** Whether the class is an argument of a template, other than to be pointed to. */
export function isTemplateArgument(declaration: cpp.ClassDeclaration, program: Program): boolean {
    return program.usesOf(declaration).some((use) => {
        const holder = (use.parent?.kind === "NamedType" ? use.parent : use).parent;
        if (holder?.kind === "Alias") return true;
        return holder?.kind === "NamePart" && !HOLDS_BY_POINTER.test(holder.text);
    });
}

/** No object of the class is ever copied or assigned from an rvalue. */
export function isNeverMoved(
    declaration: cpp.ClassDeclaration,
    program: Program,
    open: cpp.ClassDeclaration[] = [],
): boolean {
    if (open.includes(declaration)) return true;
    if (program.possibleUsesOf(declaration).length > 0) return false;
    if (isMovedExplicitly(declaration, program)) return false;
    const holderStays = (holder: cpp.Node | undefined): boolean =>
        holder?.kind === "ClassDeclaration" &&
        isNeverMoved(holder, program, [...open, declaration]);

    return program.usesOf(declaration).every((use) => {
        if (!program.resolve(use).includes(declaration)) return true;
        const type = use.parent?.kind === "NamedType" ? use.parent : use;
        const holder = type.parent;
        switch (holder?.kind) {
            case "PointerType":
            case "New":
            case "TypeQuery":
            case "Friend":
            case "MemberInitializer":
                return true;
            case "FunctionDeclaration":
                return type === holder.name;
            case "ReferenceType":
                return !holder.isRvalue;
            case "NamePart":
                return HOLDS_BY_POINTER.test(holder.text);
            case "BaseClass":
                return holderStays(holder.parent);
            case "Variable":
                return holder.parent?.parent?.kind === "ClassDeclaration"
                    ? holderStays(holder.parent.parent)
                    : staysInPlace(holder, program);
            default:
                return false;
        }
    });
}

/** The variable is only reached through its members, its address or a reference. */
function staysInPlace(variable: cpp.Variable, program: Program): boolean {
    return program.usesOf(variable).every((use) => {
        const child = outermost(use);
        const { parent } = child;
        if (parent?.kind === "Member" || parent?.kind === "Subscript") {
            return child === parent.object;
        }
        if (parent?.kind === "Unary" || parent?.kind === "RangeFor") return true;
        const target = program.targetType(use);
        if (target?.kind !== "ReferenceType" || target.isRvalue) return false;
        // A copy constructor's reference binds to an rvalue once Cpp2 moves from a last use.
        return parent?.kind === "Call" && program.calleeOf(parent).kind === "declared";
    });
}

/** Whether a `throw` of the project's can be reached from the node. */
export function mayThrow(node: cpp.Node, program: Program): boolean {
    const reached = new Set([node]);
    for (const current of reached) {
        for (const found of findAll(current, "Throw", "Call", "New", "Construct")) {
            if (found.kind === "Throw") return true;
            const callee = program.calleeOf(found);
            if (callee.kind !== "declared") continue;
            for (const candidate of callee.chosen ? [callee.chosen] : callee.candidates) {
                reached.add(definitionOf(candidate, program) ?? candidate);
            }
        }
    }
    return false;
}

/** Whether some class in the file has a copy or move function that can throw. */
export const hasThrowingCopy = memoized((file: cpp.File, program: Program): boolean =>
    findAll(file, "FunctionDeclaration").some((member) => {
        if (member.parent?.kind !== "ClassDeclaration") return false;
        const special = specialKind(member, program);
        const definition = special && special !== "destructor" && definitionOf(member, program);
        return definition ? mayThrow(definition, program) : false;
    }),
);
