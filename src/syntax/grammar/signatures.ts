/** Function signatures and contracts. */
import type { Contract, Expression, NamedReturns, ReturnType, Signature } from "../ast.js";
import { isWord } from "../tokens.js";
import type { Cursor } from "./cursor.js";
import { NO_ASSIGNMENT, expression } from "./expressions.js";
import { name } from "./names.js";
import { reportOldForm } from "./old-forms.js";
import { isPassing, parameterList } from "./parameters.js";
import { isDeduced, isTypeNamed, type } from "./types.js";

type Owner = "function" | "expression" | "type";

// signature: parameters 'throws'? ('->' (passing? type | parameters))? contract*
export function signature(cursor: Cursor, owner: Owner): Signature {
    const { start } = cursor.token;
    const parameters = parameterList(cursor, owner === "expression" ? "unnamed" : "function");
    const throws = cursor.accept("throws");
    const returns = cursor.accept("->") ? results(cursor) : undefined;
    const contracts: Contract[] = [];
    while (startsContract(cursor)) contracts.push(contract(cursor));

    const subject = `a function ${owner}`;
    if (owner !== "function" && returns?.kind === "NamedReturns") {
        const hint = "return one value, such as a 'std::pair'";
        cursor.error("misplaced-results", `${subject} cannot have named results`, returns, hint);
    }
    for (const clause of contracts) {
        if (owner !== "function") {
            const hint = "use 'assert' in the body";
            cursor.error("misplaced-contract", `${subject} cannot have contracts`, clause, hint);
        } else if (clause.keyword === "assert") {
            const hint = "write 'pre' or 'post' here";
            cursor.error("misplaced-contract", "'assert' belongs in the body", clause, hint);
        }
    }
    return { kind: "Signature", start, end: cursor.end, parameters, throws, returns, contracts };
}

function results(cursor: Cursor): ReturnType | NamedReturns {
    const { text, start } = cursor.token;
    if (text === "(") {
        const values = parameterList(cursor, "result");
        const span = { start, end: cursor.end };
        if (values.length === 0) {
            cursor.error("empty-results", "this list names no result", span, "remove '-> ()'");
        }
        return { kind: "NamedReturns", ...span, values };
    }
    const passing = isPassing(text) ? text : undefined;
    if (passing) cursor.next();
    const returned = type(cursor);
    const result: ReturnType = {
        kind: "ReturnType",
        start,
        end: cursor.end,
        passing,
        type: returned,
    };
    if (passing === "forward_ref") {
        if (!isDeduced(returned)) {
            const hint = "write '-> forward_ref _' or '-> forward T'";
            cursor.error("invalid-passing", "a 'forward_ref' result is deduced", result, hint);
        }
    } else if (passing && passing !== "move" && passing !== "forward") {
        const hint = "to return a reference, write '-> forward T'";
        cursor.error("invalid-passing", `a result cannot be '${passing}'`, result, hint);
    } else if (!passing && isTypeNamed(returned, "auto")) {
        cursor.error("cpp1-auto", "a deduced type is '_' in Cpp2", result, "write '-> _'");
    }
    return result;
}

function isContractKeyword(text: string): text is Contract["keyword"] {
    return text === "pre" || text === "post" || text === "assert";
}

export function startsContract(cursor: Cursor): boolean {
    const { text } = cursor.token;
    if (text !== "[") return isContractKeyword(text);
    return cursor.peek(1).text === "[" && isContractKeyword(cursor.peek(2).text);
}

// contract: ('pre' | 'post' | 'assert') ('<' name (',' name)* '>')? '(' condition (',' message)? ')'
// formerly: '[[' ('pre' | 'post' | 'assert') name? ':' condition (',' message)? ']]'
export function contract(cursor: Cursor): Contract {
    const { start } = cursor.token;
    const isOld = cursor.accept("[") && cursor.accept("[");
    const keyword = cursor.next().text as Contract["keyword"];
    const names: Expression[] = [];
    if (isOld) {
        if (isWord(cursor.token)) names.push(name(cursor));
        cursor.expect(":", "before the condition");
    } else {
        if (cursor.accept("<")) {
            do names.push(name(cursor, "the name of a contract group or flag"));
            while (cursor.accept(","));
            cursor.expect(">", "after the contract group");
        }
        cursor.expect("(", `after '${keyword}'`, `here '${keyword}' always starts a contract`);
    }

    const { canCapture } = cursor;
    cursor.canCapture ||= keyword === "post";
    const condition = expression(cursor, NO_ASSIGNMENT);
    const message = cursor.accept(",") ? expression(cursor) : undefined;
    cursor.canCapture = canCapture;
    if (message) cursor.accept(",");
    for (const closer of isOld ? "]]" : ")") cursor.expect(closer, "to end the contract");

    const { end } = cursor;
    if (isOld) reportOldForm(cursor, "old-contract", { start, end });
    const [group, ...flags] = names;
    return { kind: "Contract", start, end, keyword, group, flags, condition, message };
}
