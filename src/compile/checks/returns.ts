import type * as ast from "../../syntax/ast.js";
import type { Mentions } from "../analysis/index.js";
import type { Report } from "../report.js";
import { type AnyFunction, nameOf, passingOf } from "../tree/declarations.js";
import { bareName, isDeduced, isInterpolated, primaryOf, suffixesOf } from "../tree/expressions.js";

/** A `forward` return must not start from something that dies with the call. */
export function checkReturn(
    value: ast.Expression,
    fn: AnyFunction,
    returns: ast.ReturnType,
    mentions: Mentions,
    report: Report,
): void {
    if (returns.passing !== "forward" && returns.passing !== "forward_ref") return;
    const primary = primaryOf(value);
    const culprit = shortLived(primary, fn, mentions) ?? temporary(value, primary, returns);
    if (!culprit) return;
    const isImplied = returns !== fn.signature.returns;
    report.error(
        primary,
        "dangling-forward-return",
        `a 'forward' return cannot refer to ${culprit}`,
        isImplied
            ? "A body without braces returns 'forward _'. Add '-> _' to return a value."
            : "Return a value, or take the parameter as 'inout', 'in_ref' or 'forward'.",
    );
}

function shortLived(
    primary: ast.Expression,
    fn: AnyFunction,
    mentions: Mentions,
): string | undefined {
    const name = bareName(primary);
    if (name === undefined) return undefined;
    const parameter = fn.signature.parameters.find((candidate) => nameOf(candidate) === name);
    if (parameter) {
        const passing = passingOf(parameter);
        const isOwned = passing === "in" || passing === "copy" || passing === "move";
        return isOwned ? `the '${passing}' parameter '${name}'` : undefined;
    }
    const mention = mentions.get(primary as ast.Name);
    if (!mention?.binding.isTracked || mention.isImplicitMember) return undefined;
    const { node } = mention.binding;
    const isStatic = node.kind === "ObjectDeclaration" && node.isStatic;
    return isStatic || mention.capturedBy || mention.isInHandler
        ? undefined
        : `the local '${name}'`;
}

function temporary(
    value: ast.Expression,
    primary: ast.Expression,
    returns: ast.ReturnType,
): string | undefined {
    if (isDeduced(returns.type)) return undefined;
    if (primary.kind === "StringLiteral") return isInterpolated(primary) ? undefined : "a literal";
    if (primary.kind === "Literal" && /^[^tfn]/.test(primary.text)) return "a literal";
    const first = bareName(primary) === undefined ? undefined : suffixesOf(value)[0];
    const isComputed =
        first?.kind === "Postfix" && (first.operator === "&" || first.operator === "~");
    return isComputed ? "a temporary" : undefined;
}
