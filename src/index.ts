/** The library API, described in docs/api.md. Whatever is exported here is kept compatible. */

// Migrating, and generating C++ again
export {
    migrate,
    migrateText,
    type MigratedText,
    type MigrateTextOptions,
} from "./migrate/index.js";
export type * from "./migrate/types.js";
export {
    generate,
    type GeneratedOutput,
    type GenerateOptions,
    type GenerateResult,
} from "./generate/index.js";

// Applying and reporting a result
export { applyChanges, type Change, type ChangeSet } from "./system/transaction.js";
export { recoverWrites, type Recovery } from "./system/recovery.js";
export { renderResult } from "./report/index.js";
export { buildReport, type ReportOptions } from "./report/build.js";
export { readReport } from "./report/json.js";
export type { OutputFormat } from "./report/output-formats.js";
export type * from "./report/format.js";

// Compiling
export {
    compile,
    type CompileOptions,
    type CompileResult,
    type SafetyChecks,
} from "./compile/index.js";
export type { Metafunction, MetafunctionSet } from "./compile/meta/api.js";
export type * as Meta from "./compile/meta/api.js";
export { runtimeIncludeDir } from "./text/package-root.js";

// Formatting
export {
    format,
    formatCpp2,
    FormatError,
    type ClangStyle,
    type FormatOptions,
    type Style,
} from "./format/index.js";
export { findFormatSettings, type FormatSettings } from "./format/settings/index.js";

// Rules of your own
export { defineRule } from "../rules/api.js";
export { testRule, type RuleCase } from "./test-rule.js";
export type {
    Context as RuleContext,
    Guard,
    Reason,
    Relaxation,
    Rule,
    RuleGroup,
    Unit,
} from "../rules/api.js";

// Codemods, ours and your own
export * from "./codemod/index.js";

// Reflection
export * from "./reflect/index.js";

// The two syntax trees
export type * as Cpp from "./cpp/ast.js";
export type * as Cpp2 from "./syntax/ast.js";
export { parse, type ParseResult } from "./syntax/parser.js";
export { findAll, walk } from "./syntax/walk.js";
export * as build from "./syntax/build.js";
export { printNodes } from "./format/print.js";

// Text, settings and errors
export { decode, encode, type Decoded, type Encoding } from "./text/encoding.js";
export { InputError, type Diagnostic } from "./text/diagnostics.js";
export { renderDiagnostics } from "./text/render.js";
export { findConfig, type Config } from "./config/index.js";
