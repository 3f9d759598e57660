export default {
    converts: {
        "folds and expansions": {
            cpp: `
template <typename... Ts> int sum(Ts... values) { return (values + ... + 0); }
template <typename... Ts> void show(const Ts&... values) {
    ((std::cout << values << ' '), ...);
    std::cout << sizeof...(Ts) << sum(values...);
}
void run() { show(1, 2); }`,
            guards: true,
            prints: "1 2 23",
        },
        "a count that is the pack's last use": {
            cpp: `
template <typename... Ts> int copies(Ts... values) { return sizeof...(values); }
template <typename... Ts> int forwards(Ts&&... values) { return sizeof...(values); }
template <typename... Ts> int reads(const Ts&... values) { return sizeof...(values); }
void run() { std::cout << copies(1, "a") << forwards() << reads(1); }`,
            has: ["return sizeof...(Ts);", "return sizeof...(values);"],
            prints: "201",
        },
    },
    declines: {
        "a fold over division": {
            cpp: `
template <typename... Ts> int cut(int n, Ts... by) { return (n / ... / by); }`,
            reason: "fold-operator",
        },
    },
};
