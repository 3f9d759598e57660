/** Everything that `cpp2 explain` knows, gathered from the rules' own metadata. */
import type { Guard, Reason, Rule } from "../../../rules/api.js";
import { RULES } from "../../../rules/index.js";
import { ENGINE_REASONS } from "../../migrate/reasons.js";

export const TOPIC_KINDS = ["reason", "guard", "relaxation"] as const;

export type TopicKind = (typeof TOPIC_KINDS)[number];

/** A reason, guard or relaxation. */
export interface Topic {
    kind: TopicKind;
    id: string;
    message: string;
    next?: string;
    /** The rules that use it; none for a reason of the migrator itself. */
    rules: Rule[];
}

export interface Catalog {
    rules: Rule[];
    topics: Topic[];
}

export const TOPIC_TITLES: Record<TopicKind, string> = {
    reason: "Reasons why code stays C++",
    guard: "Guards that keep behaviour the same",
    relaxation: "Relaxations that --loose allows",
};

export function buildCatalog(extraRules: readonly Rule[] = []): Catalog {
    const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);
    const rules = [...RULES, ...extraRules].sort(byId);
    const topics = new Map<string, Topic>();
    const add = (kind: TopicKind, about: Reason | Guard, owners: Rule[]): void => {
        const { id, message, next } = about as Reason;
        topics.set(id, {
            kind,
            id,
            message,
            next,
            rules: [...(topics.get(id)?.rules ?? []), ...owners],
        });
    };
    for (const reason of ENGINE_REASONS) add("reason", reason, []);
    for (const rule of rules) {
        for (const kind of TOPIC_KINDS)
            for (const about of rule[`${kind}s`] ?? []) add(kind, about, [rule]);
    }
    return { rules, topics: [...topics.values()].sort(byId) };
}
