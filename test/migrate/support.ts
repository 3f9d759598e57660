import { join } from "node:path";
import { expect } from "vitest";
import { defineRule } from "../../rules/api.js";
import { formatCpp2 } from "../../src/format/index.js";
import { lexemes } from "../../src/generate/lexemes.js";
import { migrate, migrateText } from "../../src/migrate/index.js";
import { parseExpression } from "../../src/syntax/parser.js";
import { toPosix } from "../../src/system/paths.js";
import { packageRoot } from "../../src/text/package-root.js";

/** Shared by all tests, so that the runtime header is precompiled once. */
export const cache = join(packageRoot(), "dist", "test-cache");

/** Drops the first line end and the common indentation of a template literal. */
export function text([raw]) {
    const indent = /\n( *)\S/.exec(raw)[1];
    return raw.replaceAll(`\n${indent}`, "\n").slice(1).replace(/ +$/, "");
}

const commentWords = (source) =>
    new Set(
        [...lexemes(source)]
            .filter(({ kind }) => kind === "comment")
            .flatMap((comment) => comment.text.match(/\w+/g) ?? []),
    );

/** Migrates, and checks what must hold of every migration. */
export async function migrated(source, options = {}) {
    const result = await migrateText(source, options);
    if (result.text === source) return result;
    const kept = commentWords(result.text);
    expect([...commentWords(source)].filter((word) => !kept.has(word))).toEqual([]);
    expect(formatCpp2(result.text, options.style)).toBe(result.text);
    if (!options.lines) {
        const again = await migrateText(result.text, { ...options, fileName: "input.cpp2" });
        expect(again.text).toBe(result.text);
    }
    return result;
}

/** Each unit's reason, or its outcome where it has none. */
export function outcomes(units) {
    return Object.fromEntries(units.map((unit) => [unit.name, unit.reason?.id ?? unit.outcome]));
}

/** Migrates a scratch project; `after` holds the new text of each changed file, or null. */
export async function migrateProject(root, { paths = ["."], ...options } = {}) {
    const result = await migrate({
        paths: paths.map((path) => join(root, path)),
        root,
        cache,
        ...options,
    });
    const name = (path) => toPosix(path.slice(root.length + 1));
    const after = {};
    for (const change of result.changes) {
        after[name(change.before.path)] = null;
        if (change.after)
            after[name(change.after.path)] = Buffer.from(change.after.bytes).toString();
    }
    return { ...result, after, outcomes: outcomes(result.files.flatMap((file) => file.units)) };
}

/** A faulty rule: it writes `wrong` for a literal, and `guarded` instead on the second attempt. */
export function mistranslating(literal, wrong, guarded = wrong) {
    return defineRule({
        id: `mistranslate-${literal}`,
        group: "expressions",
        summary: "Gets one literal wrong",
        example: { cpp: "", cpp2: "" },
        expression: {
            Literal: (node, cx) =>
                node.text === literal
                    ? parseExpression(cx.guarded ? guarded : wrong).node
                    : undefined,
        },
    });
}
