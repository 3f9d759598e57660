import type * as cpp from "../../src/cpp/ast.js";
import { enclosing } from "../../src/cpp/walk.js";
import { callableOf } from "./entities.js";

/** The compiler may have to evaluate this node. */
export function mayBeConstantEvaluated(node: cpp.Node): boolean {
    for (let child = node, at = node.parent; at; child = at, at = at.parent) {
        if (["NamePart", "ArrayType", "Case", "StaticAssert", "Enumerator"].includes(at.kind)) {
            return true;
        }
        if (at.kind === "If" && at.isConstexpr && at.condition === child) return true;
        if ("specifiers" in at && at.specifiers.includes("constexpr")) return true;
    }
    return false;
}

/** In a function's body, where cppfront may wrap an expression in a capturing lambda. */
export function isInBody(node: cpp.Node): boolean {
    const holder = enclosing(
        node,
        "Block",
        "Parameter",
        "NamePart",
        "DecltypeType",
        "MemberInitializer",
    );
    const inStatement = holder?.kind === "Block" || holder?.kind === "MemberInitializer";
    return inStatement && callableOf(node) !== undefined;
}
