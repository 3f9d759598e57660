export default {
    converts: {
        "words, pointers and function types": {
            cpp: `
int negate(int n) { return -n; }
void run() {
    unsigned long long big = 1ULL << 40;
    const int seven = 7;
    const int* const p = &seven;
    volatile short small = 1;
    int (*f)(int) = negate;
    std::function<int(const std::string&, int)> g = [](const std::string& s, int n) { return int(s.size()) + n; };
    std::cout << (big >> 39) << *p << small + 0 << f(1) << g("ab", 1);
}`,
            has: ["big: ulonglong", "p: const *const int"],
            guards: true,
            prints: "271-13",
        },
        "typename in a body": {
            cpp: `
template <typename C> int first(const C& items) {
    typename C::value_type front = items.front();
    return front;
}
void run() { std::cout << first(std::vector<int>{3}); }`,
            has: ["value_type_t: type == C::value_type;"],
            guards: true,
            prints: "3",
        },
    },
    declines: {
        "typename in a parameter": {
            cpp: `
template <typename C> void add(C& c, typename C::value_type v) { c.push_back(v); }`,
            reason: "dependent-type-name",
        },
        "a reference to an array": {
            cpp: `
int first(int (&a)[3]) { return a[0]; }`,
            reason: "array-type",
        },
    },
};
