import { readFileSync } from "node:fs";
import { migrateText } from "../../src/migrate/index.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** Fails unless every declaration converts, since the tests are about Cpp2. */
export async function migrated(text) {
    const result = await migrateText(text, { fileName: "shapes.h" });
    if (/^\s*(?:class|struct|enum) /m.test(result.text))
        throw new Error(`Some stayed C++:\n${result.text}`);
    return result.text;
}
