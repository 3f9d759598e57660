import { RULE_GROUPS, type Rule } from "../../../rules/api.js";
import type { Colors } from "../../text/colors.js";
import { TOPIC_KINDS, TOPIC_TITLES, type Catalog, type Topic } from "./catalog.js";

export function listing({ rules, topics }: Catalog, colors: Colors): string {
    return paragraphs([
        ...RULE_GROUPS.map((group) => groupListing(group, rules, colors)),
        ...topicListings(topics, colors),
        "`cpp2 explain ID` explains one of these with an example.",
    ]);
}

export function groupListing(group: string, rules: readonly Rule[], colors: Colors): string {
    const rows = rules
        .filter((rule) => rule.group === group)
        .map(({ id, summary }) => ({ id, message: summary }));
    return table(`Rules for ${group}`, rows, colors);
}

export function ruleText(rule: Rule, { topics }: Catalog, colors: Colors): string {
    return paragraphs([
        `${colors.bold(rule.id)} (rule for ${rule.group})\n${rule.summary}`,
        ...example(rule, colors),
        ...topicListings(
            topics.filter((topic) => topic.rules.includes(rule)),
            colors,
        ),
    ]);
}

export function topicText({ id, kind, message, next, rules }: Topic, colors: Colors): string {
    const [rule] = rules;
    return paragraphs([
        `${colors.bold(id)} (${kind})\n${message}`,
        next ? `${colors.cyan("Next step:")} ${next}` : "",
        kind === "relaxation"
            ? `It is made only with --loose=${id}, and each use is reported.`
            : "",
        rule
            ? `Used by ${rules.map((owner) => owner.id).join(", ")}. This is what ${rule.id} converts:`
            : "",
        ...(rule ? example(rule, colors) : []),
    ]);
}

function topicListings(topics: readonly Topic[], colors: Colors): string[] {
    return TOPIC_KINDS.map((kind) =>
        table(
            TOPIC_TITLES[kind],
            topics.filter((topic) => topic.kind === kind),
            colors,
        ),
    );
}

function example({ example: code }: Rule, colors: Colors): string[] {
    const block = (title: string, text: string): string =>
        `${colors.cyan(title)}\n${text.trimEnd().replace(/^(?=.)/gm, "    ")}`;
    // A user's rule may come without one.
    return code ? [block("C++", code.cpp), block("Cpp2", code.cpp2)] : [];
}

function table(
    title: string,
    rows: readonly { id: string; message: string }[],
    colors: Colors,
): string {
    if (rows.length === 0) return "";
    const width = Math.max(...rows.map(({ id }) => id.length));
    return [
        colors.bold(`${title}:`),
        ...rows.map(({ id, message }) => `  ${colors.cyan(id.padEnd(width))}  ${message}`),
    ].join("\n");
}

function paragraphs(parts: string[]): string {
    return parts.filter(Boolean).join("\n\n");
}
