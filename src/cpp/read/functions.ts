import type * as cpp from "../ast.js";
import { lastPart } from "../walk.js";
import { commonParts } from "./declarations.js";
import type { Context } from "./declarations.js";
import { initializer } from "./expressions.js";
import type { DeclarationExtent } from "./extents.js";
import { Unreadable } from "./failure.js";
import type { Syntax } from "./grammar.js";
import { name, NAME_TYPES } from "./names.js";
import { adopt, unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkParameters } from "./repairs.js";
import { readBlock, readHandlers } from "./blocks.js";
import { requiresClause } from "./templates.js";
import { baseType, declarator, innerDeclarator, parameterList } from "./types.js";
import { readType, trailingReturn } from "./types.js";
import type { Specifiers } from "./types.js";

interface FunctionSyntax {
    node: Syntax;
    specifiers: Specifiers;
    /** The declarator with the function's own name and parameters. */
    signature: Syntax;
}

const DEFINITIONS = new Map<string, cpp.FunctionDeclaration["definedAs"]>([
    ["default", "default"],
    ["delete", "delete"],
    ["0", "pure"],
]);

/** The part of a declarator that makes it a function: `f(int)` in `*f(int)`, none in `(*f)(int)`. */
export function functionDeclaratorIn(r: Reader, outer: Syntax): Syntax | undefined {
    let innermost: Syntax | undefined;
    let node: Syntax | undefined = outer;
    for (; node && !NAME_TYPES.has(node.type); node = innerDeclarator(r, node)) {
        if (!node.type.endsWith("_declarator")) return undefined;
        if (node.type !== "parenthesized_declarator") innermost = node;
    }
    return node && innermost?.type === "function_declarator" ? innermost : undefined;
}

/** How `= default;`, `= delete;` or `= 0;` at the end of a declaration defines a function. */
export function definitionAt(r: Reader, last: number): cpp.FunctionDeclaration["definedAs"] {
    const isTail = r.text(last) === ";" && r.text(last - 2) === "=";
    return isTail ? DEFINITIONS.get(r.text(last - 1)) : undefined;
}

function roleOf(declared: cpp.Name, context: Context): cpp.FunctionDeclaration["role"] {
    const text = lastPart(declared).text;
    if (text.startsWith("~")) return "destructor";
    if (/^operator(?: |::)/.test(text)) return "conversion";
    const owner = declared.parts.at(-2)?.text ?? context.className;
    return text === owner ? "constructor" : unsupported("macro-syntax");
}

function memberInitializer(r: Reader, node: Syntax): cpp.MemberInitializer {
    return {
        kind: "MemberInitializer",
        ...r.span(node),
        name: name(r, node.children[0]!),
        initializer: initializer(r, node.children[1]!),
        isPack: r.takeIf(node.last, "..."),
    };
}

function readBody(r: Reader, target: cpp.FunctionDeclaration, extent: DeclarationExtent): void {
    const isTry = r.takeIf(extent.body!, "try");
    let open = isTry ? extent.body! + 1 : extent.body!;
    if (isTry && extent.initializers) {
        while (r.text(open) !== "{" || !/^[)}]$/.test(r.text(open - 1))) open = r.skip(open) + 1;
    }
    const whole = { first: extent.initializers ?? open, last: extent.last };
    r.setClaimed(whole, false);
    try {
        if (extent.initializers) {
            const range = { first: extent.initializers, last: open - 1 };
            const read = (list: Syntax): cpp.MemberInitializer[] =>
                list.children.map((node) => memberInitializer(r, node));
            target.memberInitializers = r.read(range, "initializers", read);
        }
        const body = readBlock(r, { first: open, last: r.skip(open) });
        const handlers = readHandlers(r, { first: r.skip(open) + 1, last: extent.last });
        const span = r.span({ first: extent.body!, last: extent.last });
        target.body = isTry ? { kind: "Try", ...span, body, handlers } : body;
        r.checkClaimed(whole);
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        const hasDirective = r.tokens
            .slice(whole.first, open + 1)
            .some((token) => token.directives);
        const statements = [r.opaque(whole, hasDirective ? "directive" : failure.what)];
        target.memberInitializers = [];
        target.body = { kind: "Block", ...r.span(whole), statements };
    }
}

function deferBody(r: Reader, target: cpp.FunctionDeclaration, extent: DeclarationExtent): void {
    const isLocal = r.isInBody;
    r.deferred.push(() => {
        const outer = r.place;
        if (!isLocal) r.place = target;
        r.isInBody = true;
        r.scoped(() => {
            for (const parameter of target.parameters) r.declare(parameter.name, "value");
            readBody(r, target, extent);
        });
        r.place = outer;
        r.isInBody = isLocal;
        adopt(target);
    });
}

/** The type in `operator T()`. */
function conversionType(r: Reader, core: Syntax): cpp.Type {
    let keyword = core.first;
    while (r.text(keyword) !== "operator") keyword++;
    return readType(r, { first: keyword + 1, last: core.last });
}

function readSignature(
    r: Reader,
    { node, specifiers, signature }: FunctionSyntax,
    context: Context,
): cpp.FunctionDeclaration {
    const [wrapped, list, ...tail] = signature.children as [Syntax, Syntax, ...Syntax[]];
    let core = wrapped;
    while (core.type === "parenthesized_declarator") core = core.children[0]!;
    const declared = name(r, core);
    const macro = r.surroundings.macroRole(lastPart(declared).text, declared.start);
    if (macro && core === wrapped) unsupported("macro-syntax");
    const role = specifiers.type ? "function" : roleOf(declared, context);
    const words = specifiers.words.filter((word) => word !== "friend");
    const result: cpp.FunctionDeclaration = {
        kind: "FunctionDeclaration",
        ...commonParts(r, node, words, context),
        role,
        name: declared,
        ...parameterList(r, list),
        qualifiers: [],
        memberInitializers: [],
    };
    if (role === "conversion") result.returns = conversionType(r, core);
    else if (role === "function") {
        result.returns = declarator(r, baseType(r, specifiers), specifiers.rest[0], signature).type;
    }
    for (const child of tail) {
        if (child.type === "trailing_return_type") result.returns = trailingReturn(r, child);
        else result.qualifiers.push(r.takeAll(child));
    }
    if (r.text(signature.last + 1) === "requires") {
        result.requires = requiresClause(r, signature.last + 1);
    }
    return result;
}

export function functionDeclaration(
    r: Reader,
    syntax: FunctionSyntax,
    context: Context,
): cpp.FunctionDeclaration | cpp.Friend {
    const { extent, level, template } = context;
    const definedAs = extent && definitionAt(r, extent.last);
    if (level !== "class" && !extent?.body && !definedAs) {
        checkParameters(r, syntax.signature.children[1]!, level === "block");
    }
    if (syntax.specifiers.rest[0]!.type === "init_declarator") unsupported();
    const result = r.scoped(() => readSignature(r, syntax, context));
    if (definedAs) {
        r.take(extent.last - 1);
        result.definedAs = definedAs;
    }
    if (extent?.body) deferBody(r, result, extent);
    if (syntax.specifiers.words.includes("friend")) {
        return { kind: "Friend", start: result.start, end: result.end, declaration: result };
    }
    const text = lastPart(result.name).text;
    if (result.role === "function" && template) r.declareOutside(text, "value-template");
    else if (result.role === "function") r.declare(text, "value");
    return result;
}
