/** What a migration rule is, and what it is given. Users' rules are written against this too. */
import type * as cpp from "../src/cpp/ast.js";
import type { Program } from "../src/cpp/program.js";
import type * as cpp2 from "../src/syntax/ast.js";

/** Why code stays C++. Ids are stable and kebab-case, and shared with no rule or guard. */
export interface Reason {
    id: string;
    /** A sentence about the code, such as "Cpp2 has no bit-fields." */
    message: string;
    /** What the author can do about it. */
    next: string;
}

/** A departure from the usual Cpp2 spelling, made where that one is not shown to be exact. */
export interface Guard {
    id: string;
    message: string;
}

/** A small change of meaning that is made only when `--loose` allows it. */
export interface Relaxation {
    id: string;
    message: string;
}

export const RULE_GROUPS = [
    "functions",
    "classes",
    "enums",
    "templates",
    "aliases",
    "namespaces",
    "variables",
    "types",
    "casts",
    "lambdas",
    "statements",
    "expressions",
] as const;

export type RuleGroup = (typeof RULE_GROUPS)[number];

/** Returning nothing passes the node on to the next rule. */
type Visitors<Input extends cpp.Node, Output> = {
    [Kind in Input["kind"]]?: (
        node: Extract<Input, { kind: Kind }>,
        cx: Context,
    ) => Output | undefined;
};

export interface Rule {
    id: string;
    group: RuleGroup;
    summary: string;
    /** A whole file before and after; a test checks that migration gives exactly this. */
    example: { cpp: string; cpp2: string; bridge?: boolean };
    reasons?: Reason[];
    guards?: Guard[];
    relaxations?: Relaxation[];
    /** Runs on every unit that the visitors converted, to decline it after all. */
    check?(unit: Unit, cx: Context): void;
    /** Declarations in a namespace or a class. */
    declaration?: Visitors<cpp.Declaration, (cpp2.Declaration | cpp2.Using)[]>;
    statement?: Visitors<cpp.Statement, cpp2.Statement[]>;
    expression?: Visitors<cpp.Expression, cpp2.Expression>;
    type?: Visitors<cpp.Type, cpp2.Type>;
}

export function defineRule(rule: Rule): Rule {
    return rule;
}

/** What converts or stays as a whole: a declaration at namespace scope and its members' bodies. */
export interface Unit {
    declaration: cpp.Declaration;
    /** Members defined out of line, in any file. Converting the unit removes them. */
    definitions: cpp.Declaration[];
}

/** The plan around a unit. It is converted again whenever an answer that it got changes. */
export interface Surroundings {
    program: Program;
    /** Whether the unit that holds `node` becomes Cpp2, or is Cpp2 already. */
    converts(node: cpp.Node): boolean;
    /** The plain spelling failed verification: take the one that is right for every type. */
    guarded: boolean;
    /** The ids of the relaxations that are allowed. */
    loose: ReadonlySet<string>;
    /** Groups that the user ruled out. A unit that needs one of their rules stays C++. */
    skipped: ReadonlySet<RuleGroup>;
    /** Users' rules, tried before ours. */
    extraRules: readonly Rule[];
}

export interface Context extends Surroundings {
    unit: Unit;

    declaration(node: cpp.Declaration): (cpp2.Declaration | cpp2.Using)[];
    statement(node: cpp.Statement): cpp2.Statement[];
    expression(node: cpp.Expression): cpp2.Expression;
    type(node: cpp.Type): cpp2.Type;

    /** Leaves the whole unit as C++. `detail` names the thing at fault. */
    decline(at: cpp.Node, reason: Reason, detail?: string): never;
    /** Counts a guard in the report. */
    guard(at: cpp.Node, guard: Guard): void;
    /** Whether the relaxation is allowed; if so, its use is reported. */
    relax(at: cpp.Node, relaxation: Relaxation): boolean;

    /** Says which C++ a node stands for, so that comments follow. Rules' results get this unasked. */
    from<Node extends cpp2.Node>(origin: cpp.Node, node: Node): Node;
    originsOf(node: cpp2.Node): cpp.Node[];
    /** Gives an entity that is private to the unit another name. */
    rename(entity: cpp.Entity, name: string): void;
    renamed(entity: cpp.Entity): string | undefined;
    /** `wanted`, or a variation of it that clashes with nothing in the unit. */
    freshName(wanted: string): string;

    /** Keeps a line of C++, such as a prototype, just above the Cpp2. */
    keepAbove(text: string): void;
    /** Removes a declaration that the Cpp2 makes needless; its comments move to the unit. */
    absorb(declaration: cpp.Declaration): void;
    /** Puts the unit in an unnamed namespace, which is how Cpp2 says `static`. */
    makeInternal(): void;
}

export interface Note<About> {
    about: About;
    at: cpp.Node;
    detail?: string;
}

export interface Converted {
    outcome: "converted";
    declarations: (cpp2.Declaration | cpp2.Using)[];
    /** A method defined out of line has two origins: its declaration and its definition. */
    origins: Map<cpp2.Node, cpp.Node[]>;
    keptAbove: string[];
    absorbed: cpp.Declaration[];
    isInternal: boolean;
    guards: Note<Guard>[];
    relaxations: Note<Relaxation>[];
}

export interface Declined extends Note<Reason> {
    outcome: "declined";
}

export type Conversion = Converted | Declined;
