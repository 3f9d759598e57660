export default {
    converts: {
        "call, subscript, comparison and both increments": {
            cpp: `struct Step {
                    int n = 0;
                    Step& operator++() { n += 2; return *this; }
                    Step operator++(int) { Step old = *this; ++*this; return old; }
                    int operator()(int k) const { return n * k; }
                    int operator[](int k) const { return n + k; }
                    auto operator<=>(const Step&) const = default;
                };
                void run() noexcept { Step s; ++s; Step old = s++; std::cout << old.n << s(3) << s[1] << (old < s) << (s == s); }`,
            has: ["operator++: (inout this) -> forward Step", "operator<=>: (this, that) -> _;"],
            keeps: ["run"],
            prints: "212511",
        },
    },
    declines: {
        "a conversion": {
            cpp: "struct Ok { explicit operator bool() const { return true; } };",
            reason: "conversion-operator",
        },
        "a member shift": {
            cpp: "struct Log { Log& operator<<(int) { return *this; } };",
            reason: "member-operator",
        },
        "a comparison that is not bool": {
            cpp: "struct Odd { int operator==(int) const { return 2; } };",
            reason: "member-operator",
        },
        "postfix --, which cppfront would make increment": {
            cpp: "struct C { int n; C& operator--() { --n; return *this; } C operator--(int) { C o = *this; --*this; return o; } };",
            reason: "step-operator",
        },
        "an unusual postfix ++": {
            cpp: "struct C { int n; C& operator++() { ++n; return *this; } C operator++(int) { n += 5; return *this; } };",
            reason: "step-operator",
        },
    },
};
