export default {
    converts: {
        "a constant used at run time": {
            cpp: `struct Tax { static constexpr int percent = 20; int on(int n) const { return n * percent / 100; } };
                void run() { std::cout << Tax::percent << Tax().on(50); }`,
            has: ["percent: int == 20;"],
            prints: "2010",
        },
        "a constant that the class itself needs": {
            cpp: `class Ring {
                    // How many fit.
                    static constexpr int capacity = 4;
                    std::array<int, capacity> slots{};
                public:
                    int size() const { return capacity; }
                };
                void run() { std::cout << Ring().size() << (sizeof(Ring) == 4 * sizeof(int)); }`,
            has: [
                "struct RingStatics { protected: // How many fit. static constexpr int capacity = 4; };",
            ],
            guards: ["statics-base"],
            prints: "41",
        },
        "a nested enum still serves a C++ switch": {
            cpp: `struct Light { enum Colour { red, green }; Colour colour = green; };
                int rank(Light::Colour c) noexcept { switch (c) { case Light::red: return 1; default: return 2; } }
                void run() { Light light; std::cout << rank(light.colour); }`,
            has: ["this: LightStatics = ();"],
            keeps: ["rank"],
            guards: ["statics-base"],
            prints: "2",
        },
        "a static counter": {
            cpp: `struct Widget { static int made; Widget() { ++made; } };
                int Widget::made = 10;
                void run() { Widget a, b; std::cout << Widget::made; }`,
            has: ["inline static int made = 10;"],
            lacks: ["int Widget::made"],
            guards: ["statics-base"],
            prints: "12",
        },
    },
    declines: {
        "a static object": {
            cpp: 'struct Log { static std::string path; };\nstd::string Log::path = "a";',
            reason: "static-data-member",
        },
        "a counter for each instance of a template": {
            cpp: "template <class T> struct Count { static inline int n = 0; };",
            reason: "static-data-member",
        },
        "a constant that depends on the template": {
            cpp: "template <int N> struct Buffer { enum { size = N * 2 }; };",
            reason: "tied-static-member",
        },
        "an aggregate, whose first value would go to the base": {
            cpp: "struct Token { enum Kind { word }; Kind kind; };\nToken first() { return {Token::word}; }",
            reason: "tied-static-member",
        },
    },
};
