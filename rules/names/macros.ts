import type * as cpp from "../../src/cpp/ast.js";
import type { Macro } from "../../src/cpp/program.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { forEachChild } from "../../src/syntax/walk.js";
import { isAssertion, isCallee, isLocal, isObject } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { MACRO_SYNTAX } from "../unsupported.js";

const MACRO_CHANGES: Reason = {
    id: "macro-changes-later",
    message: "A macro that it uses is redefined later, and Cpp2 bodies are compiled last.",
    next: "Give the later macro another name, or use a constant.",
};

const MACRO_QUOTES: Reason = {
    id: "macro-quotes-arguments",
    message: "The macro turns its arguments into text, and would show the generated C++.",
    next: "Pass the text explicitly, or teach the macro to the migrator with --rule.",
};

const MACRO_NAMES_LOCAL: Reason = {
    id: "macro-names-local",
    message: "The macro uses a local variable by name, which Cpp2 may have moved from.",
    next: "Pass the variable as an argument.",
};

const MACRO_PRECEDENCE: Reason = {
    id: "macro-without-parentheses",
    message: "The macro lacks parentheses, and Cpp2's checks would regroup its expansion.",
    next: "Put its body and its parameters in parentheses.",
};

const DESCRIBES_CODE: Reason = {
    id: "describes-own-code",
    message: "It reads a description of its own C++ code, which migration changes.",
    next: "Use `__func__`, or spell the text out.",
};

const SELF_DESCRIPTIONS = new Set(["__PRETTY_FUNCTION__", "__FUNCSIG__", "__COUNTER__"]);

/** Declines unless a name that is a macro expands to the same thing from Cpp2. */
export function checkMacroUse(name: cpp.Name, text: string, cx: Context): void {
    if (SELF_DESCRIPTIONS.has(text)) cx.decline(name, DESCRIBES_CODE, text);
    const macro = name.start >= 0 ? cx.program.macroAt(text, name) : undefined;
    if (!macro || (macro.parameters && !isCallee(name))) return;
    if (macro.changesLater) cx.decline(name, MACRO_CHANGES, text);
    if (macro.body === undefined) {
        if (/^(?:va_\w+|setjmp|offsetof)$/.test(text)) cx.decline(name, MACRO_SYNTAX, text);
        return;
    }
    if (isAssertion(name.parent)) return;
    if (macro.quotesArguments) cx.decline(name, MACRO_QUOTES, text);
    for (const mention of macro.mentions) {
        if (SELF_DESCRIPTIONS.has(mention)) cx.decline(name, DESCRIBES_CODE, mention);
        const [entity] = cx.program.lookup(mention, name);
        if (isObject(entity) && isLocal(entity)) cx.decline(name, MACRO_NAMES_LOCAL, text);
    }
    const use = macro.parameters ? (name.parent as cpp.Call) : name;
    if (!suitsPosition(macro, use)) {
        cx.decline(name, macro.shape === "open-expression" ? MACRO_PRECEDENCE : MACRO_SYNTAX, text);
    }
    if (use.kind === "Call" && !keepsGrouping(macro, use)) cx.decline(name, MACRO_PRECEDENCE, text);
}

function suitsPosition(macro: Macro, use: cpp.Expression): boolean {
    const parent = use.parent;
    const isStatement = parent?.kind === "ExpressionStatement" && use.kind === "Call";
    switch (macro.shape) {
        case "closed-expression":
            return true;
        case "open-expression":
            return isStatement || standsAlone(use);
        case "type":
            // `const T` and `T, U` bind differently to a macro's `*`.
            return parent?.kind === "NamedType" && !/[*&[]/.test(macro.body ?? "");
        case "statement":
        case "empty":
            // A loop that Cpp2 adds would catch the macro's jumps.
            return (
                isStatement &&
                parent.parent?.kind === "Block" &&
                !/\b(?:break|continue|goto|case)\b/.test(macro.body ?? "")
            );
        default:
            return false;
    }
}

function standsAlone(use: cpp.Expression): boolean {
    const parent = use.parent;
    if (parent?.kind === "Assignment") return parent.right === use && parent.operator === "=";
    if (parent?.kind === "Call") return parent.callee !== use;
    if (parent?.kind === "Subscript") return parent.index === use;
    return ["Parenthesized", "Initializer", "InitList", "Return", "ArrayType"].includes(
        parent?.kind ?? "",
    );
}

/** An argument that Cpp2 turns into a call must not depend on how the macro regroups it. */
function keepsGrouping(macro: Macro, call: cpp.Call): boolean {
    return call.arguments.every((argument, index) => {
        const isGrouped = ![
            "Binary",
            "Conditional",
            "Assignment",
            "Unary",
            "Cast",
            "Update",
        ].includes(argument.kind);
        const parameter = macro.parameters?.[index];
        if (isGrouped || parameter === undefined || !/^\w+$/.test(parameter)) return true;
        const delimited = new RegExp(`[(,[]\\s*${parameter}\\s*(?=[),\\]])`, "g");
        return !new RegExp(`\\b${parameter}\\b`).test((macro.body ?? "").replace(delimited, "("));
    });
}

/** The generated C++ has a comma outside parentheses, which would split a macro's argument. */
function hasBareComma(node: cpp2.Node): boolean {
    switch (node.kind) {
        case "NamePart":
            if ((node.templateArguments?.length ?? 0) > 1) return true;
            break;
        case "ObjectExpression":
            if (node.initializer.kind === "List" && node.initializer.items.length > 1) return true;
            if (node.initializer.kind === "List" && node.initializer.items.some(hasBareComma))
                return true;
            break;
        case "FunctionExpression":
            return true;
        case "Call":
            return hasBareComma(node.callee);
        case "List":
        case "Subscript":
            return false;
        default:
    }
    let found = false;
    forEachChild(node, (child) => void (found ||= hasBareComma(child)));
    return found;
}

/** For an operand that becomes an argument of a macro, ours or the user's. */
export function asMacroArgument(expression: cpp2.Expression): cpp2.Expression {
    return hasBareComma(expression) ? build.list([expression]) : expression;
}

export default defineRule({
    id: "macros",
    group: "expressions",
    summary: "Keep the use of a macro where it expands to the same thing from Cpp2",
    example: {
        cpp: "#define LIMIT 10\n\nbool is_small(int n) { return n < LIMIT; }\n",
        cpp2: "#define LIMIT 10\n\nis_small: (n: int) -> bool = { return n < LIMIT; }\n",
    },
    reasons: [MACRO_CHANGES, MACRO_QUOTES, MACRO_NAMES_LOCAL, MACRO_PRECEDENCE, DESCRIBES_CODE],
});
