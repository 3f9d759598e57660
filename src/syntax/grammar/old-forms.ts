/**
 * Forms that earlier versions of Cpp2 had. The parser reports each as an error but builds the
 * tree that today's spelling would give, so that the `upgrade` codemod can rewrite it.
 */
import type { Span } from "../ast.js";
import type { Cursor } from "./cursor.js";

const OLD_FORMS = {
    /** The span is the body. */
    "old-function-body": ["a function's body needs '=' before it", "'-> _ = expression'"],
    /** The span is the word `namespace`. */
    "old-using-namespace": ["Cpp2 has no 'using namespace'", "'using name::_;'"],
    /** The span is the whole contract. */
    "old-contract": ["a contract is not written in '[[ ]]'", "'assert<group>(condition)'"],
    /** The span is the whole parameter. */
    "old-inout-const": ["an 'inout' parameter cannot be const", "'in_ref name: T'"],
    /** The span runs from the `:` to the `=`. */
    "old-for-body": ["a 'for' loop's body takes no ':' or '='", "'for range do (x) { }'"],
} as const;

export type OldFormId = keyof typeof OLD_FORMS;

export function isOldForm(id: string): id is OldFormId {
    return Object.hasOwn(OLD_FORMS, id);
}

export function upgradeHint(spelling: string): string {
    return `this is older Cpp2: write ${spelling}, or run 'cpp2 codemod upgrade --write' on the file`;
}

export function reportOldForm(cursor: Cursor, id: OldFormId, { start, end }: Span): void {
    const [message, spelling] = OLD_FORMS[id];
    // Not counted towards the error limit: the codemod needs every one.
    const hint = upgradeHint(spelling);
    cursor.diagnostics.push({ severity: "error", id, message, start, end, hint });
}
