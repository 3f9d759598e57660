/** Carries the comments and blank lines of a unit over to its Cpp2 tree. */
import type { Converted } from "../../../rules/api.js";
import type * as cpp from "../../cpp/ast.js";
import type * as cpp2 from "../../syntax/ast.js";
import { outermost } from "../items.js";
import { anchorForest, listOf, neighboursAt, placedNodes } from "./anchors.js";
import type { Anchor, Holder, Neighbours, Placed } from "./anchors.js";
import {
    columnRuns,
    commentsIn,
    endsLine,
    essence,
    hasBlankLineBefore,
    tally,
} from "./comment-text.js";

/** Text that the conversion replaces: a declaration, and the comments that go with it. */
export interface Region extends cpp.Span {
    text: string;
    declaration: cpp.Declaration;
}

const LONGEST_LINE = 200;

type Side = "leading" | "trailing" | "inner";

/** The comments of one conversion, as they are placed on its tree. */
export class CarriedComments {
    readonly comments: cpp2.Comment[] = [];
    private readonly before = new Map<cpp2.Node, cpp2.Trivia | undefined>();
    private readonly roots: cpp2.Node[];
    private readonly keptAbove: Map<string, number>;

    /** `isCoarse` keeps comments out of expressions: they go above their statement. */
    constructor(
        private readonly conversion: Converted,
        regions: Region[],
        readonly isCoarse: boolean,
    ) {
        this.roots = conversion.declarations;
        this.keptAbove = tally(commentsIn(conversion.keptAbove.join("\n")));
        const placed = placedNodes(this.roots, conversion.origins);
        const byDeclaration = new Map<cpp.Node, Placed[]>(
            regions.map((region) => [region.declaration, []]),
        );
        for (const entry of placed) {
            if (isCoarse && !entry.isListed && entry.node.kind !== "Block") continue;
            byDeclaration.get(outermost(entry.origin))?.push(entry);
        }
        for (const region of regions) {
            this.carry(region, byDeclaration.get(region.declaration)!, region !== regions[0]);
        }
        for (const { node } of placed) if (node.kind === "TypeDeclaration") this.spaceOut(node);
    }

    /** Sets the unit apart from what is printed before it. */
    startWithBlankLine(): void {
        addBlankLine(this.triviaOf(this.roots[0]!));
    }

    /** Takes everything off the tree again. */
    undo(): void {
        for (const [node, trivia] of this.before) node.trivia = trivia;
    }

    private triviaOf(node: cpp2.Node): cpp2.Trivia {
        if (!this.before.has(node)) {
            this.before.set(node, node.trivia);
            node.trivia = { ...node.trivia };
        }
        return node.trivia!;
    }

    private carry(region: Region, placed: Placed[], isSecond: boolean): void {
        const { text, start, end, declaration } = region;
        const within = placed.filter(({ origin }) => origin.start >= start && origin.end <= end);
        const forest = anchorForest(within);
        this.carryBlankLines(forest, region);
        for (const entry of within) this.keepOnOneLine(entry, text);
        // A rule may have kept some C++ above the unit, comments and all.
        const comments = commentsIn(text, start, end).filter(
            (comment) => !this.isKeptAbove(comment),
        );
        const above = comments.filter((comment) => comment.end <= declaration.start);
        const target = forest[0]?.start === declaration.start ? forest[0].first : undefined;
        if (isSecond && above.length > 0) this.addAbove(target ?? this.roots[0]!, above);
        for (const run of columnRuns(isSecond ? comments.slice(above.length) : comments, text)) {
            const near = neighboursAt(forest, run[0]!.start);
            // A remark that goes on for several lines beside a statement reads better above it.
            const isBeside =
                run.length > 1 && near.previous?.isListed && near.previous.end <= run[0]!.start;
            if (isBeside && !text.slice(near.previous!.end, run[0]!.start).includes("\n")) {
                this.addAbove(near.previous!.first, run);
            } else {
                for (const comment of run) this.place(comment, text, near);
            }
        }
    }

    private isKeptAbove({ text }: cpp2.Comment): boolean {
        const count = this.keptAbove.get(essence(text)) ?? 0;
        this.keptAbove.set(essence(text), count - 1);
        return count > 0;
    }

    /** `int size() const { return n; }` and `if (done) return;` stay as short as they were. */
    private keepOnOneLine({ node, origin }: Placed, text: string): void {
        const blocks = blocksOf(node);
        if (blocks.length === 0 || origin.end - origin.start > LONGEST_LINE) return;
        if (/\n|\/[/*]/.test(text.slice(origin.start, origin.end))) return;
        for (const block of blocks) this.triviaOf(block).oneLine ??= true;
    }

    private carryBlankLines(forest: Anchor[], { text, declaration }: Region): void {
        const stack = [...forest];
        for (let anchor = stack.pop(); anchor; anchor = stack.pop()) {
            for (const child of anchor.children) stack.push(child);
            const isInner = anchor.isListed && anchor.start > declaration.start;
            if (isInner && hasBlankLineBefore(text, anchor.start)) {
                this.triviaOf(anchor.first).blankLineBefore = true;
            }
        }
    }

    /** A definition's comments follow its declaration's, unless they only repeat them. */
    private addAbove(node: cpp2.Node, comments: cpp2.Comment[]): void {
        const joined = (list: cpp2.Comment[]): string => essence(list.map((c) => c.text).join(""));
        if (joined(node.trivia?.leading ?? []) === joined(comments)) return;
        const trivia = this.triviaOf(node);
        comments.forEach((comment, index) => {
            const blankLineBefore = index > 0 ? comment.blankLineBefore : trivia.blankLineBefore;
            // Doxygen's `///<` is about what stands before it, and `///` about what follows.
            const text = comment.text.replace(/^(\/\/[/!]|\/\*[*!])</, "$1");
            this.add(node, "leading", { ...comment, text, ownLine: true, blankLineBefore });
        });
        trivia.blankLineBefore = false;
    }

    private place(comment: cpp2.Comment, text: string, near: Neighbours): void {
        const { previous, next } = near;
        const container = near.around.at(-1);
        const isLast = endsLine(text, comment.end);
        const onLineOf = (anchor: Anchor): boolean =>
            !text.slice(anchor.end, comment.start).includes("\n");

        if (previous?.isListed && !comment.ownLine && onLineOf(previous) && (isLast || !next)) {
            return this.addAfter(previous, comment, next);
        }
        // `if (x)  // why`, and what stands between a function's head and its body.
        if (next?.first.kind === "Block" && !next.isListed && (isLast || comment.ownLine)) {
            return this.addInside(next.first, comment);
        }
        const followsCode = previous !== undefined && !comment.ownLine && onLineOf(previous);
        if (followsCode && !previous.isListed && !next?.isListed) {
            const isBeforeNext =
                next && !isLast && /[^\s]/.test(text.slice(previous.end, comment.start));
            if (!isBeforeNext) return this.add(previous.last, "trailing", comment);
        }
        if (next) return this.add(next.first, "leading", comment);
        if (container?.holder) return this.add(container.holder, "inner", comment);
        if (previous?.isListed) return this.add(previous.last, "trailing", comment);
        const statement = near.around.findLast((anchor) => anchor.isListed);
        this.add(statement?.first ?? this.roots[0]!, "leading", { ...comment, ownLine: true });
    }

    /** A comment at the end of a statement's or member's line. */
    private addAfter({ last, end }: Anchor, comment: cpp2.Comment, next: Anchor | undefined): void {
        const origins = this.conversion.origins.get(last) ?? [];
        // `int size() const;  // in bytes` describes the method, whose body now follows it.
        if (
            origins.length > 1 &&
            origins.some((origin) => isPrototype(origin) && origin.end === end)
        ) {
            return this.addAbove(last, [comment]);
        }
        // `T& r = e;  // why` has taken in the rest of its block.
        if (next && last.kind === "ParameterizedStatement" && origins[0]?.kind === "Variables") {
            return this.add(next.first, "leading", comment);
        }
        this.add(last, "trailing", comment);
    }

    private addInside(holder: Holder, comment: cpp2.Comment): void {
        const first = listOf(holder)![0];
        this.add(first ?? holder, first ? "leading" : "inner", comment);
    }

    private add(node: cpp2.Node, side: Side, comment: cpp2.Comment): void {
        const trivia = this.triviaOf(node);
        trivia[side] = [...(trivia[side] ?? []), comment];
        this.comments.push(comment);
    }

    /** Methods that were declared in a tight list need air around them once they have bodies. */
    private spaceOut({ members }: cpp2.TypeDeclaration): void {
        const hasMoved = (member: cpp2.Node | undefined): boolean =>
            member?.kind === "FunctionDeclaration" &&
            (this.conversion.origins.get(member)?.length ?? 0) > 1;
        members.forEach((member, index) => {
            if (index === 0 || !(hasMoved(member) || hasMoved(members[index - 1]))) return;
            addBlankLine(this.triviaOf(member));
        });
    }
}

function isPrototype(node: cpp.Node): boolean {
    return node.kind === "FunctionDeclaration" && !node.body;
}

function blocksOf(node: cpp2.Node): cpp2.Node[] {
    if (node.kind === "Block") return [node];
    if (node.kind === "If")
        return node.branches.length > 1 || node.otherwise ? [] : [node.branches[0]!.body];
    return node.kind === "While" || node.kind === "For" ? [node.body] : [];
}

function addBlankLine(trivia: cpp2.Trivia): void {
    const [first, ...rest] = trivia.leading ?? [];
    if (first) trivia.leading = [{ ...first, blankLineBefore: true }, ...rest];
    else trivia.blankLineBefore = true;
}
