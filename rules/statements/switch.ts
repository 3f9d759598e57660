import type * as cpp from "../../src/cpp/ast.js";
import { findAll, unparenthesized } from "../../src/cpp/walk.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { hasSideEffects } from "../analysis/effects.js";
import { contains, isInside } from "../analysis/entities.js";
import { defineRule, type Context, type Reason } from "../api.js";
import { convertStatements } from "./blocks.js";
import { condition, withHead } from "./if.js";
import { labelledLoop, targetOf } from "./jumps.js";

const TANGLED_SWITCH: Reason = {
    id: "tangled-switch",
    message: "Cpp2 has no `switch`, and these cases share variables or jump into other statements.",
    next: "Give each case its own braces.",
};

interface Group {
    labels: cpp.Case[];
    statements: cpp.Statement[];
}

function groupsOf(node: cpp.Switch, cx: Context): Group[] {
    const groups: Group[] = [];
    for (const statement of node.body.kind === "Block" ? node.body.statements : [node.body]) {
        const last = groups.at(-1);
        if (statement.kind !== "Case")
            (last ?? cx.decline(statement, TANGLED_SWITCH)).statements.push(statement);
        else if (last?.statements.length === 0) last.labels.push(statement);
        else groups.push({ labels: [statement], statements: [] });
    }
    for (const { statements } of groups) {
        const variables = statements.flatMap((statement) =>
            statement.kind === "Variables" ? statement.variables : [],
        );
        const isShared = (use: cpp.Name): boolean =>
            !statements.some((statement) => isInside(use, statement));
        const shared = variables.find((variable) => cx.program.usesOf(variable).some(isShared));
        if (shared) cx.decline(shared, TANGLED_SWITCH);
    }
    return groups;
}

/** Control never runs off its end. */
function leaves(statement: cpp.Statement | undefined): boolean {
    switch (statement?.kind) {
        case "Jump":
        case "Return":
        case "Goto":
            return true;
        case "ExpressionStatement":
            return statement.expression.kind === "Throw";
        case "Block":
            return leaves(statement.statements.findLast(({ kind }) => kind !== "Empty"));
        case "If":
            return leaves(statement.consequence) && leaves(statement.alternative);
        default:
            return false;
    }
}

const fallsThrough = ({ statements }: Group): boolean =>
    !leaves(statements.findLast(({ kind }) => kind !== "Empty"));

/** Nothing in its case runs after it anyway. */
function endsItsCase(jump: cpp.Statement, groups: Group[]): boolean {
    const parent = jump.parent;
    const siblings = groups.find(({ statements }) => statements.includes(jump))?.statements;
    const isLast = (list: cpp.Statement[]): boolean =>
        list.findLast(({ kind }) => kind !== "Empty") === jump;
    if (siblings)
        return (
            isLast(siblings) ||
            (siblings[siblings.indexOf(jump) + 1]?.kind === "Jump" &&
                siblings.length === siblings.indexOf(jump) + 2 &&
                (siblings.at(-1) as cpp.Jump).keyword === "break")
        );
    if (parent?.kind === "Block") return isLast(parent.statements) && endsItsCase(parent, groups);
    return parent?.kind === "If" && endsItsCase(parent, groups);
}

/** Where a node ends, with any comment that follows it on its line. */
function endOfLine(node: cpp.Node, cx: Context): number {
    const comment = /[ \t]*\/\/[^\r\n]*/y;
    comment.lastIndex = node.end;
    return comment.test(cx.program.fileOf(node).text) ? comment.lastIndex : node.end;
}

function caseBody({ labels, statements }: Group, cx: Context): cpp2.Block {
    const [first, ...rest] = statements;
    const isBraced =
        first?.kind === "Block" && rest.every(({ kind }) => kind === "Jump" || kind === "Empty");
    const body = build.block(
        convertStatements(isBraced ? [...first.statements, ...rest] : statements, cx),
    );
    // The case has no block of its own in C++, but its comments need one to stay in.
    const { end: start, parent } = labels.at(-1)!;
    return cx.from(
        {
            kind: "Block",
            start,
            end: endOfLine(statements.at(-1) ?? labels.at(-1)!, cx),
            parent,
            statements,
        },
        body,
    );
}

function comparisons(
    subject: () => cpp2.Expression,
    operator: "==" | "!=",
    labels: cpp.Case[],
    cx: Context,
): cpp2.Expression | undefined {
    const tests = labels.flatMap(({ value }) =>
        value ? [build.binary(subject(), operator, cx.expression(value))] : [],
    );
    if (tests.length < 2) return tests[0];
    return build.node("Binary", {
        operands: tests,
        operators: tests.slice(1).map(() => (operator === "==" ? "||" : "&&")),
    });
}

const isDefault = ({ labels }: Group): boolean => labels.some(({ value }) => !value);

function branch(test: cpp2.Expression, group: Group, cx: Context): cpp2.Branch {
    return cx.from(
        group.labels[0]!,
        build.node("Branch", { isConstexpr: false, condition: test, body: caseBody(group, cx) }),
    );
}

function hasComment({ labels, statements }: Group, cx: Context): boolean {
    const end = endOfLine(statements.at(-1) ?? labels.at(-1)!, cx);
    return /\/[/*]/.test(cx.program.fileOf(labels[0]!).text.slice(labels[0]!.start, end));
}

function ifChain(groups: Group[], subject: () => cpp2.Expression, cx: Context): cpp2.Statement[] {
    const branches = groups
        .filter((group) => !isDefault(group))
        .map((group) => branch(comparisons(subject, "==", group.labels, cx)!, group, cx));
    const fallback = groups.find(isDefault);
    const body = fallback && caseBody(fallback, cx);
    const isSilent = body?.statements.length === 0 && !hasComment(fallback!, cx);
    const otherwise = isSilent ? undefined : body;
    if (branches.length === 0) return otherwise ? [otherwise] : [];
    return [build.node("If", { branches, otherwise })];
}

/** Each case runs if the value selects it, or a case that falls into it. */
function ifSequence(
    groups: Group[],
    subject: () => cpp2.Expression,
    cx: Context,
): cpp2.Statement[] {
    let run: Group[] = [];
    return groups.map((group) => {
        run.push(group);
        const others = groups.filter((each) => !run.includes(each)).flatMap(({ labels }) => labels);
        const test = run.some(isDefault)
            ? comparisons(subject, "!=", others, cx)
            : comparisons(
                  subject,
                  "==",
                  run.flatMap(({ labels }) => labels),
                  cx,
              );
        if (!fallsThrough(group)) run = [];
        return test
            ? build.node("If", { branches: [branch(test, group, cx)] })
            : caseBody(group, cx);
    });
}

function convertSwitch(node: cpp.Switch, cx: Context): cpp2.Statement[] {
    const { program } = cx;
    const groups = groupsOf(node, cx);
    const own = findAll(node.body, "Jump").filter((jump) => targetOf(jump) === node);
    const anyFalls = groups.slice(0, -1).some(fallsThrough);
    const needsLoop = anyFalls || !own.every((jump) => endsItsCase(jump, groups));
    const test = node.condition;
    if (test.kind !== "Variable" && program.category(program.typeOf(test)) === "class")
        cx.decline(test, TANGLED_SWITCH);
    // A variable would have to outlive the `if` that falls out of it.
    if (
        anyFalls &&
        groups
            .slice(0, -1)
            .some(
                (group) =>
                    fallsThrough(group) &&
                    group.statements.some(({ kind }) => kind === "Variables"),
            )
    )
        cx.decline(node, TANGLED_SWITCH);

    const isCheap = !contains(
        test,
        ({ kind }) => !["Name", "NamePart", "Member", "This", "Parenthesized"].includes(kind),
    );
    const canRepeat =
        !anyFalls && (test.kind === "Variable" || (isCheap && !hasSideEffects(test, program)));
    const copy = canRepeat ? undefined : cx.freshName("value");
    const initializer =
        copy === undefined
            ? undefined
            : condition(test.kind === "Variable" ? test : unparenthesized(test), cx);
    const subject = (): cpp2.Expression =>
        copy === undefined ? condition(test, cx) : build.name(copy);
    const cases = (): cpp2.Statement[] => (anyFalls ? ifSequence : ifChain)(groups, subject, cx);
    const statements = needsLoop
        ? [
              labelledLoop(
                  node,
                  () =>
                      build.node("DoWhile", {
                          body: build.block(cases()),
                          condition: build.literal("boolean", "false"),
                      }),
                  cx,
              ),
          ]
        : cases();
    if (copy === undefined) return statements;
    const parameters = [build.parameter(copy, { passing: "copy", initializer })];
    return [
        build.node("ParameterizedStatement", {
            parameters,
            body: statements[0] ?? build.block([]),
        }),
    ];
}

export default defineRule({
    id: "switch",
    group: "statements",
    summary:
        "Write `switch` as `if`/`else if`, inside `do { } while false` if it falls through or breaks early",
    example: {
        cpp: "int days(int month) {\n    switch (month) {\n    case 2:\n        return 28;\n    case 4:\n    case 6:\n        return 30;\n    default:\n        return 31;\n    }\n}\n",
        cpp2: "days: (month: int) -> int = {\n    if month == 2 {\n        return 28;\n    } else if month == 4 || month == 6 {\n        return 30;\n    } else {\n        return 31;\n    }\n}\n",
    },
    reasons: [TANGLED_SWITCH],
    statement: {
        Switch: (node, cx) =>
            withHead(node.init, node.condition, () => convertSwitch(node, cx), cx),
        Case: (node, cx) => cx.decline(node, TANGLED_SWITCH),
    },
});
