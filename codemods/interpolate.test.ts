import { describeCases } from "../test/codemod/cases.js";
import interpolate from "./interpolate.js";

const PARAMETERS =
    "n: int, s: std::string, c: char, b: bool, d: double, u: u8, v: std::vector<long>, inout os: std::ostream, x";

describeCases("interpolate", interpolate, {
    wrap: (code) => `f: (${PARAMETERS}) = {\n    ${code}\n}`,
    changes: {
        "strings, characters and integers": [
            `std::cout << "n=" << n << ' ' << s << c << '\\n';`,
            'std::cout << "n=(n)$ (s)$(c)$\\n";',
        ],
        "pure expressions": [
            'std::cerr << v.size() << ":" << (n + 1) << v[0] * 2 << std::endl;',
            'std::cerr << "(v.size())$:(n + 1)$(v[0] * 2)$" << std::endl;',
        ],
        "deduced types": [
            'k := n * 2; for v do (e) std::cout << k << "," << e;',
            'k := n * 2; for v do (e) std::cout << "(k)$,(e)$";',
        ],
        "around what must stay": [
            'std::cout << "a" << n << b << "c" << s << d << "e";',
            'std::cout << "a(n)$" << b << "c(s)$" << d << "e";',
        ],
        "line by line": [
            'std::cout << "a" << n // c\n        << "b" << s;',
            'std::cout << "a(n)$" // c\n        << "b(s)$";',
        ],
        quotes: [`std::cout << '"' << s << '\\'';`, `std::cout << "\\"(s)$'";`],
        "a literal that interpolates already": [
            'std::cout << "(n)$ " << s;',
            'std::cout << "(n)$ (s)$";',
        ],
        "not the padded item": [
            'std::cout << std::setw(4) << n << " " << s;',
            'std::cout << std::setw(4) << n << " (s)$";',
        ],
        "strings but not integers once a base is set": [
            'std::cout << "a" << s << n;',
            'std::cout << "a(s)$" << n;',
            { neighbours: ["void g() { std::cout << std::hex; }"] },
        ],
        "a stream in any state": ['os << "[" << s << "]" << n;', 'os << "[" << "(s)$]" << n;'],
        concatenation: ['t := "<" + s + c + std::to_string(n) + ">";', 't := "<(s)$(c)$(n)$>";'],
        "concatenation inside a chain": [
            'std::cout << "a" + s << b;',
            'std::cout << "a(s)$" << b;',
        ],
    },
    leaves: {
        "bool, floating point and bytes": 'std::cout << "a" << b << "b" << d << "c" << u;',
        "unknown types": 'std::cout << "a" << x << "b" << g() << "c" << global;',
        "side effects": 'k := 0; std::cout << "a" << k++ << "b";',
        "an unknown stream": 'x << "a" << n;',
        "a shadowed name": '{ n := 1.5; std::cout << "a" << n; }',
        "a waiting width": 'std::cout.width(9); std::cout << "a" << n;',
        "a width left at the end of a chain": 'std::cout << std::setw(9); std::cout << "a" << n;',
        "numeric escapes and suffixes":
            'std::cout << "\\0" << n << "a"s << n << L"b" << n << R"(c)";',
        "text that would become an interpolation": 'std::cout << n << "(x)" << "$";',
        "values with no text between them": "std::cout << n << s;",
        "pointer arithmetic": 't := "abc" + n;',
        "a concatenation with a call in it": 't := "a" + s + g();',
        "the number of a character": 't := "a" + std::to_string(c);',
        "a macro's argument": 'CHECK("a" + s);',
    },
});
