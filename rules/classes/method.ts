import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertFunction } from "../functions/function.js";
import { checkMemberPointers } from "./member-pointers.js";
import {
    ancestry,
    classAround,
    definedness,
    functionName,
    haveSameParameters,
    isVirtual,
    modelOf,
} from "./model.js";
import { convertMemberFunction } from "./out-of-line.js";
import { thisParameter } from "./spelling.js";
import { forwarderFor } from "./temporaries.js";

const DELETED_FUNCTION: Reason = {
    id: "deleted-member",
    message: "Cpp2 has no `= delete`, other than for copying and default construction.",
    next: "Constrain the other overloads instead.",
};

const METHOD_QUALIFIER: Reason = {
    id: "method-qualifier",
    message: "Cpp2 chooses a method's `&` qualifier itself, and its choice does not fit here.",
    next: "Give the overloads different names, or make them all virtual.",
};

const UNKNOWN_OVERRIDE: Reason = {
    id: "unknown-override",
    message: "The method may override one in a base from outside the project, but does not say so.",
    next: "Mark overriding methods `override`, or give the base's include folder after `--`.",
};

export const PURE_WITH_BODY: Reason = {
    id: "pure-virtual-body",
    message: "A Cpp2 function cannot be both abstract and defined.",
    next: "Move the body to a protected method with another name.",
};

/** Library bases with virtual functions other than `what`. */
const POLYMORPHIC_LIBRARY = /stream|buf|facet|punct|ctype|codecvt|resource|error_category/;

export function declineDeleted(member: cpp.FunctionDeclaration, cx: Context): void {
    if (definedness(member, cx.program) === "deleted") {
        cx.decline(member, DELETED_FUNCTION, functionName(member));
    }
}

/** A method that overrides without saying so would get a `&` qualifier and stop overriding. */
export function thisSpecifier(
    member: cpp.FunctionDeclaration,
    cx: Context,
): cpp2.ThisSpecifier | undefined {
    if (member.definedAs === "pure") return "virtual";
    if (member.qualifiers.includes("final") && !member.specifiers.includes("virtual")) {
        return "final";
    }
    const overridden = cx.program.overridden(member);
    if (member.qualifiers.includes("override") || overridden?.length) {
        return member.qualifiers.includes("final") ? "final" : "override";
    }
    if (member.specifiers.includes("virtual")) return "virtual";
    if (member.role === "function" && !member.template && mayOverrideUnseen(member, cx)) {
        cx.decline(member, UNKNOWN_OVERRIDE, functionName(member));
    }
    return undefined;
}

function mayOverrideUnseen(member: cpp.FunctionDeclaration, cx: Context): boolean {
    const owner = classAround(member);
    if (!owner) return false;
    const { known, foreign } = ancestry(owner, cx.program);
    const hasUnseenVirtuals = (base: cpp.Type): boolean => {
        const library = cx.program.libraryClass(base);
        return (
            !library || POLYMORPHIC_LIBRARY.test(library.name) || functionName(member) === "what"
        );
    };
    if (foreign.some(hasUnseenVirtuals)) return true;
    if (cx.program.overridden(member)) return false;
    return known.some((base) =>
        modelOf(base, cx.program).functions.some(
            (other) => functionName(other) === functionName(member) && isVirtual(other, cx.program),
        ),
    );
}

/** `const` is plain `this`, `&&` is `move this`, and the rest is `inout this`. */
function thisOf(member: cpp.FunctionDeclaration, cx: Context): cpp2.Parameter {
    const has = (word: string): boolean => member.qualifiers.includes(word);
    const specifier = thisSpecifier(member, cx);
    const isQualified = has("&") || has("&&");
    if (has("volatile") || (has("const") && has("&&")) || (specifier && isQualified)) {
        cx.decline(member, METHOD_QUALIFIER, functionName(member));
    }
    if (!specifier) checkOverloadsAgree(member, cx);
    if (has("const")) return thisParameter(undefined, specifier);
    return thisParameter(has("&&") ? "move" : "inout", specifier);
}

/**
 * Only non-virtual methods get a `&`. Overloads with equal parameters must all have one, also
 * across a `using`, and a friend declaration has to repeat it.
 */
function checkOverloadsAgree(member: cpp.FunctionDeclaration, cx: Context): void {
    const { program } = cx;
    const owner = classAround(member);
    const twinsIn = (scope: cpp.ClassDeclaration | undefined): cpp.FunctionDeclaration[] =>
        (scope ? modelOf(scope, program).functions : []).filter(
            (other) =>
                other !== member &&
                functionName(other) === functionName(member) &&
                haveSameParameters(other, member, program),
        );
    const isHiddenInCpp = ({ parent }: cpp.Node): boolean =>
        parent?.kind === "Using" && twinsIn(classAround(parent)).length > 0 && !cx.converts(parent);
    const isBefriended = [
        ...program.redeclarations(member),
        ...program.possibleUsesOf(member),
    ].some(
        (other) =>
            other.parent?.kind === "Friend" ||
            (other.kind === "Opaque" && program.textOf(other).startsWith("friend")),
    );
    const hasVirtualTwin = twinsIn(owner).some((twin) => isVirtual(twin, program));
    if (hasVirtualTwin || isBefriended || program.usesOf(member).some(isHiddenInCpp)) {
        cx.decline(member, METHOD_QUALIFIER, functionName(member));
    }
}

export function convertMethod(
    member: cpp.FunctionDeclaration,
    cx: Context,
): cpp2.FunctionDeclaration[] {
    declineDeleted(member, cx);

    if (member.specifiers.includes("static")) return [convertMemberFunction(member, {}, cx)];

    const self = thisOf(member, cx);
    if (member.definedAs === "pure") {
        if (cx.program.redeclarations(member).length > 1) cx.decline(member, PURE_WITH_BODY);
        const parts = { declaration: member, definition: member, leadingParameters: [self] };
        return [convertFunction(parts, cx)];
    }
    const converted = convertMemberFunction(member, { leadingParameters: [self] }, cx);
    if (self.specifier) return [converted];
    checkMemberPointers(member, cx);
    return [converted, ...forwarderFor(member, converted, cx)];
}

export default defineRule({
    id: "method",
    group: "classes",
    summary: "Give each method a `this` parameter that says how it uses the object",
    example: {
        cpp: "struct Shape {\n    virtual int area() const = 0;\n};\n\nstruct Square : Shape {\n    int side = 1;\n    int area() const { return side * side; }\n    void grow() { side += 1; }\n};\n",
        cpp2: "Shape: @cpp1_rule_of_zero type = {\n    area: (virtual this) -> int;\n}\n\nSquare: @cpp1_rule_of_zero type = {\n    this: Shape;\n    public side: int = 1;\n    area: (override this) -> int = { return side * side; }\n    grow: (inout this) = { side += 1; }\n}\n",
    },
    reasons: [DELETED_FUNCTION, METHOD_QUALIFIER, UNKNOWN_OVERRIDE, PURE_WITH_BODY],
    declaration: {
        FunctionDeclaration: (node, cx) =>
            classAround(node) ? convertMethod(node, cx) : undefined,
    },
});
