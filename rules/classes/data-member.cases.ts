export default {
    converts: {
        "several declarators, and defaults that keep their constructor": {
            cpp: `struct Row { int a = 1, *b; std::vector<int> cells = std::vector<int>(3, 5); };
                void run() { Row row; std::cout << row.a << row.cells.size(); }`,
            has: ["public a: int = 1;", "public b: *int;"],
            prints: "13",
        },
        "a reference member refers to the caller's object": {
            cpp: `struct View { const int& seen; View(const int& n, int) : seen(n) {} };
                void run() { int n = 1; View view(n, 0); n = 2; std::cout << view.seen; }`,
            has: ["std::add_lvalue_reference_t<const int>"],
            guards: true,
            prints: "2",
        },
    },
    declines: {
        "a bit-field": { cpp: "struct Flags { unsigned on : 1; };", reason: "bit-field" },
        "a mutable member": {
            cpp: "struct Cache { mutable int hits; };",
            reason: "mutable-member",
        },
        "an aligned member": {
            cpp: "struct Line { alignas(64) int x; };",
            reason: "member-attribute",
        },
    },
};
