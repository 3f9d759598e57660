import type { Node } from "../syntax/ast.js";
import { prepareRoots } from "./built/prepare.js";
import { layOut } from "./layout.js";
import { toDoc } from "./printer/index.js";
import type { Style } from "./style.js";
import { resolveStyle } from "./style.js";
import { DraftStream } from "./tokens/draft-stream.js";

/**
 * Prints built nodes of any kind, each starting a line, with the comments of their `trivia` and
 * every parenthesis that Cpp2 needs. Lines end in `\n`, except the last. The nodes are not changed.
 */
export function printNodes(nodes: readonly Node[], style?: Partial<Style>): string {
    if (nodes.length === 0) return "";
    const prepared = prepareRoots(nodes);
    const draft = new DraftStream(new Set(prepared));
    toDoc(prepared, draft, resolveStyle(style));
    const text = draft.finish();
    return layOut(
        prepared,
        text,
        { start: 0, end: text.length },
        { style: resolveStyle(style), opening: "", ending: "", disabled: [] },
    );
}
