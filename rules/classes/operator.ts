import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { classOf } from "../analysis/value-types.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertMethod } from "./method.js";
import {
    bodyStatements,
    classAround,
    definitionOf,
    functionName,
    isVirtual,
    modelOf,
} from "./model.js";
import { drop, standsFor, thisParameter } from "./spelling.js";
import { isCalledOnTemporary } from "./temporaries.js";
import { supportsMemberwise } from "./traits.js";

const CONVERSION_OPERATOR: Reason = {
    id: "conversion-operator",
    message: "Cpp2 has no conversion operators.",
    next: "Use a named method; `--bridge` converts the method bodies as they are.",
};

const MEMBER_OPERATOR: Reason = {
    id: "member-operator",
    message: "Cpp2 cannot define this operator as a member, or not with this result type.",
    next: "Use a named method or a free function.",
};

const STEP_OPERATOR: Reason = {
    id: "step-operator",
    message: "Cpp2 generates the postfix `++` and `--` itself, and its version would differ.",
    next: "Return `*this` from the prefix form, and write postfix `++` as copy, step, return.",
};

/** cppfront rejects these, or (`<<` and `>>`) defines them outside the class. */
const UNSPELLABLE = /^operator(<<|>>|&&|\|\||,|->\*| .*|"".*)$/;
export const COMPARISON = /^operator(==|!=|<=?|>=?|<=>)$/;

export function checkComparisonResult(member: cpp.FunctionDeclaration, cx: Context): void {
    const name = functionName(member);
    const result = member.returns ? cx.program.textOf(member.returns) : "";
    const expected = name === "operator<=>" ? /^auto$|_ordering$/ : /^bool$/;
    if (!expected.test(result)) cx.decline(member, MEMBER_OPERATOR, name);
}

/** A comparison with no body is memberwise, like `= default`. */
export function defaultedComparison(
    member: cpp.FunctionDeclaration,
    cx: Context,
): cpp2.FunctionDeclaration {
    const name = functionName(member);
    const { returns } = member;
    if (!returns || !/^operator(==|<=>)$/.test(name)) cx.decline(member, MEMBER_OPERATOR, name);
    const type = returns.kind === "AutoType" ? build.node("WildcardType", {}) : cx.type(returns);
    const parameters = [thisParameter(), build.parameter("that")];
    return build.node("FunctionDeclaration", {
        name: build.part(name),
        signature: build.signature(parameters, build.node("ReturnType", { type })),
        isConstexpr: member.specifiers.includes("constexpr"),
    });
}

/** `T old = *this; ++*this; return old;` is what cppfront generates. */
function isUsualPostfix(member: cpp.FunctionDeclaration, program: Program): boolean {
    const body = bodyStatements(definitionOf(member, program))
        .map((statement) => program.textOf(statement).replace(/\s+/g, " "))
        .join("\n")
        .replace(/ ?([^\w\n]) ?(?<! )/g, "$1");
    const copy = String.raw`(?:const )?[\w:<>,]+ ?(\w+)(?:=\*this|\(\*this\)|\{\*this\});`;
    const step = String.raw`(?:\+\+\*this|\+\+\(\*this\)|(?:this->)?operator\+\+\(\));`;
    return new RegExp(String.raw`^${copy}\n${step}\nreturn \1;$`).test(body);
}

function convertStep(
    member: cpp.FunctionDeclaration,
    owner: cpp.ClassDeclaration,
    cx: Context,
): cpp2.FunctionDeclaration[] {
    const { program } = cx;
    const name = functionName(member);
    const model = modelOf(owner, program);
    const prefix = model.functions.find((f) => functionName(f) === name && !f.parameters[0]);
    const fits =
        prefix?.access === member.access &&
        classOf(member.returns, program) === owner &&
        !member.qualifiers.includes("const") &&
        !isVirtual(member, program) &&
        supportsMemberwise("copyConstructor", model, program) !== "no" &&
        !model.functions.some((other) => other.definedAs === "pure");
    if (!fits) cx.decline(member, STEP_OPERATOR, name);
    if (member === prefix) return convertMethod(member, cx);

    // The generated postfix `--` increments.
    if (
        name === "operator--" ||
        !isUsualPostfix(member, program) ||
        isCalledOnTemporary(member, cx)
    ) {
        cx.decline(member, STEP_OPERATOR, name);
    }
    return drop(member, cx);
}

export default defineRule({
    id: "member-operator-function",
    group: "classes",
    summary: "Convert overloaded operators, and let Cpp2 generate postfix `++`",
    example: {
        cpp: "struct Step {\n    int n = 0;\n    int operator()(int k) const { return n * k; }\n    bool operator==(const Step&) const = default;\n};\n",
        cpp2: "Step: @cpp1_rule_of_zero type = {\n    public n: int = 0;\n    operator(): (this, k: int) -> int = { return n * k; }\n    operator==: (this, that) -> bool;\n}\n",
    },
    reasons: [CONVERSION_OPERATOR, MEMBER_OPERATOR, STEP_OPERATOR],
    declaration: {
        FunctionDeclaration(node, cx) {
            const owner = classAround(node);
            const name = functionName(node);
            if (!owner || !/^operator\W/.test(name) || name === "operator=") return undefined;
            if (node.role === "conversion") cx.decline(node, CONVERSION_OPERATOR, name);
            const isAddressOf = name === "operator&" && node.parameters.length === 0;
            if (UNSPELLABLE.test(name) || isAddressOf) cx.decline(node, MEMBER_OPERATOR, name);
            if (name === "operator++" || name === "operator--") return convertStep(node, owner, cx);
            if (COMPARISON.test(name)) checkComparisonResult(node, cx);
            if (definitionOf(node, cx.program)?.definedAs === "default") {
                return [standsFor(node, defaultedComparison(node, cx), cx)];
            }
            return convertMethod(node, cx);
        },
    },
});
