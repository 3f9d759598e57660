export default {
    converts: {
        "static, constant and unset": {
            cpp: `
int next_id() {
    static int last;
    constexpr int step = 2;
    return last += step;
}
void run() {
    std::string empty;
    next_id();
    std::cout << next_id() << empty.size();
}`,
            has: ["static last: int = 0;", "step: int == 2;"],
            prints: "40",
        },
        "comments stay before the name": {
            cpp: `
void f() {
    /* why */ int a = 1, // one
        b = a; // two
}`,
            has: ["/* why */ a: int = 1; // one b: int = a; // two"],
        },
    },
    declines: {
        "a thread-local": {
            cpp: `
int f() { thread_local int n = 0; return ++n; }`,
            reason: "no-cpp2-syntax",
        },
        "a local type": {
            cpp: `
template <typename T> T f() { struct P { T x; }; return P{1}.x; }`,
            reason: "local-type",
        },
    },
};
