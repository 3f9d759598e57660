// Cpp2 has no `?:`. A whole statement becomes `if`/`else`, and an operand becomes `inspect`.
import type * as cpp from "../../src/cpp/ast.js";
import { named } from "../../src/cpp/make.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { accessOf } from "../analysis/access.js";
import { isInBody } from "../analysis/constant-context.js";
import { affects, hasSideEffects, makesNoticeableTemporary } from "../analysis/effects.js";
import { callableOf, contains, contextOf, outermost, simpleText } from "../analysis/entities.js";
import { fits } from "../analysis/numbers.js";
import {
    classOf,
    decayed,
    isNumber,
    isPlainAt,
    isScalar,
    isStream,
    libraryClassName,
    methodsOf,
} from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { explicitConversion } from "../casts/conversions.js";
import { condition } from "../statements/if.js";
import { trait } from "../types/types.js";
import { spell } from "../types/spelling.js";
import { wholeValue } from "./parentheses.js";

const CONDITIONAL_FORM: Reason = {
    id: "conditional-operator",
    message: "Cpp2 has no `?:`, and neither `if` nor `inspect` gives exactly this result.",
    next: "Rewrite it with `if`, or give both branches the same simple type.",
};

function asConditional(expression: cpp.Expression | undefined): cpp.Conditional | undefined {
    const bare = expression && unparenthesized(expression);
    return bare?.kind === "Conditional" ? bare : undefined;
}

/** `c1 ? a : c2 ? b : z` as its tests and its results, the last of which has no test. */
function armsOf(node: cpp.Conditional): { tests: cpp.Expression[]; results: cpp.Expression[] } {
    const arms = { tests: [] as cpp.Expression[], results: [] as cpp.Expression[] };
    let last: cpp.Expression = node;
    for (let at: cpp.Conditional | undefined = node; at; at = asConditional(last)) {
        arms.tests.push(at.condition);
        arms.results.push(unparenthesized(at.consequence));
        last = unparenthesized(at.alternative);
    }
    arms.results.push(last);
    return arms;
}

/** Using each result directly is the same as going through the type that `?:` gives them. */
function canSplit(node: cpp.Conditional, target: cpp.Type | undefined, program: Program): boolean {
    const { tests, results } = armsOf(node);
    if (tests.some((test) => makesNoticeableTemporary(test, program))) return false;
    const values = results.filter(({ kind }) => kind !== "Throw");
    const types = values.map((value) => {
        const type = program.typeOf(value);
        return type && decayed(type, program);
    });
    const common =
        program.typeOf(node) ??
        (types.every((type) => program.isSameType(type, types[0])) ? types[0] : undefined);
    if (!common) return false;
    const isDeduced = !target || program.expand(target).kind === "AutoType";
    const staysExact = (value: cpp.Expression, index: number): boolean => {
        if (program.isSameType(types[index], decayed(common, program))) return true;
        if (isDeduced || nestedResultsDiffer(node, value, program)) return false;
        if (program.isSameType(target, common) || program.category(common) === "pointer")
            return true;
        const [constant, range] = [program.constantValue(value), program.arithmetic(common)];
        return (
            constant !== undefined &&
            range !== undefined &&
            fits(constant, range) &&
            isNumber(target, program)
        );
    };
    const categories = new Set(values.map((value) => program.valueCategory(value)));
    const isQuiet = isPlainAt(common, node, program);
    return (
        values.every(staysExact) &&
        (isQuiet || (categories.size === 1 && categories.has("prvalue")))
    );
}

/** In `a ? x : b ? y : z` the inner `?:` has a type of its own, which may convert `y` first. */
function nestedResultsDiffer(
    outer: cpp.Conditional,
    value: cpp.Expression,
    program: Program,
): boolean {
    const inner = contextOf(value) as cpp.Conditional;
    return inner !== outer && !program.isSameType(program.typeOf(inner), program.typeOf(outer));
}

function ifElse(
    node: cpp.Conditional,
    use: (result: cpp.Expression) => cpp.Statement,
    cx: Context,
): cpp2.Statement[] {
    const { tests, results } = armsOf(node);
    const blocks = results.map((result) =>
        build.block(cx.statement(result.kind === "Throw" ? statementOf(result) : use(result))),
    );
    const branches = tests.map((test, index) =>
        build.node("Branch", {
            isConstexpr: false,
            condition: condition(test, cx),
            body: blocks[index]!,
        }),
    );
    return [build.node("If", { branches, otherwise: blocks.at(-1) })];
}

function statementOf(expression: cpp.Expression): cpp.ExpressionStatement {
    const { start, end, parent } = expression;
    return { kind: "ExpressionStatement", start, end, parent, expression };
}

function returnStatement(node: cpp.Return, cx: Context): cpp2.Statement[] | undefined {
    const choice = asConditional(node.value);
    const returns = callableOf(node)?.returns;
    if (!choice || (returns?.kind === "AutoType" && returns.isDecltype)) return undefined;
    const isReference =
        returns !== undefined && cx.program.expand(returns).kind === "ReferenceType";
    if (!isReference && !canSplit(choice, returns, cx.program)) return undefined;
    return ifElse(choice, (value) => ({ ...node, start: value.start, end: value.end, value }), cx);
}

function expressionStatement(
    node: cpp.ExpressionStatement,
    cx: Context,
): cpp2.Statement[] | undefined {
    const { program } = cx;
    const whole = unparenthesized(node.expression);
    if (whole.kind === "Conditional") {
        const isQuiet = armsOf(whole).tests.every(
            (test) => !makesNoticeableTemporary(test, program),
        );
        return isQuiet ? ifElse(whole, statementOf, cx) : undefined;
    }
    if (whole.kind !== "Assignment") return undefined;
    const [target, value] = [asConditional(whole.left), asConditional(whole.right)];
    if (
        value &&
        !hasSideEffects(whole.left, program) &&
        !contains(whole.left, ({ kind }) => kind === "Conditional")
    ) {
        const type = whole.operator === "=" ? program.typeOf(whole.left) : undefined;
        if (!canSplit(value, type, program)) return undefined;
        return ifElse(
            value,
            (right) => statementOf({ ...whole, start: right.start, end: right.end, right }),
            cx,
        );
    }
    // The value comes first in C++, and after the test here.
    if (!target || hasSideEffects(whole.right, program) || affects(target, whole.right, program))
        return undefined;
    return ifElse(
        target,
        (left) => statementOf({ ...whole, start: left.start, end: left.end, left }),
        cx,
    );
}

/** `inspect` returns by value, and needs a default constructor for a path that never runs. */
function resultType(node: cpp.Conditional, program: Program): cpp.Type | undefined {
    const type = program.typeOf(node);
    if (!type) return undefined;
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
    const constructors = methodsOf(classOf(result, program)).filter(
        ({ role }) => role === "constructor",
    );
    const hasDefault =
        constructors.length === 0 ||
        constructors.some(({ parameters }) => parameters.every((each) => each.defaultValue));
    return hasDefault && program.category(result) !== "void" ? result : undefined;
}

/** A reference to it lives only as long as the statement does. */
function isPassedOn(node: cpp.Conditional): boolean {
    const context = contextOf(node);
    return context?.kind === "Binary" && contextOf(context)?.kind !== "Return";
}

function inspect(node: cpp.Conditional, cx: Context): cpp2.Expression {
    const { program } = cx;
    const result = resultType(node, program);
    const type = spell(result, node, cx);
    // The generated lambda would destroy temporaries early, and has another `__func__`.
    const seesLambda =
        makesNoticeableTemporary(node.consequence, program) ||
        makesNoticeableTemporary(node.alternative, program) ||
        pointsIntoTemporary(node, result, program) ||
        contains(node, (part) => simpleText(part) === "__func__");
    if (!result || !type || seesLambda || !isInBody(node)) cx.decline(node, CONDITIONAL_FORM);

    const arm = (pattern: cpp2.Type | cpp2.Expression, value: cpp.Expression): cpp2.Alternative => {
        const bare = unparenthesized(value);
        if (bare.kind === "Throw" || bare.kind === "InitList") cx.decline(bare, CONDITIONAL_FORM);
        // An arm that does not convert by its type alone would silently yield `T{}`.
        const isNull = program.category(result) === "pointer" && program.constantValue(bare) === 0n;
        let converted = isNull ? build.literal("nullptr", "nullptr") : wholeValue(bare, cx);
        if (converted.kind === "List") converted = explicitConversion(type, converted);
        return build.node("Alternative", {
            keyword: "is",
            pattern,
            body: build.statement(converted),
        });
    };
    const test = condition(node.condition, cx);
    const isBool = program.category(program.typeOf(node.condition)) === "bool";
    return build.node("Inspect", {
        isConstexpr: false,
        subject: isBool ? test : build.call("bool", [test]),
        resultType: type.kind === "PointerType" ? trait("add_pointer", type.pointee) : type,
        alternatives: [
            arm(build.list([build.literal("boolean", "true")]), node.consequence),
            arm(build.node("WildcardType", {}), node.alternative),
        ],
    });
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
    id: "conditional",
    group: "expressions",
    summary:
        "Write `?:` as `if`/`else` where it is the whole statement, and as `inspect` elsewhere",
    example: {
        cpp: "int sign(int n) { return n > 0 ? 1 : n < 0 ? -1 : 0; }\n\nint bonus(int n) { return 10 + (n > 5 ? 2 : 1); }\n",
        cpp2: "sign: (n: int) -> int = {\n    if n > 0 {\n        return 1;\n    } else if n < 0 {\n        return -1;\n    } else {\n        return 0;\n    }\n}\n\nbonus: (n: int) -> int = { return 10 + inspect n > 5 -> int { is (true) = 2; is _ = 1; }; }\n",
    },
    reasons: [CONDITIONAL_FORM],
    statement: { Return: returnStatement, ExpressionStatement: expressionStatement },
    expression: { Conditional: inspect },
});
