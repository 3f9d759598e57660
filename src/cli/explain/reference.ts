import { RULE_GROUPS, type Rule } from "../../../rules/api.js";
import { TOPIC_KINDS, TOPIC_TITLES, type Catalog, type Topic, type TopicKind } from "./catalog.js";

const INTRODUCTION = `# Rules

<!-- Generated from the rules' metadata by \`npm run docs\`. Edit the rules, not this page. -->

Each rule converts one C++ construct. \`--only\` and \`--skip\` take the names of the groups, and
\`cpp2 explain ID\` prints any entry of this page.`;

/** The rule reference, docs/rules.md. */
export function referencePage({ rules, topics }: Catalog): string {
    const groups = RULE_GROUPS.filter((group) => rules.some((rule) => rule.group === group));
    const contents = [
        ...groups.map((group) => `[${group}](#rules-for-${group})`),
        ...TOPIC_KINDS.map((kind) => `[${kind}s](#${kind}s)`),
    ];
    const blocks = [
        INTRODUCTION,
        contents.join(" · "),
        ...groups.flatMap((group) => [
            `## Rules for ${group}`,
            ...rules.filter((rule) => rule.group === group).map(ruleSection),
        ]),
        ...TOPIC_KINDS.map((kind) =>
            topicSection(
                kind,
                topics.filter((topic) => topic.kind === kind),
            ),
        ),
    ];
    return `${blocks.join("\n\n")}\n`;
}

function ruleSection({ id, summary, example }: Rule): string {
    const block = (language: string, code: string): string =>
        `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;
    const examples = example ? [block("cpp", example.cpp), block("cpp2", example.cpp2)] : [];
    return [`### ${id}`, escaped(summary), ...examples].join("\n\n");
}

function topicSection(kind: TopicKind, topics: readonly Topic[]): string {
    const headings = ["Id", "Meaning", ...(kind === "reason" ? ["Next step"] : []), "Rules"];
    const rows = topics.map(({ id, message, next, rules }) => [
        `\`${id}\``,
        escaped(message),
        ...(kind === "reason" ? [escaped(next ?? "")] : []),
        rules.map((rule) => `[${rule.id}](#${rule.id})`).join(", "),
    ]);
    const line = (cells: string[]): string =>
        `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
    const table = [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
    return `## ${kind}s\n\n${TOPIC_TITLES[kind]}.\n\n${table}`;
}

/** Outside backticks, `T*` and `vector<int>` would read as emphasis and HTML. */
function escaped(prose: string): string {
    return prose.replace(/`[^`]*`|([<*[]|\b_|_\b)/g, (code, mark?: string) =>
        mark ? `\\${mark}` : code,
    );
}
