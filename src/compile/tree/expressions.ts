/** Questions about names, types and expressions that need no scope. */
import type * as ast from "../../syntax/ast.js";
import { isAssignmentOperator } from "../../syntax/precedence.js";

const ESCAPE = "__identifier__";

/** The identifier that a name part means. */
export function identifier(part: ast.NamePart): string {
    const { text } = part;
    return text[0] === "_" && text.startsWith(ESCAPE) ? text.slice(ESCAPE.length) : text;
}

export function isUnqualified(name: ast.Name): boolean {
    return !name.global && name.parts.length === 1;
}

/** `x` for the name or named type `x`; nothing for `a::x`, `x<T>` or any other node. */
export function bareName(node: ast.Node | undefined): string | undefined {
    const name = node?.kind === "NamedType" ? node.name : node;
    if (name?.kind !== "Name" || !isUnqualified(name)) return undefined;
    const part = name.parts[0]!;
    return part.templateArguments ? undefined : identifier(part);
}

/** `std::vector` for `std::vector<int>`. */
export function qualifiedName(name: ast.Name): string {
    return name.parts.map(identifier).join("::");
}

/** Whether the type is omitted, or is `_` under any `*`, `const` or constraint. */
export function isDeduced(type: ast.Type | undefined): boolean {
    if (!type) return true;
    const core = coreType(type);
    return core.kind === "WildcardType";
}

export function coreType(type: ast.Type): ast.Type {
    for (;;) {
        if (type.kind === "PointerType") type = type.pointee;
        else if (type.kind === "ConstType" || type.kind === "ConstrainedType") type = type.type;
        else return type;
    }
}

export function pointerDepth(type: ast.Type): number {
    if (type.kind === "PointerType") return 1 + pointerDepth(type.pointee);
    return type.kind === "ConstType" || type.kind === "ConstrainedType"
        ? pointerDepth(type.type)
        : 0;
}

/** An operator written after its first operand, binding tighter than any prefix. */
export type Suffix = ast.Postfix | ast.Call | ast.Subscript | ast.Member | ast.Range;

export function isSuffix(node: ast.Node): node is Suffix {
    const { kind } = node;
    return (
        kind === "Member" ||
        kind === "Call" ||
        kind === "Postfix" ||
        kind === "Subscript" ||
        kind === "Range"
    );
}

export function baseOf(suffix: Suffix): ast.Expression {
    switch (suffix.kind) {
        case "Postfix":
            return suffix.operand;
        case "Call":
            return suffix.callee;
        case "Range":
            return suffix.first;
        default:
            return suffix.object;
    }
}

/** `a` in `a.b(c)*`. */
export function primaryOf(expression: ast.Expression): ast.Expression {
    while (isSuffix(expression)) expression = baseOf(expression);
    return expression;
}

/** `.b`, `(c)` and `*` in `a.b(c)*`, in that order. */
export function suffixesOf(expression: ast.Expression): Suffix[] {
    const suffixes: Suffix[] = [];
    for (; isSuffix(expression); expression = baseOf(expression)) suffixes.push(expression);
    return suffixes.reverse();
}

/** The first operand that no prefix, `is`, `as` or binary operator splits: `a.b` in `-a.b + c`. */
export function firstOperand(expression: ast.Expression): ast.Expression {
    for (;;) {
        const { kind } = expression;
        if (kind === "Binary") expression = expression.operands[0]!;
        else if (kind === "Prefix" || kind === "Is" || kind === "As") {
            expression = expression.operand;
        } else return expression;
    }
}

export function isAssignment(node: ast.Node): node is ast.Binary {
    return node.kind === "Binary" && isAssignmentOperator(node.operators[0]!);
}

export function isComparison(operator: string): boolean {
    return /^([<>]=?|[=!]=)$/.test(operator);
}

export function isDivision(operator: string): boolean {
    return operator[0] === "/" || operator[0] === "%";
}

export function isInterpolated(node: ast.Node): boolean {
    return (
        node.kind === "StringLiteral" &&
        node.pieces.some((piece) => piece.interpolations.length > 0)
    );
}

/** Whether the parentheses of `list` belong to a fold, or enclose one. */
export function isFold(list: ast.List): boolean {
    return list.items.some((item) => holdsEllipsis(item.value));
}

function holdsEllipsis(expression: ast.Expression): boolean {
    if (expression.kind === "Binary") return expression.operands.some(holdsEllipsis);
    const primary = primaryOf(firstOperand(expression));
    return primary.kind === "Ellipsis" || (primary.kind === "List" && isFold(primary));
}
