// Cpp2's default, `in`, passes scalars by value and classes by `const` reference. Each parameter
// gets the plainest kind that gives its C++ type, so that prototypes and overrides still match.
import type * as cpp from "../../src/cpp/ast.js";
import { pointerTo, withoutConst } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { isType, lastPart, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isOnlyRead } from "../analysis/access.js";
import { contains, type Callable } from "../analysis/entities.js";
import { isCertainlyClass, isNullConstant, isScalar } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { wholeValue } from "../expressions/parentheses.js";
import { declaredName } from "../names/identifiers.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { allowingArithmetic, nullPointer } from "../variables/pointers.js";
import { perUnit } from "../unit-state.js";

const DEDUCED_POINTER: Reason = {
    id: "deduced-pointer-arithmetic",
    message:
        "Cpp2 allows no arithmetic on a `*T`, and any other spelling stops `T` from being deduced.",
    next: "Take a `std::span` or an iterator type.",
};

type Passed = cpp.Parameter | cpp.Variable;

const KIND_WORDS =
    /^(?:in|in_ref|out|inout|copy|move|forward|forward_ref|final|override|implicit)$/;

function ownTemplateParameter(
    node: cpp.Node,
    owner: cpp.Node | undefined,
    program: Program,
): cpp.TemplateParameter | undefined {
    const entity = node.kind === "Name" ? program.resolve(node)[0] : undefined;
    if (entity?.kind !== "TemplateParameter") return undefined;
    // The head of a member defined out of line may be its class's.
    const head = entity.parent;
    const isClassHead =
        owner?.kind === "FunctionDeclaration" &&
        owner.name.parts.slice(0, -1).some((part) => part.templateArguments) &&
        !owner.template?.outer;
    return head?.parent === owner && !isClassHead ? entity : undefined;
}

function isDeduced(parameter: Passed, program: Program): boolean {
    return contains(
        parameter.type,
        (node) => ownTemplateParameter(node, parameter.parent, program) !== undefined,
    );
}

/** cppfront writes `const&` itself, and so allows deduction, only where it spots a type parameter. */
function showsTypeParameter(
    type: cpp.TemplateArgument,
    owner: cpp.Node | undefined,
    program: Program,
): boolean {
    if (type.kind !== "NamedType") return false;
    if (ownTemplateParameter(type.name, owner, program)?.parameterKind === "type") return true;
    const inner = lastPart(type.name).templateArguments ?? [];
    return inner.some((each) => isType(each) && showsTypeParameter(each, owner, program));
}

/** `auto&&`, or `T&&` for a `T` of the function itself. */
export function isForwarding(parameter: Passed, program: Program): boolean {
    const { type } = parameter;
    if (type.kind !== "ReferenceType" || !type.isRvalue || type.referee.isConst) return false;
    if (type.referee.kind === "AutoType") return true;
    return (
        type.referee.kind === "NamedType" &&
        ownTemplateParameter(type.referee.name, parameter.parent, program) !== undefined
    );
}

/** `in` passes it by value on every platform. */
function isSmallScalar(type: cpp.Type, cx: Context): boolean {
    const { program } = cx;
    const definition = program.definitionOf(type);
    if (!isScalar(type, program) || program.category(type) === "member-pointer" || type.isVolatile)
        return false;
    // An enum that converts outside a class becomes a class.
    return (
        !(definition && !program.ownerOf(definition) && cx.converts(definition)) &&
        (program.arithmetic(type)?.maxBits ?? 0) <= 64
    );
}

function adjusted(type: cpp.Type, program: Program): cpp.Type {
    const expanded = program.expand(type);
    if (expanded.kind === "ArrayType")
        return { ...pointerTo(expanded.element), parent: type.parent };
    return expanded.kind === "FunctionType" ? { ...pointerTo(type), parent: type.parent } : type;
}

function kindOf(
    parameter: Passed,
    type: cpp.Type,
    cx: Context,
): [cpp2.Passing | undefined, cpp.Type] {
    const { program } = cx;
    if (type.kind !== "ReferenceType") {
        const isUnchanged = type.isConst === true || isOnlyRead(parameter, program);
        const isIn =
            isSmallScalar(type, cx) && isUnchanged && !isDeduced(parameter, program) && !cx.guarded;
        return isIn ? [undefined, withoutConst(type)] : ["copy", type];
    }
    const { referee } = type;
    if (type.isRvalue) {
        if (referee.isConst) cx.decline(parameter, NO_CPP2_SYNTAX, "const rvalue reference");
        return [isForwarding(parameter, program) ? "forward" : "move", referee];
    }
    if (!referee.isConst) return ["inout", referee];
    const isIn =
        referee.kind === "AutoType" ||
        (isDeduced(parameter, program)
            ? showsTypeParameter(referee, parameter.parent, program)
            : isCertainlyClass(referee, program));
    return [isIn ? undefined : "in_ref", withoutConst(referee)];
}

/** A function's or lambda's parameter, or the variable of a range-for. */
export function convertParameter(parameter: Passed, name: string, cx: Context): cpp2.Parameter {
    const { program } = cx;
    const written =
        parameter.kind === "Parameter" ? adjusted(parameter.type, program) : parameter.type;
    const [passing, bare] = kindOf(parameter, written, cx);
    const isPlainAuto =
        (bare.kind === "AutoType" && !bare.constraint) ||
        (parameter.kind === "Variable" &&
            bare.kind === "PointerType" &&
            bare.pointee.kind === "AutoType" &&
            !bare.pointee.isConst);
    if (
        bare.kind === "AutoType" &&
        bare.isConst &&
        passing === "copy" &&
        !isScalar(program.declaredType(parameter), program) &&
        !program.isTrivial(program.declaredType(parameter)) &&
        !program.libraryClass(program.declaredType(parameter))
    ) {
        cx.decline(parameter, NO_CPP2_SYNTAX, "const auto by value");
    }
    const plain = isPlainAuto ? undefined : cx.type(bare);
    const type = plain && allowingArithmetic(plain, parameter, cx);
    if (type && type !== plain && isDeduced(parameter, program)) {
        return build.parameter(withArithmeticCopy(parameter, name, type, cx), {
            passing,
            type: cx.type(bare),
        });
    }
    const isVariadic = parameter.kind === "Parameter" && parameter.isPack;
    return build.parameter(name, {
        passing: passing ?? (KIND_WORDS.test(name) ? "in" : undefined),
        type,
        isVariadic,
    });
}

const pointerCopies = perUnit(() => new Map<cpp.Node, cpp2.Statement[]>());

/** The locals that stand in for a function's parameters; they go first in its body. */
export function parameterCopies(callable: Callable, cx: Context): cpp2.Statement[] {
    const copies = pointerCopies(cx).get(callable) ?? [];
    pointerCopies(cx).delete(callable);
    return copies;
}

/** Only `*T` lets `T` be deduced, so the body does its arithmetic on a copy of the pointer. */
function withArithmeticCopy(parameter: Passed, name: string, type: cpp2.Type, cx: Context): string {
    const owner = parameter.parent!;
    const isOrdinary =
        owner.kind === "Lambda" ||
        (owner.kind === "FunctionDeclaration" &&
            owner.role === "function" &&
            lastPart(owner.name).text !== "operator=");
    if (!isOrdinary || parameter.type.kind === "ReferenceType")
        cx.decline(parameter, DEDUCED_POINTER, name);
    const given = cx.freshName(`${name}_ptr`);
    pointerCopies(cx).set(owner, [
        ...(pointerCopies(cx).get(owner) ?? []),
        build.variable(name, type, build.name(given)),
    ]);
    return given;
}

export function functionTypeParameter(parameter: cpp.Parameter, cx: Context): cpp2.Parameter {
    if (parameter.isPack) cx.decline(parameter, NO_CPP2_SYNTAX, "pack in a function type");
    const type = adjusted(parameter.type, cx.program);
    const isConstReference =
        type.kind === "ReferenceType" && !type.isRvalue && type.referee.isConst === true;
    const name =
        parameter.name === undefined || KIND_WORDS.test(parameter.name)
            ? "_"
            : declaredName(parameter, cx);
    if (type.kind !== "ReferenceType") {
        const isIn =
            isSmallScalar(type, cx) &&
            !contains(
                type,
                (node) =>
                    node.kind === "Name" &&
                    cx.program.resolve(node)[0]?.kind === "TemplateParameter",
            );
        return build.parameter(name, {
            passing: isIn ? undefined : "copy",
            type: cx.type(withoutConst(type)),
        });
    }
    const passing = isConstReference ? "in_ref" : type.isRvalue ? "move" : "inout";
    return build.parameter(name, {
        passing,
        type: cx.type(isConstReference ? withoutConst(type.referee) : type.referee),
    });
}

function defaultValue(parameter: cpp.Parameter, cx: Context): cpp2.Expression | undefined {
    const value = parameter.defaultValue && unparenthesized(parameter.defaultValue);
    if (!value) return undefined;
    const isPointer = cx.program.category(cx.program.declaredType(parameter)) === "pointer";
    const isEmpty = value.kind === "InitList" && value.elements.length === 0;
    if (isPointer && (isEmpty || isNullConstant(value))) return nullPointer();
    return isEmpty ? build.list([]) : wholeValue(value, cx);
}

/** Names come from the definition, and defaults from `withDefaults` if it is given. */
export function convertParameters(
    definition: Callable,
    withDefaults: Callable | undefined,
    cx: Context,
): cpp2.Parameter[] {
    return definition.parameters.map((parameter, index) => {
        const [attribute] = parameter.attributes.filter((text) => !text.includes("unused"));
        if (attribute !== undefined) cx.decline(parameter, NO_CPP2_SYNTAX, attribute);
        const declared = withDefaults?.parameters[index];
        const isUnused =
            parameter.attributes.length > 0 && cx.program.usesOf(parameter).length === 0;
        const converted = cx.from(
            parameter,
            convertParameter(parameter, isUnused ? "_" : declaredName(parameter, cx), cx),
        );
        if (!declared) return converted;
        converted.initializer = defaultValue(declared.defaultValue ? declared : parameter, cx);
        return cx.from(declared, converted);
    });
}

export default defineRule({
    id: "parameters",
    group: "functions",
    summary: "Give each parameter the plainest kind that keeps its C++ type",
    example: {
        cpp: "#include <string>\n\nvoid append(std::string& all, const std::string& word, std::string gap, int times) {\n    for (; times > 0; --times) all += gap + word;\n}\n",
        cpp2: "#include <string>\n\nappend: (inout all: std::string, word: std::string, copy gap: std::string, copy times: int) = {\n    while times > 0 next times-- { all += gap + word; }\n}\n",
    },
    reasons: [DEDUCED_POINTER],
});
