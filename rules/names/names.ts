import type * as cpp from "../../src/cpp/ast.js";
import { isType } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { isCallee, objectNamed, simpleText } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { capturedAccess, capturedThis } from "../lambdas/captures.js";
import { arrayTemplateArgument } from "../types/types.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { withDecay } from "../variables/arrays.js";
import { identifier, isContractWord, nameOfEntity } from "./identifiers.js";
import { checkMacroUse } from "./macros.js";
import { NULL_AS_NUMBER, nullMacro } from "./null.js";

const DEPENDENT_TEMPLATE: Reason = {
    id: "dependent-template-name",
    message: "Cpp2 cannot say `template` in a qualified name.",
    next: "Call it through a small C++ helper.",
};

export function templateArgument(
    argument: cpp.TemplateArgument,
    cx: Context,
): cpp2.TemplateArgument {
    if (argument.kind === "ArrayType") return arrayTemplateArgument(argument, cx);
    if (argument.kind === "PackType") {
        const pattern = cx.type(argument.pattern);
        if (pattern.kind !== "NamedType")
            cx.decline(argument, NO_CPP2_SYNTAX, "pack of such types");
        return build.postfix(pattern.name, "...");
    }
    return isType(argument) ? cx.type(argument) : cx.expression(argument);
}

export function convertName(name: cpp.Name, cx: Context): cpp2.Name {
    const isMemberName = name.parent?.kind === "Member" && name.parent.name === name;
    const parts = name.parts.map((part, index) => {
        const { text } = part;
        if (part.isTemplate && !(isMemberName && index === 0)) cx.decline(name, DEPENDENT_TEMPLATE);
        if (/^(?:~|operator[ "]|decltype\b)/.test(text)) cx.decline(name, NO_CPP2_SYNTAX, text);
        const converted = identifier(text, name, cx);
        converted.templateArguments = part.templateArguments?.map((argument) =>
            templateArgument(argument, cx),
        );
        return converted;
    });
    return build.node("Name", { global: name.global, parts });
}

function nameExpression(name: cpp.Name, cx: Context): cpp2.Expression {
    const text = simpleText(name);
    if (text === "NULL") return nullMacro(name, cx);
    if (text !== undefined) checkMacroUse(name, text, cx);

    const object = objectNamed(name, cx.program);
    const newName = object && nameOfEntity(object, cx);
    const plain = cx.from(name, newName ? build.name(newName) : convertName(name, cx));
    if (!newName && text !== undefined && isContractWord(text) && startsStatement(name)) {
        return qualified(plain, name, cx);
    }
    return withDecay(name, capturedAccess(name, plain, cx), cx);
}

function startsStatement(node: cpp.Node): boolean {
    let at = node;
    while (at.parent?.start === node.start && at.parent.kind !== "ExpressionStatement")
        at = at.parent;
    return at.parent?.kind === "ExpressionStatement" && at.parent.start === node.start;
}

/** `post(x);` would be a contract. */
function qualified(plain: cpp2.Name, name: cpp.Name, cx: Context): cpp2.Expression {
    const entity = cx.program.resolve(name)[0];
    if (entity && cx.program.ownerOf(entity)) {
        return build.member(build.name("this"), plain, isCallee(name) ? ".." : ".");
    }
    const scope = entity?.kind === "Variable" ? entity.parent?.parent : entity?.parent;
    if (scope?.kind !== "File")
        cx.decline(name, NO_CPP2_SYNTAX, "statement that starts like a contract");
    return { ...plain, global: true };
}

export default defineRule({
    id: "names",
    group: "expressions",
    summary: "Keep names; `NULL` is `nullptr`, and `this` is the object rather than a pointer",
    example: {
        cpp: "#include <cstddef>\n\nbool is_missing(const char* text) { return text == NULL; }\n",
        cpp2: "#include <cstddef>\n\nis_missing: (text: *const char) -> bool = { return text == nullptr; }\n",
    },
    reasons: [DEPENDENT_TEMPLATE, NULL_AS_NUMBER],
    expression: {
        Name: nameExpression,
        This: (node, cx) => build.postfix(capturedThis(node, cx), "&"),
    },
});
