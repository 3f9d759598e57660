export default {
    converts: {
        "constants stay usable as constants": {
            cpp: `const int slots = 3;
                constexpr auto half = slots / 2.0;
                constexpr const char* title = "t";
                template <class T> constexpr T one = T(1);
                int count() noexcept { int table[slots] = {}; return sizeof table / sizeof(int); }
                void run() { std::cout << count() << half << title << one<int>; }`,
            has: [
                "slots: int == 3;",
                "half :== slots / 2.0;",
                "title: std::add_pointer_t<const char> ==",
            ],
            keeps: ["count"],
            guards: true,
            prints: "31.5t1",
        },
        "variables, private and deduced": {
            cpp: `int used;
                static double rate = 0.5;
                auto greeting = std::string("hi");
                void run() { std::cout << used << rate << greeting; }`,
            has: [
                "used: int = 0;",
                "_: namespace = { rate: double = 0.5; }",
                "greeting: std::string =",
            ],
            prints: "00.5hi",
        },
        "a constant that other files declare extern": {
            cpp: "extern const int version;\nconst int version = 3;",
            has: ["version: const int = 3;"],
            keeps: ["version"],
        },
    },
    declines: {
        "a thread-local": { cpp: "thread_local int retries = 3;", reason: "global-form" },
        "an inline variable": { cpp: "inline int hits = 0;", reason: "variable-in-header" },
        "a computed bound": {
            cpp: "constexpr int f() { return 2; }\nconst int n = f();\nstd::array<int, n> cells;",
            reason: "maybe-constant",
        },
    },
};
