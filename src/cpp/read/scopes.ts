/** The lists of declarations in a file, a namespace or a class. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { weave } from "./conditionals.js";
import { keywordDeclaration, simpleDeclaration } from "./declarations.js";
import type { Context } from "./declarations.js";
import type { DeclarationExtent, Range } from "./extents.js";
import { Unreadable } from "./failure.js";
import { definitionAt } from "./functions.js";
import type { Form, Syntax } from "./grammar.js";
import { endOfMacroLine, opaqueDeclaration, rejectHiddenSyntax } from "./macro-uses.js";
import { macroBrackets, trailingDecorations } from "./macro-uses.js";
import { adopt, unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { templateHead } from "./templates.js";
import { readType } from "./types.js";
import { ACCESS_WORDS } from "./words.js";

const DECLARATION_TYPES = /^(?:declaration|field_declaration|function_definition)$/;

interface Piece {
    node: cpp.Declaration;
    last: number;
}

/** `friend class X;` and `friend X;`. */
function friendType(r: Reader, range: Range, context: Context): cpp.Friend | undefined {
    if (r.text(range.first) !== "friend" || r.text(range.last) !== ";") return undefined;
    const keyword = /^(?:class|struct|union)$/.exec(r.text(range.first + 1))?.[0];
    const first = range.first + (keyword ? 2 : 1);
    if (r.endOfName(first) !== range.last - 1) return undefined;
    r.takeAll({ first: range.first, last: first - 1 });
    const declaration = readType(r, { first, last: range.last - 1 });
    if (declaration.kind === "NamedType") declaration.keyword = keyword as "class" | undefined;
    return { kind: "Friend", ...r.span(context.extent!), declaration, template: context.template };
}

/** `virtual void f() = 0;`, as against `int n = 0;` and `void (*handler)(int) = 0;`. */
function isPureVirtual(r: Reader, first: number, last: number): boolean {
    for (let at = first; at < last; at = r.skip(at) + 1) {
        if (r.text(at) === "operator") return true;
        if (r.text(at) === "<") at = Math.max(at, r.endOfAngles(at));
        if (r.text(at) === "(" && r.text(at - 1) !== "decltype")
            return !/^[([]$/.test(r.text(r.skip(at) + 1));
        if (r.text(at) === "=" || r.text(at) === ",") return false;
    }
    return false;
}

/** What tree-sitter is shown: a function without its body, initialisers or `= default`. */
function headOf(r: Reader, first: number, context: Context): { range: Range; form: Form } {
    const { last, body, initializers } = context.extent!;
    const isMember = context.level === "class";
    const definedAs = definitionAt(r, last);
    const hasTail = definedAs === "pure" ? isMember && isPureVirtual(r, first, last) : definedAs;
    const end = hasTail ? last - 2 : body && Math.min(body, initializers ?? body);
    if (!end) return { range: { first, last }, form: isMember ? "member" : "declaration" };
    return { range: { first, last: end - 1 }, form: isMember ? "method" : "function" };
}

function afterTemplateHeads(r: Reader, first: number, context: Context): cpp.Declaration {
    if (r.text(first) === "template") {
        // Without a `<` this is an explicit instantiation.
        if (r.text(first + 1) !== "<") unsupported();
        const read = (): cpp.Declaration => {
            const { head, last } = templateHead(r, first + 1);
            head.outer = context.template;
            return afterTemplateHeads(r, last + 1, changed(context, { template: head }));
        };
        return context.template ? read() : r.scoped(read);
    }
    if (r.text(first) === "extern" && r.text(first + 1) === "template") unsupported();
    if (/^(?:import|module)$/.test(r.text(first)) && !r.kindAt(first)) unsupported();
    const rest = { first, last: context.extent!.last };
    const special = keywordDeclaration(r, rest, context) ?? friendType(r, rest, context);
    if (special) return special;
    const { range, form } = headOf(r, first, context);
    const convert = (node: Syntax): cpp.Declaration =>
        DECLARATION_TYPES.test(node.type)
            ? simpleDeclaration(r, node, context)
            : unsupported("syntax-error");
    return r.read(range, form, convert);
}

function declaration(r: Reader, extent: DeclarationExtent, context: Context): cpp.Declaration {
    if (extent.first === extent.last && r.text(extent.first) === ";") {
        return { kind: "Empty", ...r.decoratedSpan(extent), attributes: r.takeAttributes(extent) };
    }
    const waiting = r.deferred.length;
    try {
        if (extent.body && r.text(extent.last) !== "}") unsupported("syntax-error");
        const endOfHead = Math.min(extent.initializers ?? Infinity, extent.body ?? extent.last);
        const head = { first: extent.first, last: extent.body ? endOfHead : extent.last };
        rejectHiddenSyntax(r, head);
        const result = afterTemplateHeads(r, extent.first, changed(context, { extent }));
        // The body is checked when it is read.
        if (extent.body) r.setClaimed({ first: endOfHead, last: extent.last }, true);
        r.checkClaimed(head);
        return result;
    } catch (failure) {
        if (!(failure instanceof Unreadable)) throw failure;
        r.deferred.length = waiting;
        return opaqueDeclaration(r, extent, failure.what);
    }
}

/** Reads a container's declarations with the container already in the tree, for the index. */
function fill(r: Reader, node: cpp.Namespace | cpp.Linkage, first: number, limit: number): void {
    const outer = r.place;
    node.parent = outer;
    r.surroundings.declare(node);
    r.place = node;
    node.declarations = r.nested(() => declarationList(r, first, limit, { level: "namespace" }));
    r.place = outer;
}

function namespace(r: Reader, first: number): Piece | undefined {
    const isInline = r.text(first) === "inline";
    const keyword = isInline ? first + 1 : first;
    if (r.text(keyword) !== "namespace") return undefined;
    const open = Math.max(keyword, r.endOfName(keyword + 1)) + 1;
    const last = r.skip(open);
    if (r.text(open) !== "{" || last === open) return undefined;
    const head = r.tokens.slice(first + 1, open + 1);
    if (head.some((token) => token.directives)) {
        return { node: r.opaque({ first, last }, "directive"), last };
    }
    const node: cpp.Namespace = {
        kind: "Namespace",
        ...r.decoratedSpan({ first, last }),
        names: head.filter((token) => token.kind === "identifier").map((token) => token.text),
        isInline,
        attributes: r.takeAttributes({ first, last: open }),
        body: r.span({ first: open, last }),
        declarations: [],
    };
    fill(r, node, open + 1, last);
    return { node, last };
}

function linkage(r: Reader, first: number, limit: number): Piece | undefined {
    if (r.text(first) !== "extern" || r.at(first + 1).kind !== "string") return undefined;
    const hasBraces = r.text(first + 2) === "{" && r.skip(first + 2) > first + 2;
    const last = hasBraces ? r.skip(first + 2) : r.declarationAt(first, limit).last;
    const language = r.text(first + 1).slice(1, -1);
    const span = r.decoratedSpan({ first, last });
    const node: cpp.Linkage = { kind: "Linkage", ...span, language, declarations: [] };
    if (hasBraces) fill(r, node, first + 3, last);
    else {
        // What precedes the next token belongs to the list around this one.
        const next = r.at(last + 1);
        const { directives, decorations } = next;
        next.directives = next.decorations = undefined;
        fill(r, node, first + 2, last + 1);
        Object.assign(next, { directives, decorations });
    }
    return { node, last };
}

/** `public:`, and Qt's `signals:` and `public slots:`, which are macros. */
function accessLabel(r: Reader, first: number, context: Context): Piece | undefined {
    const word = r.text(first);
    const isSignals = word === "signals" || word === "Q_SIGNALS";
    const isSlots = ACCESS_WORDS.has(word) && /^(?:slots|Q_SLOTS)$/.test(r.text(first + 1));
    const range = { first, last: first + (isSlots ? 2 : 1) };
    if (!(isSignals || ACCESS_WORDS.has(word)) || r.text(range.last) !== ":") return undefined;
    const access = isSignals ? "public" : (word as cpp.Access);
    context.access = access;
    r.take(first);
    const node: cpp.Declaration =
        isSignals || isSlots || r.at(first).decorations
            ? r.opaque(range, "macro-syntax")
            : { kind: "AccessLabel", ...r.span(range), access };
    return { node, last: range.last };
}

function plainPiece(r: Reader, first: number, limit: number, context: Context): Piece {
    const label = context.level === "class" ? accessLabel(r, first, context) : undefined;
    if (label) return label;
    const endOfMacro = r.text(first) === context.className ? undefined : endOfMacroLine(r, first);
    if (endOfMacro !== undefined && endOfMacro < limit) {
        return { node: r.opaque({ first, last: endOfMacro }, "macro-syntax"), last: endOfMacro };
    }
    const extent = r.declarationAt(first, limit);
    const node = declaration(r, extent, context);
    if (context.level === "namespace") {
        node.parent = r.place;
        adopt(node);
        r.surroundings.declare(node);
        for (const readBody of r.deferred.splice(0)) readBody();
    }
    return { node, last: extent.last };
}

/** The declarations from token `from` up to, but not including, `limit`. */
export function declarationList(
    r: Reader,
    from: number,
    limit: number,
    context: Context,
): cpp.Declaration[] {
    const items: cpp.Declaration[] = [];
    const starts = [limit];
    for (let first = from; first < limit;) {
        const container =
            context.level === "namespace" && (namespace(r, first) ?? linkage(r, first, limit));
        const { node, last } = container || plainPiece(r, first, limit, context);
        items.push(node);
        starts.push(first);
        first = last + 1;
    }
    const lines = [...r.directivesAt(starts), ...macroBrackets(r, items)];
    return weave([...items, ...trailingDecorations(r, limit)], lines);
}
