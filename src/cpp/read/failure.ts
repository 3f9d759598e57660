/** How reading a construct can fail. Neither is an `Error`: they are frequent and need no stack. */
import type * as cpp from "../ast.js";

/** The tree cannot hold the construct, so the statement or declaration around it is `Opaque`. */
export class Unreadable {
    constructor(readonly what: cpp.Opaque["what"]) {}
}

/** Tree-sitter chose the wrong reading. A token now has a hint, and parsing again will heed it. */
export class Misparse {}
