import { describe, expect, it } from "vitest";
import { hasCxx } from "../support/cxx.js";
import { cpp2, isPosix, project, snapshot } from "../support/project.js";

const PROGRAM = `#include <cstdio>
#include "../lib/plain.h"
#include "far.h2"

main: (args) -> int = {
    std::printf("%d %d %d %c caf\u00e9", plain(), far(), ANSWER, std::getchar());
    std::printf(" [%s] [%s]", args[1].data(), args[2].data());
    return 3;
}
`;

describe.runIf(hasCxx)("with a C++ compiler", () => {
    it("builds a program with its headers, and hands over arguments, input and exit code", async () => {
        const root = project({
            "my app/Main.CPP2": Buffer.from(`\ufeff${PROGRAM.replaceAll("\n", "\r\n")}`, "utf16le"),
            "lib/plain.h": '#include "node.h"\ninline int plain() { return node() + 1; }\n',
            "lib/node.h2": "\ufeff#pragma once\nnode: () -> int = { return 1; }",
            "include/far.h2": "far: () -> int = { return 5; }\n",
        });
        const before = snapshot(root);
        const scratch = project();
        const args = [
            "run",
            "-Iinclude",
            "-DANSWER=42",
            "my app/Main.CPP2",
            "--",
            "--help",
            "$HOME; *",
        ];
        expect(
            await cpp2(root, args, { input: "x", env: { TMPDIR: scratch, TEMP: scratch } }),
        ).toEqual({
            status: 3,
            stdout: "2 5 42 x café [--help] [$HOME; *]",
            stderr: "",
        });
        expect([snapshot(root), snapshot(scratch)]).toEqual([before, {}]);
    });

    it.runIf(isPosix)("says when a signal ended the program", async () => {
        const root = project({ "a.cpp2": 'extern "C" void abort();\nint main() { abort(); }\n' });
        expect(await cpp2(root, ["run", "a.cpp2"])).toMatchObject({
            status: 134,
            stderr: "cpp2: a.cpp2 was ended by SIGABRT\n",
        });
    });

    it("shows the C++ compiler's errors at the lines of the source", async () => {
        const { status, stderr } = await cpp2(
            project({ "a.cpp2": "\nmain: () = {\n    missing();\n}\n" }),
            ["run", "a.cpp2"],
        );
        expect(stderr).toMatch(/^a\.cpp2:3:.*missing/m);
        expect(status).toBe(2);
    });
});

it.each([
    ["broken.cpp2", /^broken\.cpp2:1:\d+: error: [^]*was not run/],
    ["absent.cpp2", /absent\.cpp2: no such file/],
    ["fine.cpp2", /fine\.cpp2: running it needs a C\+\+20 compiler/],
])("does not run %s, and says why", async (file, message) => {
    const root = project({
        "broken.cpp2": "main: () = { x := ; }\n",
        "fine.cpp2": "main: () = { }\n",
    });
    const { status, stderr } = await cpp2(root, ["run", file], { env: { PATH: root, CXX: "" } });
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
});
