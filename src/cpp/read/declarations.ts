/** Variables, aliases and the declarations that start with a keyword of their own. */
import type * as cpp from "../ast.js";
import { lastPart } from "../walk.js";
import { typeDefinition } from "./classes.js";
import { expression, initializer, readExpression } from "./expressions.js";
import type { DeclarationExtent, Range } from "./extents.js";
import { functionDeclaration, functionDeclaratorIn } from "./functions.js";
import type { Syntax } from "./grammar.js";
import { name, NAME_TYPES, readName } from "./names.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkParameters } from "./repairs.js";
import { baseType, declarator, namedType, readType, specifiersOf } from "./types.js";
import type { Specifiers } from "./types.js";
import { BUILTIN_WORDS } from "./words.js";

/** Where a declaration stands, and what has been read of it already. */
export interface Context {
    level: "namespace" | "class" | "block";
    className?: string;
    access?: cpp.Access;
    template?: cpp.TemplateHead;
    /** The whole declaration, when more belongs to it than tree-sitter was shown. */
    extent?: DeclarationExtent;
}

type Common = cpp.Span & Pick<cpp.Variables, "specifiers" | "attributes" | "template" | "access">;

/** The fields that most declarations share. */
export function commonParts(r: Reader, node: Range, words: string[], context: Context): Common {
    const first = r.text(node.first - 1) === "typename" ? node.first - 1 : node.first;
    const range = context.extent ?? { first, last: node.last };
    const head = { first: range.first, last: context.extent?.body ?? range.last };
    const { start, end } = r.decoratedSpan(range);
    return {
        start,
        end,
        specifiers: words,
        attributes: r.takeAttributes(head),
        template: context.template,
        access: context.access,
    };
}

function bindings(r: Reader, node: Syntax): cpp.Binding[] {
    return node.children.map((child) => {
        r.declare(r.text(child.first), "value");
        return { kind: "Binding", ...r.span(child), name: r.take(child.first) };
    });
}

/** One declarator, without its initialiser. */
export function variable(r: Reader, base: cpp.Type, node: Syntax): cpp.Variable {
    const { type, core, isPack } = declarator(r, base, node);
    if (!core || isPack) unsupported("syntax-error");
    const result: cpp.Variable = {
        kind: "Variable",
        start: r.start(node),
        end: r.end(node),
        parent: undefined,
        type,
        name: NAME_TYPES.has(core.type) ? name(r, core) : undefined,
        initializer: undefined,
    };
    if (result.name) r.declare(lastPart(result.name).text, "value");
    else if (core.type === "structured_binding_declarator") result.bindings = bindings(r, core);
    else unsupported();
    return result;
}

/** How variables refer to a type that is defined in passing. An unnamed one has an empty name. */
function referenceToDefined(defined: cpp.ClassDeclaration | cpp.EnumDeclaration): cpp.Type {
    const { start, end } = defined.name ?? { start: defined.start, end: defined.start };
    const text = defined.name ? lastPart(defined.name).text : "";
    const parts: cpp.NamePart[] = [{ kind: "NamePart", start, end, text }];
    return namedType({ kind: "Name", start, end, global: false, parts });
}

/** In a class, a member's value and width follow its declarator as siblings. */
function variables(
    r: Reader,
    nodes: Syntax[],
    base: () => cpp.Type,
    level: string,
): cpp.Variable[] {
    const result: cpp.Variable[] = [];
    for (const [index, node] of nodes.entries()) {
        const [target, value] = node.type === "init_declarator" ? node.children : [node];
        const current = result.at(-1);
        const continues = current && r.text(nodes[index - 1]!.last + 1) !== ",";
        if (!continues) {
            const signature = functionDeclaratorIn(r, target!);
            if (signature) {
                checkParameters(r, signature.children[1]!, level === "block");
                unsupported();
            }
            result.push(variable(r, base(), target!));
        }
        const declared = result.at(-1)!;
        if (continues && node.type === "bitfield_clause") {
            declared.bitWidth = expression(r, node.children[0]!);
            if (declared.bitWidth.kind === "Assignment") unsupported();
        } else if (continues || value) declared.initializer = initializer(r, value ?? node);
        declared.end = r.end(node);
    }
    return result;
}

function typedef(
    r: Reader,
    specifiers: Specifiers,
    base: cpp.Type,
): Pick<cpp.Alias, "name" | "type"> {
    const { type, core } = declarator(r, base, specifiers.rest[0]);
    if (specifiers.rest.length !== 1 || !core || core.first !== core.last) unsupported();
    r.declare(r.text(core.first), "type");
    return { name: r.take(core.first), type };
}

/** Specifiers followed by declarators: variables, a function, a `typedef`, a class or an enum. */
export function simpleDeclaration(r: Reader, node: Syntax, context: Context): cpp.Declaration {
    const specifiers = specifiersOf(r, node);
    const { type, rest, words } = specifiers;
    const isTypedef = words.includes("typedef");
    const target = rest[0]?.type === "init_declarator" ? rest[0].children[0] : rest[0];
    const signature = target && !isTypedef ? functionDeclaratorIn(r, target) : undefined;
    if (signature && (rest.length === 1 || context.extent?.body)) {
        return functionDeclaration(r, { specifiers, signature, node }, context);
    }
    const isDefinition = type?.type === "primitive_type" && !BUILTIN_WORDS.has(r.text(type.first));
    if (context.extent?.body || !type) unsupported("macro-syntax");
    const defines = isDefinition ? typeDefinition(r, type, context) : undefined;
    const base = (): cpp.Type => baseType(r, specifiers, defines && referenceToDefined(defines));
    const others = words.filter((word) => word !== "typedef");
    const common = commonParts(r, node, others, context);
    if (isTypedef) return { kind: "Alias", ...common, ...typedef(r, specifiers, base()), defines };
    if (rest.length === 0) return defines ? Object.assign(defines, common) : unsupported();
    if (words.includes("friend")) unsupported();
    const declared = variables(r, rest, base, context.level);
    if (context.template && declared[0]!.name) {
        r.declareOutside(lastPart(declared[0]!.name).text, "value-template");
    }
    return { kind: "Variables", ...common, defines, variables: declared };
}

function using(r: Reader, range: Range, context: Context): cpp.Declaration {
    const { first } = range;
    const last = range.last - 1;
    if (r.text(first + 2) === "=") {
        const value = { first: first + 3, last };
        const isDefinition =
            /^(?:class|struct|union|enum)$/.test(r.text(value.first)) &&
            r.typeDefinitionAt(value.first)?.last === last;
        const defines = isDefinition ? typeDefinition(r, value, context) : undefined;
        const type = defines ? referenceToDefined(defines) : readType(r, value);
        if (context.template) r.declareOutside(r.text(first + 1), "type-template");
        else r.declare(r.text(first + 1), "type");
        const common = commonParts(r, range, [], context);
        return { kind: "Alias", ...common, name: r.take(first + 1), type, defines };
    }
    const word = r.text(first + 1);
    const form = word === "namespace" || word === "enum" ? word : "declaration";
    const hasKeyword = form !== "declaration" || word === "typename";
    if (hasKeyword) r.take(first + 1);
    const used = readName(r, { first: first + (hasKeyword ? 2 : 1), last });
    const kind = word === "typename" ? "type" : r.kindAt(first + 1);
    if (form === "declaration" && kind) r.declare(lastPart(used).text, kind);
    return { kind: "Using", ...r.span(range), form, name: used, access: context.access };
}

/** Unset when the declaration does not start with one of these keywords. */
export function keywordDeclaration(
    r: Reader,
    range: Range,
    context: Context,
): cpp.Declaration | undefined {
    const { first, last } = range;
    const keyword = r.text(first);
    if (!/^(?:using|namespace|static_assert|concept)$/.test(keyword)) return undefined;
    if (r.text(last) !== ";") unsupported("syntax-error");
    r.take(first);
    if (keyword === "using") return using(r, range, context);
    if (keyword === "static_assert") {
        const operand = readExpression(r, { first: first + 2, last: last - 2 });
        const [condition, message, extra] = operand.kind === "Comma" ? operand.operands : [operand];
        if (extra) unsupported();
        return { kind: "StaticAssert", ...r.span(range), condition: condition!, message };
    }
    if (r.text(first + 2) !== "=") unsupported("syntax-error");
    const declared = r.take(first + 1);
    const value = { first: first + 3, last: last - 1 };
    if (keyword === "namespace") {
        const target = readName(r, value);
        return { kind: "NamespaceAlias", ...r.span(range), name: declared, target };
    }
    const common = commonParts(r, range, [], context);
    return { kind: "Concept", ...common, name: declared, value: readExpression(r, value) };
}
