export default {
    converts: {
        "C's macro is kept": {
            cpp: `
void run() {
    static_assert(sizeof(char) == 1, "bytes");
    assert((std::vector<int>{1, 2} == std::vector<int>{1, 2}));
    std::cout << "ok";
}`,
            has: ["_ = assert("],
            guards: ["assert-macro"],
            prints: "ok",
        },
        "a contract when loose": {
            cpp: `
void check(int n) { assert(n != 0); }`,
            loose: ["assert-as-contract"],
            has: ["{ assert(n != 0); }"],
        },
    },
};
