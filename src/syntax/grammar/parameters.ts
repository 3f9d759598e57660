/** Parameters of functions, templates, statements, loops and handlers, and named results. */
import type { Parameter, Passing, ThisSpecifier, Type } from "../ast.js";
import { KEYWORDS, isWord } from "../tokens.js";
import type { Cursor } from "./cursor.js";
import { ANY_OPERATOR, NO_ANGLES } from "./expressions.js";
import { namePart } from "./names.js";
import { initializer, objectType } from "./objects.js";
import { reportOldForm } from "./old-forms.js";
import { isDeduced, isTypeNamed } from "./types.js";

/** `unnamed` is for function expressions, loops and handlers. */
export type ParameterRole = "function" | "unnamed" | "template" | "statement" | "result";

const INPUTS = ["in", "in_ref", "copy", "inout", "move", "forward"];
const ALLOWED_PASSING: Record<ParameterRole, [subject: string, kinds: string[]]> = {
    function: ["a parameter", [...INPUTS, "out"]],
    unnamed: ["a parameter of a function expression, loop or handler", INPUTS],
    template: ["a template parameter", []],
    statement: ["a statement's parameter", ["in", "copy", "inout"]],
    result: ["a named result", ["out", "forward"]],
};
const PASSING = new Set([...INPUTS, "out", "forward_ref"]);
const ARGUMENT_PASSING = new Set(["out", "move", "forward"]);
const SPECIFIERS = new Set(["implicit", "virtual", "override", "final"]);

export function isPassing(word: string): word is Passing {
    return PASSING.has(word);
}

/**
 * Whether the `(` at the cursor opens parameters. `(a, b)` and `(move a)` may be parameters or an
 * expression; `(a: T)` and `(copy a)` can only be parameters.
 */
export function looksLikeParameters(cursor: Cursor): "surely" | "maybe" | "no" {
    let distance = 1;
    while (cursor.peek(distance).text !== ")") {
        const first = cursor.peek(distance).text;
        if (PASSING.has(first) || SPECIFIERS.has(first)) distance++;
        if (!isWord(cursor.peek(distance))) return "no";
        const following = cursor.peek(++distance).text;
        if (following === "...") distance++;
        const { text } = cursor.peek(distance);
        if (text !== ":" && text !== "," && text !== ")") return "no";
        if (text === ":" || (PASSING.has(first) && !ARGUMENT_PASSING.has(first))) return "surely";
        if (text === ",") distance++;
    }
    return "maybe";
}

// parameters: '(' (parameter ','?)* ')'        or in '<' '>' for a template
export function parameterList(cursor: Cursor, role: ParameterRole): Parameter[] {
    const closer = role === "template" ? ">" : ")";
    const list: Parameter[] = [];
    cursor.next();
    while (!cursor.at(closer)) {
        if (list.length > 1 && list.at(-1)!.name.text === "that") {
            cursor.error("misplaced-that", "'that' must be the last parameter", cursor.token);
        }
        list.push(parameter(cursor, role));
        if (!cursor.accept(",")) break;
    }
    if (!cursor.accept(closer)) {
        const isCpp1 = list.at(-1)?.type === undefined;
        const hint = isCpp1 ? "a parameter is written 'name: type'" : undefined;
        cursor.expected(`',' or '${closer}' after the parameter`, hint);
    }
    return list;
}

// parameter: this-specifier? passing? word '...'? (':' type? ('=' expression)?)?
export function parameter(cursor: Cursor, role: ParameterRole): Parameter {
    const { start } = cursor.token;
    const specifier = SPECIFIERS.has(cursor.token.text) ? cursor.next().text : undefined;
    const passing = PASSING.has(cursor.token.text) ? cursor.next().text : undefined;
    if (!isWord(cursor.token)) missingName(cursor, passing ?? specifier);
    const name = namePart(cursor, "a parameter's name");
    const isVariadic = cursor.accept("...");
    let type: Type | undefined;
    let value: Parameter["initializer"];
    if (cursor.accept(":")) {
        if (name.text === "this" || name.text === "that") {
            const message = `a '${name.text}' parameter takes no ':' or type`;
            cursor.error("typed-this", message, name, `write just '${name.text}'`);
        }
        if (cursor.at("(")) {
            const hint = "use a pointer, 'f: *(x: T) -> R', or 'std::function<(x: T) -> R>'";
            cursor.fail("function-parameter", "a parameter cannot be a function", name, hint);
        }
        type = objectType(cursor, role !== "template");
        if (cursor.accept("=")) {
            const excluded = role === "template" ? NO_ANGLES : ANY_OPERATOR;
            value = initializer(cursor, type, "optional", excluded).expression;
        }
    }
    const result: Parameter = {
        kind: "Parameter",
        start,
        end: cursor.end,
        specifier: specifier as ThisSpecifier | undefined,
        passing: passing as Passing | undefined,
        name,
        isVariadic,
        type,
        initializer: value,
    };
    if (passing) checkPassing(cursor, result, role);
    checkParameter(cursor, result, role);
    return result;
}

function missingName(cursor: Cursor, word: string | undefined): never {
    if (cursor.at("...")) {
        const message = "a parameter pack needs a name before its '...'";
        cursor.fail("unnamed-pack", message, cursor.token, "write 'args...' or '_...'");
    }
    const hint = word && `to call a parameter '${word}', put its kind first: 'in ${word}'`;
    cursor.expected("a parameter's name", hint);
}

function checkPassing(cursor: Cursor, candidate: Parameter, role: ParameterRole): void {
    const { name, passing = "in" } = candidate;
    let [subject, kinds] = ALLOWED_PASSING[role];
    if (kinds.includes(passing)) {
        subject = `'${name.text}'`;
        if (name.text === "this") kinds = ["in", "inout", "out", "move"];
        if (name.text === "that") kinds = ["in", "move"];
    }
    if (kinds.includes(passing)) return;
    const hint = kinds.length > 0 ? `it can be '${kinds.join("', '")}'` : `remove '${passing}'`;
    cursor.error("invalid-passing", `${subject} cannot be '${passing}'`, candidate, hint);
}

function checkParameter(cursor: Cursor, candidate: Parameter, role: ParameterRole): void {
    const { name, passing = "in", specifier, type } = candidate;
    if (specifier && name.text !== "this") {
        cursor.error("misplaced-specifier", `only 'this' can be '${specifier}'`, candidate);
    }
    if (role === "template") {
        if (name.text === "that") cursor.error("misplaced-that", THAT_IS_RESERVED, name);
    } else if (isTypeNamed(type, "type")) {
        const hint = `make it a template parameter: '<${name.text}>'`;
        cursor.error("type-parameter", "only a template parameter can be a type", candidate, hint);
    }
    if (role === "result") {
        if (!type || isDeduced(type)) {
            const message = `the named result '${name.text}' needs a type`;
            cursor.error("untyped-result", message, candidate, `write '${name.text}: T'`);
        } else if (KEYWORDS.has(name.text)) {
            cursor.error("keyword-result", `a result cannot be called '${name.text}'`, name);
        }
        return;
    }
    const written = type?.kind === "ConstrainedType" ? type.type : type;
    if (written?.kind !== "ConstType" || passing === "copy") return;
    if (passing === "inout") return reportOldForm(cursor, "old-inout-const", candidate);
    const hint = passing.startsWith("in")
        ? "remove 'const': it is read-only already"
        : "remove 'const', or make the parameter 'in'";
    const message = `only a 'copy' parameter can be declared const, and this is '${passing}'`;
    cursor.error("const-parameter", message, written, hint);
}

export const THAT_IS_RESERVED = "only a function's parameter can be called 'that'";
