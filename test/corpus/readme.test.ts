import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { migrateText } from "../../src/migrate/index.js";
import { packageRoot } from "../../src/text/package-root.js";

test("the README's example is what migration gives", async () => {
    const readme = readFileSync(join(packageRoot(), "README.md"), "utf8");
    const [before, after] = ["cpp", "cpp2"].map(
        (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readme)[1],
    );
    const includes = "#include <string>\n#include <vector>\n\n";
    expect((await migrateText(includes + before)).text).toBe(includes + after);
});
