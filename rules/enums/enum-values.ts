import type * as cpp from "../../src/cpp/ast.js";
import { builtin } from "../../src/cpp/make.js";
import { lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { convertName } from "../names/names.js";
import { isAtNamespaceScope } from "../namespaces/project.js";
import { typeAsExpression } from "../types/types.js";
import { asCast, combinedEnum, isQualified, isTested } from "./enum-uses.js";

function becomesType(
    declaration: cpp.Node | undefined,
    cx: Context,
): declaration is cpp.EnumDeclaration {
    return (
        declaration?.kind === "EnumDeclaration" &&
        isAtNamespaceScope(declaration) &&
        cx.converts(declaration)
    );
}

/** `red` becomes `Colour::red`. */
function qualifiedEnumerator(use: cpp.Name, cx: Context): cpp2.Expression | undefined {
    const [entity] = cx.program.resolve(use);
    const declaration = entity?.kind === "Enumerator" ? entity.parent : undefined;
    if (!becomesType(declaration, cx) || !declaration.name || isQualified(use, declaration))
        return undefined;
    const name = convertName(use, cx);
    name.parts.splice(-1, 0, identifier(lastPart(declaration.name).text, use, cx));
    return name;
}

/** `int(side)` becomes `side..get_raw_value()`, and `Access(a | b)` needs no cast. */
function castOfEnum(node: cpp.Expression, cx: Context): cpp2.Expression | undefined {
    const { program } = cx;
    const cast = asCast(node, program);
    const declaration = cast && combinedEnum(cast.operand, program);
    if (!cast || !becomesType(declaration, cx)) return undefined;
    if (program.definitionOf(cast.type) === declaration) return cx.expression(cast.operand);
    if (!program.arithmetic(cast.type)) return undefined;

    const raw = build.call(build.member(cx.expression(cast.operand), "get_raw_value", ".."));
    if (program.isSameType(cast.type, declaration.underlying ?? builtin("int"))) return raw;
    return build.call(typeAsExpression(cx.type(cast.type)), [raw]);
}

/** `if (mode & readable)` becomes `if mode..has(Access::readable)`. */
function flagTest(node: cpp.Binary, cx: Context): cpp2.Expression | undefined {
    if (node.operator !== "&" || !isTested(node)) return undefined;
    if (!becomesType(combinedEnum(node, cx.program), cx)) return undefined;
    const has = build.member(cx.expression(node.left), "has", "..");
    return build.call(has, [cx.expression(node.right)]);
}

export default defineRule({
    id: "enum-value",
    group: "enums",
    summary: "Qualify the enumerators of a converted enum, and respell its casts and flag tests",
    example: {
        cpp: "enum Access { readable = 1, writable = 2 };\n\nbool can_write(Access mode) { return (mode & writable) && mode != Access(readable | writable); }\n",
        cpp2: "Access: @flag_enum<int> type = {\n    readable := 1;\n    writable := 2;\n}\n\ncan_write: (copy mode: Access) -> bool = {\n    return mode..has(Access::writable) && mode != (Access::readable | Access::writable);\n}\n",
    },
    expression: {
        Name: qualifiedEnumerator,
        Cast: castOfEnum,
        Call: castOfEnum,
        Construct: castOfEnum,
        Binary: flagTest,
    },
});
