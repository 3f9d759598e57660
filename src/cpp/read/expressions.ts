/** Expressions that are made of operators; the operands are in primaries.ts. */
import type * as cpp from "../ast.js";
import { changed } from "../make.js";
import { isType } from "../walk.js";
import type { Range } from "./extents.js";
import type { Syntax } from "./grammar.js";
import { name } from "./names.js";
import { OperatorChain } from "./operators.js";
import { primary } from "./primaries.js";
import { unsupported } from "./reader.js";
import type { Reader } from "./reader.js";
import { checkCast, checkLessThan } from "./repairs.js";
import { typeDescriptor } from "./types.js";
import { CAST_WORDS } from "./words.js";

/** A part of tree-sitter's tree that is still to be flattened, or an operator still to be added. */
type Step = Syntax | (() => void);

function prefixed(r: Reader, range: Range, operand: cpp.Expression): cpp.Expression {
    const words = r.tokens.slice(range.first, range.last + 1).map((token) => token.text);
    const [start, end] = [r.start(range), operand.end];
    const operator = words[0]!;
    if (words.includes("delete")) {
        const flags = { isGlobal: operator === "::", isArray: words.includes("[") };
        return { kind: "Delete", start, end, ...flags, operand };
    }
    switch (operator) {
        case "throw":
            return { kind: "Throw", start, end, operand };
        case "sizeof":
            return { kind: "TypeQuery", start, end, keyword: operator, operand };
        case "++":
        case "--":
            return { kind: "Update", start, end, operator, isPostfix: false, operand };
        default:
            return { kind: "Unary", start, end, operator, operand } as cpp.Unary;
    }
}

function called(r: Reader, callee: cpp.Expression, list: Syntax): cpp.Expression {
    const [start, end] = [callee.start, r.end(list)];
    const values = argumentList(r, list);
    const part = callee.kind === "Name" ? callee.parts[0]! : undefined;
    if (!part || !CAST_WORDS.has(part.text)) {
        return { kind: "Call", start, end, parent: undefined, callee, arguments: values };
    }
    const type = part.templateArguments?.[0];
    if (!type || !isType(type) || values.length !== 1) unsupported();
    const style = part.text.replace("_cast", "") as cpp.Cast["style"];
    return { kind: "Cast", start, end, style, type, operand: values[0]! };
}

function postfixed(r: Reader, node: Syntax, object: cpp.Expression): cpp.Expression {
    const [start, end] = [object.start, r.end(node)];
    const tail = node.children[1]!;
    switch (node.type) {
        case "call_expression":
            return called(r, object, tail);
        case "subscript_expression": {
            // Before C++23, `a[i, j]` holds a comma expression.
            if (tail.children.length !== 1) unsupported();
            const index = expression(r, tail.children[0]!);
            return { kind: "Subscript", start, end, parent: undefined, object, index };
        }
        case "field_expression": {
            const isArrow = r.take(node.children[0]!.last + 1) === "->";
            const member = name(r, tail);
            return { kind: "Member", start, end, parent: undefined, object, isArrow, name: member };
        }
        default: {
            const operator = r.take(node.last) as cpp.Update["operator"];
            return { kind: "Update", start, end, operator, isPostfix: true, operand: object };
        }
    }
}

function addInfix(r: Reader, chain: OperatorChain, left: Syntax): void {
    const at = left.last + 1;
    const operand = chain.operand;
    const before = operand?.kind === "Member" ? operand.name : operand;
    if (r.text(at) === "<" && before?.kind === "Name" && r.isIdentifier(left.last)) {
        let first = left.last;
        while (r.at(first).start > before.start) first--;
        checkLessThan(r, first, at);
    }
    const isShift = r.text(at) === ">" && r.text(at + 1) === ">";
    chain.infix(isShift ? ">>" : r.take(at));
}

/** What `node` consists of, in order; unset when it is an operand. */
function stepsOf(r: Reader, node: Syntax, chain: OperatorChain): Step[] | undefined {
    const [first, second, third] = node.children as [Syntax, Syntax?, Syntax?];
    const postfix = (): Step[] => [first, () => chain.postfix((left) => postfixed(r, node, left))];
    switch (node.type) {
        case "binary_expression":
        case "assignment_expression":
        case "comma_expression":
            return [first, () => addInfix(r, chain, first), second ?? unsupported()];
        case "conditional_expression":
            if (!third) unsupported();
            r.take(first.last + 1);
            return [first, () => chain.infix("?", expression(r, second!)), third];
        case "cast_expression": {
            checkCast(r, first);
            const cast = { kind: "Cast", start: r.start(node), style: "c" } as const;
            const type = typeDescriptor(r, first);
            chain.prefix("", (operand) => changed(cast, { end: operand.end, type, operand }));
            return [second!];
        }
        case "update_expression":
        case "unary_expression":
        case "pointer_expression": {
            // An operator that was only a hint has no token.
            if (first.first === node.first) return first.last < node.last ? postfix() : [first];
            const isDependent = r.text(first.first - 1) === "typename";
            const range = { first: node.first, last: first.first - (isDependent ? 2 : 1) };
            r.takeAll(range);
            chain.prefix(r.text(node.first), (operand) => prefixed(r, range, operand));
            return [first];
        }
        case "call_expression":
            return first.type === "primitive_type" ||
                (r.text(node.first - 1) === "typename" && first.type === "qualified_identifier")
                ? undefined
                : postfix();
        case "subscript_expression":
        case "field_expression":
            return postfix();
        default:
            return undefined;
    }
}

export function expression(r: Reader, node: Syntax): cpp.Expression {
    if (node.children.length === 0) return primary(r, node);
    return r.nested(() => {
        const chain = new OperatorChain();
        const pending: Step[] = [node];
        let isExpansion = false;
        for (let step = pending.pop(); step; step = pending.pop()) {
            if (typeof step === "function") step();
            else if (step.type === "parameter_pack_expansion" && step.last === node.last) {
                isExpansion = r.takeIf(step.last, "...");
                pending.push(step.children[0]!);
            } else {
                const steps = stepsOf(r, step, chain);
                if (steps) pending.push(...steps.reverse());
                else chain.operand = primary(r, step);
            }
        }
        const pattern = chain.finish();
        return isExpansion ? { kind: "PackExpansion", ...r.span(node), pattern } : pattern;
    });
}

/** An expression that no comma of a list can be part of, so that it can be parsed again alone. */
export function fullExpression(r: Reader, node: Syntax): cpp.Expression {
    return r.repairing(node, "expression", (parsed) => expression(r, parsed));
}

export function readExpression(r: Reader, range: Range): cpp.Expression {
    return r.read(range, "expression", (node) => expression(r, node));
}

export function argumentList(r: Reader, list: Syntax): cpp.Expression[] {
    return list.children.map((argument) => expression(r, argument));
}

/** `= e`, `(a, b)` or `{a, b}`. */
export function initializer(r: Reader, shown: Syntax): cpp.Initializer {
    const isHinted = shown.type === "call_expression" && shown.children.length === 1;
    const node = isHinted ? shown.children[0]! : shown;
    if (node.type === "argument_list") {
        const values = argumentList(r, node);
        return { kind: "Initializer", ...r.span(node), style: "parentheses", arguments: values };
    }
    const equals = node.first - (r.text(node.first - 1) === "typename" ? 2 : 1);
    const isCopy = r.text(equals) === "=";
    return {
        kind: "Initializer",
        start: r.at(isCopy ? equals : node.first).start,
        end: r.end(node),
        parent: undefined,
        style: isCopy ? "copy" : "braces",
        arguments: [expression(r, node)],
    };
}
