/** A check for users' migration rules that works in any test runner. */
import assert from "node:assert/strict";
import type { Rule } from "../rules/api.js";
import { migrateText, type MigrateTextOptions } from "./migrate/index.js";

export interface RuleCase extends Pick<MigrateTextOptions, "fileName" | "loose"> {
    /** A whole file. */
    cpp: string;
    /** Unset if nothing may change. */
    cpp2?: string;
    /** The id of a reason for which a declaration must stay C++. */
    reason?: string;
}

/**
 * Rejects unless migrating with the rule gives exactly `cpp2`, which our compiler must accept, also
 * from CRLF line ends, and unless a second run changes nothing. The default case is its example.
 */
export async function testRule(rule: Rule, testCase: RuleCase = rule.example): Promise<void> {
    const { cpp, cpp2 = cpp, reason, ...given } = testCase;
    const options = { ...given, rules: [rule] };
    const { text, units } = await migrateText(cpp, options);
    assert.equal(text, cpp2);
    const reasons = units.flatMap((unit) => unit.reason?.id ?? []);
    if (reason)
        assert.ok(reasons.includes(reason), `the reasons were: ${reasons.join(", ") || "none"}`);
    if (cpp2 === cpp) return;

    const fileName = /\.h[^./\\]*$/i.test(given.fileName ?? "") ? "again.h2" : "again.cpp2";
    assert.equal(
        (await migrateText(cpp2, { ...options, fileName })).text,
        cpp2,
        "a second run changed it",
    );
    if (!cpp.includes("\n")) return;
    const crlf = (source: string): string => source.replace(/\r?\n/g, "\r\n");
    assert.equal((await migrateText(crlf(cpp), options)).text, crlf(cpp2));
}
