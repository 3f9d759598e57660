import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { callableOf, contains, isLibraryName, objectNamed } from "../analysis/entities.js";
import { isPlainValue } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard } from "../api.js";
import { checkSpecifiers } from "../functions/specifiers.js";
import { convertParameters, parameterCopies } from "../functions/parameters.js";
import { returnClause } from "../functions/return-type.js";
import { convertBlock } from "../statements/blocks.js";
import { currentStatement, hoist } from "../statements/hoisting.js";
import { templateHead } from "../templates/template-head.js";
import { CAPTURE_FORM, accessFrom, closureOf } from "./captures.js";

const KEPT_CAPTURE: Guard = {
    id: "kept-capture",
    message: "`_ = x$;` keeps a capture that the lambda holds only for its lifetime.",
};

/** Equal capture texts share one variable, so a computed one is declared before the statement. */
function prepareInitCapture(capture: cpp.Capture, lambda: cpp.Lambda, cx: Context): void {
    const { program } = cx;
    const value = unparenthesized(capture.initializer!);
    const { sources } = closureOf(lambda, cx);
    const isMove = value.kind === "Call" && isLibraryName(value.callee, program, "move");
    const isAlone =
        lambda.captures.every((other) => other === capture || other.initializer !== undefined) &&
        !lambda.defaultCapture;
    const sameText = lambda.captures.filter(
        ({ initializer }) => initializer && program.textOf(initializer) === program.textOf(value),
    );
    if (
        (isMove || value.kind === "Name") &&
        callableOf(lambda)?.kind !== "Lambda" &&
        sameText.length === 1 &&
        (isMove || isAlone)
    ) {
        sources.set(capture, () => cx.expression(value));
        return;
    }
    const statement = currentStatement(cx);
    const isEarlyHarmless =
        ["Variables", "Return", "ExpressionStatement"].includes(statement?.kind ?? "") &&
        enclosing(lambda, "Conditional", "Binary", "Block")?.kind === "Block" &&
        !hasSideEffects(value, program) &&
        (value.kind === "Literal" || statement?.kind !== "ExpressionStatement") &&
        isPlainValue(program.typeOf(value), program);
    if (capture.byReference || !isEarlyHarmless) cx.decline(capture, CAPTURE_FORM, capture.name);
    const isFree =
        program.lookup(capture.name, statement!).length === 0 && !isDeclaredAgain(capture, cx);
    const name = isFree ? capture.name : cx.freshName(capture.name);
    hoist(build.variable(name, undefined, cx.expression(value)), cx);
    sources.set(capture, () => build.name(name));
}

/** Another use of the capture's name in the unit would meet the variable that is hoisted. */
function isDeclaredAgain(capture: cpp.Capture, cx: Context): boolean {
    const lambda = capture.parent!;
    const text = cx.program.textOf(enclosing(lambda, "FunctionDeclaration") ?? lambda);
    const count = (within: string): number =>
        within.match(new RegExp(`\\b${capture.name}\\b`, "g"))?.length ?? 0;
    return count(text) > count(cx.program.textOf(lambda));
}

function lifetimeCaptures(lambda: cpp.Lambda, cx: Context): cpp2.Statement[] {
    const { program } = cx;
    return lambda.captures.flatMap((capture) => {
        const object = capture.initializer
            ? capture
            : capture.target && objectNamed(capture.target, program);
        if (!object || capture.byReference || closureOf(lambda, cx).used.has(object)) return [];
        if (!capture.initializer && isPlainValue(program.declaredType(object), program)) return [];
        cx.guard(capture, KEPT_CAPTURE);
        const plain = cx.from(capture.target ?? capture, build.name(capture.name));
        return [build.discard(accessFrom(lambda, object, plain, cx))];
    });
}

/** `= value` says `{ return value; }`, unless the value's parentheses would become braces. */
function terse(body: cpp2.Block, lambda: cpp.Lambda, cx: Context): cpp2.Statement {
    const [only] = body.statements;
    const value = body.statements.length === 1 && only?.kind === "Return" ? only.value : undefined;
    const hasComment = /\/[/*]/.test(cx.program.textOf(lambda.body));
    if (
        !value ||
        hasComment ||
        contains(lambda.body, ({ kind }) => ["InitList", "Conditional", "Lambda"].includes(kind)) ||
        value.kind === "List"
    )
        return body;
    return build.node("ExpressionStatement", { expression: value, omitsSemicolon: true });
}

function convertLambda(lambda: cpp.Lambda, cx: Context): cpp2.Expression {
    checkSpecifiers(
        lambda,
        lambda.specifiers.filter((word) => word !== "mutable" && word !== "constexpr"),
        cx,
    );
    for (const capture of lambda.captures) {
        if (capture.isPack) cx.decline(capture, CAPTURE_FORM);
        if (capture.initializer) prepareInitCapture(capture, lambda, cx);
    }
    const head = templateHead(lambda.template, cx);
    const signature = build.signature(
        convertParameters(lambda, lambda, cx),
        returnClause(lambda, cx),
    );
    let body = convertBlock(lambda.body, cx);
    body.statements.unshift(...parameterCopies(lambda, cx), ...lifetimeCaptures(lambda, cx));

    const { relays, used } = closureOf(lambda, cx);
    if (relays.size > 0) {
        body = build.block([
            build.node("ParameterizedStatement", { parameters: [...relays.values()], body }),
        ]);
    }
    const copiesThis = lambda.captures.some(
        ({ name, byReference }) => name === "this" && !byReference,
    );
    // With `=`, any capture makes the lambda `mutable`.
    const isConstexpr = (used.size > 0 || copiesThis) && !lambda.specifiers.includes("mutable");
    return build.node("FunctionExpression", {
        ...head,
        signature,
        isConstexpr,
        body: terse(body, lambda, cx),
    });
}

export default defineRule({
    id: "lambdas",
    group: "lambdas",
    summary: "Write a lambda as an unnamed function, with its captures at each use",
    example: {
        cpp: "int tally(int step) {\n    int total = 0;\n    auto add = [&total, step](int n) { total += n * step; };\n    add(2);\n    return total;\n}\n",
        cpp2: "tally: (step: int) -> int = {\n    total: int = 0;\n    add := :(n: int) == { total&$* += n * step$; };\n    add(2);\n    return total;\n}\n",
    },
    reasons: [CAPTURE_FORM],
    guards: [KEPT_CAPTURE],
    expression: { Lambda: convertLambda },
});
