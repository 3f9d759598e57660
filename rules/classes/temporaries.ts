// `inout this` lowers to a `&` qualifier, which a temporary cannot call: `Query().add(x)` fails,
// or silently takes the `const` overload. A `move this` overload passes the call on.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized, walk } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { clone } from "../../src/syntax/walk.js";
import { classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard, type Reason } from "../api.js";
import { filesReaching, mentionedNear } from "../namespaces/project.js";
import { trait } from "../types/types.js";
import { memoized } from "../unit-state.js";
import { classAround, functionName, isOrDerivesFrom, modelOf } from "./model.js";
import { thisParameter } from "./spelling.js";
import { movesByCopying } from "./traits.js";

const CALLED_ON_TEMPORARY: Reason = {
    id: "called-on-temporary",
    message: "A non-const method is called on a temporary, and no overload can pass that call on.",
    next: "Make the method `const`, or name the temporary.",
};

const TEMPORARY_OVERLOAD: Guard = {
    id: "temporary-overload",
    message: "A `move this` overload lets temporaries call a non-const method.",
};

/** Library functions that call a function object as an rvalue. */
const RVALUE_CALLERS = ["thread", "jthread", "async", "invoke", "apply", "visit", "call_once"];

const USED_BY_ALGORITHMS = /^operator(\*|->|\[\]|[-+]|[=!<>]=|[<>])$/;

/** The library applies its operators to temporaries, as in `*(first + 1)`. */
function isIterator({ members = [] }: cpp.ClassDeclaration): boolean {
    return members.some((member) => member.kind === "Alias" && member.name === "difference_type");
}

function mayBeTemporary(expression: cpp.Expression, program: Program): boolean {
    const object = unparenthesized(expression);
    const category = program.valueCategory(object);
    if (category) return category !== "lvalue";
    if (object.kind === "Member") return !object.isArrow && mayBeTemporary(object.object, program);
    if (object.kind === "Unary") return object.operator !== "*";
    return object.kind !== "Name" && object.kind !== "Subscript";
}

/** For each operator, its left operands that may be temporaries of class type. */
const temporaryOperands = memoized(
    (file: cpp.File, program: Program): Map<string, cpp.Expression[]> => {
        const operands = new Map<string, cpp.Expression[]>();
        const add = (symbol: string, operand: cpp.Expression): void => {
            if (operand.kind === "Name" || operand.kind.endsWith("Literal")) return;
            const category = program.category(program.typeOf(operand));
            if (!["class", "dependent", "unknown"].includes(category)) return;
            if (!mayBeTemporary(operand, program)) return;
            const name = `operator${symbol}`;
            if (!operands.get(name)?.push(operand)) operands.set(name, [operand]);
        };
        walk(file, (node) => {
            if (node.kind === "Unary" || node.kind === "Update") add(node.operator, node.operand);
            else if (node.kind === "Subscript") add("[]", node.object);
            else if (node.kind === "Member" && node.isArrow) add("->", node.object);
            else if (node.kind === "Call" && node.callee.kind !== "Member") add("()", node.callee);
            else if (node.kind === "Binary" || node.kind === "Assignment") {
                add(node.operator, node.left);
                // C++20 rewrites comparisons, and may swap their sides.
                if (node.operator === "!=") add("==", node.left);
                if (/^[<>]=?$/.test(node.operator)) add("<=>", node.left);
            }
        });
        return operands;
    },
);

export function isCalledOnTemporary(member: cpp.FunctionDeclaration, cx: Context): boolean {
    const { program } = cx;
    const owner = classAround(member);
    const name = functionName(member);
    if (!owner) return false;

    const onTemporary = new RegExp(String.raw`[)}]\s*\.\s*${name.replace(/\W/g, "\\$&")}\s*[(<]`);
    const isCalled = [...program.usesOf(member), ...program.possibleUsesOf(member)].some((use) => {
        const access = use.kind === "Name" ? use.parent : use;
        if (access?.kind === "Member") {
            const isConst = program.typeOf(access.object)?.isConst;
            return !access.isArrow && !isConst && mayBeTemporary(access.object, program);
        }
        return use.kind !== "Name" && onTemporary.test(program.textOf(use));
    });
    // A structured binding calls `get` on an rvalue.
    if (name === "get" && member.template && mentionedNear(owner, ["tuple_size"], program))
        return true;
    if (isCalled || !/^operator\W/.test(name)) return isCalled;
    if (USED_BY_ALGORITHMS.test(name) && isIterator(owner)) return true;
    if (name === "operator()" && mentionedNear(owner, RVALUE_CALLERS, program)) return true;

    // Without a const overload to fall back on, a call that is missed here fails to compile.
    const countsUnknown =
        cx.guarded ||
        modelOf(owner, program).functions.some(
            (other) => functionName(other) === name && other.qualifiers.includes("const"),
        );
    return filesReaching(program.fileOf(owner), program).some((file) =>
        temporaryOperands(file, program)
            .get(name)
            ?.some((operand) => {
                const type = program.typeOf(operand);
                if (program.category(type) !== "class") return countsUnknown;
                return !type?.isConst && isOrDerivesFrom(classOf(type, program), owner, program);
            }),
    );
}

/** `f: (move this, x: int) -> int = { return this&*..f(x); }`, where a temporary needs it. */
export function forwarderFor(
    member: cpp.FunctionDeclaration,
    converted: cpp2.FunctionDeclaration,
    cx: Context,
): cpp2.FunctionDeclaration[] {
    if (member.qualifiers.some((word) => ["const", "&", "&&"].includes(word))) return [];
    if (!isCalledOnTemporary(member, cx)) return [];

    const signature = clone(converted.signature);
    const parameters = signature.parameters.slice(1);
    // Passing a by-value parameter on moves it once more.
    const movesVisibly = member.parameters.some(
        ({ type }) => !movesByCopying(type, cx.program) && !cx.program.libraryClass(type),
    );
    const isStepping = /^operator(\+\+|--)$/.test(functionName(member));
    if (member.template || movesVisibly || isStepping || parameters.some((p) => p.isVariadic)) {
        cx.decline(member, CALLED_ON_TEMPORARY, functionName(member));
    }

    const values = parameters.map((parameter) => {
        if (parameter.name.text === "_") parameter.name = build.part(cx.freshName("value"));
        const moves = parameter.passing === "move" || parameter.passing === "forward";
        return build.argument(
            build.name(parameter.name.text),
            moves ? parameter.passing : undefined,
        );
    });
    const self = build.postfix(build.postfix(build.name("this"), "&"), "*");
    const call = build.call(build.member(self, converted.name.text, ".."), values);
    const returnsValue = member.returns?.kind !== "BuiltinType" || member.returns.name !== "void";
    const body = returnsValue ? build.node("Return", { value: call }) : build.statement(call);

    // cppfront refuses to `forward` anything from a `move` parameter.
    const { returns } = signature;
    if (returns?.kind === "ReturnType" && returns.passing) {
        if (returns.type.kind === "WildcardType")
            cx.decline(member, CALLED_ON_TEMPORARY, functionName(member));
        returns.type = trait("add_lvalue_reference", returns.type);
        returns.passing = undefined;
    }
    cx.guard(member, TEMPORARY_OVERLOAD);
    signature.parameters = [thisParameter("move"), ...parameters];
    return [
        build.node("FunctionDeclaration", {
            name: build.part(converted.name.text),
            signature,
            requires: converted.requires && clone(converted.requires),
            isConstexpr: converted.isConstexpr,
            body: build.block([body]),
        }),
    ];
}

export default defineRule({
    id: "temporary-call",
    group: "classes",
    summary: "Add a `move this` overload to a non-const method that temporaries call",
    example: {
        cpp: "struct Die {\n    int rolls = 0;\n    int roll() { return rolls += 1; }\n};\n\nint once() { return Die().roll(); }\n",
        cpp2: "Die: @cpp1_rule_of_zero type = {\n    public rolls: int = 0;\n    roll: (inout this) -> int = { return rolls += 1; }\n    roll: (move this) -> int = {\n        return this&*..roll();\n    }\n}\n\nonce: () -> int = { return Die()..roll(); }\n",
    },
    reasons: [CALLED_ON_TEMPORARY],
    guards: [TEMPORARY_OVERLOAD],
});
