import type { Command } from "commander";
import { RULE_GROUPS } from "../../../rules/api.js";
import { createColors } from "../../text/colors.js";
import { didYouMean } from "../../text/suggest.js";
import { buildCatalog, type Catalog } from "../explain/catalog.js";
import { referencePage } from "../explain/reference.js";
import { groupListing, listing, ruleText, topicText } from "../explain/terminal-text.js";
import { addExamples, repeated } from "../support/command.js";
import { UsageError } from "../support/main.js";
import { useColor, writeOut } from "../support/terminal.js";
import { loadRules } from "../support/user-rules.js";

interface Flags {
    markdown?: boolean;
    rule?: string[];
}

export function define(command: Command): void {
    command
        .argument("[ID]", "a rule, a group of rules, a reason, a guard or a relaxation")
        .option("--markdown", "print the whole reference as Markdown")
        .option("--rule <module>", "include a rule of your own (repeatable)", repeated(String))
        .action(async (id: string | undefined, flags: Flags) => {
            if (flags.markdown && id)
                throw new UsageError("--markdown prints every entry, so it takes no ID");
            const catalog = buildCatalog(await loadRules(flags.rule ?? []));
            writeOut(flags.markdown ? referencePage(catalog) : `${explanation(id, catalog)}\n`);
        });
    addExamples(command, [
        ["cpp2 explain", "List everything"],
        ["cpp2 explain casts", "List the rules of one group"],
        ["cpp2 explain under-if", "Explain an id that a summary shows in brackets"],
    ]);
}

function explanation(given: string | undefined, catalog: Catalog): string {
    const colors = createColors(useColor("stdout"));
    if (given === undefined) return listing(catalog, colors);
    // It may have been copied from a summary, brackets and all.
    const id = given.replace(/^\[|\]$/g, "").toLowerCase();
    const { rules, topics } = catalog;
    const found = [
        ...rules.filter((rule) => rule.id === id).map((rule) => ruleText(rule, catalog, colors)),
        ...topics.filter((topic) => topic.id === id).map((topic) => topicText(topic, colors)),
        ...RULE_GROUPS.filter((group) => group === id).map((group) =>
            groupListing(group, rules, colors),
        ),
    ];
    if (found.length > 0) return found.join("\n\n");
    const known = [...RULE_GROUPS, ...[...rules, ...topics].map((entry) => entry.id)];
    throw new UsageError(
        `nothing is called '${given}'${didYouMean(id, known)}; \`cpp2 explain\` lists every id`,
    );
}
