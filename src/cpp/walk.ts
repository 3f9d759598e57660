/** Traversal of the C++ tree. Nothing here recurses, so long chains are safe. */
import type * as cpp from "./ast.js";

export type NodeOfKind<Kind extends cpp.Node["kind"]> = Extract<cpp.Node, { kind: Kind }>;

/** The fields of each kind of node that hold its children. */
const CHILD_FIELDS: { [Kind in cpp.Node["kind"]]: (keyof NodeOfKind<Kind>)[] } = {
    Opaque: [],
    Name: ["parts"],
    NamePart: ["templateArguments"],
    BuiltinType: [],
    NamedType: ["name"],
    AutoType: ["constraint"],
    DecltypeType: ["expression"],
    PointerType: ["pointee"],
    ReferenceType: ["referee"],
    ArrayType: ["element", "size"],
    FunctionType: ["returns", "parameters"],
    MemberPointerType: ["member", "owner"],
    PackType: ["pattern"],
    This: [],
    Literal: [],
    StringLiteral: ["pieces"],
    StringPiece: [],
    Parenthesized: ["expression"],
    Unary: ["operand"],
    Update: ["operand"],
    Binary: ["left", "right"],
    Assignment: ["left", "right"],
    Conditional: ["condition", "consequence", "alternative"],
    Comma: ["operands"],
    Call: ["callee", "arguments"],
    Construct: ["type", "initializer"],
    Subscript: ["object", "index"],
    Member: ["object", "name"],
    Cast: ["type", "operand"],
    TypeQuery: ["operand"],
    New: ["placement", "type", "initializer"],
    Delete: ["operand"],
    Throw: ["operand"],
    Lambda: ["captures", "template", "parameters", "returns", "body"],
    Capture: ["target", "initializer"],
    InitList: ["elements"],
    PackExpansion: ["pattern"],
    Fold: ["left", "right"],
    Initializer: ["arguments"],
    Block: ["statements"],
    ExpressionStatement: ["expression"],
    If: ["init", "condition", "consequence", "alternative"],
    Switch: ["init", "condition", "body"],
    Case: ["value"],
    While: ["condition", "body"],
    DoWhile: ["body", "condition"],
    For: ["init", "condition", "step", "body"],
    RangeFor: ["init", "variable", "range", "body"],
    Return: ["value"],
    Jump: [],
    Goto: [],
    Label: [],
    Try: ["body", "handlers"],
    Handler: ["parameter", "body"],
    TemplateHead: ["outer", "parameters", "requires"],
    TemplateParameter: ["constraint", "type", "defaultValue"],
    Variables: ["template", "defines", "variables"],
    Variable: ["type", "name", "bindings", "bitWidth", "initializer"],
    Binding: [],
    Parameter: ["type", "defaultValue"],
    FunctionDeclaration: [
        "template",
        "returns",
        "name",
        "parameters",
        "requires",
        "memberInitializers",
        "body",
    ],
    MemberInitializer: ["name", "initializer"],
    ClassDeclaration: ["template", "name", "bases", "members"],
    BaseClass: ["type"],
    EnumDeclaration: ["name", "underlying", "enumerators"],
    Enumerator: ["value"],
    Alias: ["template", "defines", "type"],
    Concept: ["template", "value"],
    Namespace: ["declarations"],
    NamespaceAlias: ["target"],
    Using: ["name"],
    StaticAssert: ["condition", "message"],
    Linkage: ["declarations"],
    ConditionalGroup: ["contents"],
    Directive: [],
    AccessLabel: [],
    Friend: ["template", "declaration"],
    Empty: [],
    File: ["declarations"],
};

type Fields = Record<string, cpp.Node | cpp.Node[] | undefined>;

/** In source order, except that a type always precedes the name that it declares. */
export function children(node: cpp.Node): cpp.Node[] {
    const fields = node as unknown as Fields;
    const result: cpp.Node[] = [];
    for (const field of CHILD_FIELDS[node.kind]) {
        const value = fields[field];
        if (Array.isArray(value)) for (const child of value) result.push(child);
        else if (value) result.push(value);
    }
    return result;
}

/** Visits `root` and all below it, parents first. Returning `false` skips a node's children. */
export function walk(root: cpp.Node, visit: (node: cpp.Node) => boolean | void): void {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (visit(node) === false) continue;
        const names = CHILD_FIELDS[node.kind];
        for (let field = names.length - 1; field >= 0; field--) {
            const value = (node as unknown as Fields)[names[field]!];
            if (!Array.isArray(value)) {
                if (value) pending.push(value);
            } else for (let at = value.length - 1; at >= 0; at--) pending.push(value[at]!);
        }
    }
}

/** Every node of the given kinds at or below `root`. */
export function findAll<Kind extends cpp.Node["kind"]>(
    root: cpp.Node,
    ...kinds: Kind[]
): NodeOfKind<Kind>[] {
    const found: NodeOfKind<Kind>[] = [];
    walk(root, (node) => {
        if (kinds.includes(node.kind as Kind)) found.push(node as NodeOfKind<Kind>);
    });
    return found;
}

const chainTops = new WeakMap<cpp.Node, cpp.Node>();

/** `else if` and `a << b << c` nest in the tree as deeply as they are long. */
export function formsChains(kind: cpp.Node["kind"]): boolean {
    return kind === "If" || kind === "Binary";
}

/**
 * The parent, or for a link of a chain its top. A climb that wants no link takes this step, or a
 * long chain would cost quadratic time.
 */
export function parentPastChain(node: cpp.Node): cpp.Node | undefined {
    const { kind } = node;
    if (node.parent?.kind !== kind || !formsChains(kind)) return node.parent;
    const links: cpp.Node[] = [];
    let top: cpp.Node = node;
    for (; top.parent?.kind === kind; top = chainTops.get(top) ?? top.parent) links.push(top);
    // Most chains are too short to be worth remembering.
    if (links.length > 8) for (const link of links) chainTops.set(link, top);
    return top;
}

/** The nearest ancestor of one of the given kinds, never the node itself. */
export function enclosing<Kind extends cpp.Node["kind"]>(
    node: cpp.Node,
    ...kinds: Kind[]
): NodeOfKind<Kind> | undefined {
    const wantsLink = kinds.some(formsChains);
    for (
        let above = node.parent;
        above;
        above = wantsLink ? above.parent : parentPastChain(above)
    ) {
        if (kinds.includes(above.kind as Kind)) return above as NodeOfKind<Kind>;
    }
    return undefined;
}

// prettier-ignore
const TYPE_KINDS = new Set<cpp.Node["kind"]>([
    "BuiltinType", "NamedType", "AutoType", "DecltypeType", "PointerType", "ReferenceType",
    "ArrayType", "FunctionType", "MemberPointerType", "PackType", "Opaque",
]);

// prettier-ignore
const EXPRESSION_KINDS = new Set<cpp.Node["kind"]>([
    "Name", "This", "Literal", "StringLiteral", "Parenthesized", "Unary", "Update", "Binary",
    "Assignment", "Conditional", "Comma", "Call", "Construct", "Subscript", "Member", "Cast",
    "TypeQuery", "New", "Delete", "Throw", "Lambda", "InitList", "PackExpansion", "Fold", "Opaque",
]);

/** An `Opaque` counts both as a type and as an expression. */
export function isType(node: cpp.Node): node is cpp.Type {
    return TYPE_KINDS.has(node.kind);
}

/** Goes by kind alone, so it also holds for the `Name` of a declaration or a type. */
export function isExpression(node: cpp.Node): node is cpp.Expression {
    return EXPRESSION_KINDS.has(node.kind);
}

export function unparenthesized(expression: cpp.Expression): cpp.Expression {
    let inner = expression;
    while (inner.kind === "Parenthesized") inner = inner.expression;
    return inner;
}

/** `c` for `a::b::c<T>`. */
export function lastPart(name: cpp.Name): cpp.NamePart {
    return name.parts[name.parts.length - 1]!;
}

/** The unqualified name that an entity declares. */
export function identifierOf(entity: cpp.Entity): string | undefined {
    if (entity.kind === "Namespace") return entity.names.at(-1);
    return typeof entity.name === "object" ? lastPart(entity.name).text : entity.name;
}
