/** Rewrites one source file. Whatever no fate touches is copied byte for byte. */
import type { FormatConfig } from "../../config/index.js";
import { countLines } from "../../generate/lexemes.js";
import { detectLineEnd } from "../../text/encoding.js";
import { segmentAt, type Item, type Source } from "../model.js";
import type { LineRange } from "../types.js";
import { writeCppBlock } from "./cpp-block.js";
import { writeCpp2Block, type Placement } from "./cpp2-block.js";
import { Flattener, joinLeads, type Cpp2Leaf, type CppLeaf } from "./leaves.js";
import type { Fate, Leaf } from "./leaves.js";
import { ScopeWalk } from "./scope-walk.js";

export interface Spliced {
    text: string;
    /** The lines of new Cpp2. */
    blocks: LineRange[];
    placements: Placement[];
    /** Runs whose printed form does not parse. */
    unparsed: Cpp2Leaf[];
}

/** `items` are the top-level items of all the source's views, in the source's order. */
export function splice(
    source: Source,
    items: Item[],
    fates: ReadonlyMap<Item, Fate>,
    style: FormatConfig,
): Spliced {
    const output = new Output(detectLineEnd(source.text), style);
    let copied = 0;
    for (const region of touchedRegions(items, new Flattener(fates))) {
        const [first, last] = [region[0]!, region.at(-1)!];
        const { shift } = segmentAt(first.view, first.node.start)!;
        output.writeAfterGap(source.text.slice(copied, first.lead + shift));
        copied = last.end + shift;
        const flattener = new Flattener(fates);
        for (const item of region) flattener.add(item);
        output.writeLeaves(flattener.leaves);
        output.gap = flattener.takeWaiting();
    }
    output.writeAfterGap(source.text.slice(copied));
    return output.finish();
}

/** Runs of neighbouring items that change. */
function touchedRegions(items: Item[], flattener: Flattener): Item[][] {
    const regions: Item[][] = [];
    for (const item of items.filter((it) => flattener.isTouched(it))) {
        const previous = regions.at(-1)?.at(-1);
        const isAdjacent =
            previous?.view === item.view &&
            previous.end === item.lead &&
            segmentAt(item.view, previous.node.start) === segmentAt(item.view, item.node.start);
        if (isAdjacent) regions.at(-1)!.push(item);
        else regions.push([item]);
    }
    return regions;
}

class Output {
    /** Comments left behind by declarations that vanished at the end of a region. */
    gap = "";
    private readonly parts: string[] = [];
    private readonly result: Omit<Spliced, "text"> = { blocks: [], placements: [], unparsed: [] };
    private lines = 0;
    private followsCpp2 = false;

    constructor(
        private readonly lineEnd: string,
        private readonly style: FormatConfig,
    ) {}

    writeAfterGap(text: string): void {
        this.writeCpp(joinLeads(this.gap, text));
        this.gap = "";
    }

    writeLeaves(leaves: Leaf[]): void {
        const walk = new ScopeWalk(leaves);
        for (let start = 0, end = 1; start < leaves.length; start = end++) {
            while (leaves[end]?.syntax === leaves[start]!.syntax) end++;
            const run = leaves.slice(start, end);
            if (run[0]!.syntax === "cpp2") this.writeCpp2(run as Cpp2Leaf[], walk);
            else this.writeCpp(writeCppBlock(run as CppLeaf[], walk, this.lineEnd));
        }
    }

    finish(): Spliced {
        return { ...this.result, text: this.parts.join("") };
    }

    private writeCpp(text: string): void {
        if (!text) return;
        // C++ that shared a line with what is now Cpp2.
        const sharedLine = this.followsCpp2 && /^ [^\s]/.test(text);
        this.write(sharedLine ? text.slice(1) : text);
        this.followsCpp2 = false;
    }

    private writeCpp2(run: Cpp2Leaf[], walk: ScopeWalk): void {
        if (this.parts.length > 0 && !this.parts.at(-1)!.endsWith("\n")) this.write(this.lineEnd);
        const block = writeCpp2Block(run, walk, this.style);
        if (block.error !== undefined) for (const leaf of run) this.result.unparsed.push(leaf);
        const isAtTop = this.parts.length === 0 && block.text.startsWith("\n");
        const before = this.lines - (isAtTop ? 1 : 0);
        this.write((isAtTop ? block.text.slice(1) : block.text).replace(/\r?\n/g, this.lineEnd));
        this.result.blocks.push({ first: Math.max(before, 0) + 1, last: this.lines });
        for (const { candidate, first, last } of block.placements) {
            this.result.placements.push({ candidate, first: first + before, last: last + before });
        }
        this.followsCpp2 = true;
    }

    private write(text: string): void {
        this.parts.push(text);
        this.lines += countLines(text);
    }
}
