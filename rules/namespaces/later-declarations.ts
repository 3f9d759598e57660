// cppfront moves bodies to the end of the file, where they see everything that was declared after
// them: a better overload, a name that hides theirs, or a `using namespace`.
import { parse } from "node:path";
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { findAll, identifierOf, lastPart } from "../../src/cpp/walk.js";
import { isCallee, isInside } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { functionName } from "../classes/model.js";
import { memoized } from "../unit-state.js";
import {
    declaredBy,
    functionAround,
    isHeader,
    namespaceMembers,
    namespacePath,
    partsOf,
} from "./project.js";

const SEES_LATER_NAME: Reason = {
    id: "later-declaration",
    message: "As Cpp2, the body would see a later declaration that may change what a name means.",
    next: "Qualify the name, convert the argument, or move that declaration above this one.",
};

/** What may come between a body's old place and its new one. */
interface Later {
    usings: cpp.Using[];
    operators: cpp.FunctionDeclaration[];
    /** What the source file declares, for a body in the header that it is merged with. */
    inSource: cpp.Entity[];
}

const candidatesIn = memoized((file: cpp.File) => {
    const members = namespaceMembers(file);
    return {
        usings: members.filter((member) => member.kind === "Using"),
        operators: members
            .filter((member) => member.kind === "FunctionDeclaration")
            .filter((f) => f.name.parts.length === 1 && /^operator\W/.test(functionName(f))),
    };
});

function laterThan(part: cpp.Declaration, cx: Context): Later {
    const { program } = cx;
    const file = program.fileOf(part);
    const isPaired = (other: cpp.File): boolean =>
        parse(other.path).name === parse(file.path).name ||
        cx.unit.definitions.some((definition) => program.fileOf(definition) === other);
    const sources = isHeader(file) ? program.includersOf(file).filter(isPaired) : [];
    const all = [file, ...sources].map((other) => candidatesIn(other));
    const isLater = (node: cpp.Node): boolean => {
        const place = program.fileOf(node);
        return place === file ? node.start >= part.end : sources.includes(place);
    };
    const usings = all.flatMap((found) => found.usings).filter((using) => reaches(using, part));
    const repeats = (using: cpp.Using): boolean =>
        usings.some((other) => !isLater(other) && program.textOf(other) === program.textOf(using));
    return {
        usings: usings.filter((using) => isLater(using) && !repeats(using)),
        operators: all
            .flatMap((found) => found.operators)
            .filter((operator) => program.redeclarations(operator).every(isLater)),
        inSource: sources
            .flatMap((source) => namespaceMembers(source))
            .filter((member) => reaches(member, part))
            .flatMap(declaredBy)
            .filter((entity) => !program.ownerOf(entity)),
    };
}

/** The declaration's namespace is, or holds, the one of `place`. */
function reaches(declaration: cpp.Node, place: cpp.Node): boolean {
    const path = namespacePath(place);
    return namespacePath(declaration).every((name, index) => name === path[index]);
}

/** The function that a call goes to, if its arguments need no conversion: nothing can beat it. */
function exactCallee(call: cpp.Call, program: Program): cpp.FunctionDeclaration | undefined {
    const callee = program.calleeOf(call);
    const chosen = callee.kind === "declared" ? callee.chosen : undefined;
    const isExact = call.arguments.every((argument, index) =>
        program.isSameType(program.typeOf(argument), chosen?.parameters[index]?.type),
    );
    return isExact && !chosen?.template ? chosen : undefined;
}

function cannotWin(rival: cpp.Entity, call: cpp.Call, program: Program): boolean {
    if (rival.kind !== "FunctionDeclaration") return false;
    const count = call.arguments.length;
    const fitsCount = program.redeclarations(rival).some(({ parameters, isVariadic }) => {
        const takesAny = isVariadic || parameters.some((parameter) => parameter.isPack);
        const required = parameters.filter((p) => !p.defaultValue && !p.isPack).length;
        return count >= required && (takesAny || count <= parameters.length);
    });
    if (!fitsCount) return !call.arguments.some(({ kind }) => kind === "PackExpansion");

    const isRuledOut = call.arguments.some((argument, index) => {
        const [given, wanted] = [program.typeOf(argument), rival.parameters[index]?.type];
        const [from, to] = [program.libraryClass(given)?.name, program.libraryClass(wanted)?.name];
        if (from === "vector")
            return program.arithmetic(wanted) || program.category(wanted) === "pointer";
        return (
            to === "vector" && (program.arithmetic(given) || program.category(given) === "pointer")
        );
    });
    const chosen = exactCallee(call, program);
    const differs = chosen?.parameters.some(
        ({ type }, index) => !program.isSameType(type, rival.parameters[index]?.type),
    );
    return isRuledOut || (differs === true && !rival.template);
}

function changesMeaning(name: cpp.Name, later: Later, program: Program): boolean {
    const now = program.resolve(name);
    const isNearby = (entity: cpp.Entity): boolean =>
        functionAround(entity) !== undefined ||
        entity.kind === "Parameter" ||
        entity.kind === "TemplateParameter" ||
        program.ownerOf(entity) !== undefined;
    if (now.some(isNearby)) return false;

    const { text } = lastPart(name);
    const isPlain = name.parts.length === 1;
    const atEnd = [
        ...program.resolveAtEnd(name),
        ...(isPlain ? later.inSource.filter((entity) => identifierOf(entity) === text) : []),
    ];
    const known = new Set(now.flatMap((entity) => program.redeclarations(entity)));
    const rivals = atEnd.filter((entity) => entity.kind !== "Namespace" && !known.has(entity));
    const call = isCallee(name) && name.parent?.kind === "Call" ? name.parent : undefined;
    if (rivals.length > 0) {
        // A function in an inner namespace hides those outside it, whatever its parameters.
        const hides = now.some(
            (entity) => !atEnd.some((other) => known.has(other) && other.kind === entity.kind),
        );
        if (!call || hides || !rivals.every((rival) => cannotWin(rival, call, program)))
            return true;
    }

    const bringsLibrary = (using: cpp.Using): boolean =>
        program.resolve(using.name).length === 0 &&
        (using.form === "namespace" || lastPart(using.name).text === text);
    if (!call || !isPlain || !later.usings.some(bringsLibrary)) return false;
    return LIBRARY_OVERLOADS.test(text) && !exactCallee(call, program);
}

/** Functions of `std` that can match a call better than a C function or the project's own. */
const LIBRARY_OVERLOADS =
    /^(a?(sin|cos|tan)h?|atan2|f?abs|div|sqrt|cbrt|pow|exp\w*|log\w*|floor|ceil|l*round|trunc|fmod|modf|frexp|ldexp|hypot|fm(in|ax|a)|copysign|is(nan|inf|finite)|min|max|clamp|swap|gcd|lcm|midpoint|lerp|move|copy|fill|find|count|sort|reverse|rotate|merge|search|remove|replace|equal|unique|partition|distance|next|prev|advance|begin|end|size|empty|data|get|ref|bind|apply|visit|invoke|exchange|to_string|getline|format|print|norm|arg|popcount)$/;

function usesLaterOperator(part: cpp.Node, later: Later, program: Program): cpp.Node | undefined {
    if (later.operators.length === 0) return undefined;
    return findAll(part, "Binary", "Unary", "Assignment").find((node) => {
        const operands = node.kind === "Unary" ? [node.operand] : [node.left, node.right];
        const types = operands.map((operand) => program.typeOf(operand));
        return later.operators.some(
            (operator) =>
                functionName(operator) === `operator${node.operator}` &&
                operator.parameters.length === operands.length &&
                operator.parameters.some(({ type }, index) => {
                    const definition = program.definitionOf(type);
                    const given = types[index];
                    return definition && given && definition === program.definitionOf(given);
                }),
        );
    });
}

function checkPart(part: cpp.Declaration, cx: Context): void {
    const { program } = cx;
    const later = laterThan(part, cx);
    const moves = (node: cpp.Node): boolean => part.kind === "Variables" || !!functionAround(node);
    for (const name of findAll(part, "Name")) {
        const { parent } = name;
        const isDeclared = parent?.kind === "Variable" || parent?.kind === "FunctionDeclaration";
        if (isDeclared || (parent?.kind === "Member" && parent.name === name)) continue;
        const isSignature = part.kind === "FunctionDeclaration" && !isInside(name, part.name);
        if ((moves(name) || isSignature) && changesMeaning(name, later, program)) {
            cx.decline(name, SEES_LATER_NAME, program.textOf(name));
        }
    }
    const operation = usesLaterOperator(part, later, program);
    if (operation) cx.decline(operation, SEES_LATER_NAME, program.textOf(operation));
}

export default defineRule({
    id: "later-declarations",
    group: "namespaces",
    summary: "Keep a function in C++ if a later overload or `using` could capture one of its names",
    example: {
        cpp: "void emit(double);\n\nvoid early() { emit(3); }\n\nvoid emit(int);\n",
        cpp2: "void emit(double);\n\nvoid early() { emit(3); }\n\nvoid emit(int);\n",
    },
    reasons: [SEES_LATER_NAME],
    check(unit, cx) {
        for (const part of partsOf(unit)) checkPart(part, cx);
    },
});
