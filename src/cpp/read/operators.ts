/**
 * Applies C++'s precedence to a flat run of operators and operands. Tree-sitter's own nesting is
 * not used: it reads `!a++` as `(!a)++` and `a ? b : c = d` as `(a ? b : c) = d`, among others.
 */
import type * as cpp from "../ast.js";
import { DEEPEST_NESTING, unsupported } from "./reader.js";

const LEVELS = [
    ",",
    "= *= /= %= += -= >>= <<= &= ^= |= ? throw",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< > <= >=",
    "<=>",
    "<< >>",
    "+ -",
    "* / %",
    ".* ->*",
];
const PRECEDENCE = new Map(
    LEVELS.flatMap((level, index) => level.split(" ").map((text) => [text, index] as const)),
);
const ASSIGNMENT = PRECEDENCE.get("=")!;

type Wrap = (operand: cpp.Expression) => cpp.Expression;

interface Pending {
    level: number;
    wrap: Wrap;
}

function combine(
    operator: string,
    left: cpp.Expression,
    right: cpp.Expression,
    middle: cpp.Expression | undefined,
): cpp.Expression {
    const [start, end] = [left.start, right.end];
    if (middle) {
        const arms = { consequence: middle, alternative: right };
        return { kind: "Conditional", start, end, condition: left, ...arms };
    }
    if (operator === ",") {
        if (left.kind !== "Comma") return { kind: "Comma", start, end, operands: [left, right] };
        left.operands.push(right);
        left.end = end;
        return left;
    }
    const kind = PRECEDENCE.get(operator) === ASSIGNMENT ? "Assignment" : "Binary";
    return { kind, start, end, parent: undefined, operator, left, right } as cpp.Expression;
}

export class OperatorChain {
    /** The operand read last, with the postfix operators so far. */
    operand: cpp.Expression | undefined;
    readonly #pending: Pending[] = [];

    prefix(operator: string, wrap: Wrap): void {
        this.#push({ level: operator === "throw" ? ASSIGNMENT : LEVELS.length, wrap });
    }

    postfix(wrap: Wrap): void {
        if (!this.operand || this.operand.kind === "New") unsupported();
        this.operand = wrap(this.operand);
    }

    /** `middle` is the operand between `?` and `:`. */
    infix(operator: string, middle?: cpp.Expression): void {
        const level = PRECEDENCE.get(operator) ?? unsupported();
        const left = this.#reduce(level === ASSIGNMENT ? level + 1 : level);
        this.#push({ level, wrap: (right) => combine(operator, left, right, middle) });
    }

    finish(): cpp.Expression {
        return this.#reduce(0);
    }

    #push(pending: Pending): void {
        // Only chains that nest to the left may be long; all who read the tree rely on that.
        if (this.#pending.push(pending) > DEEPEST_NESTING) unsupported();
    }

    #reduce(level: number): cpp.Expression {
        let result = this.operand ?? unsupported();
        while (this.#pending.length > 0 && this.#pending.at(-1)!.level >= level) {
            result = this.#pending.pop()!.wrap(result);
        }
        this.operand = undefined;
        return result;
    }
}
