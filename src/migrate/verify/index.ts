/** Checks a session's files by round trip, and falls back unit by unit until they pass. */
import type { Draft } from "../layout/index.js";
import { REASONS } from "../reasons.js";
import type { Session } from "../session.js";
import { bisect, suspectsOf } from "./bisect.js";
import type { Fault } from "./fault.js";
import type { Lowerings } from "./lowering.js";

/** One kind of check. It passes when it finds no fault. */
export type Stage = (drafts: Draft[]) => Promise<Fault[]>;

/** The drafts that pass every stage. Each fault uses up one of a unit's few attempts, so this ends. */
export async function verified(
    session: Session,
    stages: Stage[],
    onStep?: (waiting: number) => void,
): Promise<Draft[]> {
    for (;;) {
        const layout = session.layOut(onStep);
        let { faults } = layout;
        for (const stage of stages) {
            if (faults.length === 0) faults = await stage(layout.drafts);
        }
        if (faults.length === 0) return layout.drafts;
        session.fallBack(faults);
    }
}

export function parseStage(session: Session, lowerings: Lowerings): Stage {
    return async (drafts) => {
        const all: Fault[] = [];
        for (const draft of drafts) {
            const { faults, unexplained } = await lowerings.check(draft);
            for (const fault of faults) all.push(fault);
            if (faults.length > 0 || unexplained === undefined) continue;
            const units = session.unitsIn(draft);
            const culprit = await bisect(suspectsOf(session.plan, units), async () => {
                const now = session
                    .layOut()
                    .drafts.filter((it) =>
                        it.sources.some((source) => draft.sources.includes(source)),
                    );
                const checks = await Promise.all(now.map((it) => lowerings.check(it)));
                return checks.some((check) => check.unexplained !== undefined);
            });
            for (const candidate of culprit ? [culprit.candidate] : units) {
                all.push({ candidate, about: REASONS.rejected, detail: unexplained });
            }
        }
        return all;
    };
}
