// A C array becomes a `std::array`, which has the same layout but does not decay to a pointer.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import {
    contains,
    isCallee,
    isConstType,
    isLibraryName,
    isLocal,
    objectNamed,
    outermost,
    specifiersOf,
    useExpression,
} from "../analysis/entities.js";
import { isStream } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { allowingArithmetic } from "./pointers.js";

const VARIABLE_LENGTH: Reason = {
    id: "variable-length-array",
    message: "The array's size is not a constant.",
    next: "Use `std::vector`.",
};

const ARRAY_USE: Reason = {
    id: "array-used-as-array",
    message: "A use needs a real C array, and Cpp2 can only declare a `std::array`.",
    next: "Change it to `std::array` in C++ first, or name its type with a C++ alias.",
};

/** How many dimensions are left at an expression that names a written array or a row of one. */
function arrayAt(
    expression: cpp.Expression,
    program: Program,
): { variable: cpp.Variable; type: cpp.ArrayType } | undefined {
    const bare = unparenthesized(expression);
    if (bare.kind === "Subscript" || (bare.kind === "Unary" && bare.operator === "*")) {
        const whole = arrayAt(bare.kind === "Subscript" ? bare.object : bare.operand, program);
        return whole?.type.element.kind === "ArrayType"
            ? { ...whole, type: whole.type.element }
            : undefined;
    }
    const variable = objectNamed(bare, program);
    return variable?.kind === "Variable" && variable.type.kind === "ArrayType"
        ? { variable, type: variable.type }
        : undefined;
}

type ArrayUse = "whole" | "decays" | "needs-array";

function useOfArray(expression: cpp.Expression, type: cpp.ArrayType, program: Program): ArrayUse {
    const outer = outermost(expression);
    const context = outer.parent;
    if ((context?.kind === "Subscript" && context.object === outer) || context?.kind === "RangeFor")
        return "whole";
    if (context?.kind === "TypeQuery")
        return context.keyword === "sizeof" ? "whole" : "needs-array";
    if (context?.kind === "Capture") return "whole";
    if (context?.kind === "Call" && !isCallee(outer)) {
        const takesRange = [
            "begin",
            "end",
            "cbegin",
            "cend",
            "rbegin",
            "rend",
            "size",
            "ssize",
            "data",
            "swap",
        ];
        const callee = program.calleeOf(context);
        if (
            isLibraryName(context.callee, program, ...takesRange) ||
            (callee.kind === "library" && callee.name.startsWith("ranges::"))
        )
            return "whole";
        if (callee.kind === "macro" && callee.macro.body !== undefined) return "needs-array";
        const index = context.arguments.indexOf(outer);
        const candidates =
            callee.kind === "declared"
                ? callee.candidates
                : callee.kind === "object" && callee.lambda
                  ? [callee.lambda]
                  : [];
        const keepsArray = ({ parameters }: { parameters: cpp.Parameter[] }): boolean => {
            const parameter = (parameters[index] ?? parameters.at(-1))?.type;
            return (
                parameter?.kind === "ReferenceType" &&
                (parameter.referee.kind === "AutoType" ||
                    ["array", "dependent"].includes(program.category(parameter)))
            );
        };
        if (candidates.some(keepsArray)) return "needs-array";
    }
    const target = program.targetType(outer);
    const isAddress = context?.kind === "Unary" && context.operator === "&";
    const isRead =
        context?.kind === "Binary" &&
        context.operator === ">>" &&
        isStream(program.typeOf(context.left), program);
    const isBound =
        context?.kind === "Initializer" &&
        context.parent?.kind === "Variable" &&
        (context.parent.type.kind === "ReferenceType" || context.parent.bindings !== undefined);
    const isView = program.libraryClass(target)?.name === "span";
    if (
        isAddress ||
        isRead ||
        isBound ||
        isView ||
        context?.kind === "DecltypeType" ||
        program.category(target) === "array"
    )
        return "needs-array";
    // A pointer to a row would point to a `std::array`.
    return type.element.kind === "ArrayType" && !isRawMemory(context, program)
        ? "needs-array"
        : "decays";
}

function isRawMemory(context: cpp.Node | undefined, program: Program): boolean {
    return (
        context?.kind === "Call" &&
        isLibraryName(context.callee, program, "memset", "memcpy", "memmove", "memcmp")
    );
}

/** Adds `..data()` where an array that converts was used as a pointer. */
export function withDecay(
    original: cpp.Expression,
    converted: cpp2.Expression,
    cx: Context,
): cpp2.Expression {
    const array = arrayAt(original, cx.program);
    if (!array || useOfArray(original, array.type, cx.program) !== "decays") return converted;
    if (!isLocal(array.variable) && !cx.converts(array.variable)) return converted;
    return build.call(build.member(converted, "data", ".."));
}

function checkUses(variable: cpp.Variable, type: cpp.ArrayType, cx: Context): void {
    const { program } = cx;
    const [unseen] = program.possibleUsesOf(variable);
    if (unseen) cx.decline(variable, ARRAY_USE, variable.name && program.textOf(variable.name));
    for (const use of program.usesOf(variable)) {
        if (use.parent?.kind === "MemberInitializer" || use.parent?.kind === "Variable") continue;
        let at = useExpression(use);
        for (let row: cpp.Type = type; row.kind === "ArrayType"; row = row.element) {
            const kind = useOfArray(at, row, program);
            const isRewritten = isLocal(variable) || cx.converts(use);
            if (kind === "needs-array" || (kind === "decays" && !isRewritten))
                cx.decline(variable, ARRAY_USE, program.textOf(use));
            const context = outermost(at).parent;
            if (
                context?.kind === "RangeFor" &&
                row.element.kind === "ArrayType" &&
                !iteratesRows(context, program)
            )
                cx.decline(variable, ARRAY_USE, program.textOf(use));
            if (context?.kind !== "Subscript") break;
            at = context;
        }
    }
}

/** Each row is only indexed or iterated in turn. */
function iteratesRows(loop: cpp.RangeFor, program: Program): boolean {
    const { type } = loop.variable;
    const isDeduced = type.kind === "ReferenceType" && type.referee.kind === "AutoType";
    return (
        isDeduced &&
        program
            .usesOf(loop.variable)
            .every(({ parent }) => parent?.kind === "Subscript" || parent?.kind === "RangeFor")
    );
}

/** The number of elements that a string literal fills, if its text makes that plain. */
function literalLength(literal: cpp.StringLiteral): number | undefined {
    let length = 1;
    for (const piece of literal.pieces) {
        if (
            piece.kind !== "StringPiece" ||
            !/^"[ -~]*"$/.test(piece.text) ||
            /\\[uUN]/.test(piece.text)
        )
            return undefined;
        length += piece.text.slice(1, -1).match(/\\x[\da-f]+|\\[0-7]{1,3}|\\.|./gi)?.length ?? 0;
    }
    return length;
}

function sizeOf(type: cpp.ArrayType, variable: cpp.Variable, cx: Context): cpp2.Expression {
    const { program } = cx;
    if (type.size) {
        const isRuntime = (node: cpp.Node): boolean => {
            const object = node.kind === "Name" ? objectNamed(node, program) : undefined;
            if (!object) return false;
            if (object.kind !== "Variable" || specifiersOf(object).includes("constexpr"))
                return object.kind !== "Variable";
            const value = object.initializer;
            return !isConstType(object.type, program) || !value || contains(value, isRuntime);
        };
        const isConstant =
            program.constantValue(type.size) !== undefined ||
            type.size.kind === "TypeQuery" ||
            !contains(type.size, isRuntime);
        if (!isConstant || program.constantValue(type.size) === 0n)
            cx.decline(type.size, VARIABLE_LENGTH);
        return cx.expression(unparenthesized(type.size));
    }
    const given = variable.initializer?.arguments[0];
    const isFlat = (list: cpp.InitList): boolean =>
        list.elements.every(
            (value) =>
                value.kind === "InitList" ||
                (value.kind !== "PackExpansion" && !isAggregateLike(type.element, value, program)),
        );
    const count =
        given?.kind === "StringLiteral"
            ? literalLength(given)
            : given?.kind === "InitList" && isFlat(given)
              ? given.elements.length
              : undefined;
    if (!count) cx.decline(variable, ARRAY_USE, "its size is not written");
    return build.literal("integer", String(count));
}

/** Without inner braces, several values may fill one element. */
function isAggregateLike(element: cpp.Type, value: cpp.Expression, program: Program): boolean {
    if (value.kind === "StringLiteral")
        return (
            program.category(element) === "integer" || program.definitionOf(element) !== undefined
        );
    const isWhole = program.isSameType(program.typeOf(value), element);
    return (
        !isWhole &&
        (program.category(element) === "array" ||
            program.definitionOf(element)?.kind === "ClassDeclaration" ||
            program.libraryClass(element)?.name === "array")
    );
}

function stdArray(type: cpp.Type, variable: cpp.Variable, cx: Context): cpp2.Type {
    if (type.kind !== "ArrayType") return cx.type({ ...type, isConst: false });
    return build.namedType("std::array", [
        stdArray(type.element, variable, cx),
        sizeOf(type, variable, cx),
    ]);
}

/** The declared type of a variable or data member. */
export function variableType(variable: cpp.Variable, cx: Context): cpp2.Type {
    const { type } = variable;
    if (type.kind !== "ArrayType") return allowingArithmetic(cx.type(type), variable, cx);
    checkUses(variable, type, cx);
    const array = stdArray(type, variable, cx);
    let element: cpp.Type = type;
    while (element.kind === "ArrayType") element = element.element;
    return element.isConst ? build.node("ConstType", { type: array }) : array;
}

export default defineRule({
    id: "c-arrays",
    group: "variables",
    summary: "Declare a C array as `std::array`, and say `..data()` where it became a pointer",
    example: {
        cpp: "#include <cstdio>\n\nvoid greet() {\n    char word[] = \"hello\";\n    word[0] = 'H';\n    std::puts(word);\n}\n",
        cpp2: "#include <cstdio>\n\ngreet: () = {\n    word: std::array<char, 6> = \"hello\";\n    word[0] = 'H';\n    std::puts(word..data());\n}\n",
    },
    reasons: [VARIABLE_LENGTH, ARRAY_USE],
});
