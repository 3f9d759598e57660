import type * as cpp from "../../src/cpp/ast.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { classOf, isNullConstant } from "../analysis/value-types.js";
import { defineRule, type Context, type Guard } from "../api.js";
import { isConstType } from "../analysis/entities.js";

const DYNAMIC_CAST: Guard = {
    id: "dynamic-cast",
    message: "The runtime's own `dynamic_cast` is called, because `as` does not take pointers.",
};

/** `unchecked_cast` is a `static_cast` inside the runtime, which sees only public bases. */
function suitsUncheckedCast(node: cpp.Cast, cx: Context): boolean {
    const { program } = cx;
    const pointee = (type: cpp.Type | undefined): cpp.Type | undefined => {
        const expanded = type && program.expand(type);
        return expanded?.kind === "PointerType" ? expanded.pointee : undefined;
    };
    const [from, to] = [pointee(program.typeOf(node.operand)), pointee(node.type)];
    if (!to || isNullConstant(node.operand)) return false;
    if (node.style === "static") {
        return [from, to].every(
            (type) =>
                classOf(type, program)?.bases.every(({ access }) => access === "public") ?? true,
        );
    }
    const keepsConst = isConstType(to, program) || !isConstType(from, program);
    return (
        node.style === "c" &&
        program.category(from) === "void" &&
        program.category(to) !== "function" &&
        keepsConst &&
        !from?.isVolatile
    );
}

function pointerCast(node: cpp.Cast, cx: Context): cpp2.Expression | undefined {
    const through = (callee: string): cpp2.Expression =>
        build.call(build.name(callee, [cx.type(node.type)]), [
            cx.expression(unparenthesized(node.operand)),
        ]);
    if (node.style === "reinterpret") return through("reinterpret_cast");
    if (node.style !== "dynamic")
        return suitsUncheckedCast(node, cx) ? through("unchecked_cast") : undefined;
    cx.guard(node, DYNAMIC_CAST);
    return through("cpp2::impl::Dynamic_cast");
}

export default defineRule({
    id: "pointer-casts",
    group: "casts",
    summary:
        "Write pointer casts as `unchecked_cast` or `reinterpret_cast`, and keep `dynamic_cast`'s test",
    example: {
        cpp: "int read(void* data) { return *static_cast<int*>(data); }\n",
        cpp2: "read: (data: *void) -> int = { return unchecked_cast<*int>(data)*; }\n",
    },
    guards: [DYNAMIC_CAST],
    expression: { Cast: pointerCast },
});
