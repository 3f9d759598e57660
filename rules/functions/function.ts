/** What free functions, methods and bridged bodies share: the signature, the body and its pins. */
import type * as cpp from "../../src/cpp/ast.js";
import { identifierOf, lastPart } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import type { Context } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { convertBlock } from "../statements/blocks.js";
import { declineSpecialisation, templateHead } from "../templates/template-head.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { addPins } from "../variables/pins.js";
import { convertParameters, parameterCopies } from "./parameters.js";
import { returnClause } from "./return-type.js";
import { checkSpecifiers } from "./specifiers.js";

export interface FunctionParts {
    /** Where default arguments and specifiers are written: in the class, or on a prototype. */
    declaration: cpp.FunctionDeclaration;
    /** The one with the body, if there is any. */
    definition?: cpp.FunctionDeclaration;
    name?: string;
    /** Such as `this`. */
    leadingParameters?: cpp2.Parameter[];
    /** Replaces the parameters that the C++ declares. */
    parameters?: cpp2.Parameter[];
    /** Statements to put first. It runs after the parameters are named. */
    prologue?: () => cpp2.Statement[];
    /** Replaces the return type; `null` is none. */
    returns?: cpp2.ReturnType | null;
    /** What the caller has dealt with: specifiers, qualifiers, "attributes", "defaults", "template". */
    leaveOut?: string[];
}

/** Callers say these through `this`, linkage or not at all. */
const ALWAYS_LEFT_OUT = [
    "virtual",
    "override",
    "final",
    "explicit",
    "static",
    "inline",
    "friend",
    "extern",
    "constexpr",
    "const",
    "&",
    "&&",
];

function memberNames(definition: cpp.FunctionDeclaration, cx: Context): string[] {
    const members = cx.program.ownerOf(definition)?.members ?? [];
    const entities = members.flatMap((member): cpp.Entity[] =>
        member.kind === "Variables"
            ? member.variables
            : member.kind === "FunctionDeclaration"
              ? [member]
              : [],
    );
    return entities.flatMap((entity) => identifierOf(entity) ?? []);
}

export function convertFunction(parts: FunctionParts, cx: Context): cpp2.FunctionDeclaration {
    const { declaration, definition = declaration, leaveOut = [] } = parts;
    const isLeftOut = (word: string): boolean => {
        const keyword = /^throw\b/.test(word) ? "noexcept" : (/^\w+/.exec(word)?.[0] ?? word);
        return leaveOut.includes(keyword) || ALWAYS_LEFT_OUT.includes(keyword);
    };
    const attributes = leaveOut.includes("attributes")
        ? []
        : [...declaration.attributes, ...definition.attributes];
    const words = new Set(
        [declaration, definition].flatMap(({ specifiers, qualifiers }) => [
            ...specifiers,
            ...qualifiers,
        ]),
    );
    checkSpecifiers(
        declaration,
        [...[...words].filter((word) => !isLeftOut(word)), ...attributes],
        cx,
    );
    if (definition.isVariadic) cx.decline(definition, NO_CPP2_SYNTAX, "C varargs");
    if (definition.body?.kind === "Try" && definition.role !== "function")
        cx.decline(definition.body, NO_CPP2_SYNTAX, "function try block");
    declineSpecialisation(definition.name, cx);

    const head = templateHead(leaveOut.includes("template") ? undefined : declaration.template, cx);
    const trailing = declaration.requires && cx.expression(declaration.requires);
    const requires =
        head.requires && trailing
            ? build.binary(head.requires, "&&", trailing)
            : (head.requires ?? trailing);
    const parameters =
        parts.parameters ??
        convertParameters(definition, leaveOut.includes("defaults") ? undefined : declaration, cx);
    const returns =
        parts.returns === undefined ? returnClause(definition, cx) : (parts.returns ?? undefined);
    const prologue = parts.prologue?.() ?? [];
    const body = definition.body
        ? convertBlock(definition.body, cx)
        : parts.prologue && build.block([]);
    body?.statements.unshift(...prologue, ...parameterCopies(definition, cx));

    const converted = build.node("FunctionDeclaration", {
        name:
            parts.name === undefined
                ? identifier(lastPart(definition.name).text, definition, cx)
                : build.part(parts.name),
        templateParameters: head.templateParameters,
        requires,
        signature: build.signature([...(parts.leadingParameters ?? []), ...parameters], returns),
        isConstexpr: words.has("constexpr") && !leaveOut.includes("constexpr"),
        body,
    });
    if (body) addPins(converted, definition, memberNames(definition, cx), cx);
    return converted;
}
