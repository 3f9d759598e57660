/** The C++ that is left of a bridged method, and what it and the Cpp2 function have to agree on. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { outermost } from "../analysis/entities.js";
import { functionName, modelOf } from "../classes/model.js";
import { isQuiet } from "../classes/traits.js";
import { hasSelf, type BridgedMethod } from "./method.js";

// prettier-ignore
const OPERATOR_WORDS: Record<string, string> = {
    "=": "assign", "()": "call", "[]": "subscript", "->": "arrow", "==": "equal", "!=": "not_equal",
    "<": "less", "<=": "less_equal", ">": "greater", ">=": "greater_equal", "<=>": "compare",
    "+": "plus", "-": "minus", "*": "times", "/": "divide", "%": "modulo", "++": "increment",
    "--": "decrement", "<<": "shift_left", ">>": "shift_right", "+=": "add", "-=": "subtract",
};

/** How the stub hands a parameter over. */
export type Handover = "as-is" | "moved" | "by-reference" | "omitted";

/** A by-value object stays where it is, unless nobody could see it move. */
export function handoverOf(parameter: cpp.Parameter, program: Program): Handover {
    if (parameter.name === undefined) return "omitted";
    const type = program.expand(parameter.type);
    if (type.kind === "ReferenceType") return type.isRvalue ? "moved" : "as-is";
    // `va_list` is an array on some platforms, and so not what a reference to it would expect.
    const decays =
        type.kind === "ArrayType" ||
        type.kind === "FunctionType" ||
        /\bva_list$/.test(program.textOf(parameter.type));
    if (decays || program.isTrivial(type)) return "as-is";
    const canMove =
        isQuiet(type, program) || (program.libraryClass(type) && isReturned(parameter, program));
    return canMove && !parameter.type.isConst ? "moved" : "by-reference";
}

export function isReturned(parameter: cpp.Parameter, program: Program): boolean {
    return program.usesOf(parameter).some((use) => outermost(use).parent?.kind === "Return");
}

function plainName(member: cpp.FunctionDeclaration): string {
    const name = functionName(member);
    if (member.role === "constructor") return "construct";
    if (member.role === "destructor") return "destroy";
    if (member.role === "conversion") return "convert";
    const symbol = /^operator(\W.*)/.exec(name)?.[1];
    return symbol === undefined ? name : `operator_${OPERATOR_WORDS[symbol] ?? "other"}`;
}

/** Overloads share a name, unless the stub's arguments could not tell them apart. */
export function implFunctionName(method: BridgedMethod, program: Program): string {
    const { owner, declaration, definition } = method;
    const wanted = plainName(declaration);
    const isInvented = wanted !== functionName(declaration);
    const { text } = program.fileOf(definition);
    const isTaken = (name: string): boolean =>
        new RegExp(String.raw`(?<![\w.>:])${name}\s*[(<]`).test(text) ||
        modelOf(owner, program).functions.some((other) => functionName(other) === name);

    const overloads = modelOf(owner, program).functions.filter((f) => plainName(f) === wanted);
    const looksAlike = (other: cpp.FunctionDeclaration): boolean =>
        other.specifiers.includes("static") !== declaration.specifiers.includes("static") ||
        other.qualifiers.some((word) => word.startsWith("&"));
    const isUnclear =
        overloads.length > 1 &&
        (overloads.some(looksAlike) ||
            /^(convert|operator_other)$/.test(wanted) ||
            definition.parameters.some((p) => /omitted|by-reference/.test(handoverOf(p, program))));

    let name = isUnclear ? `${wanted}_${overloads.indexOf(declaration) + 1}` : wanted;
    while ((isInvented || isUnclear) && isTaken(name)) name += "_";
    return name;
}

export function stubFor(method: BridgedMethod, program: Program): string {
    const { definition, implName } = method;
    const values = definition.parameters.flatMap((parameter) => {
        const handover = handoverOf(parameter, program);
        if (handover === "omitted") return [];
        return handover === "moved" ? `std::move(${parameter.name})` : `${parameter.name}`;
    });
    const call = `${implName}::${implFunctionName(method, program)}`;
    const given = [...(hasSelf(method) ? ["*this"] : []), ...values].join(", ");
    const returnsValue = definition.returns && program.category(definition.returns) !== "void";
    return `{ ${returnsValue ? "return " : ""}${call}(${given}); }`;
}
