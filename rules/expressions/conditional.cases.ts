export default {
    converts: {
        "whole statements": {
            cpp: `
int sign(int n) { return n > 0 ? 1 : n < 0 ? -1 : 0; }
void run() {
    int a = 0, b = 0;
    a = sign(-4) < 0 ? 5 : 6;
    (a > 9 ? a : b) = 2;
    std::cout << a << b;
}`,
            has: ["else if n < 0"],
            lacks: ["inspect"],
            prints: "52",
        },
        "the common type is kept": {
            cpp: `
void run() {
    int flags = 4;
    std::cout << (flags ? 7 : 0.5) / 2 << (flags > 9 ? " big" : " small");
    long wide = 0;
    wide = flags ? -1 : 1u;
    std::cout << ' ' << wide;
}`,
            has: ["inspect bool(flags) -> double", "-> std::string_view"],
            prints: "3.5 small 4294967295",
        },
    },
};
