import type * as ast from "../../syntax/ast.js";
import { isTypeParameter, nameOf, passingOf } from "../tree/declarations.js";
import { isDeduced } from "../tree/expressions.js";
import type { Context } from "./context.js";
import { expression, initializer, isInitializerList, items } from "./expressions.js";
import { spell } from "./names.js";
import { constraintOf, declarator, isFunctionType, templateArgument, type } from "./types.js";

/** What parameters need besides their declarations. */
interface Extras {
    /** For the `requires` clause. */
    conditions: string[];
    /** Statements that start the body. */
    prologue: string;
}

export interface ParameterList extends Extras {
    /** Both in parentheses. */
    withDefaults: string;
    withoutDefaults: string;
}

const DECORATIONS: Record<ast.Passing, string> = {
    in: " const&",
    in_ref: " const&",
    copy: "",
    inout: "&",
    out: "",
    move: "&&",
    forward: "&&",
    forward_ref: "&&",
};

export function parameterList(nodes: ast.Parameter[], cx: Context): ParameterList {
    const list: ParameterList = {
        conditions: [],
        prologue: "",
        withDefaults: "",
        withoutDefaults: "",
    };
    let separator = "";
    for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index]!;
        if (node.name.text === "this") continue;
        const text = separator + parameter(node, cx, index + 1, list);
        list.withoutDefaults += text;
        list.withDefaults += text + cx.declaring(nameOf(node), false, () => defaultValue(node, cx));
        separator = ", ";
    }
    list.withDefaults = `(${list.withDefaults})`;
    list.withoutDefaults = `(${list.withoutDefaults})`;
    return list;
}

export function parameter(node: ast.Parameter, cx: Context, ordinal = 1, extras?: Extras): string {
    const passing = passingOf(node);
    const owner = cx.owners.at(-1);
    if (node.name.text === "that" && owner) {
        const reference = passing === "move" || cx.movesThat ? "&&" : " const&";
        return `[[maybe_unused]] ${spell(owner.name)}${reference} that`;
    }
    if (node.name.text !== "_") return named(node, spell(node.name), cx, extras);
    return `[[maybe_unused]] ${named(node, `unnamed_param_${ordinal}`, cx, extras)}`;
}

function named(node: ast.Parameter, name: string, cx: Context, extras?: Extras): string {
    const passing = passingOf(node);
    if (isFunctionType(node.type)) return functionPointer(node, name, cx);
    const written = isDeduced(node.type) ? undefined : type(node.type!, cx);
    if (written === undefined || node.isVariadic || isDependent(written, cx)) {
        return generic(node, written, name, cx, extras);
    }
    if (passing === "in" || passing === "out") return `cpp2::rt::${passing}<${written}> ${name}`;
    if (passing !== "forward") return `${written}${DECORATIONS[passing]} ${name}`;
    const target = `std::add_const_t<${written}>&`;
    extras?.conditions.push(`std::is_convertible_v<CPP2_TYPEOF(${name}), ${target}>`);
    return `auto&& ${name}`;
}

/** The wrappers for `in` and `out` would stop deduction, so a generic parameter goes without. */
function generic(
    node: ast.Parameter,
    written: string | undefined,
    name: string,
    cx: Context,
    extras?: Extras,
): string {
    const passing = passingOf(node);
    const isSpelled = written !== undefined && isDependent(written, cx);
    const actual = `CPP2_TYPEOF(${name})`;
    if (written !== undefined && !isSpelled) {
        extras?.conditions.push(`(std::is_convertible_v<${actual}, ${written}> && ...)`);
    }
    const constraint = constraintOf(node.type);
    if (constraint) {
        const concept = type(constraint, cx);
        extras?.conditions.push(
            concept.includes("<")
                ? concept.replace("<", () => `<${actual}, `)
                : `${concept}<${actual}>`,
        );
    }
    const decorated = (isSpelled ? written : "auto") + DECORATIONS[passing];
    if (passing !== "out") return `${decorated}${node.isVariadic ? "..." : ""} ${name}`;
    if (node.isVariadic) {
        cx.report.error(node, "variadic-out", "a parameter pack cannot be 'out'", "Use 'inout'.");
    }
    if (extras) extras.prologue += ` auto ${name} = cpp2::rt::out(${name}_);`;
    return `${decorated} ${name}_`;
}

/**
 * As in cppfront, this goes by spelling: the type is a template type parameter, or one of its
 * template arguments starts like one. `*T` does not count, and `V<Tree>` does beside a `T`.
 */
function isDependent(written: string, cx: Context): boolean {
    return cx.templateParameters.some((candidate) => {
        const name = nameOf(candidate);
        const isMentioned =
            written === name || written.includes(`<${name}`) || written.includes(`, ${name}`);
        return isMentioned && isTypeParameter(candidate);
    });
}

function functionPointer(node: ast.Parameter, name: string, cx: Context): string {
    const passing = passingOf(node);
    if (passing !== "inout" && passing !== "out") return declarator(node.type!, name, cx);
    cx.report.portability(
        node,
        "function-pointer-passing",
        `cppfront ignores '${passing}' on a pointer to a function, and passes a copy`,
        "Write the type as std::add_pointer_t<(...) -> R>.",
    );
    return passing === "inout"
        ? declarator(node.type!, `&${name}`, cx)
        : `cpp2::rt::out<${type(node.type!, cx)}> ${name}`;
}

function defaultValue({ initializer: value }: ast.Parameter, cx: Context): string {
    if (!value) return "";
    return cx.with({ isNonLocal: true }, () => {
        if (!isInitializerList(value)) return ` = ${templateArgument(value, cx)}`;
        const text = items(value.items, cx);
        if (value.items.length > 1) {
            cx.report.portability(
                value,
                "default-argument-list",
                "cppfront emits C++ that does not compile for a list as a default argument",
                "Name the type, as in 'T(a, b)'.",
            );
        }
        return value.items.length === 1 ? ` = ${text}` : ` = {${text}}`;
    });
}

/** A parameter of `(copy i := 0) statement`, as a local variable. */
export function statementParameter(node: ast.Parameter, ordinal: number, cx: Context): string {
    const declaration = parameter(node, cx, ordinal);
    const value = node.initializer as ast.Expression;
    const lower = (): string => `${declaration}{${initializer(value, cx)}};`;
    return cx.declaring(nameOf(node), isDeduced(node.type), lower);
}

function templateParameterName(node: ast.Parameter, cx: Context): string {
    return node.name.text === "_" ? `UnnamedTypeParam${cx.numberOf(node)}` : spell(node.name);
}

/** `<typename T, int N>`, or nothing for what is not a template. */
export function templateParameterList(
    nodes: ast.Parameter[] | undefined,
    withDefaults: boolean,
    cx: Context,
): string {
    if (!nodes) return "";
    const declarations = nodes.map((node) => {
        const kind = isTypeParameter(node) ? "typename" : type(node.type!, cx);
        const name = templateParameterName(node, cx);
        const value = withDefaults ? defaultValue(node, cx) : "";
        return `${kind}${node.isVariadic ? "..." : ""} ${name}${value}`;
    });
    return `<${declarations.join(", ")}>`;
}

export function templateHead(node: ast.Declaration, withDefaults: boolean, cx: Context): string {
    const list = templateParameterList(node.templateParameters, withDefaults, cx);
    return list && `template${list} `;
}

/** The template head and, between it and what it constrains, the `requires` clause. */
export function constrainedHead(node: ast.Declaration, withDefaults: boolean, cx: Context): string {
    const clause = requiresClause(node.requires, [], cx);
    return templateHead(node, withDefaults, cx) + (clause && `${clause.trimStart()} `);
}

export function requiresClause(
    written: ast.Expression | undefined,
    implied: string[],
    cx: Context,
): string {
    const conditions = written ? [expression(written, cx), ...implied] : implied;
    return conditions.length > 0 ? ` requires (${conditions.join(" && ")})` : "";
}

/** What a member defined outside its class starts with, and what goes before its name. */
export function memberScope(cx: Context): { heads: string; qualifier: string } {
    let heads = "";
    let qualifier = "";
    for (const owner of cx.owners) {
        const names = owner.templateParameters?.map(
            (node) => templateParameterName(node, cx) + (node.isVariadic ? "..." : ""),
        );
        heads += constrainedHead(owner, false, cx);
        qualifier += `${spell(owner.name)}${names ? `<${names.join(", ")}>` : ""}::`;
    }
    return { heads, qualifier };
}
