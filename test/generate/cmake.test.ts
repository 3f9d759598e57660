import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { applyChanges } from "../../src/system/transaction.js";
import { packageRoot } from "../../src/text/package-root.js";
import { migrateProject } from "../migrate/support.js";
import { hasCxx, hasProgram, run } from "../support/cxx.js";
import { project, snapshot } from "../support/project.js";

const JOURNEY = "Harbour to Castle: 3.2 km, 9 min\n";

const GENERATORS = [
    { generator: "Ninja", program: "ninja", paths: ["geo", "network", "app"], bridge: true },
    // Here the users of the generated headers stay C++, and so do headers beside them.
    {
        generator: "Unix Makefiles",
        program: "make",
        paths: [
            "network/link.h",
            "network/link.cpp",
            "network/format.h",
            "geo/include/geo/format.h",
        ],
    },
];

for (const { generator, program, paths, bridge } of GENERATORS) {
    it.skipIf(!hasCxx || !hasProgram("cmake") || !hasProgram(program))(
        `builds the migrated sample with ${generator}`,
        async () => {
            const [root, build] = [project(), project()];
            cpSync(join(packageRoot(), "corpus/projects/transit"), root, { recursive: true });
            await applyChanges(await migrateProject(root, { paths, bridge, verify: "parse" }));
            const migrated = snapshot(root);
            const cmake = async (...args) => {
                const { status, stdout, stderr } = await run("cmake", args);
                expect(status, (stdout + stderr).slice(-1500)).toBe(0);
                return stdout;
            };
            const target = generator === "Ninja" ? "all" : "planner";
            const rebuild = () => cmake("--build", build, "--target", target);

            await cmake("-S", root, "-B", build, "-G", generator, `-DCPP2KIT_DIR=${packageRoot()}`);
            await rebuild();
            expect((await run(join(build, "planner"), [])).stdout).toBe(JOURNEY);
            if (target === "all")
                expect((await run(join(build, "transit_tests"), [])).status).toBe(0);
            expect(snapshot(root)).toEqual(migrated);
            expect(await rebuild()).not.toMatch(/Generating|Building/);

            // A change behind the marker compiles that one file again, and none of the header's users.
            const link = join(root, "network/link.h2");
            writeFileSync(link, readFileSync(link, "utf8").replace("400", "100"));
            expect((await rebuild()).match(/Building CXX object \S+/g)).toEqual([
                expect.stringContaining("link.cpp"),
            ]);
            expect((await run(join(build, "planner"), [])).stdout).toBe(
                JOURNEY.replace("9 min", "33 min"),
            );
        },
    );
}
