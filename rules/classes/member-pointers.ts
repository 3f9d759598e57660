// cppfront qualifies every non-virtual method with `&` or `const&`. That is part of the type of
// `&Widget::draw`, so `void (Widget::*)()` and the templates of RTTR, EnTT or Qt no longer match.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { outermost } from "../analysis/entities.js";
import { functionName } from "./model.js";

const MEMBER_POINTER: Reason = {
    id: "method-pointer",
    message: "The address of a method is taken, and Cpp2 would change its type.",
    next: "Pass a lambda instead; `--bridge` converts the method bodies and keeps their types.",
};

/** These go through `std::invoke`, which takes any member pointer. */
const INVOKERS = /^(bind|bind_front|invoke|j?thread|async)$/;

export function checkMemberPointers(member: cpp.FunctionDeclaration, cx: Context): void {
    const { program } = cx;
    if (member.qualifiers.some((word) => word.startsWith("&"))) return;
    const name = functionName(member);
    const address = new RegExp(
        String.raw`&\s*[\w:<>, #]*::\s*${name.replace(/\W/g, String.raw`\s*\$&`)}(?!\w)`,
    );
    for (const use of [...program.usesOf(member), ...program.possibleUsesOf(member)]) {
        const { parent } = outermost(use);
        const isTaken =
            use.kind === "Name"
                ? parent?.kind === "Unary" && parent.operator === "&" && !isInvoked(parent, program)
                : (use.kind === "Opaque" || use.kind === "Directive") &&
                  address.test(program.textOf(use));
        if (isTaken) cx.decline(member, MEMBER_POINTER, name);
    }
}

/** `std::bind(&Widget::draw, this)`: through a pointer, the object is an lvalue. */
function isInvoked(address: cpp.Unary, program: Program): boolean {
    const call = address.parent;
    if (call?.kind !== "Call" && call?.kind !== "Initializer") return false;
    const [first, object] = call.arguments;
    if (first !== address || !object) return false;
    const callee = program.calleeOf(call);
    const type = callee.kind === "type" ? program.libraryClass(callee.type) : undefined;
    const name = callee.kind === "library" ? (callee.owner ?? callee.name) : type?.name;
    return INVOKERS.test(name ?? "") && program.category(program.typeOf(object)) === "pointer";
}

export default defineRule({
    id: "member-pointer",
    group: "classes",
    summary: "Keep a class in C++ while the address of one of its non-virtual methods is used",
    example: {
        cpp: "struct Bell {\n    void ring() {}\n};\n\nvoid (Bell::*action)() = &Bell::ring;\n",
        cpp2: "struct Bell {\n    void ring() {}\n};\n\nvoid (Bell::*action)() = &Bell::ring;\n",
    },
    reasons: [MEMBER_POINTER],
});
