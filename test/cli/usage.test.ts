import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../../src/cli/commands/index.js";
import { buildCatalog } from "../../src/cli/explain/catalog.js";
import { referencePage } from "../../src/cli/explain/reference.js";
import { packageVersion } from "../../src/system/version.js";
import { cpp2, project } from "../support/project.js";

const doc = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");

it("prints its version, and its commands when given none", async () => {
    expect(await cpp2(".", ["--version"])).toEqual({
        status: 0,
        stdout: `cpp2 ${packageVersion()}\n`,
        stderr: "",
    });
    const { status, stderr } = await cpp2(".", []);
    expect(status).toBe(2);
    for (const { name } of COMMANDS) expect(stderr).toMatch(new RegExp(`^  ${name} `, "m"));
});

it.each(COMMANDS.map(({ name }) => name))("%s has a help with examples", async (name) => {
    const { status, stdout } = await cpp2(".", ["help", name]);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples:[^]*cpp2 ${name}`));
    if (!["migrate", "run", "explain"].includes(name)) return;
    const flags = stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm).filter((flag) => flag !== "--help");
    expect(flags.filter((flag) => !doc("commands.md").includes(flag))).toEqual([]);
});

it.each([
    [["migrat", "a.cpp"], "Did you mean migrate?"],
    [["migrate", "--wirte", "a.cpp"], "Did you mean --write?"],
    [["migrate", "--format", "sarf", "a.cpp"], "did you mean 'sarif'?"],
    [
        ["migrate", "--only", "enums,clases", "a.cpp"],
        "--only does not know 'clases' (did you mean 'classes'?)",
    ],
    [["migrate", "--loose=nothing", "a.cpp"], "--loose does not know 'nothing'"],
    [["migrate", "--lines", "9:3", "a.cpp"], "a range of lines, such as 10:40"],
    [["migrate", "--check", "--write", "a.cpp"], "cannot be used with"],
    [["migrate", "--cppfront", "./absent", "a.cpp"], "./absent: no cppfront program"],
    [["migrate", "--rule", "empty.mjs", "a.cpp"], "empty.mjs: the default export must be a rule"],
    [
        ["migrate", "--config", "typo.json", "a.cpp"],
        "typo.json: 'migrate.skip' does not know 'enum' (did you mean 'enums'?)",
    ],
    [["migrate", "a.cpp", "-Iinclude"], "Compiler flags go after --"],
    [["run", "a.cpp2", "input.txt"], "arguments go after --"],
    [["migrate"], "name the files or folders"],
    [["explain", "under-fi"], "did you mean 'under-if'?"],
])("explains the mistake in %j", async (args, message) => {
    const root = project({
        "a.cpp": "",
        "empty.mjs": "",
        "typo.json": '{"migrate": {"skip": ["enum"]}}',
    });
    const { status, stdout, stderr } = await cpp2(root, args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([status, stdout]).toEqual([2, ""]);
});

describe("explain", () => {
    const catalog = buildCatalog();

    it("lists every rule, reason, guard and relaxation", async () => {
        const { stdout } = await cpp2(".", ["explain"]);
        const ids = [...catalog.rules, ...catalog.topics].map(({ id }) => id);
        expect(stdout.match(/(?<=^ {2})\S+/gm).sort()).toEqual(ids.sort());
    });

    it("explains a reason as a summary shows it, with its next step and an example", async () => {
        const reason = catalog.topics.find((topic) => topic.next && topic.rules.length > 0);
        const { stdout } = await cpp2(".", ["explain", `[${reason.id}]`]);
        const example = reason.rules[0].example.cpp2.trim().split("\n")[0];
        for (const part of [reason.message, reason.next, example]) expect(stdout).toContain(part);
    });

    it("has a current docs/rules.md (`npm run docs` writes it)", () => {
        expect(doc("rules.md").replaceAll("\r\n", "\n")).toBe(referencePage(catalog));
    });
});
