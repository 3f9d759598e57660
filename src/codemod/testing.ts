/** A check for codemods that works in any test runner. */
import assert from "node:assert/strict";
import type { Codemod } from "./api.js";
import { type ApplyOptions, applyCodemod } from "./apply.js";

export interface CodemodCase extends Omit<ApplyOptions, "only"> {
    before: string;
    /** Unset if nothing may change. */
    after?: string;
    /** A pattern or a part of the text for each note, in order. Unset if they do not matter. */
    notes?: (string | RegExp)[];
}

/**
 * Throws unless the codemod turns `before` into exactly `after`. It also checks that the result
 * parses, that a second run changes nothing, and that CRLF line ends give the same result.
 */
export function testCodemod(codemod: Codemod, testCase: CodemodCase): void {
    const { before, after = before, notes, ...options } = testCase;
    const result = applyCodemod(codemod, before, options);
    assert.equal(result.text, after);
    assert.equal(applyCodemod(codemod, after, options).text, after, "a second run changed it");
    if (before.includes("\n")) {
        const crlf = (text: string): string => text.replace(/\r?\n/g, "\r\n");
        assert.equal(applyCodemod(codemod, crlf(before), options).text, crlf(after));
    }
    if (!notes) return;
    const messages = result.notes.map(({ message }) => message);
    assert.equal(messages.length, notes.length, `the notes were: ${JSON.stringify(messages)}`);
    notes.forEach((expected, index) => {
        const message = messages[index]!;
        if (typeof expected !== "string") assert.match(message, expected);
        else assert.ok(message.includes(expected), `'${expected}' is not in '${message}'`);
    });
}
