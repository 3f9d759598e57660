/** What the tracer records about a function: its variables, their mentions, and its control flow. */
import type * as ast from "../../syntax/ast.js";

/** Everything in a trace is numbered in the order it is met. */
interface Placed {
    order: number;
    region: Region;
}

export interface Region {
    /** A `choice` is an `if` with its condition; `else if` is a choice inside an `else`. */
    kind: "function" | "closure" | "block" | "choice" | "then" | "else" | "loop" | "handler";
    node: ast.Node;
    parent?: Region;
    /** The nearest loop or closure that it is part of, itself included. */
    repeated?: Region;
    start: number;
    end: number;
    /** How many functions, blocks and choices enclose the contents. */
    depth: number;
    steps: Step[];
    /** How control always leaves the region before it reaches the end. */
    exit?: "return" | "break";
}

export interface Binding extends Placed {
    kind: "variable" | "parameter" | "result" | "global" | "function" | "type" | "other";
    name: string;
    node: ast.Declaration | ast.Parameter | ast.Using;
    passing?: ast.Passing;
    /** It has no value until its first assignment, so it lives in a wrapper. */
    isDeferred: boolean;
    /** cppfront's analysis knows of it, and so may move from it and apply the pointer rules. */
    isTracked: boolean;
    /** How many times it can be dereferenced, as far as the syntax shows. */
    indirection: number;
    /** Moving from it is the same as copying it. */
    isInert: boolean;
    /** Where its name goes out of scope. */
    scopeEnd: number;
    mentions: Mention[];
}

/** One operand of a call or subscript; the object of a member call has the index -1. */
export interface Slot {
    call: ast.Call | ast.Subscript;
    index: number;
    outer?: Slot;
}

/** What the surrounding expression does with a name. */
export type Role =
    | "value" // anything, including taking its contents
    | "read" // only looks at it
    | "unevaluated" // `sizeof(x)`, `decltype(x)`
    | "given" // `move x` or `forward x`, written out
    | "target" // `x = ...;` or `out x`
    | "callee"; // the `f` of `x.f()`, when a variable has that name

export interface Mention extends Placed {
    kind: "mention";
    node: ast.Name;
    /** For a member reached through a `move this`, the binding is `this`. */
    binding: Binding;
    isImplicitMember: boolean;
    role: Role;
    /** The data member that the mention is about: `m` in `x.m`. */
    field?: string;
    slot?: Slot;
    /** The function expression that captures it with `$`. */
    capturedBy?: Region;
    /** cppfront's analysis does not register it. */
    isOverlooked: boolean;
    isInHandler: boolean;
    isInReturn: boolean;
    /** As a last use it stays as it is: another operand names it too, or it is in a `next`. */
    isContested: boolean;
    /** The position needs the variable itself: `x = 1`, `x++`, `x&`. Forwarding still applies. */
    needsLvalue: boolean;
    /** Neither moved nor forwarded: within an `out` argument, or the `f` of `x..f()`. */
    isExempt: boolean;
    /** It is the whole operand of a `return`. */
    isReturned: boolean;
    /** Counts the binary operators before it. */
    stretch: number;
    /** Set by the analysis. */
    transfer?: Transfer;
    initializes?: boolean;
    /** Looking for last uses before this one, cppfront fails an assertion. */
    crashes?: boolean;
    /** It stands where no move can, so C++ rejects the one that cppfront would write. */
    unmovable?: "counted-pack" | "member-named-like-local";
}

export type Transfer = "move" | "forward";

export type Step = Mention | Region | Binding;

/** The opening or closing brace of a block. */
export interface Brace {
    order: number;
    depth: number;
    of: "then" | "else" | "loop" | "block";
    closes: boolean;
}

/** One top-level function or initialiser. */
export class Flow {
    readonly variables: Binding[] = [];
    readonly braces: Brace[] = [];
    readonly closures: Region[] = [];
    /** By the name of their binding. */
    readonly mentions = new Map<string, Mention[]>();
    /** The variables and using-declarations of each name. */
    readonly namesakes = new Map<string, Binding[]>();
}

export function contains(region: Region, order: number): boolean {
    return region.start <= order && order <= region.end;
}

export function isLocal(binding: Binding): boolean {
    return binding.kind === "variable" || binding.kind === "parameter" || binding.kind === "result";
}

/** The index of the first item numbered `order` or later. */
export function firstFrom(items: readonly { order: number }[], order: number): number {
    let low = 0;
    let high = items.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (items[middle]!.order < order) low = middle + 1;
        else high = middle;
    }
    return low;
}
