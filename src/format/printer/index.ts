import type { Node } from "../../syntax/ast.js";
import type { Style } from "../style.js";
import type { TokenStream } from "../tokens/stream.js";
import { sequence } from "./blocks.js";
import { DECLARATIONS } from "./declarations.js";
import type { Doc } from "./doc.js";
import { hardline } from "./doc.js";
import { EXPRESSIONS } from "./expressions.js";
import { SIGNATURES } from "./functions.js";
import { NAMES_AND_TYPES } from "./names-and-types.js";
import { Printer } from "./printer.js";
import { STATEMENTS } from "./statements.js";

const PRINTERS = {
    ...NAMES_AND_TYPES,
    ...EXPRESSIONS,
    ...SIGNATURES,
    ...STATEMENTS,
    ...DECLARATIONS,
};

/** The layout document of nodes that each start a line. */
export function toDoc(nodes: readonly Node[], tokens: TokenStream, style: Style): Doc {
    return sequence(new Printer(tokens, PRINTERS, style), nodes, hardline);
}
