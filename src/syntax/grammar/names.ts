/** Names and their template arguments. */
import type { Name, NamePart, TemplateArgument } from "../ast.js";
import { type Token, isWord } from "../tokens.js";
import type { Cursor } from "./cursor.js";
import { NO_ANGLES, expression, startsExpression } from "./expressions.js";
import { looksLikeParameters } from "./parameters.js";
import { type } from "./types.js";

/** Trying `<` as a bracket recurses, so past this depth hopeless tries are ruled out first. */
const DEEP_TEMPLATES = 16;

export function startsName(token: Token): boolean {
    return isWord(token) || token.text === "::";
}

// name: '::'? name-part ('::' name-part)*
export function name(cursor: Cursor, what = "a name"): Name {
    const { start, text } = cursor.token;
    const global = text === "::";
    if (global) cursor.next();
    const parts = [namePart(cursor, what)];
    if (cursor.token.text !== "::") return { kind: "Name", start, end: cursor.end, global, parts };
    while (cursor.accept("::")) parts.push(namePart(cursor, "a name after '::'"));
    const result: Name = { kind: "Name", start, end: cursor.end, global, parts: parts.slice() };
    if (parts[1]!.text === "forward" && parts[0]!.text === "std") {
        const hint = "declare the parameter 'forward x', and pass it on as 'x' or '(forward x)'";
        cursor.error("cpp1-forward", "Cpp2 does not use 'std::forward'", result, hint);
    }
    return result;
}

// name-part: word ('<' template-arguments? '>')?        with no space before the '<'
export function namePart(cursor: Cursor, what: string): NamePart {
    const { kind, text, start, end } = cursor.token;
    if (kind !== "identifier" && kind !== "keyword") cursor.expected(what);
    cursor.next();
    if (cursor.token.start !== end || cursor.token.text !== "<") {
        return { kind: "NamePart", start, end, text, templateArguments: undefined };
    }
    const templateArguments = tryTemplateArguments(cursor);
    return { kind: "NamePart", start, end: cursor.end, text, templateArguments };
}

/** The grammar's one guess: if no `>` follows the arguments, the `<` is a comparison. */
function tryTemplateArguments(cursor: Cursor): TemplateArgument[] | undefined {
    const { index, errors } = cursor;
    if (cursor.openTemplates >= DEEP_TEMPLATES) ruleOutUnclosedAngles(cursor);
    if (cursor.comparisons.has(index)) return undefined;
    const reported = cursor.diagnostics.length;
    cursor.next();
    cursor.openTemplates++;
    const list: TemplateArgument[] = [];
    if (startsTemplateArgument(cursor.token)) {
        do list.push(templateArgument(cursor));
        while (cursor.accept(","));
    }
    cursor.openTemplates--;
    if (cursor.accept(">")) return list;
    cursor.comparisons.add(index);
    cursor.diagnostics.length = reported;
    cursor.errors = errors;
    cursor.seek(index);
    return undefined;
}

function startsTemplateArgument(token: Token): boolean {
    return startsExpression(token) || token.text === "*";
}

function templateArgument(cursor: Cursor): TemplateArgument {
    const { text } = cursor.token;
    if (text === "*" || text === "const" || (text === "(" && startsFunctionType(cursor))) {
        return type(cursor, { functions: true });
    }
    if (!startsExpression(cursor.token)) cursor.expected("a template argument");
    return expression(cursor, NO_ANGLES);
}

function startsFunctionType(cursor: Cursor): boolean {
    if (cursor.peek(1).text === ")") return cursor.peek(2).text === "->";
    return looksLikeParameters(cursor) === "surely";
}

/** Marks each `name<` that no `>` is left to close, as in `x<1 || x<2 || ...`. */
function ruleOutUnclosedAngles(cursor: Cursor): void {
    if (cursor.hasScannedAngles) return;
    cursor.hasScannedAngles = true;
    const levels: number[][] = [[]];
    cursor.tokens.forEach(({ text, start }, index) => {
        const open = levels.at(-1)!;
        const previous = cursor.tokens[index - 1];
        if (text === "<" && previous?.end === start && isWord(previous)) {
            open.push(index);
            cursor.comparisons.add(index);
        } else if (text === ">") {
            cursor.comparisons.delete(open.pop() ?? -1);
        } else if (text === "(" || text === "[" || text === "{") {
            levels.push([]);
        } else if ((text === ")" || text === "]" || text === "}") && levels.length > 1) {
            levels.pop();
        }
    });
}
