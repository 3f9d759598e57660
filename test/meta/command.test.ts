// cpp2c starts from cached bytecode, where importing the user's module takes its own route.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/text/package-root.js";
import { run } from "../support/cxx.js";
import { project } from "../support/project.js";

const manifest = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));

const cpp2c = (body: string, ...flags: string[]) =>
    run(
        process.execPath,
        [
            join(packageRoot(), manifest.bin.cpp2c),
            "t.cpp2",
            "--metafunctions",
            "./mine.mjs",
            ...flags,
        ],
        {
            cwd: project({
                "t.cpp2": "t: @mine type = { }\n",
                "mine.mjs": `export function mine(type) {\n${body}\n}`,
            }),
        },
    );

test("--expand writes out the user's metafunction", async () => {
    const { status, stdout } = await cpp2c('type.add_member("n:int=1;");', "--expand");
    expect({ status, stdout }).toEqual({ status: 0, stdout: "t: type = { n: int = 1; }\n" });
});

test("a throw is shown at the @name, with its own line and no stack", async () => {
    const { status, stderr } = await cpp2c('throw new Error("no");');
    expect(status).toBe(1);
    expect(stderr).toMatch(
        /t\.cpp2:1:4: error: @mine: threw Error: no[^]*thrown at mine\.mjs:2\.\n$/,
    );
});
