/** Bounds on what the parser accepts. Code that recurses over a parsed tree may rely on them. */

/** The longest source text, in UTF-16 code units. */
export const MAX_SOURCE_LENGTH = 32 * 1024 * 1024;

/** How deep statements, brackets and types may nest inside each other. */
export const MAX_NESTING = 256;

/** How many nodes deep a tree may be. Each `.member` and `(call)` of a chain adds one. */
export const MAX_TREE_DEPTH = 1000;

/** Parsing stops after this many errors. */
export const MAX_ERRORS = 100;
