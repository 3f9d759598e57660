export default {
    converts: {
        "unary after binary": {
            cpp: `
int apply(int (*f)(int), int* p) {
    *p = 6;
    return (*f)(*p & -*p) * -*p + (~*p & 15);
}
int twice(int n) { return 2 * n; }
void run() {
    int n = 0;
    std::cout << apply(twice, &n) << ' ' << - -n;
}`,
            has: ["p* = 6;"],
            prints: "-15 6",
        },
        "equality does not become a chain": {
            cpp: `
void run() {
    int a = 2, b = 2, c = 2;
    std::cout << (a == b == c);
}`,
            has: ["(a == b) == c"],
            prints: "0",
        },
        "a template's comma in a divisor": {
            cpp: `
template <int A, int B> int sum() { return A + B; }
void run() { std::cout << 12 / sum<1, 2>(); }`,
            has: ["12 / (sum<1, 2>())"],
            prints: "4",
        },
        "a call through a member pointer": {
            cpp: `
struct Box { int size() const noexcept { return 1; } };
typedef int (Box::*Measure)() const;
int measure(const Box* box, Measure how) { return (box->*how)(); }`,
            keeps: ["Box", "Measure"],
            has: ["std::invoke(how, box)"],
            guards: true,
        },
        "a constant that is declared but not defined": {
            cpp: `
struct Grid { static const int width = 4; int cells() noexcept { return 0; } };
void run() { std::cout << 2.0 / Grid::width; }`,
            keeps: ["Grid"],
            guards: ["read-as-value"],
            prints: "0.5",
        },
    },
    declines: {
        "a pointer to a member": {
            cpp: `
struct S { int m; };
int get(S& s, int S::*m) { return s.*m; }`,
            reason: "no-cpp2-syntax",
        },
    },
};
