export { CODEMODS } from "../../codemods/index.js";
export { defineCodemod } from "./api.js";
export type { Codemod, CodemodContext, Declared, Importer, Visitors } from "./api.js";
export { applyCodemod } from "./apply.js";
export type { Applied, ApplyOptions, ChangedPart, CodemodNote } from "./apply.js";
export { runCodemod, type CodemodOptions } from "./run.js";
export { testCodemod, type CodemodCase } from "./testing.js";
