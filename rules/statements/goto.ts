import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { contains } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { identifier } from "../names/identifiers.js";
import { convertStatements } from "./blocks.js";
import { jumpTo, labelledLoop } from "./jumps.js";
import { perUnit } from "../unit-state.js";

const TANGLED_GOTO: Reason = {
    id: "tangled-goto",
    message:
        "Cpp2 has no `goto`, and this one does not simply leave or repeat a run of statements.",
    next: "Restructure it with loops or early returns.",
};

const labelsInScope = perUnit(() => new Map<string, { label: cpp.Label; isBehind: boolean }>());

function jumpsTo(label: cpp.Label): (statement: cpp.Statement) => boolean {
    return (statement) =>
        contains(statement, (node) => node.kind === "Goto" && node.label === label.label);
}

/** Converts statements among which there is a label, or returns nothing if there is none. */
export function structuredJump(
    statements: cpp.Statement[],
    cx: Context,
): cpp2.Statement[] | undefined {
    const labels = statements.filter((statement) => statement.kind === "Label");
    // The outermost loop is the first label that is jumped back to, or else the last label.
    const label =
        labels.find((each) => statements.slice(statements.indexOf(each)).some(jumpsTo(each))) ??
        labels.at(-1);
    if (!label) return undefined;
    identifier(label.label, label, cx);
    const at = statements.indexOf(label);
    const [before, after] = [statements.slice(0, at), statements.slice(at + 1)];
    const [isSkippedTo, isRepeated] = [before.some(jumpsTo(label)), after.some(jumpsTo(label))];
    if (isSkippedTo && isRepeated) cx.decline(label, TANGLED_GOTO, label.label);
    if (!isSkippedTo && !isRepeated) return convertStatements([...before, ...after], cx);

    // A loop is a scope, so it must not end the life of a variable early.
    const declares = (statement: cpp.Statement): boolean =>
        statement.kind === "Variables" || statement.kind === "Alias";
    const loop = (body: cpp.Statement[]): cpp2.Statement => {
        labelsInScope(cx).set(label.label, { label, isBehind: isRepeated });
        return cx.from(
            label,
            labelledLoop(label, () => (isRepeated ? repeated(body, cx) : once(body, cx)), cx),
        );
    };
    if (isRepeated) {
        const last = after.findLastIndex(jumpsTo(label));
        const end = after.slice(0, last).some(declares) ? after.length : last + 1;
        return sequence(before, () => loop(after.slice(0, end)), after.slice(end), label, cx);
    }
    const earliest = Math.min(
        ...labels.map((each) => before.findIndex(jumpsTo(each))).filter((index) => index >= 0),
    );
    if (before.slice(earliest).some(declares)) cx.decline(label, TANGLED_GOTO, label.label);
    return sequence(
        before.slice(0, earliest),
        () => loop(before.slice(earliest)),
        after,
        label,
        cx,
    );
}

function sequence(
    before: cpp.Statement[],
    middle: () => cpp2.Statement,
    after: cpp.Statement[],
    label: cpp.Label,
    cx: Context,
): cpp2.Statement[] {
    const start = convertStatements(before, cx);
    const opensScope = before.some(
        (statement) =>
            statement.kind === "Variables" &&
            statement.variables.some(
                ({ type, bindings }) => type.kind === "ReferenceType" || bindings,
            ),
    );
    if (opensScope) cx.decline(label, TANGLED_GOTO, label.label);
    return [...start, middle(), ...convertStatements(after, cx)];
}

function once(body: cpp.Statement[], cx: Context): cpp2.DoWhile {
    return build.node("DoWhile", {
        body: build.block(convertStatements(body, cx)),
        condition: build.literal("boolean", "false"),
    });
}

function repeated(body: cpp.Statement[], cx: Context): cpp2.While {
    const statements = convertStatements(body, cx);
    if (!["Return", "Jump"].includes(statements.at(-1)?.kind ?? ""))
        statements.push(build.node("Jump", { keyword: "break" }));
    return build.node("While", {
        condition: build.literal("boolean", "true"),
        body: build.block(statements),
    });
}

export default defineRule({
    id: "goto",
    group: "statements",
    summary: "Write a forward `goto` as a break out of a named block, and a backward one as a loop",
    example: {
        cpp: "int digits(int n) {\n    int count = 0;\nagain:\n    ++count;\n    n /= 10;\n    if (n != 0) goto again;\n    return count;\n}\n",
        cpp2: "digits: (copy n: int) -> int = {\n    count: int = 0;\n    again: while true {\n        count++;\n        n /= 10;\n        if n != 0 { continue again; }\n        break;\n    }\n    return count;\n}\n",
    },
    reasons: [TANGLED_GOTO],
    statement: {
        Goto(node, cx) {
            const known = labelsInScope(cx).get(node.label);
            const jump =
                known && jumpTo(known.label, known.isBehind ? "continue" : "break", node, cx);
            return [jump ?? cx.decline(node, TANGLED_GOTO, node.label)];
        },
    },
});
