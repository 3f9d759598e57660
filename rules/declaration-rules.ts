/** The rules for classes, enums, templates, aliases, namespaces and globals, in the order tried. */
import type { Rule } from "./api.js";
import templateHead from "./templates/template-head.js";

export const DECLARATION_RULES: Rule[] = [templateHead];
