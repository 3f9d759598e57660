import type * as ast from "../../syntax/ast.js";
import type { Mentions } from "../analysis/index.js";
import type { Expansion } from "../meta/index.js";
import type { SafetyChecks } from "../options.js";
import type { Report } from "../report.js";
import type { AnyFunction } from "../tree/declarations.js";

/** What a declaration adds to each of the three parts of the output, as marked text. */
export interface Lowered {
    forward: string;
    declaration: string;
    definition: string;
}

export function lowered(declaration = "", definition = "", forward = ""): Lowered {
    return { forward, declaration, definition };
}

export function concatenate(parts: Lowered[]): Lowered {
    const all = lowered();
    for (const part of parts) {
        all.forward += part.forward;
        all.declaration += part.declaration;
        all.definition += part.definition;
    }
    return all;
}

export interface Loop {
    node: ast.While | ast.DoWhile | ast.For;
    isLabelUsed: boolean;
    /** Where a plain `break` must go, once one is found under a `for` with a `next`. */
    breakLabel?: string;
}

/** The function or function expression whose body is being lowered. */
export interface Frame {
    fn: AnyFunction;
    returns: ast.Signature["returns"];
    loops: Loop[];
    /** Set in a C++ assignment operator, where `return;` returns `*this`. */
    assignment?: "written" | "generated";
}

/** What the `$`s of one function expression or postcondition capture, by their unmoved text. */
export type Captures = Map<string, { name: string; value: string }>;

export class Context {
    /** The enclosing types, outermost first. */
    readonly owners: ast.TypeDeclaration[] = [];
    /** The source text that is lowered into the definitions part. */
    readonly bodies: ast.Span[] = [];
    frame: Frame | undefined;
    captures: Captures | undefined;
    /** The template parameters that make the type of a parameter dependent. */
    templateParameters: readonly ast.Parameter[] = [];
    /** Outside a function body a C++ lambda may not have a capture-default. */
    isNonLocal = true;
    /** Among the declarations, cppfront leaves these out of the body of a function expression. */
    droppedLocals: "all" | "aliases" | "none" = "all";
    /** In the moving form of an `operator=`, every mention of `that` is an rvalue. */
    movesThat = false;
    /** In an `inspect` alternative an impossible `as` only rules the alternative out. */
    isInAlternative = false;
    /** Whether cppfront knows here that `()` means `{}`; it forgets after a nested call. */
    isInArguments = false;
    /** Directly in the initialiser of `:T = ...`, rather than in a function expression there. */
    isInObjectExpression = false;
    /** The name that an explicit `forward` applies to. */
    forwarded: ast.Expression | undefined;
    /** A name to leave unmoved. */
    spared: ast.Expression | undefined;
    /** The names declared so far in the open scopes, and which still await their deduced type. */
    readonly locals: { name: string; isUndeduced: boolean }[] = [];
    private readonly numbers = new Map<ast.Node, number>();

    constructor(
        /** The source, followed by what metafunctions generated. */
        readonly text: string,
        readonly report: Report,
        readonly checks: SafetyChecks,
        readonly mentions: Mentions,
        readonly traits: Expansion["traits"],
    ) {}

    /** A number for a generated name, the same each time `node` is lowered. */
    numberOf(node: ast.Node): number {
        if (!this.numbers.has(node)) this.numbers.set(node, this.numbers.size + 1);
        return this.numbers.get(node)!;
    }

    /** Lowers with some fields changed. */
    with<Result>(changes: Partial<Context>, lower: () => Result): Result {
        const saved: Record<string, unknown> = {};
        for (const key in changes) saved[key] = this[key as keyof Context];
        Object.assign(this, changes);
        const result = lower();
        Object.assign(this, saved);
        return result;
    }

    /** Lowers a scope, and then forgets its names. */
    scoped(lower: () => string): string {
        const { length } = this.locals;
        const text = lower();
        this.locals.length = length;
        return text;
    }

    /** Declares `name`, and lowers its initialiser. */
    declaring(name: string, isDeduced: boolean, lower: () => string): string {
        const local = { name, isUndeduced: isDeduced };
        this.locals.push(local);
        const text = lower();
        local.isUndeduced = false;
        return text;
    }
}
