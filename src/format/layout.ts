/** Lays out nodes along the text that holds their tokens and comments. */
import type { Node, Span } from "../syntax/ast.js";
import { alignTrailingComments } from "./gaps/alignment.js";
import { Gaps } from "./gaps/gaps.js";
import { keepRegions, keepUnselected } from "./gaps/selection.js";
import { weave } from "./gaps/weave.js";
import { keepDefinitionEnds, keepSuppressedLines } from "./gaps/whole-lines.js";
import { hardline, render } from "./printer/doc.js";
import { toDoc } from "./printer/index.js";
import type { Style } from "./style.js";
import { SourceStream } from "./tokens/source-stream.js";

export interface Layout {
    style: Style;
    /** The whitespace before the first lexeme and after the last. */
    opening: string;
    ending: string;
    /** Regions in which formatting is switched off, in order. */
    disabled: readonly Span[];
    /** Whole lines; when set, nothing else is formatted. */
    selected?: readonly Span[];
}

export function layOut(nodes: readonly Node[], text: string, span: Span, layout: Layout): string {
    const { style, selected } = layout;
    const tokens = new SourceStream(text, span);
    const doc = [toDoc(nodes, tokens, style), tokens.finish(), hardline];
    const gaps = new Gaps(text, span, tokens.lexemes, render(doc, style));
    gaps.before[0] = layout.opening;

    keepSuppressedLines(gaps);
    keepDefinitionEnds(gaps, tokens.definitions);
    keepRegions(gaps, layout.disabled);
    keepRegions(gaps, tokens.ignored);
    if (selected) keepUnselected(gaps, selected);
    alignTrailingComments(gaps, style);
    return weave(gaps, layout.ending);
}
