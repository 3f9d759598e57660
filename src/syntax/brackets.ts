import type { Diagnostic } from "../text/diagnostics.js";

/** Brackets opened less brackets closed in the branches of one `#if`. */
interface Conditional {
    ifBalance: number;
    elseBalance?: number;
}

/**
 * The splitter's count of open brackets. Only the kind of the outermost bracket counts until that
 * one closes: inside `{ }` parentheses are ignored, and inside `( )` braces are.
 */
export class BracketCount {
    /** The kind being counted, which stays set after the last bracket closes. */
    opener = "";
    private readonly offsets: number[] = [];
    private readonly conditionals: Conditional[] = [];

    constructor(private readonly diagnostics: Diagnostic[]) {}

    get depth(): number {
        return this.offsets.length;
    }

    open(opener: string, offset: number): void {
        if (this.offsets.length === 0) this.opener = opener;
        if (this.opener !== opener) return;
        this.offsets.push(offset);
        this.tally(1);
    }

    close(opener: string, offset: number): void {
        if (this.opener !== opener) return;
        if (this.offsets.pop() === undefined) {
            this.report("unmatched-bracket", `there is no open '${opener}' to close here`, offset);
        }
        this.tally(-1);
    }

    /** Takes the word after a `#`. `#elif` is not a branch to cppfront. */
    directive(name: string, offset: number): void {
        if (name === "if") {
            this.conditionals.push({ ifBalance: 0 });
            return;
        }
        const current = this.conditionals.at(-1);
        if (!current) {
            this.report("unmatched-directive", `this '#${name}' has no '#if'`, offset);
        } else if (name === "endif") {
            // Two branches that each open the same brackets opened them only once.
            const { ifBalance, elseBalance } = current;
            const doubled = ifBalance === elseBalance ? ifBalance : 0;
            for (let left = doubled; left > 0; left--) this.close(this.opener, offset);
            this.conditionals.pop();
        } else if (current.elseBalance === undefined) {
            current.elseBalance = 0;
        } else {
            this.report("unmatched-directive", "this '#if' already has an '#else'", offset);
        }
    }

    finish(): void {
        const offset = this.offsets.at(-1);
        if (offset === undefined) return;
        this.report(
            "unclosed-bracket",
            `this '${this.opener}' is never closed`,
            offset,
            "brackets are counted to find where Cpp2 starts and ends, so they must also balance across macros and '#elif' branches",
        );
    }

    private tally(change: number): void {
        const current = this.conditionals[this.conditionals.length - 1];
        if (!current) return;
        if (current.elseBalance === undefined) current.ifBalance += change;
        else current.elseBalance += change;
    }

    private report(id: string, message: string, start: number, hint?: string): void {
        this.diagnostics.push({ severity: "error", id, message, start, end: start + 1, hint });
    }
}
