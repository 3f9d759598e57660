import type * as cpp from "../../src/cpp/ast.js";
import { lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { variableType } from "../variables/arrays.js";
import { initialValue } from "../variables/initial-value.js";
import { classAround } from "./model.js";

const BIT_FIELD: Reason = {
    id: "bit-field",
    message: "Cpp2 has no bit-fields.",
    next: "Use whole integers, or keep the bit-fields in a small C++ struct.",
};

const MUTABLE_MEMBER: Reason = {
    id: "mutable-member",
    message: "Cpp2 has no `mutable` members.",
    next: "Keep the member in a small C++ struct; `--bridge` converts the method bodies as they are.",
};

const MEMBER_ATTRIBUTE: Reason = {
    id: "member-attribute",
    message: "Cpp2 cannot put this attribute on a data member.",
    next: "Remove the attribute, or leave the class in C++.",
};

function dataMember(variable: cpp.Variable, cx: Context): cpp2.ObjectDeclaration {
    const { name, type, initializer } = variable;
    if (variable.bitWidth || !name) cx.decline(variable, BIT_FIELD, name && lastPart(name).text);
    const converted = build.node("ObjectDeclaration", {
        name: identifier(lastPart(name).text, name, cx),
        isStatic: false,
        type: variableType(variable, cx),
        initializer: initializer && initialValue(type, initializer, variable, cx),
    });
    return cx.from(variable, converted);
}

export default defineRule({
    id: "data-member",
    group: "classes",
    summary: "Declare data members one to a line, each with its access",
    example: {
        cpp: "struct Options {\n    int width, height = 24;\n};\n",
        cpp2: "Options: @cpp1_rule_of_zero type = {\n    public width: int;\n    public height: int = 24;\n}\n",
    },
    reasons: [BIT_FIELD, MUTABLE_MEMBER, MEMBER_ATTRIBUTE],
    declaration: {
        Variables(node, cx) {
            if (!classAround(node) || node.specifiers.includes("static")) return undefined;
            if (node.specifiers.includes("mutable")) cx.decline(node, MUTABLE_MEMBER);
            if (node.attributes[0]) cx.decline(node, MEMBER_ATTRIBUTE, node.attributes[0]);
            return [
                ...(node.defines ? cx.declaration(node.defines) : []),
                ...node.variables.map((variable) => dataMember(variable, cx)),
            ];
        },
    },
});
