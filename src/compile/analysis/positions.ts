/** How the place of a name in its expression bears on moving from it. */
import { append } from "../../support/maps.js";
import type * as ast from "../../syntax/ast.js";
import { bareName, baseOf, firstOperand, isSuffix, type Suffix } from "../tree/expressions.js";
import type { Mention, Role } from "./flow.js";

/** Members that hand out a view or a count, whatever the value category of their object. */
const OBSERVERS =
    /^(c?r?(begin|end)|s?size|length|empty|data|c_str|front|back|at|top|count|find|contains)$/;

/** What a chain of suffixes does with the name that it starts from, given what is done with it. */
export function startRole(suffixes: Suffix[], outer: Role): Role {
    for (let index = 0; index < suffixes.length; index++) {
        const suffix = suffixes[index]!;
        if (suffix.kind === "Subscript" || suffix.kind === "Call") return "read";
        if (suffix.kind === "Range") return "value";
        if (suffix.kind === "Postfix" && suffix.operator === "$") return "value";
        if (suffix.kind !== "Member" || suffixes[index + 1]?.kind !== "Call") continue;
        const isOfPointee = suffixes[index - 1]?.kind === "Postfix";
        return isOfPointee || OBSERVERS.test(bareName(suffix.name) ?? "") ? "read" : "value";
    }
    return outer;
}

/** Operands of a binary operator may be evaluated in any order, so none may be moved from. */
export function markContested(group: Mention[]): void {
    if (group.every(({ stretch }) => stretch === group[0]!.stretch)) return;
    const byName = new Map<string, Mention[]>();
    for (const mention of group) {
        if (mention.capturedBy || mention.isOverlooked) continue;
        append(byName, mention.node.parts[0]!.text, mention);
    }
    for (const mentions of byName.values()) {
        if (mentions.every(({ stretch }) => stretch === mentions[0]!.stretch)) continue;
        for (const mention of mentions) mention.isContested = true;
    }
}

/**
 * Left of `=` and of `++`, cppfront spares only one name from being moved: the first it lowers,
 * and it lowers the last argument list first. So `a[i] = 1` spares `i`, not `a`.
 */
export function loweredFirst(expression: ast.Expression): ast.Expression {
    for (;;) {
        expression = firstOperand(expression);
        if (expression.kind === "Postfix" && expression.operator === "$") return expression;
        if (expression.kind === "Range") expression = expression.last;
        else if ("arguments" in expression && expression.arguments[0]) {
            expression = expression.arguments[0].value;
        } else if (isSuffix(expression)) expression = baseOf(expression);
        else if (expression.kind === "List" && expression.items[0]) {
            expression = expression.items[0].value;
        } else return expression;
    }
}
