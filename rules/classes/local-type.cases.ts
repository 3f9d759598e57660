export default {
    converts: {
        "from a function and from a method": {
            cpp: `class Tree {
                    int depth = 2;
                public:
                    int walk() const {
                        // One step of the walk.
                        struct Step { int size; int twice() const { return 2 * this->size; } };
                        Step step{depth};
                        return step.twice();
                    }
                };
                void run() {
                    enum { extra = 1 };
                    struct Row { int want; };
                    Row row{4};
                    std::cout << Tree().walk() + row.want + extra;
                }`,
            has: [
                "private Step: @cpp1_rule_of_zero type",
                "_: namespace = { Row:",
                "enum { extra = 1 };",
            ],
            guards: true,
            prints: "9",
        },
    },
    declines: {
        "one that needs its function": {
            cpp: "int f() { constexpr int n = 2; struct Row { std::array<int, n> a; }; return sizeof(Row); }",
            reason: "local-type",
        },
        "two of one name": {
            cpp: "int f() { struct R { int a; }; return sizeof(R); }\nint g() { struct R { char a; }; return sizeof(R); }",
            reason: "local-type",
        },
    },
};
