import type * as ast from "../../syntax/ast.js";
import { isType } from "../../syntax/walk.js";
import { escapeMarks, withoutMarks } from "../emit/marks.js";
import { bareName, firstOperand, isDeduced, isFold, primaryOf } from "../tree/expressions.js";
import { closure } from "./closures.js";
import type { Context } from "./context.js";
import { nameExpression, plainName } from "./names.js";
import { binary } from "./operators.js";
import { stringLiteral, tightOperand } from "./strings.js";
import { suffix } from "./suffixes.js";
import { type } from "./types.js";

export function expression(node: ast.Expression, cx: Context): string {
    switch (node.kind) {
        case "Name":
            return nameExpression(node, cx);
        case "Literal":
            return escapeMarks(node.text);
        case "StringLiteral":
            return stringLiteral(node, cx);
        case "Postfix":
        case "Call":
        case "Subscript":
        case "Member":
        case "Range":
            return suffix(node, cx);
        case "Binary":
            return binary(node, cx);
        case "List":
            return node.items.length > 0 ? `(${items(node.items, cx)})` : emptyList(node, cx);
        case "Prefix":
            return prefix(node, cx);
        case "Is":
            return isDeducedPattern(node.pattern)
                ? "true"
                : test(tightOperand(node.operand, cx), node.pattern, cx);
        case "As":
            return cast(node, cx);
        case "Inspect":
            return inspect(node, cx);
        case "FunctionExpression":
            return closure(node, cx);
        case "ObjectExpression":
            return cx.with({ isInObjectExpression: true }, () => objectExpression(node, cx));
        case "SizeofPack":
            return `sizeof...(${plainName(node.pack, cx)})`;
        case "Ellipsis":
            return "...";
    }
}

/** Whether `node` is a list whose parentheses give way to the braces of an initialisation. */
export function isInitializerList(node: ast.TemplateArgument): node is ast.List {
    return node.kind === "List" && !isFold(node);
}

/** What goes between the braces of an initialisation. */
export function initializer(node: ast.Expression, cx: Context): string {
    return isInitializerList(node) ? items(node.items, cx) : expression(node, cx);
}

export function items(list: ast.Argument[], cx: Context): string {
    let text = "";
    for (const item of list) text += text === "" ? argument(item, cx) : `, ${argument(item, cx)}`;
    return text;
}

function argument({ passing, value }: ast.Argument, cx: Context): string {
    if (passing === "move") return `std::move(${expression(value, cx)})`;
    if (passing === "out") return `cpp2::rt::out(&${expression(value, cx)})`;
    if (passing !== "forward") return expression(value, cx);

    const forwarded = primaryOf(firstOperand(value));
    const mention = forwarded.kind === "Name" ? cx.mentions.get(forwarded) : undefined;
    if (mention?.binding.passing !== "forward" || mention.isInHandler) {
        cx.report.error(
            forwarded,
            "not-forwardable",
            mention?.isInHandler
                ? "a parameter cannot be forwarded inside a catch handler"
                : "only a 'forward' parameter can be forwarded",
            "Pass it as it is, or with 'move'.",
        );
    }
    return cx.with({ forwarded }, () => expression(value, cx));
}

const ENDS_INITIALIZER = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*[;)\]>,]/y;

function objectExpression(node: ast.ObjectExpression, cx: Context): string {
    const value = node.initializer;
    ENDS_INITIALIZER.lastIndex = value.end;
    if (isInitializerList(value) && value.items.length !== 1 && !ENDS_INITIALIZER.test(cx.text)) {
        cx.report.portability(
            value,
            "unnamed-object-list",
            "because of what follows, cppfront takes this list for one comma expression",
            "Put the whole object in parentheses, or give it a name.",
        );
    }
    return `${node.type ? type(node.type, cx) : "auto"}{${initializer(node.initializer, cx)}}`;
}

function emptyList(node: ast.List, cx: Context): string {
    if (!cx.isInArguments) {
        cx.report.portability(
            node,
            "empty-list",
            "cppfront emits C++ that does not compile for '()' here",
            "Name the type, as in 'T()'.",
        );
    }
    return "{}";
}

function prefix(node: ast.Prefix, cx: Context): string {
    const operand = tightOperand(node.operand, cx);
    if (node.operator === "!") return `!(${operand})`;
    if (!operand.startsWith(node.operator)) return node.operator + operand;
    cx.report.portability(
        node,
        "joined-signs",
        `cppfront joins these operators into '${node.operator.repeat(2)}'`,
        "Put the operand in parentheses.",
    );
    return `${node.operator}(${operand})`;
}

function isDeducedPattern(pattern: ast.Type | ast.Expression): boolean {
    return isType(pattern) ? isDeduced(pattern) : bareName(pattern) === "_";
}

function test(subject: string, pattern: ast.Type | ast.Expression, cx: Context): string {
    return isType(pattern)
        ? `cpp2::rt::is<${type(pattern, cx)}>(${subject})`
        : `cpp2::rt::is(${subject}, ${expression(pattern, cx)})`;
}

function cast(node: ast.As, cx: Context): string {
    const target = type(node.type, cx);
    if (isDeduced(node.type)) {
        cx.report.error(node.type, "as-wildcard", "'as' needs a type, not '_'", "Name the type.");
    } else if (target === "void") {
        const hint = "To discard a value, write '_ = value;'.";
        cx.report.error(node.type, "as-void", "nothing can be cast to 'void'", hint);
    }
    const convert = cx.isInAlternative ? "cpp2::rt::try_as" : "cpp2::rt::as";
    const operand = tightOperand(node.operand, cx);
    // As a template argument, a literal is checked for narrowing at compile time.
    return isIntegralLiteral(node.operand)
        ? `${convert}<${target}, ${operand}>()`
        : `${convert}<${target}>(${operand})`;
}

function isIntegralLiteral(node: ast.Expression): boolean {
    if (node.kind === "Prefix") return isIntegralLiteral(node.operand);
    if (node.kind !== "Literal") return false;
    if (node.literalKind === "character") return node.text.endsWith("'");
    return (
        node.literalKind === "integer" &&
        /^(0[xX][\da-fA-F']+|0[bB][01']+|[\d']+)[uUlL]*$/.test(node.text)
    );
}

/** An alternative whose value is ill-formed or of the wrong type for this subject gives `T{}`. */
function inspect(node: ast.Inspect, cx: Context): string {
    const result = node.resultType ? type(node.resultType, cx) : "void";
    const constant = node.isConstexpr ? "constexpr " : "";
    const subject = expression(node.subject, cx);
    const cases = node.alternatives.map((alternative) => {
        const value = alternativeValue(alternative, cx);
        if (isDeducedPattern(alternative.pattern)) return `return ${value};`;
        const copy = withoutMarks(value);
        const fits = `std::is_convertible_v<CPP2_TYPEOF((${copy})), ${result}>`;
        const fallback = `else return ${result}{};`;
        const body = `if constexpr (requires { ${copy}; }) if constexpr (${fits}) return ${value}; ${fallback} ${fallback}`;
        return `if ${constant}(${test("_expr", alternative.pattern, cx)}) { ${body} }`;
    });
    if (!node.alternatives.some(({ pattern }) => isDeducedPattern(pattern))) {
        const message = "this 'inspect' has no alternative that matches everything";
        cx.report.error(node, "inspect-without-default", message, "End it with 'is _ = value;'.");
    }
    const declaration = `[[maybe_unused]] ${constant}auto&& _expr = ${subject};`;
    return `[&]() -> ${result} { ${declaration} ${cases.join(" else ")} }()`;
}

function alternativeValue(node: ast.Alternative, cx: Context): string {
    const { body } = node;
    if (node.keyword === "as" || body.kind !== "ExpressionStatement") {
        const message = "an alternative must have the form 'is pattern = expression;'";
        cx.report.error(node, "unsupported-alternative", message);
        return "";
    }
    return cx.with({ isInAlternative: true }, () => initializer(body.expression, cx));
}
