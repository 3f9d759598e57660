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
    },
    declines: {
        "a fold over division": {
            cpp: `
template <typename... Ts> int cut(int n, Ts... by) { return (n / ... / by); }`,
            reason: "fold-operator",
        },
    },
};
