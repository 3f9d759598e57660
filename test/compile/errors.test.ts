import { describe, expect, it } from "vitest";
import { compile } from "../../src/compile/index.js";
import { cppfront } from "../support/cxx.js";
import { lowerWithCppfront } from "./support.js";

const body = (text) => `f: () = { ${text} }`;
const member = (text) => `T: type = { ${text} }`;

/** The id, and a source in which « » mark where the error is. */
// prettier-ignore
const REJECTED = [
    ["uninitialized-use", body(`n: int; g(«n»); n = 1;`)],
    ["uninitialized-use", body(`n: int; if c { g(«n»); n = 1; } else { n = 2; }`)],
    ["uninitialized-use", `f: () -> (r: int) post(«r» > 0) = { r = 1; }`],
    ["never-initialized", body(`«n»: int;`)],
    ["never-initialized", `f: (out «n»: int) = { }`],
    ["partly-initialized", body(`n: int; if «c» { n = 1; } g(n);`)],
    ["partly-initialized", body(`n: int; if a { n = 1; } else if «b» { } else { n = 2; }`)],
    ["initialized-in-loop", body(`n: int; while c { «n» = 1; }`)],
    ["initialization-order", body(`a: int; b: int; «b» = 1; a = 2;`)],
    ["hides-uninitialized", body(`n: int; { «n» := 1; } n = 2;`)],
    ["use-in-own-initializer", body(`n := 1; { n := «n» + 1; }`)],
    ["pointer-arithmetic", `f: (copy p: *int) = { «p++»; }`],
    ["pointer-arithmetic", `f: (p: *int) = { g(«p[0]»); }`],
    ["pointer-arithmetic", body(`n := 1; p := n&; q := p; g(«q - p»);`)],
    ["pointer-arithmetic", `h: () -> *int = p;\n${body(`g(«h()[1]»);`)}`],
    ["pointer-bits", `f: (p: *int) = { g(«p~»); }`],
    ["pointer-from-null", `f: (pp: **int) = { p := pp*; «p = nullptr»; }`],
    ["scope-of-object", `f: (v: V) = { g(«v::size»); }`],
    ["member-of-type", `${member("")}\n${body(`«T».make();`)}`],
    ["std-move", body(`g(«std::move»(x));`)],
    ["not-forwardable", `f: (x) = { g(forward «x»); }`],
    ["dangling-forward-return", `f: (x: S) = «x».size();`],
    ["dangling-forward-return", `f: () -> forward int = { n := 1; return «n»; }`],
    ["dangling-forward-return", `f: () -> forward int = «3»;`],
    ["unexpected-return-value", body(`«return 1;»`)],
    ["unexpected-return-value", `f: () -> (r: int = 0) = { «return r;» }`],
    ["missing-return-value", `f: () -> int = { «return;» }`],
    ["return-without-braces", `f: () -> int = «return 1;»`],
    ["unused-expression", body(`«x»;`)],
    ["unused-label", body(`«outer»: while c { break; }`)],
    ["unknown-label", body(`while c { break «outer»; }`)],
    ["mixed-comparison-chain", body(`g(«1 <= 2 >= 3»);`)],
    ["mixed-comparison-chain", body(`g(«a == b != c»);`)],
    ["as-void", body(`g(x as «void»);`)],
    ["as-wildcard", body(`g(x as «_»);`)],
    ["inspect-without-default", body(`g(«inspect x -> int { is 1 = 2; }»);`)],
    ["unsupported-alternative", body(`g(inspect x -> int { «as int = 2;» is _ = 0; });`)],
    ["handler-passing", body(`try { } catch («inout e: E») { }`)],
    ["variadic-out", `f: («out xs...») = { xs = 1; }`],
    ["local-function", body(`«g»: () = { }`)],
    ["local-type", body(`«U»: type = { }`)],
    ["unnamed-deduced-object", body(`«_» := g();`)],
    ["deduced-type", `«n» := 1;`],
    ["deduced-type", member(`«n» := 1;`)],
    ["missing-initializer", `«n»: int;`],
    ["missing-body", `«f»: ();`],
    ["unnamed-declaration", `«_»: () = { }`],
    ["misplaced-access", `n: namespace = { public «f»: () = { } }`],
    ["misplaced-this", `f: («this») = { }`],
    ["misplaced-this", member(`f: (n: int, «this») = { }`)],
    ["non-public-base", member(`private «this»: B;`)],
    ["base-after-function", member(`f: () = { } «this: B;»`)],
    ["alias-in-nested-type", member(`U: type = { «k»: int == 1; }`)],
    ["invalid-main", `main: («argc: int») = { }`],
    ["out-this", member(`make: («out this») = { }`)],
    ["invalid-this-specifier", member(`operator=: («virtual out this») = { }`)],
    ["invalid-this-specifier", member(`f: («implicit this») = { }`)],
    ["invalid-assignment-operator", member(`«operator=»: (this, n: int) = { }`)],
    ["invalid-assignment-operator", member(`«operator=»: (move this, n: int) = { }`)],
    ["invalid-assignment-operator", member(`«operator=»: (inout this, n: int) -> int = { return 1; }`)],
    ["member-not-initialized", member(`a: int; b: int; operator=: (out this) = { «b = 1;» a = 2; }`)],
    ["that-moved-twice", member(`a: S; operator=: (out this, that) = { a = g(that.a, «that.a»); }`)],
    ["that-moved-twice", member(`operator=: (out this, move that) = { g(that.a); g(«that»); }`)],
    ["forbidden-overload", member(`«operator&&»: (this, that) -> bool = true;`)],
    ["non-member-operator", `«operator==»: (a: A, b: A) -> bool = true;`],
    ["invalid-operator-result", member(`«operator<»: (this, that) -> int = 0;`)],
    ["invalid-operator-result", member(`«operator<=>»: (this, that) -> int = 0;`)],
    ["invalid-increment", member(`«operator++»: (this) -> int = 0;`)],
];

/** cppfront lowers these, but to C++ that cannot compile. */
const HOPELESS = [
    ["comma-in-checked-operand", body(`g(«make<1, 2>()»[0]);`)],
    ["comma-in-checked-operand", body(`g(n / «size<1, 2>»);`)],
    ["statement-parameter-value", body(`(«copy n: int») { }`)],
];

const unmarked = (source) => `${source.replace(/[«»]/g, "")}\n`;

describe("semantic errors", () => {
    it.each([...REJECTED, ...HOPELESS])("%s: %s", (id, source) => {
        const { cpp, diagnostics } = compile(unmarked(source));
        const [start, end] = [source.indexOf("«"), source.indexOf("»") - 1];
        expect(diagnostics).toMatchObject([{ severity: "error", id, start, end }]);
        expect(cpp).toBeUndefined();
    });

    it.skipIf(!cppfront)("are errors for cppfront too", { timeout: 120_000 }, async () => {
        for (const [, source] of REJECTED) {
            expect(await lowerWithCppfront(unmarked(source)), source).toMatchObject({ status: 1 });
        }
    });

    it("are all reported in one run, in order, and once", () => {
        const source = `T: type = { operator=: (out this, that) = { n: int; 1; } }\nx := 2;\n`;
        const ids = compile(source).diagnostics.map(({ id }) => id);
        expect(ids).toEqual(["never-initialized", "unused-expression", "deduced-type"]);
    });

    it.each([
        `f: (p: std::add_pointer_t<int>) = { g(p + 1, p[0]); }`,
        `f: (p: *int) = { n := p*; g(n + 1, p* + 1, (p) + 1, 1 + p); }`,
        body(`g((make<1, 2>())[0], v[h(1, 2)], m["a,b"], n / ',', std::move(a, b, c));`),
        body(`n: int; if a { if b { n = 1; } else { g(out n); } } else { n = 3; } g(n);`),
        `f: (inout x: S) = x.size();`,
    ])("accepts %s", (source) => expect(compile(`${source}\n`).diagnostics).toEqual([]));
});
