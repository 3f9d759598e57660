import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { declineTryBlock } from "./constructor.js";
import { copyPlan } from "./copy-and-move.js";
import { declineDeleted, PURE_WITH_BODY, thisSpecifier } from "./method.js";
import { classAround, modelOf } from "./model.js";
import { convertMemberFunction, requireDefinition } from "./out-of-line.js";
import { drop, specialMember, standsFor, thisParameter } from "./spelling.js";

const THROWING_DESTRUCTOR: Reason = {
    id: "throwing-destructor",
    message: "A Cpp2 destructor is always `noexcept`.",
    next: "Report the failure from a method that is called before the object's end.",
};

function convertDestructor(member: cpp.FunctionDeclaration, cx: Context): cpp2.FunctionDeclaration {
    declineDeleted(member, cx);
    if (member.definedAs === "pure") cx.decline(member, PURE_WITH_BODY);
    if (member.qualifiers.some((word) => /^noexcept\s*\((?!\s*true\s*\))/.test(word))) {
        cx.decline(member, THROWING_DESTRUCTOR);
    }
    const self = thisParameter("move", thisSpecifier(member, cx));
    const definition = requireDefinition(member, cx);
    declineTryBlock(definition, cx);
    if (!definition.body) return standsFor(member, specialMember([self], []), cx);
    const parts = { name: "operator=", leadingParameters: [self], leaveOut: ["noexcept"] };
    return convertMemberFunction(member, parts, cx);
}

export default defineRule({
    id: "destructor",
    group: "classes",
    summary: "Write a destructor as `operator=` with `move this`",
    example: {
        cpp: '#include <cstdio>\n\nstruct Farewell {\n    ~Farewell() { std::puts("bye"); }\n};\n',
        cpp2: '#include <cstdio>\n\nFarewell: @copyable type = {\n    operator=: (implicit out this) = { }\n    operator=: (move this) = { std::puts("bye"); }\n}\n',
    },
    reasons: [THROWING_DESTRUCTOR],
    declaration: {
        FunctionDeclaration(node, cx) {
            const owner = classAround(node);
            if (!owner || node.role !== "destructor") return undefined;
            const { keepsDestructor } = copyPlan(modelOf(owner, cx.program), cx);
            return keepsDestructor ? [convertDestructor(node, cx)] : drop(node, cx);
        },
    },
});
