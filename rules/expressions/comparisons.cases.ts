export default {
    converts: {
        "one signedness needs no guard": {
            cpp: `
bool below(int a, long b, double c) { return a < b && c >= a; }`,
            has: ["a < b && c >= a"],
        },
        "an element of a template's vector has the template's type": {
            cpp: `
template <typename T> bool above(const std::vector<T>& v, const T& limit) { return v[0] > limit; }
void run() { std::cout << above<unsigned>({3}, 2); }`,
            has: ["v[0] > limit"],
            prints: "1",
        },
        "a stored three-way result": {
            cpp: `
void run() { int a = 1; auto order = a <=> 2; std::cout << (order < 0) << (order >= 0); }`,
            has: ["std::is_lt(order)", "std::is_gteq(order"],
            guards: true,
            prints: "10",
        },
        "sums of a type that depends on the platform have no order to keep": {
            cpp: `
#ifdef _WIN32
typedef unsigned __int64 wide;
#else
typedef unsigned long wide;
#endif
bool closer(wide a, wide b, wide c) { return a - b - c >= b + c - a; }`,
            keeps: ["#ifdef _WIN32"],
            has: ["a - b - c"],
            guards: true,
        },
        "a literal takes the other sign": {
            cpp: `
bool has(const std::vector<int>& v) { return v.size() > 0; }`,
            has: ["v..size() > 0u"],
        },
        "a counter that only grows is compared with ssize": {
            cpp: `
int count(std::vector<int>& v) {
    int i = 0;
    while (i < v.size()) v[i++] = 0;
    return i;
}`,
            has: ["i < std::ssize(v)"],
        },
        "mixed signs keep the result of C++": {
            cpp: `
bool below(int a, unsigned b) { return a < b; }
void run() { std::cout << below(-1, 1) << (3 > 2 > 1); }`,
            has: ["unchecked_cmp_less(a, b)"],
            guards: ["unchecked-comparison", "unchecked-comparison"],
            prints: "00",
        },
        "operands that affect each other stay in order": {
            cpp: `
int ticket(int& n) { return ++n; }
void run() {
    int n = 0;
    std::cout << (ticket(n) < ticket(n)) << ((1 <=> 2) < 0) << n;
}`,
            has: ["std::is_lt(1 <=> 2)"],
            guards: ["ordered-comparison"],
            prints: "112",
        },
        "a bit-field": {
            cpp: `
struct Flags { int level : 4; };
void run() {
    Flags flags = {3};
    std::cout << (flags.level < 5);
}`,
            keeps: ["Flags"],
            has: ["+flags.level"],
            guards: true,
            prints: "1",
        },
    },
};
