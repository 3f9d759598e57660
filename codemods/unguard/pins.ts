/** `_ = x;` and `x&*`, which stop Cpp2 from moving a variable at its last use. */
import type { CodemodContext } from "../../src/codemod/api.js";
import { type LastUse, lastUses } from "../../src/compile/analysis/index.js";
import { bareName } from "../../src/compile/tree/expressions.js";
import type * as ast from "../../src/syntax/ast.js";
import { clone, walk } from "../../src/syntax/walk.js";
import { isPlainData, isScalar } from "../facts/types.js";
import { isOwnedLocal, useOf, usesOf } from "../facts/uses.js";
import { declaredType } from "../facts/values.js";

type Variable = ast.ObjectDeclaration | ast.Parameter;

/** The `e` of `_ = e;`. */
export function discardedBy(statement: ast.Node | undefined): ast.Expression | undefined {
    if (statement?.kind !== "ExpressionStatement") return undefined;
    const { expression } = statement;
    if (expression.kind !== "Binary" || expression.operators[0] !== "=") return undefined;
    return bareName(expression.operands[0]) === "_" ? expression.operands[1] : undefined;
}

function pinStatement(name: ast.Name, cx: CodemodContext): ast.Node | undefined {
    const [, statement, block] = cx.ancestorsOf(name);
    return discardedBy(statement) === name && block?.kind === "Block" ? statement : undefined;
}

function pinInPlace(name: ast.Name, cx: CodemodContext): ast.Node | undefined {
    const [address, value] = cx.ancestorsOf(name);
    const isPostfix = (node: ast.Node | undefined, operator: string): boolean =>
        node?.kind === "Postfix" && node.operator === operator;
    return isPostfix(address, "&") && isPostfix(value, "*") ? value : undefined;
}

/** A variable's pins go together, since each would look needless beside the others. */
export function dropPins(variable: Variable, cx: CodemodContext): void {
    const mentions = cx.mentionsOf(variable);
    const statements = mentions.flatMap((name) => pinStatement(name, cx) ?? []);
    const inPlace = mentions.filter((name) => pinInPlace(name, cx));
    if (statements.length + inPlace.length === 0) return;
    // With no other mention, `_ = x;` says that the variable is unused on purpose.
    const isSelf = variable.name.text === "this";
    if (statements.length === mentions.length && !isSelf) return;
    // A class may overload `&`.
    const kind = declaredType(variable, cx)?.kind;
    if (inPlace.length > 0 && (kind === undefined || kind === "class")) return;

    const moves = movesWithout(statements, inPlace, variable, cx);
    const byStart = new Map(mentions.map((name) => [name.start, name]));
    const isHarmless = ({ name, premature }: LastUse): boolean => {
        const mention = byStart.get(name.start);
        return !premature && !!mention && isHarmlessMove(mention, variable, cx);
    };
    if (!moves?.every(isHarmless)) return;
    for (const statement of statements) cx.remove(statement);
    for (const name of inPlace) cx.replace({ start: name.end, end: pinInPlace(name, cx)!.end }, "");
}

/** What cppfront would move from the variable if the pins were gone. */
function movesWithout(
    statements: ast.Node[],
    inPlace: ast.Name[],
    variable: Variable,
    cx: CodemodContext,
): LastUse[] | undefined {
    const ancestors = cx.ancestorsOf(variable);
    const owner = ancestors.findLast((outer) => outer.kind === "FunctionDeclaration");
    if (!owner) return undefined;
    const type = cx.parentOf(owner);
    // The members of a base are moved too, and their names are not known here.
    const members =
        type?.kind === "TypeDeclaration"
            ? type.members.flatMap((member) => (member.kind === "Using" ? [] : member.name.text))
            : [];
    if (variable.name.text === "this" && members.includes("this")) return undefined;

    const removed = new Set(statements.map(({ start }) => start));
    const unpinned = new Set(inPlace.map(({ start }) => start));
    const copy = clone(owner);
    walk(copy, (node) => {
        if (node.kind === "Block") {
            node.statements = node.statements.filter(({ start }) => !removed.has(start));
        } else if (node.kind === "Postfix" && node.operator === "*" && unpinned.has(node.start)) {
            const { operand } = node;
            const isPin = operand.kind === "Postfix" && operand.operand.kind === "Name";
            if (isPin) Object.assign(node, operand.operand);
        }
    });
    return lastUses(copy, { members }).filter((use) => use.declaration.start === variable.start);
}

function isHarmlessMove(mention: ast.Name, variable: Variable, cx: CodemodContext): boolean {
    const type = declaredType(variable, cx);
    const pin = pinInPlace(mention, cx) as ast.Expression | undefined;
    const use = useOf(pin ?? mention, cx);
    if (use === "reads" || use === "lends") return true;
    // A copy becomes a move, which only something that still refers to the variable could see.
    const isUnshared =
        isOwnedLocal(variable, cx) &&
        usesOf(variable, cx).every((other, index) =>
            cx.mentionsOf(variable)[index] === mention
                ? true
                : other !== undefined && other !== "lends",
        );
    return use === "copies" && (isScalar(type) || (isPlainData(type) && isUnshared));
}
