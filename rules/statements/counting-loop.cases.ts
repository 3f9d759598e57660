export default {
    converts: {
        "a fixed, ordered bound": {
            cpp: `
void run() {
    const std::vector<int> v = {4, 5};
    for (std::size_t i = 0; i < v.size(); ++i) std::cout << v[i];
    for (int i = 1; i <= 3; i++) std::cout << i;
}`,
            has: ["for 0 ..< v..size() do (i)", "for 1 ..= 3 do (i)"],
            prints: "45123",
        },
        "a bound that may be negative, or may change": {
            cpp: `
void count(int n) { for (int i = 0; i < n; ++i) std::cout << i; }
void run() {
    count(-1);
    std::vector<int> v = {1};
    for (std::size_t i = 0; i < v.size(); ++i) if (i < 2) v.push_back(0);
    std::cout << v.size();
}`,
            lacks: ["..<"],
            prints: "3",
        },
        "a bound that is narrower than int": {
            cpp: `
void count(std::uint8_t n) { for (int i = 0; i < n; ++i) std::cout << i; }
void run() { count(2); }`,
            lacks: ["..<"],
            guards: true,
            prints: "01",
        },
    },
};
