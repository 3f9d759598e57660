import { describeCases } from "../test/codemod/cases.js";
import unguard from "./unguard.js";

const PARAMETERS = "n: int, z: std::size_t, b: bool, s: std::string, inout v: std::vector<int>, x";
const wrap = (code) => `f: (${PARAMETERS}) = {\n    ${code}\n}`;

describeCases("pins", unguard, {
    wrap,
    changes: {
        "after a read": [
            "k := n;\n    std::cout << k;\n    _ = k;",
            "k := n;\n    std::cout << k;",
        ],
        "with its comment kept": [
            "t := s; std::cout << t.size(); _ = t; // pin",
            "t := s; std::cout << t.size(); // pin",
        ],
        "after a loop, where nothing moves": [
            "t := g(); while b { h(t); } _ = t;",
            "t := g(); while b { h(t); }",
        ],
        "on a string that nothing refers to": [
            't := s; t += "a"; u := t&*; g(u);',
            't := s; t += "a"; u := t; g(u);',
        ],
    },
    leaves: {
        "an unused variable": "t := g(); _ = t;",
        "an unknown function's argument": "k := n; g(k); _ = k;",
        "a string with a view of it": "t := s; w: std::string_view = t; u := t; g(w, u); _ = t;",
        "a static": "static t: std::string = s; u := t; g(u); _ = t;",
        "a string that a handler reads":
            "t := s; try { u := t; g(u); } catch (_) { std::cout << t; } _ = t;",
        "two pins that stand for one": "t := s; g(t); _ = t; _ = t;",
        "an operator& of unknown type": "t := g(); std::cout << t&*;",
    },
});

describeCases("the pin of 'this'", unguard, {
    wrap: (code) => `T: type = { s: std::string = (); operator=: (move this) = { ${code} } }`,
    changes: { "with no member used": ["g(); _ = this; h();", "g(); h();"] },
    leaves: { "a member that would be moved": "g(s); _ = this;" },
});

describeCases("checks", unguard, {
    wrap,
    changes: {
        "equal signs": ["if unchecked_cmp_less(z, v.size()) && b { }", "if z < v.size() && b { }"],
        "under an operator": ["g(!unchecked_cmp_greater_eq(n + 1, 2));", "g(!(n + 1 >= 2));"],
        "an ordered comparison": ["g(std::is_gt(n <=> 1));", "g(n > 1);"],
        "a promotion": ["g(+n < 3);", "g(n < 3);"],
        "a vector's subscript": ["unchecked_subscript(v, n) = v..operator[](0);", "v[n] = v[0];"],
        "a string's, below its size": [
            "if z < s.size() { std::cout << unchecked_subscript(s, z); }",
            "if z < s.size() { std::cout << s[z]; }",
        ],
    },
    leaves: {
        "mixed signs, bool and unknown types":
            "g(unchecked_cmp_less(n, z), unchecked_cmp_less(b, b), unchecked_cmp_less(x, x), +b < 1);",
        "operands whose order matters": "k := 0; g(std::is_lt(k++ <=> k), h()..operator[](h()));",
        "what may be at the end":
            "g(unchecked_subscript(s, z), unchecked_subscript(v, z)&, unchecked_subscript(x, 1));",
        "an index that has moved on":
            "k := z; if k < s.size() { k++; std::cout << unchecked_subscript(s, k); }",
        "a constant expression": "a: std::array<int, 1> == (1); k :== unchecked_subscript(a, 0);",
    },
});

describeCases("calls and spellings", unguard, {
    wrap: (code) => `done: () = { }\n${wrap(code)}`,
    changes: {
        "member calls": ["v..push_back(n); g(s..size());", "v.push_back(n); g(s.size());"],
        "operator->": [
            "p: std::unique_ptr<T> = h(); g(p..operator->()*.m);",
            "p: std::unique_ptr<T> = h(); g(p*.m);",
        ],
        "an unused old value": ["k := 0; _ = std::exchange(k, k - 1);", "k := 0; k--;"],
        "a cast to the same type": ["k: int = unchecked_narrow<int>(n + 1);", "k: int = n + 1;"],
        "a discard of nothing": ["_ = done();", "done();"],
        "a capture that is there anyway": [
            "g(:() = { h(n$); _ = n$; h(); });",
            "g(:() = { h(n$); h(); });",
        ],
        "an escape": [
            "__identifier__ok := 1; g(__identifier__ok, __identifier__is);",
            "ok := 1; g(ok, __identifier__is);",
        ],
        "a dollar": ['g("\\044 (x)\\044 \\\\044");', 'g("$ (x)\\044 \\\\044");'],
        "a pointer trait": [
            "p: std::add_pointer_t<int> = v[0]&; p* = 1;",
            "p: *int = v[0]&; p* = 1;",
        ],
        "a handler": [
            "try { g(); } catch (e: std::add_lvalue_reference_t<std::exception>) { g(e.what()); }",
            "try { g(); } catch (e: std::exception) { g(e.what()); }",
        ],
    },
    leaves: {
        "member calls that could differ": "x..f(); v..push_back(g()); v..size();",
        "a used old value": "k := 0; g(std::exchange(k, k + 1));",
        "a real narrowing": "k: int = unchecked_narrow<int>(z);",
        "the assert macro and unknown results": "_ = assert(b); _ = g();",
        "the only capture": "g(:() = { _ = s$; });",
        "a pointer that moves": "p: std::add_pointer_t<int> = v[0]&; p++;",
        "a handler that changes the exception":
            "try { } catch (e: std::add_lvalue_reference_t<E>) { e.mark(); }",
    },
});
