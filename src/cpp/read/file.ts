/** The ways into the reader: a whole file, or a fragment such as a macro's body. */
import type * as cpp from "../ast.js";
import { selectBranches } from "./conditionals.js";
import { liftDecorations } from "./decorations.js";
import { readExpression } from "./expressions.js";
import type { Range } from "./extents.js";
import { Unreadable } from "./failure.js";
import { lex, pairBrackets } from "./lexer.js";
import type { Lexed } from "./lexer.js";
import { adopt, DEEPEST_NESTING, Reader, tooDeep } from "./reader.js";
import type { Surroundings } from "./reader.js";
import { declarationList } from "./scopes.js";
import { readBlock } from "./blocks.js";
import { readType } from "./types.js";

type Source = Reader["source"];

function open(source: Source, lexed: Lexed, place: cpp.Node, surroundings: Surroundings): Reader {
    const selected = selectBranches(lexed, source.text.length);
    if (pairBrackets(selected).depth > DEEPEST_NESTING) throw tooDeep(source.path);
    const tokens = liftDecorations(selected, surroundings.macroRole);
    return new Reader(tokens, source, place, surroundings);
}

/** Links the levels above the declarations, whose own parts were linked as they were read. */
function adoptDeclarations(owner: cpp.Node, declarations: cpp.Statement[]): void {
    for (const node of declarations) {
        node.parent = owner;
        if (node.kind === "ConditionalGroup") adoptDeclarations(node, node.contents);
        else if ("declarations" in node) adoptDeclarations(node, node.declarations);
    }
}

export function readFile(
    file: cpp.File,
    lexed: Lexed,
    surroundings: Surroundings,
): Pick<cpp.File, "declarations" | "comments"> {
    const r = open(file, lexed, file, surroundings);
    const declarations = declarationList(r, 0, r.tokens.length - 1, { level: "namespace" });
    adoptDeclarations(file, declarations);
    return { declarations, comments: lexed.comments };
}

const FRAGMENT_READERS = { type: readType, expression: readExpression, block: readBlock };

type Fragments = typeof FRAGMENT_READERS;

/** Reads text that is in no file. Its offsets count from its own start. */
export function readFragment<Form extends keyof Fragments>(
    source: Source,
    form: Form,
    place: cpp.Node,
    surroundings: Surroundings,
): ReturnType<Fragments[Form]> | undefined {
    const r = open(source, lex(source.text), place, surroundings);
    const range: Range = { first: 0, last: r.tokens.length - 2 };
    r.isInBody = true;
    try {
        const node = FRAGMENT_READERS[form](r, range);
        r.checkClaimed(range);
        adopt(node);
        return node as ReturnType<Fragments[Form]>;
    } catch (failure) {
        if (failure instanceof Unreadable) return undefined;
        throw failure;
    }
}
