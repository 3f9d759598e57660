// As an operand, `?:` becomes `inspect`, which cppfront lowers to a lambda that is called at once.
import type * as cpp from "../../src/cpp/ast.js";
import { builtin, named, pointerTo } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { accessOf } from "../analysis/access.js";
import { isInBody } from "../analysis/constant-context.js";
import { makesNoticeableTemporary } from "../analysis/effects.js";
import { contains, contextOf, outermost, simpleText } from "../analysis/entities.js";
import { allHaveDefaults, isPlainAt } from "../analysis/template-arguments.js";
import {
    classOf,
    decayed,
    hasDefaultConstructor,
    isNullConstant,
    isScalar,
    isStream,
    libraryClassName,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { explicitConversion } from "../casts/conversions.js";
import { condition } from "../statements/if.js";
import { trait } from "../types/types.js";
import { spell } from "../types/spelling.js";
import { armsOf } from "./conditional.js";

const CONDITIONAL_FORM: Reason = {
    id: "conditional-operator",
    message: "Cpp2 has no `?:`, and neither `if` nor `inspect` gives exactly this result.",
    next: "Rewrite it with `if`, or give both branches the same simple type.",
};

/** `inspect` returns by value, and needs a default constructor for a path that never runs. */
function resultType(node: cpp.Conditional, program: Program): cpp.Type | undefined {
    const type = program.typeOf(node);
    if (!type) {
        // Conversions between pointers give the same address in any order.
        const target = program.targetType(node);
        return target?.kind === "PointerType" && target.pointee.kind !== "AutoType"
            ? target
            : undefined;
    }
    const context = contextOf(node);
    const isPrinted =
        context?.kind === "Binary" &&
        context.operator === "<<" &&
        context.right === outermost(node) &&
        isStream(program.typeOf(context.left), program);
    const isText = (value: cpp.Expression): boolean =>
        value.kind === "StringLiteral" && /^"(?:[^\\]|\\[^0xu])*"$/.test(program.textOf(value));
    if (
        isPrinted &&
        armsOf(node).results.every(isText) &&
        /^(?:o|io|i?string|o?f|ostring)stream$/.test(
            libraryClassName(program.typeOf(context.left), program),
        )
    ) {
        return named("std::string_view");
    }
    const result = decayed(type, program);
    if (program.valueCategory(node) !== "prvalue" && program.category(type) !== "array") {
        const { writes, escapes } = accessOf(node, program);
        const isQuiet = isPlainAt(result, node, program);
        if (writes || (escapes && !isPassedOn(node)) || !isQuiet) return undefined;
    }
    const hasDefault =
        program.category(result) === "dependent"
            ? allHaveDefaults(program.fileOf(node), program)
            : hasDefaultConstructor(classOf(result, program));
    return hasDefault && program.category(result) !== "void" ? result : undefined;
}

/** A reference to it lives only as long as the statement does. */
function isPassedOn(node: cpp.Conditional): boolean {
    const context = contextOf(node);
    return context?.kind === "Binary" && contextOf(context)?.kind !== "Return";
}

/**
 * cppfront repeats an arm that has a pattern inside `requires`. There g++ 12 can parse no lambda,
 * nor the check of a division whose dividend is more than a name.
 */
function mustComeLast(arm: cpp.Expression): boolean {
    const isFragileDivision = (part: cpp.Node): boolean =>
        part.kind === "Binary" &&
        "/%".includes(part.operator) &&
        part.left.kind !== "Name" &&
        part.left.kind !== "Literal";
    return contains(
        arm,
        (part) => part.kind === "Conditional" || part.kind === "Lambda" || isFragileDivision(part),
    );
}

function choice(
    node: cpp.Conditional,
    type: cpp2.Type,
    convert: (arm: cpp.Expression) => cpp2.Expression,
    cx: Context,
): cpp2.Inspect {
    const isSwapped = mustComeLast(node.consequence);
    if (isSwapped && mustComeLast(node.alternative)) cx.decline(node, CONDITIONAL_FORM);
    const arm = (pattern: cpp2.Type | cpp2.Expression, value: cpp.Expression): cpp2.Alternative => {
        const bare = unparenthesized(value);
        if (["Throw", "InitList", "Comma"].includes(bare.kind)) cx.decline(bare, CONDITIONAL_FORM);
        const converted = convert(bare);
        const body = build.statement(
            converted.kind === "List" ? explicitConversion(type, converted) : converted,
        );
        return build.node("Alternative", { keyword: "is", pattern, body });
    };
    const test = condition(node.condition, cx);
    const isBool = cx.program.category(cx.program.typeOf(node.condition)) === "bool";
    const [first, second] = isSwapped
        ? [node.alternative, node.consequence]
        : [node.consequence, node.alternative];
    return build.node("Inspect", {
        isConstexpr: false,
        subject: isBool ? test : build.call("bool", [test]),
        resultType: type.kind === "PointerType" ? trait("add_pointer", type.pointee) : type,
        alternatives: [
            arm(build.list([build.literal("boolean", String(!isSwapped))]), first),
            arm(build.node("WildcardType", {}), second),
        ],
    });
}

function inspect(node: cpp.Conditional, cx: Context): cpp2.Expression {
    const { program } = cx;
    const result = resultType(node, program);
    // The generated lambda would destroy temporaries early, and has another `__func__`.
    const seesLambda =
        [node.condition, node.consequence, node.alternative].some((part) =>
            makesNoticeableTemporary(part, program),
        ) ||
        pointsIntoTemporary(node, result ?? pointerTo(builtin("void")), program) ||
        contains(node, (part) => simpleText(part) === "__func__");
    if (seesLambda || !isInBody(node)) cx.decline(node, CONDITIONAL_FORM);
    if (!result) {
        // An object that must not be copied is chosen by its address.
        const object =
            program.valueCategory(node) === "lvalue"
                ? spell(program.typeOf(node), node, cx)
                : undefined;
        if (!object) cx.decline(node, CONDITIONAL_FORM);
        const pointer = build.node("PointerType", { pointee: object });
        return build.postfix(
            choice(node, pointer, (arm) => build.postfix(cx.expression(arm), "&"), cx),
            "*",
        );
    }
    // An arm that does not convert by its type alone would silently yield `T{}`.
    const value = (arm: cpp.Expression): cpp2.Expression =>
        program.category(result) === "pointer" && isNullConstant(arm)
            ? build.literal("nullptr", "nullptr")
            : cx.expression(arm);
    return choice(node, spell(result, node, cx) ?? cx.decline(node, CONDITIONAL_FORM), value, cx);
}

function pointsIntoTemporary(
    node: cpp.Conditional,
    result: cpp.Type | undefined,
    program: Program,
): boolean {
    const isIndirect =
        program.category(result) === "pointer" ||
        (!isScalar(result, program) && program.isTrivial(result));
    return (
        isIndirect &&
        contains(
            node,
            (part) =>
                (part.kind === "Call" || part.kind === "Binary" || part.kind === "Construct") &&
                program.category(program.typeOf(part)) === "class" &&
                program.valueCategory(part) === "prvalue" &&
                !program.isTrivial(program.typeOf(part)),
        )
    );
}

export default defineRule({
    id: "conditional-operand",
    group: "expressions",
    summary: "Write a `?:` that is an operand as `inspect`",
    example: {
        cpp: "int bonus(int n) { return 10 + (n > 5 ? 2 : 1); }\n",
        cpp2: "bonus: (n: int) -> int = { return 10 + inspect n > 5 -> int { is (true) = 2; is _ = 1; }; }\n",
    },
    reasons: [CONDITIONAL_FORM],
    expression: { Conditional: inspect },
});
