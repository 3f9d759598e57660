/** Lets an expression put statements before or after the statement that holds it. */
import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import { isInside } from "../analysis/entities.js";
import type { Context } from "../api.js";
import { perUnit } from "../unit-state.js";

interface Frame {
    statement: cpp.Statement;
    before: cpp2.Statement[];
    after: cpp2.Statement[];
}

const frames = perUnit((): Frame[] => []);

/** Converts a statement, with whatever its parts hoist around it. */
export function withHoisted(statement: cpp.Statement, cx: Context): cpp2.Statement[] {
    const frame: Frame = { statement, before: [], after: [] };
    frames(cx).push(frame);
    const converted = cx.statement(statement);
    frames(cx).pop();
    return [...frame.before, ...converted, ...frame.after];
}

export function currentStatement(cx: Context): cpp.Statement | undefined {
    return frames(cx).at(-1)?.statement;
}

export function canHoist(node: cpp.Node, cx: Context): boolean {
    const statement = currentStatement(cx);
    return statement !== undefined && isInside(node, statement);
}

export function hoist(statement: cpp2.Statement, cx: Context): void {
    frames(cx).at(-1)!.before.push(statement);
}

export function hoistAfter(statement: cpp2.Statement, cx: Context): void {
    frames(cx).at(-1)!.after.push(statement);
}
