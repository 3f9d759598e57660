import { describeCases } from "../test/codemod/cases.js";
import parameters from "./parameters.js";

describeCases("parameters", parameters, {
    changes: {
        "scalars that are only read": [
            "f: (copy n: int, copy p: *int, copy k: const long) -> long = { if n > 0 { return p* + k; } return n; }",
            "f: (n: int, p: *int, k: long) -> long = { if n > 0 { return p* + k; } return n; }",
        ],
        "passed on by value": [
            "g: (x: int) = { }\nf: (copy n: int) = { g(n); }",
            "g: (x: int) = { }\nf: (n: int) = { g(n); }",
        ],
        "a name that is a kind": ["f: (copy out: int) = { }", "f: (in out: int) = { }"],
        "references to classes": [
            "P: type = { }\nf: <T> (in_ref s: std::string, in_ref p: P, in_ref t: T, in_ref v: std::vector<T>, in_ref x) = { g(s&); }",
            "P: type = { }\nf: <T> (s: std::string, p: P, t: T, v: std::vector<T>, x) = { g(s&); }",
        ],
        "a copy that nothing can tell from a reference": [
            "sum: (copy v: std::vector<int>) -> int = { t := 0; for v do (x) { t += x; } std::cout << t; return t; }",
            "sum: (v: std::vector<int>) -> int = { t := 0; for v do (x) { t += x; } std::cout << t; return t; }",
        ],
        "and the other way round": [
            "f: (in_ref n: int) -> int = n * 2;",
            "f: (n: int) -> int = n * 2;",
        ],
        "a loop's copy": [
            "f: (v: std::vector<std::string>) = { for v do (copy s) { std::cout << s; } }",
            "f: (v: std::vector<std::string>) = { for v do (s) { std::cout << s; } }",
        ],
    },
    leaves: {
        "what is written":
            "f: (copy a: int, copy b: int, copy c: int, copy s: std::string) = { a++; b = 1; std::cin >> c; s[0] = 'x'; }",
        "what escapes":
            "f: (copy a: int, copy b: int, copy c: int) = { g(a&); g(b); h(:() = c$); }",
        "what is bound to a reference":
            "g: (inout x: int) = { }\nf: (copy a: int, copy b: int) = { g(a); (inout r := b) r++; }",
        "what a C++ overload may take":
            "void g(int&);\ng: (x: long) = { }\nf: (copy n: int) = { g(n); }",
        "unknown types": "f: (copy a: T, in_ref b: T, copy c) = { }",
        "a copy that a write could reach":
            "f: (copy s: std::string, inout t: std::string) = { t.clear(); std::cout << s; }",
        "an alias that a call could change": "f: (in_ref n: int) -> int = { g(); return n; }",
        "a function with a prototype":
            "int f(std::string);\nf: (copy s: std::string) -> int = s.ssize();",
        "a function that a neighbour names": [
            "f: (in_ref n: int) -> int = n;",
            { neighbours: ["int f(const int&);"] },
        ],
        "a function whose address is taken": "f: (in_ref n: int) -> int = n;\ng: () = { h(f&); }",
        "an argument that is moved":
            "f: (copy s: std::string) = { }\ng: (inout t: std::string) = { f(move t); }",
        "an override": "T: type = { f: (override this, in_ref n: int) -> int = n; }",
        "a reference that is returned":
            "f: (in_ref s: std::string) -> forward const std::string = { return s; }",
        "deduction that needs the reference":
            "f: <N: std::size_t> (in_ref a: std::array<int, N>) = { }",
        "a statement's variable": "f: () = { (copy i := 0) g(); }",
        "a loop that writes to its range":
            "f: () = { v: std::vector<int> = (1); for v do (copy x) { v[0] = 2; std::cout << x; } }",
    },
});
