export default {
    converts: {
        "constraints, values, defaults and packs": {
            cpp: `template <std::integral T, int N = 2> T scaled(const T& x) { return x * N; }
                template <typename P = int*, std::integral... Ts> int count(Ts...) { return sizeof...(Ts); }
                void run() { std::cout << scaled(3) << scaled<int, 3>(3) << count(1, 2); }`,
            has: [
                "<T, N: int = 2>",
                "requires std::integral<T>",
                "P: type = std::add_pointer_t<int>",
            ],
            guards: true,
            prints: "692",
        },
        "C++ specialises a converted template": {
            cpp: `template <class T> struct Name { static char get() { return '?'; } };
                template <> struct Name<int> { static char get() { return 'i'; } };
                void run() { std::cout << Name<char>::get() << Name<int>::get(); }`,
            has: ["Name: @cpp1_rule_of_zero <T> type"],
            keeps: ["Name"],
            prints: "?i",
        },
    },
    declines: {
        "a partial specialisation": {
            cpp: "template <class T> struct Depth {};\ntemplate <class T> struct Depth<T*> {};",
            reason: "template-specialisation",
        },
        "a template template parameter": {
            cpp: "template <template <class> class C> struct Of {};",
            reason: "template-template-parameter",
        },
        "a reference parameter": {
            cpp: "template <int& R> int read() { return R; }",
            reason: "template-parameter-form",
        },
    },
};
