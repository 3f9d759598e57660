export default {
    converts: {
        "inside a function": {
            cpp: `namespace text = std::literals;
                void run() { using namespace std; using std::swap; namespace r = std::ranges; int a = 1, b = 2; swap(a, b); cout << a << r::max(a, b); }`,
            has: ["text: namespace == std::literals;", "using std::_;", "using std::swap;"],
            guards: true,
            prints: "22",
        },
    },
    declines: {
        "using enum": {
            cpp: "enum class E { a = 1 };\nE f() { using enum E; return a; }",
            reason: "using-enum",
        },
    },
};
