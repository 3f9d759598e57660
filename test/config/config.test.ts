import { join } from "node:path";
import { expect, it } from "vitest";
import { findConfig } from "../../src/config/index.js";
import { parseConfig } from "../../src/config/parse.js";
import { project } from "../support/project.js";

const SAVED = `{
    // Ours are wide.
    "version": 1,
    "format": { "lineWidth": 120, /* as the C++ */ "useTabs": true, },
    "migrate": { "rules": ["tools/log.mjs",], "verify": "parse" },
}`;

it.each([
    ["plain", Buffer.from(SAVED)],
    ["with a BOM and CRLF", Buffer.from(`\ufeff${SAVED.replaceAll("\n", "\r\n")}`)],
    ["as UTF-16", Buffer.from(`\ufeff${SAVED}`, "utf16le")],
    ["with a Latin-1 comment", Buffer.from(`// café\n${SAVED}`, "latin1")],
])("reads the nearest cpp2.json, saved %s", async (_, bytes) => {
    const root = project({ "cpp2.json": bytes, "src/deep/a.cpp": "" });
    expect(await findConfig(join(root, "src/deep"))).toEqual({
        path: join(root, "cpp2.json"),
        format: { lineWidth: 120, useTabs: true },
        migrate: { rules: [join(root, "tools/log.mjs")], verify: "parse" },
    });
});

it("has empty sections without a file, or with an empty one", async () => {
    expect(await findConfig(project())).toEqual({ format: {}, migrate: {} });
    expect(parseConfig("// later\n", "cpp2.json")).toMatchObject({ format: {}, migrate: {} });
});

it.each([
    ['{\n "fromat": {} }', "cpp2.json:2:2: unknown setting 'fromat' (did you mean 'format'?)"],
    [
        '{"format": {"line_width": 1}}',
        "unknown setting 'format.line_width' (did you mean 'lineWidth'?)",
    ],
    ['{"useTabs": true}', "(it belongs in the 'format' section)"],
    ['{"__proto__": {}}', "the settings here are version, format, migrate"],
    ['{"migrate": {"verify": "complie"}}', "one of parse, compile (did you mean 'compile'?)"],
    ['{"format": {"lineWidth": "80"}}', "'format.lineWidth' must be a whole number from"],
    ['{"migrate": {"flags": ["-I", 3]}}', "'migrate.flags[1]' must be a string"],
    ['{"format": {}, "format": {}}', "'format' is set twice"],
    ['{"new": 1, "version": 2}', "version 2 needs a newer cpp2kit"],
    ['{"format": {} "migrate": {}}', "cpp2.json:1:15: invalid JSON: comma expected"],
    ["[]", "the file must be an object"],
    ["[".repeat(100_000), "nest too deeply"],
])("says what is wrong and where (%#)", (text, message) => {
    expect(() => parseConfig(text, "cpp2.json")).toThrow(message);
});
