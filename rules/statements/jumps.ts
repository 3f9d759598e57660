import type * as cpp from "../../src/cpp/ast.js";
import { enclosing } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { perUnit } from "../unit-state.js";

const LABEL_IN_CONSTEXPR: Reason = {
    id: "label-in-constexpr",
    message: "This jump needs a loop label, which a `constexpr` function cannot have.",
    next: "Use a flag, or return early.",
};

/** A loop in the Cpp2. It stands for a C++ loop, a `switch`, or a label that is jumped to. */
interface Target {
    node: cpp.Node;
    label?: string;
}

const openLoops = perUnit((): Target[] => []);

/** Builds a Cpp2 loop, and names it if a jump from within an inner loop needs that. */
export function labelledLoop<Loop extends cpp2.While | cpp2.DoWhile | cpp2.For>(
    node: cpp.Node,
    makeLoop: () => Loop,
    cx: Context,
): Loop {
    const target: Target = { node };
    openLoops(cx).push(target);
    const loop = makeLoop();
    openLoops(cx).pop();
    if (target.label !== undefined) loop.label = build.part(target.label);
    return loop;
}

/** Unset when the target is not among the loops being built. */
export function jumpTo(
    node: cpp.Node,
    keyword: cpp2.Jump["keyword"],
    from: cpp.Node,
    cx: Context,
): cpp2.Jump | undefined {
    const loops = openLoops(cx);
    const target = loops.findLast((loop) => loop.node === node);
    if (!target) return undefined;
    if (target === loops.at(-1) && node.kind !== "Label") return build.node("Jump", { keyword });
    if (enclosing(from, "FunctionDeclaration")?.specifiers.includes("constexpr")) {
        cx.decline(from, LABEL_IN_CONSTEXPR);
    }
    target.label ??=
        node.kind === "Label"
            ? node.label
            : cx.freshName(node.kind === "Switch" ? "cases" : "outer");
    return build.node("Jump", { keyword, label: build.part(target.label) });
}

export function targetOf(jump: cpp.Jump): cpp.Node | undefined {
    const loops = ["For", "While", "DoWhile", "RangeFor"] as const;
    return jump.keyword === "break"
        ? enclosing(jump, ...loops, "Switch")
        : enclosing(jump, ...loops);
}

export default defineRule({
    id: "break-and-continue",
    group: "statements",
    summary: "Keep `break` and `continue`, naming the loop when Cpp2 needs another one in between",
    example: {
        cpp: "int first_odd(int n) {\n    while (true) {\n        if (++n % 2 == 1) break;\n    }\n    return n;\n}\n",
        cpp2: "first_odd: (copy n: int) -> int = {\n    while true {\n        if n++ % 2 == 1 { break; }\n    }\n    return n;\n}\n",
    },
    reasons: [LABEL_IN_CONSTEXPR],
    statement: {
        Jump(jump, cx) {
            const target = targetOf(jump);
            const converted = target && jumpTo(target, jump.keyword, jump, cx);
            // A `switch` that became `if` has only the breaks that end its cases.
            return converted ? [converted] : target?.kind === "Switch" ? [] : undefined;
        },
    },
});
