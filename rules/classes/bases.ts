import type * as cpp from "../../src/cpp/ast.js";
import { findAll, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertName } from "../names/names.js";
import {
    ancestry,
    classAround,
    functionName,
    haveSameParameters,
    isVirtual,
    modelOf,
} from "./model.js";

const BASE_KIND: Reason = {
    id: "base-kind",
    message: "A Cpp2 base is always a public, non-virtual, named type.",
    next: "Make the base public, or hold it as a member.",
};

const VIRTUAL_BASE_ABOVE: Reason = {
    id: "inherited-virtual-base",
    message: "The class initialises a virtual base of one of its bases, which Cpp2 cannot do.",
    next: "Leave the class in C++; `--bridge` still converts its method bodies.",
};

const USING_CLASH: Reason = {
    id: "using-hidden-overload",
    message: "Cpp2's `&` qualifier would stop a method from hiding the one that `using` brings in.",
    next: "Forward the other overloads with methods instead of `using`.",
};

/** `class D : public B` starts with `this: B;`. Data before a base would move into a hidden base. */
export function convertBases(node: cpp.ClassDeclaration, cx: Context): cpp2.ObjectDeclaration[] {
    const hasVirtualBase = ancestry(node, cx.program).known.some((ancestor) =>
        ancestor.bases.some((base) => base.isVirtual),
    );
    if (hasVirtualBase && findAll(node, "FunctionDeclaration").some((f) => f.role !== "function")) {
        cx.decline(node, VIRTUAL_BASE_ABOVE);
    }
    return node.bases.map((base) =>
        cx.from(base, build.variable("this", baseType(base, cx), undefined)),
    );
}

export function baseType(base: cpp.BaseClass, cx: Context): cpp2.NamedType {
    const isPlain = base.access === "public" && !base.isVirtual && base.type.kind === "NamedType";
    const type = isPlain ? cx.type(base.type) : undefined;
    if (type?.kind !== "NamedType") cx.decline(base, BASE_KIND, cx.program.textOf(base));
    return type;
}

/** Only a method with the same qualifiers hides the one from the base. */
function checkHiding(node: cpp.Using, owner: cpp.ClassDeclaration, cx: Context): void {
    const { program } = cx;
    const own = modelOf(owner, program).functions.filter(
        (member) => functionName(member) === lastPart(node.name).text,
    );
    for (const inherited of program.resolve(node.name)) {
        if (inherited.kind !== "FunctionDeclaration" || own.includes(inherited)) continue;
        if (cx.converts(inherited) || isVirtual(inherited, program)) continue;
        const hider = own.find((member) => haveSameParameters(member, inherited, program));
        if (hider) cx.decline(hider, USING_CLASH, functionName(hider));
    }
}

export default defineRule({
    id: "base-class",
    group: "classes",
    summary: "Declare each base as a member named `this`",
    example: {
        cpp: "struct Named {\n    int id = 0;\n};\n\nstruct Tool : Named {\n    int weight = 1;\n};\n",
        cpp2: "Named: @cpp1_rule_of_zero type = {\n    public id: int = 0;\n}\n\nTool: @cpp1_rule_of_zero type = {\n    this: Named;\n    public weight: int = 1;\n}\n",
    },
    reasons: [BASE_KIND, VIRTUAL_BASE_ABOVE, USING_CLASH],
    declaration: {
        Using(node, cx) {
            const owner = classAround(node);
            if (!owner || node.form !== "declaration") return undefined;
            checkHiding(node, owner, cx);
            return [build.node("Using", { name: convertName(node.name, cx) })];
        },
    },
});
