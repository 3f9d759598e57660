// Valid Cpp2 that cppfront 0.8.2 gets wrong: we must run it right, and say so.
import { describe, expect, it } from "vitest";
import { compile } from "../../src/compile/index.js";
import { testPrograms } from "./support.js";

const TEXT = `s: std::string = "kept";`;
const PAIR = `operator=: (out this, n: int) =`;

const row = (warns, run, prints, code) => ({ warns, run, prints, code });

// prettier-ignore
testPrograms("where cppfront goes wrong", {
    "a loop that holds a function expression": row("move-in-loop",
        `${TEXT} for (1, 2) do (_) { both(s, :() = {}); }`, "<kept> <kept>",
        `both: (copy s: std::string, _) = show(s + "");`),
    "a loop that redeclares the name": row("move-in-loop",
        `${TEXT} for (1, 2) do (_) { show(s); { s := 1; _ = s; } }`, "<kept> <kept>"),
    "a static local": row("move-from-static",
        `f(); f();`, "<kept> <kept>", `f: () = { static ${TEXT} show(s); }`),
    "two arguments of one call": row("move-in-same-call",
        `${TEXT} two(s, s);`, "<kept> <kept>",
        `two: (copy a: std::string, copy b: std::string) = { show(a); show(b); }`),
    "a read in a handler": row("move-before-handler",
        `${TEXT} try { show(s); throw(1); } catch (_) { show(s); }`, "<kept> <kept>"),
    "a later use in a condition after a loop": row("move-before-last-use",
        `${TEXT} show(s); while false {} if s.size() == 4 { say("whole"); }`, "<kept> whole"),
    "a later use in a branch in a block": row("move-before-last-use",
        `${TEXT} show(s); { if true { show(s); } }`, "<kept> <kept>"),
    "a later use hidden by a member named like a local": row("move-before-last-use",
        `${TEXT} id := 0; t: Tracked = (); show(s); say(id, t.id, s);`, "<kept> 0 0 kept"),
    "an outer parameter named like a statement's": row("move-from-borrowed",
        `${TEXT} f(s); show(s);`, "1 <kept> <kept>",
        `f: (inout s: std::string) = { (copy s := 1) say(s); show(s); }`),
    "a last use three levels below an earlier if": row("last-use-crash",
        `f(1);`, "1", `f: (n: int) = { if false {} { { { say(n); } } } }`),
    "a pack that is counted last": row("counted-pack",
        `say(count(1, 2));`, "2", `count: <Ts...> (forward all...: Ts) -> int = sizeof...(all);`),
    "a member of a template named like a local": row("member-named-like-local",
        `max := 1; say(max); say(std::numeric_limits<bool>::max());`, "1 1"),
    "a deferred variable in a handler": row("deferred-variable-unseen",
        `n: int; n = 2; try { throw(1); } catch (_) { say(n); }`, "2"),
    "a deferred variable named like a call": row("call-named-like-deferred",
        `${TEXT} size: int; size = 1; say(size, s.size());`, "1 4"),
    "initialisation in a nested condition": row("initialized-in-nested-condition",
        `n: int; if false { n = 0; } else if set(out n) {} say(n);`, "3",
        `set: (out n: int) -> bool = { n = 3; return true; }`),
    "break in a for with next": row("break-in-for-next",
        `i := 0; for (5, 6, 7) next i++ do (x) { if x == 6 { break; } } say(i);`, "1"),
    "a statement that calls a name in parentheses": row("parenthesized-callee", `(show)("x");`, "<x>"),
    "two signs in a row": row("joined-signs", `n := 3; say(- -n, n + 0);`, "3 3"),
    "parentheses between = and >>": row("shifted-parentheses", `n := (8 | 4) >> 2; say(n);`, "3"),
    "an operator on an interpolated string": row("interpolation-precedence",
        `n := 100; say("a(n)$".size());`, "4"),
    "() after a nested call": row("empty-list",
        `f(std::abs(1), ());`, "1 0", `f: (a: int, b: int) = say(a, b + 0);`),
    "a discarded or folded list": row("assigned-parentheses",
        `f(1, 2);`, "3", `f: (xs...) = { n := 0; _ = (n); n = (xs + ...); say(n); }`),
    "a list as a default argument": row("default-argument-list",
        `f();`, "2", `f: (v: std::vector<int> = (1, 2)) = { say(v.size()); }`),
    "a capture in an unnamed object": row("capture-in-unnamed-object",
        `n := 2; f := :() -> _ = { return (:std::vector<int> = (n$, 1)); }; say(f()[0]); _ = f;`, "2"),
    "an alias of a function pointer": row("function-pointer-type",
        `say(std::is_pointer_v<F>);`, "1", `F: type == *(n: int) -> int;`),
    "an inout function pointer": row("function-pointer-passing",
        `p: *() -> int = one&; swap(p); say(p());`, "2",
        `one: () -> int = 1; two: () -> int = 2; swap: (inout p: *() -> int) = { p = two&; }`),
    "a function type without a return type": row("function-type-without-return",
        `f: std::function<(n: int)> = :(n: int) = { say(n); }; f(4);`, "4"),
    "an object alias of pointer type": row("pointer-alias", `say(name);`, "n", `name: *const char == "n";`),
    "a local in a default value": row("local-in-early-closure",
        `t: T = (); say(t..f()); _ = t;`, "4",
        `T: type = { public f: std::function<() -> int> = :() -> int = { n := 4; return n; }; }`),
    "an unnamed object's list before a keyword": row("unnamed-object-list",
        `n := 2; for :std::vector<int> = (n, 3) do (x) say(x);`, "2 3"),
    "a statement as a body": row("statement-as-body", `f();`, "1 2", `f: () = for (1, 2) do (i) say(i);`),
    "the generated postfix --": row("postfix-decrement",
        `t: T = 5; _ = t..operator--(0); say(t.v);`, "4",
        `T: type = { public v: int; ${PAIR} { v = n; } operator=: (out this, that) = {}
            operator--: (inout this) -> forward T = { v--; return this; } }`),
    "a parameter named like the member it sets": row("parameter-hides-member",
        `t: T = 1; t = 2; say(t.n);`, "2", `T: type = { public n: int; ${PAIR} { this.n = n; } }`),
    "a list assigned to a member": row("member-assigned-list",
        `t: T = 1; t = 2; say(t.v.size(), t.v[1]);`, "2 2",
        `T: type = { public v: std::vector<int>; ${PAIR} { v = (n, n); } }`),
    "a leading assignment to part of a member": row("part-taken-for-member",
        `t: T = 7; say(t.a[0], t.a[1]);`, "0 7",
        `T: type = { public a: std::array<int, 2> = (); ${PAIR} { a[1] = n; } }`),
    "a list after an out parameter": row("list-after-out-parameter",
        `k: int; t: T = (out k, 3); say(k, t.v.size());`, "1 2",
        `T: type = { public v: std::vector<int>; operator=: (out this, out k: int, n: int) = { k = 1; v = (n, n); } }`),
    "return in an assignment": row("return-in-assignment",
        `t: T = (); t = 0; t = 1;`, "set",
        `T: type = { operator=: (inout this, n: int) = { if n == 0 { return; } say("set"); } }`),
    "the address of that in a moving assignment": row("operator-on-that",
        `a: T = (); a = T(); say("done");`, "other done",
        `T: type = { operator=: (out this) = {} operator=: (out this, that) = {}
            operator=: (inout this, that) = { if this& != that& { say("other"); } } }`),
    "a member stream operator": row("member-stream-operator",
        `t: T = (); t << 3;`, "3", `T: type = { operator<<: (this, n: int) = { say(n); } }`),
    "swap with that": row("swap-with-that",
        `t: T = (); say(noexcept(t..swap(t))); _ = t;`, "1", `T: type = { swap: (inout this, that) = {} }`),
    "the default of a member before a base": row("early-member-default",
        `say(T().n);`, "6", `B: @struct type = {} T: type = { public n: int = 6; this: B; }`),
});

const warnings = (body) =>
    compile(`f: (copy s: S, copy n: int) = {\n${body}\n}\n`).diagnostics.map(({ id }) => id);

describe("moves that cppfront makes too early", () => {
    it.each([
        ["a scalar", `g(n, n); for v do (_) { g(n, :() = {}); }`],
        ["a value deduced from scalars", `k := n * 2; g(k, k);`],
        ["a constant", `c: const S = (); g(c, c);`],
        ["iterators of one container", `g(s.begin(), s.end());`],
        ["different members", `g(s.a, s.b);`],
        ["a comparison", `_ = s == t; { if c { g(s); } }`],
        ["a path that returns", `if c { g(s); return; } { { g(s); } }`],
        ["a loop that is left at once", `while c { if d { g(s, :() = {}); break; } }`],
        ["an explicit move", `g(move s); { if c { g(s); } }`],
        ["a later mention that is not evaluated", `g(s); _ = :() -> _ = sizeof(s);`],
        ["a pin", `g(s, s); try { g(s); } catch (_) { g(s); } _ = s;`],
    ])("give no warning for %s", (_, body) => expect(warnings(body)).toEqual([]));

    it.each([
        ["an argument that reads the object", `g(s.size(), s);`],
        ["the object of the call", `s..append(s);`],
        ["a member and the whole", `g(s, s.a);`],
        ["a capture", `g(s, :() = s$);`],
    ])("warn of %s in the same call", (_, body) => {
        expect(warnings(body)).toEqual(["move-in-same-call"]);
    });
});

it.each([
    ["initialized-in-loop", `k: int; for v do (x) { k = x; }`],
    ["divide-by-suffixed-literal", `_ = t / 2ms;`],
])("warns of %s", (id, body) => expect(warnings(body)).toEqual([id]));
