import { describe, expect, it } from "vitest";
import { migrateText } from "../../src/migrate/index.js";
import { migrated, outcomes, text } from "./support.js";

const converted = async (source, options) => (await migrated(source, options)).text;

describe("comments and blank lines", () => {
    it("stay by their code", async () => {
        const source = text`
            // Licence.

            #include <cstdio>

            /**
             * Adds up.
             */
            int sum(int a, /* the other */ int b) {  // opening
                // first
                int total = a;  // trailing

                if (b > 0)  // only then
                    total += b;
                // otherwise
                else {
                    // nothing to do
                }
                return total;
                // unreachable
            }  // sum
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "// Licence.

          #include <cstdio>

          /**
           * Adds up.
           */
          sum: (a: int, /* the other */ b: int) -> int = { // opening
              // first
              total: int = a; // trailing

              if b > 0 { // only then
                  total += b;
              } else {
                  // otherwise
                  // nothing to do
              }
              return total;
              // unreachable
          } // sum
          "
        `);
    });

    it("turns a block comment after a definition into a line comment", async () => {
        expect(await converted("int one() { return 1; } /* just one */\n")).toMatchInlineSnapshot(`
          "one: () -> int = { return 1; } // just one
          "
        `);
    });

    it("moves a remark of several lines from beside its statement to above it", async () => {
        const source =
            "void f(int& x) {\n    x = 1;  // one, and\n            // only one\n    x += 2;\n}\n";
        expect(await converted(source)).toContain(
            "{\n    // one, and\n    // only one\n    x = 1;\n    x += 2;",
        );
    });

    it("turns Doxygen's ///< round when it moves above its member", async () => {
        const source =
            "class T {\n    int a = 0;\n    int b = 0;  ///< The b,\n                ///< at length.\n};\n";
        expect(await converted(source)).toContain("    /// The b,\n    /// at length.\n    b: int");
    });

    it("follows a statement that takes in the rest of its block", async () => {
        const source = text`
            void f(int* p) {
                int& r = *p;  // an alias
                r = 1;
                r += 2;  // last
            }
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "f: (p: *int) = {
              (inout r: int = p*) { // an alias
                  r = 1;
                  r += 2; // last
              }
          }
          "
        `);
    });

    it("keeps comments inside expressions and lists", async () => {
        const source = text`
            int g(int a, int b);
            int f(int x,  // the first
                  int y) {
                return g(x,  // left
                         /* right */ y) +
                       // more
                       1;
            }
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "int g(int a, int b);
          f: (
              x: int, // the first
              y: int
          ) -> int = {
              return g(
                  x, // left
                  /* right */
                  y
              ) +
                  // more
                  1;
          }
          "
        `);
    });

    it("brings together those of a method's declaration and definition", async () => {
        const source = text`
            class Tank {
            public:
                // How full it is.
                int level() const;  // In litres.
                // Adds some.
                void fill();

            private:
                int litres = 0;  // Never negative.
            };

            // Cheap.
            int Tank::level() const {
                return litres;
            }

            // Adds some.
            void Tank::fill() {
                litres += 1;
            }
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "Tank: @cpp1_rule_of_zero type = {
              // How full it is.
              // In litres.
              // Cheap.
              level: (this) -> int = {
                  return litres;
              }

              // Adds some.
              fill: (inout this) = {
                  litres += 1;
              }

              litres: int = 0; // Never negative.
          }
          "
        `);
    });

    it("allows a drawing whose lines end in a backslash, but not a comment that hides code", async () => {
        const drawing = "int f() {\n    //  / \\\n    // a   b\n    return 1;\n}\n";
        expect(outcomes((await migrated(drawing)).units)).toEqual({ f: "converted" });
        const hiding = "int f(int x) {\n    // off \\\n    x = 2;\n    return x;\n}\n";
        expect((await migrated(hiding)).text).toBe(hiding);
    });
});

describe("namespaces", () => {
    it("alternate between the syntaxes as few times as order allows", async () => {
        const source = text`
            // About a.
            namespace a::b {

            int one() { return 1; }
            int two() { return 2; }

            // cpp2: keep
            int three()   { return 3; }

            // The last.
            int four() { return 4; }

            }  // namespace a::b
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "// About a.
          a: namespace = {
              b: namespace = {
                  one: () -> int = { return 1; }
                  two: () -> int = { return 2; }
              }
          }

          namespace a::b {
          // cpp2: keep
          int three()   { return 3; }
          }  // namespace a::b

          a: namespace = {
              b: namespace = {
                  // The last.
                  four: () -> int = { return 4; }
              }
          } // namespace a::b
          "
        `);
    });

    it("keep their C++ opening and closing where C++ comes first and last", async () => {
        const source = text`
            namespace outer
            {
                void first(...) {}
                namespace inner {
                    int f() { return 1; }
                }
                void last(...) {}
                // The end.
            };
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "namespace outer
          {
              void first(...) {}
          }

          outer: namespace = {
              inner: namespace = {
                  f: () -> int = { return 1; }
              }
          }

          namespace outer
          {
              void last(...) {}
              // The end.
          };
          "
        `);
    });

    it("put neighbouring internal units into one unnamed namespace", async () => {
        const source = text`
            #include <cstdio>

            // Helpers

            // One.
            static int one() { return 1; }

            static int two() { return 2; }

            int three() { return one() + two(); }
        `;
        expect(await converted(source)).toMatchInlineSnapshot(`
          "#include <cstdio>

          // Helpers

          _: namespace = {
              // One.
              one: () -> int = { return 1; }

              two: () -> int = { return 2; }
          }

          three: () -> int = { return one() + two(); }
          "
        `);
    });

    it("lose the forward declaration of a class that converts", async () => {
        const source = "class Node;\nint f(const Node* n);\nclass Node {\n    int x = 0;\n};\n";
        expect(await converted(source)).toMatchInlineSnapshot(`
          "int f(const Node* n);
          Node: @cpp1_rule_of_zero type = {
              x: int = 0;
          }
          "
        `);
    });

    it("part declarations that shared a line", async () => {
        expect(await converted("void v(...) {} int f() { return 1; } void w(...) {}"))
            .toMatchInlineSnapshot(`
          "void v(...) {}
          f: () -> int = { return 1; }
          void w(...) {}"
        `);
    });
});

describe("C++ that cppfront would misread", () => {
    const TAIL = "int f() { return 1; }\n";

    it.each([
        ["a base list", "struct B {};\nclass\nD : virtual B {};\n", "\n/**/ D : virtual B {};"],
        ["prose under #if 0", "#if 0\ntodo: more\n#endif\n", "/**/ todo: more"],
        ["a raw string", 'thread_local auto s = R"(\nname: x\n)";\n', 'R"x(\nname: x\n)x"'],
        ["CRLF after a backslash", "#define OPEN \\\r\n  {\r\n", "#define OPEN \\\n  {\r\n"],
        [
            "a comment line that starts with import",
            "/*\nimport this\n*/\n#include <map>\n",
            "* import this",
        ],
        [
            "a brace in each of three branches",
            "#if A\nint g(short) {\n#elif B\nint g(int) {\n#else\nint g(long) {\n#endif\n    return 0;\n}\n",
            "int g(long)\n#endif\n{    return 0;",
        ],
    ])("is repaired: %s", async (_, source, repaired) => {
        const result = await migrated(source + TAIL);
        expect(outcomes(result.units).f).toBe("converted");
        expect(result.text).toContain(repaired);
    });

    it("keeps the file when there is no repair", async () => {
        const source = `#define CLOSE }\nnamespace n {\nCLOSE\n${TAIL}`;
        expect((await migrateText(source)).text).toBe(source);
    });
});

it("keeps CRLF, and the bytes of what stays C++", async () => {
    const kept = "void  v( ... )\t{ }  \r\n";
    expect(await converted(`\ufeff${kept}\r\n// c\r\nint f() {\r\n  return 1;\r\n}\r\n`)).toBe(
        `${kept}\r\n// c\r\nf: () -> int = {\r\n    return 1;\r\n}\r\n`,
    );
});

it("lays the Cpp2 out in the project's style", async () => {
    const style = { indentWidth: 2 };
    expect(await converted("int f() {\n    return 1;\n}\n", { style })).toBe(
        "f: () -> int = {\n  return 1;\n}\n",
    );
});
