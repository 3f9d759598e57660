import type * as cpp from "../../src/cpp/ast.js";
import type * as cpp2 from "../../src/syntax/ast.js";
import * as build from "../../src/syntax/build.js";
import { defineRule, type Context } from "../api.js";
import { NO_CPP2_SYNTAX } from "../unsupported.js";
import { structuredJump } from "./goto.js";
import { withHoisted } from "./hoisting.js";

const openScopes = new WeakSet<cpp2.Statement>();

/** `(parameters) { }` that takes in the rest of the block where it stands. */
export function restOfBlock(parameters: cpp2.Parameter[]): cpp2.Statement {
    const scope = build.node("ParameterizedStatement", { parameters, body: build.block([]) });
    openScopes.add(scope);
    return scope;
}

/** Moves what follows each open scope into it. Scopes that follow one another share a list. */
export function nestScopes(flat: cpp2.Statement[], cx: Context): cpp2.Statement[] {
    const outermost: cpp2.Statement[] = [];
    let current = outermost;
    let open: cpp2.ParameterizedStatement | undefined;
    for (const statement of flat) {
        if (!openScopes.delete(statement) || statement.kind !== "ParameterizedStatement") {
            current.push(statement);
        } else if (open && current.length === 0 && !hasCommentBefore(statement, open, cx)) {
            open.parameters.push(...statement.parameters);
        } else {
            current.push(statement);
            open = statement;
            current = (statement.body as cpp2.Block).statements;
        }
    }
    return outermost;
}

function hasCommentBefore(later: cpp2.Node, earlier: cpp2.Node, cx: Context): boolean {
    const [from, to] = [cx.originsOf(earlier)[0], cx.originsOf(later)[0]];
    return !!from && !!to && /\/[/*]/.test(cx.program.fileOf(to).text.slice(from.end, to.start));
}

export function convertStatements(statements: cpp.Statement[], cx: Context): cpp2.Statement[] {
    const jump = structuredJump(statements, cx);
    if (jump) return jump;
    return nestScopes(
        statements.flatMap((statement) => withHoisted(statement, cx)),
        cx,
    );
}

/** Cpp2 wants braces around every body. */
export function convertBlock(body: cpp.Statement, cx: Context): cpp2.Block {
    const statements = body.kind === "Block" ? body.statements : [body];
    const block = build.block(convertStatements(statements, cx));
    return body.kind === "Block" ? cx.from(body, block) : block;
}

export default defineRule({
    id: "blocks",
    group: "statements",
    summary: "Put braces around every body, and drop empty statements",
    example: {
        cpp: "void clamp(int& n) {\n    if (n < 0) n = 0;\n}\n",
        cpp2: "clamp: (inout n: int) = {\n    if n < 0 { n = 0; }\n}\n",
    },
    statement: {
        Block: (block, cx) => [convertBlock(block, cx)],
        Empty: (empty, cx) =>
            empty.attributes.length === 0 ? [] : cx.decline(empty, NO_CPP2_SYNTAX, "attribute"),
    },
});
