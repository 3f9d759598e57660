const MODE = "enum class Mode { off, eco, full };";

export default {
    converts: {
        "a scoped enum keeps its size, zero and order": {
            cpp: `enum class Side { left, right /* Starboard. */, far = 7 };
                void run() noexcept {
                    std::map<Side, int> seats{{Side::right, 2}};
                    Side zero{};
                    std::cout << (sizeof(Side) == sizeof(int)) << (zero == Side::left) << seats[Side::right] << (zero < Side::far);
                }`,
            has: ["Side: @enum<int> type = { left;", "far := 7;"],
            keeps: ["run"],
            prints: "1121",
        },
        "a by-value parameter is still a copy": {
            cpp: `${MODE}
                struct Machine {
                    Mode now = Mode::eco, before = Mode::off;
                    void reset(Mode old) { now = Mode::off; before = old; }
                };
                void run() { Machine m; m.reset(m.now); std::cout << (m.before == Mode::eco); }`,
            guards: true,
            prints: "1",
        },
        "an underlying type": {
            cpp: "enum class Byte : std::uint8_t { low = 0x00, high = 0xff };",
            has: ["@enum<std::uint8_t>", "high := 0xff;"],
        },
    },
    declines: {
        "a first value other than zero": {
            cpp: "enum class Day { monday = 1 };",
            reason: "enum-form",
        },
        "an unnamed enum": { cpp: "enum { limit = 3 };", reason: "enum-form" },
        "an index": {
            cpp: "enum Channel { red, green };\nint pick(const int* p) { return p[green]; }",
            reason: "enum-use",
        },
        "a printed value": {
            cpp: "enum Channel { red, green };\nvoid show(Channel c) { std::cout << c; }",
            reason: "enum-use",
        },
        "a C++ switch": {
            cpp: `${MODE}\nint f(Mode m) noexcept { switch (m) { case Mode::off: return 0; default: return 1; } }`,
            reason: "enum-use",
        },
        "a template argument": {
            cpp: `${MODE}\ntemplate <Mode M> int watts() { return 1; }`,
            reason: "enum-use",
        },
        "a hash key": {
            cpp: `${MODE}\nstd::size_t f(Mode m) { return std::hash<Mode>()(m); }`,
            reason: "enum-use",
        },
        "a cast from an integer": {
            cpp: `${MODE}\nMode f(int n) { return static_cast<Mode>(n); }`,
            reason: "enum-use",
        },
        "a constant": { cpp: `${MODE}\nconstexpr Mode usual = Mode::eco;`, reason: "enum-use" },
        "a variadic argument": {
            cpp: `${MODE}\nvoid f(Mode m) { std::printf("%d", m); }`,
            reason: "enum-use",
        },
    },
};
