const CUBE = "constexpr int cube(int n) { return n * n * n; }";

export default {
    converts: {
        "evaluated only inside Cpp2 bodies": {
            cpp: `${CUBE}
                auto half(int n) { return n / 2.0; }
                void run() { constexpr int n = cube(2); std::cout << n << half(n); }`,
            has: ["cube: (n: int) -> int == ", "half: (n: int) -> _"],
            prints: "84",
        },
    },
    declines: {
        "a constant": {
            cpp: `${CUBE}\nconstexpr int volume = cube(2);`,
            reason: "constexpr-needed-early",
        },
        "a member's type": {
            cpp: `${CUBE}\nstruct Crate { std::array<int, cube(2)> cells; };`,
            reason: "constexpr-needed-early",
        },
        "a constexpr object": {
            cpp: "struct P { int x; constexpr P(int a, int) : x(a) {} };\nconstexpr P origin(0, 0);",
            reason: "constexpr-needed-early",
        },
        "a deduced type that C++ needs": {
            cpp: "auto mid(int a) { return a / 2.0; }\ndouble centre() noexcept { return mid(3); }",
            reason: "deduced-type-needed-early",
        },
    },
};
