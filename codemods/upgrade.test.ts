import { describeCases } from "../test/codemod/cases.js";
import upgrade from "./upgrade.js";

const OLD = { from: "0.7" };

describeCases("old spellings", upgrade, {
    changes: {
        "a body without '='": ["f: (a) a + 1;", "f: (a) -> _ = a + 1;", { notes: [] }],
        "nested function expressions": [
            "f: () = { g(:(x) :(y) x$ + y, :()1); }",
            "f: () = { g(:(x) -> _ = :(y) -> _ = x$ + y, :() -> _ = 1); }",
        ],
        "after 'throws' and a comment": [
            "f: (a) throws /* c */ g(a);",
            "f: (a) throws -> _ = /* c */ g(a);",
        ],
        "a using-directive in Cpp2, but not in C++": [
            "using namespace a;\nf: () = { using namespace std::literals; }",
            "using namespace a;\nf: () = { using std::literals::_; }",
        ],
        contracts: [
            'f: (i: int) -> (r: int) [[pre: i > 0]] [[post Default: i > 1, "m"]] = {\n    [[assert Bounds: v[i] ]]\n    r = i;\n}',
            'f: (i: int) -> (r: int) pre(i > 0) post<default>(i > 1, "m") = {\n    assert<bounds_safety>(v[i]);\n    r = i;\n}',
        ],
        "comments inside a contract": [
            "f: () = { [[assert: /* a */ c /* b */]] }",
            "f: () = { assert(/* a */ c /* b */); }",
        ],
        "contract groups": [
            "f: () = { assert<Null, audit>(a); assert<Type>(b); assert<Testing>(c); assert<Unevaluated>(d); }",
            "f: () = { assert<null_safety, audit>(a); assert<type_safety>(b); assert<testing>(c); assert<unevaluated>(d); }",
        ],
        "groups as objects, in both syntaxes": [
            '// cpp2::Null\nbool on = cpp2::Default.has_handler() && "cpp2::Null";\nf: () -> bool = cpp2::Bounds.has_handler();',
            '// cpp2::Null\nbool on = cpp2::cpp2_default.is_active() && "cpp2::Null";\nf: () -> bool = cpp2::bounds_safety.is_active();',
        ],
        "a handler, whose signature needs a person": [
            "f: () = { cpp2::Null.set_handler(h&); }",
            "f: () = { cpp2::null_safety.set_handler(h&); }",
            { notes: ["source_location"] },
        ],
        "a group of one's own": [
            "Log: type = {\n    has_handler: (this) -> bool = true;\n    report_violation: (this, m) = { }\n}\nBounds: Log = ();\nf: () = { assert<Bounds>(Bounds.has_handler()); }",
            "Log: type = {\n    is_active: (this) -> bool = true;\n    report_violation: (this, m) = { }\n}\nBounds: Log = ();\nf: () = { assert<Bounds>(Bounds.is_active()); }",
        ],
        casts: [
            'f: (x) = { g(unsafe_narrow<int>(x), cpp2::unsafe_cast<E>(x), unsafe_narrow<*T>(x), "(unsafe_narrow<u8>(x))$"); }',
            'f: (x) = { g(unchecked_narrow<int>(x), cpp2::unchecked_cast<E>(x), unchecked_cast<*T>(x), "(unchecked_narrow<u8>(x))$"); }',
        ],
        "const references": [
            "f: (inout a: const T, inout b: const *int, inout c: const) = { (inout d: const T = a, inout e: const _ = a) g(d, e); }",
            "f: (in_ref a: T, in_ref b: *int, in_ref c: _) = { (inout d: std::add_const_t<T> = a, e: _ = a) g(d, e); }",
        ],
        loops: [
            "f: () = {\n    for r do :(x) = { g(x); }\n    for r next i++ do:(inout y: _) =\n        g(y);\n}",
            "f: () = {\n    for r do (x) { g(x); }\n    for r next i++ do (inout y: _)\n        g(y);\n}",
        ],
    },
    leaves: {
        "names that only look old":
            "Type: type = { }\nunsafe_cast: (x) = { }\nf: (t: Type) = { unsafe_cast(t.Bounds, Null); }",
        "another type's has_handler": [
            "f: (s) = { g(s.has_handler()); }",
            { notes: ["is_active"] },
        ],
        "get_handler to a person": [
            "f: () = { h := cpp2::testing.get_handler(); }",
            { notes: ["get_handler"] },
        ],
    },
});

describeCases("forms with two meanings", upgrade, {
    changes: {
        "--from decides": [
            "f: () = g();\nmain: () = f();",
            "f: () = { g(); }\nmain: () = f();",
            { ...OLD, notes: ["because --from is 0.7"] },
        ],
        "an old form decides, also for function expressions": [
            "f: () = {\n    using namespace n;\n    k := :() = g();\n    h(:(x) = g(x), :(x) = g(x););\n}",
            "f: () = {\n    using n::_;\n    k := :() = { g(); };\n    h(:(x) = { g(x); }, :(x) = { g(x); });\n}",
            { notes: [/line 2 has a form/, /line 2/, /line 2/] },
        ],
        "a body on its own line": [
            "T: type = {\n    f: (this) =\n        g(); // c\n}",
            "T: type = {\n    f: (this) = {\n        g(); // c\n    }\n}",
            OLD,
        ],
        "a body that is another statement": [
            "f: (a) = if a { g(); }",
            "f: (a) = { if a { g(); } }",
            OLD,
        ],
        "a virtual function cannot be deduced": [
            "T: type = { f: (virtual this) = g(); size: (this) = n; }",
            "T: type = { f: (virtual this) = { g(); } size: (this) = n; }",
            { notes: ["is virtual"] },
        ],
        "nor can one that is called first": [
            "main: () = { a(); b(); _ = c(); }\na: () = g();\nb: () = g();\nc: () = g();",
            "main: () = { a(); b(); _ = c(); }\na: () = { g(); }\nb: () = { g(); }\nc: () = g();",
        ],
        "a result that is already used stays": [
            "one: () = 1;\nf: () = { x := unsafe_narrow<u8>(one()); }",
            "one: () = 1;\nf: () = { x := unchecked_narrow<u8>(one()); }",
        ],
        "a reference result": [
            "f: (inout x) -> forward _ = x.y;",
            "f: (inout x) -> forward_ref _ = x.y;",
            OLD,
        ],
        "a returned parameter": [
            "f: (x, y) -> forward _ = x;",
            "f: (in_ref x, y) -> forward_ref _ = x;",
            OLD,
        ],
        "a function that C++ calls": [
            "f: () = g();\nint main() { f(); }",
            "f: () = { g(); }\nint main() { f(); }",
        ],
        "spacing that made '&' binary": [
            "f: (a) -> _ = 2 * a & -a.b * 3 + p* - 1;",
            "f: (a) -> _ = 2 * a & (-a.b) * 3 + p* - 1;",
            OLD,
        ],
    },
    leaves: {
        "today's code": ["square: (x) = x * x;\nf: () = { g(:(x) = h(x)); }", { notes: [] }],
        "everything when --from is recent": ["f: () = g();", { from: "0.8.1", notes: [] }],
        "an undecided body to a person": ["f: () = g();", { notes: ["pass --from"] }],
        "it unremarked beside a new form": ["f: (in_ref x) = g(x);", { notes: [] }],
        "what a template calls first": "f: (x) = { g(x); }\ng: (x) = h(x);",
        "@struct to a person": [
            "P: @struct type = { x: int; }",
            { notes: ["no longer an aggregate"] },
        ],
        "a lost copy assignment to a person": [
            "T: type = { operator=: (out this, that) = { } operator=: (inout this, move that) = { } }",
            { notes: ["copy assignment"] },
        ],
        "a recent @struct": ["P: @struct type = { x: int; }", { from: "0.7.2", notes: [] }],
    },
});
