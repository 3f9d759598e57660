import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate } from "../../src/generate/index.js";
import { FlagTable, standardFlag } from "../../src/migrate/project/flags.js";
import { loadProject } from "../../src/migrate/project/index.js";
import { applyChanges } from "../../src/system/transaction.js";
import { isPosix, project, snapshot } from "../support/project.js";
import { migrateProject, text } from "./support.js";

const parseOnly = (root, options) => migrateProject(root, { verify: "parse", ...options });

const COUNTER = {
    "include/counter.hpp": text`
        // Copyright the authors.

        #ifndef COUNTER_HPP
        #define COUNTER_HPP

        namespace app {

        class Counter {
        public:
            // The next number.
            int next();

        private:
            int count = 0;
        };

        }  // namespace app

        #endif
    `,
    "src/counter.cc": text`
        // Copyright the authors.

        #include "counter.hpp"

        #include <cstdio>

        namespace app {

        static int step() { return 2; }

        // Never the same twice.
        int Counter::next() {
            count += step();
            return count;
        }

        }  // namespace app
    `,
};

describe("merging", () => {
    it("joins a header and its source file, and remembers both names", async () => {
        const { after } = await parseOnly(project(COUNTER));
        expect(Object.keys(after).sort()).toEqual([
            "include/counter.h2",
            "include/counter.hpp",
            "src/counter.cc",
        ]);
        expect(after["include/counter.h2"]).toMatchInlineSnapshot(`
          "// Copyright the authors.

          // cpp2: generates counter.hpp

          #ifndef COUNTER_HPP
          #define COUNTER_HPP

          app: namespace = {
              Counter: @cpp1_rule_of_zero type = {
                  // The next number.
                  // Never the same twice.
                  next: (inout this) -> int = {
                      count += step();
                      return count;
                  }

                  count: int = 0;
              }
          } // namespace app

          #endif

          #pragma cpp2 implementation "../src/counter.cc"

          #include <cstdio>

          app: namespace = {
              _: namespace = {
                  step: () -> int = { return 2; }
              }
          } // namespace app
          "
        `);
    });

    it("takes one file now and its neighbour later, with generated files lying about", async () => {
        const root = project(COUNTER);
        const first = await parseOnly(root, { paths: ["src"] });
        expect(first.outcomes).toEqual({
            "app::step": "converted",
            "app::Counter::next": "class-stays",
        });
        await applyChanges(first);
        await generate({ paths: [root] });

        const second = await parseOnly(root, { paths: ["include"] });
        expect(second.after["src/counter.cpp2"]).toBeNull();
        const atOnce = await parseOnly(project(COUNTER));
        expect(second.after["include/counter.h2"]).toBe(
            atOnce.after["include/counter.h2"].replace(/ \/\/ namespace app\n$/, "\n"),
        );
        await applyChanges(second);
        await generate({ paths: [root] });
        expect((await parseOnly(root)).changes).toEqual([]);
    });

    it("changes no C++ file that was not named", async () => {
        const { outcomes, changes } = await parseOnly(project(COUNTER), { paths: ["include"] });
        expect([outcomes, changes]).toEqual([{ "app::Counter": "source-not-named" }, []]);
    });

    it.each([
        [
            "in two files",
            { "a.cpp": "int T::f() { return 1; }\n", "t.cpp": "int T::g() { return 1; }\n" },
        ],
        [
            "under #if",
            { "t.cpp": "int T::f() { return 1; }\n#if X\nint T::g() { return 1; }\n#endif\n" },
        ],
    ])("keeps a class whose members are defined %s", async (_, sources) => {
        const files = Object.entries(sources).map(([name, body]) => [
            name,
            `#include "t.h"\n${body}`,
        ]);
        const root = project({
            "t.h": "class T { int f(); int g(); };\n",
            ...Object.fromEntries(files),
        });
        expect((await parseOnly(root)).outcomes.T).toBe("members-scattered");
    });
});

describe("--bridge", () => {
    it("moves bodies alone, and makes the Impl type a friend wherever the class is", async () => {
        const root = project({
            "pool.h": text`
                class Slot {
                    friend class Pool;
                    mutable int used = 0;
                };

                class Pool {
                public:
                    int total(int k) const noexcept;
                    int size() const;

                private:
                    mutable Slot slot;
                };
            `,
            "pool.cpp": text`
                #include "pool.h"

                // Counts k times.
                int Pool::total(int k) const noexcept {
                    int sum = 0;  // So far.
                    while (k > 0) {
                        sum += slot.used;
                        k -= 1;
                    }
                    return sum;
                }

                int Pool::size() const { return 1; }
            `,
        });
        const result = await parseOnly(root, { bridge: true });
        expect(result.outcomes).toMatchObject({
            "Pool::total": "bridged",
            "Pool::size": "body-too-short",
        });
        expect(result.after["pool.h"]).toMatchInlineSnapshot(`
          "class Slot {
              friend class Pool;
              friend class PoolImpl;
              mutable int used = 0;
          };

          class Pool {
          public:
              int total(int k) const noexcept;
              int size() const;

          private:
              mutable Slot slot;
              friend class PoolImpl;
          };
          "
        `);
        expect(result.after["pool.cpp2"]).toMatchInlineSnapshot(`
          "#include "pool.h"

          PoolImpl: type = {
              total: (in_ref self: Pool, copy k: int) -> int = {
                  sum: int = 0; // So far.
                  while k > 0 {
                      sum += self.slot.used;
                      k -= 1;
                  }
                  return sum;
              }
          }

          // Counts k times.
          int Pool::total(int k) const noexcept { return PoolImpl::total(*this, k); }

          int Pool::size() const { return 1; }
          "
        `);
        await applyChanges(result);
        expect((await parseOnly(root, { bridge: true })).changes).toEqual([]);
    });
});

describe("files that stay", () => {
    const INLINE = "inline int f() { return 1; }\n";

    it.each([
        ["shared-with-c", { "main.c": '#include "x.h"\n' }],
        ["included-fragment", { "main.cpp": 'namespace n {\n#include "x.h"\n}\n' }],
    ])("%s", async (reason, files) => {
        expect((await parseOnly(project({ "x.h": INLINE, ...files }))).outcomes.f).toBe(reason);
    });

    it("lets only one of two files have a Cpp2 name", async () => {
        const root = project({ "x.h": INLINE, "x.hpp": INLINE.replace("f()", "g()") });
        expect((await parseOnly(root)).outcomes).toEqual({ f: "converted", g: "name-taken" });
    });

    it("names each bad file and its cause, and migrates the rest", async () => {
        const main = "int main() { return 0; }\n";
        const root = project({
            "good.cpp": `\ufeff${main}`,
            "bin.cpp": "\0\0\x01",
            "x.txt": main,
            "has.cpp": main,
            "has.cpp2": "",
            "bad.cpp2": "f: () = { ) }\n",
        });
        if (isPosix) symlinkSync("has.cpp2", join(root, "link.cpp"));
        const before = snapshot(root);
        const paths = [
            "good.cpp",
            "bin.cpp",
            "x.txt",
            "has.cpp",
            "bad.cpp2",
            "gone.cpp",
            ...(isPosix ? ["link.cpp"] : []),
        ];
        const { errors, after, files } = await parseOnly(root, { paths });
        const causes = Object.fromEntries(
            errors.map(({ file, message }) => [file.replace(/.*[/\\]/, ""), message]),
        );
        expect(causes).toEqual({
            "bin.cpp": expect.stringContaining("binary"),
            "x.txt": expect.stringContaining("not a C++ file"),
            "has.cpp": expect.stringContaining("has.cpp2 already exists"),
            "bad.cpp2": expect.stringContaining("line 1"),
            "gone.cpp": expect.stringMatching(/no such file/i),
            ...(isPosix ? { "link.cpp": expect.stringContaining("symbolic link") } : {}),
        });
        expect(after["good.cpp2"]).toMatch(/^main:/);
        expect(files[0].notes).toEqual([expect.stringContaining("BOM")]);
        expect(snapshot(root)).toEqual(before);
    });
});

describe("the project", () => {
    it("is split into programs that know nothing of each other", async () => {
        const program = (head) =>
            `${head}\nint test() { return 1; }\nint main() { return test(); }\n`;
        const root = project({
            "cpp2.json": "{}",
            "one/a.cpp": program(""),
            "one/b.cpp": program("int helper(const int& x);"),
            "two/c.cpp": program('#include "c.h"'),
            "two/c.h": "",
            "lib/helper.cpp": "int helper(const int& x) {\n    return x;\n}\n",
        });
        const found = await loadProject({ paths: [join(root, "one"), join(root, "two/c.cpp")] });
        expect(found.root).toBe(root);
        const names = found.groups.map((group) =>
            group.map((source) => source.path.replace(/.*[/\\]/, "")),
        );
        expect(names).toEqual([["a.cpp"], ["b.cpp", "helper.cpp"], ["c.cpp", "c.h"]]);
    });

    it("takes each file's flags from compile_commands.json in the build folder", () => {
        const commands = [
            {
                directory: ".",
                file: "../src/a.cpp",
                command:
                    'ccache g++ -std=gnu++11 -O2 -Wall -I../inc -DNAME="a b" -MD -MF a.d -o a.o -c ../src/a.cpp',
            },
            {
                directory: ".",
                file: "../b.cpp",
                arguments: ["g++", "-std=c++23", "-D", "B", "-c", "../b.cpp"],
            },
        ];
        const root = project({ "build/compile_commands.json": JSON.stringify(commands) });
        const table = new FlagTable(root, undefined, ["-DEXTRA"]);
        const flags = table.of(join(root, "src/a.cpp"));
        expect(flags).toMatchObject({
            plain: ["-DNAME=a b", "-DEXTRA"],
            paths: [["-I", join(root, "inc")]],
        });
        expect([standardFlag(flags), standardFlag(table.of(join(root, "b.cpp")))]).toEqual([
            "-std=gnu++20",
            "-std=c++23",
        ]);
        expect(table.of(join(root, "src/a.h"))).toBe(flags);
        expect(table.oldStandard()).toBe("gnu++11");
        expect(readFileSync(table.path, "utf8")).toBe(JSON.stringify(commands));
    });

    it.each([
        ["[1", "not valid JSON"],
        ["{}", "expected a list"],
        ['[{"file": "a.cpp"}]', "entry 1"],
    ])("refuses the database %s", (content, message) => {
        const root = project({ "compile_commands.json": content });
        expect(() => new FlagTable(root, root, [])).toThrow(message);
    });
});
