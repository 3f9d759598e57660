import type * as cpp from "../../src/cpp/ast.js";
import { enclosing, lastPart, walk } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { isInside } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { convertFunction } from "./function.js";
import { memoized } from "../unit-state.js";
import { libraryKeys } from "../../src/cpp/library/library.js";
import { isHeader } from "../analysis/value-types.js";

const FREE_OPERATOR: Reason = {
    id: "free-operator",
    message: "Cpp2 has this operator only as a member, or not at all.",
    next: "Make it a member of its class.",
};

const STATIC_IN_HEADER: Reason = {
    id: "static-in-header",
    message: "Each includer has its own copy of this function, and a Cpp2 header has only one.",
    next: "Make it `inline` instead of `static`.",
};

const QUALIFIED_DEFINITION: Reason = {
    id: "qualified-definition",
    message: "Cpp2 cannot define a function outside the scope that declares it.",
    next: "Move the definition into its namespace.",
};

const FREE_OPERATORS = /^operator(?:[-+*/%^|~!]=?|&=?|<<=?|>>=?)$/;

/** Cpp2 declares before it defines, so a prototype serves only C++ that comes earlier. */
function isNeedless(
    prototype: cpp.FunctionDeclaration,
    definition: cpp.FunctionDeclaration,
    cx: Context,
): boolean {
    const { program } = cx;
    const file = program.fileOf(definition);
    const isBeside = program.fileOf(prototype) === file && prototype.parent === definition.parent;
    if (
        !isBeside ||
        prototype.attributes.length > 0 ||
        prototype.template ||
        lastPart(prototype.name).text.startsWith("operator")
    )
        return false;
    const isEarlier = (use: cpp.Node): boolean =>
        program.fileOf(use) !== file || use.start < definition.start;
    const isInLaterBody = (use: cpp.Node): boolean => {
        const user = enclosing(use, "FunctionDeclaration");
        return !!user?.body && isInside(use, user.body) && cx.converts(user);
    };
    const uses = [prototype, definition].flatMap((each) => program.usesOf(each));
    return (
        !program.possibleUsesOf(definition).some(isEarlier) &&
        uses.filter(isEarlier).every(isInLaterBody)
    );
}

const functionsByName = memoized((file: cpp.File) => {
    const found = new Map<string, cpp.FunctionDeclaration[]>();
    walk(file, (node) => {
        if (node.kind !== "FunctionDeclaration") return node.kind !== "ClassDeclaration";
        const { text } = lastPart(node.name);
        found.set(text, [...(found.get(text) ?? []), node]);
        return false;
    });
    return found;
});

let knownWords: Set<string> | undefined;
const libraryWords = (): Set<string> =>
    (knownWords ??= new Set(libraryKeys().flatMap((key) => key.split(/\W+/))));

/** No overload of the library could be a better match. */
function callsExactly(use: cpp.Name, definition: cpp.FunctionDeclaration, cx: Context): boolean {
    const { program } = cx;
    const values =
        use.parent?.kind === "Call" && use.parent.callee === use ? use.parent.arguments : undefined;
    return (
        values?.length === definition.parameters.length &&
        !definition.template &&
        values.every((value, index) =>
            program.isSameType(program.typeOf(value), definition.parameters[index]!.type),
        )
    );
}

/** An unnamed namespace hides outer overloads, and argument-dependent lookup does not enter it. */
function canUseUnnamedNamespace(definition: cpp.FunctionDeclaration, cx: Context): boolean {
    const { program } = cx;
    const { text } = lastPart(definition.name);
    const own = program.redeclarations(definition);
    const sameName = [
        ...(functionsByName(program.fileOf(definition)).get(text) ?? []),
        ...program.lookup(text, definition),
    ];
    const overloads = sameName.filter(
        (each) => !own.includes(each as cpp.FunctionDeclaration) && !program.ownerOf(each),
    );
    if (
        libraryWords().has(text) &&
        program.usesOf(definition).some((use) => !callsExactly(use, definition, cx))
    )
        return false;
    const isInternalToo = (each: cpp.Entity): boolean =>
        each.kind === "FunctionDeclaration" &&
        each.specifiers.includes("static") &&
        each.attributes.length === 0 &&
        program.redeclarations(each).length === 1 &&
        cx.converts(each);
    return (
        !/^(?:operator\W|swap$|begin$|end$|get$)/.test(text) &&
        overloads.every(isInternalToo) &&
        (overloads.length === 0 || own.length === 1)
    );
}

function prototypeText(definition: cpp.FunctionDeclaration, cx: Context): string {
    const file = cx.program.fileOf(definition);
    let text = "";
    let from = definition.start;
    for (const comment of file.comments) {
        if (comment.start < from || comment.start >= definition.body!.start) continue;
        text += `${file.text.slice(from, comment.start)} `;
        from = comment.end;
    }
    return `${(text + file.text.slice(from, definition.body!.start)).replace(/\s*\n\s*/g, " ").trim()};`;
}

function freeFunction(
    definition: cpp.FunctionDeclaration,
    cx: Context,
): cpp2.Declaration[] | undefined {
    const { program } = cx;
    if (definition.parent?.kind === "ClassDeclaration" || definition.parent?.kind === "Friend")
        return undefined;
    const { text } = lastPart(definition.name);
    if (!definition.body) cx.decline(definition, NO_CPP2_SYNTAX, "deleted function");
    if (definition.name.parts.length > 1) cx.decline(definition, QUALIFIED_DEFINITION);
    if (
        /^operator\W/.test(text) &&
        (!FREE_OPERATORS.test(text) || (text === "operator&" && definition.parameters.length === 1))
    ) {
        cx.decline(definition, FREE_OPERATOR, text);
    }
    const prototypes = program
        .redeclarations(definition)
        .filter((each) => each !== definition && !each.body);
    const isStatic = [definition, ...prototypes].some(({ specifiers }) =>
        specifiers.includes("static"),
    );
    if (isStatic && isHeader(program.fileOf(definition))) cx.decline(definition, STATIC_IN_HEADER);

    const canGo = prototypes.every((prototype) => isNeedless(prototype, definition, cx));
    const hasAttributes = definition.attributes.some(
        (attribute) => !/^\[\[\s*nodiscard\b/.test(attribute),
    );
    const needsPrototype = hasAttributes || (isStatic && !canUseUnnamedNamespace(definition, cx));
    const isDeclaredInCpp = needsPrototype || !canGo;
    if (!isDeclaredInCpp) {
        for (const prototype of prototypes) cx.absorb(prototype);
        if (isStatic) cx.makeInternal();
    }
    const hasDefaults = definition.parameters.some(({ defaultValue }) => defaultValue);
    const repeatsHead =
        isDeclaredInCpp &&
        (hasAttributes ||
            prototypes.length === 0 ||
            (isStatic && !prototypes.some(({ specifiers }) => specifiers.includes("static"))));
    if (repeatsHead) cx.keepAbove(prototypeText(definition, cx));
    const withDefaults = isDeclaredInCpp
        ? definition
        : (prototypes.find(({ parameters }) => parameters.some((each) => each.defaultValue)) ??
          definition);
    const leaveOut = ["attributes", ...(repeatsHead && hasDefaults ? ["defaults"] : [])];
    const converted = convertFunction({ declaration: withDefaults, definition, leaveOut }, cx);
    // A default template argument may be given only once as well.
    if (repeatsHead)
        for (const parameter of converted.templateParameters ?? [])
            parameter.initializer = undefined;
    return [converted];
}

export default defineRule({
    id: "functions",
    group: "functions",
    summary:
        "Write a function as `name: (parameters) -> type = { }`, dropping prototypes that nothing needs",
    example: {
        cpp: "static int twice(int n);\n\nint four() { return twice(2); }\n\nstatic int twice(int n) { return 2 * n; }\n",
        cpp2: "four: () -> int = { return twice(2); }\n\n_: namespace = {\n    twice: (n: int) -> int = { return 2 * n; }\n}\n",
    },
    reasons: [FREE_OPERATOR, STATIC_IN_HEADER, QUALIFIED_DEFINITION],
    declaration: { FunctionDeclaration: freeFunction },
});
