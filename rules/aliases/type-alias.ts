import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { className } from "../classes/model.js";
import { identifier } from "../names/identifiers.js";
import { templateHead } from "../templates/template-head.js";

const ALIAS_FORM: Reason = {
    id: "alias-form",
    message: "Cpp2 cannot give an alias an attribute, or define this type inside it.",
    next: "Define the type by itself, and name it with a plain alias.",
};

function typeAlias(node: cpp.Alias, cx: Context): cpp2.TypeAlias {
    if (node.attributes[0]) cx.decline(node, ALIAS_FORM, node.attributes[0]);
    return build.node("TypeAlias", {
        name: identifier(node.name, node, cx),
        ...templateHead(node.template, cx),
        type: cx.type(node.type),
    });
}

/** `typedef struct Point { } Point;` and `typedef struct { } Point;` are just the type. */
function withDefinition(
    node: cpp.Alias,
    defined: cpp.ClassDeclaration | cpp.EnumDeclaration,
    cx: Context,
): (cpp2.Declaration | cpp2.Using)[] {
    const namesTheType = node.type.kind === "NamedType" && !node.type.isConst;
    if (defined.kind !== "ClassDeclaration" || (!defined.name && !namesTheType)) {
        cx.decline(node, ALIAS_FORM);
    }
    const type = cx.declaration(defined);
    return className(defined) === node.name ? type : [...type, typeAlias(node, cx)];
}

export default defineRule({
    id: "type-alias",
    group: "aliases",
    summary: "Write `using` and `typedef` aliases as `Name: type == Type;`",
    example: {
        cpp: "#include <vector>\n\ntypedef const char* Text;\n\ntemplate <typename T>\nusing Grid = std::vector<std::vector<T>>;\n",
        cpp2: "#include <vector>\n\nText: type == *const char;\n\nGrid: <T> type == std::vector<std::vector<T>>;\n",
    },
    reasons: [ALIAS_FORM],
    declaration: {
        Alias: (node, cx) =>
            node.defines ? withDefinition(node, node.defines, cx) : [typeAlias(node, cx)],
    },
    statement: {
        Alias: (node, cx) => (node.defines ? cx.statement(node.defines) : [typeAlias(node, cx)]),
    },
});
