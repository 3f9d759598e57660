// `@enum` makes a class. It copies and compares, but it is no integer, and its enumerators are
// not constants until the end of the file.
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { enclosing, findAll, unparenthesized } from "../../src/cpp/walk.js";
import { outermost } from "../analysis/entities.js";
import type { Context } from "../api.js";
import { isEvaluatedEarly } from "../namespaces/needed-early.js";
import { filesSeeing, mentionedNear } from "../namespaces/project.js";
import { memoized } from "../unit-state.js";

const HOLDS_CLASSES =
    /^(vector|array|deque|list|map|multimap|set|multiset|pair|tuple|optional|queue|stack|function|initializer_list|span)$/;
const ASKS_ABOUT_ENUMS = [
    "is_enum",
    "is_enum_v",
    "is_trivially_copyable",
    "is_trivially_copyable_v",
    "Q_ENUM_NS",
];

export function enumOf(
    expression: cpp.Expression,
    program: Program,
): cpp.EnumDeclaration | undefined {
    const type = program.typeOf(expression);
    const definition =
        type && program.category(type) === "enum" ? program.definitionOf(type) : undefined;
    return definition?.kind === "EnumDeclaration" ? definition : undefined;
}

/** `T(x)`, `(T)x` or `static_cast<T>(x)`. */
export function asCast(
    node: cpp.Node | undefined,
    program: Program,
): { node: cpp.Expression; type: cpp.Type; operand: cpp.Expression } | undefined {
    if (node?.kind === "Initializer") return asCast(node.parent, program);
    if (node?.kind === "Cast") return { node, type: node.type, operand: node.operand };
    if (node?.kind !== "Call" && node?.kind !== "Construct") return undefined;
    const values = node.kind === "Call" ? node.arguments : node.initializer.arguments;
    const [operand] = values;
    if (!operand || values.length > 1 || operand.kind === "InitList") return undefined;
    const callee =
        node.kind === "Call" ? program.calleeOf(node) : { kind: "type", type: node.type };
    return "type" in callee ? { node, type: callee.type, operand } : undefined;
}

/** The enum that `a | b` or `a & (b ^ c)` combines values of. */
export function combinedEnum(
    expression: cpp.Expression,
    program: Program,
): cpp.EnumDeclaration | undefined {
    const bare = unparenthesized(expression);
    if (bare.kind !== "Binary" || !/^[|&^]$/.test(bare.operator)) return enumOf(bare, program);
    const left = combinedEnum(bare.left, program);
    return left && left === combinedEnum(bare.right, program) ? left : undefined;
}

export function isTested(expression: cpp.Expression): boolean {
    const outer = outermost(expression);
    const { parent } = outer;
    if (parent?.kind === "Unary") return parent.operator === "!";
    if (parent?.kind === "Binary") return parent.operator === "&&" || parent.operator === "||";
    return (
        parent !== undefined &&
        parent.kind !== "Switch" &&
        "condition" in parent &&
        parent.condition === outer
    );
}

const valuesIn = memoized((file: cpp.File, program: Program) => {
    const values = new Map<cpp.EnumDeclaration, cpp.Expression[]>();
    const kinds = [
        "Name",
        "Member",
        "Call",
        "Construct",
        "Cast",
        "Subscript",
        "Unary",
        "Conditional",
        "Assignment",
    ] as const;
    for (const node of findAll(file, ...kinds)) {
        const { parent } = node;
        if (parent && "name" in parent && parent.name === node) continue;
        if (parent?.kind === "Call" && parent.callee === node) continue;
        const definition = enumOf(node, program);
        if (definition && !values.get(definition)?.push(node)) values.set(definition, [node]);
    }
    return values;
});

/** Every expression of the enum's type. */
export function valuesOf(declaration: cpp.EnumDeclaration, program: Program): cpp.Expression[] {
    return filesSeeing(declaration, program).flatMap(
        (file) => valuesIn(file, program).get(declaration) ?? [],
    );
}

/** An unscoped enum of single bits that is combined with `|` or tested with `&`. */
export const isFlagSet = memoized((declaration: cpp.EnumDeclaration, program: Program): boolean => {
    const isCombined = (value: cpp.Expression): boolean => {
        const { parent } = outermost(value);
        return parent?.kind === "Binary" && /^[|&^]$/.test(parent.operator);
    };
    return !declaration.isScoped && valuesOf(declaration, program).some(isCombined);
});

function suitsValue(value: cpp.Expression, declaration: cpp.EnumDeclaration, cx: Context): boolean {
    const { program } = cx;
    const isOwn = (other: cpp.Expression): boolean => combinedEnum(other, program) === declaration;
    const made = asCast(value, program);
    if (made && !(isOwn(made.operand) && cx.converts(value))) return false;
    if (
        value.kind === "Construct" &&
        findAll(value.initializer, "InitList").some((l) => l.elements[0])
    )
        return false;

    const outer = outermost(value);
    const { parent } = outer;
    const cast = asCast(parent, program);
    const isCombination = value.kind === "Binary";
    if (cast?.operand === outer) {
        const toOwn = program.definitionOf(cast.type) === declaration;
        const isValueCast =
            cast.node.kind !== "Cast" || cast.node.style === "c" || cast.node.style === "static";
        return (
            cx.converts(value) &&
            isValueCast &&
            (toOwn || program.arithmetic(cast.type) !== undefined)
        );
    }
    if (parent?.kind === "Binary" && isOwn(parent.left) && isOwn(parent.right)) {
        if (/^(==|!=|<=?|>=?)$/.test(parent.operator)) return !isCombination || cx.converts(value);
        return (
            isOwn(parent) &&
            !declaration.isScoped &&
            cx.converts(value) &&
            suitsValue(parent, declaration, cx)
        );
    }
    if (isCombination) return value.operator === "&" && isTested(value);

    switch (parent?.kind) {
        case "ExpressionStatement":
        case "Capture":
            return true;
        case "Unary":
            return parent.operator === "&";
        case "Assignment":
            return parent.operator === "=" && isOwn(parent.left) && isOwn(parent.right);
        case "Conditional":
            return parent.condition !== outer && isOwn(parent);
        case "Switch":
        case "Case":
            return cx.converts(value);
        default: {
            const holder = parent?.kind === "Initializer" ? parent.parent : undefined;
            const target =
                holder?.kind === "Variable"
                    ? program.declaredType(holder)
                    : program.targetType(outer);
            // A scoped enum converts to nothing else, so a list or a map takes it as it is.
            const isStored = parent?.kind === "InitList" || parent?.kind === "Subscript";
            return target
                ? program.definitionOf(target) === declaration
                : declaration.isScoped && isStored;
        }
    }
}

function suitsType(use: cpp.Name, declaration: cpp.EnumDeclaration, cx: Context): boolean {
    const { program } = cx;
    if (!program.resolve(use).includes(declaration) || use.parent?.kind === "Call") return true;
    if (use.parent?.kind === "Using") return use.parent.form !== "enum";
    if (use.parent?.kind === "NamedType" && use.parent.keyword) return false;
    const holder = (use.parent?.kind === "NamedType" ? use.parent : use).parent;
    if (holder?.kind === "NamePart") {
        const isMapped =
            holder.text === "unordered_map" && holder.templateArguments?.[0] !== use.parent;
        return isMapped || HOLDS_CLASSES.test(holder.text);
    }
    const isPacked =
        enclosing(use, "ClassDeclaration")?.keyword === "union" ||
        (holder?.kind === "Variable" && holder.bitWidth);
    // An alias would hide its uses from these checks.
    if (isPacked || holder?.kind === "TemplateParameter" || holder?.kind === "Alias") return false;
    const variable = enclosing(use, "Variable");
    const isGlobal = variable && !enclosing(variable, "ClassDeclaration", "Block");
    return (
        (isGlobal && cx.converts(use) && !isConstexpr(variable)) ||
        !isEvaluatedEarly(use, declaration, cx)
    );
}

function isConstexpr(variable: cpp.Variable): boolean {
    return (
        variable.parent?.kind === "Variables" &&
        (variable.parent.specifiers.includes("constexpr") || !!variable.type.isConst)
    );
}

function suitsEnumerator(use: cpp.Name, declaration: cpp.EnumDeclaration, cx: Context): boolean {
    if (use.parent?.kind === "Using" || enclosing(use, "NamePart")) return false;
    if (!isQualified(use, declaration) && !cx.converts(use)) return false;
    const variable = enclosing(use, "Variable");
    const isGlobal = variable && !enclosing(variable, "ClassDeclaration", "Block");
    return (
        (isGlobal && cx.converts(use) && !isConstexpr(variable)) ||
        !isEvaluatedEarly(use, declaration, cx)
    );
}

export function isQualified(use: cpp.Name, declaration: cpp.EnumDeclaration): boolean {
    return declaration.isScoped || use.parts.at(-2)?.text === declaration.name?.parts.at(-1)?.text;
}

/** A use that `@enum` or `@flag_enum` could not serve. */
export function unsuitableUse(declaration: cpp.EnumDeclaration, cx: Context): cpp.Node | undefined {
    const { program } = cx;
    const enumerators = declaration.enumerators ?? [];
    if (mentionedNear(declaration, ASKS_ABOUT_ENUMS, program)) return declaration;
    return (
        [declaration, ...enumerators].flatMap((entity) => program.possibleUsesOf(entity))[0] ??
        program.redeclarations(declaration).find((other) => other !== declaration) ??
        program.usesOf(declaration).find((use) => !suitsType(use, declaration, cx)) ??
        enumerators
            .flatMap((e) => program.usesOf(e))
            .find((use) => !suitsEnumerator(use, declaration, cx)) ??
        valuesOf(declaration, program).find((value) => !suitsValue(value, declaration, cx))
    );
}
