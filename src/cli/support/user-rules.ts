import { RULE_GROUPS, type Rule } from "../../../rules/api.js";
import { displayPath } from "../../system/paths.js";
import { importUserModule } from "../../system/user-module.js";
import { InputError } from "../../text/diagnostics.js";
import { didYouMean } from "../../text/suggest.js";

/** The rules that modules export as their default: one each, or a list. */
export async function loadRules(paths: readonly string[]): Promise<Rule[]> {
    const rules: Rule[] = [];
    for (const path of new Set(paths.map((given) => displayPath(given)))) {
        const { default: exported } = await importUserModule(path);
        rules.push(
            ...[exported].flat().map((rule) => checked(rule as Partial<Rule> | undefined, path)),
        );
    }
    return rules;
}

function checked(rule: Partial<Rule> | undefined, path: string): Rule {
    if (typeof rule?.id !== "string") {
        throw new InputError(
            path,
            "the default export must be a rule made with defineRule, or a list of them",
        );
    }
    if (!RULE_GROUPS.includes(rule.group!)) {
        const hint = didYouMean(String(rule.group), RULE_GROUPS);
        throw new InputError(
            path,
            `the group of '${rule.id}' must be one of ${RULE_GROUPS.join(", ")}${hint}`,
        );
    }
    return rule as Rule;
}
