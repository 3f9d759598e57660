import type * as cpp from "../src/cpp/ast.js";
import { defineRule, type Context, type Reason } from "./api.js";

export const GROUP_SKIPPED: Reason = {
    id: "group-skipped",
    message: "It needs a group of rules that was switched off.",
    next: "Migrate again without --skip or --only.",
};

export const NO_CPP2_SYNTAX: Reason = {
    id: "no-cpp2-syntax",
    message: "Cpp2 has no syntax for this construct.",
    next: "Move it into a small C++ function of its own, so that the rest can convert.",
};

const DIRECTIVE_INSIDE: Reason = {
    id: "directive-inside",
    message: "Cpp2 code cannot hold preprocessor directives.",
    next: "Use `if constexpr`, or move the conditional part into a function of its own.",
};

export const MACRO_SYNTAX: Reason = {
    id: "macro-supplies-syntax",
    message: "A macro supplies part of the syntax, and Cpp2 is read before macros expand.",
    next: "Replace the macro with a function, or teach it to the migrator with --rule.",
};

const NOT_UNDERSTOOD: Reason = {
    id: "not-understood",
    message: "The C++ here could not be read with certainty.",
    next: "Check that it compiles; an unusual macro nearby is the most common cause.",
};

const LOCAL_TYPE: Reason = {
    id: "local-type",
    message: "Cpp2 has no types that are local to a function.",
    next: "Move the type out of the function.",
};

/** The end of the line for a node that no rule takes. */
export function declineUnsupported(node: cpp.Node, cx: Context): never {
    switch (node.kind) {
        case "Directive":
        case "ConditionalGroup":
            return cx.decline(node, DIRECTIVE_INSIDE);
        case "ClassDeclaration":
        case "EnumDeclaration":
            return cx.decline(node, LOCAL_TYPE);
        case "Opaque":
            if (node.what === "directive") cx.decline(node, DIRECTIVE_INSIDE);
            if (node.what === "macro-syntax") cx.decline(node, MACRO_SYNTAX, node.identifiers[0]);
            if (node.what === "syntax-error" || node.what === "other") {
                cx.decline(node, NOT_UNDERSTOOD);
            }
            return cx.decline(node, NO_CPP2_SYNTAX, node.what.replace("-", " "));
        default: {
            const words = node.kind.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
            return cx.decline(node, NO_CPP2_SYNTAX, words);
        }
    }
}

export default defineRule({
    id: "unsupported",
    group: "functions",
    summary: "Leave code that Cpp2 cannot express as it is, and convert its neighbours",
    example: {
        cpp: "int first(int count, ...) { return count; }\n\nint one() { return 1; }\n",
        cpp2: "int first(int count, ...) { return count; }\n\none: () -> int = { return 1; }\n",
    },
    reasons: [
        GROUP_SKIPPED,
        NO_CPP2_SYNTAX,
        DIRECTIVE_INSIDE,
        MACRO_SYNTAX,
        NOT_UNDERSTOOD,
        LOCAL_TYPE,
    ],
});
