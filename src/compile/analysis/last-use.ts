/**
 * Predicts which mentions cppfront 0.8.2 moves or forwards. Its rule is "the last mention on each
 * path, unless in a loop", but it finds paths by brace depth, which sometimes takes in a mention
 * that is not last. Code must mean the same under both compilers, so those picks are reproduced
 * here; move-safety.ts then withdraws the ones that do harm.
 */
import {
    type Binding,
    type Brace,
    contains,
    firstFrom,
    type Flow,
    type Mention,
    type Region,
    type Transfer,
} from "./flow.js";

/** Sets `transfer` and `crashes`, and returns the mentions that have either, in order. */
export function markLastUses(flow: Flow): Mention[] {
    const picked = new Set<Mention>();
    // Mentions are matched by name, so two variables can pick the same one. The later one wins.
    for (const variable of flow.variables.toReversed()) {
        if (!variable.isTracked || !flow.mentions.has(variable.name)) continue;
        for (const mention of new Search(flow, variable).run()) {
            if (!picked.has(mention)) mention.transfer = transferOf(mention, variable);
            picked.add(mention);
        }
    }
    return [...picked]
        .filter(({ transfer, crashes }) => transfer || crashes)
        .sort((a, b) => a.order - b.order);
}

function transferOf(mention: Mention, variable: Binding): Transfer | undefined {
    if (mention.isContested || mention.isExempt) return undefined;
    const { passing = "copy" } = variable;
    if (passing === "forward") return "forward";
    if (passing !== "copy" && passing !== "move") return undefined;
    if (mention.role === "callee") return "move";
    if (mention.needsLvalue || mention.node.parts[0]!.text.startsWith("guard")) return undefined;
    // `return x;` is left for C++ to elide.
    const { node } = mention.binding;
    return mention.isReturned && "initializer" in node && node.initializer ? undefined : "move";
}

const isLoop = (region: Region): boolean => region.kind === "loop";
const isTrackedClosure = (region: Region): boolean =>
    region.kind === "closure" && region.depth > region.parent!.depth;

/** A backward search for one variable, from the end of its block to its declaration. */
class Search {
    /** Everything numbered from here on has been dealt with. */
    private cursor = Infinity;
    /** After a find in a branch, the depth of its `if`, whose other branch is searched next. */
    private choiceDepth = 0;
    private blindTails: Map<Region, number> | undefined;

    constructor(
        private readonly flow: Flow,
        private readonly variable: Binding,
    ) {}

    run(): Mention[] {
        const { variable } = this;
        const found: Mention[] = [];
        const named = this.flow.mentions.get(variable.name)!;
        for (let index = firstFrom(named, variable.region.end) - 1; index >= 0; index--) {
            const mention = named[index]!;
            if (mention.order < variable.order || this.cursor === 0) break;
            if (mention.order >= this.cursor || !this.isCandidate(mention)) continue;
            this.leaveFinishedChoices(mention.order);
            if (mention.order >= this.cursor) continue;
            const loop = this.outermostLoop(mention);
            const blindFrom = loop ? this.blindTail(loop) : Infinity;
            if (mention.order > blindFrom) continue;
            const repeats = loop !== undefined && blindFrom === Infinity;
            const landing = repeats
                ? this.leaveBranch(loop.start, loop.depth)
                : this.leaveBranch(mention.order, mention.region.depth);
            mention.crashes ||= landing?.closes;
            mention.isContested ||= repeats && mention.crashes === true;
            if (!repeats || mention.crashes) found.push(mention);
        }
        return found;
    }

    private isCandidate(mention: Mention): boolean {
        if (mention.isOverlooked || mention.binding.order > this.variable.order) return false;
        return mention.capturedBy !== undefined || !this.closureAround(mention.region);
    }

    private closureAround(inner: Region): Region | undefined {
        return this.outermost(inner, isTrackedClosure);
    }

    private outermostLoop(mention: Mention): Region | undefined {
        return this.outermost(this.closureAround(mention.region) ?? mention.region, isLoop);
    }

    /** Among the loops and closures around `inner` that start after the variable. */
    private outermost(inner: Region, matches: (region: Region) => boolean): Region | undefined {
        let found: Region | undefined;
        for (
            let at = inner.repeated;
            at && at.start > this.variable.order;
            at = at.parent!.repeated
        ) {
            if (matches(at)) found = at;
        }
        return found;
    }

    /**
     * A function expression or a redeclaration inside a loop makes cppfront forget the loop
     * (its issue 1246): it sees nothing after that point, and takes what precedes for plain code.
     */
    private blindTail(loop: Region): number {
        let from = this.blindTails?.get(loop);
        if (from !== undefined) return from;
        const { closures, namesakes, mentions } = this.flow;
        const gaps = [
            ...closures
                .filter((closure) => contains(loop, closure.start))
                .map(({ start, end }) => ({ start, end, isClosure: true })),
            ...namesakes
                .get(this.variable.name)!
                .filter((other) => contains(loop, other.order))
                .map(({ order, scopeEnd }) => ({ start: order, end: scopeEnd, isClosure: false })),
        ].sort((a, b) => a.start - b.start);
        let last = gaps[0];
        for (const gap of gaps) if (gap.start > last!.end) last = gap;

        from = last?.start ?? Infinity;
        for (const mention of last?.isClosure ? mentions.get(this.variable.name)! : []) {
            const isInside = mention.order > from && mention.order < last!.end;
            if (isInside && mention.capturedBy && !mention.isOverlooked) from = mention.order;
        }
        (this.blindTails ??= new Map()).set(loop, from);
        return from;
    }

    /** Skips back to the nearest shallower brace of a branch or `while`, meaning to leave it. */
    private leaveBranch(order: number, depth: number): Brace | undefined {
        const brace = this.skipBack(order, (b) => b.of !== "block" && b.depth < depth);
        if (brace) this.choiceDepth = brace.depth - 1;
        return brace;
    }

    /** At the start of a `then` whose `if` has had a find, skips the code that leads up to it. */
    private leaveFinishedChoices(downTo: number): void {
        const { braces } = this.flow;
        while (this.choiceDepth !== 0) {
            const depth = this.choiceDepth;
            let index = firstFrom(braces, this.cursor + 1) - 1;
            for (; index >= 0 && braces[index]!.order > downTo; index--) {
                if (braces[index]!.of === "then" && braces[index]!.depth === depth + 1) break;
            }
            const then = braces[index];
            if (!then || then.order < downTo) {
                this.cursor = Math.min(this.cursor, downTo + 1);
                return;
            }
            const outer = this.skipBack(then.order, (brace) => brace.depth < depth);
            this.choiceDepth = outer?.of === "then" || outer?.of === "else" ? outer.depth - 1 : 0;
        }
    }

    private skipBack(order: number, stopsAt: (brace: Brace) => boolean): Brace | undefined {
        const { braces } = this.flow;
        for (let index = firstFrom(braces, order) - 1; index >= 0; index--) {
            const brace = braces[index]!;
            if (brace.order < this.variable.order) break;
            if (!stopsAt(brace)) continue;
            this.cursor = brace.order;
            return brace;
        }
        this.cursor = 0;
        return undefined;
    }
}
