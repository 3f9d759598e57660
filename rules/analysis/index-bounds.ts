/** Proves that an index is below a container's size, where reading at the size would be valid. */
import type * as cpp from "../../src/cpp/ast.js";
import type { Program } from "../../src/cpp/program.js";
import { unparenthesized } from "../../src/cpp/walk.js";
import { accessOf, isOnlyRead } from "./access.js";
import { isInside, objectNamed } from "./entities.js";
import { counterOf, initialExpression, measured } from "./loop-counters.js";

interface Question {
    container: cpp.Expression;
    use: cpp.Subscript;
    program: Program;
}

export function isBelowSize(use: cpp.Subscript, program: Program): boolean {
    const slack = distanceBelowSize(use.index, { container: use.object, use, program }, 0);
    return slack !== undefined && slack > 0n;
}

/** The least that `size - value` can be. */
function distanceBelowSize(
    expression: cpp.Expression,
    question: Question,
    depth: number,
): bigint | undefined {
    const { program } = question;
    const value = unparenthesized(expression);
    const below = (part: cpp.Expression): bigint | undefined =>
        depth < 6 ? distanceBelowSize(part, question, depth + 1) : undefined;
    const sized = measured(value, program);
    if (sized) return isSameContainer(sized, question) ? 0n : undefined;
    if (value.kind === "Cast") return below(value.operand);
    if (value.kind === "Binary") {
        if (value.operator === "%") return plus(below(value.right), 1n);
        const amount = program.constantValue(value.right);
        if (amount === undefined)
            return value.operator === "-" ? minusCounter(value, below, program) : undefined;
        if (value.operator === "-") return plus(below(value.left), amount);
        return value.operator === "+" ? plus(below(value.left), -amount) : undefined;
    }
    const object = value.kind === "Name" ? objectNamed(value, program) : undefined;
    if (!object) return undefined;
    const start = initialExpression(object);
    const counter = counterOf(object, program);
    if (start && (isOnlyRead(object, program) || (counter && counter.step < 0n)))
        return below(start);

    for (const test of testsBefore(question.use)) {
        if (test.condition.kind !== "Binary") continue;
        const { left, operator, right } = test.condition;
        if (objectNamed(left, program) !== object || (operator !== "<" && operator !== "<="))
            continue;
        const changesBetween = program
            .usesOf(object)
            .some(
                (use) =>
                    isInside(use, test.scope) &&
                    use.start < question.use.start &&
                    accessOf(use, program).writes,
            );
        const slack = plus(below(right), operator === "<" ? 1n : 0n);
        if (slack !== undefined && !changesBetween && !test.crossesLoopThatChanges(object, program))
            return slack;
    }
    return undefined;
}

/** `n - i` is no more than `n` when `i` counts up from zero or more. */
function minusCounter(
    difference: cpp.Binary,
    below: (part: cpp.Expression) => bigint | undefined,
    program: Program,
): bigint | undefined {
    const object = objectNamed(difference.right, program);
    const counter = object && counterOf(object, program);
    const least = counter && counter.step > 0n ? program.constantValue(counter.start) : undefined;
    return least === undefined ? undefined : plus(below(difference.left), least);
}

function plus(value: bigint | undefined, amount: bigint): bigint | undefined {
    return value === undefined ? undefined : value + amount;
}

/** The same spelling, of something that does not shrink in this function. */
function isSameContainer(sized: cpp.Expression, { container, program }: Question): boolean {
    if (program.textOf(sized) !== program.textOf(container)) return false;
    const object = objectNamed(container, program);
    if (!object) return container.kind === "Subscript";
    return program.usesOf(object).every((use) => {
        const parent =
            use.parent?.kind === "Member" && use.parent.name === use
                ? use.parent.parent
                : use.parent;
        if (parent?.kind === "Subscript" || !accessOf(use, program).writes) return true;
        return use.end < sized.start || !isInside(use, functionOf(container));
    });
}

function functionOf(node: cpp.Node): cpp.Node {
    let at = node;
    while (at.parent && at.kind !== "FunctionDeclaration") at = at.parent;
    return at;
}

interface Test {
    condition: cpp.Expression;
    /** The code that runs only while the condition holds. */
    scope: cpp.Node;
    crossesLoopThatChanges(object: cpp.Entity, program: Program): boolean;
}

/** The conditions that were true on the way to a node. */
function testsBefore(node: cpp.Node): Test[] {
    const tests: Test[] = [];
    const loops: cpp.Node[] = [];
    for (let child = node, at = node.parent; at; child = at, at = at.parent) {
        const condition = guardingCondition(at, child);
        const inner = [...loops];
        const crossesLoopThatChanges = (object: cpp.Entity, program: Program): boolean =>
            program
                .usesOf(object)
                .some(
                    (use) =>
                        inner.some((loop) => isInside(use, loop)) && accessOf(use, program).writes,
                );
        for (const part of condition ? conjuncts(condition) : []) {
            tests.push({ condition: part, scope: child, crossesLoopThatChanges });
        }
        if (["For", "While", "DoWhile", "RangeFor"].includes(at.kind)) loops.push(at);
        if (at.kind === "Lambda") break;
    }
    return tests;
}

function guardingCondition(parent: cpp.Node, child: cpp.Node): cpp.Condition | undefined {
    switch (parent.kind) {
        case "For":
        case "While":
            return parent.body === child ? parent.condition : undefined;
        case "If":
        case "Conditional":
            return parent.consequence === child ? parent.condition : undefined;
        case "Binary":
            return parent.operator === "&&" && parent.right === child ? parent.left : undefined;
        default:
            return undefined;
    }
}

function conjuncts(condition: cpp.Condition): cpp.Expression[] {
    if (condition.kind === "Variable") return [];
    const bare = unparenthesized(condition);
    const isAnd = bare.kind === "Binary" && bare.operator === "&&";
    return isAnd ? [...conjuncts(bare.left), ...conjuncts(bare.right)] : [bare];
}
