import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RULES } from "../../rules/index.js";
import { migrateText } from "../../src/migrate/index.js";
import { packageRoot } from "../../src/text/package-root.js";

const notes = RULES.flatMap(({ reasons = [], guards = [], relaxations = [] }) => [
    ...reasons,
    ...guards,
    ...relaxations,
]);

test.each(RULES.map((rule) => [rule.id, rule]))(
    "the example of %s is what migration gives",
    async (_, rule) => {
        expect((await migrateText(rule.example.cpp, { bridge: rule.example.bridge })).text).toBe(
            rule.example.cpp2,
        );
    },
);

test("no two rules, reasons, guards or relaxations share an id", () => {
    const ids = [...RULES, ...new Set(notes)].map(({ id }) => id);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test("every reason, guard and relaxation in the sources is listed by a rule", () => {
    const folder = join(packageRoot(), "rules");
    const declared = readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith(".ts") && !file.startsWith("bridge"))
        .flatMap((file) => [
            ...readFileSync(join(folder, file), "utf8").matchAll(
                /: (?:Reason|Guard|Relaxation) = \{\s*id: "([^"]+)"/g,
            ),
        ])
        .map(([, id]) => id);
    expect(declared.length).toBeGreaterThan(0);
    expect(declared.filter((id) => !notes.some((note) => note.id === id))).toEqual([]);
});
