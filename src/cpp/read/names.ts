import { wordSet } from "../../support/word-set.js";
import type * as cpp from "../ast.js";
import { expression } from "./expressions.js";
import type { Range } from "./extents.js";
import type { Syntax } from "./grammar.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkTemplateArguments, checkTypeArgument } from "./repairs.js";
import { typeDescriptor } from "./types.js";

export const NAME_TYPES = wordSet(`
    identifier field_identifier type_identifier namespace_identifier qualified_identifier
    template_function template_type template_method destructor_name`);

function templateArgument(r: Reader, node: Syntax): cpp.TemplateArgument {
    const isPack = node.type === "parameter_pack_expansion";
    const inner = isPack ? node.children[0]! : node;
    if (inner.type !== "type_descriptor") return expression(r, node);
    checkTypeArgument(r, inner);
    const pattern = typeDescriptor(r, inner);
    if (!isPack) return pattern;
    r.take(node.last);
    return { kind: "PackType", ...r.span(node), pattern };
}

/** `operator[]`, `operator bool`, `~T`: spaces stay only between words. */
function spelling(r: Reader, { first, last }: Range): string {
    let text = r.take(first);
    for (let at = first + 1; at <= last; at++) {
        const next = r.take(at);
        text += /\w$/.test(text) && /^\w/.test(next) ? ` ${next}` : next;
    }
    return text;
}

function namePart(r: Reader, node: Syntax, first: number): cpp.NamePart {
    if (!NAME_TYPES.has(node.type)) unsupported();
    const list = node.type.startsWith("template_") ? node.children[1]! : undefined;
    if (list) checkTemplateArguments(r, first, node);
    const part: cpp.NamePart = {
        kind: "NamePart",
        start: r.start(node),
        end: r.end(node),
        parent: undefined,
        text: spelling(r, list ? node.children[0]! : node),
    };
    if (list) {
        const read = (argument: Syntax): cpp.TemplateArgument => templateArgument(r, argument);
        part.templateArguments = r.nested(() => list.children.map(read));
    }
    if (r.takeIf(node.first - 1, "template")) part.isTemplate = true;
    return part;
}

export function name(r: Reader, node: Syntax): cpp.Name {
    const scopes: Syntax[] = [];
    let rest = node;
    for (; rest.type === "qualified_identifier"; rest = rest.children.at(-1)!) {
        if (rest.children.length === 2) scopes.push(rest.children[0]!);
    }
    return {
        kind: "Name",
        start: r.start(node),
        end: r.end(node),
        parent: undefined,
        global: r.text(node.first) === "::",
        parts: scopes.concat(rest).map((part) => namePart(r, part, node.first)),
    };
}

/** The name that a single token spells. */
export function simpleName(r: Reader, index: number): cpp.Name {
    return name(r, { type: "identifier", first: index, last: index, children: [] });
}

export function readName(r: Reader, range: Range): cpp.Name {
    if (range.first === range.last && r.isIdentifier(range.first)) {
        return simpleName(r, range.first);
    }
    const isFunction = r.tokens
        .slice(range.first, range.last + 1)
        .some((token) => token.text === "operator");
    return r.read(range, isFunction ? "expression" : "type", (node) => {
        if (!isFunction && node.children.length > 1) unsupported();
        return name(r, isFunction ? node : node.children[0]!);
    });
}
