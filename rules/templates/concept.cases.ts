export default {
    converts: {
        "a concept still selects an overload": {
            cpp: `template <class T> concept Number = std::integral<T> || std::floating_point<T>;
                template <Number T> char kind(const T&) { return 'n'; }
                template <class T> char kind(const T&) { return '?'; }
                void run() { std::cout << kind(1.5) << kind("x"); }`,
            has: ["Number: <T> concept = std::integral<T> || std::floating_point<T>;"],
            prints: "n?",
        },
    },
    declines: {
        "a requires-expression": {
            cpp: "template <class T> concept Sized = requires(T t) { t.size(); };",
            reason: "no-cpp2-syntax",
        },
    },
};
