/** The last resort: finds the unit behind a failure by converting ever fewer of them. */
import type { Candidate } from "../model.js";
import { REASONS } from "../reasons.js";
import type { Plan } from "../plan.js";

export interface Suspect {
    plan: Plan;
    candidate: Candidate;
}

/**
 * `fails` looks at the plans as they stand, and is true with all suspects converted. The answer is
 * the first suspect that fails together with those before it; unset if it fails with none of them.
 */
export async function bisect(
    suspects: Suspect[],
    fails: () => Promise<boolean>,
): Promise<Suspect | undefined> {
    let allowed = suspects.length;
    const allow = (count: number): void => {
        const held = count < allowed;
        for (const { plan, candidate } of suspects.slice(
            Math.min(count, allowed),
            Math.max(count, allowed),
        )) {
            plan.setFailure(
                candidate,
                held ? { about: REASONS.notSelected, at: candidate.item.node } : undefined,
            );
        }
        allowed = count;
    };
    let passing = -1;
    let failing = suspects.length;
    try {
        while (failing - passing > 1) {
            const middle = Math.ceil((passing + failing) / 2);
            allow(middle);
            if (await fails()) failing = middle;
            else passing = middle;
        }
    } finally {
        allow(suspects.length);
    }
    return suspects[failing - 1];
}

export function suspectsOf(plan: Plan, candidates: Candidate[]): Suspect[] {
    return candidates.map((candidate) => ({ plan, candidate }));
}
