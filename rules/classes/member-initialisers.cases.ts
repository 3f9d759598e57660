export default {
    converts: {
        "a base's arguments are narrowed as before": {
            cpp: `struct Base { int size; Base(int n, int) : size(n) {} };
                struct Part : Base { Part(double d) : Base(d, 0) {} };
                void run() { std::cout << Part(2.5).size; }`,
            guards: ["explicit-narrowing"],
            prints: "2",
        },
        "a template base and a library base": {
            cpp: `template <class T> struct Holder { T item; Holder(T a, T b) : item(a + b) {} };
                struct Late : Holder<int>, std::runtime_error {
                    Late(const std::string& why) : Holder(1, 2), std::runtime_error(why) {}
                };
                void run() { Late late("x"); std::cout << late.item << late.what(); }`,
            has: ["Holder<int> = (1, 2);"],
            guards: true,
            prints: "3x",
        },
    },
    declines: {
        "a base with a list constructor": {
            cpp: "struct Row : std::vector<int> { Row(int n) : std::vector<int>(n, 0) {} };",
            reason: "base-initialiser",
        },
    },
};
