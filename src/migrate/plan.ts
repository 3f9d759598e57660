/**
 * Decides which units convert. A rule's answer may rest on whether other units convert, so all
 * start out as converting, and a unit is asked again whenever an answer that it got changes.
 */
import type { Conversion, Converted, Surroundings } from "../../rules/api.js";
import type * as cpp from "../cpp/ast.js";
import { isLive, type Candidate, type Refusal } from "./model.js";
import { REASONS } from "./reasons.js";

/** Units that each convert only if the other does not would otherwise take turns for ever. */
const MAX_REVIVALS = 2;

export interface Planning {
    settings: Omit<Surroundings, "converts" | "guarded">;
    /** The unit that holds a node, or whether the node is Cpp2 already. */
    holderOf(node: cpp.Node): Candidate | boolean;
    convert(candidate: Candidate, surroundings: Surroundings): Conversion;
}

export class Plan {
    /** For each unit, those whose last conversion asked about it. */
    private readonly askers = new Map<Candidate, Set<Candidate>>();
    private readonly pending: Set<Candidate>;

    constructor(
        readonly candidates: readonly Candidate[],
        private readonly planning: Planning,
    ) {
        this.pending = new Set(candidates);
    }

    /** Converts until every answer holds, or just once through `some`. `onStep` hears how many wait. */
    settle(onStep?: (waiting: number) => void, some?: Candidate[]): void {
        const revivals = new Map<Candidate, number>();
        // A set visits what is added to it during the loop.
        for (const candidate of some ?? this.pending) {
            if (!this.pending.delete(candidate)) continue;
            if (candidate.barred || candidate.failure) continue;
            const wasLive = !candidate.declined;
            const revived = revivals.get(candidate) ?? 0;
            if (!wasLive && revived >= MAX_REVIVALS) continue;
            this.convert(candidate);
            onStep?.(this.pending.size);
            if (!candidate.declined === wasLive) continue;
            if (!wasLive) revivals.set(candidate, revived + 1);
            this.askAgainAbout(candidate);
        }
    }

    isSettled(some: Candidate[]): boolean {
        return !some.some((candidate) => this.pending.has(candidate));
    }

    get live(): Candidate[] {
        return this.candidates.filter(isLive);
    }

    /** Keeps a unit as C++, or with no `failure` lets it try again. */
    setFailure(candidate: Candidate, failure: Refusal | undefined): void {
        candidate.failure = failure;
        this.setConversion(candidate, undefined);
        this.pending.add(candidate);
        this.askAgainAbout(candidate);
    }

    setGuarded(candidate: Candidate, guarded: boolean): void {
        candidate.guarded = guarded;
        this.pending.add(candidate);
    }

    private askAgainAbout(candidate: Candidate, except?: Candidate): void {
        for (const asker of this.askers.get(candidate) ?? []) {
            if (asker !== except) this.pending.add(asker);
        }
    }

    /** Asks the rules again. While no answer has changed, that gives the same result. */
    convert(candidate: Candidate): void {
        const converts = (node: cpp.Node): boolean => {
            const holder = this.planning.holderOf(node);
            if (typeof holder === "boolean") return holder;
            if (holder === candidate) return true;
            this.askers.set(holder, (this.askers.get(holder) ?? new Set()).add(candidate));
            return isLive(holder) || holder.absorbedBy !== undefined;
        };
        const surroundings = { ...this.planning.settings, converts, guarded: candidate.guarded };
        let result: Conversion;
        try {
            result = this.planning.convert(candidate, surroundings);
        } catch (error) {
            const detail = error instanceof Error ? error.message : String(error);
            const at = candidate.unit.declaration;
            result = { outcome: "declined", about: REASONS.internalError, at, detail };
            if (process.env.CPP2_DEBUG) console.error(error);
        }
        candidate.declined = result.outcome === "declined" ? result : undefined;
        this.setConversion(candidate, result.outcome === "converted" ? result : undefined);
    }

    private setConversion(candidate: Candidate, conversion: Converted | undefined): void {
        const before = this.absorbedIn(candidate);
        candidate.conversion = conversion;
        const after = this.absorbedIn(candidate);
        for (const other of new Set([...before, ...after])) {
            if (before.has(other) && after.has(other)) continue;
            if (after.has(other)) other.absorbedBy ??= candidate;
            else if (other.absorbedBy === candidate) other.absorbedBy = undefined;
            this.askAgainAbout(other, candidate);
        }
    }

    private absorbedIn(candidate: Candidate): Set<Candidate> {
        const holders = candidate.conversion?.absorbed.map((node) => this.planning.holderOf(node));
        return new Set(
            holders?.filter((it) => typeof it !== "boolean" && it !== candidate) as Candidate[],
        );
    }
}
