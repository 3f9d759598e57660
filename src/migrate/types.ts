/** What goes into a migration and what comes out. Migrating writes nothing. */
import type { Rule, RuleGroup } from "../../rules/api.js";
import type { FormatConfig } from "../config/index.js";

export type VerifyLevel = "parse" | "compile" | "run";

export interface LineRange {
    first: number;
    last: number;
}

export interface MigrateOptions {
    /** Files and folders to migrate. */
    paths: string[];
    /** The project to index; found from `paths` when unset. */
    root?: string;
    /** `compile` when a C++ compiler is found, else `parse`. */
    verify?: VerifyLevel;
    /** Stock cppfront, to verify with as well. */
    cppfront?: string;
    compilerFlags?: string[];
    /** A compile_commands.json, or its folder. */
    compileCommands?: string;
    /** A shell command that runs the project's tests. */
    test?: string;
    bridge?: boolean;
    only?: RuleGroup[];
    skip?: RuleGroup[];
    symbols?: string[];
    lines?: LineRange[];
    /** Relaxation ids, or `true` for all. */
    loose?: string[] | true;
    rules?: Rule[];
    /** The layout of the new Cpp2; from the nearest cpp2.json when unset. */
    style?: FormatConfig;
    jobs?: number;
    /** The limit for one compilation, program run or test run. */
    timeoutMs?: number;
    /** Where verification results are remembered; `false` remembers nothing. */
    cache?: string | false;
    onProgress?: (progress: Progress) => void;
    signal?: AbortSignal;
}

export interface Progress {
    phase: "index" | "convert" | "verify" | "test";
    done: number;
    total: number;
}

export interface Place {
    file: string;
    line: number;
    column: number;
}

/** A reason, guard or relaxation at its place in the original. */
export interface Finding extends Place {
    id: string;
    message: string;
    next?: string;
}

/** `parse`, `compile`, `run` and `test`, and the first three again as `cppfront-parse` and so on. */
export type Check = string;

export interface UnitReport {
    /** Qualified, such as `graph::Node`. */
    name: string;
    kind: "function" | "class" | "enum" | "variable" | "alias" | "concept" | "method" | "other";
    /** Where the original stands: one range, or more for a class with bodies out of line. */
    ranges: ({ file: string } & LineRange)[];
    /** Where the Cpp2 stands. */
    result?: { file: string } & LineRange;
    /** `skipped` is by the user's choice: a selection, or `// cpp2: keep`. */
    outcome: "converted" | "bridged" | "kept" | "skipped";
    reason?: Finding;
    guards: Finding[];
    relaxations: Finding[];
    checks: Check[];
    /** C++ tokens in the original, without comments and directives. */
    tokens: number;
}

/** One file's part in the patch. With no `before` it is created, with no `after` deleted. */
export interface FileChange {
    before?: { path: string; bytes: Uint8Array };
    after?: { path: string; bytes: Uint8Array };
}

export interface FileReport {
    path: string;
    /** The file that now holds its code, when that is another. */
    migratedPath?: string;
    units: UnitReport[];
    tokensBefore: number;
    /** C++ tokens that remain. */
    tokensLeft: number;
    /** Things to tell the user, such as a changed encoding. */
    notes: string[];
}

/** Paths are absolute. */
export interface MigrationResult {
    root: string;
    files: FileReport[];
    changes: FileChange[];
    /** Files that could not be migrated at all; the others still were. */
    errors: { file: string; message: string }[];
    checks: Check[];
    /** What could not be checked, and why. */
    unchecked: string[];
}
