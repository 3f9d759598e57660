/** Generic ways through a syntax tree. */
import type { Declaration, Node, Type } from "./ast.js";

type Fields<Kind> = keyof Extract<Node, { kind: Kind }>;

const DECLARED = ["name", "metafunctions", "templateParameters"] as const;

/** The fields of each kind that hold nodes, in source order. */
export const CHILD_FIELDS: { readonly [Kind in Node["kind"]]: readonly Fields<Kind>[] } = {
    Name: ["parts"],
    NamePart: ["templateArguments"],
    NamedType: ["name"],
    WildcardType: [],
    PointerType: ["pointee"],
    ConstType: ["type"],
    DecltypeType: ["expression"],
    FunctionType: ["signature"],
    ConstrainedType: ["type", "constraint"],
    Literal: [],
    StringLiteral: ["pieces"],
    StringPiece: ["interpolations"],
    Interpolation: ["expression"],
    List: ["items"],
    Argument: ["value"],
    Ellipsis: [],
    SizeofPack: ["pack"],
    Prefix: ["operand"],
    Postfix: ["operand"],
    Call: ["callee", "arguments"],
    Subscript: ["object", "arguments"],
    Member: ["object", "name"],
    Range: ["first", "last"],
    Is: ["operand", "pattern"],
    As: ["operand", "type"],
    Binary: ["operands"],
    Inspect: ["subject", "resultType", "alternatives"],
    Alternative: ["pattern", "body"],
    FunctionExpression: ["templateParameters", "signature", "requires", "body"],
    ObjectExpression: ["type", "initializer"],
    Parameter: ["name", "type", "initializer"],
    Signature: ["parameters", "returns", "contracts"],
    ReturnType: ["type"],
    NamedReturns: ["values"],
    Contract: ["group", "flags", "condition", "message"],
    Block: ["statements"],
    ExpressionStatement: ["expression"],
    If: ["branches", "otherwise"],
    Branch: ["condition", "body"],
    While: ["label", "condition", "next", "body"],
    DoWhile: ["label", "body", "next", "condition"],
    For: ["label", "range", "next", "parameter", "body"],
    Return: ["value"],
    Jump: ["label"],
    Using: ["name"],
    Try: ["body", "handlers"],
    Handler: ["parameter", "body"],
    ParameterizedStatement: ["parameters", "body"],
    FunctionDeclaration: [...DECLARED, "signature", "requires", "body"],
    ObjectDeclaration: [...DECLARED, "type", "requires", "initializer"],
    TypeDeclaration: [...DECLARED, "requires", "members"],
    NamespaceDeclaration: [...DECLARED, "members"],
    TypeAlias: [...DECLARED, "requires", "type"],
    NamespaceAlias: [...DECLARED, "target"],
    ObjectAlias: [...DECLARED, "type", "requires", "value"],
    Cpp1Section: [],
    Cpp2Section: ["declarations"],
    SourceFile: ["sections"],
};

type Children = Record<string, Node | Node[] | undefined>;

/** Calls `visit` on each direct child, in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
    const fields: readonly string[] = CHILD_FIELDS[node.kind];
    for (let field = 0; field < fields.length; field++) {
        const value = (node as unknown as Children)[fields[field]!];
        if (value === undefined) continue;
        if (!Array.isArray(value)) visit(value);
        else for (let index = 0; index < value.length; index++) visit(value[index]!);
    }
}

export function childrenOf(node: Node): Node[] {
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    return children;
}

/**
 * Visits `root` and all below it in source order, parents first. `enter` returns false to skip a
 * node's children. `ancestors` ends with the parent and is reused, so copy it to keep it.
 */
export function walk(
    root: Node,
    enter: (node: Node, ancestors: readonly Node[]) => boolean | void,
): void {
    const ancestors: Node[] = [];
    const visit = (node: Node): void => {
        if (enter(node, ancestors) === false) return;
        ancestors.push(node);
        forEachChild(node, visit);
        ancestors.pop();
    };
    visit(root);
}

/** Every node of one kind at or below `root`, in source order. */
export function findAll<Kind extends Node["kind"]>(
    root: Node,
    kind: Kind,
): Extract<Node, { kind: Kind }>[] {
    const found: Node[] = [];
    walk(root, (node) => void (node.kind === kind && found.push(node)));
    return found as Extract<Node, { kind: Kind }>[];
}

/** The number of nodes on the longest path down from `root`. Uses no stack. */
export function treeDepth(root: Node): number {
    let depth = 0;
    for (let level = [root]; level.length > 0; depth++) level = level.flatMap(childrenOf);
    return depth;
}

export function isType(node: Node): node is Type {
    return node.kind.endsWith("Type") && node.kind !== "ReturnType";
}

export function isDeclaration(node: Node): node is Declaration {
    return node.kind.endsWith("Declaration") || node.kind.endsWith("Alias");
}

/** A deep copy with the same offsets. Comments are shared with the original. */
export function clone<T extends Node>(node: T): T {
    const copy = { ...node };
    const fields = copy as unknown as Children;
    for (const field of CHILD_FIELDS[node.kind]) {
        const value = fields[field];
        if (value) fields[field] = Array.isArray(value) ? value.map(clone) : clone(value);
    }
    if (copy.kind === "Binary") copy.operators = [...copy.operators];
    if (copy.trivia) copy.trivia = { ...copy.trivia };
    return copy;
}
